//! Modules, their manifests and their dependencies.

use std::io;

use tercet_eval::Inputs;
use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};

use super::{Failing, MODULE, export, faults, module_with, values};

#[test]
fn a_loop_of_imports_is_an_error() {
    let files = [
        ("/a/a.cue", "package a\nimport \"a.io/m/b\"\nv: b.v"),
        ("/b/b.cue", "package b\nimport \"a.io/m/a\"\nv: a.v"),
    ];
    assert_eq!(export(&files, "./a", ""), "import/cycle");
}

#[test]
fn a_dependency_that_is_not_in_the_cache_says_how_to_fetch_it() {
    let module = format!("{}\ndeps: \"b.io/d@v0\": v: \"v0.1.0\"", MODULE.1);
    let files = [(MODULE.0, &*module), ("/a.cue", "package p\nimport \"b.io/d\"\nv: d.v")];
    assert!(values(&files, ".", "").unwrap_err().to_string().contains("run `tercet mod download`"));
}

#[test]
fn a_module_that_is_copied_into_cue_mod_is_part_of_the_main_one() {
    let kit = |version| format!("module: \"k.io\"\nlanguage: version: \"{version}\"");
    for manifest in [&kit("v0.9.0"), &kit("v0.99.0"), "module: \"k.io\"", "{"] {
        let files = [
            ("/a.cue", "package p\nimport \"k.io/w\"\nw"),
            ("/cue.mod/usr/k.io/cue.mod/module.cue", manifest),
            ("/cue.mod/usr/k.io/top.cue", "package w\ntop: 1"),
            ("/cue.mod/usr/k.io/w/w.cue", "package w\nimport \"k.io/b\"\nx: *b.x | error(\"no\")"),
            ("/cue.mod/usr/k.io/b/b.cue", "package b\nx: 2"),
        ];
        assert_eq!(export(&files, ".", ""), r#"{"top":1,"x":2}"#, "{manifest}");
        let resolver = Resolver::new(module_with(&files), Options::default());
        assert!(!resolver.check(files[3].0).has_errors() && resolver.manifest_reports().is_empty());
    }
}

#[test]
fn a_dependency_that_is_half_unpacked_is_not_in_the_cache() {
    let module = format!("{}\ndeps: \"b.io/d@v0\": v: \"v0.1.0-RC\"", MODULE.1);
    for (download, is_there) in [("zip", true), ("partial", false)] {
        let files = [
            (MODULE.0, &*module),
            ("/a.cue", "package p\nimport \"b.io/d\"\nv: d.v"),
            ("/_c/mod/extract/b.io/d@v0.1.0-!r!c/d.cue", "package d\nv: 1"),
            (&format!("/_c/mod/download/b.io/d/@v/v0.1.0-!r!c.{download}"), ""),
        ];
        let mut options = Options::default();
        options.cue_cache_directory = Some("/_c".into());
        let loaded = Inputs::load(&Resolver::new(module_with(&files), options), ["."]);
        assert_eq!(loaded.is_ok(), is_there, "{download}");
    }
}

#[test]
fn a_module_s_file_is_refused_where_cue_refuses_it() {
    let fault = |text: &str| {
        let text = format!("{text}\nlanguage: version: \"v0.17.0\"");
        faults(module_with(&[(MODULE.0, &text), ("/a.cue", "package p")]), ".")
    };
    let refused = "project/invalid-manifest /cue.mod/module.cue";
    for (path, expected) in [
        ("a.io/a__b/c--d/e.f_g", ""),
        ("a.io/Acme", refused),
        ("a_b.io/x", refused),
        ("-a.io", refused),
        ("a.io/_x", refused),
        ("a.io/x-", refused),
        ("a.io/a..b", refused),
        ("a.io/a___b", refused),
        ("a.io/a-_b", refused),
    ] {
        assert_eq!(fault(&format!("module: \"{path}\"")), expected, "{path}");
        let dependency = format!("module: \"a.io/m\"\ndeps: \"{path}@v0\": v: \"v0.1.0\"");
        assert_eq!(fault(&dependency), expected, "{path}");
    }
    for more in ["module: \"b.io/m\"", "source: {}", "custom: 1", "let a = 1", "if true {}"] {
        assert_eq!(fault(&format!("module: \"a.io/m\"\n{more}")), refused, "{more}");
    }
    assert_eq!(fault(""), refused);
    let as_file = MemoryFileSystem::from_iter([("/cue.mod", MODULE.1), ("/a.cue", "package p")]);
    assert_eq!(faults(as_file, "."), "project/invalid-manifest /cue.mod");
}

#[test]
fn only_the_manifests_of_what_is_loaded_can_fail_it() {
    let files = [
        ("/a.cue", "package p"),
        ("/pubspec.yaml", "name: ["),
        ("/lib/a.dart", "import 'package:b/b.dart';"),
        ("/other/cue.mod/module.cue", "{"),
        ("/other/a.cue", "package p"),
        ("/set/tercet.toml", "tag = 1"),
        ("/set/a.cue", "package p"),
    ];
    let resolver = Resolver::new(module_with(&files), Options::default());
    ["/lib/a.dart", "/other/a.cue", "/set/a.cue"].iter().for_each(|file| _ = resolver.check(file));
    assert_eq!(resolver.manifest_reports().len(), 3);
    for (arguments, loads) in
        [(".", true), ("a.io/m:p", true), ("./other", false), ("./set", false)]
    {
        assert_eq!(Inputs::load(&resolver, [arguments]).is_ok(), loads, "{arguments}");
    }
    let error = io::ErrorKind::PermissionDenied;
    let hidden = Failing { files: module_with(&files), path: "/cue.mod", error };
    assert_eq!(faults(hidden, "."), "input/unreadable /cue.mod");
}
