//! The names that the language declares.

use num_bigint::BigInt;

use super::expr::{Expr, ExprKind, Operator, Span};
use crate::kinds::Kinds;
use crate::number::Number;

const FUNCTIONS: [&str; 11] =
    ["len", "close", "and", "or", "div", "mod", "quo", "rem", "matchN", "matchIf", "error"];

/// Each name also has a form with `__` before it.
pub(super) fn predeclared(name: &str, span: Span) -> Option<ExprKind> {
    let name = name.strip_prefix("__").unwrap_or(name);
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
    let size = |prefix| {
        name.strip_prefix(prefix)
            .filter(|it| ["8", "16", "32", "64", "128"].contains(it))?
            .parse::<u32>()
            .ok()
    };
    let power = |bits: u32| BigInt::from(1) << bits;
    Some(match (name, size("int"), size("uint")) {
        ("_" | "no_sharing", ..) => ExprKind::Type(Kinds::ANY),
        ("bool", ..) => ExprKind::Type(Kinds::BOOL),
        ("int", ..) => ExprKind::Type(Kinds::INT),
        ("float", ..) => ExprKind::Type(Kinds::FLOAT),
        ("number", ..) => ExprKind::Type(Kinds::NUMBER),
        ("string", ..) => ExprKind::Type(Kinds::STRING),
        ("bytes", ..) => ExprKind::Type(Kinds::BYTES),
        ("uint", ..) => ExprKind::And(
            [at(ExprKind::Type(Kinds::INT)), bound(Operator::GreaterOrEqual, Number::int(0))]
                .into(),
        ),
        ("rune", ..) => range(Kinds::INT, Number::int(0), Number::int(0x10_ffff)),
        ("float32", ..) => either_way("3.40282346638528859811704183484516925440e38")?,
        ("float64", ..) => either_way("1.797693134862315708145274237317043567981e308")?,
        (_, Some(bits), _) => {
            range(Kinds::INT, Number::int(-power(bits - 1)), Number::int(power(bits - 1) - 1))
        }
        (_, _, Some(bits)) => range(Kinds::INT, Number::int(0), Number::int(power(bits) - 1)),
        _ => FUNCTIONS.contains(&name).then(|| ExprKind::Builtin("".into(), name.into()))?,
    })
}
