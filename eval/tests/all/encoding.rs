//! The output formats, and the packages `encoding/json`, `encoding/yaml` and `encoding/toml`.

use expect_test::expect;
use tercet_eval::{Format, Value};

fn encoded(text: &str, format: Format) -> String {
    Value::from_text(text).and_then(|it| it.encode(format)).unwrap_or_else(|it| it.to_string())
}

#[test]
fn yaml_is_laid_out_as_cue_does_it() {
    let text = r#"
        numbers: [0x10, 1_000, 1K, -0x10, 1., 4 / 2, int & 0b1]
        strings: ["on", "1e3", "12:30", "a: b", "it's", "😀", "a\nb\n", " a\nb"]
        nested: [[1, []], {a: {}, b: [null]}]
        "two\nlines": {bytes: 'hi', name: "x" @yaml(,tag="!Ref")}
    "#;
    expect![[r#"
        numbers:
          - 0x10
          - 1_000
          - 1000
          - -16
          - 1.
          - 2.0
          - 1
        strings:
          - "on"
          - "1e3"
          - "12:30"
          - 'a: b'
          - it's
          - "\U0001F600"
          - |
            a
            b
          - |2-
             a
            b
        nested:
          - - 1
            - []
          - a: {}
            b:
              - null
        ? |-
          two
          lines
        : bytes: !!binary aGk=
          name: !Ref x
    "#]]
    .assert_eq(&encoded(text, Format::Yaml));
}

#[test]
fn toml_has_plain_values_before_tables() {
    expect![[r#"
        mixed = [1.5, {a = "it's"}]
        z = 1

        [[list]]
        a = 1

        [[list]]

        [table]
        [table.'a b']
    "#]]
    .assert_eq(&encoded(
        r#"z: 1, table: "a b": c: null, list: [{a: 1}, {}], mixed: [1.50, {a: "it's"}]"#,
        Format::Toml,
    ));
}

#[test]
fn what_a_format_cannot_hold_is_refused() {
    assert_eq!(encoded("a: [null]", Format::Toml), "TOML has no null");
    assert_eq!(encoded("[1]", Format::Toml), "only a struct can be written as TOML");
    assert_eq!(encoded("1", Format::Text), "only a string can be written as text");
}

#[test]
fn the_packages_read_write_and_validate() {
    let top = Value::from_text("").unwrap();
    for (expression, expected) in [
        (r#"json.Compact(" [1e3, \"a b\"] ")"#, r#""[1e3,\"a b\"]""#),
        (r#"json.Indent("[{},[1]] ", ">", "-")"#, r#""[\n>-{},\n>-[\n>--1\n>-]\n>] ""#),
        (r#"json.HTMLEscape("<")"#, r#""\\u003c""#),
        (r#"json.Marshal({b: *1 | 2, a: 'a', _h: 1})"#, r#""{\"b\":1,\"a\":\"YQ==\"}""#),
        (r#"json.Marshal({a!: 1})"#, "cue/incomplete"),
        (r#"json.UnmarshalStream("1 {\"a\": 2}")[1].a"#, "2"),
        (r#"json.Valid("{")"#, "false"),
        (r#""[1]" & json.Validate([...int])"#, r#""[1]""#),
        (r#""[1]" & json.Validate([...string])"#, "cue/constraint"),
        (r#"yaml.MarshalStream([1, {a: "no"}])"#, r#""1\n---\na: \"no\"\n""#),
        (r#"yaml.Unmarshal("a: 014").a"#, "12"),
        (r#"yaml.Unmarshal("1\n---\n2")"#, "cue/invalid-operand"),
        (r#"yaml.Validate("a: 1", {a: int, b: int})"#, "cue/invalid-operand"),
        (r#"yaml.ValidatePartial("a: 1", {a: int, b: int})"#, "true"),
        (r#"toml.Unmarshal(toml.Marshal({a: b: "'"})).a.b"#, r#""'""#),
    ] {
        let json = top.lookup(expression).unwrap().to_json();
        let found =
            json.unwrap_or_else(|it| it.failures()[0].report.diagnostics[0].code.to_string());
        assert_eq!(found, expected, "{expression}");
    }
}

#[test]
fn a_long_document_is_written_whole_and_a_failed_write_is_told() {
    let text = r#"import "list", [for n in list.Range(0, 30000, 1) {"a\nb\n"}]"#;
    let (value, mut bytes) = (Value::from_text(text).unwrap(), Vec::new());
    value.write(Format::Yaml, &mut bytes).unwrap().unwrap();
    assert!(bytes == "- |\n  a\n  b\n".repeat(30_000).as_bytes());
    for format in [Format::Json, Format::Yaml, Format::Cue] {
        let written = value.write(format, &mut &mut [0; 100][..]).unwrap();
        assert_eq!(written.unwrap_err().kind(), std::io::ErrorKind::WriteZero, "{format}");
    }
}

#[test]
fn written_labels_are_normalized_and_computed_ones_are_not() {
    let top = Value::from_text("").unwrap();
    for (expression, expected) in [
        (r#"{"n\u0303": int, "ñ": 1}"#, "ñ"),
        (r#"{"ñ": {a: 1}}."n\u0303""#, "a"),
        (r#"yaml.Unmarshal("n\u0303: 1") & close({"ñ": int})"#, "ñ"),
        (r#"toml.Unmarshal("'\u2126' = 1")"#, "\u{2126}"),
        (r#"{"\u2126": 1}"#, "\u{3a9}"),
        (r#"{("n\u0303"): 1}"#, "n\u{303}"),
    ] {
        let json = top.lookup(expression).unwrap().to_json().unwrap();
        assert_eq!(json, format!("{{\n    \"{expected}\": 1\n}}"), "{expression}");
    }
}

#[test]
fn a_multiline_literal_in_a_list_is_a_yaml_block() {
    let text = r#"
        field: """
            one
            """
        plain: ["""
            no
            """, """
            """]
        checked: [...string] & ["""
             two
            """, field]
        bytes: 'x\ny'
    "#;
    expect![[r#"
        field: one
        plain:
          - |-
            no
          - ""
        checked:
          - |2-
             two
          - one
        bytes: !!binary |-
          eAp5
    "#]]
    .assert_eq(&encoded(text, Format::Yaml));
}

#[test]
fn a_string_that_some_reader_takes_for_a_number_is_quoted() {
    let long = "1".repeat(70);
    let (binary, octal, hex) = (format!("0b{long}"), format!("0o{long}"), format!("-0x{long}"));
    for text in ["98e7654", "-.5e999", ".5_", "1_0:30", "0x_", &binary, &octal, &hex] {
        assert_eq!(encoded(&format!("{text:?}"), Format::Yaml), format!("{text:?}\n"));
    }
    for text in ["98e76f4", "1.2.3", "0b12", "1e", ".", "_1", "10_a:30"] {
        assert_eq!(encoded(&format!("{text:?}"), Format::Yaml), format!("{text}\n"));
    }
}

#[test]
fn a_yaml_block_that_starts_with_a_tab_states_its_indentation() {
    assert_eq!(encoded(r#"a: "\tcc\n""#, Format::Yaml), "a: |2\n  \tcc\n");
}

#[test]
fn an_element_keeps_its_spelling_through_a_function_and_not_through_a_comprehension() {
    let text = r#"import "list", list.Concat([[0x1, 0x2][1:], [0x3, if true {0x4}]])"#;
    assert_eq!(encoded(text, Format::Yaml), "- 0x2\n- 0x3\n- 4\n");
}
