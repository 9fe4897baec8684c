//! Writes a file whole or not at all.

use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// What is written shows under the file's name only once it is [finished](Self::finish).
pub(crate) enum Outfile {
    Staged {
        draft: BufWriter<NamedTempFile>,
        target: PathBuf,
        may_replace: bool,
    },
    /// A device or a pipe, which cannot be replaced.
    Direct(BufWriter<fs::File>),
}

fn already_there() -> io::Error {
    io::Error::new(ErrorKind::AlreadyExists, "it is there already; `--force` replaces it")
}

impl Outfile {
    pub(crate) fn create(path: &Path, may_replace: bool) -> io::Result<Self> {
        let old = fs::metadata(path).ok();
        let target = match &old {
            Some(old) if !old.is_file() => {
                return Ok(Outfile::Direct(BufWriter::new(
                    fs::OpenOptions::new().write(true).open(path)?,
                )));
            }
            Some(_) if !may_replace => return Err(already_there()),
            Some(old) if old.permissions().readonly() => {
                return Err(ErrorKind::PermissionDenied.into());
            }
            // A link stays, and what it leads to is replaced.
            Some(_) => fs::canonicalize(path)?,
            None => std::path::absolute(path)?,
        };
        // Made as any new file is, and not for its owner alone.
        let draft = tempfile::Builder::new()
            .prefix(".tercet-")
            .make_in(target.parent().unwrap_or(&target), |path| fs::File::create_new(path))?;
        if let Some(old) = old {
            draft.as_file().set_permissions(old.permissions())?;
        }
        Ok(Outfile::Staged { draft: BufWriter::new(draft), target, may_replace })
    }

    pub(crate) fn writer(&mut self) -> &mut (dyn Write + Send) {
        match self {
            Outfile::Staged { draft, .. } => draft,
            Outfile::Direct(file) => file,
        }
    }

    pub(crate) fn finish(mut self) -> io::Result<()> {
        self.writer().flush()?;
        let Outfile::Staged { draft, target, may_replace } = self else { return Ok(()) };
        let draft = draft.into_inner()?;
        match if may_replace { draft.persist(target) } else { draft.persist_noclobber(target) } {
            Ok(_) => Ok(()),
            Err(failure) if failure.error.kind() == ErrorKind::AlreadyExists => {
                Err(already_there())
            }
            Err(failure) => Err(failure.error),
        }
    }
}
