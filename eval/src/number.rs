//! Exact decimal numbers, which keep their scale: `1.50` is not printed as `1.5`.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// No result may need more digits than this, nor have a greater exponent.
pub(crate) const MOST_DIGITS: u64 = 100_000;

/// A little more than [`MOST_DIGITS`] take.
pub(crate) const MOST_BITS: u64 = MOST_DIGITS * 4;

/// A zero is written out in full down to this exponent.
const LEAST_PLAIN_ZERO: i64 = -2_000;

/// `coefficient` times ten to the `exponent`, which is 0 for an `int`.
#[derive(Clone, Debug)]
pub(crate) struct Number {
    pub(crate) coefficient: BigInt,
    pub(crate) exponent: i64,
    pub(crate) is_int: bool,
    /// `0 * -1` is `-0`, which equals `0` but does not print like it.
    pub(crate) is_negative_zero: bool,
}

/// A result is too large to work out.
pub(crate) struct Overflow;

fn power_of_ten(exponent: u64) -> Result<BigInt, Overflow> {
    if exponent > 2 * MOST_DIGITS {
        return Err(Overflow);
    }
    let exponent = exponent as u32;
    Ok(10_u128.checked_pow(exponent).map_or_else(|| BigInt::from(10).pow(exponent), BigInt::from))
}

impl Number {
    pub(crate) fn new(coefficient: BigInt, exponent: i64, is_int: bool) -> Self {
        Number { coefficient, exponent, is_int, is_negative_zero: false }
    }

    pub(crate) fn int(value: impl Into<BigInt>) -> Self {
        Number::new(value.into(), 0, true)
    }

    pub(crate) fn float(coefficient: impl Into<BigInt>, exponent: i64) -> Self {
        Number::new(coefficient.into(), exponent, false)
    }

    /// Reads a number as JSON writes it.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if let Ok(small) = text.parse::<i64>() {
            return Some(Number::int(small));
        }
        let (mantissa, written_exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let exponent = i64::from(written_exponent.parse::<i32>().ok()?) - fraction.len() as i64;
        let coefficient = [whole, fraction].concat().parse().ok()?;
        Some(Number::new(coefficient, exponent, whole.len() == text.len()))
    }

    /// The `float` with the fewest digits that reads back as `value`, if that is finite.
    pub(crate) fn from_f64(value: f64) -> Option<Self> {
        Some(Number::parse(&format!("{value:e}"))?.with_sign(value.is_sign_negative()))
    }

    /// The nearest binary float, unless that is infinite.
    pub(crate) fn to_f64(&self) -> Option<f64> {
        let nearest: f64 = format!("{}e{}", self.coefficient, self.exponent).parse().ok()?;
        nearest.is_finite().then_some(if self.is_negative_zero { -0.0 } else { nearest })
    }

    pub(crate) fn to_i64(&self) -> Option<i64> {
        self.coefficient.to_i64().filter(|_| self.is_int)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.coefficient.is_negative()
    }

    pub(crate) fn has_minus(&self) -> bool {
        self.is_negative() || self.is_negative_zero
    }

    /// With a minus or without, even if it is zero.
    pub(crate) fn with_sign(self, has_minus: bool) -> Number {
        let is_negative_zero = has_minus && self.is_zero();
        let is_turned = self.is_negative() != has_minus;
        let coefficient = if is_turned { -self.coefficient } else { self.coefficient };
        Number { coefficient, is_negative_zero, ..self }
    }

    fn digits(&self) -> i64 {
        match self.coefficient.magnitude().to_u128() {
            Some(small) => i64::from(small.checked_ilog10().unwrap_or(0)) + 1,
            None => self.coefficient.magnitude().to_string().len() as i64,
        }
    }

    /// The power of ten of the first digit.
    pub(crate) fn magnitude(&self) -> i64 {
        self.exponent.saturating_add(self.digits() - 1)
    }

    /// The coefficient that gives the same value at an `exponent` that is no greater.
    fn coefficient_at(&self, exponent: i64) -> Result<Cow<'_, BigInt>, Overflow> {
        Ok(match self.exponent.abs_diff(exponent) {
            0 => Cow::Borrowed(&self.coefficient),
            zeros => Cow::Owned(&self.coefficient * power_of_ten(zeros)?),
        })
    }

    /// `operation` on both coefficients at the lesser exponent.
    fn aligned<T>(
        &self,
        other: &Number,
        operation: fn(&BigInt, &BigInt) -> T,
    ) -> Result<T, Overflow> {
        let exponent = self.exponent.min(other.exponent);
        Ok(operation(&*self.coefficient_at(exponent)?, &*other.coefficient_at(exponent)?))
    }

    pub(crate) fn compare(&self, other: &Number) -> Ordering {
        if self.exponent == other.exponent
            || self.coefficient.sign() != other.coefficient.sign()
            || self.is_zero()
        {
            return self.coefficient.cmp(&other.coefficient);
        }
        let by_size = self.magnitude().cmp(&other.magnitude());
        let by_size = if self.is_negative() { by_size.reverse() } else { by_size };
        by_size.then_with(|| self.aligned(other, BigInt::cmp).unwrap_or(Ordering::Equal))
    }

    /// The negation of a zero has no minus.
    pub(crate) fn negated(&self) -> Number {
        Number::new(-&self.coefficient, self.exponent, self.is_int)
    }

    pub(crate) fn abs(&self) -> Number {
        self.clone().with_sign(false)
    }

    /// A `float` is rounded to `precision` digits, half away from zero. An `int` stays exact.
    pub(crate) fn rounded(mut self, precision: i64) -> Result<Number, Overflow> {
        if self.coefficient.bits() > MOST_BITS || self.exponent.unsigned_abs() > MOST_DIGITS {
            return Err(Overflow);
        }
        if self.is_int {
            return Ok(self);
        }
        // A second round is for a carry, which makes 999 into 1000.
        while let excess @ 1.. = self.digits() - precision {
            let unit = power_of_ten(excess as u64)?;
            self.coefficient = (&self.coefficient + &unit / 2 * self.coefficient.signum()) / unit;
            self.exponent += excess;
        }
        Ok(self)
    }

    /// A `float` of exactly `precision` digits, which is how an inexact result shows.
    pub(crate) fn padded(&self, precision: i64) -> Result<Number, Overflow> {
        let exponent = self.exponent - (precision - self.digits()).max(0);
        Number::float(self.coefficient_at(exponent)?.into_owned(), exponent).rounded(precision)
    }

    /// Without the zeros at the end of the coefficient.
    fn reduced(self) -> Number {
        let Number { mut coefficient, mut exponent, .. } = self;
        if coefficient.is_zero() {
            return Number::float(0, 0);
        }
        for zeros in [16, 4, 1] {
            let unit = 10_u64.pow(zeros);
            while (&coefficient % unit).is_zero() {
                coefficient /= unit;
                exponent += i64::from(zeros);
            }
        }
        Number::float(coefficient, exponent)
    }

    pub(crate) fn plus(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let coefficient = self.aligned(other, |a, b| a + b)?;
        let exponent = self.exponent.min(other.exponent);
        let is_int = self.is_int && other.is_int;
        let is_negative_zero = self.is_negative_zero && other.is_negative_zero;
        Number { coefficient, exponent, is_int, is_negative_zero }.rounded(precision)
    }

    pub(crate) fn minus(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        self.plus(&other.clone().with_sign(!other.has_minus()), precision)
    }

    pub(crate) fn times(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let coefficient = &self.coefficient * &other.coefficient;
        let exponent = self.exponent.saturating_add(other.exponent);
        let product = Number::new(coefficient, exponent, self.is_int && other.is_int);
        product.with_sign(self.has_minus() != other.has_minus()).rounded(precision)
    }

    /// Always a `float`. A whole quotient keeps one zero if it was worked out to any place after
    /// the point, so that `4/2` is `2.0` and `100/1` is `1.0E+2`. `other` is not zero.
    pub(crate) fn over(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let exponent = self.exponent.saturating_sub(other.exponent);
        if self.is_zero() {
            return Ok(Number::float(0, if exponent < 0 { -1 } else { 0 }));
        }
        let places = (precision + 2 + other.digits() - self.digits()).max(0);
        let coefficient = &self.coefficient * power_of_ten(places as u64)? / &other.coefficient;
        let full =
            Number::float(coefficient, exponent.saturating_sub(places)).rounded(precision)?;
        let had_fraction = full.exponent < 0;
        let quotient = full.reduced();
        if had_fraction && quotient.exponent >= 0 {
            return Ok(Number::float(quotient.coefficient * 10, quotient.exponent - 1));
        }
        Ok(quotient)
    }

    pub(crate) fn is_whole(&self) -> bool {
        let places = self.exponent.min(0).unsigned_abs();
        let divides = |unit| self.coefficient.is_multiple_of(&unit);
        places == 0 || self.is_zero() || power_of_ten(places).is_ok_and(divides)
    }

    pub(crate) fn int_if_whole(self) -> Result<Number, Overflow> {
        match self.is_whole() {
            true => Number::int(self.floor()?).with_sign(self.has_minus()).rounded(0),
            false => Ok(self),
        }
    }

    pub(crate) fn floor(&self) -> Result<BigInt, Overflow> {
        if self.exponent >= 0 {
            return self.coefficient_at(0).map(Cow::into_owned);
        }
        if self.magnitude() < 0 {
            return Ok(BigInt::from(if self.is_negative() { -1 } else { 0 }));
        }
        Ok(self.coefficient.div_floor(&power_of_ten(self.exponent.unsigned_abs())?))
    }

    pub(crate) fn ceiling(&self) -> Result<BigInt, Overflow> {
        Ok(-self.negated().floor()?)
    }

    /// `other` is not zero.
    pub(crate) fn is_multiple_of(&self, other: &Number) -> Result<bool, Overflow> {
        self.aligned(other, BigInt::is_multiple_of)
    }
}

/// In scientific notation where the exponent is positive or the number very small, as `cue` has it.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.has_minus() { "-" } else { "" };
        if let (0, Some(small)) = (self.exponent, self.coefficient.magnitude().to_u64()) {
            return write!(f, "{sign}{small}");
        }
        let digits = self.coefficient.magnitude().to_string();
        let magnitude = self.exponent.saturating_add(digits.len() as i64 - 1);
        let least_plain = if self.is_zero() { LEAST_PLAIN_ZERO } else { -6 };
        if self.exponent > 0 || magnitude < least_plain {
            let (first, rest) = digits.split_at(1);
            let point = if rest.is_empty() { "" } else { "." };
            return write!(f, "{sign}{first}{point}{rest}E{magnitude:+}");
        }
        let places = self.exponent.unsigned_abs() as usize;
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(f, "{sign}{whole}{}{fraction}", if places == 0 { "" } else { "." })
    }
}
