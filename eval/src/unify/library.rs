//! The evaluator's only view of the builtin functions.

use super::evaluator::Evaluator;
use super::model::{Function, Outcome, Site, Val};
use crate::ir::Span;

pub(crate) trait Library {
    /// The function `name` of a standard package. The predeclared functions have an empty `package`.
    fn find(&self, package: &str, name: &str) -> Result<Function, Missing>;

    /// The call's result, or `None` if the function has added its result to the call's vertex itself.
    fn run<'e>(&self, call: &Call<'_, 'e>) -> Outcome<'e, Option<Val<'e>>>;
}

/// Why the library cannot give a function.
pub(crate) enum Missing {
    /// The package has no member of that name.
    Member,
    /// Tercet lacks the whole package. This is the message that says so.
    Package(String),
}

/// A call whose arguments have been checked against the function's parameters.
pub(crate) struct Call<'c, 'e> {
    pub(crate) evaluator: &'c Evaluator<'e>,
    pub(crate) builtin: Function,
    pub(crate) site: Site<'e>,
    pub(crate) arguments: &'e [Val<'e>],
    pub(crate) span: Span,
    pub(crate) is_validator: bool,
}
