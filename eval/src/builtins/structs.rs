//! `struct`

use super::signature::{Builtin, Call, INT, Returned, STRUCT, predicate};

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("struct.MaxFields", &[STRUCT, INT], max_fields),
    predicate("struct.MinFields", &[STRUCT, INT], min_fields),
];

fn max_fields<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let count = call.vertex(0).regular_fields().len();
    match count as i64 <= call.int(1)? {
        true => call.give_bool(true),
        false => call.fails(&format!("it has {count} fields")),
    }
}

fn min_fields<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let (count, least) = (call.vertex(0).regular_fields().len(), call.int(1)?);
    if count as i64 >= least {
        return call.give_bool(true);
    }
    let reason = format!("it has only {count} fields");
    match call.evaluator.most_fields(call.vertex(0)) {
        Some(most) if (most as i64) < least => call.fails(&reason),
        _ => call.fails_so_far(&reason),
    }
}
