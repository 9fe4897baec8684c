//! The packages under `crypto/`.

pub(super) mod ed25519;
pub(super) mod hmac;
pub(super) mod md5;
pub(super) mod sha1;
pub(super) mod sha256;
pub(super) mod sha512;

use sha2::Digest;

use super::signature::{Call, Returned};

fn sum<'e, Hash: Digest>(call: &Call<'_, 'e>) -> Returned<'e> {
    call.give_bytes(&Hash::digest(call.bytes(0)?))
}
