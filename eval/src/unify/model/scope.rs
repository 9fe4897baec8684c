//! What surrounds a conjunct: its scopes, and the way by which it has reached its vertex.

use super::group::Group;
use super::term::Val;
use super::trail::{Recursion, Trail};
use super::vertex::V;
use crate::ir::Struct;

/// How a conjunct came to be where it is. The fields of a struct inherit the struct's context.
#[derive(Clone, Copy, Default)]
pub(in crate::unify) struct Context<'e> {
    pub(in crate::unify) group: Option<&'e Group<'e>>,
    pub(in crate::unify) trail: Option<&'e Trail<'e>>,
    pub(in crate::unify) recursion: Recursion,
}

impl Context<'_> {
    /// For what need not hold: an arm, a pattern, an optional field or a list's rest.
    pub(in crate::unify) fn optional(self) -> Self {
        Context { recursion: self.recursion.max(Recursion::Optional), ..self }
    }
}

/// One scope. A struct's scope also stands for the struct, as one of the literals of its vertex.
pub(crate) struct Env<'e> {
    pub(crate) outer: Option<&'e Env<'e>>,
    /// A struct's vertex, a variable's value, or the label that a pattern has matched.
    pub(crate) value: Val<'e>,
    pub(crate) source: Option<&'e Struct>,
    /// The vertex of the innermost struct.
    pub(in crate::unify) owner: Option<V<'e>>,
    /// The context of the innermost struct.
    pub(in crate::unify) context: Context<'e>,
    /// Whether the struct is an operand of `&`, which bears on the order of fields.
    pub(in crate::unify) is_operand: bool,
    /// The number of the innermost run of a `for` or `let` clause around it, or 0.
    pub(in crate::unify) run: u32,
}

impl<'e> Env<'e> {
    /// The scope that lies `up` scopes outside `env`.
    pub(crate) fn up(env: Option<&'e Env<'e>>, up: u32) -> Option<&'e Env<'e>> {
        std::iter::successors(env, |env| env.outer).nth(up as usize)
    }
}

/// Where an expression is being evaluated. A struct's fields inherit its `context`, and none of the later members.
#[derive(Clone, Copy)]
pub(crate) struct Site<'e> {
    pub(crate) vertex: V<'e>,
    pub(crate) env: Option<&'e Env<'e>>,
    pub(in crate::unify) context: Context<'e>,
    /// The index of the choice whose arm it is in.
    pub(in crate::unify) choice: Option<u32>,
    /// The alternative that it was copied from, whose arms it keeps to.
    pub(in crate::unify) alternative: Option<V<'e>>,
    pub(in crate::unify) route: Route,
    /// The rank of the comprehension or the embedding that it is written in. The fields there all have that rank.
    pub(in crate::unify) rank: Option<u32>,
    /// Whether it is written in a comprehension.
    pub(in crate::unify) is_yielded: bool,
}

/// The route by which an expression has reached the vertex, which bears on the order of fields.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::unify) enum Route {
    /// It is one of the vertex's own conjuncts, or an embedding.
    Direct,
    /// It is an operand of `&` in a direct expression.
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
            is_yielded: false,
        }
    }

    pub(crate) fn in_scope(self, env: Option<&'e Env<'e>>) -> Self {
        Site { env, ..self }
    }
}
