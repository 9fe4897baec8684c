//! A command's inputs and tags.

use std::cell::Cell;

use rayon::prelude::*;
use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
use tercet_eval::{DataFile, Format, Value};

use super::{MODULE, checked_and_loaded, export, values};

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
fn a_pool_of_one_thread_loads_many_files() {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    let files = [("/a.cue", "package p\na: b"), ("/b.cue", "package p\nb: 1")];
    assert_eq!(pool.install(|| export(&files, ".", "")), r#"{"a":1,"b":1}"#);
}

#[test]
fn loads_in_a_pool_of_the_caller_s_do_not_nest() {
    thread_local!(static IS_LOADING: Cell<bool> = const { Cell::new(false) });
    let load = |number: u32| {
        assert!(!IS_LOADING.replace(true), "a load has begun on the stack of another");
        let json = export(&[("/a.cue", &format!("a: {number}"))], "a.cue", "");
        IS_LOADING.set(false);
        assert_eq!(json, format!(r#"{{"a":{number}}}"#));
    };
    let pool = rayon::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    pool.install(|| (0..40).into_par_iter().with_max_len(1).for_each(load));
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

#[test]
fn dots_enter_no_directory_with_a_cue_mod() {
    let files =
        [("/a.cue", "package p\na: 1"), ("/s/cue.mod/pkg/x", ""), ("/s/s.cue", "package s")];
    assert_eq!(export(&files, "./...", ""), r#"{"a":1}"#);
}
