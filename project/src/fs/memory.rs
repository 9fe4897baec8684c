//! Files held in memory, alone or over another file system.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, io};

use super::system::{FileSystem, FileType};
use crate::paths;

/// Files in memory: for tests, or over the disk for an editor's unsaved buffers.
///
/// ```
/// # extern crate tercet_project as tercet_resolve;
/// use tercet_resolve::{DiskFileSystem, FileSystem, MemoryFileSystem};
///
/// let mut files = MemoryFileSystem::over(DiskFileSystem);
/// files.insert("/unsaved/a.dart", "import b;");
/// assert_eq!(files.read("/unsaved/a.dart".as_ref(), u64::MAX).unwrap(), b"import b;");
/// ```
#[derive(Clone, Default)]
pub struct MemoryFileSystem {
    /// What each directory holds beyond what the base has. `None` hides an entry of the base.
    directories: BTreeMap<PathBuf, BTreeMap<OsString, Option<Entry>>>,
    base: Option<Arc<dyn FileSystem>>,
}

#[derive(Clone)]
enum Entry {
    File(Arc<[u8]>),
    Directory,
}

impl Entry {
    fn file_type(&self) -> FileType {
        match self {
            Entry::File(_) => FileType::File,
            Entry::Directory => FileType::Directory,
        }
    }
}

impl MemoryFileSystem {
    /// A file system with no files, whose working directory is `/`.
    pub fn new() -> Self {
        Self::default()
    }

    /// A file system that has the files of `base`, until others are inserted or removed.
    pub fn over(base: impl FileSystem + 'static) -> Self {
        MemoryFileSystem { base: Some(Arc::new(base)), ..Self::default() }
    }

    #[doc(hidden)]
    pub fn over_shared(base: Arc<dyn FileSystem>) -> Self {
        MemoryFileSystem { base: Some(base), ..Self::default() }
    }

    /// Adds or replaces a file, and adds the directories above it.
    pub fn insert(&mut self, path: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = paths::absolute(&self.working_directory(), path.as_ref());
        self.set(&path, Some(Entry::File(contents.as_ref().into())));
        for directory in paths::ancestors(&path).skip(1) {
            self.set(directory, Some(Entry::Directory));
        }
    }

    /// Takes a file away.
    pub fn remove(&mut self, path: impl AsRef<Path>) {
        self.set(&paths::absolute(&self.working_directory(), path.as_ref()), None);
    }

    fn set(&mut self, path: &Path, entry: Option<Entry>) {
        if let (Some(directory), Some(name)) = (paths::parent(path), path.file_name()) {
            self.directories
                .entry(directory.to_owned())
                .or_default()
                .insert(name.to_owned(), entry);
        }
    }

    fn own_entry(&self, path: &Path) -> Option<&Option<Entry>> {
        self.directories.get(path.parent()?)?.get(path.file_name()?)
    }
}

impl<P: AsRef<Path>, C: AsRef<[u8]>> FromIterator<(P, C)> for MemoryFileSystem {
    fn from_iter<I: IntoIterator<Item = (P, C)>>(files: I) -> Self {
        let mut all = MemoryFileSystem::new();
        files.into_iter().for_each(|(path, contents)| all.insert(path, contents));
        all
    }
}

impl fmt::Debug for MemoryFileSystem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MemoryFileSystem").finish_non_exhaustive()
    }
}

impl FileSystem for MemoryFileSystem {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        match (self.own_entry(path), &self.base) {
            (Some(Some(Entry::File(bytes))), _) if bytes.len() as u64 <= limit => {
                Ok(bytes.to_vec())
            }
            (Some(Some(Entry::File(_))), _) => Err(io::ErrorKind::FileTooLarge.into()),
            (Some(Some(Entry::Directory)), _) => Err(io::ErrorKind::IsADirectory.into()),
            (None, Some(base)) => base.read(path, limit),
            _ => Err(io::ErrorKind::NotFound.into()),
        }
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        let listed = match &self.base {
            Some(base) => base.list(directory),
            None => Err(io::ErrorKind::NotFound.into()),
        };
        let Some(own) = self.directories.get(directory) else { return listed };
        let mut entries = listed.unwrap_or_default();
        entries.retain(|(name, _)| !own.contains_key(name));
        entries.extend(
            own.iter()
                .filter_map(|(name, entry)| Some((name.clone(), entry.as_ref()?.file_type()))),
        );
        Ok(entries)
    }

    fn working_directory(&self) -> PathBuf {
        self.base.as_ref().map_or_else(|| PathBuf::from("/"), |base| base.working_directory())
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        let real = self.base.as_ref().and_then(|base| base.real_path(path).ok());
        Ok(real.unwrap_or_else(|| path.to_owned()))
    }

    fn is_link(&self, path: &Path) -> bool {
        self.base.as_ref().is_some_and(|base| base.is_link(path))
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        match self.own_entry(path) {
            Some(own) => own.as_ref().map(Entry::file_type),
            None => self.base.as_ref()?.file_type(path),
        }
    }
}
