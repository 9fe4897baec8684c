//! All that a language may ask of its surroundings: settings, manifests, roots, ignore rules and the
//! walk. A language answers the floors above through [`Rules`].

mod globs;
mod ignore;
pub(crate) mod manifests;
mod reader;
pub(crate) mod roots;
mod rules;
pub(crate) mod settings;
mod unit;
mod walk;

pub(crate) use globs::expand_glob;
pub(crate) use ignore::is_ignored;
pub(crate) use reader::Project;
pub(crate) use rules::{OwnPackage, Redirect, Rules, Scan, Spelling};
pub(crate) use unit::Unit;
pub use walk::Walk;
pub(crate) use walk::walk;
