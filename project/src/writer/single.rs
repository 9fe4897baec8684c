//! Writes a file that depends on no other. One rename does that, so it needs no journal unless it is in place.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::sync::PoisonError;

use same_file::Handle;

use super::Writer;
use super::changes::Rewrite;
use super::error::{WriteError, cannot};
use super::journal::{Head, Plan};
use super::{file, system};

/// The file in which a single file's new text is staged.
///
/// Its name follows from the target's, so the next write of that target clears away what a kill has left. Its lock
/// tells a leftover from a file in use, and makes two writers of one target take turns.
struct Staged {
    file: File,
    path: PathBuf,
}

impl Staged {
    fn claim(target: &Path, create: fn(&Path) -> io::Result<File>) -> io::Result<Staged> {
        const ATTEMPTS: usize = 100;
        let named = |number: u32| target.with_file_name(format!(".tercet-{number:08x}.new"));
        let name = target.file_name().unwrap_or_default();
        let path = named(crc32fast::hash(name.as_encoded_bytes()));
        for _ in 0..ATTEMPTS {
            match create(&path) {
                Ok(file) => match lock_if_still_at(&file, &path) {
                    Ok(false) => {}
                    // With no locks, no other writer can take the file for a leftover either.
                    Ok(true) | Err(_) => return Ok(Staged { file, path }),
                },
                Err(error) if error.kind() != ErrorKind::AlreadyExists => return Err(error),
                Err(_) if remove_leftover(&path).is_err() => break,
                Err(_) => {}
            }
        }
        let path = named(fastrand::u32(..));
        Ok(Staged { file: create(&path)?, path })
    }

    /// Runs `work`, which says whether it has renamed the file. If it has not, the file is removed.
    fn spend(
        mut self,
        work: impl FnOnce(&mut File, &Path) -> Result<bool, WriteError>,
    ) -> Result<bool, WriteError> {
        let is_renamed = work(&mut self.file, &self.path);
        if is_renamed != Ok(true) {
            system::remove_if_present(&self.path).map_err(cannot("remove", &self.path))?;
        }
        is_renamed
    }
}

/// Waits for the lock, and says whether `path` still names `file`.
fn lock_if_still_at(file: &File, path: &Path) -> io::Result<bool> {
    file.lock()?;
    match Handle::from_path(path) {
        Err(error) if system::is_absent(&error) => Ok(false),
        named => Ok(named? == Handle::from_file(file.try_clone()?)?),
    }
}

fn remove_leftover(path: &Path) -> io::Result<()> {
    if system::entry(path)?.is_some_and(|found| !found.is_file()) {
        return Err(ErrorKind::AlreadyExists.into());
    }
    match File::open(path) {
        Ok(file) if lock_if_still_at(&file, path)? => fs::remove_file(path),
        Err(error) if !system::is_absent(&error) => Err(error),
        _ => Ok(()),
    }
}

impl Writer<'_> {
    /// Gives one file its new bytes, whole or not at all. Call it from many threads for many files: each stands
    /// or falls by itself. Call [`recover_unasked`](Self::recover_unasked) before reading them.
    pub fn rewrite(&self, rewrite: Rewrite) -> Result<(), WriteError> {
        let path = dunce::canonicalize(&rewrite.path).map_err(cannot("read", &rewrite.path))?;
        let Rewrite { old, new, .. } = rewrite;
        // The file has its new bytes already if it was rewritten under another of its names.
        let check = || match fs::read(&path).map_err(cannot("read", &path))? {
            found if found == old || found == new => Ok(found),
            _ => Err(WriteError::changed_meanwhile(&path)),
        };
        if old == new || self.replace_by_rename(&path, &mut &*new, || check().map(drop))? {
            return Ok(());
        }
        let _turn = self.in_place.lock().unwrap_or_else(PoisonError::into_inner);
        let old = check()?;
        self.replace_in_place(Rewrite { path, old, new })
    }

    /// Replaces the file at the real `path`, if `last_check` agrees. It gives `false`, and has read nothing, if
    /// the file has to be written in place.
    pub(super) fn replace_by_rename(
        &self,
        path: &Path,
        content: &mut dyn Read,
        last_check: impl FnOnce() -> Result<(), WriteError>,
    ) -> Result<bool, WriteError> {
        let failed = cannot("write", path);
        self.may_go_on()?;
        let staged = match Staged::claim(path, system::create_private) {
            Err(error) if file::is_closed_directory(&error) => return Ok(false),
            claimed => claimed.map_err(failed)?,
        };
        staged.spend(|file, staged| {
            if !file::fill(file, path, content).map_err(failed)? {
                return Ok(false);
            }
            system::sync_before_replacing(file).map_err(failed)?;
            self.may_go_on()?;
            last_check()?;
            fs::rename(staged, path).map(|()| true).map_err(failed)
        })
    }

    pub(super) fn replace_in_place(&self, rewrite: Rewrite) -> Result<(), WriteError> {
        if rewrite.old == rewrite.new {
            // As after any write, `make` must see that the file is up to date.
            let touched = file::open_in_place(&rewrite.path)
                .and_then(|mut file| self.overwrite(&mut file, &rewrite.new));
            return touched.map(drop).map_err(cannot("write", &rewrite.path));
        }
        let head = Head::of_file(&rewrite.path).map_err(cannot("find", &rewrite.path))?;
        self.run(head, Plan { rewrites: vec![rewrite], moves: Vec::new() })
    }

    /// Makes the file `path`, with the permissions of any new file. It gives `false` if `path` exists by then.
    pub(super) fn create(&self, path: &Path, content: &mut dyn Read) -> Result<bool, WriteError> {
        let failed = cannot("write", path);
        self.may_go_on()?;
        let staged = Staged::claim(path, |path| File::create_new(path)).map_err(failed)?;
        staged.spend(|file, staged| {
            io::copy(content, file).and_then(|_| file.sync_all()).map_err(failed)?;
            self.may_go_on()?;
            match system::rename_to_free_name(staged, path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => Ok(false),
                renamed => renamed.map(|()| true).map_err(failed),
            }
        })
    }
}
