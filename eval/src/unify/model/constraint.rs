//! What a vertex's value or its fields must satisfy: bounds, validators and patterns.

use super::function::Function;
use super::group::Group;
use super::scope::{Context, Env};
use super::term::{Val, compare};
use super::vertex::{V, Vertex};
use crate::ir::{Expr, Operator, Span};

#[derive(Clone, Copy)]
pub(crate) enum Constraint<'e> {
    Bound(Bound<'e>),
    Validator(Validator<'e>),
}

#[derive(Clone, Copy)]
pub(crate) struct Bound<'e> {
    pub(crate) operator: Operator,
    pub(crate) limit: Val<'e>,
    pub(crate) span: Span,
    pub(in crate::unify) group: Option<&'e Group<'e>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Validator<'e> {
    pub(crate) builtin: Function,
    /// All but the first, which is the value.
    pub(crate) arguments: &'e [Val<'e>],
    pub(crate) span: Span,
    pub(in crate::unify) group: Option<&'e Group<'e>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Pattern<'e> {
    pub(crate) labels: Labels<'e>,
    pub(crate) value: &'e Expr,
    /// Whether the value has a scope for the label.
    pub(crate) is_named: bool,
    pub(crate) env: Option<&'e Env<'e>>,
    pub(in crate::unify) context: &'e Context<'e>,
}

#[derive(Clone, Copy)]
pub(crate) enum Labels<'e> {
    All,
    Instances(V<'e>),
    /// Those that its own struct neither declares nor matches.
    Others,
}

/// The greatest lower bound and the least upper bound.
pub(in crate::unify) fn tightest_bounds<'e>(
    constraints: &[Constraint<'e>],
) -> [Option<Bound<'e>>; 2] {
    let mut tightest: [Option<Bound>; 2] = [None, None];
    for constraint in constraints {
        let Constraint::Bound(bound) = *constraint else { continue };
        let (side, inward) = match bound.operator {
            Operator::Greater | Operator::GreaterOrEqual => (0, std::cmp::Ordering::Greater),
            Operator::Less | Operator::LessOrEqual => (1, std::cmp::Ordering::Less),
            _ => continue,
        };
        let is_strict = matches!(bound.operator, Operator::Greater | Operator::Less);
        let is_tighter = |known: Bound| {
            compare(bound.limit, known.limit)
                .is_some_and(|it| it == inward || it.is_eq() && is_strict)
        };
        if tightest[side].is_none_or(is_tighter) {
            tightest[side] = Some(bound);
        }
    }
    tightest
}

impl<'e> Vertex<'e> {
    /// Its constraints, less the bounds that tighter ones make needless.
    pub(crate) fn essential_constraints(&self) -> Vec<Constraint<'e>> {
        let is_order = |it: &Constraint| {
            use Operator::{Greater, GreaterOrEqual, Less, LessOrEqual};
            matches!(
                it,
                Constraint::Bound(Bound {
                    operator: Greater | GreaterOrEqual | Less | LessOrEqual,
                    ..
                })
            )
        };
        let bounds =
            tightest_bounds(self.constraints()).into_iter().flatten().map(Constraint::Bound);
        bounds.chain(self.constraints().iter().copied().filter(|it| !is_order(it))).collect()
    }
}
