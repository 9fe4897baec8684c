//! The trait through which all files are read.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

/// All that a `Resolver` asks of the outside world. The paths that it passes are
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

    /// Whether `path` itself is a symbolic link. A walk asks this of each directory, so answer it
    /// directly if that is faster than [`real_path`](Self::real_path).
    fn is_link(&self, path: &Path) -> bool {
        let unlinked = || Some(self.real_path(path.parent()?).ok()?.join(path.file_name()?));
        self.real_path(path).ok().zip(unlinked()).is_some_and(|(real, unlinked)| real != unlinked)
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

/// Implements the trait for a wrapper, by way of the file system that `$inner` gives.
macro_rules! delegate {
    ($wrapper:ident, $own:ident => $inner:expr) => {
        impl<F: FileSystem + ?Sized> FileSystem for $wrapper<F> {
            fn read(&$own, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
                F::read(&$inner, path, limit)
            }

            fn list(&$own, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
                F::list(&$inner, directory)
            }

            fn working_directory(&$own) -> PathBuf {
                F::working_directory(&$inner)
            }

            fn real_path(&$own, path: &Path) -> io::Result<PathBuf> {
                F::real_path(&$inner, path)
            }

            fn is_link(&$own, path: &Path) -> bool {
                F::is_link(&$inner, path)
            }

            fn file_type(&$own, path: &Path) -> Option<FileType> {
                F::file_type(&$inner, path)
            }
        }
    };
}

delegate!(Arc, self => **self);
// Behind a lock, files can change while a resolver has them.
delegate!(RwLock, self => RwLock::read(self).unwrap_or_else(PoisonError::into_inner));
