//! All that a language may ask of its surroundings: settings, manifests, roots, ignore rules and the
//! walk. A language answers the floors above through [`Rules`].

mod describe;
mod generated;
mod globs;
mod ignore;
mod loader;
pub(crate) mod manifests;
mod patterns;
pub(crate) mod quoted;
mod reader;
pub(crate) mod roots;
mod rules;
pub(crate) mod settings;
mod unit;
mod walk;

pub(crate) use describe::describe;
pub(crate) use generated::{is_declared_generated, is_generated};
pub(crate) use globs::expand_globs;
pub(crate) use ignore::is_ignored;
pub(crate) use loader::Loader;
pub(crate) use reader::Project;
pub(crate) use rules::{LeftOut, OwnPackage, Redirect, Rules, Scan, Spelling, comments_in};
pub(crate) use unit::Unit;
pub use walk::Walk;
pub(crate) use walk::{is_template, may_hold_sources, walk, walk_on_this_thread};
