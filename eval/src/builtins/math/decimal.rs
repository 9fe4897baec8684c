//! Powers, roots and logarithms of decimals. An inexact result has all the digits of the precision.

use num_bigint::BigInt;
use num_traits::Signed;

use super::series;
use crate::number::{MOST_DIGITS, Number, Overflow};

/// What one call counts for against the limit on bytes, which so bounds the time that they take.
pub(super) const COST: usize = 4_096;

/// The digits that steps on the way carry beyond those of the result.
const GUARD_DIGITS: i64 = 10;

/// The digits of an operand that are heeded.
const OPERAND_DIGITS: i64 = 1_000;

pub(super) enum Failure {
    /// The result is infinite, or no real number.
    Undefined,
    TooLarge,
}

impl From<Overflow> for Failure {
    fn from(Overflow: Overflow) -> Self {
        Failure::TooLarge
    }
}

fn as_float(number: &Number) -> Number {
    Number { is_int: false, ..number.clone() }
}

pub(super) fn exp(exponent: &Number, precision: i64) -> Result<Number, Failure> {
    // e to three times a number has more digits than that number.
    if exponent.abs().compare(&Number::int(3 * MOST_DIGITS)).is_gt() {
        return Err(Failure::TooLarge);
    }
    if exponent.is_zero() || exponent.magnitude() < -precision - 1 {
        return Ok(Number::int(1));
    }
    Ok(series::exp(&as_float(exponent).rounded(OPERAND_DIGITS)?, precision).padded(precision)?)
}

pub(super) fn ln(number: &Number, precision: i64) -> Result<Number, Failure> {
    if !number.coefficient.is_positive() {
        return Err(Failure::Undefined);
    }
    Ok(series::ln(&as_float(number).rounded(OPERAND_DIGITS)?, precision).padded(precision)?)
}

pub(super) fn log10(number: &Number, precision: i64) -> Result<Number, Failure> {
    let working = precision + GUARD_DIGITS;
    Ok(ln(number, working)?.over(&ln(&Number::int(10), working)?, working)?.padded(precision)?)
}

/// The quotient of two rounded logarithms, as in `cue`, so its last digit may be off.
pub(super) fn log2(number: &Number, precision: i64) -> Result<Number, Failure> {
    Ok(ln(number, precision)?.over(&ln(&Number::int(2), precision)?, precision)?)
}

pub(super) fn cube_root(number: &Number, precision: i64) -> Result<Number, Failure> {
    let operand = as_float(number).rounded(OPERAND_DIGITS)?;
    let places = precision + GUARD_DIGITS;
    let zeros = operand.exponent.rem_euclid(3) + 3 * places;
    let root = (operand.coefficient * BigInt::from(10).pow(zeros as u32)).cbrt();
    Ok(Number::float(root, operand.exponent.div_euclid(3) - places).padded(precision)?)
}

pub(super) fn power(base: &Number, exponent: &Number, precision: i64) -> Result<Number, Failure> {
    if base.is_zero() {
        return if exponent.coefficient.is_positive() {
            Ok(Number::int(0))
        } else {
            Err(Failure::Undefined)
        };
    }
    // An error in a step is multiplied by the exponent.
    let working = precision + GUARD_DIGITS + exponent.magnitude().max(0);
    if working > OPERAND_DIGITS {
        return Err(Failure::TooLarge);
    }
    if !exponent.is_whole() {
        let logarithm = ln(base, working)?.times(exponent, working)?;
        return Ok(exp(&logarithm, working)?.padded(precision)?);
    }
    let product = whole_power(base, &exponent.abs().floor()?, working)?;
    if exponent.is_negative() {
        return Ok(Number::int(1).over(&product, working)?.padded(precision)?);
    }
    Ok(product.rounded(precision)?)
}

/// By squaring. It keeps the scale that multiplying would give.
fn whole_power(base: &Number, count: &BigInt, precision: i64) -> Result<Number, Overflow> {
    let mut product = Number::float(1, 0);
    for bit in (0..count.bits()).rev() {
        product = product.times(&product, precision)?;
        if count.bit(bit) {
            product = product.times(base, precision)?;
        }
    }
    Ok(product)
}
