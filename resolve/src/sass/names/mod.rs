//! Which declaration each variable, mixin, function and namespace refers to.
//!
//! What a name means in Sass depends on what has run before it, and in an `@import`ed file on who imports
//! it. So each file is reduced to an outline, and a run follows the outlines from a root as Sass would, with
//! declarations in place of values.
//!
//! ```text
//! check, scopes, unused   the answers, each gathered from runs
//! verdicts, unloaded      what the runs through a file agree on, and what an unknown build may cure
//! contexts, loaders       the roots whose runs pass through a file
//! run/                    one root's outline, followed through all that it loads
//! stylesheet              an outline, with the targets of its loads
//! outline/                what one file declares and uses, in the order of evaluation
//! ```

mod built_in;
mod check;
mod contexts;
mod css_functions;
mod injected;
mod link;
mod loaders;
mod members;
mod module;
mod outline;
mod run;
mod scopes;
mod slips;
mod stylesheet;
mod unloaded;
mod unused;
mod verdicts;
mod visible;

pub(crate) use built_in::built_in_modules;
pub(super) use check::check;
pub(crate) use members::module;
pub use members::{Member, Module};
pub use outline::BindingKind;
pub(super) use outline::{parsed_for_outline, prepare};
pub(crate) use scopes::scopes;
pub use scopes::{Binding, Scopes};
pub(crate) use unused::unused_members;
pub(crate) use visible::{built_in_members, files_sharing_globals};
