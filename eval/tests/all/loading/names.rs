//! References that loading binds, and the errors that it shares with `check`.

use tercet_eval::Value;

use super::{checked_and_loaded, export, values};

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
