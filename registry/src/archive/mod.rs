//! A module's zip archive, which is held to `cue`'s limits before any of it is written.

mod names;

use std::fs::{self, File};
use std::io::{self, BufReader, Read};
use std::path::Path;

use zip::ZipArchive;

use crate::main_module::MODULE_FILE;
use names::Names;

/// Both for the archive and for all its files together.
pub(crate) const LARGEST_ARCHIVE: u64 = 500 << 20;
pub(crate) const LARGEST_MODULE_FILE: u64 = 16 << 20;
const LARGEST_LICENSE: u64 = 16 << 20;

/// An archive whose list of entries has been checked.
pub(crate) struct Archive {
    zip: ZipArchive<BufReader<File>>,
    /// The index, path and stated size of each.
    files: Vec<(usize, String, u64)>,
}

impl Archive {
    pub(crate) fn open(file: File) -> Result<Self, String> {
        let unreadable = |error| format!("the archive is not a zip file: {error}");
        let zip = ZipArchive::new(BufReader::new(file)).map_err(unreadable)?;
        if zip.has_duplicate_names() {
            return Err("the archive has two entries of one name".into());
        }
        let (mut names, mut files, mut total) = (Names::default(), Vec::new(), 0_u64);
        for index in 0..zip.len() {
            let entry = zip.by_index_data(index).map_err(unreadable)?;
            // Bytes that are not UTF-8 become a character that no name may have.
            let name = String::from_utf8_lossy(entry.name_raw());
            let fault = |cause: &str| format!("the archive's entry `{name}` {cause}");
            let directory = name.strip_suffix('/');
            names.add(directory.unwrap_or(&name), directory.is_some()).map_err(|it| fault(&it))?;
            if !is_file_or_directory(entry.unix_mode()) {
                return Err(fault("is a symbolic link or another special file"));
            } else if directory.is_some() {
                continue;
            }
            let limit = match &*name {
                MODULE_FILE => LARGEST_MODULE_FILE,
                "LICENSE" => LARGEST_LICENSE,
                _ => LARGEST_ARCHIVE,
            };
            total = total.saturating_add(entry.size());
            if entry.size() > limit {
                return Err(fault(&format!("is too large: the limit is {limit} bytes")));
            } else if total > LARGEST_ARCHIVE {
                return Err(format!(
                    "the archive's files are too large: the limit is {LARGEST_ARCHIVE} bytes"
                ));
            }
            files.push((index, name.into_owned(), entry.size()));
        }
        match files.iter().any(|(_, name, _)| name == MODULE_FILE) {
            true => Ok(Archive { zip, files }),
            false => Err(format!("the archive has no {MODULE_FILE}")),
        }
    }

    /// Writes read-only files below `root`, which does not exist yet.
    pub(crate) fn unpack(mut self, root: &Path) -> Result<(), String> {
        for (index, name, size) in &self.files {
            let mut write = || -> io::Result<()> {
                let path = root.join(name);
                fs::create_dir_all(path.parent().unwrap_or(root))?;
                let mut file = File::create_new(&path)?;
                // Reading past the stated end finds a longer entry, and has the checksum compared.
                if io::copy(&mut self.zip.by_index(*index)?.take(size + 1), &mut file)? != *size {
                    return Err(io::Error::other(format!(
                        "its size is not the stated {size} bytes"
                    )));
                }
                let mut permissions = file.metadata()?.permissions();
                permissions.set_readonly(true);
                file.set_permissions(permissions)
            };
            write()
                .map_err(|error| format!("cannot unpack the archive's entry `{name}`: {error}"))?;
        }
        Ok(())
    }
}

fn is_file_or_directory(unix_mode: Option<u32>) -> bool {
    const TYPE_BITS: u32 = 0o170_000;
    const FILE: u32 = 0o100_000;
    const DIRECTORY: u32 = 0o040_000;
    unix_mode.is_none_or(|mode| matches!(mode & TYPE_BITS, 0 | FILE | DIRECTORY))
}
