//! Dart's imports, with their shorthands, packages and parts, and its [`Scopes`].
//!
//! ```
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([("/a.dart", "void main() => greet();")]);
//! let report = Resolver::new(files, Options::default()).check("/a.dart");
//! assert_eq!(report.diagnostics[0].message, "`greet` is not defined");
//! ```

mod constraint;
mod conventions;
mod directives;
mod entries;
mod layout;
mod missing;
mod names;
mod options;
mod overrides;
mod package;
mod package_config;
mod packages;
mod parts;
mod platform;
mod pubspec;
mod references;
mod rules;
mod spelling;
mod uri;
mod workspace;

pub(crate) use conventions::analyzer::formatter_options;
pub(crate) use names::unignored_as;
pub use names::{Binding, BindingKind, Exports, Member, Scopes};
pub(crate) use names::{exports, library_scopes, scopes, unused_members, visible};
pub(crate) use packages::package_directory;
pub(crate) use platform::import_roots;
pub(crate) use rules::Dart;

pub use crate::model::Location;
