//! Values, and the terms that conjuncts are made of.

use std::cmp::Ordering;

use super::scope::{Context, Env};
use super::vertex::V;
use crate::ir::{Expr, ExprKind, Label};
use crate::kinds::Kinds;
use crate::number::Number;

/// An atom, or a vertex for anything else.
#[derive(Clone, Copy)]
pub(crate) enum Val<'e> {
    Null,
    Bool(bool),
    Number(&'e Number),
    String(&'e str),
    Bytes(&'e [u8]),
    Vertex(V<'e>),
}

impl Val<'_> {
    pub(crate) fn kinds(self) -> Kinds {
        match self {
            Val::Null => Kinds::NULL,
            Val::Bool(_) => Kinds::BOOL,
            Val::Number(number) if number.is_int => Kinds::INT,
            Val::Number(_) => Kinds::FLOAT,
            Val::String(_) => Kinds::STRING,
            Val::Bytes(_) => Kinds::BYTES,
            Val::Vertex(vertex) => vertex.kinds(),
        }
    }
}

/// What a conjunct says.
#[derive(Clone, Copy)]
pub(crate) enum Term<'e> {
    Expr(&'e Expr, Option<&'e Env<'e>>),
    /// For a vertex, all its conjuncts.
    Value(Val<'e>),
    /// All the conjuncts of a vertex, closed as a reference to a definition closes them.
    Definition(V<'e>),
    List(&'e [Val<'e>]),
    Fields(&'e [(&'e Label, Val<'e>)]),
    /// A vertex's regular fields as they have come out, with no closedness, pattern or validator.
    Data(V<'e>),
}

/// One of the terms whose unification is a vertex.
#[derive(Clone, Copy)]
pub(in crate::unify) struct Conjunct<'e> {
    pub(in crate::unify) term: Term<'e>,
    pub(in crate::unify) context: &'e Context<'e>,
}

/// The atom that `expr` is, if it is a literal.
pub(crate) fn literal(expr: &Expr) -> Option<Val<'_>> {
    Some(match &expr.kind {
        ExprKind::Null => Val::Null,
        ExprKind::Bool(value) => Val::Bool(*value),
        ExprKind::Number(number) => Val::Number(number),
        ExprKind::String(text) => Val::String(text),
        ExprKind::Bytes(bytes) => Val::Bytes(bytes),
        _ => return None,
    })
}

/// `None` unless both are atoms of one kind, or numbers.
pub(crate) fn compare(a: Val, b: Val) -> Option<Ordering> {
    match (a, b) {
        (Val::Null, Val::Null) => Some(Ordering::Equal),
        (Val::Bool(a), Val::Bool(b)) => Some(a.cmp(&b)),
        (Val::Number(a), Val::Number(b)) => Some(a.compare(b)),
        (Val::String(a), Val::String(b)) => Some(a.cmp(b)),
        (Val::Bytes(a), Val::Bytes(b)) => Some(a.cmp(b)),
        _ => None,
    }
}

/// Whether the two unify: `1` is not `1.0`.
pub(in crate::unify) fn atoms_equal(a: Val, b: Val) -> bool {
    match (a, b) {
        (Val::String(a), Val::String(b)) => a == b,
        _ => a.kinds() == b.kinds() && compare(a, b) == Some(Ordering::Equal),
    }
}
