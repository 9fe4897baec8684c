//! Reads TOML. A date or a time is the string that spells it.

use num_bigint::BigInt;
use num_traits::Num;
use tercet_syntax::{TextRange, TextSize};
use toml::Spanned;
use toml::de::{DeTable, DeValue};
use toml_parser::lexer::TokenKind;

use crate::formats::allowance::Allowance;
use crate::formats::tree::{Data, Entry, Node, Read, decimal, invalid, past_limit, range};
use crate::number::Number;

/// The data must fit in `memory`.
pub(crate) fn read(text: &str, memory: u64) -> Read<Node> {
    Allowance::of(memory).take_all(value_starts(text))?;
    match DeTable::parse(text) {
        Ok(top) => Ok(Node { data: table(top.get_ref(), text)?, range: range(0..text.len()) }),
        Err(error) => {
            let place =
                range(error.span().filter(|it| text.get(it.clone()).is_some()).unwrap_or(0..0));
            match error.message().contains("recurs") {
                true => past_limit(
                    place,
                    "TOML's brackets and dotted keys can nest only 80 levels deep",
                ),
                false => invalid("TOML", place, error.message()),
            }
        }
    }
}

/// The offsets of the punctuation that starts a value. What is in a string or a comment is no punctuation.
fn value_starts(text: &str) -> impl Iterator<Item = usize> {
    let mut last_punctuation = TokenKind::Newline;
    toml_parser::Source::new(text).lex().filter_map(move |token| {
        let starts_value = match token.kind() {
            TokenKind::Comma | TokenKind::LeftSquareBracket | TokenKind::Equals => true,
            // One dot may be that of a float. Only a dotted key has more.
            TokenKind::Dot => last_punctuation == TokenKind::Dot,
            TokenKind::Newline => false,
            _ => return None,
        };
        last_punctuation = token.kind();
        starts_value.then(|| token.span().start())
    })
}

fn table(table: &DeTable, text: &str) -> Read<Data> {
    let mut entries = Vec::with_capacity(table.len());
    for (key, inner) in table {
        entries.push(Entry::new(
            key.get_ref().as_ref().into(),
            range(key.span()),
            value(inner, text)?,
        ));
    }
    entries.sort_by_key(first_mention);
    Ok(Data::Map(entries.into()))
}

/// `[a.b]` may come before `[a]`.
fn first_mention(entry: &Entry) -> TextSize {
    let inner = if let Data::Map(entries) = &entry.value.data { entries.first() } else { None };
    entry.key_range.start().min(inner.map_or(entry.key_range.start(), first_mention))
}

fn value(spanned: &Spanned<DeValue>, text: &str) -> Read<Node> {
    let data = match spanned.get_ref() {
        DeValue::Table(inner) => table(inner, text)?,
        DeValue::Array(inner) => {
            let mut items = Vec::with_capacity(inner.len());
            for item in inner {
                items.push(value(item, text)?);
            }
            Data::List(items.into())
        }
        other => {
            scalar(other, text.get(spanned.span()).unwrap_or_default(), range(spanned.span()))?
        }
    };
    Ok(Node { data, range: range(spanned.span()) })
}

fn scalar(value: &DeValue, written: &str, place: TextRange) -> Read<Data> {
    let number = match value {
        DeValue::String(text) => return Ok(Data::String(text.as_ref().into())),
        DeValue::Boolean(value) => return Ok(Data::Bool(*value)),
        DeValue::Integer(integer) if integer.radix() != 10 => {
            match BigInt::from_str_radix(integer.as_str(), integer.radix()) {
                Ok(value) => Number::int(value),
                Err(_) => return invalid("TOML", place, "expected digits"),
            }
        }
        DeValue::Float(_) if written.ends_with("inf") || written.ends_with("nan") => {
            return invalid("TOML", place, &format!("CUE has no number `{written}`"));
        }
        DeValue::Integer(_) => decimal(written, place)?,
        DeValue::Float(_) => decimal(written, place)?.with_sign(written.starts_with('-')),
        _ => return Ok(Data::String(written.into())),
    };
    Ok(Data::Number(number, Some(written.into())))
}
