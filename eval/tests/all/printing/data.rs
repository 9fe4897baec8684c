//! `export --out cue` and `eval -c`. The texts are those that `cue` v0.17.1 prints.

use expect_test::{Expect, expect};
use tercet_eval::resolve::{MemoryFileSystem, Resolver};
use tercet_eval::{EvalFlags, Format, Inputs, Value};

#[track_caller]
fn check(source: &str, want: Expect) {
    let value = Value::from_text(source).unwrap();
    let text = value.encode(Format::Cue).unwrap();
    want.assert_eq(&text.replace('\t', "→"));
    assert_eq!(Value::from_text(&text).unwrap().to_json(), value.to_json());
}

#[test]
fn neighbouring_values_are_aligned_and_one_field_needs_no_braces() {
    check(
        "a: 1, long: 2, l: [1, {b: c: 3, dd: e: 4, f: 5}], z: {}, s: t: {u: 1, vv: 2}, #d: 1, o?: 1",
        expect![[r#"
            a:    1
            long: 2
            l: [1, {
            →b: c:  3
            →dd: e: 4
            →f: 5
            }]
            z: {}
            s: t: {
            →u:  1
            →vv: 2
            }
        "#]],
    );
}

#[test]
fn labels_are_quoted_only_if_they_must_be() {
    check(
        r##""a-b": 1, "_a": 1, "#a": 1, "1a": 1, "é": 1, "$a": 1, "if": 1, "": 1"##,
        expect![[r##"
            "a-b": 1
            "_a":  1
            "#a":  1
            "1a":  1
            é:     1
            $a:    1
            if:    1
            "":    1
        "##]],
    );
}

#[test]
fn what_cannot_be_seen_is_escaped() {
    check(
        r#"s: "\ufeff\u00a0\u2028\u0001\t\"é😀", b: 'a\xff\x01\'', "\ufeff": 1"#,
        expect![[r#"
            s:        "\ufeff\u00a0\u2028\u0001\t\"é😀"
            b:        'a\xff\x01\''
            "\ufeff": 1
        "#]],
    );
}

#[test]
fn a_string_with_a_line_end_takes_several_lines() {
    check(
        r##"a: "x\n\n\"y\\", b: "\"\"\"#\n\\", l: ["x\n" + "y"]"##,
        expect![[r###"
        a: """
        →x

        →"y\\
        →"""
        b: ##"""
        →"""#
        →\##\
        →"""##
        l: ["""
        →x
        →y
        →"""]
    "###]],
    );
}

#[test]
fn a_deep_string_has_an_indent_for_each_value_around_it() {
    check(
        r#"a: [{b: [{c: [{d: [{e: [{f: [{g: "x\ny"}]}]}]}]}]}]"#,
        expect![[r#"
        a: [{
        →b: [{
        →→c: [{
        →→→d: [{
        →→→→e: [{
        →→→→→f: [{
        →→→→→→g: """
        →→→→→→→→→→→→→→x
        →→→→→→→→→→→→→→y
        →→→→→→→→→→→→→→"""
        →→→→→}]
        →→→→}]
        →→→}]
        →→}]
        →}]
        }]
    "#]],
    );
}

#[test]
fn only_an_element_keeps_its_spelling() {
    check(
        r##"l: [0x10, 1K, 1.5E3, .5, #"\"#, "a\nb", 4 / 2], n: 0x10, f: 1e3, s: #"\"#"##,
        expect![[r##"
            l: [0x10, 1K, 1.5e3, 0.5, #"\"#, "a\nb", 2.0]
            n: 16
            f: 1e+3
            s: "\\"
        "##]],
    );
}

#[test]
fn a_field_has_the_doc_comments_of_all_its_declarations() {
    let source = "
// Of no field.

// Of a.
a: 1 // Beside a.
bbb: 2

// Of the last label.
s: t: u: 1
#S: {
    // In the schema.
    p: int
    // Optional.
    q?: int
}
v: #S & {
    // In the data.
    p: 1
    // In the data.
    p: 1
    q: (2)
    // At the end.
}
copy: a
";
    check(
        source,
        expect![[r#"
        // Of a.
        a:   1
        bbb: 2
        s: t: {
        →// Of the last label.
        →u: 1
        }
        v: {
        →// In the data.

        →// In the schema.
        →p: 1
        →// Optional.
        →q: 2
        →// At the end.
        }
        copy: 1
    "#]],
    );
}

#[test]
fn yaml_keeps_the_comments_above_its_keys() {
    let yaml = "# Of a.\na: |\n  # Text.\nb:\n  # Of c.\n  c: 1\n";
    let resolver =
        Resolver::new(MemoryFileSystem::from_iter([("/d.yaml", yaml)]), Default::default());
    let values = Inputs::load(&resolver, ["d.yaml"]).unwrap().values(&resolver, None).unwrap();
    expect![[r#"
        // Of a.
        a: """
        →# Text.

        →"""
        b: {
        →// Of c.
        →c: 1
        }
    "#]]
    .assert_eq(&values[0].encode(Format::Cue).unwrap().replace('\t', "→"));
}

#[test]
fn a_concrete_eval_prints_only_data() {
    let print = |source: &str, simplify: bool| {
        Value::from_text(source).unwrap().to_cue_with(EvalFlags { concrete: true, simplify })
    };
    let source = "#P: >0\n// Doc.\na: b: #P & 80\no?: int";
    assert_eq!(print(source, false).unwrap(), "a: {\n    b: 80\n}");
    assert_eq!(print(source, true).unwrap(), "a: b: 80");
    assert!(print("a: int", false).is_err());
}
