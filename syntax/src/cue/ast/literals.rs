//! The values of CUE's literals.

use rowan::NodeOrToken;

use super::{Interpolation, Number, NumberLiteral, StringExpr, StringLiteral};
use crate::AstNode;
use crate::ast::first_token_text;
use crate::cue::SyntaxKind;
use crate::cue::strings::{Quotes, decode};

/// A piece of the value of a string or byte sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StringPart {
    /// Decoded text of a string.
    Text(String),
    /// Decoded bytes of a byte sequence.
    Bytes(Vec<u8>),
    /// `\(expression)`
    Interpolation(Interpolation),
}

impl NumberLiteral {
    /// The power of ten of the last digit as it is written, which [`value`](Self::value) does not keep: -2 for
    /// `1.50`, 3 for `1e3`, and 0 for any `int`.
    pub fn written_exponent(&self) -> Option<i64> {
        if self.value()?.is_integer() {
            return Some(0);
        }
        let text = self.token()?.text().replace('_', "");
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        exponent
            .parse::<i64>()
            .ok()?
            .checked_sub(mantissa.split_once('.').map_or(0, |(_, it)| it.len() as i64))
    }

    /// Whether its multiplier leaves a fraction, which the value lacks: `1.3Ki` is 1331.
    pub fn is_truncated(&self) -> bool {
        let text = self.token().map(|token| token.text().replace('_', "")).unwrap_or_default();
        let places = text
            .split_once('.')
            .map_or(0, |(_, it)| it.bytes().take_while(u8::is_ascii_digit).count());
        let shifted = || Number::parse(text.replace('.', "").trim_start_matches('0'));
        let has_remainder = |it: Number| !it.coefficient().ends_with(&"0".repeat(places));
        places > 0
            && self.value().is_some_and(|it| it.is_integer())
            && shifted().is_some_and(has_remainder)
    }

    /// The exact value. `None` if the number is malformed, or its exponent does not fit in 64 bits.
    pub fn value(&self) -> Option<Number> {
        Number::parse(first_token_text(self.syntax()))
    }
}

impl StringLiteral {
    /// The decoded value. See [`StringExpr::value`].
    pub fn value(&self) -> Option<String> {
        StringExpr::from(self.clone()).value()
    }
}

impl StringExpr {
    /// Whether this is a byte sequence, in single quotes.
    pub fn is_bytes(&self) -> bool {
        Quotes::of(first_token_text(self.syntax())).is_bytes
    }

    /// The value as text. `None` where [`bytes`](Self::bytes) is, and for bytes that are not UTF-8.
    pub fn value(&self) -> Option<String> {
        String::from_utf8(self.bytes()?).ok()
    }

    /// The value with its escapes decoded and a multiline string's indentation removed. `None` if
    /// it has an interpolation or is malformed.
    pub fn bytes(&self) -> Option<Vec<u8>> {
        let (mut texts, interpolations) = self.decode()?;
        texts.pop().filter(|_| interpolations.is_empty())
    }

    /// The decoded text and the interpolations in order, with no empty texts. `None` if the string
    /// is malformed.
    pub fn parts(&self) -> Option<Vec<StringPart>> {
        let (texts, interpolations) = self.decode()?;
        let mut interpolations = interpolations.into_iter().map(StringPart::Interpolation);
        let mut parts = Vec::new();
        for text in texts {
            if !text.is_empty() {
                parts.push(match self.is_bytes() {
                    true => StringPart::Bytes(text),
                    false => StringPart::Text(String::from_utf8(text).ok()?),
                });
            }
            parts.extend(interpolations.next());
        }
        Some(parts)
    }

    /// The interpolations, and the texts around them, of which there is one more.
    fn decode(&self) -> Option<(Vec<Vec<u8>>, Vec<Interpolation>)> {
        let first = first_token_text(self.syntax());
        let quotes = Quotes::of(first);
        let StringExpr::InterpolatedString(string) = self else {
            let token =
                tercet_lexer::cue::tokenize(first).next().filter(|token| !token.unterminated)?;
            let inside = first.get(quotes.len()..token.end.checked_sub(quotes.len())?)?;
            return Some((decode(&[inside], quotes)?, Vec::new()));
        };
        string.string_close_token()?;
        let (mut texts, mut interpolations) = (vec![String::new()], Vec::new());
        for child in self.syntax().children_with_tokens() {
            match child {
                NodeOrToken::Token(token) if token.kind() == SyntaxKind::STRING_TEXT => {
                    *texts.last_mut()? += token.text()
                }
                NodeOrToken::Token(_) => {}
                NodeOrToken::Node(node) => {
                    interpolations.push(Interpolation::cast(node)?);
                    texts.push(String::new());
                }
            }
        }
        Some((
            decode(&texts.iter().map(String::as_str).collect::<Vec<_>>(), quotes)?,
            interpolations,
        ))
    }
}
