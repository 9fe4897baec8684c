//! Numbers under a directive. Each function gives `None` for a verb that is not its own.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::directive::Directive;
use crate::builtins::strconv::floats::{self, Width};
use crate::builtins::strconv::quoting;
use crate::builtins::unicode;

pub(super) fn integer(value: &BigInt, directive: Directive) -> Option<String> {
    let (radix, prefix) = match directive.verb {
        'd' | 'v' => (10, ""),
        'b' => (2, "0b"),
        'o' => (8, "0"),
        'O' => (8, "0o"),
        'x' | 'X' => (16, "0x"),
        _ => return None,
    };
    let spaced = Directive { pads_with_zeros: false, ..directive };
    if value.is_zero() && directive.precision == Some(0) {
        return Some(spaced.pad(""));
    }
    let sign = sign(value.is_negative(), directive);
    let filled =
        if directive.fills_with_zeros() { directive.width.saturating_sub(sign.len()) } else { 0 };
    let digits =
        with_zeros(&value.magnitude().to_str_radix(radix), directive.precision.unwrap_or(filled));
    let has_prefix = match directive.verb {
        'O' => true,
        'o' => directive.is_alternate && !digits.starts_with('0'),
        _ => directive.is_alternate,
    };
    let text = [sign, if has_prefix { prefix } else { "" }, &digits].concat();
    Some(spaced.pad(&if directive.verb == 'X' { text.to_ascii_uppercase() } else { text }))
}

/// An integer as the character that it is the code of.
pub(super) fn rune(code: i64, directive: Directive) -> Option<String> {
    let character = unicode::from_code(code);
    match directive.verb {
        'c' => Some(directive.pad(&character.to_string())),
        'q' => Some(directive.pad(&quoted(character.to_string().as_bytes(), '\'', directive))),
        'U' => {
            let digits = with_zeros(&format!("{code:X}"), directive.precision.unwrap_or(0).max(4));
            let is_shown = directive.is_alternate
                && code == character as i64
                && unicode::is_printable(character);
            let text =
                if is_shown { format!("U+{digits} '{character}'") } else { format!("U+{digits}") };
            Some(Directive { pads_with_zeros: false, ..directive }.pad(&text))
        }
        _ => None,
    }
}

/// With `+`, in ASCII.
pub(super) fn quoted(text: &[u8], mark: char, directive: Directive) -> String {
    let is_ascii = directive.has_plus && directive.verb == 'q';
    quoting::quote(
        text,
        mark,
        if is_ascii { quoting::is_printable_ascii } else { unicode::is_printable },
    )
}

pub(super) fn float(value: f64, directive: Directive) -> Option<String> {
    let (verb, default_precision) = match directive.verb {
        'v' => ('g', None),
        'F' => ('f', Some(6)),
        verb @ ('e' | 'E' | 'f') => (verb, Some(6)),
        verb @ ('b' | 'g' | 'G' | 'x' | 'X') => (verb, None),
        _ => return None,
    };
    let precision = directive.precision.or(default_precision);
    let mut digits = floats::format(value.abs(), verb, precision, Width::Double);
    if directive.is_alternate && "eEfFgG".contains(directive.verb) {
        digits = with_point(&digits, if "gG".contains(verb) { precision.unwrap_or(6) } else { 0 });
    }
    let sign = sign(value.is_sign_negative(), directive);
    let filled =
        if directive.fills_with_zeros() { directive.width.saturating_sub(sign.len()) } else { 0 };
    Some(directive.pad(&[sign, &with_zeros(digits.trim_start_matches('+'), filled)].concat()))
}

/// With a point in any case, and zeros after it up to so many `significant` digits.
fn with_point(number: &str, significant: usize) -> String {
    let (mantissa, exponent) = number.split_at(number.find(['e', 'E']).unwrap_or(number.len()));
    let present =
        mantissa.trim_start_matches(['0', '.']).bytes().filter(u8::is_ascii_digit).count().max(1);
    let point = if mantissa.contains('.') { "" } else { "." };
    [mantissa, point, &"0".repeat(significant.saturating_sub(present)), exponent].concat()
}

fn sign(is_negative: bool, directive: Directive) -> &'static str {
    match is_negative {
        true => "-",
        false if directive.has_plus => "+",
        false if directive.has_space => " ",
        false => "",
    }
}

fn with_zeros(digits: &str, width: usize) -> String {
    "0".repeat(width.saturating_sub(digits.len())) + digits
}
