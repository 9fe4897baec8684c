//! `math`. As in `cue`, some functions work on decimals and the others on 64-bit floats.

pub(super) mod bits;
mod decimal;
mod series;
mod special;
mod trigonometry;

use std::cmp::Ordering;
use std::f64::consts::FRAC_PI_2;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Signed;

use self::decimal::Failure;
use super::signature::{Builtin, Call, INT, NUMBER, Returned, function, predicate};
use crate::number::{Number, Overflow};

pub(super) const SOURCE: &str = "
E: 2.71828182845904523536028747135266249775724709369995957496696763
Pi: 3.14159265358979323846264338327950288419716939937510582097494459
Phi: 1.61803398874989484820458683436563811772030917980576286213544861
Sqrt2: 1.41421356237309504880168872420969807856967187537694807317667974
SqrtE: 1.64872127070012814684865078781416357165377610071014801157507931
SqrtPi: 1.77245385090551602729816748334114518279754945612238712821380779
SqrtPhi: 1.27201964951406896425242246173749149171560804184009624861664038
Ln2: 0.693147180559945309417232121458176568075500134360255254120680009
Log2E: 1.442695040888963407359924681001892137426645954152985934135449408
Ln10: 2.3025850929940456840179914546843642076011014886287729760333278
Log10E: 0.43429448190325182765112891891660508229439700580366656611445378

MaxExp: 2147483647
MinExp: -2147483648
MaxPrec: 4294967295
MaxBase: 62

ToNearestEven: 0
ToNearestAway: 1
ToZero: 2
AwayFromZero: 3
ToNegativeInf: 4
ToPositiveInf: 5

Below: -1
Exact: 0
Above: 1
";

/// A Bessel function takes a step for each order.
const HIGHEST_ORDER: u64 = 1_000_000;

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("math.Floor", &[NUMBER], |call| whole(call, Number::floor)),
    function("math.Ceil", &[NUMBER], |call| whole(call, Number::ceiling)),
    function("math.Trunc", &[NUMBER], |call| {
        whole(call, |it| if it.is_negative() { it.ceiling() } else { it.floor() })
    }),
    function("math.Round", &[NUMBER], |call| whole(call, |it| nearest(it, |_| true))),
    function("math.RoundToEven", &[NUMBER], |call| whole(call, |it| nearest(it, BigInt::is_odd))),
    function("math.Abs", &[NUMBER], |call| {
        call.give_decimal(call.exact(call.number(0)?.abs().rounded(call.precision()))?)
    }),
    function("math.Copysign", &[NUMBER, NUMBER], |call| {
        call.give_decimal(call.number(0)?.clone().with_sign(call.number(1)?.has_minus()))
    }),
    function("math.Dim", &[NUMBER, NUMBER], |call| {
        let difference = call.exact(call.number(0)?.minus(call.number(1)?, call.precision()))?;
        call.give_decimal(if difference.has_minus() { Number::int(0) } else { difference })
    }),
    predicate("math.Signbit", &[NUMBER], |call| call.give_bool(call.number(0)?.has_minus())),
    predicate("math.MultipleOf", &[NUMBER, NUMBER], |call| match call.number(1)? {
        divisor if divisor.is_zero() => call.reject(1, "cannot be zero"),
        divisor => call.give_bool(call.exact(call.number(0)?.is_multiple_of(divisor))?),
    }),
    function("math.Jacobi", &[INT, INT], |call| match call.big_int(1)? {
        modulus if modulus.is_even() => call.reject(1, "must be odd"),
        modulus => {
            call.reserve_bytes((modulus.bits() as usize).saturating_pow(2) / 8)?;
            call.give_int(special::jacobi(call.big_int(0)?, modulus))
        }
    }),
    function("math.Pow10", &[INT], |call| {
        call.give_decimal(call.exact(Number::float(1, call.int(0)?).rounded(1))?)
    }),
    function("math.Pow", &[NUMBER, NUMBER], |call| {
        give(call, decimal::power(call.number(0)?, call.number(1)?, call.precision()))
    }),
    function("math.Exp", &[NUMBER], |call| of_decimal(call, decimal::exp)),
    function("math.Exp2", &[NUMBER], |call| {
        give(call, decimal::power(&Number::int(2), call.number(0)?, call.precision()))
    }),
    function("math.Cbrt", &[NUMBER], |call| of_decimal(call, decimal::cube_root)),
    function("math.Log", &[NUMBER], |call| of_decimal(call, decimal::ln)),
    function("math.Log2", &[NUMBER], |call| of_decimal(call, decimal::log2)),
    function("math.Log10", &[NUMBER], |call| of_decimal(call, decimal::log10)),
    function("math.Sqrt", &[NUMBER], |call| of_float(call, f64::sqrt)),
    function("math.Expm1", &[NUMBER], |call| of_float(call, libm::expm1)),
    function("math.Log1p", &[NUMBER], |call| of_float(call, libm::log1p)),
    function("math.Logb", &[NUMBER], |call| match call.float(0)? {
        0.0 => call.undefined(),
        value => call.give_float(libm::ilogb(value).into()),
    }),
    function("math.Ilogb", &[NUMBER], |call| call.give_int(libm::ilogb(call.float(0)?))),
    function("math.Ldexp", &[NUMBER, INT], |call| {
        let exponent = call.int(1)?.clamp(i16::MIN.into(), i16::MAX.into());
        call.give_float(libm::ldexp(call.float(0)?, exponent as i32))
    }),
    function("math.Mod", &[NUMBER, NUMBER], |call| of_floats(call, libm::fmod)),
    function("math.Remainder", &[NUMBER, NUMBER], |call| of_floats(call, libm::remainder)),
    function("math.Hypot", &[NUMBER, NUMBER], |call| of_floats(call, special::hypotenuse)),
    function("math.Sin", &[NUMBER], |call| of_float(call, trigonometry::sin)),
    function("math.Cos", &[NUMBER], |call| of_float(call, trigonometry::cos)),
    function("math.Tan", &[NUMBER], |call| of_float(call, libm::tan)),
    function("math.Asin", &[NUMBER], |call| of_float(call, libm::asin)),
    // Go derives it so, and that shows in the last digits.
    function("math.Acos", &[NUMBER], |call| of_float(call, |it| FRAC_PI_2 - libm::asin(it))),
    function("math.Atan", &[NUMBER], |call| of_float(call, libm::atan)),
    function("math.Atan2", &[NUMBER, NUMBER], |call| of_floats(call, libm::atan2)),
    function("math.Sinh", &[NUMBER], |call| of_float(call, libm::sinh)),
    function("math.Cosh", &[NUMBER], |call| of_float(call, libm::cosh)),
    function("math.Tanh", &[NUMBER], |call| of_float(call, libm::tanh)),
    function("math.Asinh", &[NUMBER], |call| of_float(call, libm::asinh)),
    function("math.Acosh", &[NUMBER], |call| of_float(call, libm::acosh)),
    function("math.Atanh", &[NUMBER], |call| of_float(call, libm::atanh)),
    function("math.Gamma", &[NUMBER], |call| of_float(call, libm::tgamma)),
    function("math.Erf", &[NUMBER], |call| of_float(call, libm::erf)),
    function("math.Erfc", &[NUMBER], |call| of_float(call, libm::erfc)),
    function("math.Erfinv", &[NUMBER], |call| of_float(call, special::inverse_erf)),
    function("math.Erfcinv", &[NUMBER], |call| of_float(call, |it| special::inverse_erf(1.0 - it))),
    function("math.J0", &[NUMBER], |call| of_float(call, libm::j0)),
    function("math.J1", &[NUMBER], |call| of_float(call, libm::j1)),
    function("math.Jn", &[INT, NUMBER], |call| bessel(call, libm::jn)),
    function("math.Y0", &[NUMBER], |call| of_float(call, libm::y0)),
    function("math.Y1", &[NUMBER], |call| of_float(call, libm::y1)),
    function("math.Yn", &[INT, NUMBER], |call| bessel(call, libm::yn)),
];

fn whole<'e>(call: &Call<'_, 'e>, round: fn(&Number) -> Result<BigInt, Overflow>) -> Returned<'e> {
    call.give_int(call.exact(round(call.number(0)?))?)
}

/// A tie goes away from zero if `leaves` the whole number that is nearer to zero.
fn nearest(number: &Number, leaves: fn(&BigInt) -> bool) -> Result<BigInt, Overflow> {
    let size = number.abs();
    let below = size.floor()?;
    let goes_up = match size.compare(&Number::float(&below * 10 + 5, -1)) {
        Ordering::Equal => leaves(&below),
        order => order.is_gt(),
    };
    Ok((below + u8::from(goes_up)) * number.coefficient.signum())
}

fn give<'e>(call: &Call<'_, 'e>, result: Result<Number, Failure>) -> Returned<'e> {
    call.reserve_bytes(decimal::COST)?;
    match result {
        Ok(number) => call.give_decimal(number),
        Err(Failure::Undefined) => call.undefined(),
        Err(Failure::TooLarge) => call.exact(Err(Overflow)),
    }
}

fn of_decimal<'e>(
    call: &Call<'_, 'e>,
    operation: fn(&Number, i64) -> Result<Number, Failure>,
) -> Returned<'e> {
    give(call, operation(call.number(0)?, call.precision()))
}

fn of_float<'e>(call: &Call<'_, 'e>, operation: fn(f64) -> f64) -> Returned<'e> {
    call.give_float(operation(call.float(0)?))
}

fn of_floats<'e>(call: &Call<'_, 'e>, operation: fn(f64, f64) -> f64) -> Returned<'e> {
    call.give_float(operation(call.float(0)?, call.float(1)?))
}

fn bessel<'e>(call: &Call<'_, 'e>, operation: fn(i32, f64) -> f64) -> Returned<'e> {
    let order = call.int(0)?;
    if order.unsigned_abs() > HIGHEST_ORDER {
        return call
            .exceed(&format!("the order of a Bessel function is more than {HIGHEST_ORDER}"));
    }
    call.reserve_bytes(order.unsigned_abs() as usize)?;
    call.give_float(operation(order as i32, call.float(1)?))
}
