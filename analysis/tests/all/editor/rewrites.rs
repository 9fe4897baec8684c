use tercet_analysis::Depth;
use tercet_syntax::TextRange;

use super::{Editor, Files, PUBSPEC};

fn organized(files: Files) -> String {
    let it = Editor::new(files);
    it.edited(it.snapshot.organize_imports(&it.path).unwrap())
}

#[test]
fn dart_imports_are_sorted_into_groups_less_the_unused() {
    let text = "// Licence.\n\nimport 'b.dart'; // Why.\nimport 'dart:math';\n\nimport 'dart:io';\nimport 'dart:async';\nimport 'package:app/c.dart';\n\nvar x = [b, c, pi, Timer];\n";
    assert_eq!(
        organized(&[
            ("lib/a.dart", text),
            PUBSPEC,
            ("lib/b.dart", "var b;"),
            ("lib/c.dart", "var c;")
        ]),
        "// Licence.\n\nimport 'dart:async';\nimport 'dart:math';\n\nimport 'package:app/c.dart';\n\nimport 'b.dart'; // Why.\n\nvar x = [b, c, pi, Timer];\n"
    );
    let broken = "import 'dart:io';\nvar x = ;";
    assert_eq!(organized(&[("a.dart", broken)]), broken);
}

#[test]
fn only_built_in_sass_modules_are_sorted_or_removed() {
    let text = "@use 'sass:math';\n@use 'sass:map';\n@use 'sass:list';\n@use 'z';\n@use 'b';\na { top: math.div(list.length(1), 2) }";
    assert_eq!(
        organized(&[("a.scss", text), ("_z.scss", ""), ("_b.scss", "")]),
        "@use 'sass:list';\n@use 'sass:math';\n@use 'z';\n@use 'b';\na { top: math.div(list.length(1), 2) }"
    );
}

#[test]
fn cue_imports_are_sorted_within_their_groups() {
    let text = "import (\n\t\"strings\"\n\t\"net\"\n\t\"math\"\n\n\t\"list\"\n)\n\na: [strings.Join, math.Pi, list.Sum]\n";
    let expected = "import (\n\t\"math\"\n\t\"strings\"\n\n\t\"list\"\n)\n\na: [strings.Join, math.Pi, list.Sum]\n";
    assert_eq!(organized(&[("a.cue", text)]), expected);
}

#[test]
fn a_file_or_a_range_is_formatted_by_edits() {
    let it = Editor::new(&[("a.cue", "a:1\n\n‸b:2\n")]);
    let format = |range| it.edited(it.snapshot.format_edits(&it.path, range).unwrap().unwrap());
    assert_eq!(format(None), "a: 1\n\nb: 2\n");
    assert_eq!(format(Some(TextRange::empty(it.offset))), "a:1\n\nb: 2\n");
    let broken = Editor::new(&[("a.cue", "a: {")]);
    assert!(broken.snapshot.format_edits(&broken.path, None).unwrap().is_err());
}

#[test]
fn a_move_rewrites_the_imports_into_and_out_of_the_file() {
    let it = Editor::new(&[("a.scss", "@use 'b';"), ("_b.scss", "@use 'c';"), ("_c.scss", "")]);
    let plan =
        |new: &str| it.snapshot.plan_moves(&[("/p/_b.scss".into(), new.into())], &[]).unwrap();
    assert_eq!(
        it.all_edited(plan("/p/kit/_b.scss").unwrap().edits),
        ["@use '../c';", "@use 'kit/b';"]
    );
    assert!(plan("/p/_c.scss").unwrap_err().contains("exists"));
}

#[test]
fn fixing_all_takes_in_the_lints_that_the_project_enables() {
    let it = Editor::new(&[
        ("lib/a.dart", "var a = new Object()\nvar b = 1;\n"),
        PUBSPEC,
        ("analysis_options.yaml", "linter: {rules: [unnecessary_new]}"),
    ]);
    let fixed = |depth| it.edited(it.snapshot.fix_all_edits(&it.path, depth).unwrap());
    assert_eq!(fixed(Depth::All), "var a = new Object();\nvar b = 1;\n");
    assert_eq!(fixed(Depth::Lint), "var a = Object();\nvar b = 1;\n");
}
