//! The tools around Dart, one a file.

pub(crate) mod analyzer;
pub(super) mod frameworks;
pub(super) mod generators;
pub(super) mod melos;
