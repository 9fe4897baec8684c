//! The errors that need more than one file's outline.

mod arguments;
mod implementations;
mod labels;
mod references;
mod supertypes;
mod top_level;
mod uses;

pub(super) use references::check_reference;
pub(super) use supertypes::check_types;
pub(super) use top_level::check_top_level;
