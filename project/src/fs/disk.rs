//! The real file system.

use std::ffi::OsString;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::system::{FileSystem, FileType};

/// The files of this machine.
#[derive(Clone, Copy, Debug, Default)]
pub struct DiskFileSystem;

fn classify(file_type: std::fs::FileType) -> FileType {
    if file_type.is_file() {
        FileType::File
    } else if file_type.is_dir() {
        FileType::Directory
    } else {
        FileType::Other
    }
}

impl FileSystem for DiskFileSystem {
    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        // Ask first: opening a FIFO waits for a writer, and a device may never end.
        let metadata = std::fs::metadata(path)?;
        if !metadata.is_file() {
            return Err(io::Error::other("it is not a regular file"));
        }
        if metadata.len() <= limit {
            let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
            std::fs::File::open(path)?.take(limit.saturating_add(1)).read_to_end(&mut bytes)?;
            if bytes.len() as u64 <= limit {
                return Ok(bytes);
            }
        }
        Err(io::ErrorKind::FileTooLarge.into())
    }

    fn list(&self, directory: &Path) -> io::Result<Vec<(OsString, FileType)>> {
        let describe = |entry: io::Result<std::fs::DirEntry>| {
            let entry = entry?;
            let file_type = match entry.file_type() {
                Ok(file_type) if !file_type.is_symlink() => classify(file_type),
                _ => self.file_type(&entry.path()).unwrap_or(FileType::Other),
            };
            Ok((entry.file_name(), file_type))
        };
        std::fs::read_dir(directory)?.map(describe).collect()
    }

    fn working_directory(&self) -> PathBuf {
        std::env::current_dir().unwrap_or_else(|_| PathBuf::from("/"))
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        path.canonicalize()
    }

    fn is_link(&self, path: &Path) -> bool {
        path.is_symlink()
    }

    fn file_type(&self, path: &Path) -> Option<FileType> {
        Some(classify(std::fs::metadata(path).ok()?.file_type()))
    }
}
