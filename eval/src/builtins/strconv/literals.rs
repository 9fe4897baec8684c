//! CUE's own literals, read from a string by the parser.

use num_bigint::BigInt;
use tercet_syntax::cue::{self, Cue, ast};
use tercet_syntax::{AstNode, Options};

use crate::builtins::unicode;
use crate::number::Number;

/// The literal that is all of `text`.
fn literal<T: AstNode<Language = Cue>>(text: &str) -> Option<T> {
    let parse = cue::parse(text, &Options::default());
    let first = parse.tree().syntax().descendants().find_map(T::cast)?;
    (!parse.has_errors() && first.syntax().text() == text).then_some(first)
}

pub(super) fn string(text: &str) -> Option<String> {
    let literal = ast::StringExpr::StringLiteral(literal(text)?);
    Some(unicode::from_bytes(&literal.bytes()?))
}

/// It may have a sign.
pub(super) fn number(text: &str) -> Option<Number> {
    let literal: ast::NumberLiteral = literal(text.strip_prefix(['+', '-']).unwrap_or(text))?;
    let value = literal.value().filter(|_| !literal.is_truncated())?;
    let exponent = literal.written_exponent()?;
    let zeros =
        u32::try_from(value.exponent() - exponent).ok().filter(|_| value.coefficient() != "0");
    let significant: BigInt = value.coefficient().parse().ok()?;
    let number = Number::float(significant * BigInt::from(10).pow(zeros.unwrap_or(0)), exponent);
    Some(number.with_sign(text.starts_with('-')))
}
