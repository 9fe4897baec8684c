//! Sass's loads, which are `@use`, `@forward`, `@import` and `meta.load-css`, and its [`Scopes`].
//!
//! ```
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([("/app.scss", "@use 'theme';"), ("/theme/_index.sass", "")]);
//! let imports = Resolver::new(files, Options::default()).imports("/app.scss");
//! assert_eq!(imports.imports[0].uri.as_deref(), Some("file:///theme/_index.sass"));
//! ```

mod advice;
mod base;
mod build;
mod computed;
mod conventions;
mod describe;
mod exports;
mod fallback;
mod files;
mod importer;
mod inference;
mod loads;
mod manifest;
mod names;
mod outcome;
mod packages;
mod prelude;
mod references;
mod rules;
mod scan;
mod scripts;
mod search;
mod sheets;
mod spelling;

pub use importer::{Answer, Importer, Request};
pub use names::{Binding, BindingKind, Member, Module, Scopes};
pub(crate) use names::{
    built_in_members, built_in_modules, files_sharing_globals, module, scopes, unused_members,
};
pub(crate) use prelude::takes_modules;
pub(crate) use rules::Sass;

pub use crate::model::Location;
