//! Sass's loads: `@use`, `@forward`, `@import` and `meta.load-css`.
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
mod conventions;
mod exports;
mod fallback;
mod files;
mod importer;
mod loads;
mod manifest;
mod outcome;
mod packages;
mod references;
mod rules;
mod scan;
mod scripts;
mod search;
mod sheets;
mod spelling;

pub use importer::{Answer, Importer, Request};
pub(crate) use rules::Sass;
