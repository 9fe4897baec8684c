//! Inputs, tags and embedded files, through the public API.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use tercet_eval::resolve::{FileSystem, FileType, MemoryFileSystem, Options, Resolver};
use tercet_eval::{DataFile, Error, Format, Inputs, Value};

const MODULE: (&str, &str) =
    ("/cue.mod/module.cue", "module: \"a.io/m\"\nlanguage: version: \"v0.17.0\"");

fn values(files: &[(&str, &str)], arguments: &str, tags: &str) -> Result<Vec<Value>, Error> {
    let mut options = Options::default();
    options.cue_tags = tags.split_whitespace().map(str::to_owned).collect();
    let files = MemoryFileSystem::from_iter([MODULE].iter().chain(files).copied());
    let resolver = Resolver::new(files, options);
    Inputs::load(&resolver, arguments.split_whitespace())?.values(&resolver, None)
}

/// Each value as JSON with no white space, or each failure's code and path.
fn export(files: &[(&str, &str)], arguments: &str, tags: &str) -> String {
    let texts =
        values(files, arguments, tags).and_then(|all| all.iter().map(Value::to_json).collect());
    let lines: Vec<String> = texts.map_or_else(
        |error| {
            error
                .failures()
                .iter()
                .map(|it| format!("{} {}", it.report.diagnostics[0].code, it.path))
                .collect()
        },
        |texts: Vec<String>| texts.iter().map(|text| text.split_whitespace().collect()).collect(),
    );
    lines.join("; ").trim_end().to_owned()
}

#[test]
fn packages_are_named_by_directory_pattern_and_import_path() {
    let files = [
        ("/a/a.cue", "package a\na: 1"),
        ("/a/b/b.cue", "package a\nb: a"),
        ("/a/_skipped/c.cue", "package c"),
        ("/a/other/cue.mod/module.cue", MODULE.1),
        ("/a/other/c.cue", "package c"),
        ("/two/x.cue", "package x\nx: 1"),
        ("/two/y.cue", "package y\ny: 1"),
        ("/z.cue/z.cue", "package z\nz: 1"),
    ];
    for (arguments, expected) in [
        ("./a/...", r#"{"a":1}; {"a":1,"b":1}"#),
        ("./...:y", r#"{"y":1}"#),
        ("./two:x a.io/m/a", r#"{"x":1}; {"a":1}"#),
        ("./z.cue/ ./z.cue/.", r#"{"z":1}; {"z":1}"#),
        ("./two", "cue/invalid-input"),
        ("two/x.cue two/y.cue", "cue/invalid-input"),
        ("./a ./a/b two/x.cue", "cue/invalid-input"),
        ("a.io/m/gone", "import/not-found"),
        ("notes.md", "cue/invalid-input"),
    ] {
        assert_eq!(export(&files, arguments, ""), expected, "{arguments}");
    }
}

#[test]
fn a_field_of_another_file_hides_a_predeclared_name() {
    let files = [("/a.cue", "package p\na: len"), ("/b.cue", "package p\nlen: 3")];
    assert_eq!(export(&files, ".", ""), r#"{"a":3,"len":3}"#);
}

#[test]
fn a_fault_in_loading_has_the_path_of_its_field() {
    let files = [("/a.cue", "a: \"b c\": [1, {d: gone}]"), ("/b.cue", "gone: 1")];
    assert_eq!(export(&files, "a.cue b.cue", ""), "cue/reference-not-found a.\"b c\".1.d");
}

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
    assert!(values(&files, ".", "").unwrap_err().to_string().contains("run `cue mod tidy`"));
}

#[test]
fn a_pool_of_one_thread_loads_many_files() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let files = [("/a.cue", "package p\na: b"), ("/b.cue", "package p\nb: 1")];
    assert_eq!(pool.install(|| export(&files, ".", "")), r#"{"a":1,"b":1}"#);
}

#[test]
fn the_highest_tree_is_lowered() {
    let text = format!("a: {{}}, _b: a{}", ".c".repeat(2_300));
    assert!(values(&[("/a.cue", &text)], "a.cue", "").is_ok());
}

#[test]
fn tags_have_types_and_shorthands() {
    let files = [
        ("/a.cue", "package p\nn: *0 | _ @tag(n,type=int)\ns: *\"\" | string @tag(s,short=x|y)"),
        ("/b.cue", "@if(more)\npackage p\nb: bool @tag(b,type=bool)"),
    ];
    for (tags, expected) in [
        ("", r#"{"n":0,"s":""}"#),
        ("n=-0x10 y", r#"{"n":-16,"s":"y"}"#),
        ("n=1Ki s=a=b more b=T", r#"{"b":true,"n":1024,"s":"a=b"}"#),
        ("n=1.5", "cue/tag n"),
        ("n=1.3Ki", "cue/tag n"),
        ("n=1+1", "cue/tag n"),
        ("b=true", "cue/tag"),
        ("z", "cue/tag"),
    ] {
        assert_eq!(export(&files, ".", tags), expected, "{tags}");
    }
}

#[test]
fn a_tag_is_for_one_plain_field() {
    for text in [
        "a: [{b: _ @tag(b)}]",
        "a?: _ @tag(a)",
        "[_]: b: _ @tag(a)",
        "if true {a: _ @tag(a)}",
        "a: _ @tag(1)",
        "a: _ @tag(#1)",
        "a: _ @tag(a,type=list)",
        "[_]: _ @tag(a)",
        "[{a: \"x\" @tag(a)}.a]: 1",
    ] {
        assert_eq!(checked_and_loaded(&[("/a.cue", &format!("package p\n{text}"))]), "cue/tag");
    }
}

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
fn an_expression_sees_data_and_the_standard_library() {
    let files = [("/a.cue", "a: int"), ("/d.json", r#"{"a": 1, "list": {"Sum": "mine"}}"#)];
    let value = values(&files, "a.cue d.json", "").unwrap().remove(0);
    let text = value.lookup(r#"strings.ToUpper("\(a) \(list.Sum)")"#).unwrap().encode(Format::Text);
    assert_eq!(text.unwrap(), "1 MINE\n");
    assert!(value.lookup("gone").unwrap_err().to_string().ends_with("reference `gone` not found"));
}

#[test]
fn a_struct_of_rust_s_keeps_its_order() {
    #[derive(serde::Serialize)]
    struct Pair {
        z: u128,
        a: f64,
    }
    let value = Value::from_data(&Pair { z: u128::MAX, a: 1.0 }).unwrap();
    assert_eq!(value.encode(Format::Yaml).unwrap(), format!("z: {}\na: 1.0\n", u128::MAX));
}

#[test]
fn data_a_thousand_levels_deep_is_exported() {
    let text = "{\"a\":".repeat(1_400) + "1" + &"}".repeat(1_400);
    for name in ["/d.json", "/d.yaml"] {
        assert_eq!(export(&[(name, &text)], name, ""), text);
        let value = values(&[(name, &text)], name, "").unwrap().remove(0);
        assert_eq!(value.encode(Format::Yaml).unwrap().lines().count(), 1_400);
    }
}

#[test]
fn vetting_gives_every_failure_and_warns_even_of_a_file_that_it_cannot_parse() {
    let schema = Value::from_text("n: <0").unwrap();
    let vet = |bytes: Vec<u8>| {
        let resolver =
            Resolver::new(MemoryFileSystem::from_iter([("/data", bytes)]), Options::default());
        let vetting = DataFile::new("/data", Format::JsonLines).vet(&resolver, &schema);
        (vetting.verdict.unwrap_err().failures().len(), vetting.warning.is_some())
    };
    assert_eq!(vet("{\"n\": 1}\n".repeat(250).into()), (250, false));
    assert_eq!(vet(b"{\"caf\xe9\"".into()), (1, true));
}

/// The code and the file of each failure, or nothing if the arguments load.
fn faults(files: impl FileSystem + 'static, arguments: &str) -> String {
    let resolver = Resolver::new(files, Options::default());
    let Err(error) = Inputs::load(&resolver, arguments.split_whitespace()) else {
        return String::new();
    };
    let line = |it: &tercet_eval::Failure| {
        format!("{} {}", it.report.diagnostics[0].code, it.report.path.display())
    };
    let mut lines: Vec<_> = error.failures().iter().map(line).collect();
    lines.dedup();
    lines.join("; ").trim_end().to_owned()
}

fn module_with(files: &[(&str, &str)]) -> MemoryFileSystem {
    MemoryFileSystem::from_iter([MODULE].iter().chain(files).copied())
}

/// The package `lib` in two directories, and a package that imports it.
const LIBRARY: [(&str, &str); 3] = [
    ("/x/lib/lib.cue", "package lib\nn: 1"),
    ("/x/above.cue", "package lib"),
    ("/app/app.cue", "package app\nimport \"a.io/m/x/lib\"\nn: lib.n"),
];
const WAYS_TO_LIBRARY: [&str; 5] = ["./x/lib", "./x/lib:lib", "./...", "a.io/m/x/lib", "./app"];

#[test]
fn a_broken_file_beside_a_package_fails_it() {
    for text in [
        "/* Licence */\npackage lib",
        "pakage lib\nn: 2",
        "n: 2\npackage lib",
        "package other\nn: {",
        "@if(off)\npackage lib\nn: {",
        "@ignore()\npackage lib\nn: {",
        "@if(a-b)\npackage lib",
        "@if()\npackage other",
        "@if(a)\n@if(b)\npackage lib",
        "\0\0\0\0\0",
    ] {
        for path in ["/x/lib/bad.cue", "/x/lib/bad_test.cue"] {
            let files = [&LIBRARY[..], &[(path, text)]].concat();
            for arguments in WAYS_TO_LIBRARY {
                let found = faults(module_with(&files), arguments);
                assert!(found.ends_with(path), "{text:?} in {path}, for {arguments}: {found}");
            }
            assert_eq!(faults(module_with(&files), "x/lib/lib.cue"), "", "{text:?} in {path}");
        }
    }
}

#[test]
fn a_broken_file_above_a_package_fails_it_unless_it_is_plainly_not_of_it() {
    for (text, fails) in [
        ("/* Licence */\npackage lib", true),
        ("pakage lib\nn: 2", true),
        ("@if(a-b)\npackage lib", true),
        ("package other\nn: {", false),
    ] {
        let files = [&LIBRARY[..], &[("/x/bad.cue", text)]].concat();
        for arguments in ["./x/lib", "a.io/m/x/lib", "./app"] {
            let found = faults(module_with(&files), arguments);
            assert_eq!(found.ends_with("/x/bad.cue"), fails, "{text:?}, for {arguments}: {found}");
        }
    }
}

#[test]
fn a_file_that_cue_does_not_read_may_be_broken() {
    for file in [
        ("/x/lib/_draft.cue", "{"),
        ("/x/lib/.draft.cue", "{"),
        ("/x/lib/upper.CUE", "package lib\nn: 2"),
        ("/x/beside/bad.cue", "{"),
        ("/x/lib/off.cue", "@if(a-b)\n@ignore()\npackage lib\nn: 2"),
        ("/x/lib/loose.cue", "@if(a-b)\nn: gone"),
    ] {
        assert_eq!(
            export(&[&LIBRARY[..], &[file]].concat(), "./app", ""),
            r#"{"n":1}"#,
            "{file:?}"
        );
    }
}

#[test]
fn a_named_file_that_is_left_out_must_be_sound() {
    let files = [("/a.cue", "a: 1"), ("/b.cue", "@if(a-b)\nb: 1"), ("/c_test.cue", "c: {")];
    for (arguments, expected) in [
        ("a.cue b.cue", "cue/invalid-use /b.cue"),
        ("a.cue c_test.cue", "syntax/unclosed /c_test.cue"),
        ("a.cue gone_test.cue", "input/unreadable /gone_test.cue"),
    ] {
        assert_eq!(faults(module_with(&files), arguments), expected);
    }
}

/// Files of which one path cannot be read or listed. A dangling link is listed as `FileType::Other`.
struct Failing {
    files: MemoryFileSystem,
    path: &'static str,
    error: io::ErrorKind,
}

impl FileSystem for Failing {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        if path == Path::new(self.path) {
            Err(self.error.into())
        } else {
            self.files.read(path, limit)
        }
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        if directory == Path::new(self.path) {
            return Err(self.error.into());
        }
        let mut entries = self.files.list(directory)?;
        for (name, file_type) in &mut entries {
            if self.error == io::ErrorKind::NotFound && directory.join(name) == Path::new(self.path)
            {
                *file_type = FileType::Other;
            }
        }
        Ok(entries)
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        self.files.list(path).is_ok().then_some(FileType::Directory)
    }
}

#[test]
fn a_file_or_directory_that_cannot_be_read_fails_its_package() {
    use io::ErrorKind::{FileTooLarge, NotFound, Other, PermissionDenied};
    for (path, error, code) in [
        ("/x/above.cue", PermissionDenied, "input/unreadable"),
        ("/x/above.cue", NotFound, "input/unreadable"),
        ("/x/above.cue", FileTooLarge, "limit/file-size"),
        ("/x/lib/lib.cue", NotFound, "input/unreadable"),
        ("/x/lib/lib.cue", FileTooLarge, "limit/file-size"),
        ("/x/lib", PermissionDenied, "input/unreadable"),
        ("/x", PermissionDenied, "input/unreadable"),
        ("/x", Other, "input/unreadable"),
    ] {
        for arguments in WAYS_TO_LIBRARY {
            let found = faults(Failing { files: module_with(&LIBRARY), path, error }, arguments);
            assert!(found.contains(&format!("{code} {path}")), "{path}, for {arguments}: {found}");
        }
    }
}

#[test]
fn the_files_of_a_package_include_any_that_may_be_of_it() {
    let broken = "/* Licence */\npackage p";
    let files = [("/a/a.cue", "package p"), ("/a/b.cue", broken), ("/b/b.cue", broken)];
    let resolver = Resolver::new(module_with(&files), Options::default());
    for (directory, name) in [("/a", "p"), ("/b", "_")] {
        let error = Value::load(&resolver, &resolver.cue_packages(directory)[name]).unwrap_err();
        assert!(error.to_string().starts_with(&format!("{directory}/b.cue:1:1")), "{error}");
    }
}

#[test]
fn dots_enter_no_directory_with_a_cue_mod() {
    let files =
        [("/a.cue", "package p\na: 1"), ("/s/cue.mod/pkg/x", ""), ("/s/s.cue", "package s")];
    assert_eq!(export(&files, "./...", ""), r#"{"a":1}"#);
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

#[test]
fn lines_that_end_in_a_carriage_return_get_a_warning() {
    let comment = ("/old.cue", "// Rules.\rpackage p\rn: <0\r");
    for arguments in [".", "./...", "a.cue old.cue"] {
        let value =
            values(&[("/a.cue", "package p\nn: 1"), comment], arguments, "").unwrap().remove(0);
        let [report] = &value.warnings()[..] else { panic!("one file has a warning") };
        assert_eq!(
            (&*report.path, report.diagnostics[0].code.name()),
            (Path::new("/old.cue"), "cue/line-end")
        );
    }
    assert_eq!(faults(module_with(&[comment]), "."), "cue/invalid-input ; cue/line-end /old.cue");
    let broken = faults(module_with(&[("/a.cue", "package p\rn: 1\r")]), ".");
    assert!(broken.ends_with("; cue/line-end /a.cue"), "{broken}");
}

#[test]
fn a_field_hides_a_predeclared_name_from_an_expression() {
    let files = [
        ("/d.json", r#"{"len": 7, "self": 1, "__len": 2}"#),
        ("/a.cue", "if true {int: 3}"),
        ("/broken.cue", "\"or\": 4, a: 1 & 2"),
    ];
    for (arguments, expression, expected) in [
        ("d.json", "len + self", "8"),
        ("d.json", "__len([0])", "1"),
        ("a.cue d.json", "int + len", "10"),
        ("broken.cue", "or + len([0])", "5"),
    ] {
        let value = values(&files, arguments, "").unwrap().remove(0);
        assert_eq!(
            value.lookup(expression).unwrap().to_json().unwrap().trim(),
            expected,
            "{expression}"
        );
    }
}

#[test]
fn each_reference_is_lowered_to_the_declaration_that_it_means() {
    for (text, expected) in [
        ("let x = 1\na: {let x = x + 1, b: x}", r#"{"a":{"b":2}}"#),
        ("a: __closeAll", "cue/explicit-error a"),
        ("a: [for x, x in [5] {x}]", r#"{"a":[5]}"#),
        ("a: [for k, x in [5] let x = x + k + 1 {x}]", r#"{"a":[6]}"#),
        ("_a: 1, _a: int, b: {c: {d: _a}}", r#"{"b":{"c":{"d":1}}}"#),
        ("X=[K=string]: {k: K, j: X.k}\na: _", r#"{"a":{"k":"a","j":"a"}}"#),
        ("X=(\"a\"): 1, b: V={c: X, d: V.c}", r#"{"a":1,"b":{"c":1,"d":1}}"#),
        (
            "import s \"strings\"\na: s.ToUpper(\"a\"), b: {s: ToUpper: 1, c: s.ToUpper}.c",
            r#"{"a":"A","b":1}"#,
        ),
        ("@experiment(aliasv2)\nb: 1, a: [for x in [1] {self.b}]", "cue/incomplete a.0"),
    ] {
        assert_eq!(export(&[("/a.cue", text)], "a.cue", ""), expected, "{text}");
    }
}

/// The code of the first error that `check` finds in `/a.cue`, which must also be the first that loading finds.
fn checked_and_loaded(files: &[(&str, &str)]) -> String {
    let report = Resolver::new(module_with(files), Options::default()).check("/a.cue");
    let code = report.diagnostics.iter().find(|it| it.is_error()).map_or("", |it| it.code.name());
    let loaded = faults(module_with(files), ".");
    assert_eq!(loaded.split(' ').next(), Some(code), "{files:?}");
    code.to_owned()
}

#[test]
fn check_finds_what_loading_does() {
    let (misuse, operand) = ("cue/invalid-use", "cue/invalid-operand");
    for (text, expected) in [
        ("a: *1", misuse),
        ("a: (*1) | 2", misuse),
        ("a: *1 & 2", misuse),
        ("a: -*1 | 2", misuse),
        ("a: **1 | *(*2 | 3) | *>4", ""),
        ("a: 1.3Ki", operand),
        ("a: 1.5Ki + 0xAb + 1e3", ""),
        ("a: 1e99999999999999999999", "limit/evaluation"),
        ("a?: int + 1", operand),
        ("a: *(1 + 2 + (uint8)) | 2", operand),
        ("a?: _ == 1", operand),
        ("a?: (>1) * 2", operand),
        ("a?: (int & 1) + -1 + len([]) + bytes", ""),
        ("a: [X=1]", misuse),
        ("a: {}, b?: a.\"\\ud800\"", "syntax/invalid-escape"),
        ("#a~(K,_): 1, b: K", misuse),
        ("#a~(K,V): 1, b: V", ""),
        ("a: 1, try if true {b: a?}", misuse),
        ("let a = 1\ntry {b: a?}", misuse),
        ("try {b: int?}", misuse),
        ("for a in [1] try {b: a?, c: bytes?}", ""),
    ] {
        let experiments = if text.contains('~') { "aliasv2" } else { "try" };
        let text = format!("@experiment({experiments})\npackage p\n{text}");
        let files = [("/a.cue", &*text), ("/b.cue", "package p\nbytes: 1")];
        assert_eq!(checked_and_loaded(&files), expected, "{text}");
    }
}

#[test]
fn a_standard_package_without_its_import_is_told_apart_from_a_slip() {
    for (text, note) in [
        ("a: json.Marshal(1)", "to use the standard package, add `import \"encoding/json\"`"),
        ("a: strings", "did you mean `string`?"),
    ] {
        let error = Value::from_text(text).unwrap_err();
        assert_eq!(error.failures()[0].report.diagnostics[0].notes, [note]);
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

#[test]
fn check_names_the_unreadable_file_that_may_declare_a_missing_name() {
    let files = module_with(&[("/a.cue", "package p\na: port"), ("/b.cue", "package p\nport: 1")]);
    let files = Failing { files, path: "/b.cue", error: io::ErrorKind::PermissionDenied };
    let report = Resolver::new(files, Options::default()).check("/a.cue");
    assert_eq!(
        report.diagnostics[0].notes,
        ["`b.cue` cannot be read or parsed, and may declare it"]
    );
}
