//! `==`, which compares data.

use std::cmp::Ordering;

use crate::ir::{Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Outcome, Val, compare};

impl<'e> Evaluator<'e> {
    pub(crate) fn is_equal(&self, a: Val<'e>, b: Val<'e>) -> Outcome<'e, bool> {
        let (Val::Vertex(a), Val::Vertex(b)) = (a, b) else {
            return Ok(compare(a, b) == Some(Ordering::Equal));
        };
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
}
