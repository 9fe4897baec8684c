//! What can go wrong. Most faults only discard an arm of a disjunction, so their words are made later.

use tercet_syntax::Code;

use super::constraint::{Bound, Validator};
use super::function::Function;
use super::term::{Term, Val};
use super::vertex::V;
use crate::codes;
use crate::ir::{Label, Operator, Span};
use crate::kinds::Kinds;

pub(crate) type Outcome<'e, T> = Result<T, &'e Fault<'e>>;

pub(crate) struct Fault<'e> {
    pub(crate) problem: Problem<'e>,
    pub(crate) span: Span,
    /// The vertex that it arose in, whose conjuncts have taken part.
    pub(crate) vertex: V<'e>,
    /// A vertex that was still being evaluated, and may yet give what is missing.
    pub(in crate::unify) blocker: Option<V<'e>>,
    is_incomplete: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Problem<'e> {
    Atoms(Val<'e>, Val<'e>),
    /// What the vertex could be, and what a conjunct says, each with its atom if it has one.
    Kinds([(Kinds, Option<Val<'e>>); 2]),
    OutOfBound(Val<'e>, Bound<'e>),
    /// The value, and why it fails if more is known than that it does.
    Invalid(Val<'e>, &'e Validator<'e>, Option<&'e Fault<'e>>),
    /// With the place of the struct that is closed.
    NotAllowed(&'e Label, Span),
    /// The value is none of these.
    NoChoice(Val<'e>, &'e [Term<'e>]),
    /// No arm of the disjunction at its span fits a struct or a list. This is the fault of the one that came nearest.
    Nearest(&'e Fault<'e>),
    NotConcrete(V<'e>),
    /// The value is needed to work itself out.
    Cycle,
    /// A struct has no such field, though it could.
    Absent(&'e Label, V<'e>),
    /// The same, while a comprehension that declares the field is still being worked through.
    Awaited(&'e Label),
    /// What a reference with `?` says of a field that is absent, for `try` to find.
    Skipped,
    /// A closed struct has no such field.
    Undefined(&'e Label, V<'e>),
    /// A list has no element at `index`. One may come if the list is open.
    NoElement {
        length: usize,
        index: i64,
        may_come: bool,
    },
    Required,
    Uncalled(Function),
    /// The literal `_|_`.
    Bottom,
    /// The message of a call of `error`.
    Explicit(&'e str),
    /// The operator is not defined for these two values.
    Operands(Operator, Val<'e>, Val<'e>),
    /// No value of these kinds is within both bounds.
    EmptyRange(Kinds, &'e [Bound<'e>; 2]),
    /// A regular expression's source, and why it does not compile.
    InvalidRegex(&'e str, &'e str),
    Other(Code, &'e str),
}

impl Problem<'_> {
    fn code(&self) -> Code {
        match self {
            Problem::Atoms(..) | Problem::Kinds(_) | Problem::EmptyRange(..) => codes::CONFLICT,
            Problem::Invalid(.., Some(cause)) if cause.is_incomplete() => codes::INCOMPLETE,
            Problem::OutOfBound(..) | Problem::Invalid(..) => codes::CONSTRAINT,
            Problem::NotAllowed(..) => codes::NOT_ALLOWED,
            Problem::NoChoice(..) | Problem::Nearest(_) => codes::NO_CHOICE,
            Problem::Undefined(..) | Problem::Operands(..) | Problem::InvalidRegex(..) => {
                codes::OPERAND
            }
            Problem::NoElement { may_come: true, .. } => codes::INCOMPLETE,
            Problem::NoElement { .. } => codes::OPERAND,
            Problem::Bottom | Problem::Explicit(_) => codes::EXPLICIT,
            Problem::NotConcrete(_)
            | Problem::Cycle
            | Problem::Absent(..)
            | Problem::Awaited(_)
            | Problem::Skipped
            | Problem::Required
            | Problem::Uncalled(_) => codes::INCOMPLETE,
            Problem::Other(code, _) => *code,
        }
    }
}

impl<'e> Fault<'e> {
    pub(in crate::unify) fn new(vertex: V<'e>, span: Span, problem: Problem<'e>) -> Self {
        let blocker = match problem {
            Problem::Invalid(.., Some(cause)) => cause.blocker,
            _ => None,
        };
        Fault { problem, span, vertex, blocker, is_incomplete: problem.code() == codes::INCOMPLETE }
    }

    /// The fault of `vertex`, which lacks something of `wanted`.
    pub(in crate::unify) fn lacking(
        vertex: V<'e>,
        wanted: V<'e>,
        span: Span,
        problem: Problem<'e>,
    ) -> Self {
        let blocker = wanted.and_containers().find_map(|it| match it.is_running() {
            true => Some(it),
            false => it.stalled().iter().find(|it| it.fault.is_blocked())?.fault.blocker,
        });
        Fault { problem, span, vertex, blocker, is_incomplete: true }
    }

    pub(crate) fn code(&self) -> Code {
        self.problem.code()
    }

    /// Itself, or for a failed disjunction the fault of the arm that came nearest.
    pub(crate) fn cause(&self) -> &Self {
        if let Problem::Nearest(inner) = self.problem { inner } else { self }
    }

    /// Whether more information could mend it.
    pub(crate) fn is_incomplete(&self) -> bool {
        self.is_incomplete
    }

    /// Whether a vertex that is still being evaluated may give what is missing.
    pub(crate) fn is_blocked(&self) -> bool {
        self.blocker.is_some_and(|blocker| blocker.is_running())
    }
}
