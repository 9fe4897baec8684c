//! `math/bits`, on integers of any size in two's complement.

use crate::builtins::signature::{Builtin, Call, INT, Outcome, Returned, function};
use crate::number::{MOST_BITS, Overflow};

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("bits.And", &[INT, INT], |call| call.give_int(call.big_int(0)? & call.big_int(1)?)),
    function("bits.Or", &[INT, INT], |call| call.give_int(call.big_int(0)? | call.big_int(1)?)),
    function("bits.Xor", &[INT, INT], |call| call.give_int(call.big_int(0)? ^ call.big_int(1)?)),
    function("bits.Clear", &[INT, INT], |call| call.give_int(call.big_int(0)? & !call.big_int(1)?)),
    function("bits.Len", &[INT], |call| call.give_int(call.big_int(0)?.bits())),
    function("bits.OnesCount", &[INT], |call| {
        call.give_int(call.big_int(0)?.magnitude().count_ones())
    }),
    function("bits.Rsh", &[INT, INT], |call| call.give_int(call.big_int(0)? >> call.count(1)?)),
    function("bits.Lsh", &[INT, INT], |call| {
        let value = call.big_int(0)?;
        let places = call.count(1)? as u64;
        if value.bits() > 0 {
            reserve_bits(call, value.bits() + places)?;
        }
        call.give_int(value << places)
    }),
    function("bits.At", &[INT, INT], |call| {
        let position = call.count(1)?;
        call.require(1, i32::try_from(position).ok(), "is too high a position for a bit")?;
        call.give_int(u8::from(call.big_int(0)?.bit(position as u64)))
    }),
    function("bits.Set", &[INT, INT, INT], set),
];

fn reserve_bits<'e>(call: &Call<'_, 'e>, bits: u64) -> Outcome<'e, ()> {
    call.exact(if bits > MOST_BITS { Err(Overflow) } else { Ok(()) })?;
    call.reserve_bytes(bits as usize / 8)
}

fn set<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let mut value = call.big_int(0)?.clone();
    let position = call.count(1)? as u64;
    let is_set = match call.int(2)? {
        bit @ (0 | 1) => bit == 1,
        _ => return call.reject(2, "is neither 0 nor 1"),
    };
    if value.bit(position) != is_set {
        reserve_bits(call, position)?;
        value.set_bit(position, is_set);
    }
    call.give_int(value)
}
