//! Operators, slices and interpolation, which need concrete operands.

use super::equality::compare;
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Site, Term, V, Val};
use crate::codes;
use crate::ir::{Expr, ExprKind, Operator, Span};
use crate::kinds::Kinds;
use crate::output::describe;

/// What kinds of operand a binary operator can take.
fn operand_kinds(operator: Operator) -> Kinds {
    match operator {
        Operator::Subtract | Operator::Divide => Kinds::NUMBER,
        Operator::Not | Operator::And { .. } | Operator::Or { .. } => Kinds::BOOL,
        Operator::Equal { .. } | Operator::NotEqual { .. } => Kinds::ANY,
        Operator::Matches | Operator::NotMatches => Kinds::TEXT,
        _ => Kinds::NUMBER | Kinds::TEXT,
    }
}

impl<'e> Evaluator<'e> {
    /// An operand that can never be of the `kinds` is an error, even before it is concrete.
    pub(super) fn concrete_of_kinds(
        &self,
        site: Site<'e>,
        expr: &'e Expr,
        kinds: Kinds,
        operator: Operator,
    ) -> Outcome<'e, Val<'e>> {
        let value = self.concrete(site, expr);
        let own = match value {
            Ok(value) => value.kinds(),
            Err(fault) => {
                if let (Problem::NotConcrete(vertex), true) =
                    (fault.problem, fault.span == expr.span)
                {
                    vertex.kinds()
                } else {
                    Kinds::ANY
                }
            }
        };
        if own.meets(kinds) {
            value
        } else {
            self.refuse(
                site.vertex,
                expr.span,
                codes::OPERAND,
                &format!("`{}` cannot take {own}", operator.text()),
            )
        }
    }

    pub(super) fn unary(
        &self,
        site: Site<'e>,
        operator: Operator,
        operand: &'e Expr,
    ) -> Outcome<'e, Val<'e>> {
        let kinds = if operator == Operator::Not { Kinds::BOOL } else { Kinds::NUMBER };
        Ok(match (operator, self.concrete_of_kinds(site, operand, kinds, operator)?) {
            (Operator::Subtract, Val::Number(number)) => self.number(number.negated()),
            (_, Val::Bool(value)) => Val::Bool(!value),
            (_, value) => value,
        })
    }

    pub(super) fn chain(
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
            [(operator, _), ..] => {
                (self.concrete_of_kinds(site, first, operand_kinds(*operator), *operator), rest)
            }
            [] => return self.concrete(site, first),
        };
        for &(operator, ref operand) in rest {
            if matches!(
                (operator, left),
                (Operator::And { short_circuits: true }, Ok(Val::Bool(false)))
                    | (Operator::Or { short_circuits: true }, Ok(Val::Bool(true)))
            ) {
                continue;
            }
            left = match (
                left,
                self.concrete_of_kinds(site, operand, operand_kinds(operator), operator),
            ) {
                (Ok(a), Ok(b)) => self.binary(site.vertex, operator, a, b, span),
                // An error outweighs a lack.
                (Err(fault), Err(other)) if fault.is_incomplete() && !other.is_incomplete() => {
                    Err(other)
                }
                (Err(fault), _) | (_, Err(fault)) => Err(fault),
            };
        }
        left
    }

    /// `expr == _|_`, which also holds for what is missing or not concrete.
    fn is_bottom(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, bool> {
        let outcome = self.vertex_of(site, expr).and_then(|vertex| {
            match self.value_of(vertex, expr.span)? {
                Val::Vertex(composite) => self.first_error(composite).map_or(Ok(()), Err),
                _ => Ok(()),
            }
        });
        self.exhausted.get().map_or(Ok(outcome.is_err()), Err)
    }

    pub(crate) fn binary(
        &self,
        vertex: V<'e>,
        operator: Operator,
        a: Val<'e>,
        b: Val<'e>,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let (precision, number) =
            (self.precision(), |result| Ok(self.number(self.exact(vertex, span, result)?)));
        let is_comparable = matches!(a, Val::Null)
            || matches!(b, Val::Null)
            || compare(a, b).is_some()
            || a.kinds() == b.kinds();
        let order = || compare(a, b).filter(|_| a.kinds().meets(Kinds::NUMBER | Kinds::TEXT));
        Ok(Val::Bool(match (operator, a, b, order()) {
            (Operator::Add, Val::Number(a), Val::Number(b), _) => {
                return number(a.plus(b, precision));
            }
            (Operator::Subtract, Val::Number(a), Val::Number(b), _) => {
                return number(a.minus(b, precision));
            }
            (Operator::Multiply, Val::Number(a), Val::Number(b), _) => {
                return number(a.times(b, precision));
            }
            (Operator::Divide, Val::Number(_), Val::Number(b), _) if b.is_zero() => {
                return self.refuse(vertex, span, codes::OPERAND, "division by zero");
            }
            (Operator::Divide, Val::Number(a), Val::Number(b), _) => {
                return number(a.over(b, precision));
            }
            (Operator::Add, Val::String(_), Val::String(_), _)
            | (Operator::Add, Val::Bytes(_), Val::Bytes(_), _) => {
                return self.text(vertex, span, &[bytes_of(a), bytes_of(b)], 1, a.kinds());
            }
            (
                Operator::Multiply,
                Val::Number(count),
                text @ (Val::String(_) | Val::Bytes(_)),
                _,
            )
            | (
                Operator::Multiply,
                text @ (Val::String(_) | Val::Bytes(_)),
                Val::Number(count),
                _,
            ) if count.to_i64().is_some_and(|count| count >= 0) => {
                return self.text(
                    vertex,
                    span,
                    &[bytes_of(text)],
                    count.to_i64().unwrap_or(0) as u64,
                    text.kinds(),
                );
            }
            (Operator::And { .. }, Val::Bool(a), Val::Bool(b), _) => a && b,
            (Operator::Or { .. }, Val::Bool(a), Val::Bool(b), _) => a || b,
            (Operator::Equal { takes_any }, ..) if takes_any || is_comparable => {
                self.is_equal(a, b)?
            }
            (Operator::NotEqual { takes_any }, ..) if takes_any || is_comparable => {
                !self.is_equal(a, b)?
            }
            (Operator::Less, .., Some(order)) => order.is_lt(),
            (Operator::LessOrEqual, .., Some(order)) => order.is_le(),
            (Operator::Greater, .., Some(order)) => order.is_gt(),
            (Operator::GreaterOrEqual, .., Some(order)) => order.is_ge(),
            (
                Operator::Matches | Operator::NotMatches,
                Val::String(_) | Val::Bytes(_),
                Val::String(source),
                _,
            ) => {
                self.regex(vertex, span, source)?.is_match(&String::from_utf8_lossy(bytes_of(a)))
                    == (operator == Operator::Matches)
            }
            _ => {
                let message = format!(
                    "`{}` cannot take {} and {}",
                    operator.text(),
                    describe::value(a),
                    describe::value(b)
                );
                return self.refuse(vertex, span, codes::OPERAND, &message);
            }
        }))
    }

    /// A string or bytes made of `pieces`, all of them `count` times.
    pub(crate) fn text(
        &self,
        vertex: V<'e>,
        span: Span,
        pieces: &[&[u8]],
        count: u64,
        kinds: Kinds,
    ) -> Outcome<'e, Val<'e>> {
        let length = pieces.iter().map(|piece| piece.len() as u64).sum::<u64>();
        self.reserve(vertex, span, length.saturating_mul(count))?;
        let bytes = pieces.concat().repeat(if length == 0 { 0 } else { count as usize });
        Ok(if kinds == Kinds::BYTES {
            Val::Bytes(self.keep_all(bytes))
        } else {
            Val::String(self.keep_text(&String::from_utf8_lossy(&bytes)))
        })
    }

    pub(super) fn interpolate(
        &self,
        site: Site<'e>,
        parts: &'e [Expr],
        is_bytes: bool,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let (mut pieces, mut lack) = (Vec::with_capacity(parts.len()), None);
        for part in parts {
            match self.concrete(site, part) {
                Ok(text @ (Val::String(_) | Val::Bytes(_))) => pieces.push(bytes_of(text)),
                Ok(other @ (Val::Number(_) | Val::Bool(_))) => {
                    pieces.push(self.keep_text(&describe::atom(other)).as_bytes())
                }
                Ok(other) => {
                    return self.refuse(
                        site.vertex,
                        part.span,
                        codes::OPERAND,
                        &format!("a value that is {} cannot be interpolated", other.kinds()),
                    );
                }
                Err(fault) if fault.is_incomplete() => lack = lack.or(Some(fault)),
                Err(fault) => return Err(fault),
            }
        }
        lack.map_or_else(
            || {
                self.text(
                    site.vertex,
                    span,
                    &pieces,
                    1,
                    if is_bytes { Kinds::BYTES } else { Kinds::STRING },
                )
            },
            Err,
        )
    }

    pub(super) fn slice(
        &self,
        site: Site<'e>,
        receiver: &'e Expr,
        ends: &'e [Option<Box<Expr>>; 2],
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let whole = self.concrete(site, receiver)?;
        let (elements, length) = match whole {
            Val::Vertex(list) if list.kinds() == Kinds::LIST => {
                (list.elements(), list.elements().len())
            }
            Val::Bytes(bytes) => (Vec::new(), bytes.len()),
            other => {
                return self.refuse(
                    site.vertex,
                    span,
                    codes::OPERAND,
                    &format!("a value that is {} cannot be sliced", other.kinds()),
                );
            }
        };
        let end = |written: &'e Option<Box<Expr>>, default| match written
            .as_ref()
            .map(|it| self.concrete(site, it))
            .transpose()?
        {
            None => Ok(Some(default)),
            Some(Val::Number(number)) => {
                Ok(number.to_i64().and_then(|it| usize::try_from(it).ok()))
            }
            Some(_) => Ok(None),
        };
        match (
            end(&ends[0], 0)?
                .zip(end(&ends[1], length)?)
                .filter(|&(low, high)| low <= high && high <= length),
            whole,
        ) {
            (None, _) => self.refuse(
                site.vertex,
                span,
                codes::OPERAND,
                &format!("a slice's ends must be ints from 0 to {length}, in order"),
            ),
            (Some((low, high)), Val::Bytes(bytes)) => Ok(Val::Bytes(&bytes[low..high])),
            (Some((low, high)), _) => self.value_of(
                self.list(site, elements[low..high].iter().map(|&it| Val::Vertex(it)).collect()),
                span,
            ),
        }
    }

    pub(crate) fn list(&self, site: Site<'e>, values: Vec<Val<'e>>) -> V<'e> {
        self.unify(site, &[Term::List(self.keep_all(values))])
    }
}

fn bytes_of(text: Val<'_>) -> &[u8] {
    match text {
        Val::String(text) => text.as_bytes(),
        Val::Bytes(bytes) => bytes,
        _ => &[],
    }
}
