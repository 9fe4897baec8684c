//! Where files come from.

mod cache;
mod disk;
mod memory;

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

pub(crate) use cache::Files;
pub use disk::DiskFileSystem;
pub use memory::MemoryFileSystem;

/// All that a [`Resolver`](crate::Resolver) asks of the outside world. The paths that it passes are
/// absolute and free of `.` and `..`.
pub trait FileSystem: Send + Sync {
    /// The contents of a regular file. One of more than `limit` bytes is refused with
    /// [`io::ErrorKind::FileTooLarge`].
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>>;

    /// The entries of a directory, in any order. A symbolic link has the type of its target.
    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>>;

    /// What relative paths are relative to.
    fn working_directory(&self) -> PathBuf {
        PathBuf::from("/")
    }

    /// The path with its symbolic links resolved.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        Ok(path.to_owned())
    }

    /// What `path` is. It is asked only where the directory around it cannot be listed.
    fn file_type(&self, _path: &Path) -> Option<FileType> {
        None
    }
}

/// What a directory's entry is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FileType {
    /// A regular file.
    File,
    /// A directory.
    Directory,
    /// A FIFO, socket or device, or a link that leads nowhere.
    Other,
}

impl<F: FileSystem + ?Sized> FileSystem for std::sync::Arc<F> {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        F::read(self, path, limit)
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        F::list(self, directory)
    }

    fn working_directory(&self) -> PathBuf {
        F::working_directory(self)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        F::real_path(self, path)
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        F::file_type(self, path)
    }
}
