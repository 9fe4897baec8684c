//! Durations such as `1h30m` and `-1.5µs`, in nanoseconds.

use super::parse::leading_digits;

const MICROSECOND: u64 = 1_000;
const MILLISECOND: u64 = 1_000 * MICROSECOND;
const SECOND: u64 = 1_000 * MILLISECOND;
const MINUTE: u64 = 60 * SECOND;
const HOUR: u64 = 60 * MINUTE;

const TOO_LONG: &str = "it is longer than 292 years";

pub(super) fn parse(text: &str) -> Result<i64, &'static str> {
    let mut rest = text.strip_prefix(['+', '-']).unwrap_or(text);
    if rest == "0" {
        return Ok(0);
    }
    let mut total = term(&mut rest)?;
    while !rest.is_empty() {
        total = total.saturating_add(term(&mut rest)?);
    }
    i64::try_from(if text.starts_with('-') { -total } else { total }).map_err(|_| TOO_LONG)
}

/// One number with its unit.
fn term(rest: &mut &str) -> Result<i128, &'static str> {
    let whole = leading_digits(rest);
    *rest = &rest[whole.len()..];
    *rest = rest.strip_prefix('.').unwrap_or(rest);
    let fraction = leading_digits(rest);
    *rest = &rest[fraction.len()..];
    if whole.is_empty() && fraction.is_empty() {
        return Err("a number is missing");
    }
    let (name, after) =
        rest.split_at(rest.find(|it: char| it == '.' || it.is_ascii_digit()).unwrap_or(rest.len()));
    *rest = after;
    let unit = match name {
        "ns" => 1,
        // The micro sign and the Greek letter.
        "us" | "\u{b5}s" | "\u{3bc}s" => MICROSECOND,
        "ms" => MILLISECOND,
        "s" => SECOND,
        "m" => MINUTE,
        "h" => HOUR,
        _ => return Err("each number needs one of the units ns, us, ms, s, m and h"),
    };
    let count: u64 = if whole.is_empty() { 0 } else { whole.parse().map_err(|_| TOO_LONG)? };
    Ok(i128::from(count) * i128::from(unit) + fraction_of(unit, fraction))
}

/// In binary floats, so as to come out as it does in Go.
fn fraction_of(unit: u64, digits: &str) -> i128 {
    let mut numerator: i64 = 0;
    let mut denominator = 1.0;
    for digit in digits.bytes() {
        let Ok(next) = i64::try_from(i128::from(numerator) * 10 + i128::from(digit - b'0')) else {
            break;
        };
        numerator = next;
        denominator *= 10.0;
    }
    (numerator as f64 * (unit as f64 / denominator)) as i128
}

pub(super) fn format(nanoseconds: i64) -> String {
    let size = nanoseconds.unsigned_abs();
    let text = match size {
        0 => "0s".to_owned(),
        1..MICROSECOND => format!("{size}ns"),
        MICROSECOND..MILLISECOND => format!("{}\u{b5}s", in_units(size, MICROSECOND)),
        MILLISECOND..SECOND => format!("{}ms", in_units(size, MILLISECOND)),
        SECOND..MINUTE => format!("{}s", in_units(size, SECOND)),
        MINUTE..HOUR => format!("{}m{}s", size / MINUTE, in_units(size % MINUTE, SECOND)),
        HOUR.. => {
            format!("{}h{}m{}s", size / HOUR, size % HOUR / MINUTE, in_units(size % MINUTE, SECOND))
        }
    };
    if nanoseconds < 0 { format!("-{text}") } else { text }
}

/// With no zeros at the end of the fraction. The `unit` is a power of ten.
fn in_units(size: u64, unit: u64) -> String {
    let places = unit.ilog10() as usize;
    let text = format!("{}.{:0places$}", size / unit, size % unit);
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}
