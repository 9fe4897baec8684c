//! Finds what the imports and names of Dart, Sass and CUE files refer to, and graphs and rewrites the imports.
//!
//! Everything starts from a [`Resolver`], over the disk or over files in memory:
//!
//! ```
//! use std::path::Path;
//! use tercet_resolve::{MemoryFileSystem, Options, Resolver};
//!
//! let files = MemoryFileSystem::from_iter([
//!     ("/app/pubspec.yaml", "name: app"),
//!     ("/app/lib/main.dart", "import ./src/util; import 'gone.dart';"),
//!     ("/app/lib/src/util.dart", ""),
//! ]);
//! let resolver = Resolver::new(files, Options::default());
//!
//! let main = resolver.imports("/app/lib/main.dart");
//! assert_eq!(main.imports[0].uri.as_deref(), Some("package:app/src/util.dart"));
//!
//! let report = resolver.check("/app/lib/main.dart");
//! assert_eq!(report.diagnostics[0].message, "cannot find `package:app/gone.dart`");
//!
//! let graph = resolver.graph(["/app/lib/main.dart"]);
//! assert_eq!(graph.dependents(["/app/lib/src/util.dart"]), [Path::new("/app/lib/main.dart")]);
//!
//! let plan = resolver.plan_move("/app/lib/src/util.dart", "/app/lib/util.dart", graph.paths());
//! assert_eq!(plan.unwrap().changes()[0].text, "import ./util; import 'gone.dart';");
//! ```
//!
//! | To | Use |
//! |---|---|
//! | find a project's files | [`Resolver::walk`], [`Resolver::project_root`] |
//! | read and parse a file as its project would | [`Resolver::parse`] |
//! | find errors | [`Resolver::check`], [`Resolver::lint`], [`Resolver::manifest_reports`], [`codes`] |
//! | list imports | [`Resolver::imports`] |
//! | ask who imports what | [`Resolver::graph`], [`Resolver::unused`] |
//! | match CUE names with their declarations | [`Resolver::cue_scopes`] |
//! | do the same for Sass | [`Resolver::sass_scopes`], [`Resolver::sass_module`], [`Resolver::unused_sass_members`] |
//! | and for Dart | [`Resolver::dart_scopes`], [`Resolver::dart_exports`], [`Resolver::unused_dart_members`] |
//! | resolve Sass URLs your own way | [`sass::Importer`] |
//! | change files | [`Plan`] |
//! | keep up with changes | [`Resolver::forget`] |
//!
//! This crate prints nothing and downloads nothing.

mod graph;
mod model;
mod project;
mod resolver;
mod rewrite;

pub mod cue;
pub mod dart;
pub mod sass;

pub(crate) use tercet_project::fs;
pub use tercet_syntax as syntax;

pub use graph::{Cycle, Edge, Graph, Grouping};
pub use model::{
    FileImports, Import, ImportKind, Origin, Report, Setting, Status, Unchecked, codes,
};
pub use resolver::CueBuild;
pub use resolver::Resolver;
pub use rewrite::{Change, Plan, RewriteError, undo_unfinished};
#[doc(inline)]
pub use tercet_project::{
    DiskFileSystem, FileSystem, FileType, MemoryFileSystem, Options, Source, Walk, relative_path,
};
