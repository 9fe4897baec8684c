//! The entries of one directory.

use std::ffi::{OsStr, OsString};
use std::io;
use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, TextRange};

use super::system::FileType;
use crate::codes;

/// A directory's entries as they were when it was listed.
pub struct Listing {
    /// Sorted by name.
    entries: Vec<(OsString, FileType)>,
    /// Why there are none, if the directory could not be listed.
    pub error: Option<io::Error>,
    /// The index of each name by its lower case, once that is needed.
    folded: OnceLock<FxHashMap<String, usize>>,
}

impl Listing {
    pub(super) fn new(listed: io::Result<Vec<(OsString, FileType)>>) -> Self {
        let (mut entries, error) =
            listed.map_or_else(|error| (Vec::new(), Some(error)), |entries| (entries, None));
        entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        Listing { entries, error, folded: OnceLock::new() }
    }

    /// Whether the directory may be there, but cannot be listed.
    pub(super) fn is_opaque(&self) -> bool {
        use io::ErrorKind::{InvalidFilename, InvalidInput, NotADirectory, NotFound};
        let is_absence =
            |kind| matches!(kind, NotFound | NotADirectory | InvalidFilename | InvalidInput);
        self.error.as_ref().is_some_and(|error| !is_absence(error.kind()))
    }

    /// The error for a directory that may be there, but cannot be listed.
    pub fn fault(&self) -> Option<Diagnostic> {
        let error = self.error.as_ref().filter(|_| self.is_opaque())?;
        let message = format!("cannot list the directory: {error}");
        Some(Diagnostic::error(codes::UNREADABLE, TextRange::default(), message))
    }

    /// Each name with its type, in order.
    pub fn entries(&self) -> impl Iterator<Item = (&OsStr, FileType)> {
        self.entries.iter().map(|(name, file_type)| (name.as_os_str(), *file_type))
    }

    /// The names that are Unicode, as all that an import can spell are.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.entries().filter_map(|(name, _)| name.to_str())
    }

    /// The type of the entry called `name`.
    pub fn file_type(&self, name: &OsStr) -> Option<FileType> {
        let found = self.entries.binary_search_by(|(entry, _)| entry.as_os_str().cmp(name));
        found.ok().map(|index| self.entries[index].1)
    }

    /// A name that differs from `name` in letter case at most.
    pub(super) fn ignoring_case(&self, name: &OsStr) -> Option<&OsStr> {
        let fold = |name: &OsStr| name.to_string_lossy().to_lowercase();
        let folded = self.folded.get_or_init(|| {
            self.entries
                .iter()
                .enumerate()
                .rev()
                .map(|(index, (name, _))| (fold(name), index))
                .collect()
        });
        folded.get(&fold(name)).map(|&index| &*self.entries[index].0)
    }
}
