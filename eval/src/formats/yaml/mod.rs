//! YAML, as `cue` reads and writes it.
//!
//! `cue` reads a dialect between YAML 1.1 and 1.2, in which `[C:, D:]` is two strings and `[-]` is allowed. No crate
//! reads that dialect, and a reader of YAML 1.2 silently gives other values, so the parser is our own.

mod builder;
mod cursor;
mod parser;
mod properties;
mod quoting;
mod scalars;
mod strings;
mod write;

pub(crate) use parser::{read, read_each};
pub(crate) use write::write;
