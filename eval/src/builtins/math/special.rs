//! The functions that `libm` lacks, or rounds differently from Go.

use std::f64::consts::FRAC_2_SQRT_PI;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed};

/// Scaled by the longer side, so that no square overflows.
pub(super) fn hypotenuse(a: f64, b: f64) -> f64 {
    let longer = a.abs().max(b.abs());
    let ratio = a.abs().min(b.abs()) / longer;
    if longer == 0.0 { 0.0 } else { longer * (1.0 + ratio * ratio).sqrt() }
}

/// By Newton's method, which from zero climbs to the root without passing it.
pub(super) fn inverse_erf(value: f64) -> f64 {
    const MOST_STEPS: usize = 100;
    let size = value.abs();
    if size >= 1.0 {
        return f64::NAN;
    }
    let mut root: f64 = 0.0;
    for _ in 0..MOST_STEPS {
        // Near 1 the complement has the digits that `erf` loses.
        let shortfall =
            if size > 0.5 { libm::erfc(root) - (1.0 - size) } else { size - libm::erf(root) };
        let next = root + shortfall / (FRAC_2_SQRT_PI * libm::exp(-root * root));
        if next == root {
            break;
        }
        root = next;
    }
    root.copysign(value)
}

/// The Jacobi symbol, by quadratic reciprocity. The `modulus` is odd.
pub(super) fn jacobi(value: &BigInt, modulus: &BigInt) -> i8 {
    let mut is_negative = value.is_negative() && modulus.is_negative();
    let mut lower = modulus.abs();
    let mut upper = value.mod_floor(&lower);
    while let Some(twos) = upper.trailing_zeros() {
        upper >>= twos;
        // (2/n) is -1 where n is 3 or 5 modulo 8.
        is_negative ^= twos.is_odd() && lower.bit(1) != lower.bit(2);
        // Turning the symbol over changes its sign where both are 3 modulo 4.
        is_negative ^= upper.bit(1) && lower.bit(1);
        (upper, lower) = (lower % &upper, upper);
    }
    match lower.is_one() {
        true if is_negative => -1,
        true => 1,
        false => 0,
    }
}
