//! How `module.cue` is read and written.

use std::sync::atomic::AtomicBool;

use tercet_project::writer::Writer;
use tercet_registry::Files;

use crate::support::{Machine, assert_has};

const FILE: &str = "app/cue.mod/module.cue";

/// All that a module's file can hold, in no order.
pub(crate) const UNTIDY: &str = r#"// A comment.
description: "dropped"
custom: "z.test": {b: [1, {x: []}], "a-b": {}, _hidden: 1, optional?: 1, "_c": null, if: true @note()}
custom: legacy: {hex: 0x10, size: 1Ki, floats: [1.50, 100.0, -0.0, 7.0, 1e-6, -12e-8, 1e400, 0.12345678901234567890123], minus: -3}
custom: "z.test": {text: "a\n\tb", "é": "\u00a0\"", bytes: 'a\x00'}
source: kind: "git"
{module: "main.test/app"}
language: version: "v0.9.0"
deps: {}
"#;

#[test]
fn the_file_is_written_as_by_cue() {
    let machine = Machine::new("none");
    machine.write(FILE, UNTIDY);
    assert_eq!(machine.check(), Ok(()));
    machine.tidy().unwrap();
    let expected = r#"module: "main.test/app"
language: {
	version: "v0.9.0"
}
source: {
	kind: "git"
}
custom: {
	legacy: {
		floats: [1.5, 1e+2, 0.0, 7.0, 0.000001, -1.2e-7, 1e+400, 0.12345678901234568]
		hex:   16
		minus: -3
		size:  1024
	}
	"z.test": {
		"_c": null
		"a-b": {}
		b: [1, {
			x: []
		}]
		bytes: 'a\x00'
		if:    true
		text: """
			a
			\tb
			"""
		é: "\u00a0\""
	}
}
"#;
    assert_eq!(machine.read(FILE), expected);
}

#[test]
fn a_fault_is_reported_at_its_line() {
    let deep = format!("custom: a: b: {}{}", "[".repeat(200), "]".repeat(200));
    for (line, cause) in [
        ("dep: 1", "the field `dep` is not allowed"),
        ("custom: a: b: 1 + 2", "plain data"),
        ("custom: a: #B: 1", "plain data"),
        ("custom: a: 1", "expected a struct"),
        ("module: \"other.test\"", "conflicts"),
        ("source: kind: \"svn\"", "expected `kind:"),
        ("deps: \"a.test@v1\": v: \"v2.0.0\"", "is of v2"),
        ("deps: \"a.test@v1\": v: \"v1.0\"", "expected a version"),
        ("deps: \"a.test@v1\": {}", "has no `v`"),
        ("deps: \"../a.test@v1\": v: \"v1.0.0\"", "not a module's path"),
        ("deps: \"main.test@v0\": v: \"v0.1.0\"", "cannot require itself"),
        ("deps: \"main.test@v1\": {v: \"v1.1.0\", default: true}", "two major versions"),
        ("deps: \"a.test@v1\": replaceWith: \"./a\"", "needs the language version v0.17.0"),
        (&deep, "nested too deeply"),
    ] {
        let machine = Machine::new("none");
        machine.write(
            FILE,
            format!("module: \"main.test\"\nlanguage: version: \"v0.16.0\"\n{line}\n"),
        );
        let message = machine.tidy().unwrap_err().to_string();
        assert_has(&message, "cue.mod/module.cue:3:");
        assert_has(&message, cause);
    }
    for (language, cause) in
        [("", "no `language.version`"), ("language: version: \"v0.99.0\"", "too new")]
    {
        let machine = Machine::new("none");
        machine.write(FILE, format!("module: \"main.test\"\n{language}"));
        assert_has(&machine.tidy().unwrap_err().to_string(), cause);
    }
}

#[test]
fn an_edit_meanwhile_is_not_overwritten() {
    let machine = Machine::new("none");
    let module = machine.module().unwrap();
    let tidied = tercet_registry::tidy(&module, &machine.store(), Files::Both).unwrap();
    machine.write(FILE, "edited");
    let error = tidied.write(&Writer::new(&AtomicBool::new(false))).unwrap_err();
    assert_has(&error.to_string(), "has changed since it was read");
    assert_eq!(machine.read(FILE), "edited");
}
