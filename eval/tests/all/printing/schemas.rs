//! The text that `eval` prints. That it means what its source does is the subject of `round_trip`.

use expect_test::{Expect, expect};
use tercet_eval::resolve::{MemoryFileSystem, Resolver};
use tercet_eval::{Inputs, Limits, Value, codes};

#[track_caller]
fn check_value(value: &Value, want: Expect) {
    want.assert_eq(&(value.to_cue().unwrap() + "\n"));
}

#[track_caller]
fn check(source: &str, want: Expect) {
    check_value(&Value::from_text(source).unwrap(), want);
}

fn load(files: &[(&str, &str)], tags: &[&str], arguments: &[&str]) -> Value {
    let mut options = tercet_eval::resolve::Options::default();
    options.cue_tags = tags.iter().map(|&tag| tag.into()).collect();
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files.iter().copied()), options);
    Inputs::load(&resolver, arguments).unwrap().values(&resolver, None).unwrap().remove(0)
}

#[test]
fn a_concrete_value_is_its_data_and_its_definitions() {
    check(
        r#"_#Id: =~"^[a-z]+$", _unused: 1, _most: 9, #S: {id: _#Id, n: *1 | <_most}, s: #S & {id: "a"}"#,
        expect![[r#"
            _#Id:  =~"^[a-z]+$"
            _most: 9
            #S: {
                id: _#Id
                n:  *1 | <_most
            }
            s: {
                id: "a"
                n:  1
            }
        "#]],
    );
}

#[test]
fn a_constraint_that_waits_for_data_makes_a_concrete_value_a_schema() {
    let constraints = [
        "a?: int",
        "a: [string]: int",
        "a: [...int]",
        "a: #A, #A: {b?: int}",
        "a: #B: int",
        "#C: n",
    ];
    for constraint in constraints {
        let text =
            Value::from_text(&format!("n: *1 | int, {constraint}")).unwrap().to_cue().unwrap();
        assert!(text.contains("*1 | int"), "{text}");
    }
}

#[test]
fn a_schema_shows_what_no_data_can_change() {
    check(
        "#S: {a: int, b: a + 1, c: *3 | int, d: c + 1, e!: string}
        x: #S & {a: 0 + 1}
        y: {r: int}, y: {p: uint8, q: p, f: 2., r: x.b * 2, l: [for n in [1, 2] {n}], e: (1 | 2 | 3) & >1}",
        expect![[r#"
            #S: {
                a:  int
                b:  a + 1
                c:  *3 | int
                d:  c + 1
                e!: string
            }
            x: #S & {
                a:  1
                b:  2
                c:  *3 | int
                e!: string
            }
            y: {
                r: 4
                p: uint8
                q: p
                f: 2e0
                l: [1, 2]
                e: 2 | 3
            }
        "#]],
    );
}

#[test]
fn open_values_and_comprehensions_stay_as_they_are_written() {
    check(
        "#N: {body: {...} | [...] | *null, tags?: [string, ...string], if body != null {size: int}}",
        expect![[r#"
            #N: {
                body: {...} | [...] | *null
                tags?: [string, ...string]
                if body != null {
                    size: int
                }
            }
        "#]],
    );
}

#[test]
fn a_part_takes_along_only_what_it_refers_to() {
    let source = "#U: {n!: _name, next?: #U}, _name: string, #Other: int, port: int & >0";
    let package = Value::from_text(source).unwrap();
    check_value(
        &package.lookup("#U").unwrap(),
        expect![[r#"
        _package.#U
        _package: {
            #U: {
                n!:    _name
                next?: #U
            }
            _name: string
        }
    "#]],
    );
    check_value(
        &package.lookup("port").unwrap(),
        expect![[r#"
        int & >0
    "#]],
    );
}

#[test]
fn a_listed_field_is_printed_even_if_it_is_optional() {
    let fields = Value::from_text("a?: {b!: int}").unwrap().fields().unwrap();
    let printed = Value::from_text(&fields[0].value.to_cue().unwrap()).unwrap();
    let accepts = |data: &str| printed.unify(&Value::from_text(data).unwrap()).validate().is_ok();
    assert_eq!(["b: 1", "b: true", "c: 1"].map(accepts), [true, false, false]);
}

#[test]
fn the_names_of_several_files_are_kept_apart() {
    let files = [
        ("/a.cue", "package p\nimport x \"strings\"\nlet n = s\na: x.ToUpper(n)\ns: string"),
        ("/b.cue", "package p\nimport x \"list\"\nlet n = l\nb: x.Sum(n)\nl: [...int]"),
        ("/d.json", r#"{"string": 1}"#),
    ];
    check_value(
        &load(&files, &[], &[".", "d.json"]),
        expect![[r#"
        import (
            x "strings"
            x_2 "list"
        )

        let n_2 = s
        let n_3 = l
        a: x.ToUpper(n_2)
        s: string
        b: x_2.Sum(n_3)
        l: [...int]
        "string": 1
    "#]],
    );
}

#[test]
fn a_tag_is_printed_as_its_value() {
    let files = [("/a.cue", "env: string @tag(env), #E: {e: string @tag(env)}, n: int")];
    check_value(
        &load(&files, &["env=prod"], &["a.cue"]),
        expect![[r#"
        env: "prod"
        #E: {
            e: string & "prod"
        }
        n: int
    "#]],
    );
}

#[test]
fn aliases_take_the_new_form_if_any_file_has_it() {
    let files = [
        ("/a.cue", "@experiment(aliasv2)\npackage p\na: {n: int, m: self.n}"),
        ("/b.cue", "package p\nb: V={[K=string]: K, N=\"n-\": _, m?: N + V.o}"),
    ];
    check_value(
        &load(&files, &[], &["."]),
        expect![[r#"
        @experiment(aliasv2)

        a: {
            n: int
            m: self.n
        }
        b: {
            let V = __self
            {
                [string]~(K,_): K
                "n-"~(N):       _
                m?:             N + V.o
            }
        }
    "#]],
    );
}

#[test]
fn files_that_embed_by_different_rules_are_refused() {
    let files = [
        ("/a.cue", "@experiment(explicitopen)\npackage p\n#A: {a: int}"),
        ("/b.cue", "package p\n#B: {#A, b: int}"),
    ];
    let error = load(&files, &[], &["."]).to_cue().unwrap_err();
    assert_eq!(error.failures()[0].report.diagnostics[0].code, codes::UNWRITABLE);
}

#[test]
fn definitions_are_not_unfolded() {
    let level = |n: usize| format!("#D{n}: {{l?: #D{0}, r?: #D{0}}}\n", n + 1);
    let source = (0..40).map(level).collect::<String>() + "#D40: int";
    let mut limits = Limits::default();
    limits.steps = 10_000;
    let package = Value::from_text(&source).unwrap().with_limits(limits);
    for value in [package.lookup("#D0").unwrap(), package] {
        assert!(value.to_cue().unwrap().len() < 3 * source.len());
    }
}

#[test]
fn a_closed_struct_with_an_open_operand_stays_closed() {
    let package = Value::from_text("#S: s?: {...} & #A, #A: a?: int").unwrap();
    let printed = Value::from_text(&package.lookup("#S").unwrap().to_cue().unwrap()).unwrap();
    let accepts = |data: &str| printed.unify(&Value::from_text(data).unwrap()).validate().is_ok();
    assert_eq!(["s: a: 1", "s: b: 1"].map(accepts), [true, false]);
}

#[test]
fn such_a_struct_stays_closed_below_a_pattern_or_in_an_open_list() {
    for (schema, good, bad) in [
        ("{[string]: #Open & #Closed}", "x: a: 1", "x: b: 1"),
        (r#"{[string]: #Open, [=~"x"]: #Closed}"#, "x: a: 1", "x: b: 1"),
        ("{x: [...#Open & #Closed]}", "x: [{a: 1}]", "x: [{b: 1}]"),
    ] {
        let source = format!("#Open: {{...}}, #Closed: {{a?: int}}, #S: {schema}");
        let text = Value::from_text(&source).unwrap().lookup("#S").unwrap().to_cue().unwrap();
        let accepts = |data| {
            let [printed, data] = [&*text, data].map(|it| Value::from_text(it).unwrap());
            printed.unify(&data).validate().is_ok()
        };
        assert!(accepts(good) && !accepts(bad), "{text}");
    }
}
