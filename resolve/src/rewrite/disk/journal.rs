//! The record of a plan that is being carried out, and how it is undone.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::files::{self, cannot, staged_path};

pub(super) const FILE_NAME: &str = ".tercet-journal";

/// A later release must still read what follows this, or write another.
const HEADER: &[u8] = b"tercet journal 1\n";

#[derive(Serialize, Deserialize)]
pub(super) struct Journal {
    /// The real directory that it was written in. Anywhere else, its paths mean nothing.
    #[serde(with = "any_path")]
    pub(super) directory: PathBuf,
    pub(super) replacements: Vec<Replacement>,
    /// These come after the replacements.
    pub(super) moves: Vec<Move>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Replacement {
    /// Its real path, so that a link stays a link.
    #[serde(with = "any_path")]
    pub(super) path: PathBuf,
    pub(super) old: Vec<u8>,
    pub(super) new: Vec<u8>,
    pub(super) is_in_place: bool,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Move {
    #[serde(with = "any_path")]
    pub(super) old: PathBuf,
    #[serde(with = "any_path")]
    pub(super) new: PathBuf,
    /// How many of the directories above `new` are made for it.
    pub(super) new_directories: usize,
}

/// serde takes a path only if it is Unicode, and an `OsString` always.
mod any_path {
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    pub(super) fn serialize<S: Serializer>(
        path: &std::path::Path,
        output: S,
    ) -> Result<S::Ok, S::Error> {
        path.as_os_str().serialize(output)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(
        input: D,
    ) -> Result<std::path::PathBuf, D::Error> {
        std::ffi::OsString::deserialize(input).map(Into::into)
    }
}

impl Journal {
    pub(super) fn path(&self) -> PathBuf {
        self.directory.join(FILE_NAME)
    }

    /// Writes it. The file that is given back holds a lock, which tells others that this process is alive.
    pub(super) fn begin(&self) -> io::Result<File> {
        let mut file = File::create_new(self.path())?;
        // Some file systems have no locks.
        let _ = file.try_lock();
        let written = postcard::to_extend(self, HEADER.to_vec())
            .map_err(io::Error::other)
            .and_then(|bytes| file.write_all(&bytes));
        written.and_then(|()| file.sync_all()).inspect_err(|_| _ = fs::remove_file(self.path()))?;
        files::sync_directory_of(&self.path());
        Ok(file)
    }

    /// The journal at `path` with its lock, or `None` if its writer died before it had changed anything.
    pub(super) fn read(path: &Path) -> Result<(Option<Journal>, File), String> {
        let (mut file, mut bytes) =
            (File::open(path).map_err(|error| cannot("read", path, &error))?, Vec::new());
        if matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)) {
            return Err(format!("another tercet is changing files, and holds {}", path.display()));
        }
        file.read_to_end(&mut bytes).map_err(|error| cannot("read", path, &error))?;
        let journal =
            bytes.strip_prefix(HEADER).and_then(|rest| postcard::from_bytes::<Journal>(rest).ok());
        let is_elsewhere =
            journal.as_ref().is_some_and(|it| path.canonicalize().ok() != Some(it.path()));
        if is_elsewhere || !bytes.starts_with(HEADER) && !HEADER.starts_with(&bytes) {
            return Err(format!(
                "{} was written in another place or by another version; check the files, and remove it",
                path.display()
            ));
        }
        Ok((journal, file))
    }

    pub(super) fn end(&self) -> io::Result<()> {
        let moved = self
            .moves
            .iter()
            .flat_map(|it| it.new.ancestors().take(it.new_directories + 1).chain([&*it.old]));
        let mut touched: Vec<_> =
            self.replacements.iter().map(|it| &*it.path).chain(moved).collect();
        touched.sort_by_key(|path| path.parent());
        touched.dedup_by_key(|path| path.parent());
        touched.into_iter().for_each(files::sync_directory_of);
        fs::remove_file(self.path())?;
        files::sync_directory_of(&self.path());
        Ok(())
    }

    /// Undoes as much as was done, and may be cut short and run again. It gives the files that someone has changed
    /// meanwhile, which it leaves. After an error the journal is still there.
    pub(super) fn undo(&self) -> Result<Vec<&Path>, String> {
        let is_there = |path: &Path| path.symlink_metadata().is_ok();
        for Move { old, new, new_directories } in self.moves.iter().rev() {
            if is_there(new) && !is_there(old) {
                fs::rename(new, old).map_err(|error| cannot("move back", new, &error))?;
            }
            // One that was never made, or that now holds something, needs no removing.
            new.ancestors()
                .skip(1)
                .take(*new_directories)
                .for_each(|directory| _ = fs::remove_dir(directory));
        }
        let mut left = Vec::new();
        for (number, Replacement { path, old, new, is_in_place }) in
            self.replacements.iter().enumerate()
        {
            let staged = staged_path(path, number);
            let _ = fs::remove_file(&staged);
            let restored = match fs::read(path) {
                Ok(now) if now == *old => Ok(()),
                Ok(now) if *is_in_place && (new.starts_with(&now) || old.starts_with(&now)) => {
                    files::overwrite(path, old)
                }
                Ok(now) if now == *new => {
                    files::stage(path, &staged, old).and_then(|()| fs::rename(&staged, path))
                }
                _ => {
                    left.push(&**path);
                    Ok(())
                }
            };
            restored.map_err(|error| cannot("put back", path, &error))?;
        }
        self.end().map_err(|error| cannot("remove", &self.path(), &error))?;
        Ok(left)
    }
}
