//! Integers of any size in the bases from 2 to 62, as Go writes them.

use num_bigint::{BigInt, Sign};

const DIGITS: &[u8; 62] = b"0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/// With a `base` of 0 a prefix gives the base, and `_` may stand between digits.
pub(crate) fn parse(text: &str, base: u32) -> Option<BigInt> {
    let sign = if text.starts_with('-') { Sign::Minus } else { Sign::Plus };
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    if base != 0 {
        return from_digits(sign, unsigned, base);
    }
    let (base, digits) = match unsigned.as_bytes() {
        [b'0', b'b' | b'B', ..] => (2, &unsigned[2..]),
        [b'0', b'o' | b'O', ..] => (8, &unsigned[2..]),
        [b'0', b'x' | b'X', ..] => (16, &unsigned[2..]),
        [b'0', ..] => (8, unsigned),
        _ => (10, unsigned),
    };
    if unsigned.split('_').any(str::is_empty) {
        return None;
    }
    from_digits(sign, &digits.replace('_', ""), base)
}

fn from_digits(sign: Sign, digits: &str, base: u32) -> Option<BigInt> {
    // Capitals are digits of their own only where the small letters are not enough.
    let value = |digit: u8| {
        let digit = if base <= 36 { digit.to_ascii_lowercase() } else { digit };
        DIGITS.iter().position(|&it| it == digit).map(|value| value as u8)
    };
    let values: Vec<u8> = digits.bytes().map(value).collect::<Option<_>>()?;
    if values.is_empty() { None } else { BigInt::from_radix_be(sign, &values, base) }
}

pub(crate) fn format(value: &BigInt, base: u32) -> String {
    let (sign, values) = value.to_radix_be(base);
    let mut text = String::from(if sign == Sign::Minus { "-" } else { "" });
    text.extend(values.into_iter().map(|value| char::from(DIGITS[usize::from(value)])));
    text
}
