//! A parsed template.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::functions::Function;
use super::value::Value;

/// By name. The one that is run has an empty name.
pub(super) type Templates<'t> = FxHashMap<Rc<str>, Vec<Node<'t>>>;

pub(super) struct Node<'t> {
    pub(super) kind: NodeKind<'t>,
    pub(super) offset: usize,
}

pub(super) enum NodeKind<'t> {
    Text(&'t str),
    Action(Pipeline<'t>),
    Control(Control<'t>),
    Template(Rc<str>, Option<Pipeline<'t>>),
    Break,
    Continue,
}

pub(super) struct Control<'t> {
    pub(super) keyword: Keyword,
    pub(super) pipeline: Pipeline<'t>,
    pub(super) body: Vec<Node<'t>>,
    pub(super) otherwise: Vec<Node<'t>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Keyword {
    If,
    With,
    Range,
}

/// `$x := first | second`
pub(super) struct Pipeline<'t> {
    pub(super) variables: Vec<&'t str>,
    /// Whether it has `=`, and so declares nothing.
    pub(super) is_assignment: bool,
    pub(super) commands: Vec<Command<'t>>,
}

pub(super) struct Command<'t> {
    pub(super) head: Operand<'t>,
    pub(super) arguments: Vec<Operand<'t>>,
}

/// `term.field.field`
pub(super) struct Operand<'t> {
    pub(super) term: Term<'t>,
    pub(super) fields: Vec<&'t str>,
}

pub(super) enum Term<'t> {
    Dot,
    Nil,
    Constant(Value<'t>),
    Variable(&'t str),
    Function(&'t str, Function),
    Pipeline(Pipeline<'t>),
}
