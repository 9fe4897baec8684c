//! What is asked of a vertex once it has been evaluated.

mod check_order;
mod closedness;
mod findings;
mod order;
mod places;
mod turns;
mod validate;

pub(super) use check_order::CheckOrder;
pub(crate) use findings::{Demand, Finding};
