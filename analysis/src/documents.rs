//! The file system that the resolver sees: the open documents, laid over the disk.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};

use indexmap::IndexMap;
use tercet_resolve::{FileSystem, FileType, MemoryFileSystem};

use crate::links::Links;

pub(crate) struct Documents {
    disk: Arc<dyn FileSystem>,
    /// By name, the last changed last. Of two names of one file, that one's text counts.
    open: IndexMap<PathBuf, Document>,
    view: Arc<View>,
}

struct Document {
    bytes: Vec<u8>,
    /// Its real path when it was last laid over the disk.
    place: PathBuf,
}

/// A document lies at its real path, so that it is seen by each of its names.
struct View {
    files: RwLock<MemoryFileSystem>,
    /// A single run does not pay for following links. Each name is then a file of its own.
    links: Option<Mutex<Links>>,
}

impl Documents {
    pub(crate) fn new(disk: Arc<dyn FileSystem>, links: Option<Links>) -> Self {
        let files = RwLock::new(MemoryFileSystem::over(disk.clone()));
        let view = Arc::new(View { files, links: links.map(Mutex::new) });
        Documents { disk, open: IndexMap::new(), view }
    }

    pub(crate) fn file_system(&self) -> Arc<dyn FileSystem> {
        self.view.clone()
    }

    /// Opens or replaces a document, or with `None` closes it. It takes effect at the next [`Self::refresh`].
    pub(crate) fn set(&mut self, name: &Path, bytes: Option<Vec<u8>>) {
        self.open.shift_remove(name);
        if let Some(bytes) = bytes {
            self.open.insert(name.to_owned(), Document { bytes, place: self.view.real(name) });
        }
    }

    /// Brings the file system up to date, and gives every name that the `changed` paths bear on.
    pub(crate) fn refresh(&mut self, changed: &[PathBuf]) -> Vec<PathBuf> {
        let mut names = self.view.forget(changed);
        // A link on the way to a document may now lead elsewhere, and the document with it.
        let mut places = Vec::new();
        for (name, document) in &mut self.open {
            let place = self.view.real(name);
            if place != document.place {
                places.extend([std::mem::replace(&mut document.place, place.clone()), place]);
            }
        }
        if !places.is_empty() {
            names.extend(self.view.forget(&places));
        }
        let mut files = MemoryFileSystem::over(self.disk.clone());
        self.open.values().for_each(|document| files.insert(&document.place, &document.bytes));
        *self.view.files.write().unwrap_or_else(PoisonError::into_inner) = files;
        names
    }
}

impl View {
    fn links(&self) -> Option<MutexGuard<'_, Links>> {
        Some(self.links.as_ref()?.lock().unwrap_or_else(PoisonError::into_inner))
    }

    fn real(&self, name: &Path) -> PathBuf {
        self.links().map_or_else(|| name.to_owned(), |mut links| links.real_path(name))
    }

    fn forget(&self, changed: &[PathBuf]) -> Vec<PathBuf> {
        self.links().map_or_else(|| changed.to_vec(), |mut links| links.forget(changed))
    }
}

impl FileSystem for View {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        FileSystem::read(&self.files, &self.real(path), limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        let Some(mut links) = self.links() else { return self.files.list(directory) };
        let real = links.enter(directory);
        let mut entries = self.files.list(&real)?;
        for (name, file_type) in &mut entries {
            let place = real.join(&name);
            let end = links.follow(&directory.join(name), place.clone());
            // A link has the type of its target, which is asked again now that the target is watched.
            if end != place {
                *file_type = self.files.file_type(&end).unwrap_or(FileType::Other);
            }
        }
        Ok(entries)
    }

    fn working_directory(&self) -> PathBuf {
        self.files.working_directory()
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        let real = self.real(path);
        // As on the disk, a name that leads nowhere has no other.
        let leads_nowhere = real != path && self.files.file_type(&real).is_none();
        self.files.real_path(if leads_nowhere { path } else { &real })
    }

    fn is_link(&self, path: &Path) -> bool {
        // The answer holds only while the directory of `path` is watched.
        self.real(path);
        self.files.is_link(path)
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        self.files.file_type(&self.real(path))
    }
}
