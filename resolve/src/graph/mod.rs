//! The import graph, and what can be asked of it.

mod cycles;
mod dependents;
mod grouping;
mod links;
mod packages;
mod questions;
mod unused;

pub use cycles::Cycle;
pub use grouping::Grouping;
pub use links::{Edge, Graph};
