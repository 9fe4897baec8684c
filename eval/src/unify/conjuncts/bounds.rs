//! Bounds and validators, which a concrete value must meet.
//!
//! ```text
//! >=1 & <3 & 2        2
//! int & >1 & <2       a conflict, since nothing could meet both
//! ```

use crate::ir::{Expr, Operator, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{
    Bound, Constraint, Outcome, Problem, Site, V, Val, compare, tightest_bounds,
};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_bound(
        &self,
        site: Site<'e>,
        operator: Operator,
        limit: &'e Expr,
        span: Span,
    ) -> Outcome<'e, ()> {
        let takes = match operator {
            Operator::Equal { .. } | Operator::NotEqual { .. } => Kinds::ANY,
            Operator::Matches | Operator::NotMatches => Kinds::TEXT,
            _ => Kinds::NUMBER | Kinds::TEXT,
        };
        let limit =
            self.concrete_of_kinds(site, limit, takes, format_args!("`{}`", operator.text()))?;
        let kinds = match (operator, limit) {
            (Operator::NotEqual { .. }, Val::Null) => Kinds::ANY.less(Kinds::NULL),
            (Operator::NotEqual { takes_any: true }, Val::Vertex(_)) => Kinds::ANY,
            (Operator::Matches | Operator::NotMatches, Val::String(source)) => {
                // Only a value can make it worth compiling, but a pattern has none to show its error.
                if !site.vertex.is_rooted() {
                    self.regex(site.vertex, span, source, 0)?;
                }
                Kinds::STRING
            }
            (_, Val::Number(_)) => Kinds::NUMBER,
            _ => limit.kinds(),
        };
        self.restrict(site, kinds, span)?;
        if kinds.meets(Kinds::STRUCT | Kinds::LIST) {
            site.vertex.note_top();
        }
        let bound = Bound { operator, limit, span, group: site.context.group };
        self.work(site.vertex).constraints.push(Constraint::Bound(bound));
        Ok(())
    }

    pub(in crate::unify) fn holds(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        operator: Operator,
        limit: Val<'e>,
    ) -> bool {
        matches!(self.binary(vertex, operator, value, limit, Span::default()), Ok(Val::Bool(true)))
    }

    /// [`check`](Self::check) for a caller that needs no fault.
    pub(in crate::unify) fn meets(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        constraint: &Constraint<'e>,
    ) -> bool {
        match constraint {
            Constraint::Bound(bound) => self.holds(vertex, value, bound.operator, bound.limit),
            Constraint::Validator(validator) => {
                self.run_validator(vertex, value, validator).is_ok()
            }
        }
    }

    pub(in crate::unify) fn check(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        constraint: &Constraint<'e>,
    ) -> Outcome<'e, ()> {
        match *constraint {
            Constraint::Validator(validator) => self.run_validator(vertex, value, &validator),
            Constraint::Bound(bound) => {
                match self.binary(vertex, bound.operator, value, bound.limit, bound.span)? {
                    Val::Bool(true) => Ok(()),
                    _ => Err(self.fault(vertex, bound.span, Problem::OutOfBound(value, bound))),
                }
            }
        }
    }

    /// Checks an atom, or else keeps the constraints for later.
    pub(in crate::unify) fn finish_constraints(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.existing_work().is_none_or(|work| work.constraints.is_empty()) {
            return Ok(());
        }
        if let Some(atom) = vertex.atom() {
            let nth = |index: usize| self.work(vertex).constraints.get(index).copied();
            return (0..).map_while(nth).try_for_each(|it| self.check(vertex, atom, &it));
        }
        vertex.keep_constraints(self.store);
        match tightest_bounds(vertex.constraints()) {
            [Some(low), Some(high)] => self.check_range(vertex, low, high),
            _ => Ok(()),
        }
    }

    fn check_range(&self, vertex: V<'e>, low: Bound<'e>, high: Bound<'e>) -> Outcome<'e, ()> {
        let has_low = low.operator == Operator::GreaterOrEqual;
        let has_high = high.operator == Operator::LessOrEqual;
        let Some(order) = compare(low.limit, high.limit) else { return Ok(()) };
        let is_empty = match (low.limit, high.limit) {
            (Val::Number(least), Val::Number(most)) if vertex.kinds() == Kinds::INT => {
                let least = if has_low { least.ceiling() } else { least.floor().map(|it| it + 1) };
                let most = if has_high { most.floor() } else { most.ceiling().map(|it| it - 1) };
                self.budget.exact(vertex, low.span, least)?
                    > self.budget.exact(vertex, high.span, most)?
            }
            _ => order.is_gt() || order.is_eq() && !(has_low && has_high),
        };
        if is_empty {
            let problem = Problem::EmptyRange(vertex.kinds(), self.store.keep([low, high]));
            return Err(self.fault(vertex, high.span, problem));
        }
        if self.uses_spec_grammar && order.is_eq() && vertex.kinds().meets(low.limit.kinds()) {
            return vertex.unify_atom(low.limit).map_err(|it| self.fault(vertex, low.span, it));
        }
        Ok(())
    }
}
