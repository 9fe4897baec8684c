//! The packages under `encoding/`.

pub(super) mod base64;
pub(super) mod csv;
pub(super) mod hex;
