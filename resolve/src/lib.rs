//! Finds what the imports of Dart, Sass and CUE files refer to.

mod config;
mod cycles;
mod dart;
mod fs;
mod graph;
mod import;
mod memo;
mod options;
mod paths;
mod report;
mod resolver;
mod source;
mod suggest;

pub mod codes;
pub mod cue;
pub mod sass;

pub use tercet_syntax as syntax;

pub use fs::{DiskFileSystem, FileSystem, FileType, MemoryFileSystem};
pub use graph::Graph;
pub use import::{FileImports, Import, ImportKind, Status};
pub use options::Options;
pub use paths::relative_path;
pub use report::Report;
pub use resolver::Resolver;
pub use source::Source;
