//! A place in a file.

use std::cmp::Ordering;
use std::path::Path;
use std::sync::Arc;

use tercet_syntax::TextRange;

/// A place in a file.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Location {
    /// The file's absolute path.
    pub file: Arc<Path>,
    /// The place.
    pub range: TextRange,
}

impl Location {
    /// By file, and then by start.
    pub(crate) fn order(&self, other: &Location) -> Ordering {
        (&self.file, self.range.start()).cmp(&(&other.file, other.range.start()))
    }
}
