//! `cue`'s module cache, with the locks and markers by which two programs share it.
//!
//! ```text
//! mod/download/PATH/@v/VERSION.lock     locked while any of these is written
//! mod/download/PATH/@v/VERSION.mod      the module's file; it appears by a rename
//! mod/download/PATH/@v/VERSION.zip      the archive; it appears by a rename
//! mod/download/PATH/@v/VERSION.partial  exists while the directory below is not whole
//! mod/extract/PATH@VERSION/             the module's files, read-only
//! ```

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::ops::Deref;
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;
use walkdir::WalkDir;

use crate::archive::Archive;
use crate::error::{Error, Result, cannot};
use crate::names::Release;

/// The place of one release in the cache.
pub(crate) struct Slot {
    pub(crate) root: PathBuf,
    downloads: PathBuf,
    version: String,
}

/// A slot that no other thread or program writes to.
pub(crate) struct Locked<'s> {
    slot: &'s Slot,
    _lock: File,
}

/// Waits for the lock, which lasts until the file is closed or the process ends.
pub(crate) fn lock_file(path: &Path) -> Result<File> {
    let file = File::options().read(true).write(true).create(true).truncate(false).open(path);
    file.and_then(|file| file.lock().map(|()| file)).map_err(cannot("lock", path))
}

impl Slot {
    pub(crate) fn new(cache: &Path, release: &Release) -> Self {
        // For file systems that ignore case, a capital is written as `!` and the small letter. Paths have none.
        let escape = |c: char| {
            c.is_ascii_uppercase().then_some('!').into_iter().chain([c.to_ascii_lowercase()])
        };
        let version: String = release.version.to_string().chars().flat_map(escape).collect();
        let path = release.module.path();
        Slot {
            root: cache.join(format!("mod/extract/{path}@{version}")),
            downloads: cache.join(format!("mod/download/{path}/@v")),
            version,
        }
    }

    fn file(&self, extension: &str) -> PathBuf {
        self.downloads.join(format!("{}.{extension}", self.version))
    }

    pub(crate) fn module_file(&self) -> PathBuf {
        self.file("mod")
    }

    pub(crate) fn archive(&self) -> PathBuf {
        self.file("zip")
    }

    /// The second look at the directory is for a writer that failed meanwhile, and removed it and then its marker.
    pub(crate) fn is_unpacked(&self) -> bool {
        self.root.is_dir()
            && self.file("partial").try_exists().is_ok_and(|it| !it)
            && self.root.is_dir()
    }

    pub(crate) fn lock(&self) -> Result<Locked<'_>> {
        fs::create_dir_all(&self.downloads).map_err(cannot("make", &self.downloads))?;
        Ok(Locked { slot: self, _lock: lock_file(&self.file("lock"))? })
    }
}

impl Deref for Locked<'_> {
    type Target = Slot;

    fn deref(&self) -> &Slot {
        self.slot
    }
}

impl Locked<'_> {
    /// A file that is to become `target`. It is named as by `cue`, so either program removes what a killed one left.
    pub(crate) fn draft(&self, target: &Path) -> Result<NamedTempFile> {
        let prefix = target.file_name().unwrap_or_default().to_string_lossy();
        // A leftover that cannot be removed does no harm.
        for entry in fs::read_dir(&self.downloads).into_iter().flatten().flatten() {
            let name = entry.file_name();
            let middle =
                name.to_str().and_then(|it| it.strip_prefix(&*prefix)?.strip_suffix(".tmp"));
            if middle.is_some_and(|it| !it.contains('.')) {
                _ = fs::remove_file(entry.path());
            }
        }
        // The usual temporary file could be read only by its owner.
        let create = |path: &Path| File::create_new(path);
        let draft = tempfile::Builder::new()
            .prefix(&*prefix)
            .suffix(".tmp")
            .make_in(&self.downloads, create);
        draft.map_err(cannot("write in", &self.downloads))
    }

    pub(crate) fn keep(&self, draft: NamedTempFile, target: &Path) -> Result<()> {
        draft.persist(target).map(drop).map_err(|it| cannot("write", target)(it.error))
    }

    pub(crate) fn write_module_file(&self, bytes: &[u8]) -> Result<()> {
        let target = self.module_file();
        let mut draft = self.draft(&target)?;
        draft.write_all(bytes).map_err(cannot("write", &target))?;
        self.keep(draft, &target)
    }

    /// The marker stands from before the first file until after the last, and stays if a failure cannot be undone.
    pub(crate) fn unpack(&self, archive: &Path) -> Result<()> {
        let file = File::open(archive).map_err(cannot("read", archive))?;
        let archive = Archive::open(file).map_err(Error::failed)?;
        let marker = self.file("partial");
        File::create(&marker).map_err(cannot("write", &marker))?;
        remove_tree(&self.root).map_err(cannot("remove", &self.root))?;
        let unpacked = archive.unpack(&self.root).map_err(Error::failed);
        if unpacked.is_ok() {
            set_directories_read_only(&self.root, true);
        } else if remove_tree(&self.root).is_err() {
            return unpacked;
        }
        unpacked.and(fs::remove_file(&marker).map_err(cannot("remove", &marker)))
    }
}

fn remove_tree(root: &Path) -> io::Result<()> {
    match fs::symlink_metadata(root) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        Ok(found) if !found.is_dir() => fs::remove_file(root),
        _ => {
            set_directories_read_only(root, false);
            fs::remove_dir_all(root)
        }
    }
}

/// Failures are ignored, since some file systems have no permissions, and the module is whole without them.
fn set_directories_read_only(root: &Path, is_read_only: bool) {
    for entry in WalkDir::new(root).into_iter().flatten().filter(|it| it.file_type().is_dir()) {
        if let Ok(metadata) = entry.metadata() {
            let mut permissions = metadata.permissions();
            permissions.set_readonly(is_read_only);
            _ = fs::set_permissions(entry.path(), permissions);
        }
    }
}
