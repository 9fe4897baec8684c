//! Replaces one file's bytes, and keeps all else about it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;

use super::Writer;
use super::system::{self, Node, Stamp};

/// Stages `bytes` for `original` in the new file `staged`. It gives `None`, and leaves no file, if `original` has to
/// be written in place.
pub(super) fn stage(original: &Path, staged: &Path, bytes: &[u8]) -> io::Result<Option<Stamp>> {
    let mut file = match system::create_private(staged) {
        Err(error) if is_closed_directory(&error) => return Ok(None),
        created => created?,
    };
    let stamp = fill(&mut file, original, &mut &*bytes).and_then(|stands_in| {
        stands_in
            .then(|| file.sync_all().and_then(|()| Ok(Stamp::of(&file.metadata()?))))
            .transpose()
    });
    if !matches!(stamp, Ok(Some(_))) {
        fs::remove_file(staged)?;
    }
    stamp
}

/// Whether making a file failed because its directory takes no new ones. The files in it may still be writable.
pub(super) fn is_closed_directory(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem)
}

/// Gives the empty file `staged` its `content`, and the owner, attributes and permissions of `original`. It gives
/// `false`, and reads nothing, if `staged` cannot stand in for `original`.
pub(super) fn fill(staged: &mut File, original: &Path, content: &mut dyn Read) -> io::Result<bool> {
    if Node::at(original)?.names > 1 {
        return Ok(false);
    }
    let metadata = fs::metadata(original)?;
    #[cfg(unix)]
    if unix::is_mount_point(original) || unix::adopt(staged, original, &metadata).is_err() {
        return Ok(false);
    }
    io::copy(content, staged)?;
    // Last, since a write or a change of owner clears the set-user-ID bit.
    staged.set_permissions(metadata.permissions())?;
    Ok(true)
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, File, Metadata};
    use std::io::{self, ErrorKind};
    use std::os::unix::fs::{MetadataExt, fchown};
    use std::path::Path;

    use xattr::FileExt;

    /// Whether the file is mounted by itself, as by `docker run -v a.json:/a.json`. No rename can replace it.
    pub(super) fn is_mount_point(path: &Path) -> bool {
        #[cfg(target_os = "linux")]
        {
            use rustix::fs::{AtFlags, CWD, StatxAttributes, StatxFlags, statx};
            statx(CWD, path, AtFlags::empty(), StatxFlags::empty())
                .is_ok_and(|found| found.stx_attributes.contains(StatxAttributes::MOUNT_ROOT))
        }
        #[cfg(not(target_os = "linux"))]
        {
            let device = |path: &Path| fs::metadata(path).ok().map(|found| found.dev());
            path.parent().is_some_and(|directory| device(directory) != device(path))
        }
    }

    /// Gives `staged` the owner and just the extended attributes of `original`. On Linux those hold its ACL.
    pub(super) fn adopt(staged: &File, original: &Path, metadata: &Metadata) -> io::Result<()> {
        let owner = |metadata: &fs::Metadata| (metadata.uid(), metadata.gid());
        if owner(&staged.metadata()?) != owner(metadata) {
            fchown(staged, Some(metadata.uid()), Some(metadata.gid()))?;
        }
        let names: Vec<_> = match xattr::list(original) {
            Err(error) if error.kind() == ErrorKind::Unsupported => return Ok(()),
            listed => listed?.collect(),
        };
        // A new file inherits its directory's default ACL, which the original may lack.
        let acl = "system.posix_acl_access";
        if !names.iter().any(|name| name == acl) && staged.list_xattr()?.any(|name| name == acl) {
            staged.remove_xattr(acl)?;
        }
        for name in names {
            let value = xattr::get(original, &name)?;
            if staged.get_xattr(&name)? != value {
                staged.set_xattr(&name, &value.unwrap_or_default())?;
            }
        }
        Ok(())
    }
}

pub(super) fn open_in_place(path: &Path) -> io::Result<File> {
    File::options().write(true).open(path)
}

impl Writer<'_> {
    /// Overwrites `file` with `bytes`, and does not sync it. The file grows first, so that a full disk stops the
    /// work while the old text is whole. [`is_half_written`] knows each state that this passes through.
    pub(super) fn overwrite(&self, file: &mut File, bytes: &[u8]) -> io::Result<Stamp> {
        let old_length = usize::try_from(file.seek(SeekFrom::End(0))?).unwrap_or(usize::MAX);
        let (head, tail) = bytes.split_at(old_length.min(bytes.len()));
        file.write_all(tail)?;
        self.step()?;
        file.rewind()?;
        file.write_all(head)?;
        self.step()?;
        file.set_len(bytes.len() as u64)?;
        self.step()?;
        Ok(Stamp::of(&file.metadata()?))
    }
}

/// Whether `found` can be left by stopping as one of the texts `a` and `b` is written over the other.
///
/// From `abc` to `VWXYZ` the states are `abcY`, `abcYZ`, `VbcYZ` and `VWcYZ`. `VWXY` is none of them: someone has
/// cut the end off.
pub(super) fn is_half_written(found: &[u8], a: &[u8], b: &[u8]) -> bool {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let is_growing =
        found.strip_prefix(short).is_some_and(|tail| long[short.len()..].starts_with(tail));
    let is_from_either = |(at, byte)| long.get(at) == Some(byte) || short.get(at) == Some(byte);
    is_growing || found.len() == long.len() && found.iter().enumerate().all(is_from_either)
}
