//! The functions that need no import.

use num_bigint::BigInt;
use num_traits::Euclid;

use super::signature::{ANY, Builtin, Call, INT, LIST, Returned, SCHEMA, STRING, function};
use crate::number::Number;
use crate::unify::{Arms, Demand, Outcome, Problem, Term, V, Val};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("len", &[ANY], len).in_constant_time(),
    function("close", &[SCHEMA], close),
    function("and", &[LIST], and),
    function("or", &[LIST], or),
    function("div", &[INT, INT], |call| divide(call, BigInt::div_euclid)),
    function("mod", &[INT, INT], |call| divide(call, BigInt::rem_euclid)),
    function("quo", &[INT, INT], |call| divide(call, |a, b| a / b)),
    function("rem", &[INT, INT], |call| divide(call, |a, b| a % b)),
    function("error", &[STRING], |call| {
        Err(call.evaluator.fault(call.site.vertex, call.span, Problem::Explicit(call.string(0)?)))
    }),
    function("matchN", &[ANY, SCHEMA, LIST], match_n).only_as_validator(),
    function("matchIf", &[ANY, SCHEMA, SCHEMA, SCHEMA], match_if).only_as_validator(),
];

impl<'e> Call<'_, 'e> {
    /// The result of a predicate that does not hold, with the reason that a validator gives.
    pub(super) fn fails(&self, reason: &str) -> Returned<'e> {
        if self.is_validator { self.refuse(reason) } else { self.give_bool(false) }
    }

    /// The same, where more information could make it hold.
    pub(super) fn fails_so_far(&self, reason: &str) -> Returned<'e> {
        if self.is_validator { self.lacks(reason) } else { self.give_bool(false) }
    }
}

fn len<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    call.give_int(match call.arguments[0] {
        Val::String(text) => text.len(),
        Val::Bytes(bytes) => bytes.len(),
        Val::Vertex(vertex) => vertex.length(),
        other => return call.refuse(&format!("a value that is {} has no length", other.kinds())),
    })
}

/// As in `cue`, the argument must be a struct by itself, so `close({n: int, if n > 0 {}})` is incomplete.
fn close<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let value = match call.evaluator.value_of(call.vertex(0), call.span) {
        // In `a: close({a})`, the struct is found only by going on.
        Err(fault) if fault.is_blocked() => call.arguments[0],
        Ok(Val::Vertex(_)) if call.vertex(0).deref().alternatives().is_empty() => call.arguments[0],
        value => value?,
    };
    call.evaluator.add_closed(call.site, value, call.span).map(|()| None)
}

fn and<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let mut schemas = call.vertex(0).elements().into_iter().map(as_schema);
    schemas.try_for_each(|schema| call.evaluator.add_term(call.site, schema)).map(|()| None)
}

/// An element of a list of schemas, which is closed if it has been written within a definition.
fn as_schema(element: V) -> Term {
    // A list that a builtin has made holds the elements of other lists.
    let written = std::iter::successors(Some(element), |it| match it.terms().next() {
        Some(Term::Value(Val::Vertex(original))) => Some(original),
        _ => None,
    });
    match written.last().is_some_and(|it| it.lies_in_definition()) {
        true => Term::Definition(element),
        false => Term::Value(Val::Vertex(element)),
    }
}

fn or<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let arms = call.elements(0);
    if arms.is_empty() {
        return call.lacks("`or` is given an empty list");
    }
    call.evaluator.add_disjunction(
        call.site,
        Arms::Values(call.evaluator.store.keep_all(arms)),
        call.span,
    );
    Ok(None)
}

fn divide<'e>(call: &Call<'_, 'e>, operation: fn(&BigInt, &BigInt) -> BigInt) -> Returned<'e> {
    let (a, b) = (call.number(0)?, call.number(1)?);
    if b.is_zero() {
        call.refuse("division by zero")
    } else {
        call.give_int(operation(&a.coefficient, &b.coefficient))
    }
}

/// Whether the data of `value` is an instance of `schema`, with no required field missing.
pub(super) fn fits<'e>(call: &Call<'_, 'e>, value: Val<'e>, schema: Term<'e>) -> Outcome<'e, ()> {
    let data =
        if let Val::Vertex(vertex) = value { Term::Data(vertex) } else { Term::Value(value) };
    let evaluator = call.evaluator;
    let both = evaluator.unify(call.site, &[data, schema]);
    evaluator.first_fault(both, Demand::Complete).map_or(Ok(()), Err)
}

fn match_n<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let results: Vec<_> = call
        .vertex(2)
        .elements()
        .into_iter()
        .map(|schema| fits(call, call.arguments[0], as_schema(schema)))
        .collect();
    let count = results.iter().filter(|result| result.is_ok()).count();
    let undecided =
        results.iter().filter(|result| result.is_err_and(|fault| fault.is_incomplete())).count();
    let wanted = call.evaluator.checked(call.vertex(1))?;
    let admits =
        |count| call.evaluator.admits(wanted, call.evaluator.store.number(Number::int(count)));
    let message = format!("it matches {count} of the {} schemas", results.len());
    match admits(count) {
        true => call.give_bool(true),
        false if (count..=count + undecided).any(admits) => call.lacks(&message),
        false => call.refuse(&message),
    }
}

fn match_if<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let branch =
        if fits(call, call.arguments[0], Term::Value(call.arguments[1])).is_ok() { 2 } else { 3 };
    fits(call, call.arguments[0], Term::Value(call.arguments[branch]))
        .and_then(|()| call.give_bool(true))
}
