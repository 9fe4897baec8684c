//! Binary floats as Go reads and writes them.

use num_bigint::BigUint;
use num_traits::{Float, ToPrimitive};

/// Past this many places, every digit of a binary float is zero.
const EXACT_PLACES: usize = 1_100;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Width {
    Single,
    Double,
}

/// The result is infinite if the number is out of range.
pub(crate) fn parse(text: &str, width: Width) -> Option<f64> {
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text).to_ascii_lowercase();
    let radix = if unsigned.starts_with("0x") { 16 } else { 10 };
    let separates_digits = |(at, _): (usize, &str)| {
        unsigned[..at].ends_with(|it: char| it.is_digit(radix) || it == 'x')
            && unsigned[at + 1..].starts_with(|it: char| it.is_digit(radix))
    };
    if unsigned.starts_with(['+', '-']) || !unsigned.match_indices('_').all(separates_digits) {
        return None;
    }
    let plain = unsigned.replace('_', "");
    let magnitude = match (plain.strip_prefix("0x"), width) {
        (Some(digits), Width::Single) => f64::from(parse_hexadecimal(digits)? as f32),
        (Some(digits), Width::Double) => parse_hexadecimal(digits)?,
        (None, Width::Single) => plain.parse::<f32>().ok()?.into(),
        (None, Width::Double) => plain.parse().ok()?,
    };
    Some(if text.starts_with('-') { -magnitude } else { magnitude })
}

/// `1.8p3`, which is 12.
fn parse_hexadecimal(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('p').filter(|(it, _)| !it.contains('+'))?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = BigUint::parse_bytes([whole, fraction].concat().as_bytes(), 16)?;
    // What does not fit in 64 bits bears only on the rounding, which one bit can stand for.
    let dropped = digits.bits().saturating_sub(64);
    let is_inexact = digits.trailing_zeros().is_some_and(|zeros| zeros < dropped);
    let leading = (digits >> dropped).to_u64()? | u64::from(is_inexact);
    let scale = dropped as i64 - 4 * fraction.len() as i64;
    let exponent = exponent.parse::<i64>().ok()?.saturating_add(scale);
    Some(libm::ldexp(leading as f64, exponent.clamp(-9_999, 9_999) as i32))
}

/// Without a `precision` it has the fewest digits that read back as the same float.
pub(crate) fn format(value: f64, verb: char, precision: Option<usize>, width: Width) -> String {
    let value = if width == Width::Single { f64::from(value as f32) } else { value };
    if value.is_infinite() {
        return if value < 0.0 { "-Inf" } else { "+Inf" }.to_owned();
    }
    let magnitude = value.abs();
    let text = match verb {
        'e' | 'E' => Digits::of(magnitude, precision, width).scientific(),
        'f' => match precision {
            Some(places) => fixed(magnitude, places),
            None => Digits::of(magnitude, None, width).plain(),
        },
        'g' | 'G' => general(magnitude, precision, width),
        'x' | 'X' => hexadecimal(magnitude, precision),
        'b' => binary(magnitude, width),
        _ => return format!("%{verb}"),
    };
    let text = if verb.is_ascii_uppercase() { text.to_ascii_uppercase() } else { text };
    if value.is_sign_negative() { format!("-{text}") } else { text }
}

/// Decimal digits, and the power of ten of the first.
struct Digits {
    digits: String,
    exponent: i32,
}

impl Digits {
    /// With as many `places` after the first digit.
    fn of(magnitude: f64, places: Option<usize>, width: Width) -> Digits {
        let text = match (places, width) {
            (Some(places), _) => format!("{magnitude:.*e}", places.min(EXACT_PLACES)),
            (None, Width::Single) => format!("{:e}", magnitude as f32),
            (None, Width::Double) => format!("{magnitude:e}"),
        };
        let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let zeros = "0".repeat(places.unwrap_or(0).saturating_sub(EXACT_PLACES));
        Digits {
            digits: mantissa.replace('.', "") + &zeros,
            exponent: exponent.parse().unwrap_or(0),
        }
    }

    fn scientific(&self) -> String {
        format!("{}e{:+03}", with_point(&self.digits, 1), self.exponent)
    }

    fn plain(&self) -> String {
        match usize::try_from(self.exponent) {
            Ok(exponent) => {
                with_point(&format!("{:0<1$}", self.digits, exponent + 1), exponent + 1)
            }
            Err(_) => {
                with_point(&("0".repeat(self.exponent.unsigned_abs() as usize) + &self.digits), 1)
            }
        }
    }
}

fn with_point(digits: &str, at: usize) -> String {
    match digits.split_at(at) {
        (whole, "") => whole.to_owned(),
        (whole, fraction) => format!("{whole}.{fraction}"),
    }
}

fn fixed(magnitude: f64, places: usize) -> String {
    format!("{magnitude:.*}", places.min(EXACT_PLACES))
        + &"0".repeat(places.saturating_sub(EXACT_PLACES))
}

/// Scientific only for a large or a small number, and with no zeros at the end.
fn general(magnitude: f64, precision: Option<usize>, width: Width) -> String {
    let significant = precision.map(|digits| digits.clamp(1, EXACT_PLACES));
    let mut number = Digits::of(magnitude, significant.map(|digits| digits - 1), width);
    number.digits.truncate(number.digits.trim_end_matches('0').len().max(1));
    let plain_exponents = -4..significant.unwrap_or(6) as i32;
    if plain_exponents.contains(&number.exponent) { number.plain() } else { number.scientific() }
}

/// `4503599627370496p-52`, which is 1.
fn binary(magnitude: f64, width: Width) -> String {
    let (mantissa, exponent, is_subnormal) = match width {
        Width::Single => {
            let (mantissa, exponent, _) = (magnitude as f32).integer_decode();
            (mantissa, exponent, !(magnitude as f32).is_normal())
        }
        Width::Double => {
            let (mantissa, exponent, _) = magnitude.integer_decode();
            (mantissa, exponent, !magnitude.is_normal())
        }
    };
    // `integer_decode` doubles the mantissa of a subnormal number.
    format!("{}p{:+}", mantissa >> u8::from(is_subnormal), exponent + i16::from(is_subnormal))
}

/// `0x1.8p+03`, which is 12.
fn hexadecimal(magnitude: f64, places: Option<usize>) -> String {
    const ALL_PLACES: usize = 13;
    let (fraction, mut exponent) = libm::frexp(magnitude);
    let kept = places.unwrap_or(ALL_PLACES).min(ALL_PLACES);
    let mut mantissa = libm::ldexp(fraction, 4 * kept as i32 + 1).round_ties_even() as u64;
    if mantissa >> (4 * kept) == 2 {
        mantissa /= 2;
    } else if mantissa != 0 {
        exponent -= 1;
    }
    let mut digits = format!("{mantissa:00$x}", kept + 1);
    match places {
        Some(places) => digits += &"0".repeat(places - kept),
        None => digits.truncate(digits.trim_end_matches('0').len().max(1)),
    }
    format!("0x{}p{exponent:+03}", with_point(&digits, 1))
}
