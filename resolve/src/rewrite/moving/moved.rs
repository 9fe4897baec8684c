//! The file system as it would be after a move.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::fs::{FileSystem, FileType};
use crate::model::paths;

#[derive(Clone)]
pub(super) struct Moved {
    pub(super) base: Arc<dyn FileSystem>,
    pub(super) old: PathBuf,
    pub(super) new: PathBuf,
    pub(super) file_type: FileType,
}

fn rebased(path: &Path, from: &Path, to: &Path) -> Option<PathBuf> {
    paths::below(from, path).map(|rest| paths::absolute(to, rest))
}

impl Moved {
    /// Where the file that is now at `path` will be.
    pub(super) fn destination(&self, path: &Path) -> PathBuf {
        rebased(path, &self.old, &self.new).unwrap_or_else(|| path.to_owned())
    }

    /// Where the file that will be at `path` is now.
    fn origin(&self, path: &Path) -> io::Result<PathBuf> {
        match rebased(path, &self.new, &self.old) {
            None if path.starts_with(&self.old) => Err(io::ErrorKind::NotFound.into()),
            origin => Ok(origin.unwrap_or_else(|| path.to_owned())),
        }
    }
}

impl FileSystem for Moved {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.base.read(&self.origin(path)?, limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        let listed = self.origin(directory).and_then(|origin| self.base.list(&origin));
        let way_to_new =
            paths::below(directory, &self.new).filter(|way| !way.as_os_str().is_empty());
        let mut entries = if way_to_new.is_some() { listed.unwrap_or_default() } else { listed? };
        entries.retain(|(name, _)| directory.join(name) != self.old);
        if let Some(next) = way_to_new.and_then(|way| way.iter().next()) {
            entries.retain(|(name, _)| name != next);
            let file_type =
                if directory.join(next) == self.new { self.file_type } else { FileType::Directory };
            entries.push((next.to_owned(), file_type));
        }
        Ok(entries)
    }

    fn working_directory(&self) -> PathBuf {
        self.base.working_directory()
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(self.destination(&self.base.real_path(&self.origin(path)?)?))
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        self.base.file_type(&self.origin(path).ok()?)
    }
}
