//! YAML, as `cue` reads and writes it.

mod events;
mod islands;
mod quoting;
mod read;
mod scalars;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;
