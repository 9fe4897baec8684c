//! Sass's and Dart's names, from the command line.

use crate::project::Project;

#[test]
fn the_paths_to_check_are_searched_for_a_partial_s_loaders() {
    let project = Project::new(&[
        ("site/main.scss", "$a: 0; @import '../ui/p';"),
        ("ui/_p.scss", "a { top: $a $no }"),
    ]);
    assert_eq!(project.run("check --format short ui").result(), (0, ""));
    let expected = "ui/_p.scss:1:13: error[sass/undefined]: the variable `$no` is not defined\n";
    assert_eq!(project.run("check --format short site ui").result(), (1, expected));
    assert_eq!(project.run("check --syntax-only").result(), (0, ""));
    project.write("package.json", "{}");
    assert_eq!(project.run("check --format short ui/_p.scss").result(), (1, expected));
}

#[test]
fn a_broken_manifest_that_only_the_search_for_loaders_meets_is_not_reported() {
    let files = [
        ("package.json", "{}"),
        ("a/a.scss", "$a: 0; a { top: $a }"),
        ("b/b.scss", ""),
        ("b/tercet.toml", "?"),
    ];
    let project = Project::new(&files);
    assert_eq!(project.run("check a").result(), (0, ""));
    assert_eq!(project.run("check").status, 2);
}

#[test]
fn unused_members_are_listed_for_the_paths_given() {
    let project = Project::new(&[
        ("package.json", "{}"),
        ("main.scss", "@use 'ui/kit'; $own: kit.$a;"),
        ("ui/_kit.scss", "$a: 0;\n@mixin pad {}"),
    ]);
    let all = "main.scss:1:16: variable $own\nui/_kit.scss:2:8: mixin pad\n";
    assert_eq!(project.run("unused --members").result(), (0, all));
    let record = serde_json::json!({"file": "ui/_kit.scss", "line": 2, "column": 8, "kind": "mixin", "name": "pad"});
    assert_eq!(project.run("unused --members --format json ui").records(), [record]);
    assert_eq!(project.run("unused --members --entry ui/_kit.scss ui").result(), (0, ""));
}

#[test]
fn config_shows_what_is_injected() {
    let project = Project::new(&[
        ("package.json", "{}"),
        ("vite.config.js", "additionalData"),
        ("_a.scss", ""),
    ]);
    assert!(project.run("config .").out.contains("injected Sass: on (vite.config.js)\n"));
    project.write("tercet.toml", "prelude = ['_a.scss', '_b.scss']");
    let shown = project.run("config .").out;
    assert!(shown.contains(
        "prelude: _a.scss (tercet.toml)\nprelude: _b.scss, which is not there (tercet.toml)\n"
    ));
    assert!(!shown.contains("injected"));
}

#[test]
fn dart_s_warnings_need_lint_and_the_summary_counts_what_was_not_judged() {
    let project = Project::new(&[
        ("pubspec.yaml", "name: app\ndependencies: {kit: any}"),
        (
            "lib/main.dart",
            "import 'dart:io';\nimport 'package:kit/kit.dart';\nmain() => run(App());\nspare() {}",
        ),
    ]);
    let plain = project.run("check");
    assert_eq!(plain.result(), (0, ""));
    assert!(plain.err.ends_with("1 external; 2 Dart names not judged\n"), "{}", plain.err);
    let warning =
        "lib/main.dart:1:8: warning[dart/unused-import]: nothing of this import is used\n";
    assert_eq!(project.run("check --lint --format short").result(), (0, warning));
    assert_eq!(project.run("check --lint --deny-warnings").status, 1);
    assert_eq!(project.run("check --lint --syntax-only").status, 2);
    assert_eq!(
        project.run("unused --members").result(),
        (0, "lib/main.dart:4:1: function spare\n")
    );
}
