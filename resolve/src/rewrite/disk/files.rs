//! Replaces one file's bytes, and keeps all else about it.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::model::paths;

pub(super) fn cannot(verb: &str, path: &Path, error: &io::Error) -> String {
    format!("cannot {verb} {}: {error}", path.display())
}

/// Where the `number`th file of a journal, at `path`, is staged.
pub(super) fn staged_path(path: &Path, number: usize) -> PathBuf {
    path.with_file_name(OsString::from(format!(".tercet-{number}.new")))
}

/// Whether the file has another name too, which a new file would not have.
pub(super) fn has_hard_links(path: &Path) -> io::Result<bool> {
    #[cfg(unix)]
    return Ok(std::os::unix::fs::MetadataExt::nlink(&fs::metadata(path)?) > 1);
    #[cfg(not(unix))]
    fs::metadata(path).map(|_| false)
}

/// Makes the file `staged` with `bytes`, and with the permissions, attributes and, if allowed, owner of `original`.
pub(super) fn stage(original: &Path, staged: &Path, bytes: &[u8]) -> io::Result<()> {
    let metadata = fs::metadata(original)?;
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    let mut file = options.write(true).create_new(true).open(staged)?;
    file.write_all(bytes)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only the superuser may give a file away. For others the file becomes theirs, as in an editor.
        let _ = fchown(&file, Some(metadata.uid()), Some(metadata.gid()));
        for name in xattr::list(original).into_iter().flatten() {
            let value = xattr::get(original, &name)?;
            if let Some(value) = value
                .filter(|value| xattr::get(staged, &name).ok().flatten().as_ref() != Some(value))
            {
                let explain = |error: io::Error| {
                    io::Error::other(format!(
                        "its attribute {} cannot be kept: {error}",
                        name.display()
                    ))
                };
                xattr::set(staged, &name, &value).map_err(explain)?;
            }
        }
    }
    file.set_permissions(metadata.permissions())?;
    file.sync_all()
}

pub(super) fn overwrite(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let mut file = File::options().write(true).truncate(true).open(path)?;
    file.write_all(bytes)?;
    file.sync_all()
}

/// Makes the names in the directory of `path` last. Not every system can, and then nothing more can be done.
pub(super) fn sync_directory_of(path: &Path) {
    let _ = File::open(paths::directory(path)).and_then(|directory| directory.sync_all());
}
