//! Exact decimal numbers, which keep their scale: `1.50` is not printed as `1.5`.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive, Zero};

/// No result may need more digits than this, nor have a greater exponent.
const MOST_DIGITS: u64 = 100_000;

/// `coefficient` times ten to the `exponent`, which is 0 for an `int`.
#[derive(Clone, Debug)]
pub(crate) struct Number {
    pub(crate) coefficient: BigInt,
    pub(crate) exponent: i64,
    pub(crate) is_int: bool,
}

/// A result is too large to work out.
pub(crate) struct Overflow;

fn power_of_ten(exponent: u64) -> Result<BigInt, Overflow> {
    if exponent > 2 * MOST_DIGITS {
        Err(Overflow)
    } else {
        Ok(BigInt::from(10).pow(exponent as u32))
    }
}

impl Number {
    pub(crate) fn int(value: impl Into<BigInt>) -> Self {
        Number { coefficient: value.into(), exponent: 0, is_int: true }
    }

    /// Reads a number as JSON writes it.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (mantissa, exponent) =
            text.split_once(['e', 'E']).map_or((text, None), |(a, b)| (a, Some(b)));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let is_int = exponent.is_none() && whole == mantissa;
        let exponent =
            i64::from(exponent.map_or(Ok(0), str::parse::<i32>).ok()?) - fraction.len() as i64;
        Some(Number { coefficient: [whole, fraction].concat().parse().ok()?, exponent, is_int })
    }

    pub(crate) fn to_i64(&self) -> Option<i64> {
        self.coefficient.to_i64().filter(|_| self.is_int)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coefficient.is_zero()
    }

    fn digits(&self) -> i64 {
        match self.coefficient.magnitude().to_u64() {
            Some(small) => i64::from(small.checked_ilog10().unwrap_or(0)) + 1,
            None => self.coefficient.magnitude().to_string().len() as i64,
        }
    }

    /// Both coefficients at the lesser exponent.
    fn aligned(&self, other: &Number) -> Result<(BigInt, BigInt, i64), Overflow> {
        let exponent = self.exponent.min(other.exponent);
        let scaled =
            |it: &Number| Ok(&it.coefficient * power_of_ten(it.exponent.abs_diff(exponent))?);
        Ok((scaled(self)?, scaled(other)?, exponent))
    }

    pub(crate) fn compare(&self, other: &Number) -> Ordering {
        if self.exponent == other.exponent
            || self.coefficient.sign() != other.coefficient.sign()
            || self.is_zero()
        {
            return self.coefficient.cmp(&other.coefficient);
        }
        let by_size = self
            .exponent
            .saturating_add(self.digits())
            .cmp(&other.exponent.saturating_add(other.digits()));
        let by_size = if self.coefficient.is_negative() { by_size.reverse() } else { by_size };
        by_size.then_with(|| self.aligned(other).map_or(Ordering::Equal, |(a, b, _)| a.cmp(&b)))
    }

    pub(crate) fn negated(&self) -> Number {
        Number { coefficient: -&self.coefficient, ..*self }
    }

    /// A `float` is rounded to `precision` digits, half away from zero. An `int` stays exact.
    fn rounded(mut self, precision: i64) -> Result<Number, Overflow> {
        if self.coefficient.bits() > MOST_DIGITS * 4 || self.exponent.unsigned_abs() > MOST_DIGITS {
            return Err(Overflow);
        }
        while let Some(excess @ 1..) = (!self.is_int).then(|| self.digits() - precision) {
            let unit = power_of_ten(excess as u64)?;
            self.coefficient = (&self.coefficient + &unit / 2 * self.coefficient.signum()) / unit;
            self.exponent += excess;
        }
        Ok(self)
    }

    pub(crate) fn plus(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let (a, b, exponent) = self.aligned(other)?;
        Number { coefficient: a + b, exponent, is_int: self.is_int && other.is_int }
            .rounded(precision)
    }

    pub(crate) fn times(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let (coefficient, exponent) =
            (&self.coefficient * &other.coefficient, self.exponent.saturating_add(other.exponent));
        Number { coefficient, exponent, is_int: self.is_int && other.is_int }.rounded(precision)
    }

    /// Always a `float`, with no more trailing zeros than show that. `other` is not zero.
    pub(crate) fn over(&self, other: &Number, precision: i64) -> Result<Number, Overflow> {
        let shift = (precision + 2 + other.digits() - self.digits()).max(0);
        let coefficient = &self.coefficient * power_of_ten(shift as u64)? / &other.coefficient;
        let exponent = self.exponent.saturating_sub(other.exponent).saturating_sub(shift);
        let mut quotient = Number { coefficient, exponent, is_int: false }.rounded(precision)?;
        let had_fraction = quotient.exponent < 0;
        while !quotient.is_zero() && (&quotient.coefficient % 10_u8).is_zero() {
            (quotient.coefficient, quotient.exponent) =
                (quotient.coefficient / 10, quotient.exponent + 1);
        }
        if quotient.is_zero() {
            quotient.exponent = 0;
        } else if had_fraction && quotient.exponent >= 0 {
            (quotient.coefficient, quotient.exponent) =
                (quotient.coefficient * 10, quotient.exponent - 1);
        }
        Ok(quotient)
    }

    pub(crate) fn floor(&self) -> Result<BigInt, Overflow> {
        let unit = power_of_ten(self.exponent.unsigned_abs())?;
        Ok(if self.exponent < 0 {
            self.coefficient.div_floor(&unit)
        } else {
            &self.coefficient * unit
        })
    }

    pub(crate) fn ceiling(&self) -> Result<BigInt, Overflow> {
        Ok(-self.negated().floor()?)
    }

    /// `other` is not zero.
    pub(crate) fn is_multiple_of(&self, other: &Number) -> Result<bool, Overflow> {
        self.aligned(other).map(|(a, b, _)| a.is_multiple_of(&b))
    }
}

/// In scientific notation where the exponent is positive or the number very small, as `cue` has it.
impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, digits) = (
            if self.coefficient.is_negative() { "-" } else { "" },
            self.coefficient.magnitude().to_string(),
        );
        let adjusted = self.exponent.saturating_add(digits.len() as i64 - 1);
        if self.exponent > 0 || adjusted < -6 {
            let (first, rest) = digits.split_at(1);
            return write!(
                f,
                "{sign}{first}{}{rest}E{adjusted:+}",
                if rest.is_empty() { "" } else { "." }
            );
        }
        let places = self.exponent.unsigned_abs() as usize;
        let padded = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(f, "{sign}{whole}{}{fraction}", if places == 0 { "" } else { "." })
    }
}
