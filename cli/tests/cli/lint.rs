//! The flags of `check --lint`.

use crate::project::Project;

fn project() -> Project {
    Project::new(&[
        ("pubspec.yaml", "name: App\n"),
        ("analysis_options.yaml", "linter: {rules: [unnecessary_new, package_names, avoid_print]}"),
        ("lib/a.dart", "var a = new Object(), b = new Object();\n"),
        ("a.scss", "a {}\n"),
    ])
}

#[test]
fn statistics_count_by_code_and_the_summary_tells_what_is_not_checked() {
    let run = project().run("check --lint --statistics .");
    assert_eq!(
        run.result(),
        (0, "2  dart/unnecessary-new (2 fixable)\n1  dart/package-names\n1  sass/empty-block\n")
    );
    assert!(run.err.ends_with("4 warnings; 1 enabled Dart rule not checked\n"), "{}", run.err);
    assert_eq!(project().run("check --statistics .").out, "");
}

#[test]
fn codes_and_areas_are_selected_and_ignored() {
    let run = project().run(
        "check --lint --statistics --select dart/package-names,sass --ignore sass/empty-block .",
    );
    assert_eq!(run.out, "1  dart/package-names\n");
    let refused = project().run("check --lint --select unnecessary_new .");
    assert!(refused.status == 2 && refused.err.contains("did you mean `dart/unnecessary-new`?"));
}

#[test]
fn a_pubspec_is_linted_only_if_it_is_among_the_paths() {
    assert!(!project().run("check --lint lib").out.contains("pubspec.yaml"));
}

#[test]
fn fixes_are_shown_and_applied() {
    let project = project();
    assert!(
        project.run("check --lint --fix --diff .").out.contains("+var a = Object(), b = Object();")
    );
    assert!(project.run("check --lint --unsafe-fixes --diff .").out.contains("-a {}"));
    assert_eq!(project.run("check --lint --check .").status, 1);
    assert_eq!(project.run("check --lint --diff --watch .").status, 2);
    assert!(project.read("lib/a.dart").contains("new"));
    assert!(project.run("check --lint --fix .").err.starts_with("fixed 2 findings in 1 file"));
    assert_eq!(project.read("a.scss"), "a {}\n");
    project.run("check --lint --fix --unsafe-fixes .");
    assert_eq!(project.read("a.scss"), "");
}

#[test]
fn a_move_keeps_directives_sorted() {
    let project = Project::new(&[
        ("m.dart", "import 'a.dart';\nimport 'b.dart';\n"),
        ("a.dart", ""),
        ("b.dart", ""),
    ]);
    project.run("mv a.dart c.dart");
    assert_eq!(project.read("m.dart"), "import 'b.dart';\nimport 'c.dart';\n");
}
