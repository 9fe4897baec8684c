//! `struct`

use super::signature::{Builtin, INT, STRUCT, predicate};

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("struct.MaxFields", &[STRUCT, INT], |call| {
        call.give_bool(call.vertex(0).regular_fields().len() as i64 <= call.int(1)?)
    }),
    predicate("struct.MinFields", &[STRUCT, INT], |call| {
        match call.vertex(0).regular_fields().len() {
            count if (count as i64) < call.int(1)? => {
                call.lacks(&format!("it has only {count} fields"))
            }
            _ => call.give_bool(true),
        }
    }),
];
