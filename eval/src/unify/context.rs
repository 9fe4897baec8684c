//! Conjuncts, and what surrounds them: their scopes, and how they came to be where they are.

use super::closedness::Group;
use super::cycles::{Recursion, Trail};
use super::vertex::V;
use crate::ir::{Expr, Label, Struct};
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
    List(&'e [Val<'e>]),
    Fields(&'e [(&'e Label, Val<'e>)]),
    /// A vertex's regular fields as they have come out, with no closedness, pattern or validator.
    Data(V<'e>),
}

#[derive(Clone, Copy)]
pub(super) struct Conjunct<'e> {
    pub(super) term: Term<'e>,
    pub(super) context: &'e Context<'e>,
}

/// How a conjunct came to be where it is. The fields of a struct have it from the struct.
#[derive(Clone, Copy, Default)]
pub(super) struct Context<'e> {
    pub(super) group: Option<&'e Group<'e>>,
    pub(super) trail: Option<&'e Trail<'e>>,
    pub(super) recursion: Recursion,
}

impl Context<'_> {
    /// For what need not hold: an arm, a pattern, an optional field or a list's rest.
    pub(super) fn optional(self) -> Self {
        Context { recursion: self.recursion.max(Recursion::Optional), ..self }
    }
}

/// One scope. That of a struct also stands for the struct, as one of the literals of its vertex.
pub(crate) struct Env<'e> {
    pub(crate) outer: Option<&'e Env<'e>>,
    /// A struct's vertex, a variable's value, or the label that a pattern has matched.
    pub(crate) value: Val<'e>,
    pub(crate) source: Option<&'e Struct>,
    /// The vertex of the innermost struct.
    pub(super) owner: Option<V<'e>>,
    /// That struct's.
    pub(super) context: Context<'e>,
    /// Whether the struct is an operand of `&`, which bears on the order of fields.
    pub(super) is_operand: bool,
    /// The number of the innermost run of a `for` or `let` clause around it, or 0.
    pub(super) run: u32,
}

impl<'e> Env<'e> {
    /// The scope that lies `up` scopes outside `env`.
    pub(crate) fn up(env: Option<&'e Env<'e>>, up: u32) -> Option<&'e Env<'e>> {
        std::iter::successors(env, |env| env.outer).nth(up as usize)
    }
}

/// Where an expression is being evaluated. All that follows `context` holds at this vertex only.
#[derive(Clone, Copy)]
pub(crate) struct Site<'e> {
    pub(crate) vertex: V<'e>,
    pub(crate) env: Option<&'e Env<'e>>,
    pub(super) context: Context<'e>,
    /// The index of the choice whose arm it is in.
    pub(super) choice: Option<u32>,
    /// The alternative that it was copied from, whose arms it keeps to.
    pub(super) alternative: Option<V<'e>>,
    pub(super) route: Route,
    /// The rank of the fields that a comprehension yields, which is the comprehension's own.
    pub(super) rank: Option<u32>,
}

/// The route by which an expression has reached the vertex, which bears on the order of fields.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Route {
    /// It is one of the vertex's own conjuncts, or an embedding.
    Direct,
    /// It is an operand of `&` in such a one.
    Operand,
    /// A reference or a disjunction has brought it.
    Indirect,
}

impl<'e> Site<'e> {
    pub(crate) fn at(vertex: V<'e>) -> Self {
        Site {
            vertex,
            env: None,
            context: Context::default(),
            choice: None,
            alternative: None,
            route: Route::Direct,
            rank: None,
        }
    }

    pub(crate) fn in_scope(self, env: Option<&'e Env<'e>>) -> Self {
        Site { env, ..self }
    }
}
