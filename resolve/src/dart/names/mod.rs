//! Dart's names. Each step uses only those before it, and is remembered:
//!
//! ```text
//! outline/     one file: its declarations, and the references that it does not bind itself
//! library.rs   a file with its parts, or a library of the platform/
//! exports.rs   the namespace that a library gives
//! scope.rs     the names that a library sees
//! linker.rs    what each reference means, with hierarchy.rs for inherited members
//! errors/  lints/  api/
//! ```

mod advice;
mod api;
mod check;
mod errors;
mod exports;
mod finding;
mod hierarchy;
mod ignores;
mod library;
mod linker;
mod lints;
mod namespace;
mod outline;
mod owner;
mod platform;
mod providers;
mod repeats;
mod scope;
mod usage;

pub use api::{Binding, Exports, Member, Scopes};
pub(crate) use api::{exports, library_scopes, scopes, unused_members, visible};
pub(super) use check::{check, prepare, syntax_faults};
pub(crate) use ignores::unignored_as;
pub use outline::BindingKind;
