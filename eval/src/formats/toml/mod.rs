//! TOML.

mod read;
mod write;

pub(crate) use read::read;
pub(crate) use write::{header_bytes, write};
