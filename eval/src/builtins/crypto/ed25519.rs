//! `crypto/ed25519`

use ed25519_dalek::{Signature, Verifier, VerifyingKey};

use crate::builtins::signature::{Builtin, Call, Returned, TEXT, predicate};

pub(crate) const SOURCE: &str = "PublicKeySize: 32";

pub(crate) const FUNCTIONS: &[Builtin] = &[predicate("ed25519.Valid", &[TEXT, TEXT, TEXT], verify)];

/// Only the key's length is an error. Whatever else is wrong makes the signature invalid.
fn verify<'e>(call: &Call<'_, 'e>) -> Returned<'e> {
    let key = call.require(0, call.bytes(0)?.try_into().ok(), "is not 32 bytes long")?;
    let message = call.bytes(1)?;
    call.give_bool(match (VerifyingKey::from_bytes(key), Signature::from_slice(call.bytes(2)?)) {
        (Ok(key), Ok(signature)) => key.verify(message, &signature).is_ok(),
        _ => false,
    })
}
