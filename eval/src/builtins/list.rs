//! `list`

use std::cmp::Ordering;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::predeclared::fits;
use super::signature::{
    ANY, Builtin, Call, INT, LIST, NUMBER, Returned, SCHEMA, STRUCT, function, predicate,
};
use crate::ir::{Label, Operator};
use crate::kinds::Kinds;
use crate::number::Number;
use crate::unify::{Demand, Fields, Outcome, Problem, Term, V, Val, compare};

pub(super) const SOURCE: &str = "
Comparer: {T: _, x: T, y: T, less: bool}
Ascending: {T: number | string, x: T, y: T, less: x < y}
Descending: {T: number | string, x: T, y: T, less: x > y}
";

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("list.MaxItems", &[LIST, INT], |call| {
        call.give_bool(call.elements(0).len() as i64 <= call.int(1)?)
    }),
    predicate("list.MinItems", &[LIST, INT], |call| match call.elements(0).len() {
        count if count as i64 >= call.int(1)? => call.give_bool(true),
        count if call.vertex(0).is_open_list() => {
            call.fails_so_far(&format!("it has only {count} elements"))
        }
        _ => call.give_bool(false),
    }),
    predicate("list.Contains", &[LIST, ANY], |call| {
        let wanted = call.vertex(1);
        let is_wanted = |element| call.evaluator.is_same_item(element, wanted, Fields::All);
        call.give_bool(call.vertex(0).elements().into_iter().any(is_wanted))
    }),
    predicate("list.UniqueItems", &[LIST], has_unique_items),
    predicate("list.IsSorted", &[LIST, STRUCT], |call| {
        for pair in call.elements(0).windows(2) {
            if is_less(call, pair[1], pair[0])? {
                return call.give_bool(false);
            }
        }
        call.give_bool(true)
    }),
    predicate("list.IsSortedStrings", &[LIST], |call| call.give_bool(strings(call)?.is_sorted())),
    predicate("list.MatchN", &[LIST, SCHEMA, SCHEMA], |call| {
        let count = call
            .elements(0)
            .iter()
            .filter(|element| fits(call, **element, Term::Value(call.arguments[2])).is_ok())
            .count();
        call.give_bool(call.evaluator.admits(
            call.evaluator.checked(call.vertex(1))?,
            call.evaluator.store.number(Number::int(count)),
        ))
    }),
    function("list.Max", &[LIST], |call| extreme(call, Ordering::Greater)),
    function("list.Min", &[LIST], |call| extreme(call, Ordering::Less)),
    function("list.Sum", &[LIST], |call| give_plain(call, fold(call, Operator::Add, 0)?)),
    function("list.Product", &[LIST], |call| give_plain(call, fold(call, Operator::Multiply, 1)?)),
    function("list.Avg", &[LIST], average),
    function("list.Reverse", &[LIST], |call| call.give_list(call.elements(0).into_iter().rev())),
    function("list.Take", &[LIST, INT], |call| {
        call.give_list(call.elements(0).into_iter().take(call.count(1)?))
    }),
    function("list.Drop", &[LIST, INT], |call| {
        call.give_list(call.elements(0).into_iter().skip(call.count(1)?))
    }),
    function("list.Slice", &[LIST, INT, INT], |call| {
        match call.elements(0).get(call.count(1)?..call.count(2)?) {
            Some(elements) => call.give_list(elements.to_vec()),
            None => call.refuse("the slice's ends must be within the list, in order"),
        }
    }),
    function("list.Repeat", &[LIST, INT], |call| {
        let (elements, count) = (call.elements(0), call.count(1)?);
        call.reserve((elements.len() as u64).saturating_mul(count as u64))?;
        call.give_list(if elements.is_empty() { elements } else { elements.repeat(count) })
    }),
    function("list.Concat", &[LIST], concat),
    function("list.FlattenN", &[LIST, INT], flatten),
    function("list.Range", &[NUMBER, NUMBER, NUMBER], range),
    function("list.Sort", &[LIST, STRUCT], sort),
    function("list.SortStable", &[LIST, STRUCT], sort),
    function("list.SortStrings", &[LIST], |call| {
        let mut texts = strings(call)?;
        texts.sort_unstable();
        call.give_list(texts.into_iter().map(Val::String))
    }),
];

fn has_unique_items<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    const HASHED_LEVELS: u8 = 16;
    let mut by_hash: FxHashMap<u64, Vec<(usize, V<'e>)>> = FxHashMap::default();
    let mut lack = None;
    for (index, element) in call.vertex(0).elements().into_iter().enumerate() {
        let similar = by_hash.entry(call.evaluator.data_hash(element, HASHED_LEVELS)).or_default();
        let is_equal = |(_, other): &&(usize, V<'e>)| {
            call.evaluator.is_same_item(other, element, Fields::Regular)
        };
        match similar.iter().find(is_equal) {
            None => similar.push((index, element)),
            Some((earlier, _)) => {
                let message = format!("the elements {earlier} and {index} are equal");
                // What is not concrete may yet come to differ.
                if call.evaluator.first_fault(element, Demand::Concrete).is_none() {
                    return call.fails(&message);
                }
                lack = lack.or(Some(message));
            }
        }
    }
    lack.map_or_else(|| call.give_bool(true), |message| call.fails_so_far(&message))
}

/// The elements, which must all be of the `kinds`.
fn values_of_kinds<'e>(call: &Call<'_, 'e>, kinds: Kinds) -> Outcome<'e, Vec<Val<'e>>> {
    let value = |(index, element): (usize, V<'e>)| {
        let value = call.evaluator.value_of(element, call.span);
        match value.map_or(element.deref().kinds(), Val::kinds) {
            own if own.meets(kinds) || element.deref().error().is_some() => value,
            own => call.refuse(&format!("the element {index} must be {kinds}, and is {own}")),
        }
    };
    call.vertex(0).elements().into_iter().enumerate().map(value).collect()
}

fn strings<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Vec<&'e str>> {
    values_of_kinds(call, Kinds::STRING)?.into_iter().map(|value| call.as_string(value)).collect()
}

fn numbers<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Vec<Val<'e>>> {
    values_of_kinds(call, Kinds::NUMBER)
}

/// As in `cue`, a result that has no fraction written is an `int`.
fn plain<'e>(call: &Call<'_, 'e>, value: Val<'e>) -> Outcome<'e, Val<'e>> {
    match value {
        Val::Number(number) if !number.is_int => {
            call.evaluator.budget.exact(call.site.vertex, call.span, number.floor()).map(|floor| {
                let whole = Number::int(floor);
                if whole.compare(number).is_eq() {
                    call.evaluator.store.number(whole)
                } else {
                    value
                }
            })
        }
        _ => Ok(value),
    }
}

fn give_plain<'e>(call: &Call<'_, 'e>, value: Val<'e>) -> Returned<'e> {
    plain(call, value).map(Some)
}

fn average<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let count = call.elements(0).len();
    if count == 0 {
        return call.refuse("the list is empty");
    }
    let (sum, count) =
        (fold(call, Operator::Add, 0)?, call.evaluator.store.number(Number::int(count)));
    give_plain(
        call,
        call.evaluator.binary(call.site.vertex, Operator::Divide, sum, count, call.span)?,
    )
}

fn extreme<'e>(call: &Call<'_, 'e>, wanted: Ordering) -> Returned<'e> {
    let best = numbers(call)?
        .into_iter()
        .reduce(|best, next| if compare(next, best) == Some(wanted) { next } else { best });
    best.map_or_else(|| call.refuse("the list is empty"), |best| give_plain(call, best))
}

fn fold<'e>(call: &Call<'_, 'e>, operator: Operator, start: u8) -> Outcome<'e, Val<'e>> {
    let step =
        |total, next| call.evaluator.binary(call.site.vertex, operator, total, next, call.span);
    numbers(call)?.into_iter().try_fold(call.evaluator.store.number(Number::int(start)), step)
}

fn concat<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let mut all = Vec::new();
    for value in call.values(0)? {
        let (Val::Vertex(list), Kinds::LIST) = (value, value.kinds()) else {
            return call.refuse(&format!("expected a list, found {}", value.kinds()));
        };
        call.reserve(list.elements().len() as u64)?;
        all.extend(list.elements().into_iter().map(Val::Vertex));
    }
    call.give_list(all)
}

/// A negative depth has no limit.
fn flatten<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let depth = call.int(1)?;
    let (mut pending, mut all) = (
        Vec::from_iter(call.vertex(0).elements().into_iter().rev().map(|it| (it, depth))),
        Vec::new(),
    );
    while let Some((element, depth)) = pending.pop() {
        call.reserve(1)?;
        match call.evaluator.value_of(element, call.span) {
            Ok(Val::Vertex(list)) if list.kinds() == Kinds::LIST && depth != 0 => {
                pending.extend(
                    list.elements().into_iter().rev().map(|it| (it, depth.saturating_sub(1))),
                );
            }
            _ => all.push(Val::Vertex(
                call.evaluator
                    .default_of(element)
                    .filter(|it| it.atom().is_some())
                    .unwrap_or(element),
            )),
        }
    }
    call.give_list(all)
}

fn range<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (mut next, end, step) = (call.arguments[0], call.arguments[1], call.arguments[2]);
    let direction = call.number(2)?.compare(&Number::int(0));
    if direction.is_eq() || compare(next, end) == Some(direction) {
        return call.refuse("the step must lead from the start towards the end");
    }
    let [from, to, by] = [0, 1, 2].map(|index| call.number(index).ok().and_then(Number::to_f64));
    if let (Some(from), Some(to), Some(by)) = (from, to, by) {
        let bytes = (to - from) / by * size_of::<Val>() as f64;
        call.reserve_bytes(bytes as usize)?;
    }
    let mut values = Vec::new();
    while compare(end, next) == Some(direction) {
        call.reserve(1)?;
        values.push(plain(call, next)?);
        next = call.evaluator.binary(call.site.vertex, Operator::Add, next, step, call.span)?;
    }
    call.give_list(values)
}

/// The order that the comparer asks for, if it is `list.Ascending` or `list.Descending` itself.
fn standard_order(comparer: V) -> Option<Ordering> {
    // The standard library's source is in no file, nor is data that a program has made.
    let is_standard = matches!(Vec::from_iter(comparer.terms())[..], [Term::Expr(only, _)] if only.span.file == 0 && !only.is_data());
    match comparer.label().filter(|_| is_standard)?.name.as_str() {
        "Ascending" => Some(Ordering::Less),
        "Descending" => Some(Ordering::Greater),
        _ => None,
    }
}

/// What the comparer, which is the second argument, says of the two.
fn is_less<'e>(call: &Call<'_, 'e>, x: Val<'e>, y: Val<'e>) -> Outcome<'e, bool> {
    let atom = |value| {
        let value =
            call.evaluator.value_of(call.evaluator.as_vertex(call.site, value), call.span).ok()?;
        value.kinds().meets(Kinds::NUMBER | Kinds::STRING).then_some(value)
    };
    let plainly = standard_order(call.vertex(1))
        .and_then(|wanted| Some(compare(atom(x)?, atom(y)?)? == wanted));
    call.evaluator.budget.step(call.site.vertex)?;
    plainly.map_or_else(|| ask_comparer(call, x, y), Ok)
}

fn ask_comparer<'e>(call: &Call<'_, 'e>, x: Val<'e>, y: Val<'e>) -> Outcome<'e, bool> {
    static LABELS: LazyLock<[Label; 3]> = LazyLock::new(|| ["x", "y", "less"].map(Label::regular));
    let (evaluator, [x_label, y_label, less]) = (call.evaluator, &*LABELS);
    let operands = Term::Fields(evaluator.store.keep([(x_label, x), (y_label, y)]));
    let both = evaluator.unify(call.site, &[Term::Value(call.arguments[1]), operands]);
    match evaluator.select(call.site, both, less, call.span) {
        Err(fault) if matches!(fault.problem, Problem::Absent(..)) => {
            call.refuse("the comparer has no field `less`")
        }
        field => match evaluator.value_of(field?, call.span)? {
            Val::Bool(is_less) => Ok(is_less),
            _ => call.refuse("`less` must be a bool"),
        },
    }
}

/// A merge sort of our own, since a comparison can fail, and need not be consistent.
fn sort<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (mut values, mut width) = (call.elements(0), 1);
    while width < values.len() {
        let mut merged = Vec::with_capacity(values.len());
        for pair in values.chunks(width * 2) {
            let (mut left, mut right) = pair.split_at(width.min(pair.len()));
            while let ([a, ..], [b, ..]) = (left, right) {
                let source = if is_less(call, *b, *a)? { &mut right } else { &mut left };
                merged.extend(source.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        (values, width) = (merged, width * 2);
    }
    call.give_list(values)
}
