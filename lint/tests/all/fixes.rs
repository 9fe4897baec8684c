//! Fixes that need rounds, and those that must be held back.

use tercet_lint::{Linter, keep_directives_sorted};

use crate::{fixed, only, resolver};

#[test]
fn imports_are_removed_and_sorted_with_their_comments() {
    let text = "// Licence.\n\nimport 'dart:math'; // Maths.\n// For files.\nimport 'dart:io';\n// For waiting.\nimport 'dart:async' show Timer, Zone;\nimport 'dart:math';\n\nTimer? a;\nvar b = pi;\n";
    let linter = Linter::new().selecting([
        "dart/directives-ordering",
        "dart/unused-import",
        "dart/duplicate-import",
        "dart/unused-shown-name",
    ]);
    assert_eq!(
        fixed(&linter, &[("/a.dart", text)]),
        "// Licence.\n\n// For waiting.\nimport 'dart:async' show Timer;\nimport 'dart:math'; // Maths.\n\nTimer? a;\nvar b = pi;\n"
    );
}

#[test]
fn an_unsafe_or_silenced_fix_is_held_back() {
    let files = [("/a.scss", "a {}\nb {} // tercet-ignore\n")];
    assert_eq!(fixed(&Linter::new(), &files), files[0].1);
    assert_eq!(fixed(&Linter::new().with_unsafe_fixes(true), &files), "b {} // tercet-ignore\n");
}

#[test]
fn rules_that_ask_for_opposites_fix_nothing() {
    let linter = Linter::new()
        .selecting(["dart/prefer-relative-imports", "dart/always-use-package-imports"]);
    let files =
        [("/lib/a.dart", "import 'b.dart';"), ("/lib/b.dart", ""), ("/pubspec.yaml", "name: p")];
    assert_eq!(fixed(&linter, &files), files[0].1);
}

#[test]
fn a_fix_keeps_the_value_of_a_string() {
    let text = r#"var a = '', b = '$a\_\-', c = "\"$a", d = '\\\$';"#;
    let linter = only("dart/unnecessary-string-escapes")
        .selecting(["dart/prefer-single-quotes", "dart/use-raw-strings"]);
    assert_eq!(
        fixed(&linter, &[("/a.dart", text)]),
        r#"var a = '', b = '$a\_-', c = '"$a', d = r'\$';"#
    );
}

#[test]
fn a_fix_keeps_the_grouping_of_operators() {
    let linter = only("dart/prefer-is-not-operator");
    for (before, after) in [
        (" c && !(a is int)", " c && a is! int"),
        (" c & !(a is int)", " c & (a is! int)"),
        (" !!(a is int)", " !(a is! int)"),
        (" !(a is int) as Object", " (a is! int) as Object"),
        ("!(a is int)", "(a is! int)"),
    ] {
        let function = |value| format!("f(a, c) {{ return{value}; }}");
        assert_eq!(fixed(&linter, &[("/a.dart", &function(before))]), function(after));
    }
}

#[test]
fn each_module_is_loaded_once_and_under_a_free_name() {
    let text = "// Header.\n\n@use 'map';\na { top: nth(map-get(map.$m, k), 1); left: map_get(map.$m, l); }\n";
    assert_eq!(
        fixed(&Linter::new(), &[("/a.scss", text), ("/_map.scss", "$m: ();")]),
        "// Header.\n\n@use 'sass:list';\n@use 'sass:map' as sass-map;\n@use 'map';\n\
         a { top: list.nth(sass-map.get(map.$m, k), 1); left: sass-map.get(map.$m, l); }\n"
    );
    assert_eq!(
        fixed(&Linter::new(), &[("/a.sass", "a\n  top: unit(1px)\n")]),
        "@use \"sass:math\"\na\n  top: math.unit(1px)\n"
    );
}

#[test]
fn a_project_on_libsass_is_not_moved_to_modules() {
    let files = [
        ("/a.scss", "a { top: unit(1px) }"),
        ("/package.json", r#"{"devDependencies": {"node-sass": "9"}}"#),
    ];
    assert_eq!(fixed(&Linter::new(), &files), files[0].1);
}

#[test]
fn a_move_keeps_sorted_directives_sorted_and_leaves_others() {
    let files = [
        ("/sorted.dart", "import 'a.dart'; // A.\nimport 'b.dart';\n"),
        ("/unsorted.dart", "import 'c.dart';\nimport 'a.dart';\nimport 'b.dart';\n"),
        ("/a.dart", ""),
        ("/b.dart", ""),
        ("/c.dart", ""),
    ];
    let resolver = resolver(&files);
    let mut plan = resolver.plan_move("/a.dart", "/z.dart", files.map(|it| it.0)).unwrap();
    keep_directives_sorted(&resolver, &mut plan);
    let texts: Vec<_> = plan.changes().iter().map(|it| &*it.text).collect();
    assert_eq!(
        texts,
        [
            "import 'b.dart';\nimport 'z.dart'; // A.\n",
            "import 'c.dart';\nimport 'z.dart';\nimport 'b.dart';\n"
        ]
    );
}

#[test]
fn any_number_of_calls_share_one_new_use() {
    let calls = "a { top: unit(1px); }\n".repeat(100);
    let files = [("/a.scss", &*calls)];
    let plan = Linter::new().plan_fixes(&resolver(&files), ["/a.scss"]);
    let text = format!("@use \"sass:math\";\n{}", "a { top: math.unit(1px); }\n".repeat(100));
    assert_eq!((&plan.changes()[0].text, plan.changes()[0].count), (&text, 100));
}

#[test]
fn a_first_directive_that_speaks_for_its_library_stays_first() {
    let linter = only("dart/directives-ordering").selecting(["dart/unused-import"]);
    for head in ["@deprecated", "/// Shapes."] {
        let text = format!("{head}\nimport 'dart:math';\nimport 'dart:io';\nFile? a;\n");
        assert_eq!(fixed(&linter, &[("/a.dart", &text)]), text);
    }
}

#[test]
fn the_comments_for_a_whole_file_outlast_its_first_directive() {
    let linter = only("dart/unnecessary-library-directive").selecting(["dart/unused-import"]);
    for head in ["// @dart = 2.19\n", "// ignore_for_file: a\n", "// Copyright 2024 Ada.\n"] {
        for directive in ["library;", "import 'dart:io';"] {
            let text = fixed(&linter, &[("/a.dart", &format!("{head}{directive}\nvar a = 0;\n"))]);
            assert_eq!(text, format!("{head}var a = 0;\n"));
        }
    }
}

#[test]
fn the_pattern_of_a_loop_is_made_final_once() {
    let text = "void f(List<(int, int)> all) { for (var (a, int b) in all) {} }";
    assert_eq!(
        fixed(&only("dart/prefer-final-locals"), &[("/a.dart", text)]),
        text.replace("var", "final")
    );
}
