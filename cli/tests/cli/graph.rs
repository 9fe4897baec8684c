//! The graph, and the questions about it.

use expect_test::expect;

use crate::project::Project;

fn mixed() -> Project {
    Project::new(&[
        ("pubspec.yaml", "name: app\ndependencies: {http: any}"),
        ("lib/app.dart", "import ./src/stub if (dart.library.io) ./src/io;\nimport http;"),
        ("lib/src/stub.dart", "import ./io;"),
        ("lib/src/io.dart", "import ./stub;\nimport ./deleted;"),
        ("lib/src/dead.dart", ""),
        ("test/app_test.dart", "import app;"),
        ("web/main.scss", "@use 'parts/a';"),
        ("web/parts/_a.scss", ""),
        ("web/parts/_dead.scss", ""),
    ])
}

/// Each command, its output and its exit status.
fn transcript(project: &Project, lines: &[&str]) -> String {
    let show = |line: &&str| {
        let run = project.run(line);
        format!("$ {line}\n{}[{}]\n", run.out, run.status)
    };
    lines.iter().map(show).collect()
}

#[test]
fn graphs_by_file_directory_and_package() {
    let lines = [
        "graph",
        "graph --by directory --format mermaid",
        "graph --by package --format json",
        "graph --format make test web/main.scss",
    ];
    expect![[r#"
        $ graph
        lib/src/dead.dart
        test/app_test.dart
        └── lib/app.dart
            ├── lib/src/io.dart
            │   └── lib/src/stub.dart
            │       └── lib/src/io.dart (*)
            └── lib/src/stub.dart (*)
        web/main.scss
        └── web/parts/_a.scss
        web/parts/_dead.scss
        [0]
        $ graph --by directory --format mermaid
        flowchart LR
          n0["lib"]
          n1["lib/src"]
          n2["test"]
          n3["web"]
          n4["web/parts"]
          n0 --> n1
          n2 --> n0
          n3 --> n4
        [0]
        $ graph --by package --format json
        {"name":"app","imports":["http"]}
        {"name":"http","imports":[]}
        {"name":"web","imports":["web/parts"]}
        {"name":"web/parts","imports":[]}
        [0]
        $ graph --format make test web/main.scss
        test/app_test.dart: \
          lib/app.dart \
          lib/src/io.dart \
          lib/src/stub.dart
        web/main.scss: \
          web/parts/_a.scss
        lib/app.dart:
        lib/src/io.dart:
        lib/src/stub.dart:
        web/parts/_a.scss:
        [0]
    "#]]
    .assert_eq(&transcript(&mixed(), &lines));
}

#[test]
fn questions() {
    let lines = [
        "dependents web/parts/_a.scss",
        "dependents lib/src/io.dart --in test",
        "why test/app_test.dart lib/src/io.dart",
        "why lib/src/io.dart lib/app.dart",
        "cycles",
        "cycles web",
        "unused",
        "unused lib --entry lib/src/io.dart",
    ];
    expect![[r#"
        $ dependents web/parts/_a.scss
        web/main.scss
        [0]
        $ dependents lib/src/io.dart --in test
        lib/app.dart
        lib/src/stub.dart
        test/app_test.dart
        [0]
        $ why test/app_test.dart lib/src/io.dart
        test/app_test.dart:1:8: import app -> lib/app.dart
        lib/app.dart:1:40: import ./src/io -> lib/src/io.dart
        [0]
        $ why lib/src/io.dart lib/app.dart
        [1]
        $ cycles
        a cycle among 2 files, with this shortest loop:
          lib/src/io.dart:1:8: import ./stub -> lib/src/stub.dart
          lib/src/stub.dart:1:8: import ./io -> lib/src/io.dart
        [1]
        $ cycles web
        [0]
        $ unused
        lib/src/dead.dart
        web/parts/_dead.scss
        [0]
        $ unused lib --entry lib/src/io.dart
        lib/app.dart
        lib/src/dead.dart
        [0]
    "#]]
    .assert_eq(&transcript(&mixed(), &lines));
}

#[test]
fn dependents_takes_a_list_with_deleted_files() {
    let run = mixed().pipe("dependents", "README.md\nlib/src/deleted.dart\n");
    assert_eq!(
        run.result(),
        (0, "lib/app.dart\nlib/src/io.dart\nlib/src/stub.dart\ntest/app_test.dart\n")
    );
}

#[cfg(unix)]
#[test]
fn file_names_stay_text_in_every_format() {
    let project =
        Project::new(&[("a.dart", r"import 'b%20%22%23\$%3C.dart';"), ("b \"#$<.dart", "")]);
    let lines =
        ["dot", "mermaid", "json", "make a.dart"].map(|format| format!("graph --format {format}"));
    expect![[r##"
        $ graph --format dot
        digraph imports {
          rankdir=LR;
          node [shape=box];
          n0 [label="a.dart"];
          n1 [label="b \"#$<.dart"];
          n0 -> n1;
        }
        [0]
        $ graph --format mermaid
        flowchart LR
          n0["a.dart"]
          n1["b #34;#35;#36;#60;.dart"]
          n0 --> n1
        [0]
        $ graph --format json
        {"name":"a.dart","imports":["b \"#$<.dart"]}
        {"name":"b \"#$<.dart","imports":[]}
        [0]
        $ graph --format make a.dart
        a.dart: \
          b\ "\#$$<.dart
        b\ "\#$$<.dart:
        [0]
    "##]]
    .assert_eq(&transcript(&project, &lines.each_ref().map(String::as_str)));
}

#[test]
fn entries_are_found_outside_the_paths_asked_about() {
    assert_eq!(mixed().run("unused lib/src").out, "lib/src/dead.dart\n");
}

#[test]
fn a_cue_file_depends_on_the_others_of_its_package() {
    let files = ["cue.mod/module.cue", "base.cue", "x/a.cue", "x/b.cue"];
    let project = Project::new(&files.map(|name| (name, "package p")));
    project.write(files[0], "module: \"x.y/p\", language: version: \"v0.17.0\"");
    assert_eq!(project.run("dependents base.cue").out, "x/a.cue\nx/b.cue\n");
    assert_eq!(
        project.run("graph --format make x/a.cue").out,
        "x/a.cue: \\\n  base.cue \\\n  x/b.cue\nbase.cue:\nx/b.cue:\n"
    );
}

#[test]
fn packages_of_one_name_are_told_apart() {
    let files = [
        ("a/pubspec.yaml", "name: example"),
        ("b/pubspec.yaml", "name: example"),
        ("a/a.dart", ""),
        ("b/b.dart", ""),
    ];
    assert_eq!(Project::new(&files).run("graph --by package").out, "example (a)\nexample (b)\n");
}
