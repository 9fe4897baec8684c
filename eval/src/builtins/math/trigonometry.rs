//! The sine and the cosine by the polynomials of the Cephes library, which Go uses, so that the last digit agrees.

use std::f64::consts::FRAC_PI_4;

/// π/4 as a sum, whose first terms can be multiplied by a whole number with no rounding.
const EIGHTH_OF_A_TURN: [f64; 3] =
    [0.7853981256484985, 3.774894707930798e-8, 2.6951514290790595e-15];

/// Beyond this the sum is not exact enough.
const LARGEST_REDUCED: f64 = (1 << 29) as f64;

const SINE: [f64; 6] = [
    1.5896230157654656e-10,
    -2.5050747762857807e-8,
    2.7557313621385722e-6,
    -1.984126982958954e-4,
    8.333333333322118e-3,
    -1.666666666666663e-1,
];

const COSINE: [f64; 6] = [
    -1.1358536521387682e-11,
    2.087570084197473e-9,
    -2.755731417929674e-7,
    2.4801587288851704e-5,
    -1.3888888888873056e-3,
    4.1666666666666595e-2,
];

pub(super) fn sin(angle: f64) -> f64 {
    if angle.abs() >= LARGEST_REDUCED {
        return libm::sin(angle);
    }
    angle.signum() * sine_after_quarter_turns(angle.abs(), 0)
}

pub(super) fn cos(angle: f64) -> f64 {
    if angle.abs() >= LARGEST_REDUCED {
        return libm::cos(angle);
    }
    sine_after_quarter_turns(angle.abs(), 1)
}

fn sine_after_quarter_turns(angle: f64, added: u64) -> f64 {
    let quarters = ((angle * (1.0 / FRAC_PI_4)) as u64).div_ceil(2);
    let rest =
        EIGHTH_OF_A_TURN.iter().fold(angle, |rest, term| rest - (2 * quarters) as f64 * term);
    let square = rest * rest;
    let polynomial = |terms: [f64; 6]| terms.iter().fold(0.0, |sum, term| sum * square + term);
    let quadrant = (quarters + added) % 4;
    let magnitude = match quadrant % 2 {
        0 => rest + rest * square * polynomial(SINE),
        _ => 1.0 - 0.5 * square + square * square * polynomial(COSINE),
    };
    if quadrant < 2 { magnitude } else { -magnitude }
}
