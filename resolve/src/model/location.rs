//! A place in a file.

use std::cmp::Ordering;
use std::ffi::OsStr;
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
        let is_same_file = self.file.as_os_str() == other.file.as_os_str();
        let by_file = if is_same_file { Ordering::Equal } else { self.file.cmp(&other.file) };
        by_file.then(self.range.start().cmp(&other.range.start()))
    }

    pub(crate) fn key(&self) -> LocationKey<'_> {
        (self.file.as_os_str(), self.range)
    }
}

/// A location as the key of a table. A path's bytes hash and compare much faster than its components.
pub(crate) type LocationKey<'a> = (&'a OsStr, TextRange);
