//! The warnings that need a whole library.

mod directives;
mod elements;
mod imports;

pub(super) use directives::check_directives;
pub(super) use elements::check_elements;
pub(super) use imports::check_imports;
