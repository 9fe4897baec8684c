//! The form and value of CUE's numbers.

use std::fmt;

use num_bigint::BigUint;

use crate::CueGrammar;

/// The exact value of a number literal, of any size. It is never negative: `-` is an operator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number {
    coefficient: String,
    exponent: i64,
    is_integer: bool,
}

impl Number {
    /// Whether the literal is an `int`. One with a multiplier is; `1.0` and `1e3` are not.
    pub fn is_integer(&self) -> bool {
        self.is_integer
    }

    /// The decimal digits that, times ten to the [`exponent`](Self::exponent), make the value. They
    /// have no leading zeros, and for a `float` no trailing ones.
    pub fn coefficient(&self) -> &str {
        &self.coefficient
    }

    /// The power of ten. It is 0 for an `int`.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// The value of an `int`, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        self.coefficient.parse().ok().filter(|_| self.is_integer)
    }

    /// The nearest `f64`, which may be infinite.
    pub fn to_f64(&self) -> f64 {
        format!("{}e{}", self.coefficient, self.exponent).parse().unwrap_or(f64::NAN)
    }

    /// `None` if `text` is malformed, or its exponent does not fit in 64 bits.
    pub(super) fn parse(text: &str) -> Option<Number> {
        if fault(text, CueGrammar::Current).is_some() && fault(text, CueGrammar::Spec).is_some() {
            return None;
        }
        let text = text.replace('_', "");
        let integer = |value: BigUint| Number {
            coefficient: value.to_string(),
            exponent: 0,
            is_integer: true,
        };
        if let Some(radix) = radix(&text) {
            return BigUint::parse_bytes(&text.as_bytes()[2..], radix).map(integer);
        }
        let (mantissa, suffix) =
            text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        if let Some(power) = suffix.get(..1).and_then(|prefix| "KMGTP".find(prefix)) {
            let base = BigUint::from(if suffix.ends_with('i') { 1024_u32 } else { 1000 });
            let scaled = BigUint::parse_bytes(digits.as_bytes(), 10)? * base.pow(power as u32 + 1);
            return Some(integer(scaled / BigUint::from(10_u32).pow(fraction.len() as u32)));
        }
        let is_integer = mantissa == whole && suffix.is_empty();
        let kept = if is_integer { &digits } else { digits.trim_end_matches('0') };
        let written: i64 = if suffix.is_empty() { 0 } else { suffix[1..].parse().ok()? };
        let exponent =
            written.checked_add((digits.len() - kept.len()) as i64 - fraction.len() as i64)?;
        Some(match kept.trim_start_matches('0') {
            "" => Number { coefficient: "0".to_owned(), exponent: 0, is_integer },
            significant => Number { coefficient: significant.to_owned(), exponent, is_integer },
        })
    }
}

/// As a CUE literal of the same type: `1331`, `72.4`, `1e+6`.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = &self.coefficient;
        let fraction = usize::try_from(self.exponent.unsigned_abs()).unwrap_or(usize::MAX);
        match self.exponent {
            _ if self.is_integer => f.write_str(digits),
            0 => write!(f, "{digits}.0"),
            ..0 if fraction <= digits.len() => {
                let (whole, fraction) = digits.split_at(digits.len() - fraction);
                write!(f, "{whole:0>1}.{fraction}")
            }
            exponent => write!(f, "{digits}e{exponent:+}"),
        }
    }
}

fn radix(text: &str) -> Option<u32> {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some(16),
        [b'0', b'o', ..] => Some(8),
        [b'0', b'b', ..] => Some(2),
        _ => None,
    }
}

/// What is wrong with a number token, if anything is.
pub(super) fn fault(text: &str, grammar: CueGrammar) -> Option<&'static str> {
    let bytes = text.as_bytes();
    let is_digit = |at: usize| {
        bytes.get(at).is_some_and(|&byte| char::from(byte).is_digit(radix(text).unwrap_or(10)))
    };
    let is_misplaced =
        |at: usize| !is_digit(at + 1) || grammar == CueGrammar::Spec && !is_digit(at - 1);
    let whole = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '_');
    let has_leading_zero = matches!(bytes, [b'0', b'0'..=b'9' | b'_', ..]);
    if (1..bytes.len()).any(|at| bytes[at] == b'_' && is_misplaced(at)) {
        return Some("`_` can only stand between two digits");
    }
    if radix(text).is_some() {
        return (text.len() == 2).then_some("expected digits after the base's prefix");
    }
    if text.ends_with(['e', 'E', '+', '-']) {
        return Some("expected the digits of the exponent");
    }
    if has_leading_zero && whole.is_empty() {
        return Some("an integer cannot start with `0`; octal is written `0o755`");
    }
    let is_refused =
        bytes.starts_with(b"0_") || has_leading_zero && !whole.starts_with(['.', 'e', 'E']);
    (is_refused && grammar == CueGrammar::Current)
        .then_some("the official parser refuses this leading `0`")
}
