//! Times the command on each nasty project at two sizes:
//! `cargo build --release && cargo run --release --example growth -- target/release/tercet`

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};

use wait4::Wait4;

type Files = Vec<(String, String)>;

/// A project's name, its smaller size, its files for a size, and the commands to run in it.
struct Shape(&'static str, usize, fn(usize) -> Files, &'static [&'static str]);

const SHAPES: [Shape; 8] = [
    Shape("members of a pub workspace", 800, workspace, &["check"]),
    Shape("missing Dart imports in one directory", 2000, missing_dart, &["check --format short"]),
    Shape("missing Sass loads in one directory", 2000, missing_sass, &["check --format short"]),
    Shape("Sass files that each import the next", 1000, sass_chain, &["check", "unused --members"]),
    Shape("Sass entries that use one module of as many names", 1000, shared_module, &["check"]),
    Shape("undefined Sass names among as many defined", 5000, undefined, &["check --format short"]),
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

fn each(count: usize, file: impl Fn(usize) -> (String, String)) -> Files {
    (0..count).map(file).collect()
}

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

fn written(files: Files) -> std::io::Result<tempfile::TempDir> {
    let root = tempfile::tempdir()?;
    for (name, text) in files {
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap_or(&path))?;
        std::fs::write(path, text)?;
    }
    Ok(root)
}

/// The least CPU time in milliseconds and peak memory in megabytes, of five runs.
fn measure(tercet: &Path, project: &Path, arguments: &str) -> Result<[f64; 2], Box<dyn Error>> {
    let mut least = [f64::MAX; 2];
    for _ in 0..5 {
        let mut command = Command::new(tercet);
        command
            .args(arguments.split(' '))
            .current_dir(project)
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let ended = command.spawn()?.wait4()?;
        if !matches!(ended.status.code(), Some(0 | 1)) {
            return Err(format!("`{arguments}` ended with {}", ended.status).into());
        }
        let time = (ended.rusage.utime + ended.rusage.stime).as_secs_f64() * 1e3;
        least = [least[0].min(time), least[1].min(ended.rusage.maxrss as f64 / 1e6)];
    }
    Ok(least)
}

fn main() -> Result<(), Box<dyn Error>> {
    let tercet =
        std::fs::canonicalize(std::env::args().nth(1).ok_or("expected the path of `tercet`")?)?;
    println!("| Project | Command | CPU ms | Ratio | Peak MB |\n|---|---|---|---|---|");
    for Shape(name, size, files, commands) in SHAPES {
        let (small, large) = (written(files(size))?, written(files(size * 10))?);
        for command in commands {
            let [time, memory] = measure(&tercet, small.path(), command)?;
            let [more_time, more_memory] = measure(&tercet, large.path(), command)?;
            let figures = format!(
                "{time:.0} / {more_time:.0} | {:.1} | {memory:.0} / {more_memory:.0}",
                more_time / time
            );
            println!("| {size} / {} {name} | `{command}` | {figures} |", size * 10);
        }
    }
    Ok(())
}
