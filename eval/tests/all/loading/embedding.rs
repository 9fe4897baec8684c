//! `@embed`, and the files that it may read.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use tercet_eval::resolve::{FileSystem, FileType, MemoryFileSystem, Options, Resolver};

use super::{Failing, MODULE, checked_and_loaded, export, faults, module_with, values};

#[test]
fn files_of_the_module_are_embedded() {
    let embed = |arguments: &str| {
        let text = format!("@extern(embed)\npackage p\nx: _ @embed({arguments})");
        let files = [
            ("/a.cue", &*text),
            ("/d/one.yaml", "k: 1"),
            ("/d/two.yaml", "- 2"),
            ("/raw", "hi"),
            ("/bad.json", "{"),
            ("/other/cue.mod/module.cue", MODULE.1),
            ("/other/x.json", "1"),
        ];
        export(&files, ".", "")
    };
    for (arguments, expected) in [
        ("glob=d/*.yaml", r#"{"x":{"d/one.yaml":{"k":1},"d/two.yaml":[2]}}"#),
        ("file=raw,type=text", r#"{"x":"hi"}"#),
        ("file=raw,type=binary", r#"{"x":"aGk="}"#),
        ("glob=*.toml,allowEmptyGlob", r#"{"x":{}}"#),
        ("file=raw", "cue/embed x"),
        ("file=other/x.json", "cue/embed x"),
        ("file=bad.json", "data/syntax x"),
        ("file=../raw.json", "import/invalid x"),
    ] {
        assert_eq!(embed(arguments), expected, "{arguments}");
    }
}

#[test]
fn globs_of_embedded_files_are_cue_s() {
    let names = ["a", "é", "!", "{a,b}", ".h", "d/x", ".d/x", "node_modules/x"];
    let paths = names.map(|name| format!("/{name}.json"));
    for (glob, expected) in [
        ("?", "! a é"),
        ("[!a]", "! a"),
        ("[^a]", "! é"),
        ("{a,b}", "{a,b}"),
        (".*", ".h"),
        ("[.]h", ""),
        ("[z-a]", ""),
        ("*/x", "d/x node_modules/x"),
        (".*/?", ".d/x"),
    ] {
        let text =
            format!("@extern(embed)\npackage p\nx: _ @embed(glob=\"{glob}.json\",allowEmptyGlob)");
        let files: Vec<_> =
            paths.iter().map(|it| (&**it, "1")).chain([("/a.cue", &*text)]).collect();
        let fields = values(&files, ".", "").unwrap()[0].lookup("x").unwrap().fields().unwrap();
        let found: Vec<_> = fields.iter().map(|it| it.name.trim_end_matches(".json")).collect();
        assert_eq!(found.join(" "), expected, "{glob}");
    }
}

#[test]
fn embed_can_stand_in_a_struct_and_on_a_pattern() {
    for (text, expected) in [
        ("@embed(file=o.json)\nb: 2", r#"{"a":1,"b":2}"#),
        ("x: [for _ in [0] {@embed(file=o.json)}]", r#"{"x":[{"a":1}]}"#),
        ("[string]: _ @embed(file=o.json)\nx: {}", r#"{"x":{"a":1}}"#),
    ] {
        let text = format!("@extern(embed)\npackage p\n{text}");
        assert_eq!(export(&[("/a.cue", &text), ("/o.json", r#"{"a":1}"#)], ".", ""), expected);
    }
}

#[test]
fn check_finds_a_malformed_embed_or_extern() {
    let found = |text: &str| {
        checked_and_loaded(&[
            ("/a.cue", text),
            ("/o.json", "1"),
            ("/raw", ""),
            ("/m/cue.mod/x", ""),
            ("/m/o.json", "1"),
        ])
    };
    for (arguments, expected) in [
        ("file=o.json,glob=\"\",type=\"\"", ""),
        ("file=o.json,glob=o.json", "import/invalid"),
        ("glob=\"**/o.json\"", "import/invalid"),
        ("glob=\"[o-].json\"", "import/invalid"),
        ("glob=\"o.j*\"", "cue/embed"),
        ("file=raw", "cue/embed"),
        ("file=raw,type=cue", "cue/embed"),
        ("file=o.json,allowEmptyGlob", "cue/embed"),
        ("glob=\"*/o.json\"", "cue/embed"),
    ] {
        let text = format!("@extern(embed)\npackage p\nx: _ @embed({arguments})");
        assert_eq!(found(&text), expected, "{arguments}");
    }
    for text in [
        "package p\n@extern(embed)\nx: *2 | _ @embed(file=o.json)",
        "@extern(embed)\n@extern(embed)\npackage p",
        "@extern(other)\npackage p",
    ] {
        assert_eq!(found(text), "cue/embed", "{text}");
    }
}

#[test]
fn a_glob_does_not_pass_over_what_cannot_be_read() {
    let text = "@extern(embed)\npackage p\nx: _ @embed(glob=\"*/*.json\")";
    let files = [("/a.cue", text), ("/d/a.json", "1"), ("/e/a.json", "1")];
    for (path, error, expected) in [
        ("/e", io::ErrorKind::PermissionDenied, "input/unreadable /a.cue"),
        ("/e/a.json", io::ErrorKind::NotFound, "import/not-found /a.cue"),
        ("/e/a.json", io::ErrorKind::PermissionDenied, "cue/embed /a.cue"),
    ] {
        assert_eq!(faults(Failing { files: module_with(&files), path, error }, "."), expected);
    }
}

/// Files in which `/r/m/link.json` is a link to `target`.
struct Linked {
    files: MemoryFileSystem,
    target: &'static str,
}

impl FileSystem for Linked {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.files.read(&self.real_path(path)?, limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        self.files.list(directory)
    }

    fn real_path(&self, path: &Path) -> io::Result<std::path::PathBuf> {
        Ok(if path == Path::new("/r/m/link.json") { self.target.into() } else { path.into() })
    }
}

#[test]
fn an_embedded_link_must_stay_within_the_repository() {
    for (marker, target, is_allowed) in [
        ("/r/.git/HEAD", "/r/shared/x.json", true),
        ("/r/.git/HEAD", "/r/other/cue.mod/x.json", true),
        ("/r/.git/HEAD", "/r/.git/x.json", false),
        ("/r/.git/HEAD", "/r2/x.json", false),
        ("/r/README", "/r/m/data/x.json", true),
        ("/r/README", "/r/shared/x.json", false),
    ] {
        let files = MemoryFileSystem::from_iter([
            ("/r/m/cue.mod/module.cue", MODULE.1),
            ("/r/m/a.cue", "@extern(embed)\npackage p\nx: _ @embed(file=link.json)"),
            ("/r/m/link.json", ""),
            (marker, ""),
            (target, "1"),
        ]);
        let expected = if is_allowed { "" } else { "cue/embed /r/m/a.cue" };
        assert_eq!(faults(Linked { files, target }, "/r/m"), expected, "{target}");
    }
}

#[test]
fn outside_a_module_check_only_warns_of_attributes() {
    let text = "@if(a-b)\n@extern(embed)\npackage p\na?: _ @tag(a)\nb: _ @embed(file=o.json)";
    let files = MemoryFileSystem::from_iter([("/a.cue", text), ("/o.json", "1")]);
    let report = Resolver::new(files.clone(), Options::default()).check("/a.cue");
    assert_eq!((report.diagnostics.len(), report.has_errors()), (3, false));
    assert_eq!(faults(files, "."), "cue/invalid-use /a.cue; cue/tag /a.cue; cue/embed /a.cue");
}
