//! `math`

use num_traits::Signed;

use super::signature::{Builtin, Call, NUMBER, Returned, function, predicate};
use crate::number::{Number, Overflow};

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("math.Floor", &[NUMBER], |call| whole(call, call.number(0)?.floor())),
    function("math.Ceil", &[NUMBER], |call| whole(call, call.number(0)?.ceiling())),
    function("math.Trunc", &[NUMBER], |call| whole(call, toward_zero(call.number(0)?))),
    function("math.Round", &[NUMBER], |call| {
        let number = call.number(0)?;
        let half =
            Number { coefficient: number.coefficient.signum() * 5, exponent: -1, is_int: false };
        whole(call, number.plus(&half, i64::MAX).and_then(|sum| toward_zero(&sum)))
    }),
    function("math.Abs", &[NUMBER], |call| {
        call.number(0)
            .and_then(|it| call.give_number(Number { coefficient: it.coefficient.abs(), ..*it }))
    }),
    predicate("math.MultipleOf", &[NUMBER, NUMBER], |call| match call.number(1)? {
        divisor if divisor.is_zero() => call.refuse("division by zero"),
        divisor => call.give_bool(call.evaluator.exact(
            call.site.vertex,
            call.span,
            call.number(0)?.is_multiple_of(divisor),
        )?),
    }),
];

fn toward_zero(number: &Number) -> Result<num_bigint::BigInt, Overflow> {
    if number.coefficient.is_negative() { number.ceiling() } else { number.floor() }
}

fn whole<'e>(call: &Call<'_, 'e>, result: Result<num_bigint::BigInt, Overflow>) -> Returned<'e> {
    call.give_int(call.evaluator.exact(call.site.vertex, call.span, result)?)
}
