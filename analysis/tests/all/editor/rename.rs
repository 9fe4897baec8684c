use super::{Editor, Files, MODULE, PUBSPEC};

fn rename(files: Files, new: &str) -> Result<Vec<String>, String> {
    let it = Editor::new(files);
    it.snapshot.rename(&it.path, it.offset, new).unwrap().map(|edits| it.all_edited(edits))
}

#[track_caller]
fn assert_refused(files: Files, new: &str, reason: &str) {
    let refusal = rename(files, new).unwrap_err();
    assert!(refusal.contains(reason), "{refusal}");
}

#[test]
fn dart_names_are_renamed_in_every_file() {
    let files = [
        PUBSPEC,
        ("lib/a.dart", "import 'b.dart' show Box; var x = ‸Box();"),
        ("lib/b.dart", "/// A [Box].\nclass Box { Box(); }"),
    ];
    assert_eq!(
        rename(&files, "Crate").unwrap(),
        [
            "import 'b.dart' show Crate; var x = Crate();",
            "/// A [Crate].\nclass Crate { Crate(); }"
        ]
    );
    assert_eq!(rename(&[("a.dart", "f(‸a) => '$a';")], "b").unwrap(), ["f(b) => '$b';"]);
}

#[test]
fn a_dart_rename_that_needs_types_or_changes_a_meaning_is_refused() {
    assert_refused(
        &[("a.dart", "class A { int ‸size = 0; }\nf(x) => x.size;")],
        "n",
        "only types can tell whether a.dart:2",
    );
    assert_refused(&[("a.dart", "var ‸a = 0; f(b) => a + b;")], "b", "taken for another name");
    assert_refused(&[("a.dart", "var b = 0; f(‸a) => a + b;")], "b", "taken for another name");
    assert_refused(&[("a.dart", "var ‸a = 0;")], "class", "would cause an error");
    assert_refused(&[("a.dart", "var ‸a = 0;")], "a b", "is not a name");
    assert_refused(&[("a.dart", "‸String? a;")], "Text", "belongs to `dart:core`");
    assert_refused(
        &[("a.dart", "f(r) { var (:size) = r; return ‸size; }")],
        "n",
        "a pattern such as",
    );
    let used_elsewhere =
        [PUBSPEC, ("lib/a.dart", "import 'b.dart'; var x = gap;"), ("lib/b.dart", "var ‸gap = 0;")];
    assert_refused(&used_elsewhere, "_gap", "would cause an error in a.dart");
}

#[test]
fn a_sass_rename_keeps_sigils_and_the_prefixes_of_forward() {
    let files = [
        ("_grid.scss", "$‸my_gap: 0 !default;"),
        ("_kit.scss", "@forward 'grid' as grid-*;"),
        ("a.scss", "@use 'kit' with ($grid-my-gap: 1); a { top: kit.$grid-my-gap }"),
    ];
    let expected =
        ["$space: 0 !default;", "@use 'kit' with ($grid-space: 1); a { top: kit.$grid-space }"];
    assert_eq!(rename(&files, "space").unwrap(), expected);
    assert_eq!(rename(&files, "$space").unwrap(), expected);
    let it = Editor::new(&files);
    assert_eq!(
        it.slice(it.snapshot.prepare_rename(&it.path, it.offset).unwrap().unwrap()),
        "my_gap"
    );
}

#[test]
fn a_sass_rename_that_may_miss_a_place_is_refused() {
    let declared = ("_b.scss", "$‸gap: 0;");
    assert_refused(&[declared, ("c.scss", "a { top: $gap }")], "x", "undefined name at c.scss:1");
    assert_refused(
        &[("a.scss", "@use 'b'; a { top: ‸b.$gap }"), ("_b.scss", "$gap: 0;")],
        "x",
        "name of its own",
    );
    assert_refused(&[("a.scss", "$‸a: 0; $b: 1; x { top: $a }")], "b", "taken for another name");
    let dependency = [
        ("a.scss", "@use 'node_modules/b'; a { top: b.$‸gap }"),
        ("node_modules/_b.scss", "$gap: 0;"),
    ];
    assert_refused(&dependency, "x", "declared in a dependency");
    let by_string = "@function ‸twice($x) { @return $x * 2 }\n@function run($f) { @return call(get-function($f), 1) }\na { top: run(twice) }";
    assert_refused(&[("a.scss", by_string)], "x", "the string at a.scss:3");
    let built = "@function to-px() { @return 1 }\n@function other() { @return 1 }\n$u: px;\na { top: call(get-function('to-#{$u}')) }";
    assert_refused(&[("a.scss", &built.replace("to-px", "‸to-px"))], "x", "a string that is built");
    assert!(rename(&[("a.scss", &built.replace("other", "‸other"))], "x").is_ok());
    assert_refused(
        &[("a.scss", "@mixin m($‸by) { top: $by }\n$map: (by: 1); a { @include m($map...) }")],
        "x",
        "a.scss:2",
    );
}

#[test]
fn cue_names_are_renamed_across_packages() {
    let files = [
        MODULE,
        ("a.cue", "package p\nimport \"x.test/m/lib\"\nx: lib.‸#A"),
        ("lib/l.cue", "package lib\n#A: int\nb: #A"),
    ];
    assert_eq!(
        rename(&files, "#Id").unwrap(),
        ["package p\nimport \"x.test/m/lib\"\nx: lib.#Id", "package lib\n#Id: int\nb: #Id"]
    );
    assert_eq!(rename(&[("a.cue", "let ‸a = 1\nb: a")], "one").unwrap(), ["let one = 1\nb: one"]);
    assert_eq!(
        rename(&[("a.cue", "a: ‸b: 1\na: \"b\": int\nc: a.b")], "d").unwrap(),
        ["a: d: 1\na: \"d\": int\nc: a.d"]
    );
}

#[test]
fn a_cue_field_that_only_evaluation_could_follow_is_refused() {
    assert_refused(
        &[("a.cue", "#A: ‸port: int\nb: #A & {port: 1}")],
        "p",
        "only evaluation can tell whether a.cue:2",
    );
    assert_refused(&[("a.cue", "‸port: int\n(\"po\" + \"rt\"): 1")], "p", "computed at a.cue:2");
    assert_refused(&[("a.cue", "‸#A: int")], "A", "another kind of field");
    assert_refused(&[("a.cue", "‸a: 1\nb: {c: 2, d: a}")], "c", "taken for another name");
    assert_refused(&[("a.cue", "a: ‸int")], "b", "belongs to `CUE`");
}
