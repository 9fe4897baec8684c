//! Projects that could make the resolver slow.

use super::{Files, Shape, each};

pub(super) const SHAPES: &[Shape] = &[
    Shape("members of a pub workspace", 800, workspace, &["check"]),
    Shape("missing Dart imports in one directory", 2000, missing_dart, &["check --format short"]),
    Shape("missing Sass loads in one directory", 2000, missing_sass, &["check --format short"]),
    Shape("Sass files that each import the next", 1000, sass_chain, &["check", "unused --members"]),
    Shape("Sass entries that use one module of as many names", 1000, shared_module, &["check"]),
    Shape("undefined Sass names among as many defined", 5000, undefined, &["check --format short"]),
    Shape("libraries that extend one tsconfig of as many paths", 300, shared_tsconfig, &["check"]),
    Shape(
        "Sass entries that import one library of 3,000 members",
        100,
        imported_library,
        &["unused --members"],
    ),
    Shape("Sass files whose load path and prelude are not known", 500, unknown_build, &["check"]),
    Shape(
        "mentions of a file in one line of JavaScript",
        3000,
        minified,
        &["mv --check a.scss b.scss"],
    ),
    Shape("nested rules in a CSS file", 20_000, nested_css, &["check --format short"]),
    Shape("imports, among Dart files that all import each other", 6250, all_to_all, &["cycles"]),
    Shape(
        "files in each of two CUE packages, one importing the other",
        200,
        two_packages,
        &[
            "check",
            "graph --by package",
            "graph --format make",
            "mv --check b c",
            "dependents b",
            "unused",
        ],
    ),
];

fn workspace(size: usize) -> Files {
    let listed: String = (0..size).map(|n| format!("  - m{n}\n")).collect();
    let library =
        |n| (format!("m{n}/lib/m{n}.dart"), format!("import 'package:m{0}/m{0}.dart';", n / 2));
    let pubspec =
        |n| (format!("m{n}/pubspec.yaml"), format!("name: m{n}\nresolution: workspace\n"));
    let root = ("pubspec.yaml".to_owned(), format!("name: root\nworkspace:\n{listed}"));
    [vec![root], each(size, pubspec), each(size, library)].concat()
}

fn missing_dart(size: usize) -> Files {
    each(size, |n| (format!("file_{n}.dart"), format!("import 'gone_{n}.dart';")))
}

fn missing_sass(size: usize) -> Files {
    each(size, |n| (format!("file_{n}.scss"), format!("@use 'gone_{n}';")))
}

fn sass_chain(size: usize) -> Files {
    let link = |n| (format!("_{n}.scss"), format!("$v{}: $v{n}; @import '{0}';", n + 1));
    let ends = [
        ("main.scss".into(), "$v0: 0; @import '0';".into()),
        (format!("_{size}.scss"), String::new()),
    ];
    [ends.to_vec(), each(size, link)].concat()
}

fn shared_module(size: usize) -> Files {
    let module = ("_kit.scss".into(), (0..size).map(|n| format!("$v{n}: 0;\n")).collect());
    [
        vec![module],
        each(size, |n| (format!("{n}.scss"), format!("@use 'kit' as *; a {{ top: $v{n} }}"))),
    ]
    .concat()
}

fn shared_tsconfig(size: usize) -> Files {
    let paths: Vec<_> = (0..size).map(|n| format!(r#""@l{n}/*": ["l{n}/*"]"#)).collect();
    let base = format!(r#"{{"compilerOptions": {{"paths": {{{}}}}}}}"#, paths.join(","));
    let root = vec![("package.json".into(), "{}".into()), ("tsconfig.base.json".into(), base)];
    let config =
        |n| (format!("l{n}/tsconfig.json"), r#"{"extends": "../tsconfig.base.json"}"#.into());
    let partial = |n| (format!("l{n}/_a.scss"), String::new());
    let entry = |n| (format!("l{n}/main.scss"), format!("@use '@l{}/a';", n / 2));
    [root, each(size, config), each(size, partial), each(size, entry)].concat()
}

fn imported_library(size: usize) -> Files {
    let library = ("_kit.scss".into(), (0..3000).map(|n| format!("$v{n}: 0;\n")).collect());
    let entry = |n| (format!("{n}.scss"), format!("@import 'kit'; a {{ top: $v{n} }}"));
    [vec![library], each(size, entry)].concat()
}

fn unknown_build(size: usize) -> Files {
    let build = vec![
        ("package.json".into(), "{}".into()),
        ("gulpfile.js".into(), "sass({ loadPaths: all })".into()),
        ("_prelude.scss".into(), "$gap: 0;".into()),
    ];
    let partial = |n| (format!("lib/p{n}/_look.scss"), String::new());
    let entry = |n| (format!("src/e{n}/a.scss"), format!("@use 'p{n}/look'; a {{ top: $gap }}"));
    [build, each(size, partial), each(size, entry)].concat()
}

fn minified(size: usize) -> Files {
    let script = "load('./a.scss','é');".repeat(size);
    vec![
        ("package.json".into(), "{}".into()),
        ("a.scss".into(), String::new()),
        ("a.js".into(), script),
    ]
}

fn nested_css(size: usize) -> Files {
    vec![("a.css".into(), "a { top: 0;\n".repeat(size) + &"}\n".repeat(size))]
}

fn undefined(size: usize) -> Files {
    vec![(
        "main.scss".into(),
        (0..size).map(|n| format!("$defined-{n}: $missing-{n};\n")).collect(),
    )]
}

fn all_to_all(imports: usize) -> Files {
    let files = imports.isqrt();
    let others = |n| {
        (0..files)
            .filter(move |&other| other != n)
            .map(|other| format!("import 'f{other}.dart';\n"))
    };
    each(files, |n| (format!("f{n}.dart"), others(n).collect()))
}

fn two_packages(size: usize) -> Files {
    let module = "module: \"x.test/m\"\nlanguage: version: \"v0.17.0\"\n";
    let importer =
        |n| (format!("a/f{n}.cue"), format!("package a\nimport \"x.test/m/b\"\nx{n}: b.y{n}\n"));
    let imported = |n| (format!("b/f{n}.cue"), format!("package b\ny{n}: y0\n"));
    [vec![("cue.mod/module.cue".into(), module.into())], each(size, importer), each(size, imported)]
        .concat()
}
