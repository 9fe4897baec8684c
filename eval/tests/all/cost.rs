//! Programs that would take quadratic or exponential work if it were done plainly. Work is counted in steps.

use serde_json::json;
use tercet_eval::{Limits, Value};

fn within_steps(text: &str, steps: u64) -> Value {
    let mut limits = Limits::default();
    limits.steps = steps;
    Value::from_text(text).expect("the text is well formed").with_limits(limits)
}

#[test]
fn a_schema_is_checked_without_all_its_alternatives() {
    let choices =
        |count| String::from_iter((0..count).map(|n| format!("{{k{n}: 1}} | {{k{n}: 2}}\n")));
    let given = String::from_iter((0..40).map(|n| format!("k{n}: 2\n")));
    let of = |text: String| within_steps(&text, 1_000_000);

    let all = of(format!("#S: {{{}}}\nx: #S & {{{given}}}", choices(40)))
        .deserialize::<serde_json::Value>();
    assert_eq!(all.unwrap()["x"]["k39"], 2);
    // The alternatives that are tried first fail, or all do.
    assert_eq!(
        of(format!("#S: {{{}k0: _, k1: _, k8: _, s: k0 + k1 + k8, s: 3}}", choices(9))).validate(),
        Ok(())
    );
    let error = of(format!("#S: {{{}k8: _, s: k8 + 0, s: 3}}", choices(9))).validate().unwrap_err();
    assert_eq!(error.failures()[0].path, "#S.s");
    // Its value still has them all.
    let error = of(format!("s: {{{}}}", choices(9))).validate().unwrap_err();
    assert!(error.to_string().contains("no one default"), "{error}");
    let marked = String::from_iter(choices(9).lines().map(|line| format!("*{line}\n")));
    let defaults = of(format!("s: {{{marked}}}"));
    assert_eq!(defaults.deserialize::<serde_json::Value>().unwrap()["s"]["k8"], 1);
}

#[test]
fn many_arms_and_items_are_told_apart_by_their_hashes() {
    let joined =
        |separator, part: fn(u32) -> String| Vec::from_iter((0..1000).map(part)).join(separator);
    for text in [
        format!("#U: {}", joined(" | ", |n| format!("{{kind!: {n}}}"))),
        format!("#U: {}", joined(" | ", |n| format!("{{f{n}?: int}}"))),
        format!("#U: {}", joined(" | ", |n| format!(">{n}"))),
        format!(
            "import \"list\"\nl: list.UniqueItems() & [{}]",
            joined(",", |n| format!("{{a: b: c: d: e: {n}}}"))
        ),
    ] {
        assert_eq!(within_steps(&text, 200_000).validate(), Ok(()));
    }
}

#[test]
fn lengths_and_plain_sorts_are_cheap() {
    let text = r#"
import "list"
_l: list.Range(0, 2000, 1)
last: [for x in _l if x == len(_l) - 1 {x}]
first: list.Sort(_l, list.Descending)[0]
"#;
    let all = within_steps(text, 100_000).deserialize();
    assert_eq!(all, Ok(json!({"last": [1999], "first": 1999})));
}

#[test]
fn a_chain_of_defaults_costs_its_length() {
    let links = String::from_iter((0..1000).map(|n| format!("a{}: *a{n} | int\n", n + 1)));
    let chain = within_steps(&format!("a0: *1 | int\n{links}"), 500_000);
    assert_eq!(chain.deserialize::<serde_json::Value>().unwrap()["a1000"], 1);
}
