//! A file that is written as a stream, and appears whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::SpooledTempFile;

use super::Writer;
use super::changes::Rewrite;
use super::error::{WriteError, cannot};
use super::system;

/// A draft that grows past this many bytes moves from memory to a file with no name.
const MOST_IN_MEMORY: usize = 16 << 20;

/// What is to become a file's content. Until [`Writer::save`] it has no name on the disk, so a process that ends
/// sooner, in whatever way, leaves nothing.
pub struct Draft(Target);

enum Target {
    File {
        content: BufWriter<SpooledTempFile>,
        path: PathBuf,
        may_replace: bool,
    },
    /// A device or a pipe, which cannot be replaced and is written at once.
    Stream(BufWriter<File>),
}

fn already_there() -> io::Error {
    io::Error::new(ErrorKind::AlreadyExists, "it is there already; `--force` replaces it")
}

/// The real path of the file that writing to `path` writes. A link is followed even if it leads to no file yet.
fn destination(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = system::in_real_directory(path)?;
    for _ in 0..MOST_LINKS {
        if !path.is_symlink() {
            return Ok(path);
        }
        path = system::in_real_directory(&system::directory_of(&path).join(fs::read_link(&path)?))?;
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

impl Draft {
    /// Begins a draft of the file `path`. It is refused if that file is read-only, or if it exists and
    /// `may_replace` is false.
    pub fn new(path: &Path, may_replace: bool) -> io::Result<Draft> {
        // These may lead to a plain file, which the shell has opened and will go on writing to.
        let is_descriptor =
            ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        let names_directory = path.to_string_lossy().ends_with(std::path::is_separator);
        match fs::metadata(path) {
            Ok(old) if is_descriptor || !old.is_file() => {
                let stream = File::options().write(true).append(old.is_file()).open(path)?;
                return Ok(Draft(Target::Stream(BufWriter::new(stream))));
            }
            Ok(_) if !may_replace => return Err(already_there()),
            Ok(old) if old.permissions().readonly() => {
                return Err(ErrorKind::PermissionDenied.into());
            }
            Err(error) if error.kind() != ErrorKind::NotFound || names_directory => {
                return Err(error);
            }
            _ => {}
        }
        let path = destination(path)?;
        let directory = system::directory_of(&path);
        // The file's own disk is the likeliest to have room. A read-only directory may hold a writable file.
        let content = match fs::metadata(directory)?.permissions().readonly() {
            true => SpooledTempFile::new(MOST_IN_MEMORY),
            false => SpooledTempFile::new_in(MOST_IN_MEMORY, directory),
        };
        Ok(Draft(Target::File { content: BufWriter::new(content), path, may_replace }))
    }

    /// Where the content is written.
    pub fn content(&mut self) -> &mut (dyn Write + Send) {
        match &mut self.0 {
            Target::File { content, .. } => content,
            Target::Stream(stream) => stream,
        }
    }
}

impl Writer<'_> {
    /// Makes the draft its file's content. A file that is replaced keeps its links, owner, permissions and
    /// extended attributes.
    pub fn save(&self, draft: Draft) -> Result<(), WriteError> {
        let (content, path, may_replace) = match draft.0 {
            Target::File { content, path, may_replace } => (content, path, may_replace),
            Target::Stream(mut stream) => return stream.flush().map_err(WriteError::new),
        };
        let failed = cannot("write", &path);
        let mut content = content.into_inner().map_err(|error| failed(error.into_error()))?;
        content.rewind().map_err(failed)?;
        if system::entry(&path).map_err(failed)?.is_none() && self.create(&path, &mut content)? {
            return Ok(());
        }
        if !may_replace {
            return Err(failed(already_there()));
        }
        content.rewind().map_err(failed)?;
        if self.replace_by_rename(&path, &mut content, || Ok(()))? {
            return Ok(());
        }
        self.supersede_write_of(&path)?;
        let (old, mut new) = (fs::read(&path).map_err(failed)?, Vec::new());
        content.read_to_end(&mut new).map_err(failed)?;
        self.replace_in_place(Rewrite { path: path.clone(), old, new })
    }
}
