//! `strconv`. Integers have no size of their own, and `Unquote` and `ParseNumber` read CUE's literals.

pub(super) mod floats;
pub(super) mod integers;
mod literals;
pub(super) mod quoting;

use num_bigint::BigInt;
use num_traits::Signed;

use self::floats::Width;
use super::data::Data;
use super::signature::{
    ANY, BOOL, Builtin, Call, INT, NUMBER, Outcome, Returned, STRING, function, predicate,
};
use super::unicode::{self, is_graphic, is_printable};
use crate::number::{MOST_DIGITS, Number, Overflow};

pub(super) const SOURCE: &str = "IntSize: 64";

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("strconv.ParseBool", &[STRING], |call| match call.string(0)? {
        "1" | "t" | "T" | "true" | "True" | "TRUE" => call.give_bool(true),
        "0" | "f" | "F" | "false" | "False" | "FALSE" => call.give_bool(false),
        _ => call.reject(0, "is no bool"),
    }),
    function("strconv.FormatBool", &[BOOL], |call| {
        call.give_string(if call.bool(0) { "true" } else { "false" })
    }),
    function("strconv.Atoi", &[STRING], |call| call.give_int(integer(call, 10)?)),
    function("strconv.ParseInt", &[STRING, INT, INT], parse_signed),
    function("strconv.ParseUint", &[STRING, INT, INT], parse_unsigned),
    function("strconv.FormatInt", &[INT, INT], format_integer),
    function("strconv.FormatUint", &[INT, INT], format_integer),
    function("strconv.ParseFloat", &[STRING, INT], |call| {
        let width = if call.int(1)? == 32 { Width::Single } else { Width::Double };
        let value = call.require(0, floats::parse(call.string(0)?, width), "is no number")?;
        call.give_number(call.require(
            0,
            Number::from_f64(value),
            "is no finite float of that size",
        )?)
    }),
    function("strconv.FormatFloat", &[NUMBER, ANY, INT, INT], format_float),
    function("strconv.ParseNumber", &[STRING], |call| {
        let number = literals::number(numeral(call)?);
        call.give_decimal(call.require(0, number, "is no number as CUE writes one")?)
    }),
    function("strconv.Unquote", &[STRING], |call| {
        let text = literals::string(call.string(0)?);
        call.give(call.require(0, text, "is no quoted string as CUE writes one")?)
    }),
    function("strconv.Quote", &[STRING], |call| quote(call, is_printable)),
    function("strconv.QuoteToASCII", &[STRING], |call| quote(call, quoting::is_printable_ascii)),
    function("strconv.QuoteToGraphic", &[STRING], |call| quote(call, is_graphic)),
    function("strconv.QuoteRune", &[INT], |call| quote_rune(call, is_printable)),
    function("strconv.QuoteRuneToASCII", &[INT], |call| {
        quote_rune(call, quoting::is_printable_ascii)
    }),
    function("strconv.QuoteRuneToGraphic", &[INT], |call| quote_rune(call, is_graphic)),
    predicate("strconv.IsPrint", &[INT], |call| test_rune(call, is_printable)),
    predicate("strconv.IsGraphic", &[INT], |call| test_rune(call, is_graphic)),
];

/// The first argument, unless it is too long to read as a number in good time.
fn numeral<'e>(call: &Call<'_, 'e>) -> Outcome<'e, &'e str> {
    let text = call.string(0)?;
    call.exact(if text.len() as u64 > MOST_DIGITS { Err(Overflow) } else { Ok(text) })
}

fn integer<'e>(call: &Call<'_, 'e>, base: u32) -> Outcome<'e, BigInt> {
    integers::parse(numeral(call)?, base).map_or_else(
        || match base {
            0 => call.reject(0, "is no integer"),
            _ => call.reject(0, &format!("is no integer in base {base}")),
        },
        Ok,
    )
}

fn base<'e>(call: &Call<'_, 'e>) -> Outcome<'e, u32> {
    match call.int(1)? {
        base @ 2..=62 => Ok(base as u32),
        _ => call.reject(1, "is no base from 2 to 62"),
    }
}

/// A base of 0 is taken from the text's prefix.
fn integer_in_base<'e>(call: &Call<'_, 'e>) -> Outcome<'e, BigInt> {
    integer(call, if call.int(1)? == 0 { 0 } else { base(call)? })
}

fn parse_signed<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let value = integer_in_base(call)?;
    let bits_after_sign = if value.is_negative() { (!&value).bits() } else { value.bits() };
    give_if_it_fits(call, value, bits_after_sign + 1)
}

fn parse_unsigned<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let value = integer_in_base(call)?;
    if value.is_negative() {
        return call.reject(0, "is negative");
    }
    let bits = value.bits();
    give_if_it_fits(call, value, bits)
}

/// A size of 0 is no limit.
fn give_if_it_fits<'e>(call: &Call<'_, 'e>, value: BigInt, bits: u64) -> Returned<'e> {
    match call.count(2)? as u64 {
        size @ 1.. if size < bits => call.reject(0, &format!("does not fit in {size} bits")),
        _ => call.give_int(value),
    }
}

fn format_integer<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    call.give(integers::format(call.big_int(0)?, base(call)?))
}

fn format_float<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let verb = match call.data(1)? {
        Data::String(text) if text.len() == 1 => text.bytes().next(),
        other => other.as_i64().and_then(|code| u8::try_from(code).ok()),
    };
    let verb = call.require(1, verb, "is neither one ASCII character nor a byte")?;
    let verb = if verb.is_ascii() { verb.into() } else { char::REPLACEMENT_CHARACTER };
    let precision = usize::try_from(call.int(2)?).ok();
    let width = match call.int(3)? {
        32 => Width::Single,
        64 => Width::Double,
        _ => return call.reject(3, "is neither 32 nor 64"),
    };
    call.reserve_bytes(precision.unwrap_or(0))?;
    call.give(floats::format(call.float(0)?, verb, precision, width))
}

fn quote<'e>(call: &Call<'_, 'e>, is_plain: fn(char) -> bool) -> Returned<'e> {
    let text = call.string(0)?;
    call.reserve_bytes(text.len().saturating_mul(quoting::MOST_GROWTH))?;
    call.give(quoting::quote(text.as_bytes(), '"', is_plain))
}

fn rune<'e>(call: &Call<'_, 'e>) -> Outcome<'e, i64> {
    let code = call.int(0)?;
    call.require(0, u32::try_from(code.unsigned_abs()).ok(), "does not fit in 32 bits")?;
    Ok(code)
}

fn quote_rune<'e>(call: &Call<'_, 'e>, is_plain: fn(char) -> bool) -> Returned<'e> {
    let text = unicode::from_code(rune(call)?).to_string();
    call.give(quoting::quote(text.as_bytes(), '\'', is_plain))
}

fn test_rune<'e>(call: &Call<'_, 'e>, test: fn(char) -> bool) -> Returned<'e> {
    let character = u32::try_from(rune(call)?).ok().and_then(char::from_u32);
    call.give_bool(character.is_some_and(test))
}
