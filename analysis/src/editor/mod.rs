//! What an editor asks of a [`Snapshot`](crate::Snapshot). The answers are plain data that know no protocol.
//!
//! ```
//! use tercet_analysis::Analysis;
//! use tercet_resolve::{MemoryFileSystem, Options};
//!
//! let disk = MemoryFileSystem::from_iter([("/a.scss", "@use 'b'; a { top: b.$gap }"), ("/_b.scss", "$gap: 0;")]);
//! let snapshot = Analysis::new(disk, Options::default()).snapshot();
//! let places = snapshot.definition("/a.scss".as_ref(), 22.into())?;
//! assert!(places[0].file.ends_with("_b.scss"));
//! # Ok::<(), tercet_analysis::Cancelled>(())
//! ```
//!
//! Each path is absolute. A file that cannot be read, or that is in no language of Tercet's, has empty answers: its
//! diagnostics say why.

mod completion;
mod cue_fields;
mod document;
mod evaluation;
mod hover;
mod moves;
mod names;
mod navigation;
mod organize;
mod ranges;
mod rename;
mod rewrites;
mod symbols;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_resolve::cue::Location;
use tercet_syntax::{TextEdit, TextRange};

pub use completion::{Completion, Completions};
pub use evaluation::bears_on_values;
pub use hover::Hover;
pub use moves::Move;
pub use navigation::{Link, Occurrence};
pub use ranges::{Fold, FoldKind};
pub use symbols::{Symbol, SymbolKind, SymbolMatch};

/// A range of a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    /// The file's absolute path.
    pub file: Arc<Path>,
    /// The range.
    pub range: TextRange,
}

impl Place {
    fn new(file: &Path, range: TextRange) -> Self {
        Place { file: file.into(), range }
    }

    fn of(location: &Location) -> Self {
        Place { file: location.file.clone(), range: location.range }
    }

    fn order(&self, other: &Place) -> std::cmp::Ordering {
        (&self.file, self.range.start()).cmp(&(&other.file, other.range.start()))
    }
}

/// The edits of one file, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileEdits {
    /// The file's absolute path.
    pub file: PathBuf,
    /// None overlaps another.
    pub edits: Vec<TextEdit>,
}

/// A result, or the reason for the user why there is none.
pub type OrRefusal<T> = Result<T, String>;
