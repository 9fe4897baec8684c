//! What a scalar stands for. The rules are those of YAML 1.2, with the octal numbers and the `_` of 1.1.

use base64::prelude::{BASE64_STANDARD, Engine};
use num_bigint::BigInt;
use num_traits::Num;
use tercet_syntax::TextRange;

use super::properties::STANDARD_PREFIX;
use crate::formats::tree::{Data, Read, decimal, invalid};
use crate::number::Number;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Null,
    Bool,
    Int,
    Float,
    String,
    Binary,
}

/// Whether a key is the `<<` that merges mappings in. yq writes it as `!!merge <<`.
pub(super) fn is_merge_key(text: &str, is_plain: bool, tag: Option<&str>) -> bool {
    text == "<<"
        && tag.filter(|&tag| tag != "!").map_or(is_plain, |tag| standard_name(tag) == Ok("merge"))
}

/// The `str` of `!!str`, or else the whole tag.
fn standard_name(tag: &str) -> Result<&str, &str> {
    tag.strip_prefix(STANDARD_PREFIX).ok_or(tag)
}

pub(super) fn value(text: &str, is_plain: bool, tag: Option<&str>, place: TextRange) -> Read<Data> {
    let own_type = match tag.filter(|&tag| tag != "!").map(standard_name) {
        None if !is_plain => Type::String,
        // A postal code such as 01289 looks octal, and is not.
        None => match implied_type(text) {
            Type::Float if looks_octal(text.trim_start_matches(['+', '-'])) => Type::String,
            other => other,
        },
        Some(Ok("null")) => Type::Null,
        Some(Ok("bool")) => Type::Bool,
        Some(Ok("int")) => Type::Int,
        Some(Ok("float")) => Type::Float,
        Some(Ok("str" | "timestamp")) => Type::String,
        Some(Ok("merge")) if text == "<<" => Type::String,
        Some(Ok("binary")) => Type::Binary,
        Some(Ok(other)) => {
            return invalid("YAML", place, &format!("CUE has no use for the tag `!!{other}`"));
        }
        Some(Err(other)) => {
            return invalid("YAML", place, &format!("CUE has no use for the tag `{other}`"));
        }
    };
    match own_type {
        Type::Null => Ok(Data::Null),
        Type::Bool => Ok(Data::Bool(matches!(text, "true" | "True" | "TRUE"))),
        Type::String => Ok(Data::String(text.into())),
        Type::Int | Type::Float => number(text, own_type, place),
        Type::Binary => match BASE64_STANDARD.decode(text.replace(['\n', '\r'], "")) {
            Ok(bytes) => Ok(Data::Bytes(bytes.into())),
            Err(_) => invalid("YAML", place, "`!!binary` takes base64"),
        },
    }
}

/// The type of a scalar with no quotes and no tag. What does not fit in 64 bits is no number.
pub(super) fn implied_type(text: &str) -> Type {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Type::Null,
        "true" | "True" | "TRUE" | "false" | "False" | "FALSE" => Type::Bool,
        ".nan" | ".NaN" | ".NAN" => Type::Float,
        _ if !text.starts_with(|c| matches!(c, '0'..='9' | '+' | '-' | '.')) => Type::String,
        _ if matches!(unsigned(text), ".inf" | ".Inf" | ".INF") => Type::Float,
        _ if text.starts_with('.') && !has_only_separators(text) => Type::String,
        _ => match &*text.replace('_', "") {
            bare if is_machine_integer(bare) => Type::Int,
            bare if is_decimal(bare) && bare.parse().is_ok_and(f64::is_finite) => Type::Float,
            _ => Type::String,
        },
    }
}

/// Whether a reader with no limit on size, or with the `_` of YAML 1.1, may take a plain `text` for a number.
pub(super) fn resembles_number(text: &str) -> bool {
    let magnitude = unsigned(text);
    let has_digits = |digits: &str, base| {
        !digits.is_empty() && digits.chars().all(|it| it == '_' || it.is_digit(base))
    };
    match magnitude.as_bytes() {
        [b'0', b'x' | b'o' | b'b', ..] => {
            let (base, digits) = base_and_digits(magnitude);
            has_digits(digits, base)
        }
        [b'0'..=b'9' | b'.', ..] => is_decimal(&magnitude.replace('_', "")),
        _ => false,
    }
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn looks_octal(text: &str) -> bool {
    text.len() > 1
        && text.starts_with('0')
        && text.bytes().all(|it| it == b'_' || it.is_ascii_digit())
}

/// The base of an integer with no sign, and its digits.
fn base_and_digits(text: &str) -> (u32, &str) {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &text[2..]),
        [b'0', b'0'..=b'9' | b'_', ..] => (8, &text[1..]),
        _ => (10, text),
    }
}

fn is_machine_integer(text: &str) -> bool {
    let (base, digits) = base_and_digits(unsigned(text));
    let greatest = match text.bytes().next() {
        Some(b'-') => 1 << 63,
        Some(b'+') => (1 << 63) - 1,
        _ => u64::MAX,
    };
    !digits.starts_with('+') && u64::from_str_radix(digits, base).is_ok_and(|it| it <= greatest)
}

/// Whether it is digits, with a sign, a point and an exponent if it likes.
fn is_decimal(text: &str) -> bool {
    !text.contains(['i', 'I', 'n', 'N']) && text.parse::<f64>().is_ok()
}

/// Whether each `_` stands between two digits, or after the prefix of a base.
fn has_only_separators(text: &str) -> bool {
    let (base, _) = base_and_digits(text);
    let is_digit = |c: char| c.is_digit(base.max(10));
    text.match_indices('_').all(|(at, _)| {
        (text[..at].ends_with(is_digit) || at == 2 && base != 10)
            && text[at + 1..].starts_with(is_digit)
    })
}

fn number(text: &str, own_type: Type, place: TextRange) -> Read<Data> {
    let (magnitude, is_negative) = (unsigned(text), text.starts_with('-'));
    let (base, digits) = base_and_digits(magnitude);
    let is_old_octal = digits.len() + 1 == magnitude.len();
    let bare = digits.replace('_', "");
    let read = match base {
        _ if !has_only_separators(magnitude) || digits.starts_with(['+', '-']) => None,
        _ if is_old_octal && magnitude != text => None,
        10 if is_decimal(&bare) => Some(decimal(&bare, place)?),
        10 => None,
        _ => BigInt::from_str_radix(&bare, base).ok().map(Number::int),
    };
    match read.filter(|number| number.is_int || own_type == Type::Float) {
        Some(number) if is_negative => Ok(Data::Number(number.negated(), None)),
        Some(number) if is_old_octal => {
            Ok(Data::Number(number, Some(format!("0o{digits}").into())))
        }
        Some(number) => Ok(Data::Number(number, Some(text.into()))),
        None => {
            let wanted = if own_type == Type::Int { "integer" } else { "number" };
            invalid("YAML", place, &format!("CUE has no {wanted} `{text}`; a string needs quotes"))
        }
    }
}
