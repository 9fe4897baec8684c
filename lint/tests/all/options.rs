//! Which rules are enabled.

use tercet_lint::Linter;

use crate::{Files, findings, only, resolver};

const TEXT: (&str, &str) = ("/lib/a.dart", "library a;\nvar a = new Object();\nvar b = \"b\";\n");

fn enabled(files: Files) -> Vec<String> {
    findings(&Linter::new(), &[&[TEXT], files].concat())
}

#[test]
fn no_rule_of_the_sdk_runs_unasked() {
    assert_eq!(enabled(&[]), [""; 0]);
    assert_eq!(findings(&only("dart/unnecessary-new"), &[TEXT]), ["2 dart/unnecessary-new"]);
    let settings = ("/tercet.toml", "[severity]\n'dart/unnecessary-new' = 'warning'");
    assert_eq!(enabled(&[settings]), ["2 dart/unnecessary-new"]);
}

#[test]
fn a_file_wins_over_what_it_includes_and_a_later_include_over_an_earlier() {
    let files = [
        (
            "/analysis_options.yaml",
            "include: [a.yaml, b.yaml]\nlinter:\n  rules:\n    unnecessary_library_name: false",
        ),
        (
            "/a.yaml",
            "include: analysis_options.yaml\nlinter: {rules: [unnecessary_new, prefer_single_quotes, unnecessary_library_name]}",
        ),
        ("/b.yaml", "linter: {rules: {unnecessary_new: false}}"),
    ];
    assert_eq!(enabled(&files), ["3 dart/prefer-single-quotes"]);
}

#[test]
fn the_usual_sets_are_known_in_the_release_that_the_pubspec_allows() {
    let with = |uri: &str, dependency: &str| {
        let (options, pubspec) = (
            format!("include: package:{uri}"),
            format!("name: a\ndev_dependencies:\n  {dependency}"),
        );
        enabled(&[("/analysis_options.yaml", &options), ("/pubspec.yaml", &pubspec)]).join(", ")
    };
    let (name, new) = ("1 dart/unnecessary-library-name", "2 dart/unnecessary-new");
    assert_eq!(with("lints/core.yaml", "lints: any"), "");
    assert_eq!(with("lints/recommended.yaml", "lints: any"), format!("{name}, {new}"));
    assert_eq!(with("lints/recommended.yaml", "lints: '>=3.0.0 <5.0.0'"), new);
    assert_eq!(with("flutter_lints/flutter.yaml", "flutter_lints: ^4.0.0"), new);
    assert!(
        with("very_good_analysis/analysis_options.5.1.0.yaml", "a: any").contains("single-quotes")
    );
}

#[test]
fn a_package_on_the_disk_wins_over_the_known_set() {
    let files = [
        ("/analysis_options.yaml", "include: package:lints/recommended.yaml"),
        ("/pubspec.yaml", "name: a\ndev_dependencies:\n  lints: {path: own}"),
        ("/own/pubspec.yaml", "name: lints"),
        ("/own/lib/recommended.yaml", "linter: {rules: [prefer_single_quotes]}"),
    ];
    assert_eq!(enabled(&files), ["3 dart/prefer-single-quotes"]);
}

#[test]
fn what_is_not_checked_is_listed() {
    let options = "include: package:gone/all.yaml\nlinter: {rules: [unnecessary_new, avoid_print]}";
    let unchecked = Linter::new()
        .unchecked_rules(&resolver(&[TEXT, ("/analysis_options.yaml", options)]), [TEXT.0]);
    assert_eq!(Vec::from_iter(unchecked.rules), ["avoid_print"]);
    assert_eq!(Vec::from_iter(unchecked.includes), ["package:gone/all.yaml"]);
}

#[test]
fn a_project_may_ask_for_shorthands() {
    let file = ("/a.dart", "export dart:math;");
    assert_eq!(findings(&Linter::new(), &[file]), ["1 dart/unsupported-shorthand"]);
    assert_eq!(
        findings(&Linter::new(), &[file, ("/tercet.toml", "no-shorthand = false")]),
        [""; 0]
    );
}

#[test]
fn a_change_of_the_options_affects_the_linted_files() {
    let mut resolver =
        resolver(&[TEXT, ("/analysis_options.yaml", "include: a.yaml"), ("/a.yaml", "")]);
    Linter::new().lint(&resolver, TEXT.0);
    assert_eq!(resolver.forget(["/a.yaml"]), [std::path::Path::new(TEXT.0)]);
}
