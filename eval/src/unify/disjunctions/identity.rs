//! When two alternatives say the same, so that one of them can go.

use std::ptr;

use crate::ir::Presence;
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Constraint, Labels, Pattern, Site, Term, V, Val, atoms_equal};

fn same_sets<T: Copy>(a: &[T], b: &[T], is_same: impl Fn(T, T) -> bool) -> bool {
    let is_in_order = a.len() == b.len() && a.iter().zip(b).all(|(&x, &y)| is_same(x, y));
    let is_subset = |a: &[T], b: &[T]| a.iter().all(|&x| b.iter().any(|&y| is_same(x, y)));
    is_in_order || (a.len() > 1 || b.len() > 1) && is_subset(a, b) && is_subset(b, a)
}

fn is_same_text(a: Term, b: Term) -> bool {
    matches!((a, b), (Term::Expr(a, _), Term::Expr(b, _)) if ptr::eq(a, b))
}

/// How deep optional fields, patterns and rests are compared by value. They may be recursive.
const MOST_CONSTRAINT_LEVELS: u8 = 3;

impl<'e> Evaluator<'e> {
    /// Whether two alternatives say the same, constraints and all, so that one of them can go.
    pub(crate) fn is_identical(&self, a: V<'e>, b: V<'e>) -> bool {
        self.is_same(a, b, MOST_CONSTRAINT_LEVELS)
    }

    fn is_same(&self, a: V<'e>, b: V<'e>, levels: u8) -> bool {
        if a.as_data().zip(b.as_data()).is_some_and(|(a, b)| ptr::eq(a, b)) {
            return true;
        }
        let (a, b) = (self.read(a), self.read(b));
        if ptr::eq(a, b) {
            return true;
        }
        let compare = || match (a.alternatives(), b.alternatives()) {
            _ if a.error().is_some() || b.error().is_some() => {
                a.error().is_some() == b.error().is_some()
            }
            ([], []) => self.has_same_top(a, b, levels) && self.has_same_parts(a, b, levels),
            (own, other) => {
                same_sets(own, other, |x, y| x.1 == y.1 && self.is_same(x.0, y.0, levels))
            }
        };
        self.budget.nested(a, || Ok(compare())).unwrap_or(false)
    }

    fn has_same_top(&self, a: V<'e>, b: V<'e>, levels: u8) -> bool {
        let is_same_value = |x, y| match (x, y) {
            (Val::Vertex(x), Val::Vertex(y)) => levels > 0 && self.is_same(x, y, levels - 1),
            _ => atoms_equal(x, y),
        };
        let is_same_constraint = |x, y| match (x, y) {
            (Constraint::Bound(x), Constraint::Bound(y)) => {
                x.operator == y.operator && is_same_value(x.limit, y.limit)
            }
            (Constraint::Validator(x), Constraint::Validator(y)) => {
                let mut arguments = x.arguments.iter().zip(y.arguments);
                x.builtin == y.builtin
                    && (x.span == y.span && a.is_composite()
                        || arguments.all(|(&x, &y)| is_same_value(x, y)))
            }
            _ => false,
        };
        match (a.atom(), b.atom()) {
            (Some(x), Some(y)) => atoms_equal(x, y),
            (None, None) => {
                a.kinds() == b.kinds()
                    && a.is_composite() == b.is_composite()
                    && a.fault().is_some() == b.fault().is_some()
                    && (a.is_composite()
                        || same_sets(
                            &a.essential_constraints(),
                            &b.essential_constraints(),
                            is_same_constraint,
                        ))
            }
            _ => false,
        }
    }

    fn has_same_parts(&self, a: V<'e>, b: V<'e>, levels: u8) -> bool {
        if !a.has_body() && !b.has_body() {
            return true;
        }
        let is_same_field = |own: V<'e>| {
            let Some(other) = own.label().and_then(|label| b.field(label)) else { return false };
            match own.presence() {
                presence if presence != other.presence() => false,
                Presence::Optional => {
                    same_sets(
                        &Vec::from_iter(own.terms()),
                        &Vec::from_iter(other.terms()),
                        is_same_text,
                    ) || levels > 0 && self.is_same(own, other, levels - 1)
                }
                _ => self.is_same(own, other, levels),
            }
        };
        let is_given = |field: &V<'e>| field.presence() != Presence::Optional;
        let has_same_given = a.parts().count() == b.parts().count()
            && a.elements().len() == b.elements().len()
            && a.is_open_list() == b.is_open_list()
            && a.fields().into_iter().filter(is_given).all(is_same_field)
            && a.elements().into_iter().zip(b.elements()).all(|(x, y)| self.is_same(x, y, levels));
        if !has_same_given || a.kinds() == Kinds::STRUCT && self.is_closed(a) != self.is_closed(b) {
            return false;
        }
        [a, b].into_iter().for_each(|it| self.make_optional_fields(it));
        a.fields().len() == b.fields().len()
            && a.fields().into_iter().filter(|it| !is_given(it)).all(is_same_field)
            && (!self.uses_spec_grammar || self.has_same_patterns(a, b, levels))
    }

    /// `cue` does not ask this. A reference takes conjuncts and not alternatives, so it loses nothing by that.
    fn has_same_patterns(&self, a: V<'e>, b: V<'e>, levels: u8) -> bool {
        let value = |term| self.unify(Site::at(a), &[term]);
        let is_same_term =
            |x, y| is_same_text(x, y) || levels > 0 && self.is_same(value(x), value(y), levels - 1);
        let is_same_pattern = |x: Pattern<'e>, y: Pattern<'e>| {
            ptr::eq(x.value, y.value)
                || matches!((x.labels, y.labels), (Labels::All, Labels::All))
                    && !(x.is_named || y.is_named)
                    && is_same_term(Term::Expr(x.value, x.env), Term::Expr(y.value, y.env))
        };
        same_sets(&Vec::from_iter(a.rests()), &Vec::from_iter(b.rests()), is_same_term)
            && same_sets(
                &Vec::from_iter(a.patterns()),
                &Vec::from_iter(b.patterns()),
                is_same_pattern,
            )
    }
}
