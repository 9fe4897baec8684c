//! The packages under `encoding/`.

pub(super) mod base64;
pub(super) mod csv;
mod documents;
pub(super) mod hex;
pub(super) mod json;
pub(super) mod toml;
pub(super) mod yaml;
