//! When two values are equal: for `==`, and for the items of a list.

use std::cmp::Ordering;

use crate::ir::{Label, Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Outcome, Problem, V, Val, atoms_equal, compare};
use crate::unify::results::Demand;

/// The fields that count in a comparison.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fields {
    Regular,
    /// Hidden fields and definitions too.
    All,
}

impl<'e> Evaluator<'e> {
    /// `==`, whose operands must be concrete throughout, even if their kinds differ: `{a: int} == null` is incomplete.
    /// A part that waits for the comparison itself is let pass.
    pub(super) fn are_operands_equal(&self, a: Val<'e>, b: Val<'e>) -> Outcome<'e, bool> {
        let fault = [a, b].into_iter().find_map(|operand| match operand {
            Val::Vertex(vertex) if vertex.is_done() => {
                self.first_fault(vertex, Demand::Concrete).filter(|it| !it.is_blocked())
            }
            _ => None,
        });
        fault.map_or_else(|| self.is_equal(a, b), Err)
    }

    fn is_equal(&self, a: Val<'e>, b: Val<'e>) -> Outcome<'e, bool> {
        let (Val::Vertex(a), Val::Vertex(b)) = (a, b) else {
            return Ok(compare(a, b) == Some(Ordering::Equal));
        };
        [a, b].into_iter().try_for_each(|it| self.check_required_fields(it))?;
        let (fields, elements) = (a.regular_fields(), a.elements());
        let is_same_size =
            fields.len() == b.regular_fields().len() && elements.len() == b.elements().len();
        if a.kinds() != b.kinds() || !is_same_size {
            return Ok(false);
        }
        let mut pairs: Vec<_> = elements.into_iter().zip(b.elements()).collect();
        for (label, own) in fields {
            match b.field(label).filter(|other| other.presence() == Presence::Regular) {
                Some(other) => pairs.push((own, other)),
                None => return Ok(false),
            }
        }
        let value = |part| self.value_of(part, Span::default());
        for (own, other) in pairs {
            if !self.budget.nested(own, || self.is_equal(value(own)?, value(other)?))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Fails if the struct lacks a required field, and so is no data.
    pub(crate) fn check_required_fields(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let missing = vertex.each_field().filter(|it| it.presence() == Presence::Required);
        match missing.filter_map(|it| it.label()).find(|label| label.is_regular()) {
            Some(label) => Err(self.lack(vertex, Span::default(), Problem::Absent(label, vertex))),
            None => Ok(()),
        }
    }

    /// Whether two items of a list are the same once their defaults are taken. Unlike `==`, this tells `1` from `1.0` at
    /// any depth, and needs nothing to be concrete: `{a: int}` is the same as `{a: int}`.
    pub(crate) fn is_same_item(&self, a: V<'e>, b: V<'e>, fields: Fields) -> bool {
        let [a, b] = [a, b].map(|it| self.default_of(it).unwrap_or(it.deref()));
        if let Some((a, b)) = a.atom().zip(b.atom()).filter(|_| fields == Fields::Regular) {
            return atoms_equal(a, b);
        }
        if !a.is_composite() || !b.is_composite() || a.fault().is_some() || b.fault().is_some() {
            return self.is_identical(a, b);
        }
        let counts =
            |part: &V<'e>| fields == Fields::All || part.label().is_none_or(Label::is_regular);
        let has_same = |own: V<'e>| {
            let other =
                own.label().map_or_else(|| b.element(own.rank() as usize), |label| b.field(label));
            let is_same =
                |other| self.budget.nested(own, || Ok(self.is_same_item(own, other, fields)));
            other.is_some_and(|other| {
                other.presence() == own.presence() && is_same(other).unwrap_or(false)
            })
        };
        std::ptr::eq(a, b)
            || a.kinds() == b.kinds()
                && a.parts().filter(counts).count() == b.parts().filter(counts).count()
                && a.parts().filter(counts).all(has_same)
    }
}
