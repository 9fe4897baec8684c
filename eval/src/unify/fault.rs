//! What can go wrong. Most faults only discard an arm of a disjunction, so their words are made later.

use tercet_syntax::Code;

use super::vertex::{Bound, V, Val, Validator};
use crate::codes;
use crate::ir::{Label, Span};
use crate::kinds::Kinds;

pub(crate) type Outcome<'e, T> = Result<T, &'e Fault<'e>>;

pub(crate) struct Fault<'e> {
    pub(crate) problem: Problem<'e>,
    pub(crate) span: Span,
    /// The vertex that it arose in, whose conjuncts have taken part.
    pub(crate) vertex: V<'e>,
    /// A vertex that was still being evaluated, and may yet give what is missing.
    pub(super) blocker: Option<V<'e>>,
}

#[derive(Clone, Copy)]
pub(crate) enum Problem<'e> {
    Atoms(Val<'e>, Val<'e>),
    /// What the vertex could be, and what a conjunct says, each with its atom if it has one.
    Kinds([(Kinds, Option<Val<'e>>); 2]),
    OutOfBound(Val<'e>, Bound<'e>),
    Invalid(Validator<'e>, Option<&'e Fault<'e>>),
    NotAllowed(&'e Label),
    /// Each arm that was tried, with its fault.
    NoChoice(&'e [(V<'e>, &'e Fault<'e>)]),
    NotConcrete(V<'e>),
    /// A field is not there, and may come.
    Absent(&'e Label, V<'e>),
    Other(Code, &'e str),
}

impl Fault<'_> {
    pub(crate) fn code(&self) -> Code {
        match self.problem {
            Problem::Atoms(..) | Problem::Kinds(_) => codes::CONFLICT,
            Problem::Invalid(_, Some(cause)) if cause.is_incomplete() => codes::INCOMPLETE,
            Problem::OutOfBound(..) | Problem::Invalid(..) => codes::CONSTRAINT,
            Problem::NotAllowed(_) => codes::NOT_ALLOWED,
            Problem::NoChoice(_) => codes::NO_CHOICE,
            Problem::NotConcrete(_) | Problem::Absent(..) => codes::INCOMPLETE,
            Problem::Other(code, _) => code,
        }
    }

    pub(crate) fn is_cycle(&self) -> bool {
        self.blocker.is_some()
    }

    pub(crate) fn is_incomplete(&self) -> bool {
        self.code() == codes::INCOMPLETE
    }
}
