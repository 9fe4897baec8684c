//! Formatters whose output is the official tool's, byte for byte.
//!
//! Each language has a module of the same shape: a `Style`, `format` for a text, and `format_tree`
//! for a text that is already parsed. A formatter refuses a text with an [`Error`] where it has a
//! syntax error, or where a comment or a token would be lost.

mod comments;
mod error;

pub mod codes;
pub mod cue;

pub use error::Error;
