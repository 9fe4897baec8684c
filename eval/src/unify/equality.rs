//! When two values are the same.

use std::cmp::Ordering;
use std::ptr;

use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Conjunct, Term, V, Val};
use crate::ir::{Presence, Span};
use crate::kinds::Kinds;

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
pub(super) fn atoms_equal(a: Val, b: Val) -> bool {
    a.kinds() == b.kinds() && compare(a, b) == Some(Ordering::Equal)
}

fn same_sets<T: Copy>(a: &[T], b: &[T], is_same: impl Fn(T, T) -> bool) -> bool {
    a.iter().all(|&x| b.iter().any(|&y| is_same(x, y)))
        && b.iter().all(|&y| a.iter().any(|&x| is_same(x, y)))
}

fn same_source(a: Conjunct, b: Conjunct) -> bool {
    matches!((a.term, b.term), (Term::Expr(a, _), Term::Expr(b, _)) if ptr::eq(a, b))
}

impl<'e> Evaluator<'e> {
    /// `==`, which compares data.
    pub(crate) fn is_equal(&self, a: Val<'e>, b: Val<'e>) -> Outcome<'e, bool> {
        let (Val::Vertex(a), Val::Vertex(b)) = (a, b) else {
            return Ok(compare(a, b) == Some(Ordering::Equal));
        };
        let pairs: Option<Vec<_>> = match a.kinds() {
            _ if a.kinds() != b.kinds() => None,
            Kinds::LIST => (a.elements().len() == b.elements().len())
                .then(|| a.elements().into_iter().zip(b.elements()).collect()),
            _ if a.regular_fields().len() != b.regular_fields().len() => None,
            _ => a
                .regular_fields()
                .into_iter()
                .map(|(label, own)| Some((own, b.field(label)?)))
                .collect(),
        };
        let Some(pairs) = pairs else { return Ok(false) };
        self.nested(a, || {
            for (own, other) in pairs {
                if other.presence.get() != Some(Presence::Regular)
                    || !self.is_equal(
                        self.value_of(own, Span::default())?,
                        self.value_of(other, Span::default())?,
                    )?
                {
                    return Ok(false);
                }
            }
            Ok(true)
        })
    }

    /// Whether two alternatives say the same, constraints and all, so that one of them can go.
    pub(crate) fn is_identical(&self, a: V<'e>, b: V<'e>) -> bool {
        [a, b].into_iter().for_each(|vertex| self.expand(vertex));
        let (a, b) = (a.deref(), b.deref());
        ptr::eq(a, b) || self.nested(a, || Ok(self.has_same_parts(a, b))).unwrap_or(false)
    }

    fn has_same_parts(&self, a: V<'e>, b: V<'e>) -> bool {
        let (own, other) = (a.alternatives(), b.alternatives());
        if !own.is_empty() || !other.is_empty() {
            return same_sets(&own, &other, |x, y| x.1 == y.1 && self.is_identical(x.0, y.0));
        }
        let is_absent = |it: V<'e>| {
            it.incomplete
                .get()
                .map(|fault| (fault.span, matches!(fault.problem, Problem::Absent(..))))
        };
        let is_same_scalar = match (a.atom.get(), b.atom.get()) {
            (Some(x), Some(y)) => atoms_equal(x, y),
            (None, None) => {
                a.kinds() == b.kinds()
                    && same_sets(&a.bounds(), &b.bounds(), |x, y| {
                        x.operator == y.operator && atoms_equal(x.limit, y.limit)
                    })
                    && same_sets(&a.validators(), &b.validators(), |x, y| x.span == y.span)
                    && is_absent(a) == is_absent(b)
                    && a.error.get().is_some() == b.error.get().is_some()
            }
            _ => false,
        };
        is_same_scalar && self.has_same_arcs(a, b)
    }

    fn has_same_arcs(&self, a: V<'e>, b: V<'e>) -> bool {
        let patterns = |it: V<'e>| {
            it.body.read(|body| body.patterns.iter().map(|it| it.value).collect::<Vec<_>>())
        };
        let rests = |it: V<'e>| {
            it.body.read(|body| {
                body.rests
                    .iter()
                    .filter(|_| body.closed_length.is_none())
                    .map(|it| it.1)
                    .collect::<Vec<_>>()
            })
        };
        // An optional field may be recursive, so it is compared by what is written.
        let is_same_arc = |x: V<'e>, y: V<'e>| match x.presence.get() {
            own if own != y.presence.get() => false,
            Some(Presence::Optional) => {
                same_sets(&x.conjuncts.borrow(), &y.conjuncts.borrow(), same_source)
            }
            _ => self.is_identical(x, y),
        };
        a.arcs().len() == b.arcs().len()
            && a.is_open_list() == b.is_open_list()
            && same_sets(&patterns(a), &patterns(b), |x, y| ptr::eq(x, y))
            && same_sets(&rests(a), &rests(b), same_source)
            && self.closing_groups(a).is_empty() == self.closing_groups(b).is_empty()
            && a.arcs().into_iter().all(|x| {
                x.label.is_none_or(|label| b.field(label).is_some_and(|y| is_same_arc(x, y)))
            })
            && a.elements().len() == b.elements().len()
            && a.elements().into_iter().zip(b.elements()).all(|(x, y)| self.is_identical(x, y))
    }
}
