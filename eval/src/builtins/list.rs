//! `list`

use std::cmp::Ordering;

use super::predeclared::fits;
use super::signature::{
    Builtin, Call, INT, LIST, NUMBER, Returned, SCHEMA, STRUCT, function, predicate,
};
use crate::ir::Operator;
use crate::kinds::Kinds;
use crate::number::Number;
use crate::unify::{Outcome, Term, Val, compare};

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
            call.lacks(&format!("it has only {count} elements"))
        }
        _ => call.give_bool(false),
    }),
    predicate("list.Contains", &[LIST, SCHEMA], |call| {
        call.give_bool(call.elements(0).into_iter().any(|it| is_same(call, it, call.arguments[1])))
    }),
    predicate("list.UniqueItems", &[LIST], |call| {
        let elements = call.elements(0);
        call.give_bool((0..elements.len()).all(|index| {
            elements[..index].iter().all(|&earlier| !is_same(call, earlier, elements[index]))
        }))
    }),
    predicate("list.MatchN", &[LIST, SCHEMA, SCHEMA], |call| {
        let count = call
            .elements(0)
            .into_iter()
            .filter(|&element| fits(call, element, call.vertex(2)).is_ok())
            .count();
        call.give_bool(call.evaluator.admits(
            call.evaluator.checked(call.vertex(1))?,
            call.evaluator.number(Number::int(count)),
        ))
    }),
    function("list.Max", &[LIST], |call| extreme(call, Ordering::Greater)),
    function("list.Min", &[LIST], |call| extreme(call, Ordering::Less)),
    function("list.Sum", &[LIST], |call| fold(call, Operator::Add, 0)),
    function("list.Product", &[LIST], |call| fold(call, Operator::Multiply, 1)),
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
        call.give_list(elements.repeat(count))
    }),
    function("list.Concat", &[LIST], concat),
    function("list.FlattenN", &[LIST, INT], flatten),
    function("list.Range", &[NUMBER, NUMBER, NUMBER], range),
    function("list.Sort", &[LIST, STRUCT], sort),
    function("list.SortStable", &[LIST, STRUCT], sort),
    function("list.SortStrings", &[LIST], |call| {
        let mut texts = call
            .values(0)?
            .into_iter()
            .map(|value| call.as_string(value))
            .collect::<Result<Vec<_>, _>>()?;
        texts.sort_unstable();
        call.give_list(texts.into_iter().map(Val::String))
    }),
];

fn is_same<'e>(call: &Call<'_, 'e>, a: Val<'e>, b: Val<'e>) -> bool {
    let [a, b] = [a, b].map(|it| call.evaluator.as_vertex(call.site, it));
    let values = call
        .evaluator
        .value_of(a, call.span)
        .and_then(|a| call.evaluator.is_equal(a, call.evaluator.value_of(b, call.span)?));
    values.unwrap_or_else(|_| call.evaluator.is_identical(a, b))
}

fn numbers<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Vec<Val<'e>>> {
    call.values(0)?.into_iter().map(|value| call.as_number(value).map(Val::Number)).collect()
}

fn extreme<'e>(call: &Call<'_, 'e>, wanted: Ordering) -> Returned<'e> {
    let best = numbers(call)?
        .into_iter()
        .reduce(|best, next| if compare(next, best) == Some(wanted) { next } else { best });
    best.map_or_else(|| call.refuse("the list is empty"), |best| Ok(Some(best)))
}

fn fold<'e>(call: &Call<'_, 'e>, operator: Operator, start: u8) -> Returned<'e> {
    let step =
        |total, next| call.evaluator.binary(call.site.vertex, operator, total, next, call.span);
    numbers(call)?.into_iter().try_fold(call.evaluator.number(Number::int(start)), step).map(Some)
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
            _ => all.push(Val::Vertex(element)),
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
    let mut values = Vec::new();
    while compare(end, next) == Some(direction) {
        call.reserve(1)?;
        values.push(next);
        next = call.evaluator.binary(call.site.vertex, Operator::Add, next, step, call.span)?;
    }
    call.give_list(values)
}

/// A merge sort of our own, since a comparison can fail, and need not be consistent.
fn sort<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (evaluator, comparer) = (call.evaluator, Term::Value(call.arguments[1]));
    let [x, y, less] = ["x", "y", "less"].map(|name| evaluator.label(name));
    let is_less = |a, b| {
        let both =
            evaluator.unify(call.site, &[comparer, Term::Fields(evaluator.keep([(x, a), (y, b)]))]);
        match evaluator.value_of(evaluator.select(both, less, call.span)?, call.span)? {
            Val::Bool(is_less) => Ok(is_less),
            _ => call.refuse("`less` must be a bool"),
        }
    };
    let (mut values, mut width) = (call.elements(0), 1);
    while width < values.len() {
        let mut merged = Vec::with_capacity(values.len());
        for pair in values.chunks(width * 2) {
            let (mut left, mut right) = pair.split_at(width.min(pair.len()));
            while let ([a, ..], [b, ..]) = (left, right) {
                let source = if is_less(*b, *a)? { &mut right } else { &mut left };
                merged.extend(source.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        (values, width) = (merged, width * 2);
    }
    call.give_list(values)
}
