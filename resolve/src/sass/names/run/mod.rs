//! Follows one root's outline, through all that it imports, with declarations in place of values.
//!
//! Every step is taken, those of a branch too. A callable's body is taken at most twice: at the first call
//! that is sure to happen, for what is sure to fail, and at the end of its scope, when all that it could
//! ever see is declared. A module is run once, and all that load it share the result.

mod advice;
mod calls;
mod drive;
mod environment;
mod loading;
mod references;
mod roots;
mod state;

pub(super) use roots::{links, outcome};
pub(super) use state::{Certainty, Finding, Start};
