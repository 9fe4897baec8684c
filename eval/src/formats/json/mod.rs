//! JSON, and streams of it.

mod read;
mod write;

pub(crate) use read::{read, read_each, read_stream};
pub(crate) use write::write_compact;
