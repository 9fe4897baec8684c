//! `replaceWith`, and `local-module.cue`.

use tercet_registry::{ErrorKind, Files};

use crate::support::{Machine, assert_has, module_cue, one_release};

const LOCAL: &str = "app/cue.mod/local-module.cue";

fn machine(local: &str) -> Machine {
    let fork = [("a.cue", "package a\nimport \"fork.test/a/sub\""), ("sub/sub.cue", "package sub")];
    let published = one_release()
        .with("fork.test/a@v0.1.0", "", &fork)
        .with("fork.test/a@v0.2.0", "", &fork)
        .with("b.test/b@v0.1.0", "", &[("b.cue", "package b")])
        .with("b.test/b@v0.2.0", "", &[("b.cue", "package b")]);
    let machine = Machine::new(&published.serve().host);
    machine.import("a.test/a@v1");
    machine.write("own/cue.mod/module.cue", module_cue("a.test/a@v1", "b.test/b@v0.2.0"));
    machine.write("own/a.cue", "package a\nimport \"b.test/b\"");
    machine.write(LOCAL, local);
    machine
}

/// With one space between its words.
fn local(machine: &Machine) -> String {
    Vec::from_iter(machine.read(LOCAL).split_whitespace()).join(" ")
}

#[test]
fn a_directory_s_dependencies_are_listed_only_locally() {
    let machine = machine(r#"deps: "a.test/a@v1": replaceWith: "../own""#);
    assert_has(
        &machine.check().unwrap_err().to_string(),
        "local-module.cue needs `b.test/b@v0` at v0.2.0",
    );
    machine.tidy().unwrap();
    assert_eq!(machine.deps(), "a.test/a@v1.0.0");
    assert_eq!(
        local(&machine),
        r#"deps: { "a.test/a@v1": { replaceWith: "../own" } "b.test/b@v0": { v: "v0.2.0" } }"#
    );
    assert_eq!(machine.check(), Ok(()));
}

#[test]
fn a_replacing_module_becomes_a_dependency_and_is_what_is_downloaded() {
    for (target, version) in [("v0.1.0", "v0.1.0"), ("v0", "v0.2.0")] {
        let machine =
            machine(&format!(r#"deps: "a.test/a@v1": replaceWith: "fork.test/a@{target}""#));
        machine.tidy().unwrap();
        let expected = r#"deps: { "a.test/a@v1": { replaceWith: "fork.test/a@v0" } "fork.test/a@v0": { v: "V" } }"#;
        assert_eq!(local(&machine), expected.replace('V', version));

        let fresh = self::machine(&machine.read(LOCAL));
        assert_eq!(fresh.download(), Ok(1));
        assert!(fresh.cached().iter().all(|it| it.contains("fork.test") && it.contains(version)));
    }
}

#[test]
fn the_published_file_gets_the_higher_version() {
    let machine =
        machine(r#"deps: "a.test/a@v1": replaceWith: "../own", deps: "b.test/b@v0": v: "v0.2.0""#);
    machine.require("a.test/a@v1.0.0 b.test/b@v0.1.0");
    machine.import("a.test/a@v1 b.test/b@v0");
    assert_has(&machine.check().unwrap_err().to_string(), "lags behind");
    machine.tidy().unwrap();
    assert_eq!(machine.deps(), "a.test/a@v1.0.0 b.test/b@v0.2.0");
    assert_has(&local(&machine), r#""b.test/b@v0": {}"#);
}

#[test]
fn a_replacement_moves_to_the_local_file_which_goes_when_it_is_unused() {
    let machine = machine("");
    assert_eq!(machine.check().unwrap_err().kind(), ErrorKind::NotTidy);
    std::fs::remove_file(machine.path(LOCAL)).unwrap();
    let text =
        machine.read("app/cue.mod/module.cue") + r#"deps: "a.test/a@v1": replaceWith: "../own""#;
    machine.write("app/cue.mod/module.cue", text);
    machine.tidy().unwrap();
    assert!(
        local(&machine).contains("../own")
            && !machine.read("app/cue.mod/module.cue").contains("../own")
    );
    machine.import("");
    machine.tidy().unwrap();
    assert!(!machine.path(LOCAL).exists());
}

#[test]
fn a_module_that_no_registry_has_is_tidied_locally() {
    let machine = machine(r#"deps: "new.test/a@v0": replaceWith: "../own""#);
    machine.import("new.test/a@v0");
    let before = machine.read("app/cue.mod/module.cue");
    assert_has(&machine.tidy().unwrap_err().to_string(), "use `--local-only`");
    machine.tidy_files(Files::LocalOnly).unwrap();
    assert_eq!(machine.read("app/cue.mod/module.cue"), before);
    assert_has(&local(&machine), r#""b.test/b@v0": { v: "v0.2.0" }"#);
}
