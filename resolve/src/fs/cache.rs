//! Answers every question about a directory's entries from one listing of it.

use std::ffi::{OsStr, OsString};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{FileSystem, FileType};
use crate::memo::Memo;
use crate::paths;

/// Keys are `OsString`s, which hash much faster than paths. All paths here are normal.
pub(crate) struct Files {
    pub(crate) system: Arc<dyn FileSystem>,
    listings: Memo<OsString, Arc<Listing>>,
    real_directories: Memo<OsString, PathBuf>,
    missed: Memo<OsString, ()>,
}

pub(crate) struct Listing {
    /// Sorted by name.
    entries: Vec<(OsString, FileType)>,
    /// The directory may be entered but not listed.
    is_opaque: bool,
}

impl Listing {
    pub(crate) fn entries(&self) -> impl Iterator<Item = (&OsStr, FileType)> {
        self.entries.iter().map(|(name, file_type)| (name.as_os_str(), *file_type))
    }

    /// The names that are Unicode, as all that an import can spell are.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.entries().filter_map(|(name, _)| name.to_str())
    }

    pub(crate) fn file_type(&self, name: &OsStr) -> Option<FileType> {
        let found = self.entries.binary_search_by(|(entry, _)| entry.as_os_str().cmp(name));
        found.ok().map(|index| self.entries[index].1)
    }
}

impl Files {
    pub(crate) fn new(system: Arc<dyn FileSystem>) -> Self {
        let (listings, real_directories, missed) = Default::default();
        Files { system, listings, real_directories, missed }
    }

    /// A directory that is not there has no entries.
    pub(crate) fn listing(&self, directory: &Path) -> Arc<Listing> {
        self.listings.get_or(directory.as_os_str(), || {
            let listed = self.system.list(directory);
            let is_opaque = listed.as_ref().is_err_and(|e| e.kind() == ErrorKind::PermissionDenied);
            let mut entries = listed.unwrap_or_default();
            entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
            Arc::new(Listing { entries, is_opaque })
        })
    }

    /// What is at `path`, whose last name must match in letter case on any system.
    pub(crate) fn file_type(&self, path: &Path) -> Option<FileType> {
        let (Some(directory), Some(name)) = (paths::parent(path), path.file_name()) else {
            return Some(FileType::Directory);
        };
        let listing = self.listing(directory);
        let found =
            if listing.is_opaque { self.system.file_type(path) } else { listing.file_type(name) };
        if found.is_none() {
            self.missed.get_or(path.as_os_str(), || ());
        }
        found
    }

    pub(crate) fn is_file(&self, path: &Path) -> bool {
        self.file_type(path) == Some(FileType::File)
    }

    pub(crate) fn is_directory(&self, path: &Path) -> bool {
        self.file_type(path) == Some(FileType::Directory)
    }

    /// Whether `path` is a file, and every name on the way to it from `base` has the right case.
    pub(crate) fn is_file_from(&self, base: &Path, path: &Path) -> bool {
        let mut written =
            paths::ancestors(path).skip(1).take_while(|d| paths::below(d, base).is_none());
        self.is_file(path) && written.all(|directory| self.is_directory(directory))
    }

    /// The first name on the way to `path` that may not be there, with the listing that it is not in.
    pub(crate) fn first_missing<'p>(&self, path: &'p Path) -> Option<(&'p OsStr, Arc<Listing>)> {
        let missing =
            paths::ancestors(path).find(|path| self.is_directory(paths::directory(path)))?;
        Some((missing.file_name()?, self.listing(paths::directory(missing))))
    }

    /// The path that is there and differs from `path` only in letter case, if any.
    pub(crate) fn with_true_case(&self, path: &Path) -> Option<PathBuf> {
        let mut found = paths::root(path).to_owned();
        for name in paths::below(&found, path)? {
            let wanted = name.to_string_lossy().to_lowercase();
            let listing = self.listing(&found);
            match listing.file_type(name) {
                Some(_) => found.push(name),
                None => found.push(listing.names().find(|other| other.to_lowercase() == wanted)?),
            }
        }
        (found != path).then_some(found)
    }

    pub(crate) fn real_directory(&self, directory: &Path) -> PathBuf {
        self.real_directories.get_or(directory.as_os_str(), || {
            self.system.real_path(directory).unwrap_or_else(|_| directory.to_owned())
        })
    }

    /// Whether the way to `file` goes round a loop of symbolic links again and again. Such a loop
    /// gives one file endless names, so imports are not followed past this.
    pub(crate) fn is_lost_in_links(&self, file: &Path) -> bool {
        const MOST_VISITS: usize = 2;
        let real = self.real_directory(paths::directory(file));
        let visits = || paths::ancestors(file).skip(1).filter(|d| self.real_directory(d) == real);
        real != paths::directory(file) && visits().count() > MOST_VISITS
    }

    pub(crate) fn missed(&self) -> Vec<PathBuf> {
        let mut missed: Vec<_> = self.missed.entries().keys().map(PathBuf::from).collect();
        missed.sort();
        missed
    }
}
