//! Where plain data meets the evaluator.

mod blame;
mod extract;
mod lower;
mod sorting;

pub(crate) use blame::blame;
pub(crate) use extract::extract;
pub(crate) use lower::{field, lower, lowered_size};
pub(crate) use sorting::{literal_fields, output_fields};
