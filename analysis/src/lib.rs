//! Not an offered library: only Tercet's own crates use it, and its API may change in any release.
//!
//! It is the one face that a command and an editor both see. An [`Analysis`] is told of changes, and a
//! [`Snapshot`] of it answers questions with plain data, on any thread:
//!
//! ```
//! use tercet_analysis::{Analysis, Cancelled, Depth};
//! use tercet_resolve::{MemoryFileSystem, Options};
//!
//! let disk = MemoryFileSystem::from_iter([("/a.scss", "@use 'b'; a { top: b.$gap }"), ("/_b.scss", "")]);
//! let mut analysis = Analysis::new(disk, Options::default());
//! let before = analysis.snapshot();
//! assert!(before.diagnostics("/a.scss", Depth::All)?.has_errors());
//!
//! let affected = analysis.open("/_b.scss", "$gap: 0;");
//! assert_eq!(affected.files, [std::path::Path::new("/a.scss")]);
//! assert_eq!(before.diagnostics("/a.scss", Depth::All), Err(Cancelled));
//! assert!(!analysis.snapshot().diagnostics("/a.scss", Depth::All)?.has_errors());
//! # Ok::<(), Cancelled>(())
//! ```
//!
//! A [`Check`] keeps the results of many files up to date through such changes.

pub mod codes;
pub mod editor;
pub mod formatting;

mod check;
mod documents;
mod host;
mod links;
mod schemas;
mod snapshot;
mod values;

pub use check::{Check, Selection};
pub use host::{Affected, Analysis};
pub use snapshot::{Depth, Snapshot};
pub use tercet_project::fixes::Fixed;
pub use tercet_project::fs::Cancelled;
pub use values::without_silenced;
