//! `encoding/hex`

use crate::builtins::signature::{Builtin, INT, STRING, TEXT, function};

const BYTES_A_LINE: usize = 16;
const LINE_LENGTH: usize = 79;

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("hex.Encode", &[TEXT], |call| {
        let bytes = call.bytes(0)?;
        call.reserve_bytes(bytes.len())?;
        call.give(encode(bytes))
    }),
    function("hex.Decode", &[STRING], |call| {
        call.give_bytes(&call.require(
            0,
            decode(call.bytes(0)?),
            "is not made of pairs of hex digits",
        )?)
    }),
    function("hex.EncodedLen", &[INT], |call| call.give_int(i128::from(call.int(0)?) * 2)),
    function("hex.DecodedLen", &[INT], |call| call.give_int(call.int(0)? / 2)),
    function("hex.Dump", &[TEXT], |call| {
        let lines = call.bytes(0)?.chunks(BYTES_A_LINE);
        call.reserve_bytes(lines.len().saturating_mul(LINE_LENGTH))?;
        call.give(
            lines
                .enumerate()
                .map(|(index, line)| dump(index * BYTES_A_LINE, line))
                .collect::<String>(),
        )
    }),
];

pub(crate) fn encode(bytes: &[u8]) -> String {
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value)]);
    bytes.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 0xf)]).collect()
}

fn decode(digits: &[u8]) -> Option<Vec<u8>> {
    let value = |digit: &u8| char::from(*digit).to_digit(16).map(|it| it as u8);
    digits.chunks(2).map(|pair| Some(value(pair.first()?)? << 4 | value(pair.get(1)?)?)).collect()
}

/// One line, as `hexdump -C` prints it.
fn dump(offset: usize, bytes: &[u8]) -> String {
    let spaced = |half: &[u8]| half.iter().map(|&byte| encode(&[byte]) + " ").collect::<String>();
    let shown = |&byte: &u8| if matches!(byte, b' '..=b'~') { char::from(byte) } else { '.' };
    let (left, right) = bytes.split_at(bytes.len().min(BYTES_A_LINE / 2));
    let text: String = bytes.iter().map(shown).collect();
    format!("{offset:08x}  {:24} {:24} |{text}|\n", spaced(left), spaced(right))
}
