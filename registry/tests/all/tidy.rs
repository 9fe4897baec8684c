//! Which modules and versions `tidy` selects.

use tercet_registry::{ErrorKind, Event};

use crate::support::{Machine, Published, assert_has};

fn machine() -> Machine {
    let plain =
        [("a.cue", "package a"), ("sub/sub.cue", "package sub"), ("x-y/z.cue", "package z")];
    let mut published = Published::default();
    for version in
        ["v0.9.0", "v0.10.0", "v0.11.0-rc.1", "v1.0.0", "v1.1.0", "v2.0.0-rc.1", "v2.0.0-rc.2"]
    {
        published = published.with(&format!("m.test/a@{version}"), "", &plain);
    }
    let importing = |name: &str, path: &str| format!("package {name}\nimport \"{path}\"");
    let absent = importing("c", "absent.test/x");
    let c_files = [
        ("c.cue", "package c"),
        ("c_test.cue", &absent),
        ("c_tool.cue", &absent),
        ("_hidden.cue", &absent),
        ("tagged.cue", &format!("@if(x)\n{absent}")),
        ("unused/c.cue", &absent),
        ("outer.cue", &format!("@if(!x)\n{}", importing("inner", "m.test/a@v1"))),
        ("inner/inner.cue", "package inner"),
    ];
    let published = published
        .with("m.test/b@v0.1.0", "m.test/a@v0.10.0", &[("b.cue", &importing("b", "m.test/a"))])
        .with("m.test/c@v0.1.0", "m.test/a@v1.0.0", &c_files)
        .with("m.test/c/unused@v0.1.0", "", &[("c.cue", "package c")]);
    Machine::new(&published.serve().host)
}

#[test]
fn versions_are_selected_as_by_cue() {
    for (imports, before, after) in [
        ("strings nothing/standard", "a@v1.0.0", ""),
        ("a", "", "a@v1.1.0*"),
        ("a/sub@v0", "", "a@v0.10.0"),
        ("a@v2", "", "a@v2.0.0-rc.2"),
        ("a/x-y@v1 a/x-y@v0:z", "", "a@v0.10.0 a@v1.1.0"),
        ("a", "a@v0.9.0", "a@v0.9.0"),
        ("a", "a@v0.9.0* a@v1.0.0", "a@v0.9.0*"),
        // A dependency's import means that dependency's major version.
        ("a b", "", "a@v0.10.0 a@v1.1.0* b@v0.1.0*"),
        ("b", "a@v0.9.0", "a@v0.10.0 b@v0.1.0*"),
        ("b", "a@v0.11.0-rc.1", "a@v0.11.0-rc.1 b@v0.1.0*"),
        ("b", "b@v0.1.0", "a@v0.10.0 b@v0.1.0"),
        // Versions are raised only when a module is added.
        ("b", "a@v0.9.0 b@v0.1.0", "a@v0.9.0 b@v0.1.0"),
        ("c", "", "c@v0.1.0*"),
        ("c/inner", "", "a@v1.0.0 c@v0.1.0*"),
    ] {
        let full = |names: &str| {
            let names = names.split_whitespace();
            let with_host = |it: &str| {
                if it.starts_with(['s', 'n']) { it.to_owned() } else { format!("m.test/{it}") }
            };
            Vec::from_iter(names.map(with_host)).join(" ")
        };
        let machine = machine();
        machine.require(&full(before));
        machine.import(&full(imports));
        let verdict = machine.check().map_err(|it| it.kind());
        assert_eq!(
            verdict,
            if before == after { Ok(()) } else { Err(ErrorKind::NotTidy) },
            "{imports}"
        );
        assert_eq!(machine.deps(), full(before));
        machine.tidy().unwrap();
        assert_eq!(machine.deps(), full(after), "{imports}, from {before}");
        assert_eq!((machine.check(), machine.tidy()), (Ok(()), Ok(Vec::new())), "{imports}");
    }
}

#[test]
fn the_main_module_s_files_count_whatever_their_tags() {
    for (path, header, counts) in [
        ("x_test.cue", "package p", true),
        ("deep/x_tool.cue", "@if(never)\npackage p", true),
        ("no_package.cue", "", true),
        ("x.cue", "@ignore()\npackage p", false),
        ("_x.cue", "package p", false),
        (".git/x.cue", "package p", false),
        ("nested/x.cue", "package p", false),
        ("cue.mod/pkg/unused.test/p/x.cue", "package p", false),
        ("cue.mod/gen/used.test/p/x.cue", "package p", true),
    ] {
        let machine = machine();
        machine.require("");
        machine.import("used.test/p");
        machine.write("app/cue.mod/usr/used.test/p/p.cue", "package p");
        machine.write("app/nested/cue.mod/module.cue", "");
        machine.write(&format!("app/{path}"), format!("{header}\nimport \"m.test/a\"\nbroken: {{"));
        machine.tidy().unwrap();
        assert_eq!(machine.deps(), if counts { "m.test/a@v1.1.0*" } else { "" }, "{path}");
    }
}

#[test]
fn an_import_that_cannot_be_resolved_is_an_error_and_changes_nothing() {
    for (import, deps, cause) in [
        (
            "m.test/absent",
            "",
            "cannot find a module that provides the package; it was not found in 127.0.0.1:",
        ),
        ("m.test/a/absent", "", "cannot find a module"),
        ("m.test/a@v3", "", "cannot find a module"),
        ("m.test/a", "m.test/a@v0.9.0 m.test/a@v1.0.0", "none has `default: true`"),
        ("m.test/a:other", "", "no file of the package `other`"),
        ("m.test/c/unused:c", "", "it is in m.test/c/unused@v0.1.0 and in m.test/c@v0.1.0"),
        ("m.test/a/../../x", "", "is not an import's path"),
        ("m.test/a@v1.0.0", "", "only a major version"),
        ("m.test/a", "m.test/a@v1.7.0", "cannot fetch m.test/a@v1.7.0 from 127.0.0.1:"),
    ] {
        let machine = machine();
        machine.require(deps);
        machine.import(import);
        let before = machine.read("app/cue.mod/module.cue");
        let message = machine.tidy().unwrap_err().to_string();
        assert_has(&message, &format!("app.cue:2:8: cannot import `{import}`: "));
        assert_has(&message, cause);
        assert_eq!(machine.read("app/cue.mod/module.cue"), before);
    }
}

#[test]
fn a_module_with_no_dependency_needs_no_registry() {
    let machine = Machine::new("not a registry");
    machine.import("main.test/app/own");
    machine.write("app/own/own.cue", "package own\nimport \"main.test/app\"");
    machine.write("app/broken.cue", "/* a */\npackage app");
    assert_eq!(machine.tidy().unwrap(), ["updated cue.mod/module.cue"]);
    assert!(
        matches!(&machine.events()[..], [Event::Warning(it)] if it.starts_with("broken.cue:1:"))
    );
}
