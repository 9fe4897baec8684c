//! A resolver that is told of changes answers as a new one would.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, RwLock};

use proptest::prelude::*;
use proptest::sample::select;
use tercet_resolve::{MemoryFileSystem, Options, Report, Resolver};

/// Each file with the texts that it may have.
const FILES: &[(&str, &[&str])] = &[
    (
        "/p/tercet.toml",
        &[
            "load-path = ['s/lib']",
            "tag = ['on']\nexclude = ['b.*']",
            "?",
            "prelude = ['s/_f.scss']",
        ],
    ),
    ("/p/.gitignore", &["lib/", "*.g.dart"]),
    (
        "/p/pubspec.yaml",
        &["name: p", "name: q\nworkspace: [m*]", "name: p\ndependencies: {m: {path: m}}", "["],
    ),
    (
        "/p/.dart_tool/package_config.json",
        &[
            r#"{"configVersion":2,"packages":[{"name":"p","rootUri":"..","packageUri":"lib"}]}"#,
            "{",
        ],
    ),
    (
        "/p/lib/a.dart",
        &["import 'b.dart';", "import m; part 'a.g.dart';", "library a; part 'b.dart';"],
    ),
    ("/p/lib/a.g.dart", &["part of 'a.dart';"]),
    ("/p/lib/b.dart", &["", "part of a;", "part of 'a.dart';", "import :a; import 'B.dart';"]),
    ("/p/m/pubspec.yaml", &["name: m", "name: m\nresolution: workspace"]),
    ("/p/m/lib/m.dart", &["import 'package:q/a.dart';", "class {"]),
    ("/p/package.json", &[r#"{"dependencies":{"kit":"1"}}"#, "{}"]),
    ("/p/node_modules/kit/_index.scss", &[""]),
    ("/p/s/a.scss", &["@use 'b';", "@use 'c'; @use 'kit';", "@use 'd.css';"]),
    ("/p/s/_b.scss", &["@use 'a';", "@use 'c';", ""]),
    ("/p/s/b.sass", &[""]),
    ("/p/s/e.scss", &["$v: 1; @import 'f';", "@import 'f';", "@use 'f'; a { @include f.m; }"]),
    ("/p/s/_f.scss", &["a { b: $v }", "@mixin m { b: $v }", "@use 'c' as *; $v: 2 !default;"]),
    ("/p/vite.config.js", &["additionalData", ""]),
    ("/p/s/d.css", &["a { b: $c }", "@import 'e.css';"]),
    ("/p/s/c/_index.scss", &["@forward '../b';", "", "$v: 3;"]),
    ("/p/s/lib/c.scss", &["@use '../a';"]),
    ("/p/cue.mod/module.cue", &["module: \"x.y/p\"\nlanguage: version: \"v0.17.0\"", "module: 1"]),
    ("/p/r.cue", &["package u\nport: 1", "package r\nimport \"x.y/p/u\"\na: u.x"]),
    ("/p/u/a.cue", &["package u\nx: port", "package u\nimport \"x.y/p/v\"\nx: v.y"]),
    ("/p/u/b.cue", &["package u\nport: 2", "@if(on)\npackage u\nport: 3"]),
    ("/p/v/a.cue", &["package v\nimport \"x.y/p/u\"\ny: u.x", "package w"]),
];

const DIRECTORIES: &[&str] =
    &["/p/lib", "/p/m", "/p/s/c", "/p/u", "/p/cue.mod", "/p/.dart_tool", "/p/node_modules"];

/// A path, and its new text. With none, it and all below it go.
type Change = (&'static str, Option<&'static str>);

fn change() -> impl Strategy<Value = Change> {
    prop_oneof![
        8 => select(FILES).prop_flat_map(|(path, texts)| select(texts).prop_map(move |text| (path, Some(text)))),
        1 => select(FILES).prop_map(|(path, _)| (path, None)),
        1 => select(DIRECTORIES).prop_map(|path| (path, None)),
    ]
}

fn apply(files: &mut BTreeMap<&str, &str>, changes: &[Change]) -> MemoryFileSystem {
    for &(path, text) in changes {
        files.retain(|file, _| !Path::new(file).starts_with(path));
        files.extend(text.map(|text| (path, text)));
    }
    files.iter().collect()
}

fn reports(resolver: &Resolver) -> BTreeMap<PathBuf, Report> {
    resolver
        .walk(["/p"])
        .files
        .into_iter()
        .map(|file| (file.clone(), resolver.check(file)))
        .collect()
}

proptest! {
    #[test]
    fn answers_after_changes_equal_those_of_a_new_resolver(
        first in prop::collection::vec(change(), 10..50),
        rounds in prop::collection::vec(prop::collection::vec(change(), 1..3), 1..8),
    ) {
        let mut files = BTreeMap::new();
        let system = Arc::new(RwLock::new(apply(&mut files, &first)));
        let mut resolver = Resolver::new(system.clone(), Options::default());
        let mut before = reports(&resolver);
        for changes in rounds {
            *system.write().unwrap() = apply(&mut files, &changes);
            let stale = resolver.forget(changes.iter().map(|(path, _)| path));
            let new = Resolver::new(system.clone(), Options::default());
            let after = reports(&new);
            prop_assert_eq!(&reports(&resolver), &after);
            for (file, report) in &after {
                prop_assert_eq!(resolver.imports(file), new.imports(file));
                prop_assert!(stale.contains(file) || before.get(file).is_none_or(|old| old == report), "{:?}", file);
            }
            let faults = resolver.manifest_reports();
            prop_assert!(new.manifest_reports().iter().all(|report| faults.contains(report)));
            before = after;
        }
    }
}

#[test]
fn only_what_came_from_a_file_is_forgotten() {
    let files = [
        ("/a.scss", "@use 'b';"),
        ("/_b.scss", "@use 'c';"),
        ("/_c.scss", ""),
        ("/d.scss", ""),
        ("/e.dart", "import 'f.dart';"),
    ];
    let mut resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    let mut forgotten = |path: &str| {
        files.iter().for_each(|(file, _)| drop(resolver.check(file)));
        resolver.forget([path])
    };
    assert_eq!(forgotten("/_b.scss"), ["/_b.scss", "/a.scss"].map(PathBuf::from));
    assert_eq!(forgotten("/d.scss"), [Path::new("/d.scss")]);
    assert_eq!(forgotten("/notes.txt"), [] as [PathBuf; 0]);
}
