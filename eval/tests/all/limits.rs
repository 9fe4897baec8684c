//! Hostile programs end at a limit, and large honest ones do not.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use serde_json::json;
use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
use tercet_eval::{DataFile, Error, Format, Limits, Value, codes};

const CHAIN: usize = 100_000;
const LEVELS: usize = 1000;

/// A million million turns of a loop, which make nothing.
const ENDLESS_LOOP: &str = r#"
    import "list"
    _l: list.Range(0, 1000, 1)
    a: [for w in _l for x in _l for y in _l for z in _l if z < 0 {z}]
"#;

fn small_limits() -> Limits {
    let mut limits = Limits::default();
    limits.depth = 200;
    limits.steps = 100_000;
    limits.memory = 4 << 20;
    limits
}

fn value(text: &str) -> Value {
    Value::from_text(text).expect("the text is well formed")
}

fn document(text: &str, format: Format) -> Result<Value, Error> {
    let resolver =
        Resolver::new(MemoryFileSystem::from_iter([("/data", text)]), Options::default());
    Ok(DataFile::new("/data", format).documents(&resolver)?.remove(0))
}

/// `error` is one failure at a limit, whose path starts with `path` and whose message has `words`.
#[track_caller]
fn assert_limit(error: &Error, path: &str, words: &str) {
    let [failure] = error.failures() else { panic!("expected one failure: {error}") };
    let diagnostic = &failure.report.diagnostics[0];
    assert_eq!(diagnostic.code, codes::LIMIT, "{error}");
    assert!(failure.path.starts_with(path), "the path is `{}`: {error}", failure.path);
    assert!(diagnostic.message.contains(words), "{error}");
}

#[track_caller]
fn assert_stops(text: &str, path: &str, words: &str) {
    assert_limit(&value(text).with_limits(small_limits()).to_json().unwrap_err(), path, words);
}

#[test]
fn a_huge_range_is_refused() {
    assert_stops("import \"list\"\na: b: list.Range(0, 1e12, 1)", "a.b", "more than");
}

#[test]
fn a_huge_repetition_is_refused() {
    assert_stops(r#"a: b: "a" * 10000000000"#, "a.b", "memory");
    assert_stops("import \"strings\"\na: strings.Repeat(\"a\", 10000000000)", "a", "more than");
    assert_stops("import \"list\"\na: list.Repeat([1], 10000000000)", "a", "more than");
}

#[test]
fn a_huge_number_is_refused() {
    assert_stops("a: b: 1e999999999 + 1", "a.b", "more than");
}

#[test]
fn a_doubling_string_is_stopped() {
    let steps: String = (0..64).map(|n| format!("s{}: s{n} + s{n}\n", n + 1)).collect();
    assert_stops(&format!("s0: \"ab\"\n{steps}"), "s", "the evaluation");
}

#[test]
fn a_doubling_list_is_stopped() {
    let steps: String = (0..64).map(|n| format!("l{}: [l{n}, l{n}]\n", n + 1)).collect();
    assert_stops(&format!("l0: [1]\n{steps}"), "l", "more than");
}

#[test]
fn nested_comprehensions_are_stopped() {
    assert_stops(ENDLESS_LOOP, "a", "more than");
    assert_stops(&ENDLESS_LOOP.replace("if z < 0", ""), "a", "more than");
}

#[test]
fn endless_recursion_is_stopped() {
    let text = "_f: {n: int, let m = n, out: (_f & {n: m + 1}).out}\na: (_f & {n: 0}).out";
    let error = value(text).with_limits(small_limits()).to_json().unwrap_err();
    // It is seen for what it is before any limit is reached.
    assert_eq!(error.failures()[0].report.diagnostics[0].code, codes::STRUCTURAL_CYCLE, "{error}");
}

#[test]
fn a_yaml_alias_bomb_is_stopped() {
    let steps: String = (0..50).map(|n| format!("a{0}: &a{0} [*a{n}, *a{n}]\n", n + 1)).collect();
    let error = document(&format!("a0: &a0 [x]\n{steps}"), Format::Yaml).unwrap_err();
    assert_limit(&error, "a19.1", "aliases");
}

#[test]
fn the_limit_on_memory_bounds_what_aliases_stand_for() {
    let yaml = format!("a: &a [{}]\n\"b c\": [{}]", "1,".repeat(99), "*a,".repeat(100));
    let resolver =
        Resolver::new(MemoryFileSystem::from_iter([("/data", &*yaml)]), Options::default());
    let vet = |schema: Value| DataFile::new("/data", Format::Yaml).vet(&resolver, &schema).verdict;
    assert_eq!(vet(value("_")), Ok(()));
    assert_limit(
        &vet(value("_").with_limits(small_limits())).unwrap_err(),
        "\"b c\".80",
        "aliases",
    );
    assert_stops(&format!("import \"encoding/yaml\"\nd: yaml.Unmarshal({yaml:?})"), "d", "aliases");
}

#[test]
fn data_with_too_many_values_is_not_read() {
    let list = format!("[{}1]", "1,".repeat(10_000));
    let texts = [
        (Format::Json, list.clone()),
        (Format::JsonLines, format!("1 {list}")),
        (Format::Yaml, list.clone()),
        (Format::Yaml, "- 1\n".repeat(10_000)),
        (Format::Toml, format!("a = {list}")),
    ];
    for (format, text) in texts {
        let resolver =
            Resolver::new(MemoryFileSystem::from_iter([("/data", text)]), Options::default());
        let vetting =
            DataFile::new("/data", format).vet(&resolver, &value("_").with_limits(small_limits()));
        assert_limit(&vetting.verdict.unwrap_err(), "", "more values");
    }
}

#[test]
fn what_a_builtin_makes_piece_by_piece_is_counted() {
    let steps: String = (0..60).map(|n| format!("_l{}: [_l{n}, _l{n}]\n", n + 1)).collect();
    let limits = Limits::default();
    let only_memory = |text: String| {
        let mut limits = limits.clone();
        limits.memory = 4 << 20;
        value(&text).with_limits(limits).to_json().unwrap_err()
    };
    for (package, call) in [
        ("regexp", r#"regexp.ReplaceAll("a", "a" * 100000, "b" * 100000)"#),
        ("encoding/json", r#"json.Indent("[" * 100 + "]" * 100, "", " " * 100000)"#),
        ("encoding/json", r#"[for x in _n for y in _n {json.Unmarshal(_j) != _|_}]"#),
        ("text/template", r#"template.Execute("", _l60)"#),
        ("encoding/toml", r#"toml.Marshal({("k" * 100000): [for x in _n for y in _n {}]})"#),
    ] {
        let numbers = format!("_n: [{}], _j: \"[{}1]\"", "1,".repeat(30), "1,".repeat(1000));
        let error =
            only_memory(format!("import \"{package}\"\n_l0: 1\n{steps}{numbers}\na: {call}"));
        assert_limit(&error, "a", "memory");
    }
}

#[test]
fn indentation_and_headers_count_towards_the_output() {
    let lines = format!(r#"{}"a\n" * 100000"#, "a: ".repeat(50));
    let tables = format!(r#"("k" * 100000): [{}]"#, "{},".repeat(100));
    let literal = format!("a: {}{}{}", "[".repeat(150), "1,".repeat(10_000), "]".repeat(150));
    for (format, text) in [(Format::Yaml, lines), (Format::Toml, tables), (Format::Json, literal)] {
        let error = value(&text).with_limits(small_limits()).encode(format).unwrap_err();
        assert_limit(&error, "", "the output would be more");
    }
}

#[test]
fn a_search_that_may_not_end_is_not_begun() {
    assert_stops(r#"a: ("ab" * 50000) =~ "(a|b)*a(a|b){200}c""#, "a", "may take more than");
}

#[test]
fn work_that_takes_few_steps_ends_with_its_time() {
    let mut limits = Limits::default();
    (limits.time, limits.steps) = (Duration::from_millis(50), u64::MAX);
    let steps =
        |x| String::from_iter((0..60).map(|n| format!("_{x}{}: [_{x}{n}, _{x}{n}]\n", n + 1)));
    let text = format!("_a0: 1, _b0: 1\n{}{}same: _a60 == _b60", steps('a'), steps('b'));
    assert_limit(&value(&text).with_limits(limits).validate().unwrap_err(), "", "more than 50ms");
}

#[test]
fn a_template_that_calls_itself_is_stopped() {
    let text = r##"
        import "text/template"
        a: template.Execute(#"{{define "t"}}{{template "t"}}{{end}}{{template "t"}}"#, {})
    "##;
    assert_stops(text, "a", "deep");
}

/// The fields `a0` to `a{length}`, of which each is the one before it with `suffix`.
fn chain(length: usize, suffix: &str) -> Vec<String> {
    let links = (0..length).map(|n| format!("a{}: a{n}{suffix}\n", n + 1));
    ["a0: 0\n".to_owned()].into_iter().chain(links).collect()
}

#[test]
fn the_limit_on_depth_can_be_set() {
    let last = value(&chain(1000, " + 1").concat()).lookup("a1000").unwrap();
    assert_eq!(last.deserialize(), Ok(1000));
    assert_limit(&last.with_limits(small_limits()).validate().unwrap_err(), "a", "200 levels");
}

/// Exports the whole, so that the fields are evaluated in the order of their declarations.
fn end_of_chain(fields: &[String]) -> serde_json::Value {
    let all: serde_json::Value = value(&fields.concat()).deserialize().unwrap();
    all[format!("a{CHAIN}")].clone()
}

fn reversed(fields: Vec<String>) -> Vec<String> {
    fields.into_iter().rev().collect()
}

#[test]
fn a_long_chain_of_references_works() {
    assert_eq!(end_of_chain(&chain(CHAIN, "")), 0);
}

#[test]
fn a_long_chain_of_references_works_from_its_end() {
    assert_eq!(end_of_chain(&reversed(chain(CHAIN, ""))), 0);
}

#[test]
fn a_long_chain_of_sums_works() {
    assert_eq!(end_of_chain(&chain(CHAIN, " + 1")), CHAIN);
}

#[test]
fn a_long_chain_of_sums_works_from_its_end() {
    assert_eq!(end_of_chain(&reversed(chain(CHAIN, " + 1"))), CHAIN);
}

#[test]
fn a_comprehension_can_make_many_fields() {
    let text = format!(r#"import "list", for n in list.Range(0, {CHAIN}, 1) {{"f\(n)": n}}"#);
    let all: serde_json::Map<_, _> = value(&text).deserialize().unwrap();
    assert_eq!(all.len(), CHAIN);
}

#[test]
fn deep_data_works() {
    let json = format!("{}1{}", "{\"a\":".repeat(LEVELS), "}".repeat(LEVELS));
    let yaml: String = (0..LEVELS).map(|level| format!("\n{}a:", " ".repeat(level))).collect();
    let schema = value("#Tree: {a: int | #Tree}").lookup("#Tree").unwrap();
    for (format, text) in [(Format::Json, &json), (Format::Yaml, &format!("{yaml} 1"))] {
        let data = document(text, format).unwrap();
        let exported: String = data.to_json().unwrap().split_whitespace().collect();
        assert!(exported == json, "{format:?}");
        assert_eq!(schema.unify(&data).validate(), Ok(()), "{format:?}");
    }
}

#[test]
fn deep_source_works() {
    for (open, close) in [("{\"a\":", "}"), ("[", "]")] {
        let text = format!("{}1{}", open.repeat(LEVELS), close.repeat(LEVELS));
        let deep = value(&format!("#Tree: int | {{a: #Tree}} | [#Tree], deep: #Tree & {text}"))
            .lookup("deep");
        let exported: String = deep.unwrap().to_json().unwrap().split_whitespace().collect();
        assert!(exported == text, "{open}");
    }
}

#[test]
fn the_highest_tree_can_be_loaded_and_exported() {
    let (brackets, links) = (1190, 2300);
    let text =
        format!("a: {}{{{}1}}{}", "[".repeat(brackets), "b: ".repeat(links), "]".repeat(brackets));
    let printed = tercet_eval::with_threads(1, || value(&text).to_json()).unwrap().unwrap();
    assert_eq!(printed.matches('b').count(), links);
}

#[test]
fn a_pool_serves_a_program_that_needs_a_larger_stack() {
    let fields = reversed(chain(CHAIN, " + 1"));
    assert_eq!(tercet_eval::with_threads(2, || end_of_chain(&fields)), Ok(json!(CHAIN)));
}

#[test]
fn another_thread_can_cancel() {
    let cancel = Arc::new(AtomicBool::new(false));
    let mut limits = Limits::default();
    limits.cancel = Some(cancel.clone());
    let endless = value(ENDLESS_LOOP).with_limits(limits);
    let evaluation = thread::spawn(move || endless.validate());
    cancel.store(true, Ordering::Relaxed);
    assert_limit(&evaluation.join().unwrap().unwrap_err(), "", "cancelled");
}

#[test]
fn a_limit_that_is_met_in_a_builtins_result_has_a_place() {
    let text = "import \"list\"\na: list.Repeat([list.Repeat([1], 300)], 300)";
    let error = value(text).with_limits(small_limits()).encode(Format::Yaml).unwrap_err();
    assert!(error.to_string().starts_with("/text.cue:2:4: a"), "{error}");
}

#[test]
fn a_limit_cannot_be_caught() {
    assert_stops(r#"a: *("a" * 10000000000) | "b""#, "a", "memory");
    assert_stops(r#"a: ("a" * 10000000000) == _|_"#, "a", "memory");
    let decoded = r#"import "encoding/json", a: *json.Unmarshal("[" + "1," * 10000 + "1]") | []"#;
    assert_stops(decoded, "a", "memory");
}

#[test]
fn a_schema_serves_many_threads() {
    let schema = value("#Item: {n: int & <6, double: n * 2}").lookup("#Item").unwrap();
    let complete = |n: u32| -> Result<serde_json::Value, Error> {
        schema.unify(&Value::from_data(&json!({"n": n}))?).deserialize()
    };
    thread::scope(|scope| {
        for n in 0..8 {
            scope.spawn(move || {
                let expected = (n < 6).then(|| json!({"n": n, "double": n * 2}));
                for _ in 0..20 {
                    assert_eq!(complete(n).ok(), expected);
                }
            });
        }
    });
}

#[test]
fn a_recursive_template_follows_deep_data_to_its_end() {
    let levels = 150;
    let text = format!(
        r#"
        #Copy: X={{in: _, out: *{{for k, v in X.in {{(k): (#Copy & {{in: v}}).out}}}} | "leaf"}}
        x: (#Copy & {{in: {{{}1}}}}).out
        "#,
        "a: ".repeat(levels)
    );
    let json = value(&text).to_json().unwrap();
    assert_eq!(json.matches(r#""a""#).count(), levels);
}
