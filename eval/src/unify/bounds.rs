//! Bounds and validators, which a concrete value must meet.
//!
//! ```text
//! >=1 & <3 & 2        2
//! int & >1 & <2       a conflict, since nothing could meet both
//! ```

use super::context::{Site, Val};
use super::equality::compare;
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Bound, Constraint, V};
use crate::ir::{Expr, Operator, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add_bound(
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
                if !site.vertex.is_rooted {
                    self.regex(site.vertex, span, source, 0)?;
                }
                Kinds::STRING
            }
            (_, Val::Number(_)) => Kinds::NUMBER,
            _ => limit.kinds(),
        };
        self.restrict(site, kinds, None, span)?;
        if kinds.meets(Kinds::STRUCT | Kinds::LIST) {
            site.vertex.has_top.set(true);
        }
        let bound = Bound { operator, limit, span, group: site.context.group };
        self.work(site.vertex).constraints.push(Constraint::Bound(bound));
        Ok(())
    }

    pub(super) fn holds(
        &self,
        vertex: V<'e>,
        value: Val<'e>,
        operator: Operator,
        limit: Val<'e>,
    ) -> bool {
        matches!(self.binary(vertex, operator, value, limit, Span::default()), Ok(Val::Bool(true)))
    }

    /// [`check`](Self::check) for one who needs no fault.
    pub(super) fn meets(&self, vertex: V<'e>, value: Val<'e>, constraint: &Constraint<'e>) -> bool {
        match constraint {
            Constraint::Bound(bound) => self.holds(vertex, value, bound.operator, bound.limit),
            Constraint::Validator(validator) => {
                self.run_validator(vertex, value, validator).is_ok()
            }
        }
    }

    pub(super) fn check(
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
    pub(super) fn finish_constraints(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let Some(work) = vertex.work.get().filter(|it| !it.borrow().constraints.is_empty()) else {
            return Ok(());
        };
        if let Some(atom) = vertex.atom() {
            let nth = |index: usize| work.borrow().constraints.get(index).copied();
            return (0..).map_while(nth).try_for_each(|it| self.check(vertex, atom, &it));
        }
        let constraints = self.keep_all(&work.borrow().constraints);
        self.extras(vertex).constraints.set(constraints);
        match tightest_bounds(constraints) {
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
                self.exact(vertex, low.span, least)? > self.exact(vertex, high.span, most)?
            }
            _ => order.is_gt() || order.is_eq() && !(has_low && has_high),
        };
        if is_empty {
            let problem = Problem::EmptyRange(vertex.kinds(), self.keep([low, high]));
            return Err(self.fault(vertex, high.span, problem));
        }
        if self.uses_spec_grammar && order.is_eq() && vertex.kinds().meets(low.limit.kinds()) {
            vertex.atom.set(Some(low.limit));
        }
        Ok(())
    }
}

/// The greatest lower bound and the least upper one.
fn tightest_bounds<'e>(constraints: &[Constraint<'e>]) -> [Option<Bound<'e>>; 2] {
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

impl<'e> super::vertex::Vertex<'e> {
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
