//! Changes that are worked out and not yet made.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::model::{Report, Source};

/// Changes that are worked out and not yet made. The `plan_` methods of a
/// [`Resolver`](crate::Resolver) give one.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub(super) changes: Vec<Change>,
    pub(super) moves: Vec<(PathBuf, PathBuf)>,
    pub(super) skipped: Vec<Report>,
    pub(super) warnings: Vec<String>,
    pub(super) doubts: Vec<String>,
    /// The directories that later commands are likely to run in or below, outermost first.
    pub(super) home: Vec<PathBuf>,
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
/// It may have several lines, and a line end in a file's name is escaped.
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

    /// The first file or directory that moves after the texts have changed, and its new path.
    pub fn moved(&self) -> Option<(&Path, &Path)> {
        self.moves().next()
    }

    /// All that was asked to move, and then each generated file that moves along.
    pub fn moves(&self) -> impl Iterator<Item = (&Path, &Path)> {
        self.moves.iter().map(|(old, new)| (&**old, &**new))
    }

    /// A line for each place in code or configuration that may name what moves, and that is not rewritten.
    /// Apply a plan that has any only once its user has read them.
    pub fn doubts(&self) -> &[String] {
        &self.doubts
    }

    /// The files that are left alone since they cannot be read, or their imports do not parse.
    pub fn skipped(&self) -> &[Report] {
        &self.skipped
    }

    /// A line for each import that a move may break and cannot follow, such as a computed one, and for each
    /// mention in prose or a comment.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The [changes](Self::changes), for a caller that formats their texts.
    #[doc(hidden)]
    pub fn changes_mut(&mut self) -> &mut [Change] {
        &mut self.changes
    }

    /// Whether there is nothing to do.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.moves.is_empty()
    }
}
