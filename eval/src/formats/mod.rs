//! Reads and writes JSON, YAML, TOML and text, by way of one plain tree. It knows nothing of evaluation.

mod allowance;
mod format;
mod hints;
pub(crate) mod json;
pub(crate) mod toml;
mod tree;
pub(crate) mod yaml;

#[cfg(test)]
mod tests;

pub use format::Format;
pub(crate) use tree::{Data, Entry, Node, Read, Refusal};
