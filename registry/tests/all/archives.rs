//! Archives that break each of `cue`'s rules.

use crate::support::{Entry, Machine, Published, RELEASE, module_cue, zip};

fn module_file() -> Entry {
    Entry::file("cue.mod/module.cue", &module_cue("a.test/a@v1", ""))
}

fn served(archive: Vec<u8>) -> Machine {
    let published =
        Published::default().with_blobs(RELEASE, archive, &module_cue("a.test/a@v1", ""));
    Machine::new(&published.serve().host)
}

fn with_entries(entries: impl IntoIterator<Item = Entry>) -> Machine {
    served(zip(&Vec::from_iter([module_file()].into_iter().chain(entries))))
}

#[test]
fn a_name_that_breaks_a_rule_is_refused() {
    for (names, cause) in [
        ("../out.cue", "not a plain path"),
        ("a/../../out.cue", "not a plain path"),
        ("/out.cue", "not a plain path"),
        ("./a.cue", "not a plain path"),
        ("a//b.cue", "not a plain path"),
        ("../", "not a plain path"),
        ("", "not a plain path"),
        ("..\\out.cue", r"the character '\\'"),
        ("c:out.cue", "the character ':'"),
        ("a*.cue", "the character '*'"),
        ("a\0.cue", r"the character '\0'"),
        ("e\u{301}.cue", "the character"),
        ("a./b.cue", "ends with a dot"),
        ("a/NuL.cue", "Windows reserves"),
        ("a.cue|A.cue", "differs only in case"),
        ("d/a.cue|D/b.cue", "differs only in case"),
        ("k.cue|\u{212a}.cue", "differs only in case"),
        ("σ.cue|ς.cue", "differs only in case"),
        ("a.cue|a.cue", "two entries of one name"),
        ("a|a/b.cue", "both a file and a directory"),
        ("a/|a", "both a file and a directory"),
        ("sub/cue.mod/module.cue", "below the module's root"),
        ("sub/CUE.mod", "below the module's root"),
        ("cue.mod/", "`cue.mod` itself"),
        ("Cue.mod/a.cue", "small letters"),
        ("cue.mod/Module.cue", "small letters"),
        ("cue.mod/local-module.cue", "never part of a published module"),
    ] {
        with_entries(names.split('|').map(|name| Entry::file(name, ""))).assert_refuses(cause);
    }
    with_entries([Entry::file(b"\xff.cue", "")]).assert_refuses("the character");
}

#[test]
fn unusual_names_that_cue_allows_are_unpacked() {
    let names = ["-a b/!#$%&()+,=@[]^_{}~1.cue", ".hidden", "console.cue", "ss", "ß", "日本.cue"];
    let machine = with_entries(names.iter().chain(&["empty/"]).map(|name| Entry::file(name, "")));
    machine.download().unwrap();
    let root = machine.path("cache/mod/extract").join(RELEASE);
    assert!(names.iter().all(|name| root.join(name).is_file()));
    assert!(!root.join("empty").exists());
}

#[test]
fn links_and_devices_are_refused() {
    for unix_mode in [0o120_777, 0o010_644, 0o020_644] {
        let special = Entry { unix_mode, ..Entry::file("link", "..") };
        with_entries([special]).assert_refuses("`link` is a symbolic link or another special file");
    }
}

#[test]
fn sizes_are_limited_before_anything_is_written() {
    let sized = |name: &str, stated_size| Entry { stated_size, ..Entry::file(name, "x") };
    with_entries([sized("LICENSE", (16 << 20) + 1)]).assert_refuses("`LICENSE` is too large");
    with_entries([sized("a", (500 << 20) + 1)]).assert_refuses("`a` is too large");
    with_entries([sized("a", 250 << 20), sized("b", 250 << 20)])
        .assert_refuses("files are too large");
    served(zip(&[sized("cue.mod/module.cue", (16 << 20) + 1)]))
        .assert_refuses("module.cue` is too large");
}

#[test]
fn an_entry_that_is_not_as_stated_undoes_the_unpacking() {
    let entry = Entry::file("a.cue", &"x".repeat(100_000));
    for wrong in [
        Entry { stated_size: 10, ..entry.clone() },
        Entry { stated_size: 100_001, ..entry.clone() },
        Entry { checksum: 1, ..entry.clone() },
    ] {
        with_entries([wrong]).assert_refuses("cannot unpack the archive's entry `a.cue`");
    }
    with_entries([Entry::file("d/".repeat(30_000) + "a", "")]).assert_refuses("cannot unpack");
}

#[test]
fn what_is_no_module_is_refused() {
    served(b"not a zip".to_vec()).assert_refuses("not a zip file");
    served(zip(&[Entry::file("a.cue", "")])).assert_refuses("has no cue.mod/module.cue");
}
