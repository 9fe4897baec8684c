//! Dart's names, as callers see them.

mod gather;
mod members;
mod places;
mod scopes;
mod unused;
mod visible;

pub(crate) use gather::{library_scopes, scopes};
pub(crate) use members::exports;
pub use members::{Exports, Member};
pub use scopes::{Binding, Scopes};
pub(crate) use unused::unused_members;
pub(crate) use visible::visible;
