//! What `dart pub get` and the Dart compiler refuse in packages whose files are each well formed.
//!
//! The cases are written as those of `conventions` are. Each verdict is Dart 3.12.1's.

use std::path::Path;

use tercet_resolve::Options;

use crate::conventions::{diagnostics, project, walked};

const SDK: &str = "environment: {sdk: ^3.11.0}";

/// The messages about the manifests that the last file's check has read, each with its file and line.
fn faults(case: &str) -> Vec<String> {
    let (resolver, file) = project(&case.replace("SDK", SDK), Options::default());
    resolver.check(file);
    let mut all = Vec::new();
    for report in resolver.manifest_reports() {
        for found in &report.diagnostics {
            let line = report.source.text()[..found.range.start().into()].matches('\n').count() + 1;
            let name = report.path.strip_prefix("/p").unwrap().display();
            all.push(format!("{name}:{line}: {}: {}", found.severity, found.message));
        }
    }
    all
}

/// A workspace that lists `listed`, with the members `one` and `two`, and `more` in the last one's pubspec.
fn workspace(listed: &str, more: &str) -> Vec<String> {
    faults(&format!(
        "# pubspec.yaml\nname: top\nSDK\nworkspace: {listed}\n\
        # all/one/pubspec.yaml\nname: one\nSDK\nresolution: workspace\nversion: 1.4.0\n\
        dependency_overrides: {{far: any}}\n\
        # all/two/pubspec.yaml\nSDK\n{more}\n# all/two/lib/a.dart"
    ))
}

#[test]
fn a_workspace_lists_each_member_once() {
    let two = "name: two\nresolution: workspace";
    assert_eq!(workspace("[all/*]", two), [""; 0]);
    for (listed, fault) in [
        ("[all/*, all/gone]", "pubspec.yaml:3: error: there is no package at `all/gone`"),
        ("[all/*, none/*]", "pubspec.yaml:3: error: there is no package at `none/*`"),
        ("[all/*, all/one]", "pubspec.yaml:3: error: the workspace lists `all/one` twice"),
        (
            "[all/*, ..]",
            "pubspec.yaml:3: error: `..` is not a relative path to a directory below this one",
        ),
        (
            "[all/one]",
            "all/two/pubspec.yaml:3: error: this package has `resolution: workspace`, but no workspace above it lists it",
        ),
    ] {
        assert_eq!(workspace(listed, two), [fault]);
    }
}

#[test]
fn the_members_of_a_workspace_fit_together() {
    for (two, fault) in [
        (
            "name: two",
            "2: error: a workspace lists this package, so it needs `resolution: workspace`",
        ),
        (
            "name: one\nresolution: workspace",
            "2: error: `../one/pubspec.yaml` in this workspace is named `one` too",
        ),
        (
            "dependency_overrides: {far: any}\n$",
            "2: error: `../one/pubspec.yaml` overrides `far` too",
        ),
        (
            "dependency_overrides: {one: any}\n$",
            "2: error: `one` is a member of the workspace, and cannot be overridden",
        ),
        (
            "dependencies: {one: ^1.5.0}\n$",
            "2: error: `one` has the version 1.4.0, and not `^1.5.0`",
        ),
        ("dependencies: {two: any}\n$", "2: error: a package cannot depend on itself"),
    ] {
        let two = two.replace('$', "name: two\nresolution: workspace");
        assert_eq!(workspace("[all/*]", &two), [format!("all/two/pubspec.yaml:{fault}")]);
    }
    let stray =
        workspace("[all/two]", "name: two\nresolution: workspace\n# all/pubspec.yaml\nname: all");
    assert!(stray[0].contains("`../pubspec.yaml` lies between this package and its workspace"));
}

#[test]
fn an_override_names_another_package_and_a_version_that_it_has() {
    for file in ["pubspec.yaml", "pubspec_overrides.yaml"] {
        let header = if file == "pubspec.yaml" { "" } else { "# pubspec_overrides.yaml\n\n\n" };
        let case = |entry: &str| {
            faults(&format!(
                "# kit/pubspec.yaml\nname: kit\nSDK\nversion: 1.2.0\n\
                # pubspec.yaml\nname: top\nSDK\n{header}dependency_overrides: {{{entry}}}\n# lib/a.dart"
            ))
        };
        assert_eq!(case("kit: {path: kit, version: ^1.0.0}"), [""; 0]);
        assert_eq!(
            case("kit: {path: kit, version: ^2.0.0}"),
            [format!("{file}:3: error: `kit` has the version 1.2.0, and not `^2.0.0`")]
        );
        assert_eq!(
            case("top: any"),
            [format!("{file}:3: error: a package cannot depend on itself")]
        );
    }
}

#[test]
fn workspaces_and_their_globs_need_a_late_enough_sdk() {
    let case = |sdk: &str, listed: &str| {
        faults(&format!(
            "# one/pubspec.yaml\nname: one\nSDK\nresolution: workspace\n\
            # pubspec.yaml\nname: top\nenvironment: {{sdk: ^{sdk}.0}}\nworkspace: [{listed}]\n# lib/a.dart"
        ))
    };
    assert_eq!(case("3.5", "one"), [""; 0]);
    assert_eq!(
        case("3.4", "one"),
        ["pubspec.yaml:3: error: `workspace` needs an SDK constraint of 3.5 or later"]
    );
    assert_eq!(
        case("3.10", "o*"),
        ["pubspec.yaml:3: error: a glob such as `o*` needs an SDK constraint of 3.11 or later"]
    );
}

#[test]
fn a_path_dependency_leads_to_its_package() {
    let case = |before: &str, dependencies: &str| {
        let kit = "# kit/pubspec.yaml\nname: kit\ndependencies: {base: {path: ../base}}\n# base/pubspec.yaml\nname: base";
        faults(&format!(
            "{before}{kit}\n# pubspec.yaml\nname: app\ndependencies:\n  {dependencies}\n# lib/a.dart"
        ))
    };
    assert_eq!(
        case("", "tools: {path: base}"),
        ["pubspec.yaml:3: error: the package in `base` is named `base`, and not `tools`"]
    );
    assert_eq!(
        case("", "kit: {path: kti}"),
        ["pubspec.yaml:3: warning: there is no package in `kti`"]
    );
    assert_eq!(
        case("", "base: any\n  kit: {path: kit}"),
        ["pubspec.yaml:4: error: `kit` and `app` take `base` from different places; override it"]
    );
    for (before, dependencies) in [
        ("", "kit: {path: kit}\n  base: {path: ./base/}"),
        ("", "kit: {path: ../outside}"),
        ("# .gitignore\nbuilt/\n", "kit: {path: built/kit}"),
        ("# .git/HEAD\n# .gitmodules\npath = vendor\n", "kit: {path: vendor/kit}"),
        (
            "# pubspec_overrides.yaml\ndependency_overrides: {kit: {path: kit}}\n",
            "kit: {path: kti}",
        ),
    ] {
        assert_eq!(case(before, dependencies), [""; 0], "{before}{dependencies}");
    }
}

#[test]
fn a_test_s_input_may_be_broken_and_a_starter_may_be_excluded() {
    let broken = "pubspec.yaml\nname: a\nresolution: workspace";
    assert_eq!(faults(&format!("# .git/HEAD\n# test/a/{broken}\n# test/a/a.dart")), [""; 0]);
    assert_eq!(faults(&format!("# .git/HEAD\n# a/{broken}\n# a/a.dart")).len(), 1);
    let starter = "# analysis_options.yaml\nanalyzer: {exclude: [kits/**]}\n\
        # kits/a/analysis_options.yaml\n# kits/a/a.dart\n# b.dart";
    assert_eq!(walked(starter), "b.dart");
}

#[test]
fn a_key_is_given_once() {
    assert_eq!(
        faults("# pubspec.yaml\nname: a\ndependencies:\n  b: any\n  b: any\n# a.dart"),
        ["pubspec.yaml:4: error: invalid YAML: the key `b` is given twice"]
    );
}

#[test]
fn directives_that_the_compiler_refuses() {
    let case = |part: &str, library: &str| {
        diagnostics(&format!(
            "# pubspec.yaml\nname: app\n# test/t.dart\n# lib/p.dart\n{part}part of 'a.dart';\n# lib/a.dart\n{library}"
        ))
    };
    for (part, library, expected) in [
        ("", "part 'p.dart';\npart './p.dart';", "2:dart/invalid-part"),
        ("// @dart=3.0\n", "part 'p.dart';", "1:dart/invalid-part"),
        ("// @dart=3.0\n", "// @dart = 3.0\npart 'p.dart';", ""),
        ("", "import 'package:app//a.dart';", "1:import/invalid"),
        ("", "import 'dart:_http';", "1:import/invalid"),
        ("", "import 'dart:_http'; // ignore: import_internal_library", ""),
    ] {
        assert_eq!(case(part, library), expected, "{library}");
    }
    assert_eq!(diagnostics("# a.dart\nimport 'dart:_http';"), "");
    let (resolver, file) = project(
        "# pubspec.yaml\nname: app\n# t.dart\n# lib/a.dart\nimport '../t.dart';",
        Options::default(),
    );
    assert_eq!(resolver.check(file).diagnostics[0].message, "`../t.dart` cannot leave `lib/`");
}

#[test]
fn an_application_s_overrides_hold_for_its_path_dependencies() {
    let (resolver, main) = project(
        "# base/pubspec.yaml\nname: base\n# base/lib/base.dart\n# fork/pubspec.yaml\nname: base\n# fork/lib/base.dart\n\
        # kit/pubspec.yaml\nname: kit\ndependencies: {base: {path: ../base}}\n\
        # kit/lib/kit.dart\nimport 'package:base/base.dart';\n\
        # app/pubspec.yaml\nname: app\ndependencies: {kit: {path: ../kit}}\n\
        dependency_overrides: {base: {path: ../fork}}\n# app/lib/main.dart\nimport 'package:kit/kit.dart';",
        Options::default(),
    );
    let (kit, fork) = (Path::new("/p/kit/lib/kit.dart"), Path::new("/p/fork/lib/base.dart"));
    assert_eq!(resolver.graph([&main]).loaded_by(kit), [fork]);
    let whole = resolver.graph_with_references(resolver.walk(["/p"]).files);
    assert_eq!(whole.loaded_by(kit), [Path::new("/p/base/lib/base.dart"), fork]);
    assert_eq!(whole.dependents([fork]), [Path::new(&main), kit]);
}
