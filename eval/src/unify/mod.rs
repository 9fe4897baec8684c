//! Evaluation. Each value is a [`Vertex`](model::Vertex): a set of conjuncts, which are worked through on demand.
//! A reference adds its target's conjuncts, and so evaluates them anew in its own place.
//!
//! `docs/contributing/evaluator.md` follows a short program through the parts:
//!
//! | Part | Job |
//! |---|---|
//! | `model/` | the data, and the operations that keep it consistent. It evaluates nothing |
//! | `limits` | counts steps, depth, memory and time |
//! | `schedule` | the loop that evaluates one vertex |
//! | `conjuncts/` | what each sort of conjunct adds to a vertex |
//! | `expressions/` | the value of an operand, a selector or an operator |
//! | `disjunctions/` | alternatives and defaults |
//! | `results/` | what is asked of an evaluated vertex: closedness, errors, and the order of fields |

mod conjuncts;
mod disjunctions;
mod evaluator;
mod expressions;
mod library;
mod limits;
mod model;
mod results;
mod schedule;

pub(crate) use evaluator::Evaluator;
pub(crate) use expressions::Fields;
pub(crate) use library::{Call, Library, Missing};
pub use limits::Limits;
pub(crate) use model::{
    Arms, Bound, Constraint, Env, Fault, Form, Function, Outcome, Parameter, Problem, Signature,
    Site, Step, Store, Term, V, Val, Validator, compare, literal,
};
pub(crate) use results::{Demand, Finding};
