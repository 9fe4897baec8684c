//! A few lines for each idea of the language. The outcomes are those that `cue` v0.17.1 gives.

use tercet_eval::{Value, codes};

/// What comes of exporting the field `x`.
#[derive(Debug, PartialEq)]
enum Outcome<'a> {
    /// This, but for white space outside strings.
    Json(&'a str),
    /// More information could make it concrete.
    Incomplete,
    /// Nothing could.
    Error,
}

use Outcome::{Error, Incomplete, Json};

fn on_one_line(json: &str) -> String {
    json.lines().map(str::trim_start).collect::<String>().replace("\": ", "\":")
}

#[track_caller]
fn check(cases: &[(&str, Outcome)]) {
    for (text, expected) in cases {
        let file = Value::from_text(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        let exported = file.lookup("x").and_then(|x| x.to_json()).map(|json| on_one_line(&json));
        let outcome = match &exported {
            Ok(json) => Json(json),
            Err(error) if is_incomplete(error) => Incomplete,
            Err(_) => Error,
        };
        assert_eq!(outcome, *expected, "{text}");
    }
}

fn is_incomplete(error: &tercet_eval::Error) -> bool {
    let mut diagnostics = error.failures().iter().flat_map(|it| &it.report.diagnostics);
    diagnostics.all(|it| it.code == codes::INCOMPLETE)
}

#[test]
fn numbers_are_exact_decimals() {
    check(&[
        ("x: 0.1 + 0.2", Json("0.3")),
        ("x: [7 / 2, 4 / 2, 2 * 1.5]", Json("[3.5,2.0,3.0]")),
        ("x: 1 / 3", Json("0.3333333333333333333333333333333333")),
        ("x: 9223372036854775807 + 1", Json("9223372036854775808")),
        ("x: [1K, 1Ki, 0x1f, 0o17, 0b11, 1_000]", Json("[1000,1024,31,15,3,1000]")),
        (r#"x: "\(2.50) \(1.10 + 1)""#, Json(r#""2.50 2.10""#)),
        ("x: [div(-7, 2), mod(-7, 2), quo(-7, 2), rem(-7, 2)]", Json("[-4,1,-3,-1]")),
        ("x: 1 / 0", Error),
    ]);
}

#[test]
fn strings_join_repeat_and_interpolate() {
    check(&[
        (r#"x: "ab" + "c" * 2"#, Json(r#""abcc""#)),
        (r#"x: "\(1 + 1) \(true) \("s")""#, Json(r#""2 true s""#)),
        (r##"x: #"a\n\#(1)"#"##, Json(r#""a\\n1""#)),
        ("x: 'hi'", Json(r#""aGk=""#)),
        (
            r#"x: [len("é"), len('ab'), len([1, 2, 3]), len({a: 1, b?: 2, _c: 3})]"#,
            Json("[2,2,3,1]"),
        ),
        (r#"x: "\([1])""#, Error),
        (r#"x: "\(_n)", _n: int"#, Incomplete),
    ]);
}

#[test]
fn operators_compare_and_combine() {
    check(&[
        (r#"x: [1 < 2, "b" < "a", 1 == 1.0, null != 1]"#, Json("[true,false,true,true]")),
        (r#"x: ["abc" =~ "^a", "abc" !~ "c$"]"#, Json("[true,false]")),
        ("x: [true && !false, false || false]", Json("[true,false]")),
        ("x: [[1, 2] == [1, 2], {a: 1} == {a: 2}]", Json("[true,false]")),
        (r#"x: 1 + "a""#, Error),
        ("x: [1] + [2]", Error),
    ]);
}

#[test]
fn unification_keeps_what_both_allow() {
    check(&[
        ("x: _ & number & int & 3", Json("3")),
        ("x: {a: 1} & {b: 2}", Json(r#"{"a":1,"b":2}"#)),
        ("x: a: b: 1, x: a: c: 2", Json(r#"{"a":{"b":1,"c":2}}"#)),
        ("x: 1 & 2", Error),
        ("x: 1 & 1.0", Error),
        ("x: float & 1", Error),
        ("x: {} & []", Error),
        ("x: int & number", Incomplete),
    ]);
}

#[test]
fn bounds_narrow_a_type() {
    check(&[
        ("x: >1 & <=3 & !=2 & 3", Json("3")),
        ("x: >=1.0 & <3.0 & 2", Json("2")),
        (r#"x: >"a" & =~"^b" & "bc""#, Json(r#""bc""#)),
        ("x: uint8 & 255", Json("255")),
        ("x: uint8 & 256", Error),
        ("x: >2 & <1", Error),
        ("x: >=5 & <=5", Incomplete),
    ]);
}

#[test]
fn a_disjunction_keeps_the_arms_that_fit() {
    check(&[
        ("x: (1 | 2) & (2 | 3)", Json("2")),
        ("x: 1 | 1", Json("1")),
        (r#"x: ({k: "a", n: 1} | {k: "b", n: 2}) & {k: "b"}"#, Json(r#"{"k":"b","n":2}"#)),
        ("x: (1 | 2) & 3", Error),
        ("x: 1 | 2", Incomplete),
    ]);
}

#[test]
fn a_default_holds_until_something_is_given() {
    check(&[
        ("x: *1 | int", Json("1")),
        ("x: (*1 | int) & 2", Json("2")),
        ("x: (*1 | 2) & (1 | 2)", Json("1")),
        ("x: (*1 | 2) + 10", Json("11")),
        ("x: (*1 | 2) | 3", Json("1")),
        ("x: (*1 | 2) | *3", Json("3")),
        ("x: (*1 | 2) & (1 | *2)", Incomplete),
        ("x: *1 | *2", Incomplete),
    ]);
}

#[test]
fn optional_fields_constrain_and_required_fields_demand() {
    check(&[
        ("x: {a?: int}", Json("{}")),
        ("x: {a?: 1} & {a?: 2}", Json("{}")),
        ("x: {a!: int} & {a: 1}", Json(r#"{"a":1}"#)),
        (r#"x: {a?: int} & {a: "s"}"#, Error),
        ("x: {a!: 1}", Incomplete),
        ("x: {a?: 1, b: a}", Incomplete),
    ]);
}

#[test]
fn hidden_fields_and_definitions_are_not_exported() {
    check(&[
        ("x: {_a: 1, #b: 2, c: _a + #b}", Json(r#"{"c":3}"#)),
        (r#"x: {_a: 1, "_a": 2}"#, Json(r#"{"_a":2}"#)),
        ("x: {_a: int, #b: string}", Json("{}")),
        ("x: {_a: 1 & 2}", Error),
    ]);
}

#[test]
fn labels_can_be_computed_and_matched() {
    check(&[
        (r#"x: {(_k): 1, "\(_k)2": 2}, _k: "a""#, Json(r#"{"a":1,"a2":2}"#)),
        ("x: {[string]: *0 | int, a: _, b: 1}", Json(r#"{"a":0,"b":1}"#)),
        (r#"x: {[=~"^n"]: int, name: 1, other: "s"}"#, Json(r#"{"name":1,"other":"s"}"#)),
        ("x: {[Name=string]: id: Name, a: {}}", Json(r#"{"a":{"id":"a"}}"#)),
        (r#"x: {[string]: int, a: "s"}"#, Error),
        ("x: {(1): 2}", Error),
    ]);
}

#[test]
fn definitions_are_closed_at_every_level() {
    check(&[
        ("#A: {a?: int}, x: #A & {a: 1, _h: 2}", Json(r#"{"a":1}"#)),
        ("#A: {a?: int, ...}, x: #A & {b: 1}", Json(r#"{"b":1}"#)),
        (r#"#A: {[=~"^a"]: int}, x: #A & {ab: 1}"#, Json(r#"{"ab":1}"#)),
        ("x: close({a: {}}) & {a: b: 1}", Json(r#"{"a":{"b":1}}"#)),
        ("#A: {a?: int}, x: #A & {b: 1}", Error),
        ("#A: {a: {}}, x: #A & {a: b: 1}", Error),
        ("#A: {a?: int}, #B: {b?: int}, x: #A & #B & {a: 1}", Error),
        ("x: close({}) & {a: 1}", Error),
    ]);
}

#[test]
fn embedding_extends_a_closed_struct() {
    check(&[
        ("#A: {a: 1}, x: {#A, b: 2}", Json(r#"{"a":1,"b":2}"#)),
        ("#A: {a: 1}, #B: {b: 2}, x: {#A, #B}", Json(r#"{"a":1,"b":2}"#)),
        ("x: {_n: 2, _n * 3}", Json("6")),
        ("#A: {a: 1}, x: {#A, b: 2} & {c: 3}", Error),
        ("x: {a: 1, 2}", Error),
    ]);
}

#[test]
fn a_reference_is_evaluated_where_it_lands() {
    check(&[
        (
            "_t: {n: int, twice: n * 2}, x: [_t & {n: 1}, _t & {n: 2}]",
            Json(r#"[{"n":1,"twice":2},{"n":2,"twice":4}]"#),
        ),
        ("_t: {n: *1 | int, m: n}, x: _t & {n: 5}", Json(r#"{"n":5,"m":5}"#)),
        ("a: 1, x: {a: 2, b: c: a}", Json(r#"{"a":2,"b":{"c":2}}"#)),
        ("x: {a: b, b: 1}", Json(r#"{"a":1,"b":1}"#)),
        ("x: {a: _s.b, _s: {}}", Incomplete),
    ]);
}

#[test]
fn aliases_and_let_name_values() {
    check(&[
        ("x: {let n = 2, a: n * n}", Json(r#"{"a":4}"#)),
        (r#"x: {A="a-b": 1, c: A}"#, Json(r#"{"a-b":1,"c":1}"#)),
        ("x: S={a: 1, b: S.a}", Json(r#"{"a":1,"b":1}"#)),
        ("x: {a: 1, let outer = a, b: {a: 2, c: outer}}", Json(r#"{"a":1,"b":{"a":2,"c":1}}"#)),
    ]);
}

#[test]
fn lists_are_closed_unless_they_end_in_dots() {
    check(&[
        ("x: [...int] & [1, 2]", Json("[1,2]")),
        ("x: [1, ...]", Json("[1]")),
        ("x: [...{a: *0 | int}] & [{}, {a: 1}]", Json(r#"[{"a":0},{"a":1}]"#)),
        ("x: [1] & [1, 2]", Error),
        (r#"x: [...int] & ["s"]"#, Error),
    ]);
}

#[test]
fn selectors_indexes_and_slices_pick_parts() {
    check(&[
        (r#"x: [{a: 1}.a, {"a-b": 2}."a-b", {a: 3}["a"]]"#, Json("[1,2,3]")),
        ("x: [1, 2, 3][1]", Json("2")),
        ("x: [[1, 2, 3][1:], [1, 2, 3][:1]]", Json("[[2,3],[1]]")),
        ("x: (*{a: 1} | {a: 2}).a", Json("1")),
        ("x: [1][1]", Error),
        ("x: [1, ...][1]", Incomplete),
    ]);
}

#[test]
fn comprehensions_make_elements_and_fields() {
    check(&[
        ("x: [for i, v in [5, 6, 7] if v != 6 {i * v}]", Json("[0,14]")),
        ("x: [for a in [1, 2] for b in [10, 20] let sum = a + b {sum}]", Json("[11,21,12,22]")),
        (r#"x: {for k, v in {a: 1, b?: 2, _c: 3, #d: 4} {"\(k)\(v)": v}}"#, Json(r#"{"a1":1}"#)),
        ("x: {on: *true | bool, if on {port: 80}}", Json(r#"{"on":true,"port":80}"#)),
        ("x: {on: *true | bool, if on {port: 80}} & {on: false}", Json(r#"{"on":false}"#)),
        ("x: {a?: 1, if a == _|_ {b: 2}}", Json(r#"{"b":2}"#)),
        ("x: [for v in 1 {v}]", Error),
        ("x: {_on: bool, if _on {a: 1}}", Incomplete),
    ]);
}

#[test]
fn predeclared_functions_combine_values() {
    check(&[
        ("x: and([int, >1, 2])", Json("2")),
        ("x: or([1, 2]) & 2", Json("2")),
        ("x: matchN(1, [int, string]) & 1", Json("1")),
        ("x: matchIf(>0, <10, _) & -20", Json("-20")),
        ("x: matchN(1, [int, >0]) & 1", Error),
        ("x: matchIf(>0, <10, _) & 20", Error),
        (r#"x: error("no")"#, Error),
        ("x: or([])", Incomplete),
    ]);
}

#[test]
fn a_cycle_of_references_ends_where_a_value_is_given() {
    check(&[
        ("x: {a: b, b: a, a: 1}", Json(r#"{"a":1,"b":1}"#)),
        ("x: {a: b + 1, b: a - 1, b: 1}", Json(r#"{"a":2,"b":1}"#)),
        ("x: {a: b & {p: 1}, b: a & {q: 2}}", Json(r#"{"a":{"p":1,"q":2},"b":{"p":1,"q":2}}"#)),
        ("x: {a: b + 1, b: a + 1, b: 1}", Error),
        ("x: {a: b + 1, b: a - 1}", Incomplete),
    ]);
}

#[test]
fn a_recursive_structure_needs_a_way_out() {
    check(&[
        (
            "#L: {next: *null | #L}, x: #L & {next: next: {}}",
            Json(r#"{"next":{"next":{"next":null}}}"#),
        ),
        ("#T: {kids?: [...#T]}, x: #T & {kids: [{kids: []}]}", Json(r#"{"kids":[{"kids":[]}]}"#)),
        ("x: {a: b: a}", Error),
        ("#L: {next: #L}, x: #L", Error),
    ]);
}

#[test]
fn packages_of_the_standard_library_are_imported() {
    check(&[
        (r#"import "strings", x: strings.ToUpper("a")"#, Json(r#""A""#)),
        (r#"import s "strings", x: s.MinRunes(2) & "ab""#, Json(r#""ab""#)),
        (r#"import "strings", x: strings.MinRunes(2) & "a""#, Error),
    ]);
}

#[test]
fn experiments_are_turned_on_by_an_attribute() {
    check(&[
        ("@experiment(explicitopen), #A: {a: 1}, x: #A... & {b: 2}", Json(r#"{"a":1,"b":2}"#)),
        ("@experiment(aliasv2), x: {[string]~(K,_): id: K, a: {}}", Json(r#"{"a":{"id":"a"}}"#)),
        ("@experiment(shortcircuit), x: false && 1 / 0 == 1", Json("false")),
        ("@experiment(explicitopen), #A: {a: 1}, x: {#A, b: 2}", Error),
        ("x: false && 1 / 0 == 1", Error),
    ]);
}

#[test]
fn for_meets_first_the_fields_that_a_comprehension_writes() {
    check(&[
        ("a: {y: 1}, if true {a: z: 1}, x: [for k, _ in a {k}]", Json(r#"["z","y"]"#)),
        (
            "a: b: {y: 1, z: 1}, if false {a: b: z: 1}, x: [for k, _ in a.b {k}]",
            Json(r#"["z","y"]"#),
        ),
        (
            "a: {w: 1, if false {z: 1}, y: 1, z: 1}, x: [for k, _ in a {k}]",
            Json(r#"["w","z","y"]"#),
        ),
    ]);
}

#[test]
fn an_arm_has_the_defaults_of_what_it_refers_to() {
    check(&[("c: *1 | 2, y: c | c, x: y & (_ | c)", Json("1"))]);
}

#[test]
fn a_conflict_in_a_required_field_shows_outside_data() {
    check(&[
        ("x: {#d: {a!: 1 & 2}}", Error),
        ("x: {_h: {a!: b: 1 & 2}}", Error),
        ("x: {a!: 1 & 2}", Incomplete),
    ]);
}

#[test]
fn a_long_enum_gives_what_a_short_one_does() {
    let filler: String = (0..100).map(|n| format!("\"s{n}\" | 1{n:02} | ")).collect();
    let with = |arms: &str, given: &str| format!("#E: {filler}{arms}\nx: #E & {given}");
    check(&[
        (&with("null", r#""s42""#), Json(r#""s42""#)),
        (&with("null", "142"), Json("142")),
        (&with("null", "142.0"), Error),
        (&with("null", r#""142""#), Error),
        (&with("null", "null"), Json("null")),
        (&with("1K", "1000"), Json("1000")),
        (&with(r#"=~"^t" | "s1""#, r#""t""#), Json(r#""t""#)),
        (&with(r#"=~"^s" | *"s1""#, r#""s1""#), Json(r#""s1""#)),
        (&with("*7", "int"), Json("7")),
        (&with("7", "int"), Incomplete),
    ]);
}

#[test]
fn a_field_is_found_among_many_comprehensions() {
    let chain: String =
        (0..40).map(|n| format!("f{n}: int, if f{0} > 0 {{f{n}: f{0} + 1}}\n", n + 1)).collect();
    let text = |last: &str| format!("x: s.f0, s: {{{chain}f40: int, {last}}}");
    check(&[
        (&text("if true {f40: 1}"), Json("41")),
        (&text("if true {{f40: >0} & {f40: 2}}"), Json("42")),
        (&text("if true {if true {f40: 3}}"), Json("43")),
        (&text("if false {f40: 1}"), Incomplete),
    ]);
}
