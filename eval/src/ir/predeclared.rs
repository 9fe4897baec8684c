//! The values of the names that the language declares.

use num_bigint::BigInt;
use tercet_resolve::cue::Predeclared;

use super::expr::{Expr, ExprKind, Operator, Span};
use crate::kinds::Kinds;
use crate::number::Number;

/// What the `name` with this `meaning` is lowered to. The nearest struct is `to_struct` environments up.
pub(super) fn predeclared(
    name: &str,
    meaning: Predeclared,
    span: Span,
    to_struct: u32,
) -> Option<ExprKind> {
    let at = |kind| Expr { kind, span };
    let bound = |operator, limit| {
        at(ExprKind::Bound(operator, Box::new(at(ExprKind::number(limit, None)))))
    };
    let range = |kinds, least, greatest| {
        ExprKind::And(
            [
                at(ExprKind::Type(kinds)),
                bound(Operator::GreaterOrEqual, least),
                bound(Operator::LessOrEqual, greatest),
            ]
            .into(),
        )
    };
    let either_way =
        |text| Number::parse(text).map(|limit| range(Kinds::NUMBER, limit.negated(), limit));
    let power = |bits: u32| BigInt::from(1) << bits;
    Some(match meaning {
        Predeclared::Top => ExprKind::Type(Kinds::ANY),
        Predeclared::Bool => ExprKind::Type(Kinds::BOOL),
        Predeclared::Int => ExprKind::Type(Kinds::INT),
        Predeclared::Float => ExprKind::Type(Kinds::FLOAT),
        Predeclared::Number => ExprKind::Type(Kinds::NUMBER),
        Predeclared::String => ExprKind::Type(Kinds::STRING),
        Predeclared::Bytes => ExprKind::Type(Kinds::BYTES),
        Predeclared::Uint => ExprKind::And(
            [at(ExprKind::Type(Kinds::INT)), bound(Operator::GreaterOrEqual, Number::int(0))]
                .into(),
        ),
        Predeclared::Rune => range(Kinds::INT, Number::int(0), Number::int(0x10_ffff)),
        Predeclared::Float32 => either_way("3.40282346638528859811704183484516925440e38")?,
        Predeclared::Float64 => either_way("1.797693134862315708145274237317043567981e308")?,
        Predeclared::Signed(bits) => {
            range(Kinds::INT, Number::int(-power(bits - 1)), Number::int(power(bits - 1) - 1))
        }
        Predeclared::Unsigned(bits) => {
            range(Kinds::INT, Number::int(0), Number::int(power(bits) - 1))
        }
        Predeclared::Enclosing => ExprKind::Scope { up: to_struct },
        Predeclared::Internal => {
            let message = format!("`{name}` is for cue's own use, and has no value");
            let error = at(ExprKind::Builtin("".into(), "error".into()));
            ExprKind::Call(Box::new(error), [at(ExprKind::String(message.into()))].into())
        }
        Predeclared::Function => ExprKind::Builtin("".into(), name.trim_start_matches('_').into()),
    })
}
