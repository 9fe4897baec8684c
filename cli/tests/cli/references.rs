//! References, in the graph's answers and in moves.

use std::process::Command;

use expect_test::expect;

use crate::project::{Project, command, run};

fn web() -> Project {
    Project::new(&[
        (
            "package.json",
            r#"{"dependencies": {"vue": "3"}, "exports": {"./src/ui/_api.scss": {"sass": "./src/ui/_api.scss"}}}"#,
        ),
        ("index.html", "<link href=\"/src/ui/page.css\">"),
        (
            "src/main.js",
            "import './ui/card.scss?inline';\nimport Card from '@/ui/Card';\nconst route = 'src/ui'.length;",
        ),
        (
            "src/ui/Card.vue",
            "<script>import u from '../util'</script>\n<style lang=scss>@use '../tone';</style>",
        ),
        ("src/util/index.js", ""),
        ("src/_tone.scss", ""),
        ("src/_dead.scss", ""),
        ("src/sky.svg", ""),
        ("src/base.css", ""),
        ("src/ui/_api.scss", ""),
        ("src/ui/card.scss", "a { b: url(../sky.svg#a) } // url(../sky.svg)"),
        ("src/ui/page.css", "@import url('../base.css');\n.a { composes: b from \"../base.css\" }"),
        ("README.md", "See src/ui/card.scss."),
    ])
}

#[test]
fn references_are_listed_only_on_request() {
    let project = web();
    assert_eq!(project.run("imports src/main.js src/ui/card.scss --references").status, 0);
    assert_eq!(project.run("imports src/ui/card.scss").out, "");
    expect![[r#"
        index.html:1:13: path /src/ui/page.css -> src/ui/page.css
        package.json:1:76: path ./src/ui/_api.scss -> src/ui/_api.scss
        src/main.js:1:9: path ./ui/card.scss?inline -> src/ui/card.scss
        src/main.js:2:19: path @/ui/Card -> src/ui/Card.vue
        src/ui/Card.vue:2:23: use ../tone -> src/_tone.scss
        src/ui/card.scss:1:12: url ../sky.svg#a -> src/sky.svg
        src/ui/page.css:1:9: import url('../base.css') -> (plain-css)
        src/ui/page.css:1:9: css-import ../base.css -> src/base.css
        src/ui/page.css:2:24: composes ../base.css -> src/base.css
    "#]]
    .assert_eq(&project.run("imports --references").out);
}

#[test]
fn references_count_in_every_answer() {
    let project = web();
    assert_eq!(project.run("dependents src/sky.svg").out, "src/main.js\nsrc/ui/card.scss\n");
    assert_eq!(project.run("unused").out, "src/_dead.scss\n");
    assert_eq!(project.run("why index.html src/base.css").out.lines().count(), 2);
    assert!(
        project
            .run("graph --format make --target a.css src/ui/card.scss")
            .out
            .ends_with("\nsrc/sky.svg:\nsrc/ui/card.scss:\n")
    );
    std::fs::remove_file(project.path("src/ui/card.scss")).unwrap();
    assert_eq!(project.run("dependents src/ui/card.scss").out, "src/main.js\n");
}

#[test]
fn a_move_rewrites_references_and_refuses_what_it_cannot_prove() {
    let project = web();
    expect![[r#"
        error: the move is refused, and nothing was changed:
          src/main.js:3: `src/ui` may name what moves
        mend these first, or go on with `--force`
    "#]]
    .assert_eq(&project.run("mv src/ui src/a/b").err);
    expect![[r#"
        warning: src/main.js:3: `src/ui` may name what moves
        warning: README.md:1: `src/ui/card.scss` mentions what moves, and is left as it is
        moved src/ui to src/a/b, and rewrote 9 imports in 6 files
    "#]]
    .assert_eq(&project.run("mv --force src/ui src/a/b").err);
    let names = [
        "package.json",
        "index.html",
        "src/main.js",
        "src/a/b/Card.vue",
        "src/a/b/card.scss",
        "src/a/b/page.css",
    ];
    expect![[r#"
        {"dependencies": {"vue": "3"}, "exports": {"./src/ui/_api.scss": {"sass": "./src/a/b/_api.scss"}}}
        <link href="/src/a/b/page.css">
        import './a/b/card.scss?inline';
        import Card from '@/a/b/Card';
        const route = 'src/ui'.length;
        <script>import u from '../../util'</script>
        <style lang=scss>@use '../../tone';</style>
        a { b: url(../../sky.svg#a) } // url(../sky.svg)
        @import url('../../base.css');
        .a { composes: b from "../../base.css" }
    "#]].assert_eq(&names.map(|name| project.read(name) + "\n").concat());
}

#[test]
fn a_move_from_within_a_package_reaches_the_whole_repository_and_its_manifests() {
    let project = Project::new(&[
        (".git/HEAD", ""),
        ("fixture/pubspec.yaml", "["),
        ("fixture/a.dart", "import 'b.dart' show;"),
        ("app/pubspec.yaml", "name: app\ndependencies: {core: {path: '../core'}} # kept"),
        (
            "app/lib/main.dart",
            "/// @docImport 'package:core/src/web.dart';\nlibrary;\nimport core;",
        ),
        (
            "core/pubspec.yaml",
            "name: core\nflutter: {plugin: {platforms: {web: {fileName: src/web.dart}}}}",
        ),
        ("core/lib/core.dart", ""),
        ("core/lib/src/web.dart", "part 'web.freezed.dart';"),
    ]);
    let moved = run(&mut command(&project.path("core"), "mv lib/src/web.dart lib/w.dart"), "");
    assert_eq!((moved.status, project.run("mv core packages/core").status), (0, 0), "{moved:?}");
    let names = [
        "app/pubspec.yaml",
        "app/lib/main.dart",
        "packages/core/pubspec.yaml",
        "packages/core/lib/w.dart",
    ];
    expect![[r#"
        name: app
        dependencies: {core: {path: '../packages/core'}} # kept
        /// @docImport 'package:core/w.dart';
        library;
        import core;
        name: core
        flutter: {plugin: {platforms: {web: {fileName: w.dart}}}}
        part 'w.freezed.dart';
    "#]]
    .assert_eq(&names.map(|name| project.read(name) + "\n").concat());
}

#[test]
fn a_move_leaves_packages_alone_and_takes_what_is_yet_to_be_generated() {
    let css = "@import 'kit/a.css';";
    let project = Project::new(&[
        ("package.json", r#"{"dependencies": {"kit": "1"}}"#),
        (".gitignore", "*.g.dart"),
        ("x/a.css", css),
        ("x/b.dart", "part 'b.g.dart';"),
    ]);
    assert_eq!(project.run("mv x y/z").status, 0);
    assert_eq!([project.read("y/z/a.css"), project.read("y/z/b.dart")], [css, "part 'b.g.dart';"]);
}

#[test]
fn an_application_s_dead_libraries_are_found() {
    let project = Project::new(&[
        ("pubspec.yaml", "name: app\npublish_to: none"),
        ("build.yaml", "builders: {a: {import: 'package:app/builder.dart'}}"),
        ("lib/builder.dart", ""),
        ("lib/dead.dart", ""),
        ("test/server.dart", "void hybridMain(c) {}"),
        ("a.scss", "@use '@/x/maybe';"),
        ("x/_maybe.scss", "@use 'then';"),
        ("x/_then.scss", ""),
    ]);
    assert_eq!(project.run("unused").out, "lib/dead.dart\n");
}

#[test]
fn dependents_since_a_revision_sees_a_rename() {
    let project = Project::new(&[
        ("a.dart", "import 'b.dart';"),
        ("b.dart", "// b"),
        ("c.dart", "import 'd.dart' show;"),
    ]);
    for line in
        ["init -q", "add .", "-c user.name=a -c user.email=a@b.c commit -qm a", "mv b.dart e.dart"]
    {
        assert!(
            Command::new("git")
                .args(line.split(' '))
                .current_dir(project.path(""))
                .status()
                .unwrap()
                .success()
        );
    }
    let run = project.run("dependents --since HEAD");
    assert_eq!((run.result(), &*run.err), ((0, "a.dart\n"), ""));
    assert_eq!(project.run("dependents --since nope").status, 2);
}

#[test]
fn a_name_that_make_would_misread_is_refused() {
    for name in ["a=b", "a;b", "a%b"] {
        let project = Project::new(&[(&format!("{name}.scss"), "")]);
        assert_eq!(project.run("graph --format make --target a.css").result(), (2, ""));
    }
}

#[test]
fn mermaid_s_limit_is_named() {
    let project = Project::new(&[("a.dart", "")]);
    (0..501).for_each(|number| project.write(format!("f{number}.dart"), "import ./a;"));
    assert!(project.run("graph --format mermaid").err.contains("at most 500 edges"));
}

#[test]
fn a_missing_css_import_is_only_a_warning_where_no_bundler_reads_it() {
    let sheet = "@import '../base.css';";
    let project = Project::new(&[
        ("package.json", "{}"),
        (".git/HEAD", ""),
        ("src/a/a.css", sheet),
        ("static/a/a.css", sheet),
    ]);
    assert!(project.run("check src").err.contains("1 error, 0 warnings"));
    assert!(project.run("check static").err.contains("0 errors, 1 warning"));
}

#[test]
fn an_ignored_folder_of_tools_is_evidence_if_the_manifest_runs_it() {
    let project = Project::new(&[
        (".git/HEAD", ""),
        (".gitignore", "build"),
        ("package.json", r#"{"scripts": {"make": "node tools/build"}}"#),
        ("tools/build/index.js", "sass.compile(entry, {loadPaths: ['shared']})"),
        ("shared/_tone.scss", ""),
        ("site/a.scss", "@use 'tone';"),
    ]);
    assert_eq!(project.run("check").status, 0);
    project.write("package.json", "{}");
    assert_eq!(project.run("check").status, 1);
}
