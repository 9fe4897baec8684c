use super::{Editor, Files, MODULE, PUBSPEC};

fn definition(files: Files) -> Vec<String> {
    let it = Editor::new(files);
    it.snapshot
        .definition(&it.path, it.offset)
        .unwrap()
        .iter()
        .map(|place| it.shown(place))
        .collect()
}

fn references(files: Files) -> Vec<String> {
    let it = Editor::new(files);
    it.snapshot
        .references(&it.path, it.offset)
        .unwrap()
        .iter()
        .map(|found| it.shown(&found.place))
        .collect()
}

fn hover(files: Files) -> (String, String) {
    let it = Editor::new(files);
    let hover = it.snapshot.hover(&it.path, it.offset).unwrap().unwrap();
    (hover.declaration, hover.documentation.unwrap_or_default())
}

#[test]
fn a_name_leads_to_its_declaration_in_another_file() {
    let dart = [
        PUBSPEC,
        ("lib/a.dart", "import 'b.dart' as b; var x = b.‸gap;"),
        ("lib/b.dart", "\nconst gap = 0;"),
    ];
    assert_eq!(definition(&dart), ["lib/b.dart:2 gap"]);
    assert_eq!(
        definition(&[("a.scss", "@use 'b'; a { top: b.$gap‸ }"), ("_b.scss", "$gap: 0;")]),
        ["_b.scss:1 $gap"]
    );
    assert_eq!(
        definition(&[MODULE, ("a.cue", "package p\nx: ‸y"), ("b.cue", "package p\ny: 1")]),
        ["b.cue:2 y"]
    );
}

#[test]
fn a_cue_selector_is_followed_into_an_imported_package_and_back() {
    let user = "package p\nimport l \"x.test/m/lib\"\nx: l.#A.port\ny: l.#B.port";
    let library = "package lib\n#A: port: int\n#B: port: int";
    assert_eq!(
        definition(&[MODULE, ("a.cue", &user.replace("#A.", "#A.‸")), ("lib/l.cue", library)]),
        ["lib/l.cue:2 port"]
    );
    let from_library = [MODULE, ("a.cue", user), ("lib/l.cue", &library.replace("#B: ", "#B: ‸"))];
    assert_eq!(references(&from_library), ["a.cue:4 port", "lib/l.cue:3 port"]);
}

#[test]
fn an_import_leads_to_its_files_and_is_a_link() {
    let files = [("a.scss", "@use 'sass:math'; @use '‸b'; @use 'gone';"), ("_b.scss", "")];
    assert_eq!(definition(&files), ["_b.scss:1 "]);
    let it = Editor::new(&files);
    let links = it.snapshot.links(&it.path).unwrap();
    assert!(
        links
            .iter()
            .map(|link| (it.slice(link.range), link.target.to_str().unwrap()))
            .eq([("'b'".to_owned(), "/p/_b.scss")])
    );
}

#[test]
fn references_reach_the_project_and_highlights_stay_in_the_file() {
    let files = [
        PUBSPEC,
        ("lib/a.dart", "import 'b.dart'; var x = gap;"),
        ("lib/b.dart", "const ‸gap = 0;\nvar y = gap;\nf(gap) => gap;"),
    ];
    assert_eq!(references(&files), ["lib/a.dart:1 gap", "lib/b.dart:1 gap", "lib/b.dart:2 gap"]);
    let it = Editor::new(&files);
    let highlights = it.snapshot.highlights(&it.path, it.offset).unwrap();
    assert!(highlights.iter().map(|it| it.is_declaration).eq([true, false]));
}

#[test]
fn hover_gives_the_declaration_without_its_body_and_the_doc_comment() {
    let pair =
        |declaration: &str, documentation: &str| (declaration.to_owned(), documentation.to_owned());
    let dart = "class A {\n  /// Adds.\n  static int add(\n    int a,\n  ) { return a; }\n}\nvar x = A.‸add(1);";
    assert_eq!(hover(&[("a.dart", dart)]), pair("static int add(\n  int a,\n)", "Adds."));
    assert_eq!(
        hover(&[("a.dart", "/// Gap.\nconst gap = 4;\nvar x = ‸gap;")]),
        pair("const gap = 4", "Gap.")
    );
    assert_eq!(hover(&[("a.dart", "‸String? x;")]), pair("String", "Built into `dart:core`."));
    let sass = "/// Pads.\n@mixin pad($by: 1px) { top: $by }\na { @include ‸pad }";
    assert_eq!(hover(&[("a.scss", sass)]), pair("@mixin pad($by: 1px)", "Pads."));
    assert_eq!(
        hover(&[("a.cue", "port: 80\n// The port.\nport: int\nx: ‸port")]),
        pair("port: int", "The port.")
    );
}

#[test]
fn no_question_panics_anywhere_in_a_text_that_is_being_typed() {
    let texts = [
        (
            "a.dart",
            "\u{feff}import 'dart:math' as m;\r\n/// é\nclass A<T> { A.n(this.x); int x; f([y]) { var (a, :b) = 'é$x ${m.pi}'; this.x; } }",
        ),
        (
            "a.scss",
            "@use 'sass:math';\n$é: (a: 1); @mixin m($a) { .b#{$a} { top: -$é math.div(1, 2) } }\n@include m(1);",
        ),
        ("a.sass", "=m($a)\n  top: $a\n.é\n  +m(1)\n"),
        (
            "a.cue",
            "import (\n\t\"list\"\n)\né: X={let l = 1, \"a-b\": [l, {c?: X.d}], [N=_]: \"\\(N)\", \"\": list.Sum}",
        ),
    ];
    for (name, text) in texts {
        for (end, _) in text.char_indices().step_by(2).chain([(text.len(), ' ')]) {
            for typed in
                [format!("{}‸", &text[..end]), format!("{}‸{}", &text[..end], &text[end..])]
            {
                let Editor { snapshot, path, offset } = Editor::new(&[(name, &typed)]);
                assert!(snapshot.completions(&path, offset).unwrap().range.end() == offset);
                let selections = snapshot.selections(&path, &[offset]).unwrap();
                assert!(selections[0].iter().all(|it| it.contains_inclusive(offset)));
                assert!(
                    snapshot
                        .symbols(&path)
                        .unwrap()
                        .iter()
                        .all(|it| it.range.contains_range(it.name_range))
                );
                assert!(
                    snapshot.folds(&path).unwrap().iter().all(|it| it.first_line < it.last_line)
                );
                snapshot.hover(&path, offset).unwrap();
                snapshot.organize_imports(&path).unwrap();
                _ = snapshot.rename(&path, offset, "z").unwrap();
            }
        }
    }
}
