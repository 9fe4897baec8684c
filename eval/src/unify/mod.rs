//! Evaluation. Each value is a [`Vertex`]: a set of conjuncts, which are worked through on demand. A reference
//! adds its target's conjuncts, and so evaluates them anew in its own place.

mod bounds;
mod calls;
mod closedness;
mod comprehensions;
mod conjuncts;
mod disjunctions;
mod equality;
mod evaluator;
mod expressions;
mod fault;
mod lists;
mod operators;
mod order;
mod references;
mod schedule;
mod structs;
mod validate;
mod vertex;

pub(crate) use equality::compare;
pub use evaluator::Limits;
pub(crate) use evaluator::{Arenas, Evaluator};
pub(crate) use fault::{Fault, Outcome, Problem};
pub(crate) use validate::{Finding, Step};
pub(crate) use vertex::{Bound, Conjunct, Context, Site, Term, V, Val, Validator};
