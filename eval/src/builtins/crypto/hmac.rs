//! `crypto/hmac`

use hmac::digest::common::BlockSizeUser;
use hmac::{KeyInit, Mac, SimpleHmac};
use md5::Md5;
use sha1::Sha1;
use sha2::{Digest, Sha224, Sha256, Sha384, Sha512, Sha512_224, Sha512_256};

use crate::builtins::signature::{Builtin, Call, Returned, STRING, TEXT, function};

pub(crate) const SOURCE: &str = r#"
MD5: "MD5"
SHA1: "SHA1"
SHA224: "SHA224"
SHA256: "SHA256"
SHA384: "SHA384"
SHA512: "SHA512"
SHA512_224: "SHA512_224"
SHA512_256: "SHA512_256"
"#;

pub(crate) const FUNCTIONS: &[Builtin] =
    &[function("hmac.Sign", &[STRING, TEXT, TEXT], |call| match call.string(0)? {
        "MD5" => sign::<Md5>(call),
        "SHA1" => sign::<Sha1>(call),
        "SHA224" => sign::<Sha224>(call),
        "SHA256" => sign::<Sha256>(call),
        "SHA384" => sign::<Sha384>(call),
        "SHA512" => sign::<Sha512>(call),
        "SHA512_224" => sign::<Sha512_224>(call),
        "SHA512_256" => sign::<Sha512_256>(call),
        _ => call.reject(0, "names no hash function; the package's constants do"),
    })];

fn sign<'e, Hash: Digest + BlockSizeUser>(call: &Call<'_, 'e>) -> Returned<'e> {
    let signer = call.read_as(1, "key", SimpleHmac::<Hash>::new_from_slice(call.bytes(1)?))?;
    call.give_bytes(&signer.chain_update(call.bytes(2)?).finalize().into_bytes())
}
