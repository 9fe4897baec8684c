//! Seeded property tests of the laws of CUE's values. `PROPTEST_CASES` makes a longer run.

use std::cell::Cell;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};
use tercet_eval::resolve::{MemoryFileSystem, Options, Resolver};
use tercet_eval::{Value, codes};

/// What generated expressions may refer to.
const PRELUDE: &str = "
_one: 1
_choice: *1 | 2
_open: {a: *1 | int}
#Closed: {a?: int, b?: _}
";

// There are few atoms and labels, so that two values often have something in common.
const ATOMS: &[&str] = &["1", "1", "1", "2", "\"s\"", "1.5", "null", "_one", "_one + 1"];
const TYPES: &[&str] = &["_", "_", "int", "number", "string", "_choice"];
const BOUNDS: &[&str] = &[">0", ">=1", "<2", "<=2", "!=2", "!=null", "=~\"s\""];
const STRUCTS: &[&str] = &["{}", "{...}", "_open", "#Closed"];
const LABELS: &[&str] =
    &["a", "a", "a", "b", "b", "a?", "b?", "a!", "#d", "_h", "(\"a\")", "[string]", "[=~\"b\"]"];

fn one_of(texts: &'static [&'static str]) -> impl Strategy<Value = String> {
    select(texts).prop_map(str::to_owned)
}

/// `operand` by itself, and in conjunctions and disjunctions.
fn combined(operand: BoxedStrategy<String>) -> BoxedStrategy<String> {
    let arm = (select(&["", "", "*"][..]), operand.clone())
        .prop_map(|(mark, it)| [mark, "(", &it, ")"].concat());
    prop_oneof![
        5 => operand.clone(),
        1 => (operand.clone(), operand).prop_map(|(a, b)| format!("({a} & {b})")),
        2 => vec(arm, 2..4).prop_map(|arms| format!("({})", arms.join(" | "))),
    ]
    .boxed()
}

fn scalar() -> BoxedStrategy<String> {
    combined(prop_oneof![3 => one_of(ATOMS), 2 => one_of(TYPES), 1 => one_of(BOUNDS)].boxed())
}

fn list() -> BoxedStrategy<String> {
    let literal = prop_oneof![
        3 => scalar().prop_map(|it| format!("[{it}]")),
        1 => scalar().prop_map(|it| format!("[...{it}]")),
        1 => scalar().prop_map(|it| format!("[{it}, ...]")),
        1 => (scalar(), scalar()).prop_map(|(a, b)| format!("[{a}, {b}]")),
        1 => scalar().prop_map(|it| format!("[for v in [{it}] {{v}}]")),
    ];
    combined(literal.boxed())
}

/// What a field holds, in a struct that may have `depth` more levels of structs.
fn member(depth: u32) -> BoxedStrategy<String> {
    match depth {
        0 => scalar(),
        _ => prop_oneof![6 => scalar(), 1 => list(), 2 => structure(depth - 1)].boxed(),
    }
}

fn declaration(depth: u32) -> BoxedStrategy<String> {
    let field =
        (one_of(LABELS), member(depth)).prop_map(|(label, it)| format!("{label}: {it}")).boxed();
    prop_oneof![
        10 => field.clone(),
        1 => one_of(STRUCTS),
        1 => field.clone().prop_map(|it| format!("{{{it}}}")),
        1 => member(depth).prop_map(|it| format!("a: {it}, c: a")),
        1 => field.clone().prop_map(|it| format!("if _choice == 1 {{{it}}}")),
        1 => scalar().prop_map(|it| format!("a: _, if a == 1 {{b: {it}}}")),
        1 => field.prop_map(|it| format!("for k, v in {{{it}}} {{(k): v}}")),
    ]
    .boxed()
}

fn structure(depth: u32) -> BoxedStrategy<String> {
    let literal =
        vec(declaration(depth), 1..3).prop_map(|all| format!("{{{}}}", all.join(", "))).boxed();
    let operand = prop_oneof![
        8 => literal.clone(),
        1 => literal.clone().prop_map(|it| format!("close({it})")),
        1 => literal.prop_map(|it| format!("{{#x: {it}}}.#x")),
        1 => one_of(STRUCTS),
    ];
    combined(operand.boxed())
}

/// `N` expressions of one shape, and probes of that shape to unify them with.
fn operands<const N: usize>() -> impl Strategy<Value = ([String; N], Vec<String>)> {
    let of = |operand: BoxedStrategy<String>, probe: BoxedStrategy<String>| {
        (proptest::array::uniform(operand), vec(probe, 3))
    };
    let list_of_atoms = vec(one_of(ATOMS), 1..3).prop_map(|all| format!("[{}]", all.join(", ")));
    prop_oneof![
        2 => of(scalar(), prop_oneof![3 => one_of(ATOMS), 1 => scalar()].boxed()),
        1 => of(list(), prop_oneof![list_of_atoms, list()].boxed()),
        3 => of(structure(1), struct_probe()),
    ]
}

fn struct_probe() -> BoxedStrategy<String> {
    let data = &["{a: 1}", "{a: 2}", "{b: 1}", "{a: 1, b: 1}", "{z: 1}"];
    prop_oneof![2 => one_of(data), 1 => structure(0)].boxed()
}

/// Declarations, the same in another order, and probes.
fn shuffled_declarations() -> impl Strategy<Value = ((Vec<String>, Vec<String>), Vec<String>)> {
    let both = |all: Vec<String>| (Just(all.clone()), Just(all).prop_shuffle());
    (vec(declaration(1), 2..5).prop_flat_map(both), vec(struct_probe(), 3))
}

#[derive(Debug, PartialEq)]
enum Outcome {
    Concrete(serde_json::Value),
    Incomplete,
    Error,
}

impl Outcome {
    fn is_concrete(&self) -> bool {
        matches!(self, Outcome::Concrete(_))
    }
}

fn outcome(value: &Value) -> Outcome {
    let error = match value.deserialize() {
        Ok(json) => return Outcome::Concrete(json),
        Err(error) => error,
    };
    let mut diagnostics = error.failures().iter().flat_map(|it| &it.report.diagnostics);
    match diagnostics.all(|it| it.code == codes::INCOMPLETE) {
        true => Outcome::Incomplete,
        false => Outcome::Error,
    }
}

/// The package that has the prelude and these files, in this order.
fn package(files: &[String]) -> Value {
    let texts = [PRELUDE].into_iter().chain(files.iter().map(String::as_str));
    let files: Vec<_> = texts
        .enumerate()
        .map(|(n, text)| (format!("/{n}.cue"), format!("package p\n{text}")))
        .collect();
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files.clone()), Options::default());
    Value::load(&resolver, files.iter().map(|(path, _)| path))
        .expect("generated CUE is well formed")
}

/// The outcome of the field `x`, and then of `x` with each probe, which tells values apart that are not concrete.
fn outcomes(files: &[String], probes: &[String]) -> Vec<Outcome> {
    let package = package(files);
    let probed = probes.iter().map(|probe| format!("x & {probe}"));
    let expressions = ["x".to_owned()].into_iter().chain(probed);
    expressions.map(|it| outcome(&package.lookup(&it).expect("probes are well formed"))).collect()
}

/// Whether a case has come to a concrete value, and so has shown more than that two errors agree.
type Verdict = Result<bool, TestCaseError>;

fn same_packages(left: &[String], right: &[String], probes: &[String]) -> Verdict {
    let expected = outcomes(left, probes);
    prop_assert_eq!(&expected, &outcomes(right, probes), "{:?} against {:?}", left, right);
    Ok(expected.iter().any(Outcome::is_concrete))
}

fn same_values(left: &str, right: &str, probes: &[String]) -> Verdict {
    same_packages(&[format!("x: {left}")], &[format!("x: {right}")], probes)
}

/// As in `cue`, defaults are settled one disjunction at a time, so among structs the grouping can decide whether a choice
/// is left open. It changes no concrete value, and makes no error. `programs/defaults/grouping.cue` has examples.
fn same_unless_left_open(left: String, right: String, probes: &[String]) -> Verdict {
    let has_default = ["*", "_choice", "_open"].iter().any(|it| left.contains(it));
    let may_be_left_open = has_default && left.contains('|') && left.contains('{');
    let expected = outcomes(std::slice::from_ref(&left), probes);
    for pair in expected.iter().zip(&outcomes(std::slice::from_ref(&right), probes)) {
        let is_left_open = matches!(
            pair,
            (Outcome::Concrete(_), Outcome::Incomplete)
                | (Outcome::Incomplete, Outcome::Concrete(_))
        );
        if !(may_be_left_open && is_left_open) {
            prop_assert_eq!(pair.0, pair.1, "{:?} against {:?}", left, right);
        }
    }
    Ok(expected.iter().any(Outcome::is_concrete))
}

/// Holds every case to the `law`, and a fifth of them to being concrete.
fn check<S: Strategy>(cases: S, law: impl Fn(S::Value) -> Verdict) {
    let rng_seed = RngSeed::Fixed(1);
    // Each case is evaluated eight times, so half of the usual number is enough to wait for.
    let usual = ProptestConfig::default();
    let config =
        ProptestConfig { rng_seed, cases: usual.cases / 2, failure_persistence: None, ..usual };
    let (all, concrete) = (config.cases, Cell::new(0));
    let result = TestRunner::new(config).run(&cases, |case| {
        concrete.set(concrete.get() + u32::from(law(case)?));
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(concrete.get() >= all / 5, "only {} of {all} cases are concrete", concrete.get());
}

#[test]
fn unification_commutes() {
    check(operands(), |([a, b], probes)| {
        same_values(&format!("{a} & {b}"), &format!("{b} & {a}"), &probes)
    });
}

/// The groups are fields, as parentheses might be dropped before anything is evaluated.
#[test]
fn unification_associates() {
    check(operands(), |([a, b, c], probes)| {
        let left = format!("y: {a} & {b}, x: y & {c}");
        let right = format!("y: {b} & {c}, x: {a} & y");
        same_unless_left_open(left, right, &probes)
    });
}

#[test]
fn unification_is_idempotent() {
    check(operands(), |([a], probes)| {
        let once = outcomes(&[format!("x: {a}")], &probes);
        let twice = outcomes(&[format!("x: {a} & {a}")], &probes);
        // `(p | q) & (p | q)` has the arm `p & q` too. If those are structs or lists, it is kept, as it is by
        // `cue`, although `p` subsumes it. That can leave a choice open, but changes no concrete value.
        let may_gain_arms = a.contains('|') && a.contains(['{', '[']);
        for (once, twice) in once.iter().zip(&twice) {
            let is_left_open = matches!((once, twice), (Outcome::Concrete(_), Outcome::Incomplete));
            if !(may_gain_arms && is_left_open) {
                prop_assert_eq!(once, twice);
            }
        }
        Ok(once.iter().any(Outcome::is_concrete))
    });
}

#[test]
fn disjunction_commutes() {
    check((operands(), select(&["", "*"][..])), |(([a, b], probes), mark)| {
        same_values(&format!("{mark}({a}) | {b}"), &format!("{b} | {mark}({a})"), &probes)
    });
}

/// The operands may have defaults, but no mark is put on them: a mark bears on all the arms beside it, so
/// `*a | b | c` need not be `(*a | b) | c`.
#[test]
fn unmarked_disjunction_associates() {
    check(operands(), |([a, b, c], probes)| {
        same_values(&format!("({a} | {b}) | {c}"), &format!("{a} | ({b} | {c})"), &probes)
    });
}

#[test]
fn disjunction_is_idempotent() {
    // As in `cue`, a conflict in a required field is hidden while the field is missing, but does fail an arm.
    let cases = operands().prop_filter("has a required field", |([a], _)| !a.contains("!:"));
    check(cases, |([a], probes)| {
        same_unless_left_open(format!("x: {a}"), format!("x: {a} | {a}"), &probes)
    });
}

#[test]
fn the_order_of_declarations_changes_no_value() {
    let literal = |declarations: Vec<String>| format!("{{{}}}", declarations.join(", "));
    check(shuffled_declarations(), |((written, shuffled), probes)| {
        same_values(&literal(written), &literal(shuffled), &probes)
    });
}

#[test]
fn the_order_of_files_changes_no_value() {
    let files = |declarations: Vec<String>| -> Vec<String> {
        declarations.iter().map(|it| format!("x: {{{it}}}")).collect()
    };
    check(shuffled_declarations(), |((written, shuffled), probes)| {
        same_packages(&files(written), &files(shuffled), &probes)
    });
}

/// The package that `value` prints as, or `None` if it has an error and prints nothing.
fn reprinted(value: &Value) -> Option<Value> {
    let text = value.to_cue().ok()?;
    Some(Value::from_text(&text).unwrap_or_else(|error| panic!("{error}\n{text}")))
}

#[test]
fn printed_data_evaluates_to_the_same() {
    check(operands(), |([a], _)| {
        let source = package(&[format!("x: {a}")]);
        let Some(printed) = reprinted(&source) else { return Ok(false) };
        let [expected, got] = [&source, &printed].map(|it| outcome(&it.lookup("x").unwrap()));
        prop_assert_eq!(&expected, &got, "{}", source.to_cue().unwrap());
        Ok(expected.is_concrete())
    });
}

#[test]
fn a_printed_definition_allows_the_same() {
    let literal = vec((one_of(LABELS), scalar()), 1..4).prop_map(|fields| {
        let fields: Vec<_> = fields.iter().map(|(label, it)| format!("{label}: {it}")).collect();
        format!("{{{}}}", fields.join(", "))
    });
    let probes = |probe| vec(probe, 4);
    let data = one_of(&["{}", "{a: 1}", "{a: 2}", "{b: 1}", "{a: 1, b: \"s\"}", "{z: 1}"]).boxed();
    let cases = prop_oneof![(scalar(), probes(one_of(ATOMS).boxed())), (literal, probes(data))];
    check(cases, |(a, probes)| {
        let source = package(&[format!("#X: {a}")]);
        let Ok(text) = source.to_cue() else { return Ok(false) };
        let printed = text.replace("#Closed", "#Printed") + "\nx: #X";
        same_packages(&[format!("#X: {a}, x: #X")], &[printed], &probes)
    });
}

#[test]
fn an_exported_value_unifies_with_its_source() {
    check(operands(), |([a], _)| {
        let source = package(&[format!("x: {a}")]).lookup("x").expect("there is such a field");
        let Outcome::Concrete(json) = outcome(&source) else { return Ok(false) };
        let both = source.unify(&Value::from_data(&json).expect("JSON is data"));
        // The data may fit more arms of a disjunction than the one that it has come from.
        match outcome(&both) {
            Outcome::Incomplete if a.contains('|') => {}
            unified => prop_assert_eq!(unified, Outcome::Concrete(json)),
        }
        Ok(true)
    });
}
