//! Sass's loads: `@use`, `@forward`, `@import` and `meta.load-css`.
//!
//! ```
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([("/app.scss", "@use 'theme';"), ("/theme/_index.sass", "")]);
//! let imports = Resolver::new(files, Options::default()).imports("/app.scss");
//! assert_eq!(imports.imports[0].uri.as_deref(), Some("file:///theme/_index.sass"));
//! ```

mod exports;
mod files;
mod importer;
mod loads;
mod outcome;
mod packages;
mod rules;
mod search;
mod spelling;

pub use importer::{Answer, Importer, Request};
pub(crate) use rules::Sass;
