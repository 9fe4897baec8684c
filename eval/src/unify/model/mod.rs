//! The evaluator's data. Nothing here evaluates, and nothing here uses another part of `unify`.

mod arena_vec;
mod choices;
mod constraint;
mod fault;
mod function;
mod group;
mod scope;
mod store;
mod term;
mod trail;
mod vertex;
mod work;

pub(crate) use choices::Arms;
pub(super) use choices::Choice;
pub(super) use constraint::tightest_bounds;
pub(crate) use constraint::{Bound, Constraint, Labels, Pattern, Validator};
pub(crate) use fault::{Fault, Outcome, Problem};
pub(crate) use function::{Form, Function, Parameter, Signature};
pub(super) use group::{Group, Marks, Role};
pub(super) use scope::{Context, Route};
pub(crate) use scope::{Env, Site};
pub(crate) use store::Store;
pub(super) use term::{Conjunct, atoms_equal};
pub(crate) use term::{Term, Val, compare, literal};
pub(super) use trail::{CycleEvidence, Recursion};
pub(super) use vertex::{Assumption, Phase, PrintedSize, Validity, Vertex};
pub(crate) use vertex::{Step, V};
pub(super) use work::{Agenda, Postponed, Stage, Task, Work};
pub(crate) use work::{Job, Stalled};
