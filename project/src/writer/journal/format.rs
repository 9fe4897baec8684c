//! The bytes of a journal of format 2: a first line, and then the records of its head, its plan and its marks.
//!
//! A later release must still read this format. A later format must keep the head as it is, so that this release can
//! tell which project such a journal is about.

use std::io::{self, BufRead, ErrorKind, Read};

use serde::Serialize;
use serde::de::DeserializeOwned;

pub(super) const FIRST_LINE: &[u8] = b"tercet journal 2\n";

/// The length of `value` in postcard's encoding as 8 bytes, its CRC-32 as 4, both little-endian, and then itself.
pub(super) fn record(value: &impl Serialize) -> io::Result<Vec<u8>> {
    let body = postcard::to_stdvec(value).map_err(io::Error::other)?;
    let (length, checksum) = (body.len() as u64, crc32fast::hash(&body));
    Ok([&length.to_le_bytes()[..], &checksum.to_le_bytes(), &body].concat())
}

/// Reads the first line, and says whether it is this format's.
pub(super) fn read_first_line(input: &mut impl BufRead) -> io::Result<bool> {
    let mut line = Vec::new();
    input.take(2 * FIRST_LINE.len() as u64).read_until(b'\n', &mut line)?;
    Ok(line == FIRST_LINE)
}

/// The next record. It fails with `UnexpectedEof` if the input ends first, and with `InvalidData` if it is damaged.
pub(super) fn read_record<T: DeserializeOwned>(input: &mut impl Read) -> io::Result<T> {
    let (mut length, mut checksum, mut body) = ([0; 8], [0; 4], Vec::new());
    input.read_exact(&mut length)?;
    input.read_exact(&mut checksum)?;
    let length = u64::from_le_bytes(length);
    if input.take(length).read_to_end(&mut body)? as u64 != length {
        return Err(ErrorKind::UnexpectedEof.into());
    }
    let is_intact = crc32fast::hash(&body) == u32::from_le_bytes(checksum);
    let value = postcard::from_bytes(&body).ok().filter(|_| is_intact);
    value.ok_or_else(|| io::Error::new(ErrorKind::InvalidData, "it is damaged"))
}

/// serde takes a path only if it is Unicode, and an `OsString` always.
pub(in crate::writer) mod any_path {
    use std::ffi::OsString;
    use std::path::{Path, PathBuf};

    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub(in crate::writer) fn serialize<S: Serializer>(
        path: &Path,
        output: S,
    ) -> Result<S::Ok, S::Error> {
        path.as_os_str().serialize(output)
    }

    pub(in crate::writer) fn deserialize<'de, D: Deserializer<'de>>(
        input: D,
    ) -> Result<PathBuf, D::Error> {
        OsString::deserialize(input).map(Into::into)
    }
}
