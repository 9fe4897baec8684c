//! Plain types, which know of no file system and no language's rules.

pub mod codes;
mod import;
pub(crate) mod json;
mod options;
pub(crate) mod paths;
mod report;
mod source;
pub(crate) mod suggest;
mod target;

pub use import::{FileImports, Import, ImportKind, Status};
pub use options::Options;
pub use report::Report;
pub(crate) use report::range_in;
pub use source::Source;
pub(crate) use target::Target;
