//! What the writer asks of the operating system, where systems differ.

use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

/// Which file a name leads to, and how many names that file has.
pub(super) struct Node {
    pub(super) device: u64,
    pub(super) number: u64,
    pub(super) names: u64,
}

impl Node {
    #[cfg(unix)]
    pub(super) fn at(path: &Path) -> io::Result<Node> {
        use std::os::unix::fs::MetadataExt;
        let metadata = fs::metadata(path)?;
        Ok(Node { device: metadata.dev(), number: metadata.ino(), names: metadata.nlink() })
    }

    #[cfg(windows)]
    pub(super) fn at(path: &Path) -> io::Result<Node> {
        let found = winapi_util::file::information(winapi_util::Handle::from_path_any(path)?)?;
        let (device, number) = (found.volume_serial_number(), found.file_index());
        Ok(Node { device, number, names: found.number_of_links() })
    }

    #[cfg(not(any(unix, windows)))]
    pub(super) fn at(_: &Path) -> io::Result<Node> {
        Err(ErrorKind::Unsupported.into())
    }
}

/// Nanoseconds since 1970, negative before it.
fn nanoseconds(time: SystemTime) -> i128 {
    match time.duration_since(UNIX_EPOCH) {
        Ok(after) => after.as_nanos() as i128,
        Err(before) => -(before.duration().as_nanos() as i128),
    }
}

/// Tells one writing of a file from another with the same text. A rename keeps it, and a checkout does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Stamp {
    length: u64,
    modified: Option<i128>,
}

impl Stamp {
    pub(super) fn of(metadata: &Metadata) -> Stamp {
        Stamp { length: metadata.len(), modified: metadata.modified().ok().map(nanoseconds) }
    }
}

/// Stays with a directory that is renamed, and differs for a copy. It has no device, whose number may change when
/// the machine restarts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Identity {
    number: u64,
    created: Option<i128>,
}

impl Identity {
    pub(super) fn of(directory: &Path) -> io::Result<Identity> {
        let created = fs::metadata(directory)?.created().ok().map(nanoseconds);
        Ok(Identity { number: Node::at(directory)?.number, created })
    }

    /// A number alone is soon given to another directory.
    pub(super) fn is_unique(self) -> bool {
        self.created.is_some()
    }
}

pub(super) fn is_absent(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory)
}

/// What is at `path`, which may be a link, or `None` if nothing is.
pub(super) fn entry(path: &Path) -> io::Result<Option<Metadata>> {
    match fs::symlink_metadata(path) {
        Ok(metadata) => Ok(Some(metadata)),
        Err(error) if is_absent(&error) => Ok(None),
        Err(error) => Err(error),
    }
}

/// `path`, absolute and with its links followed, as far as it exists.
pub(super) fn real_path(path: &Path) -> io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    for above in path.ancestors() {
        match (dunce::canonicalize(above), path.strip_prefix(above)) {
            (Ok(real), Ok(rest)) => return Ok(joined(&real, rest)),
            (Err(error), _) if !is_absent(&error) => return Err(error),
            _ => {}
        }
    }
    Ok(path)
}

/// The [`real_path`] of the directory of `path`, and then its name, which may be a link's.
pub(super) fn in_real_directory(path: &Path) -> io::Result<PathBuf> {
    match (path.parent(), path.file_name()) {
        (Some(directory), Some(name)) => Ok(real_path(&Path::new(".").join(directory))?.join(name)),
        _ => real_path(path),
    }
}

/// `base.join(rest)`, with no final separator if `rest` is empty.
pub(super) fn joined(base: &Path, rest: &Path) -> PathBuf {
    base.components().chain(rest.components()).collect()
}

/// Where `path` is once `old` has become `new`, if it is at or below `old`.
pub(super) fn rebased(path: &Path, old: &Path, new: &Path) -> Option<PathBuf> {
    path.strip_prefix(old).ok().map(|rest| joined(new, rest))
}

/// Whether one path is at or below the other.
pub(super) fn overlap(a: &Path, b: &Path) -> bool {
    a.starts_with(b) || b.starts_with(a)
}

pub(super) fn directory_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// Whether `path` exists. If its `sibling` differs from it only in case, many systems would find that in its place.
pub(super) fn exists_apart_from(path: &Path, sibling: &Path) -> io::Result<bool> {
    let folded = |path: &Path| path.to_string_lossy().to_lowercase();
    let is_found = entry(path)?.is_some();
    if !is_found || folded(path) != folded(sibling) {
        return Ok(is_found);
    }
    let listed: Vec<_> = fs::read_dir(directory_of(path))?.collect::<io::Result<_>>()?;
    Ok(listed.iter().any(|entry| Some(&*entry.file_name()) == path.file_name()))
}

/// Renames `old` to `new`, and fails if `new` exists.
pub(super) fn rename_to_free_name(old: &Path, new: &Path) -> io::Result<()> {
    #[cfg(any(target_os = "linux", target_vendor = "apple"))]
    {
        use rustix::fs::{CWD, RenameFlags, renameat_with};
        // Not every file system has this flag. The steps below find any other cause of a failure again.
        if renameat_with(CWD, old, CWD, new, RenameFlags::NOREPLACE).is_ok() {
            return Ok(());
        }
    }
    match exists_apart_from(new, old)? {
        true => Err(ErrorKind::AlreadyExists.into()),
        false => fs::rename(old, new),
    }
}

pub(super) fn remove_if_present(path: &Path) -> io::Result<()> {
    fs::remove_file(path).or_else(|error| if is_absent(&error) { Ok(()) } else { Err(error) })
}

/// Makes the names in `directory` outlast a power cut. Not every system can, and then nothing more can be done.
pub(super) fn sync_directory(directory: &Path) {
    let _ = File::open(directory).and_then(|directory| directory.sync_all());
}

/// Makes sure that a power cut cannot leave `file` empty once it has been renamed over another file.
///
/// ext4 sees to that by itself, unless it is mounted with `noauto_da_alloc` or `data=writeback`: it writes the data
/// before it commits the rename. To wait for each file there would double the time that `fmt` takes to write.
pub(super) fn sync_before_replacing(file: &File) -> io::Result<()> {
    #[cfg(target_os = "linux")]
    {
        const EXT4: rustix::fs::FsWord = 0xef53;
        if rustix::fs::fstatfs(file).is_ok_and(|system| system.f_type == EXT4) {
            return Ok(());
        }
    }
    file.sync_all()
}

/// Makes a file that only its owner can read.
pub(super) fn create_private(path: &Path) -> io::Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options.read(true).write(true).create_new(true).open(path)
}

pub(super) fn create_private_directories(path: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

#[cfg(unix)]
mod users {
    use std::fs::Metadata;
    use std::os::unix::fs::MetadataExt;

    pub(in crate::writer) fn user_id() -> u32 {
        rustix::process::geteuid().as_raw()
    }

    pub(in crate::writer) fn is_own(metadata: &Metadata) -> bool {
        metadata.uid() == user_id()
    }

    pub(in crate::writer) fn is_private(metadata: &Metadata) -> bool {
        is_own(metadata) && metadata.mode() & 0o077 == 0
    }
}

/// On Windows the state directory and the temporary directory both lie in the user's own profile.
#[cfg(not(unix))]
mod users {
    use std::fs::Metadata;

    pub(in crate::writer) fn user_id() -> u32 {
        0
    }

    pub(in crate::writer) fn is_own(_: &Metadata) -> bool {
        true
    }

    pub(in crate::writer) fn is_private(_: &Metadata) -> bool {
        true
    }
}

pub(super) use users::{is_own, is_private, user_id};
