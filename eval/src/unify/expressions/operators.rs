//! Operators, which need concrete operands.

use crate::codes;
use crate::ir::{Expr, ExprKind, Operator, Span};
use crate::kinds::Kinds;
use crate::number::Number;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Outcome, Problem, Site, V, Val, compare};

impl<'e> Evaluator<'e> {
    fn operand_of(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, Val<'e>> {
        self.check_can_be_concrete(site, expr)?;
        self.concrete(site, expr)
    }

    /// Nothing that is added to a field can make `int` itself concrete.
    fn check_can_be_concrete(&self, site: Site<'e>, expr: &Expr) -> Outcome<'e, ()> {
        if matches!(expr.kind, ExprKind::Type(_) | ExprKind::Bound(..)) {
            let message = "a type or a bound cannot be an operand";
            return self.refuse(site.vertex, expr.span, codes::OPERAND, message);
        }
        Ok(())
    }

    pub(in crate::unify) fn unary(
        &self,
        site: Site<'e>,
        operator: Operator,
        operand: &'e Expr,
    ) -> Outcome<'e, Val<'e>> {
        self.check_can_be_concrete(site, operand)?;
        let kinds = if operator == Operator::Not { Kinds::BOOL } else { Kinds::NUMBER };
        let value =
            self.concrete_of_kinds(site, operand, kinds, format_args!("`{}`", operator.text()))?;
        Ok(match (operator, value) {
            (Operator::Subtract, Val::Number(number)) => self.store.number(number.negated()),
            (_, Val::Bool(value)) => Val::Bool(!value),
            (_, value) => value,
        })
    }

    pub(in crate::unify) fn chain(
        &self,
        site: Site<'e>,
        first: &'e Expr,
        rest: &'e [(Operator, Expr)],
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let is_bottom = |expr: &Expr| matches!(expr.kind, ExprKind::Bottom);
        let (mut left, rest) = match rest {
            [
                (operator @ (Operator::Equal { .. } | Operator::NotEqual { .. }), second),
                others @ ..,
            ] if is_bottom(first) || is_bottom(second) => {
                let is_equal =
                    self.is_bottom(site, if is_bottom(first) { second } else { first })?;
                (Ok(Val::Bool(is_equal == matches!(operator, Operator::Equal { .. }))), others)
            }
            _ => (self.operand_of(site, first), rest),
        };
        for &(operator, ref operand) in rest {
            let is_decided = matches!(
                (operator, left),
                (Operator::And { short_circuits: true }, Ok(Val::Bool(false)))
                    | (Operator::Or { short_circuits: true }, Ok(Val::Bool(true)))
            );
            if is_decided {
                continue;
            }
            left = match (left, self.operand_of(site, operand)) {
                (Ok(a), Ok(b)) => self.binary(site.vertex, operator, a, b, span),
                // An error outweighs a lack.
                (Err(lack), Err(error)) if lack.is_incomplete() && !error.is_incomplete() => {
                    Err(error)
                }
                (Err(fault), _) | (_, Err(fault)) => Err(fault),
            };
        }
        left
    }

    pub(crate) fn binary(
        &self,
        vertex: V<'e>,
        operator: Operator,
        a: Val<'e>,
        b: Val<'e>,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        self.budget.step(vertex)?;
        self.budget.scan(vertex, bytes_of(a).len())?;
        let result = match (operator, a, b) {
            (
                Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide,
                Val::Number(a),
                Val::Number(b),
            ) => Some(self.arithmetic(vertex, operator, a, b, span)?),
            (Operator::Add, Val::String(_), Val::String(_))
            | (Operator::Add, Val::Bytes(_), Val::Bytes(_)) => {
                Some(self.text(vertex, span, &[bytes_of(a), bytes_of(b)], 1, a.kinds())?)
            }
            (Operator::Multiply, Val::Number(count), text @ (Val::String(_) | Val::Bytes(_)))
            | (Operator::Multiply, text @ (Val::String(_) | Val::Bytes(_)), Val::Number(count)) => {
                let count = count.to_i64().and_then(|count| u64::try_from(count).ok());
                let repeat =
                    |count| self.text(vertex, span, &[bytes_of(text)], count, text.kinds());
                count.map(repeat).transpose()?
            }
            _ => self.comparison(vertex, operator, a, b, span)?.map(Val::Bool),
        };
        result.ok_or_else(|| self.fault(vertex, span, Problem::Operands(operator, a, b)))
    }

    fn arithmetic(
        &self,
        vertex: V<'e>,
        operator: Operator,
        a: &Number,
        b: &Number,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let precision = self.precision();
        let result = match operator {
            Operator::Add => a.plus(b, precision),
            Operator::Subtract => a.minus(b, precision),
            Operator::Multiply => a.times(b, precision),
            _ if b.is_zero() => {
                return self.refuse(vertex, span, codes::OPERAND, "division by zero");
            }
            _ => a.over(b, precision),
        };
        let digits = |it: &Number| it.coefficient.bits() as usize / 3;
        let spread = a.exponent.abs_diff(b.exponent).min(1 << 20) as usize;
        self.budget.scan(vertex, 16 * (digits(a) + digits(b) + spread).saturating_sub(100))?;
        Ok(self.store.number(self.budget.exact(vertex, span, result)?))
    }

    /// The result of an operator that gives a bool; `None` if it cannot take the two.
    fn comparison(
        &self,
        vertex: V<'e>,
        operator: Operator,
        a: Val<'e>,
        b: Val<'e>,
        span: Span,
    ) -> Outcome<'e, Option<bool>> {
        let order = || compare(a, b).filter(|_| a.kinds().meets(Kinds::NUMBER | Kinds::TEXT));
        let is_comparable = || {
            (a.kinds() | b.kinds()).meets(Kinds::NULL)
                || a.kinds() == b.kinds() && a.kinds() != Kinds::STRUCT
                || compare(a, b).is_some()
        };
        Ok(match (operator, a, b) {
            (Operator::And { .. }, Val::Bool(a), Val::Bool(b)) => Some(a && b),
            (Operator::Or { .. }, Val::Bool(a), Val::Bool(b)) => Some(a || b),
            (Operator::Equal { takes_any }, ..) if takes_any || is_comparable() => {
                Some(self.are_operands_equal(a, b)?)
            }
            (Operator::NotEqual { takes_any }, ..) if takes_any || is_comparable() => {
                Some(!self.are_operands_equal(a, b)?)
            }
            (Operator::Less, ..) => order().map(|it| it.is_lt()),
            (Operator::LessOrEqual, ..) => order().map(|it| it.is_le()),
            (Operator::Greater, ..) => order().map(|it| it.is_gt()),
            (Operator::GreaterOrEqual, ..) => order().map(|it| it.is_ge()),
            (
                Operator::Matches | Operator::NotMatches,
                Val::String(_) | Val::Bytes(_),
                Val::String(source),
            ) => {
                let text = String::from_utf8_lossy(bytes_of(a));
                let is_match = self.regex(vertex, span, source, text.len())?.is_match(&text);
                Some(is_match == (operator == Operator::Matches))
            }
            _ => None,
        })
    }
}

fn bytes_of(text: Val<'_>) -> &[u8] {
    match text {
        Val::String(text) => text.as_bytes(),
        Val::Bytes(bytes) => bytes,
        _ => &[],
    }
}
