//! A file that is broken or cannot be read is never left out of its package in silence.

use std::io;
use std::path::Path;

use tercet_eval::Value;
use tercet_eval::resolve::{Options, Resolver};

use super::{Failing, export, faults, module_with, values};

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
fn check_names_the_unreadable_file_that_may_declare_a_missing_name() {
    let files = module_with(&[("/a.cue", "package p\na: port"), ("/b.cue", "package p\nport: 1")]);
    let files = Failing { files, path: "/b.cue", error: io::ErrorKind::PermissionDenied };
    let report = Resolver::new(files, Options::default()).check("/a.cue");
    assert_eq!(
        report.diagnostics[0].notes,
        ["`b.cue` cannot be read or parsed, and may declare it"]
    );
}
