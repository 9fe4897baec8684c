//! Digests, as the OCI image specification writes them: `sha256:` and the hash in small hexadecimal digits.

use std::fmt;

use ring::digest::{Algorithm, Context, SHA256, SHA384, SHA512};

#[derive(Clone)]
pub(crate) struct Digest {
    algorithm: &'static Algorithm,
    text: String,
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

pub(crate) fn sha256_hex(bytes: &[u8]) -> String {
    hex(ring::digest::digest(&SHA256, bytes).as_ref())
}

impl Digest {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (name, digits) = text.split_once(':')?;
        let algorithm = match name {
            "sha256" => &SHA256,
            "sha384" => &SHA384,
            "sha512" => &SHA512,
            _ => return None,
        };
        let is_valid = digits.len() == 2 * algorithm.output_len()
            && digits.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'));
        is_valid.then(|| Digest { algorithm, text: text.to_owned() })
    }

    pub(crate) fn hasher(&self) -> Context {
        Context::new(self.algorithm)
    }

    /// The error is the rest of a sentence about the content that `hasher` has been given.
    pub(crate) fn check(&self, hasher: Context) -> Result<(), String> {
        let (name, expected) = self.text.split_once(':').unwrap_or_default();
        match hex(hasher.finish().as_ref()) {
            found if found == expected => Ok(()),
            found => Err(format!("has the digest {name}:{found}, and not {self}")),
        }
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
