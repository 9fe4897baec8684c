//! What is asked of a vertex once it has been evaluated.

mod closedness;
mod findings;
mod order;
mod places;
mod turns;
mod validate;

pub(crate) use findings::{Demand, Finding};
