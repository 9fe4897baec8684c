//! `mv`, `unused` and `dependents` in the light of a package's manifests.

use crate::project::Project;

const WORKSPACE: &[(&str, &str)] = &[
    ("pubspec.yaml", "name: top\nenvironment: {sdk: ^3.11.0}\nworkspace: [all/*]\n"),
    (
        "all/new/pubspec.yaml",
        "name: fresh\nenvironment: {sdk: ^3.11.0}\nresolution: workspace\ndependencies: {far: any}",
    ),
    ("all/new/lib/short.dart", "Brightness b = .dark;\n"),
    ("all/new/lib/plain.dart", "import 'package:far/far.dart';\n"),
    ("all/old/pubspec.yaml", "name: old\nenvironment: {sdk: ^3.6.0}\nresolution: workspace\n"),
    ("all/old/test/a_test.dart", ""),
];

#[test]
fn a_move_may_not_break_a_workspace_or_a_file_s_language_version() {
    let project = Project::new(WORKSPACE);
    for (arguments, cause) in [
        (
            "mv all/old old",
            "old/pubspec.yaml would be wrong: this package has `resolution: workspace`",
        ),
        (
            "mv all/new/lib/short.dart all/old/lib/",
            "short.dart would not compile in its new place: dot shorthands",
        ),
    ] {
        let run = project.run(arguments);
        assert!(run.status == 2 && run.err.contains(cause), "{run:?}");
    }
    let run = project.run("mv all/new/lib/plain.dart all/old/lib/");
    assert!(
        run.err.contains("will be of `far`, which the `dependencies` of all/old/pubspec.yaml lack"),
        "{run:?}"
    );
    assert!(
        run.status == 0 && run.err.contains("will have the language version 3.6 in place of 3.11")
    );
}

#[test]
fn an_executable_follows_its_script_and_keeps_its_name() {
    let pubspec = "name: kit\nexecutables:\n  first: 'one'\n  two:\n";
    let project =
        Project::new(&[("pubspec.yaml", pubspec), ("bin/one.dart", ""), ("bin/two.dart", "")]);
    assert_eq!(project.run("mv bin/one.dart tool/one.dart").status, 2);
    assert_eq!(project.run("mv bin/two.dart bin/second.dart").status, 2);
    assert_eq!(project.run("mv bin/one.dart bin/uno.dart").status, 0);
    assert_eq!(project.read("pubspec.yaml"), pubspec.replace("one", "uno"));
}

#[test]
fn several_sources_move_at_once() {
    let project = Project::new(&[
        ("a.dart", "import 'b.dart'; import 'c.dart';"),
        ("b.dart", "import 'd/e.dart';"),
        ("c.dart", "import 'a.dart';"),
        ("d/e.dart", "import '../c.dart';"),
    ]);
    assert!(project.run("mv a.dart b.dart src").err.contains("src is not a directory"));
    assert!(project.run("mv d d/e.dart src/").err.contains("two moves concern d/e.dart"));
    assert_eq!(project.run("mv a.dart b.dart d src/").status, 0);
    assert_eq!(
        ["src/a.dart", "src/b.dart", "c.dart", "src/d/e.dart"].map(|name| project.read(name)),
        [
            "import '../c.dart'; import 'b.dart';",
            "import 'd/e.dart';",
            "import 'src/a.dart';",
            "import '../../c.dart';"
        ]
    );
}

#[test]
fn a_move_searches_a_file_of_any_size() {
    let project = Project::new(&[("lib/a.dart", "")]);
    project.write("run.sh", format!("{}dart run lib/a.dart\n", "true\n".repeat(4 << 20)));
    let run = project.run("mv lib/a.dart lib/b.dart");
    assert!(
        run.status == 2 && run.err.contains("run.sh:4194305: `lib/a.dart` may name"),
        "{run:?}"
    );
}

#[test]
fn a_changed_manifest_has_the_files_that_it_configures_as_dependents() {
    let project = Project::new(WORKSPACE);
    let old = "all/old/test/a_test.dart\n";
    assert_eq!(project.run("dependents all/old/pubspec_overrides.yaml").out, old);
    assert_eq!(project.run("dependents pubspec.lock").out.lines().count(), 3);
    assert_eq!(project.run("dependents all/old/test/a_test.dart").out, "");
    assert_eq!(project.run("dependents --include-changed all/old/test/a_test.dart").out, old);

    let project = Project::new(&[
        (".git/HEAD", ""),
        ("web/package.json", "{}"),
        ("web/a.scss", ""),
        ("cue.mod/module.cue", "module: \"a.b/c\"\nlanguage: version: \"v0.17.0\""),
        ("a.cue", ""),
    ]);
    assert_eq!(project.run("dependents web/tsconfig.json").out, "web/a.scss\n");
    assert_eq!(project.run("dependents cue.mod/module.cue").out, "a.cue\n");
}

#[test]
fn files_that_a_framework_or_a_uri_uses_are_not_unused() {
    let files = [
        (
            "lib/shop.dart",
            "var worker = 'package:shop/src/worker.dart', code = \"import 'package:shop/src/dead.dart';\";",
        ),
        ("lib/src/worker.dart", ""),
        ("lib/src/dead.dart", "@immutable\nclass Dead {}"),
        ("lib/src/store.dart", "@immutable @di.Singleton()\nclass Store {}"),
        ("routes/items/index.dart", ""),
    ];
    let project = Project::new(&files);
    project.write("pubspec.yaml", "name: shop\npublish_to: none\n");
    assert_eq!(
        project.run("unused").out,
        "lib/src/dead.dart\nlib/src/store.dart\nroutes/items/index.dart\n"
    );
    project.write(
        "pubspec.yaml",
        "name: shop\ndependencies: {dart_frog: any, injectable_generator: any}",
    );
    assert_eq!(project.run("unused").out, "lib/src/dead.dart\n");
}

#[test]
fn a_cue_module_is_found_through_the_dependency_that_requires_it() {
    let module = |path: &str, deps: &str| {
        format!("module: \"{path}\"\nlanguage: version: \"v0.17.0\"\n{deps}")
    };
    let project = Project::new(&[
        ("app/a.cue", "package a\nimport \"x.test/low@v3\"\nn: low.n"),
        ("app/cue.mod/module.cue", &module("x.test/app", "deps: \"x.test/mid\": v: \"v1.0.0\"")),
        (
            "cache/mod/extract/x.test/mid@v1.0.0/cue.mod/module.cue",
            &module("x.test/mid@v1", "deps: \"x.test/low@v3\": v: \"v3.2.0\""),
        ),
        ("cache/mod/extract/x.test/low@v3.2.0/cue.mod/module.cue", &module("x.test/low@v3", "")),
        ("cache/mod/extract/x.test/low@v3.2.0/a.cue", "package low\nn: 7"),
    ]);
    let mut command = crate::project::command(&project.path("app"), "export -e n");
    let run = crate::project::run(command.env("CUE_CACHE_DIR", project.path("cache")), "");
    assert_eq!(run.result(), (0, "7\n"));
}

#[test]
fn cue_without_its_extension_can_import() {
    let text = "import \"math\"\nimport \"x.y/m/kit\"\nn: math.Abs(kit.n)\n";
    let project = Project::new(&[
        ("cue.mod/module.cue", "module: \"x.y/m\"\nlanguage: version: \"v0.17.0\"\n"),
        ("kit/kit.cue", "package kit\nn: -7\n"),
        ("a.txt", text),
    ]);
    assert_eq!(project.pipe("export - -e n", text).result(), (0, "7\n"));
    assert_eq!(project.run("export cue: a.txt -e n").result(), (0, "7\n"));
}
