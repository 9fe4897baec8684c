//! What an error tells: its code, its value's path, and the places that took part.

use std::fmt::Write;
use std::path::Path;

use expect_test::{Expect, expect};
use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
use tercet_eval::{Failure, Inputs, Value};
use tercet_syntax::{ColumnUnit, LineIndex, TextRange};

/// Each file's name and text.
type Files<'a> = [(&'a str, &'a str)];

/// `file:line`, and the text that is there.
fn place(files: &Files, path: &Path, range: TextRange) -> String {
    let (name, text) = files.iter().find(|(name, _)| path.ends_with(name)).expect("a given file");
    let line = LineIndex::new(text).line_column(range.start(), ColumnUnit::Char).line + 1;
    format!("{name}:{line} `{}`", &text[range])
}

fn describe(files: &Files, Failure { path, report, .. }: &Failure) -> String {
    let [diagnostic] = &report.diagnostics[..] else { panic!("a failure has one diagnostic") };
    assert!(diagnostic.message.starts_with(&format!("{path}: ")), "{path}: {diagnostic:?}");
    let mut text = format!("[{}] {}\n", diagnostic.code, diagnostic.message);
    writeln!(text, "  at {}", place(files, &report.path, diagnostic.range)).unwrap();
    let here = diagnostic.labels.iter().map(|label| (&report.path, label));
    let elsewhere = diagnostic.external_labels.iter().map(|it| (&it.file, &it.label));
    for (file, label) in here.chain(elsewhere) {
        writeln!(text, "  {}: {}", place(files, file, label.range), label.message).unwrap();
    }
    for note in &diagnostic.notes {
        writeln!(text, "  note: {note}").unwrap();
    }
    text
}

/// The failures of exporting `files` together.
fn check_files(files: &Files, expected: Expect) {
    let paths = || files.iter().map(|(name, _)| format!("/{name}"));
    let system = MemoryFileSystem::from_iter(paths().zip(files.iter().map(|(_, text)| *text)));
    let resolver = Resolver::new(system, Options::default());
    let error = Inputs::load(&resolver, files.iter().map(|(name, _)| *name))
        .and_then(|inputs| inputs.values(&resolver, None))
        .and_then(|values| values.iter().try_for_each(Value::validate))
        .expect_err("the files have an error");
    expected.assert_eq(&error.failures().iter().map(|it| describe(files, it)).collect::<String>());
}

fn check(lines: &[&str], expected: Expect) {
    check_files(&[("a.cue", &lines.join("\n"))], expected);
}

#[test]
fn a_cycle_of_references_is_called_so() {
    check(
        &["a: b", "b: a"],
        expect![[r#"
        [cue/incomplete] a: its references lead in a circle, and so give it no value
          at a.cue:2 `a`
    "#]],
    );
}

#[test]
fn an_open_choice_of_structs_shows_their_fields() {
    check(
        &["x: {a: 1, c: 1} | {a: 1, b: 1}"],
        expect![[r#"
        [cue/incomplete] x: {a: 1, c: 1} | {a: 1, b: 1} has no one default, and so is not concrete
          at a.cue:1 `{a: 1, c: 1} | {a: 1, b: 1}`
    "#]],
    );
}

#[test]
fn a_conflict_has_a_code_and_a_path() {
    check(
        &[r#"servers: [{}, {"max-age": 1}]"#, r#"servers: [_, {"max-age": 2}]"#],
        expect![[r#"
        [cue/conflict] servers.1."max-age": 2 conflicts with 1
          at a.cue:2 `2`
          a.cue:1 `1`: this holds too
    "#]],
    );
}

#[test]
fn each_conjunct_is_labelled_in_its_own_file() {
    check_files(
        &[
            ("schema.cue", "package p\n#Server: port: int"),
            ("policy.cue", "package p\n#Server: port: >1024"),
            ("site.cue", "package p\nweb: #Server & {port: 80}"),
        ],
        expect![[r#"
            [cue/constraint] web.port: 80 is not >1024
              at site.cue:2 `80`
              policy.cue:2 `>1024`: this is the rule
              schema.cue:2 `int`: this holds too
        "#]],
    );
}

#[test]
fn an_error_in_data_points_into_the_data() {
    check_files(
        &[("schema.cue", "spec: replicas: int & <=10"), ("app.yaml", "spec:\n  replicas: 11")],
        expect![[r#"
            [cue/constraint] spec.replicas: 11 is not <=10
              at app.yaml:2 `11`
              schema.cue:1 `<=10`: this is the rule
              schema.cue:1 `int`: this holds too
        "#]],
    );
}

#[test]
fn a_wrong_choice_is_one_error_that_lists_the_choices() {
    check(
        &[r#"mode: "a" | "b""#, r#"mode: "c""#],
        expect![[r#"
            [cue/no-choice] mode: "c" is none of "a" | "b"
              at a.cue:2 `"c"`
              a.cue:1 `"a" | "b"`: this is the rule
        "#]],
    );
}

#[test]
fn a_disjunction_of_structs_shows_only_the_nearest_arm() {
    check(
        &[
            "#Source: {path: string} | {url: string, port: int} | {repository: string}",
            r#"source: #Source & {url: "x", port: "80"}"#,
        ],
        expect![[r#"
            [cue/no-choice] source.port: int conflicts with "80" (string)
              at a.cue:2 `"80"`
              a.cue:1 `int`: this is the rule
              note: no arm of the disjunction fits, and this is what is wrong in the nearest
        "#]],
    );
}

const SOURCE: &str = r#"#Source: {kind: "file", path: string} | {kind: "http", port: int}"#;

#[test]
fn a_discriminating_field_picks_the_nearest_arm() {
    check(
        &[SOURCE, r#"source: #Source & {kind: "http", port: "80"}"#],
        expect![[r#"
            [cue/conflict] source.port: int conflicts with "80" (string)
              at a.cue:2 `"80"`
              a.cue:1 `int`: this is the rule
        "#]],
    );
}

#[test]
fn a_wrong_discriminating_field_lists_the_choices() {
    check(
        &[SOURCE, r#"source: #Source & {kind: "ftp"}"#],
        expect![[r#"
            [cue/no-choice] source.kind: "ftp" is none of "file" | "http"
              at a.cue:2 `"ftp"`
              a.cue:1 `{kind: "file", path: string} | {kind: "http", port: int}`: none of these fits
        "#]],
    );
}

#[test]
fn a_field_that_is_not_allowed_suggests_a_near_name() {
    check(
        &["#App: {replicas?: int, name?: string}", "app: #App & {replcas: 1}"],
        expect![[r#"
        [cue/field-not-allowed] app.replcas: the field `replcas` is not allowed
          at a.cue:2 `replcas`
          a.cue:1 `{replicas?: int, name?: string}`: this struct is closed
          note: did you mean `replicas`?
    "#]],
    );
}

#[test]
fn a_far_name_is_not_suggested() {
    check(
        &["#App: {replicas?: int, name?: string}", "app: #App & {volume: 1}"],
        expect![[r#"
        [cue/field-not-allowed] app.volume: the field `volume` is not allowed
          at a.cue:2 `volume`
          a.cue:1 `{replicas?: int, name?: string}`: this struct is closed
    "#]],
    );
}

#[test]
fn a_missing_field_suggests_a_near_name() {
    check(
        &["app: replicas: 1", "count: app.replica"],
        expect![[r#"
        [cue/incomplete] count: there is no field `replica`
          at a.cue:2 `app.replica`
          note: did you mean `replicas`?
    "#]],
    );
}

#[test]
fn what_refers_to_a_conflict_adds_no_error() {
    check(
        &["a: 1 & 2", "b: a", "c: a + 1", r#"d: "\(a)""#, "e: [a]"],
        expect![[r#"
        [cue/conflict] a: 2 conflicts with 1
          at a.cue:1 `2`
          a.cue:1 `1`: this holds too
    "#]],
    );
}

#[test]
fn a_conflict_in_a_definition_is_not_repeated_for_its_instances() {
    check(
        &["#Server: port: int & string", "a: #Server", "b: #Server"],
        expect![[r#"
        [cue/conflict] #Server.port: string conflicts with int
          at a.cue:1 `string`
          a.cue:1 `int`: this holds too
    "#]],
    );
}

#[test]
fn what_waits_for_an_incomplete_value_adds_no_error() {
    check(
        &["a: int", "b: a + 1", r#"c: "\(a)""#],
        expect![[r#"
            [cue/incomplete] a: int is not concrete
              at a.cue:1 `int`
        "#]],
    );
}

#[test]
fn two_causes_give_two_errors() {
    check(
        &["#Port: >0", "a: #Port & 0", "b: #Port & -1"],
        expect![[r#"
            [cue/constraint] a: 0 is not >0
              at a.cue:2 `0`
              a.cue:1 `>0`: this is the rule
              a.cue:2 `#Port`: this holds too
            [cue/constraint] b: -1 is not >0
              at a.cue:3 `-1`
              a.cue:1 `>0`: this is the rule
              a.cue:3 `#Port`: this holds too
        "#]],
    );
}

#[test]
fn a_missing_required_field_shows_who_asks_and_who_lacks() {
    check(
        &["#User: {name!: string, age?: int}", "user: #User & {age: 3}"],
        expect![[r#"
            [cue/incomplete] user.name: this required field is missing
              at a.cue:1 `name`
              a.cue:2 `{age: 3}`: this lacks it
        "#]],
    );
}

#[test]
fn a_disjunction_with_no_default_is_incomplete() {
    check(
        &[r#"mode: "a" | "b""#],
        expect![[r#"
        [cue/incomplete] mode: "a" | "b" has no one default, and so is not concrete
          at a.cue:1 `"a" | "b"`
    "#]],
    );
}

#[test]
fn a_value_that_depends_on_itself_is_incomplete() {
    check(
        &["a: a + 1"],
        expect![[r#"
        [cue/incomplete] a: the value depends on itself
          at a.cue:1 `a + 1`
    "#]],
    );
}

#[test]
fn a_structural_cycle_is_one_error() {
    check(
        &["#List: {next: #List}", "list: #List"],
        expect![[r#"
        [cue/structural-cycle] #List.next: this value contains itself
          at a.cue:1 `#List`
    "#]],
    );
}

#[test]
fn an_explicit_error_has_the_programs_words() {
    check(
        &[r#"port: int | error("a port is a number")"#, r#"port: "80""#],
        expect![[r#"
        [cue/explicit-error] port: a port is a number
          at a.cue:1 `error("a port is a number")`
          a.cue:2 `"80"`: this holds too
    "#]],
    );
}

#[test]
fn arithmetic_on_lists_names_the_function_to_use() {
    check(
        &["joined: [1] + [2]", "repeated: [1] * 2"],
        expect![[r#"
        [cue/invalid-operand] joined: `+` cannot take [...] and [...]; join lists with `list.Concat([a, b])`
          at a.cue:1 `[1] + [2]`
        [cue/invalid-operand] repeated: `*` cannot take [...] and 2; repeat a list with `list.Repeat(a, count)`
          at a.cue:2 `[1] * 2`
    "#]],
    );
}

#[test]
fn a_failed_comparison_in_a_sort_is_shown_at_the_call() {
    check(
        &[r#"import "list""#, r#"x: list.Sort([1, "a"], list.Ascending)"#],
        expect![[r#"
        [cue/invalid-operand] x: `<` cannot take "a" and 1
          at a.cue:2 `list.Sort([1, "a"], list.Ascending)`
    "#]],
    );
}

#[test]
fn a_bound_that_excludes_every_arm_is_named() {
    check(
        &["x: >10 & (1 | 2)"],
        expect![[r#"
        [cue/no-choice] x: 1 is not >10
          at a.cue:1 `>10`
          a.cue:1 `1 | 2`: this holds too
          note: no arm of the disjunction fits, and this is what is wrong in the nearest
    "#]],
    );
}

#[test]
fn every_error_is_reported() {
    let text = String::from_iter((0..250).map(|n| format!("f{n}: 1 & 2\n")));
    let error = Value::from_text(&text).unwrap().validate().unwrap_err();
    assert_eq!(error.failures().len(), 250);
}
