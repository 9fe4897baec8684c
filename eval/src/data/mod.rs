//! Where plain data meets the evaluator.

mod blame;
mod extract;
mod lower;

pub(crate) use blame::blame;
pub(crate) use extract::extract;
pub(crate) use lower::{field, lower, lowered_size};
