//! `uuid`

use md5::Md5;
use num_bigint::{BigInt, Sign};
use sha1::{Digest, Sha1};
use uuid::{Builder, Uuid, Variant, Version};

use super::signature::{Builtin, Call, INT, Outcome, Returned, STRING, TEXT, function, predicate};
use crate::number::Number;

pub(super) const SOURCE: &str = r#"
ns: {
    DNS: "6ba7b810-9dad-11d1-80b4-00c04fd430c8"
    URL: "6ba7b811-9dad-11d1-80b4-00c04fd430c8"
    OID: "6ba7b812-9dad-11d1-80b4-00c04fd430c8"
    X500: "6ba7b814-9dad-11d1-80b4-00c04fd430c8"
    Nil: "00000000-0000-0000-0000-000000000000"
}
variants: {Invalid: 0, RFC4122: 1, Reserved: 2, Microsoft: 3, Future: 4}
"#;

pub(super) const FUNCTIONS: &[Builtin] = &[
    predicate("uuid.Valid", &[STRING], |call| {
        call.require(0, parse(call.string(0)?), "is no UUID")?;
        call.give_bool(true)
    }),
    function("uuid.Parse", &[STRING], |call| call.give(argument(call)?.to_string())),
    function("uuid.URN", &[STRING], |call| call.give(argument(call)?.urn().to_string())),
    function("uuid.Version", &[STRING], |call| call.give_int(argument(call)?.get_version_num())),
    function("uuid.Variant", &[STRING], |call| {
        call.give_int(match argument(call)?.get_variant() {
            Variant::RFC4122 => 1,
            Variant::NCS => 2,
            Variant::Microsoft => 3,
            _ => 4,
        })
    }),
    function("uuid.FromInt", &[INT], |call| {
        let bits = u128::try_from(call.big_int(0)?.magnitude()).ok();
        call.give(Uuid::from_u128(call.require(0, bits, "does not fit in 128 bits")?).to_string())
    }),
    // As in `cue`, this reads the bytes of the text, and so does not undo `FromInt`.
    function("uuid.ToInt", &[STRING], |call| {
        call.give_decimal(Number::int(BigInt::from_bytes_be(Sign::Plus, call.bytes(0)?)))
    }),
    function("uuid.MD5", &[STRING, TEXT], |call| from_name::<Md5>(call, Version::Md5)),
    function("uuid.SHA1", &[STRING, TEXT], |call| from_name::<Sha1>(call, Version::Sha1)),
];

fn parse(text: &str) -> Option<Uuid> {
    // The prefix of a URN may be in capitals.
    Uuid::try_parse(&text.to_ascii_lowercase()).ok()
}

/// Only `Valid` insists that what encloses a UUID is braces.
fn argument<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Uuid> {
    let text = call.string(0)?;
    let enclosed = text.get(1..37).filter(|_| text.len() == 38);
    call.require(0, parse(enclosed.unwrap_or(text)), "is no UUID")
}

fn from_name<'e, Hash: Digest>(call: &Call<'_, 'e>, version: Version) -> Returned<'e> {
    let hash = Hash::new().chain_update(argument(call)?).chain_update(call.bytes(1)?).finalize();
    let builder = Builder::from_bytes(std::array::from_fn(|index| hash[index]));
    call.give(builder.with_variant(Variant::RFC4122).with_version(version).into_uuid().to_string())
}
