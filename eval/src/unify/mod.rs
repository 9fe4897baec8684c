//! Evaluation. Each value is a [`Vertex`](vertex::Vertex): a set of conjuncts, which are worked through on demand.
//! A reference adds its target's conjuncts, and so evaluates them anew in its own place.
//!
//! Read `vertex` and `context` for the data, `schedule` for the loop, and then any one idea of the language.

mod arena_vec;
mod arms;
mod bounds;
mod calls;
mod closedness;
mod comprehensions;
mod conjuncts;
mod context;
mod cycles;
mod defaults;
mod disjunctions;
mod enums;
mod equality;
mod evaluator;
mod existence;
mod expressions;
mod fault;
mod findings;
mod function;
mod hashing;
mod iteration;
mod library;
mod limits;
mod lists;
mod merging;
mod operators;
mod order;
mod patterns;
mod references;
mod schedule;
mod selection;
mod strings;
mod structs;
mod trials;
mod validate;
mod vertex;
mod work;

pub(crate) use conjuncts::literal;
pub(crate) use context::{Env, Site, Term, Val};
pub(crate) use equality::compare;
pub(crate) use evaluator::{Arenas, Evaluator};
pub(crate) use fault::{Fault, Outcome, Problem};
pub(crate) use findings::{Demand, Finding, Step};
pub(crate) use function::{Form, Function, Parameter, Signature};
pub(crate) use library::{Call, Library, Missing};
pub use limits::Limits;
pub(crate) use patterns::{Labels, Pattern};
pub(crate) use vertex::{Bound, Constraint, V, Validator};
pub(crate) use work::{Arms, Job, Stalled};
