//! Lowers numbers and strings.

use num_bigint::BigInt;
use tercet_syntax::AstNode;
use tercet_syntax::cue::ast::{self, StringPart};

use super::expr::{Expr, ExprKind, StringLiteral};
use super::lower::Lowerer;
use crate::number::Number;

impl Lowerer<'_> {
    pub(super) fn number(&self, literal: &ast::NumberLiteral) -> Option<ExprKind> {
        let (value, exponent) = (literal.value()?, literal.written_exponent()?);
        let significant: BigInt = value.coefficient().parse().ok()?;
        let zeros = if value.coefficient() == "0" {
            0
        } else {
            u32::try_from(value.exponent() - exponent).ok()?
        };
        let coefficient = significant * BigInt::from(10).pow(zeros);
        let number = Number::new(coefficient, exponent, value.is_integer());
        Some(ExprKind::number(number, Some(literal.syntax().first_token()?.text())))
    }

    pub(super) fn string(&mut self, string: &ast::StringExpr) -> Option<ExprKind> {
        let (span, is_bytes) = (self.span(string), string.is_bytes());
        let part = |part| match part {
            StringPart::Text(text) => Some(Expr { kind: ExprKind::String(text.into()), span }),
            StringPart::Bytes(bytes) => Some(Expr { kind: ExprKind::Bytes(bytes.into()), span }),
            StringPart::Interpolation(inner) => self.expression(inner.expr()),
            _ => None,
        };
        Some(match string {
            ast::StringExpr::StringLiteral(_) if is_bytes => {
                ExprKind::Bytes(string.bytes()?.into())
            }
            ast::StringExpr::StringLiteral(_) => {
                let is_multiline = string.syntax().first_token()?.text().contains('\n');
                ExprKind::String(StringLiteral::new(string.value()?, is_multiline))
            }
            _ => ExprKind::Interpolation {
                parts: string.parts()?.into_iter().filter_map(part).collect(),
                is_bytes,
            },
        })
    }
}
