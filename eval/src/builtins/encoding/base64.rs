//! `encoding/base64`. The first argument would choose an alphabet, and can only be `null`.

use base64::Engine;
use base64::alphabet::STANDARD;
use base64::engine::{GeneralPurpose, GeneralPurposeConfig};

use crate::builtins::data::Data;
use crate::builtins::signature::{ANY, Builtin, Call, INT, Outcome, STRING, TEXT, function};

/// Go does not mind bits that are left over in the last digit.
const ENGINE: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new().with_decode_allow_trailing_bits(true),
);

pub(crate) const FUNCTIONS: &[Builtin] = &[
    function("base64.Encode", &[ANY, TEXT], |call| {
        check_alphabet(call)?;
        call.give(ENGINE.encode(call.bytes(1)?))
    }),
    function("base64.Decode", &[ANY, STRING], |call| {
        check_alphabet(call)?;
        let decoded = ENGINE.decode(call.string(1)?.replace(['\r', '\n'], ""));
        call.give_bytes(&call.require(
            1,
            decoded.ok(),
            "is not padded base64 in the standard alphabet",
        )?)
    }),
    function("base64.EncodedLen", &[ANY, INT], |call| {
        check_alphabet(call)?;
        call.give_int((i128::from(call.int(1)?) + 2) / 3 * 4)
    }),
    function("base64.DecodedLen", &[ANY, INT], |call| {
        check_alphabet(call)?;
        call.give_int(call.int(1)? / 4 * 3)
    }),
];

fn check_alphabet<'e>(call: &Call<'_, 'e>) -> Outcome<'e, ()> {
    match call.data(0)? {
        Data::Null => Ok(()),
        _ => call.reject(0, "must be null, which stands for the standard alphabet"),
    }
}
