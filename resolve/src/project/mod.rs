//! All that a language may ask of its surroundings: what `tercet-project` knows of them, and the file as it
//! is compiled. A language answers the floors above through [`Rules`].

mod describe;
mod generated;
mod loader;
pub(crate) mod quoted;
mod rules;
pub(crate) mod submodules;
mod unit;

pub(crate) use describe::describe;
pub(crate) use generated::{is_declared_generated, is_generated};
pub(crate) use loader::Loader;
pub(crate) use rules::{
    LeftOut, Names, OwnPackage, Redirect, Rules, Scan, Spelling, Strictness, comments_in,
};
pub(crate) use tercet_project::walk::{
    Walk, is_template, may_hold_sources, walk, walk_on_this_thread,
};
pub(crate) use tercet_project::{Project, expand_globs, is_ignored, manifests, roots, settings};
pub(crate) use unit::Unit;
