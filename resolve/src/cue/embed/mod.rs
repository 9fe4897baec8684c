//! `@embed`, which gives a field or a struct the contents of other files of the module.

mod attribute;
mod confinement;
mod files;

pub use attribute::Embed;
pub(super) use attribute::{extern_faults, is_enabled};
pub(super) use confinement::check_is_within_reach;
pub(super) use files::references;
