//! Plain types, which know of no file system and no language's rules.

pub mod codes;
mod import;
mod location;
pub(crate) mod naming;
pub(crate) mod occurrences;
mod report;
mod setting;
mod target;

pub(crate) use import::Anchor;
pub use import::{FileImports, Import, ImportKind, Status};
pub use location::Location;
pub(crate) use location::LocationKey;
pub use report::{Report, Unchecked};
pub use setting::{Origin, Setting};
pub(crate) use target::Target;
pub(crate) use tercet_project::{Options, Source, json, paths, range_in, suggest, yaml};
