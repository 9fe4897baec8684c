//! Changes that are worked out and not yet made.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::model::{Report, Source};

/// Changes that are worked out and not yet made. The `plan_` methods of a
/// [`Resolver`](crate::Resolver) give one.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub(super) changes: Vec<Change>,
    pub(super) moved: Option<(PathBuf, PathBuf)>,
    pub(super) skipped: Vec<Report>,
    pub(super) warnings: Vec<String>,
}

/// A new text for one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Where the file is, before any move.
    pub path: PathBuf,
    /// What it holds.
    pub source: Source,
    /// What it is to hold.
    pub text: String,
    /// How many imports are rewritten or fixes applied.
    pub count: usize,
}

/// Why a change was refused, or failed. The message says what, if anything, is left changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RewriteError(pub(super) String);

impl fmt::Display for RewriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for RewriteError {}

impl Plan {
    /// The files whose text changes, in path order.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The file or directory that moves after the texts have changed, and its new path.
    pub fn moved(&self) -> Option<(&Path, &Path)> {
        self.moved.as_ref().map(|(old, new)| (&**old, &**new))
    }

    /// The files that are left alone since they cannot be read, or their imports do not parse.
    pub fn skipped(&self) -> &[Report] {
        &self.skipped
    }

    /// A line for each import that a move may break and cannot follow, such as a computed one.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether there is nothing to do.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.moved.is_none()
    }
}
