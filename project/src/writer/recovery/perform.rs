//! Carries out a recovery. It may itself be killed at any step, and then be run again.
//!
//! It is never interrupted, so that Ctrl-C cannot leave a project half way. It goes on if a mark cannot be written,
//! since a full disk is a likely reason for undoing.

use std::fs;
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use rayon::prelude::*;

use super::inspect::{Inspection, Text, check_reach};
use super::plan::{Action, Direction, Recovery};
use crate::writer::changes::Rewrite;
use crate::writer::error::{WriteError, cannot};
use crate::writer::journal::{Journal, Mark};
use crate::writer::system::{self, Stamp};
use crate::writer::{Writer, file};

impl Writer<'_> {
    /// Does the recovery's actions, and ends the journal. After an error the journal is still there.
    pub(super) fn perform(
        &self,
        journal: Journal,
        found: &Inspection,
        Recovery { direction, actions, .. }: &Recovery,
    ) -> Result<(), WriteError> {
        self.remove_staged(&journal, found)?;
        let note_end = |step, stamp| {
            let _ = journal.note(match direction {
                Direction::Finish => Mark::Done(step, stamp),
                Direction::Undo => Mark::Undone(step),
            });
        };
        let move_all = || {
            actions.iter().try_for_each(|(step, action)| {
                let Action::Move(from, to) = action else { return Ok(()) };
                let _ = journal.note(Mark::Moving(*step));
                let reached = check_reach(&journal, from).and(check_reach(&journal, to));
                reached.and_then(|()| self.rename(from, to)).map_err(cannot("move", from))?;
                note_end(*step, None);
                Ok(())
            })
        };
        // Undoing retraces the steps, so that a second kill leaves a state that a first could have left.
        if *direction == Direction::Undo {
            move_all()?;
            remove_new_directories(&journal);
        }
        let is_moved_back = |step: usize| {
            let moved = found.files[step].moved_by.map(|index| found.files.len() + index);
            *direction == Direction::Undo
                && moved
                    .is_some_and(|moved| actions.binary_search_by_key(&moved, |it| it.0).is_ok())
        };
        actions.par_iter().try_for_each(|(step, action)| {
            let (Action::Rewrite(rewrite) | Action::Merge(rewrite)) = action else { return Ok(()) };
            let planned = &journal.plan.rewrites[*step];
            let path = if is_moved_back(*step) { &planned.path } else { &rewrite.path };
            let stamp = self.put(&journal, *step, path, rewrite).map_err(cannot("write", path))?;
            note_end(*step, Some(stamp));
            Ok::<_, WriteError>(())
        })?;
        if *direction == Direction::Finish {
            move_all()?;
        }
        self.step().map_err(cannot("remove", &journal.path))?;
        journal.end()
    }

    /// Gives the file at `path` the new bytes of `rewrite`.
    fn put(
        &self,
        journal: &Journal,
        step: usize,
        path: &Path,
        Rewrite { old, new, .. }: &Rewrite,
    ) -> io::Result<Stamp> {
        let check_unchanged = || match fs::read(path)? == *old {
            true => Ok(()),
            false => Err(io::Error::other("it has just changed")),
        };
        self.step()?;
        check_reach(journal, path)?;
        let staged = journal.staged_path(step, path);
        if let Some(stamp) = file::stage(path, &staged, new)? {
            let _ = journal.note(Mark::Replacing(step));
            self.step()?;
            check_unchanged()?;
            fs::rename(staged, path)?;
            self.step()?;
            return Ok(stamp);
        }
        let mut file = file::open_in_place(path)?;
        let _ = journal.note(Mark::Overwriting(step));
        check_unchanged()?;
        let stamp = self.overwrite(&mut file, new)?;
        file.sync_all().map(|()| stamp)
    }

    /// Removes the staged files that can be reached. Only a plain file can be one.
    pub(super) fn remove_staged(
        &self,
        journal: &Journal,
        found: &Inspection,
    ) -> Result<(), WriteError> {
        for (step, file) in found.files.iter().enumerate() {
            let staged = journal.staged_path(step, &file.path);
            let is_plain = || staged.symlink_metadata().is_ok_and(|found| found.is_file());
            if check_reach(journal, &staged).is_ok() && is_plain() {
                let removed = self.step().and_then(|()| fs::remove_file(&staged));
                removed.map_err(cannot("remove", &staged))?;
            }
        }
        Ok(())
    }

    /// For each file that has neither its old text nor its new one, keeps what it holds and those two texts, in
    /// `found/`, `old/` and `new/`. A merge may then go wrong, or a half-written file be forgotten, with nothing
    /// lost. It gives the directory of the copies, if there are any.
    pub(super) fn keep_copies(
        &self,
        journal: &Journal,
        found: &Inspection,
    ) -> Result<Option<PathBuf>, WriteError> {
        let mut directory = None;
        for (rewrite, file) in journal.plan.rewrites.iter().zip(&found.files) {
            let (Text::Edited(text) | Text::HalfWritten(text)) = &file.text else { continue };
            let top = match &directory {
                Some(top) => top,
                None => &*directory.insert(self.store.directory_for_copies()?),
            };
            let below = file.path.strip_prefix(&journal.root).unwrap_or(&file.path).components();
            let below: PathBuf = below.filter(|it| matches!(it, Component::Normal(_))).collect();
            for (version, bytes) in [("found", text), ("old", &rewrite.old), ("new", &rewrite.new)]
            {
                let copy = top.join(version).join(&below);
                write_copy(&copy, bytes).map_err(cannot("write", &copy))?;
            }
        }
        Ok(directory)
    }
}

fn write_copy(path: &Path, bytes: &[u8]) -> io::Result<()> {
    system::create_private_directories(system::directory_of(path))?;
    let mut file = fs::File::create(path)?;
    file.write_all(bytes).and_then(|()| file.sync_all())
}

/// Removes the directories that were made for the moves. One that holds something by now stays.
pub(super) fn remove_new_directories(journal: &Journal) {
    for moved in journal.plan.moves.iter().rev() {
        let made = moved.new.ancestors().skip(1).take(moved.new_directories);
        let made = made.take_while(|directory| check_reach(journal, directory).is_ok());
        made.for_each(|directory| _ = fs::remove_dir(directory));
    }
}
