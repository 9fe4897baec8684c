//! Plain types, which know of no file system and no language's rules.

pub mod codes;
mod import;
pub(crate) mod json;
mod location;
pub(crate) mod naming;
pub(crate) mod occurrences;
mod options;
pub(crate) mod paths;
mod report;
mod setting;
mod source;
pub(crate) mod suggest;
mod target;
pub(crate) mod yaml;

pub(crate) use import::Anchor;
pub use import::{FileImports, Import, ImportKind, Status};
pub use location::Location;
pub use options::Options;
pub(crate) use report::range_in;
pub use report::{Report, Unchecked};
pub use setting::{Origin, Setting};
pub use source::Source;
pub(crate) use target::Target;
