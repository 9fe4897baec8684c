//! Formatters whose output is the official tool's, byte for byte.
//!
//! Each language has a module of the same shape: a `Style`, `format` for a text, and `format_tree`
//! for a text that is already parsed. A formatter refuses a text with an [`Error`] where it has a
//! syntax error, or where a comment or a token would be lost.
//!
//! An editor wants [`edits()`] in place of a new text, or [`range_edits`] for a selection.

mod comments;
mod edits;
mod error;

pub mod codes;
pub mod cue;
pub mod dart;
pub mod sass;

pub use edits::{edits, range_edits};
pub use error::Error;
