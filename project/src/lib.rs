//! Not an offered library: only Tercet's own crates use it, and its API may change in any release.
//!
//! It holds a project's files and what is remembered of them, its settings, and the one safe writer.
//! It knows no grammar.
//!
//! The items that `tercet-resolve` re-exports are offered there, and keep that crate's promises.

pub mod codes;
pub mod escape;
pub mod fixes;
pub mod format_settings;
pub mod fs;
pub mod json;
pub mod lint_settings;
pub mod manifests;
pub mod paths;
pub mod roots;
pub mod settings;
pub mod suggest;
pub mod suppression;
pub mod walk;
pub mod writer;
pub mod yaml;

mod globs;
mod ignore;
mod options;
mod patterns;
mod reader;
mod source;
mod trees;

pub use fs::{DiskFileSystem, FileSystem, FileType, MemoryFileSystem};
pub use globs::expand_globs;
pub use ignore::is_ignored;
pub use options::Options;
pub use paths::relative_path;
pub use patterns::Patterns;
pub use reader::Project;
pub use source::{Source, range_in};
pub use trees::Trees;
pub use walk::Walk;
