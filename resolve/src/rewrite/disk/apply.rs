//! Carries out a journal, step by step.

use std::fs;
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon::prelude::*;

use super::files::{self, cannot, staged_path};
use super::journal::{FILE_NAME, Journal, Move, Replacement};
use super::survey;
use crate::model::paths;
use crate::rewrite::plan::{Plan, RewriteError};

impl Plan {
    /// Makes the changes on the disk.
    ///
    /// Each file is replaced atomically, and keeps its permissions, extended attributes and encoding. A
    /// symbolic link stays one, and a file with hard links is written in place. If a file has changed since it
    /// was read, or a step fails, the earlier steps are undone. If the process dies, [`undo_unfinished`] does that.
    pub fn apply(&self) -> Result<(), RewriteError> {
        self.apply_unless(&AtomicBool::new(false))
    }

    /// [`apply`](Self::apply), which undoes its work and fails if `is_interrupted` is set before its last step.
    pub fn apply_unless(&self, is_interrupted: &AtomicBool) -> Result<(), RewriteError> {
        apply(self, &|| {
            if is_interrupted.load(Ordering::Relaxed) {
                Err("interrupted".to_owned())
            } else {
                Ok(())
            }
        })
    }
}

/// Undoes each plan that a process began to apply, at or above the absolute `path`, and did not live to finish.
/// Call it before reading the files for a new plan. It gives a line for each, and fails if one is still running.
pub fn undo_unfinished(path: impl AsRef<Path>) -> Result<Vec<String>, RewriteError> {
    let journals = paths::ancestors(path.as_ref())
        .map(|directory| directory.join(FILE_NAME))
        .filter(|it| it.is_file());
    let undo = |path: &Path| match Journal::read(path)? {
        (Some(journal), _lock) => {
            Ok(format!("an earlier change was cut short, and {}", undone(&journal.undo()?)))
        }
        (None, _lock) => match fs::remove_file(path) {
            Ok(()) => Ok("an earlier change was cut short before it began".to_owned()),
            Err(error) => Err(cannot("remove", path, &error)),
        },
    };
    journals.map(|path| undo(&path).map_err(RewriteError)).collect()
}

fn undone(left: &[&Path]) -> String {
    let names: Vec<_> = left.iter().map(|path| path.display().to_string()).collect();
    let exception = if left.is_empty() {
        String::new()
    } else {
        format!(", but for what someone has changed since: {}", names.join(", "))
    };
    format!("everything was put back as it was{exception}")
}

/// Asked before each step.
pub(super) type MayGoOn<'m> = &'m (dyn Fn() -> Result<(), String> + Sync);

pub(super) fn apply(plan: &Plan, may_go_on: MayGoOn) -> Result<(), RewriteError> {
    if plan.is_empty() {
        return Ok(());
    }
    let untouched = |cause: String| RewriteError(format!("{cause}; nothing was changed"));
    let journal = survey::journal(plan).map_err(untouched)?;
    let _lock =
        journal.begin().map_err(|error| untouched(cannot("write", &journal.path(), &error)))?;
    let Err(cause) = carry_out(&journal, may_go_on) else { return Ok(()) };
    Err(RewriteError(match journal.undo() {
        Ok(left) => format!("{cause}; {}", undone(&left)),
        Err(stuck) => {
            format!("{cause}, and then {stuck}; the next command that writes will try again")
        }
    }))
}

fn carry_out(journal: &Journal, may_go_on: MayGoOn) -> Result<(), String> {
    // The slow and likely failures, such as a full disk, come here, before any file is touched.
    let staged = journal.replacements.par_iter().enumerate().filter(|(_, it)| !it.is_in_place);
    staged.try_for_each(|(number, Replacement { path, new, .. })| {
        may_go_on()?;
        files::stage(path, &staged_path(path, number), new)
            .map_err(|error| cannot("write", path, &error))
    })?;
    for (number, Replacement { path, old, new, is_in_place }) in
        journal.replacements.iter().enumerate()
    {
        may_go_on()?;
        if fs::read(path).map_err(|error| cannot("read", path, &error))? != *old {
            return Err(format!("{} has changed since it was read", path.display()));
        }
        let replaced = if *is_in_place {
            files::overwrite(path, new)
        } else {
            fs::rename(staged_path(path, number), path)
        };
        replaced.map_err(|error| cannot("replace", path, &error))?;
    }
    for Move { old, new, .. } in &journal.moves {
        may_go_on()?;
        fs::create_dir_all(paths::directory(new))
            .map_err(|error| cannot("make", paths::directory(new), &error))?;
        may_go_on()?;
        // Where case is ignored, a name that differs only in case is there already.
        let is_taken =
            new.symlink_metadata().is_ok() && new.canonicalize().ok() != old.canonicalize().ok();
        let moved =
            if is_taken { Err(io::ErrorKind::AlreadyExists.into()) } else { fs::rename(old, new) };
        moved.map_err(|error| cannot("move", old, &error))?;
    }
    may_go_on()?;
    journal.end().map_err(|error| cannot("remove", &journal.path(), &error))
}
