//! `exp` and `ln` by their series. Each result has more correct digits than are asked for, and the caller rounds it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::number::Number;

/// The places beyond those of the result. They take up the errors of all steps, and of a power of ten that is taken out.
const GUARD_PLACES: u32 = 30;

/// Each square root halves a logarithm, so that its series needs fewer terms.
const SQUARE_ROOTS: u32 = 8;

/// Arithmetic on decimals with a fixed number of places, each held as an integer: with 3 places, 1.5 is 1500.
struct FixedPoint {
    places: u32,
    one: BigInt,
}

impl FixedPoint {
    fn new(places: i64) -> Self {
        let places = u32::try_from(places).unwrap_or(0) + GUARD_PLACES;
        FixedPoint { places, one: BigInt::from(10).pow(places) }
    }

    /// `coefficient` times ten to the `exponent`.
    fn of(&self, coefficient: &BigInt, exponent: i64) -> BigInt {
        let zeros = exponent + i64::from(self.places);
        let scale = BigInt::from(10).pow(zeros.unsigned_abs() as u32);
        if zeros < 0 { coefficient / scale } else { coefficient * scale }
    }

    /// `value` times ten to the power `tens`.
    fn number(&self, value: BigInt, tens: i64) -> Number {
        Number::float(value, tens - i64::from(self.places))
    }

    /// ln x = 2 (z + z³/3 + z⁵/5 + …), where z = (x − 1) / (x + 1).
    fn ln(&self, x: BigInt) -> BigInt {
        let root = (0..SQUARE_ROOTS).fold(x, |x, _| (x * &self.one).sqrt());
        let mut power = (&root - &self.one) * &self.one / (&root + &self.one);
        let (square, mut sum) = (&power * &power / &self.one, BigInt::ZERO);
        let mut divisor = 1_u32;
        while !power.is_zero() {
            sum += &power / divisor;
            power = power * &square / &self.one;
            divisor += 2;
        }
        sum << (SQUARE_ROOTS + 1)
    }

    fn ln_of_ten(&self) -> BigInt {
        self.ln(&self.one * 10)
    }

    /// exp x = 1 + x + x²/2! + …
    fn exp(&self, x: &BigInt) -> BigInt {
        let (mut term, mut sum) = (self.one.clone(), BigInt::ZERO);
        let mut count = 0_u32;
        while !term.is_zero() {
            sum += &term;
            count += 1;
            term = term * x / &self.one / count;
        }
        sum
    }
}

/// `exponent` must be less than a million in size.
pub(super) fn exp(exponent: &Number, precision: i64) -> Number {
    let fixed = FixedPoint::new(precision);
    let exponent = fixed.of(&exponent.coefficient, exponent.exponent);
    let (tens, rest) = exponent.div_mod_floor(&fixed.ln_of_ten());
    fixed.number(fixed.exp(&rest), tens.to_i64().unwrap_or(0))
}

/// `number` must be positive.
pub(super) fn ln(number: &Number, precision: i64) -> Number {
    let tens = number.magnitude();
    // The logarithm of 1.000001 starts with as many zeros as the number has, so each of its digits needs a place.
    let fixed = FixedPoint::new(precision + tens - number.exponent);
    let mantissa = fixed.of(&number.coefficient, number.exponent - tens);
    let logarithm = fixed.ln(mantissa) + fixed.ln_of_ten() * tens;
    if logarithm.is_zero() { Number::float(0, 0) } else { fixed.number(logarithm, 0) }
}
