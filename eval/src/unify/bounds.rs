//! Bounds and validators, which an atom must meet.
//!
//! ```text
//! >=1 & <3 & 2        2
//! int & >1 & <2       a conflict, since nothing could meet both
//! ```

use super::equality::compare;
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Bound, Site, V, Val};
use crate::codes;
use crate::ir::{Expr, Operator, Span};
use crate::kinds::Kinds;
use crate::output::describe;

impl<'e> Evaluator<'e> {
    pub(super) fn add_bound(
        &self,
        site: Site<'e>,
        operator: Operator,
        limit: &'e Expr,
        span: Span,
    ) -> Outcome<'e, ()> {
        let ordered = Kinds::NUMBER | Kinds::TEXT;
        let takes = match operator {
            Operator::Equal { .. } | Operator::NotEqual { .. } => Kinds::ANY,
            Operator::Matches | Operator::NotMatches => Kinds::TEXT,
            _ => ordered,
        };
        let limit = self.concrete_of_kinds(site, limit, takes, operator)?;
        let own = if limit.kinds().meets(Kinds::NUMBER) { Kinds::NUMBER } else { limit.kinds() };
        let kinds = match (operator, limit) {
            (Operator::NotEqual { .. }, Val::Null) => Kinds::ANY.less(Kinds::NULL),
            (Operator::NotEqual { takes_any: true }, _) => Kinds::ANY,
            _ => own,
        };
        self.restrict(site, kinds, None, span)?;
        site.vertex.work.edit().bounds.push(Bound { operator, limit, span });
        Ok(())
    }

    pub(super) fn check_bound(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        bound: Bound<'e>,
        span: Span,
    ) -> Outcome<'e, ()> {
        match self.binary(vertex, bound.operator, value, bound.limit, span)? {
            Val::Bool(true) => Ok(()),
            _ => Err(self.fault(vertex, bound.span, Problem::OutOfBound(value, bound))),
        }
    }

    pub(super) fn finish_bounds(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let bounds = vertex.bounds();
        if let Some(atom) = vertex.atom.get() {
            bounds
                .into_iter()
                .try_for_each(|bound| self.check_bound(vertex, atom, bound, bound.span))?;
            return vertex
                .validators()
                .into_iter()
                .try_for_each(|validator| self.run_validator(vertex, atom, validator));
        }
        let lower = bounds
            .iter()
            .filter(|it| matches!(it.operator, Operator::Greater | Operator::GreaterOrEqual));
        let upper = || {
            bounds.iter().filter(|it| matches!(it.operator, Operator::Less | Operator::LessOrEqual))
        };
        lower
            .flat_map(|low| upper().map(move |high| (*low, *high)))
            .try_for_each(|(low, high)| self.check_range(vertex, low, high))
    }

    fn check_range(&self, vertex: V<'e>, low: Bound<'e>, high: Bound<'e>) -> Outcome<'e, ()> {
        let (has_low, has_high) =
            (low.operator == Operator::GreaterOrEqual, high.operator == Operator::LessOrEqual);
        let order = compare(low.limit, high.limit);
        let is_empty = match (low.limit, high.limit) {
            (Val::Number(least), Val::Number(most)) if vertex.kinds() == Kinds::INT => {
                let least = if has_low { least.ceiling() } else { least.floor().map(|it| it + 1) };
                let most = if has_high { most.floor() } else { most.ceiling().map(|it| it - 1) };
                self.exact(vertex, low.span, least)? > self.exact(vertex, high.span, most)?
            }
            _ => {
                order.is_some_and(|order| order.is_gt() || order.is_eq() && !(has_low && has_high))
            }
        };
        if is_empty {
            let message = format!(
                "no {} is both {} and {}",
                vertex.kinds(),
                describe::bound(low),
                describe::bound(high)
            );
            return self.refuse(vertex, high.span, codes::CONFLICT, &message);
        }
        if self.follows_document
            && order.is_some_and(|order| order.is_eq())
            && vertex.kinds().meets(low.limit.kinds())
        {
            vertex.atom.set(Some(low.limit));
        }
        Ok(())
    }
}
