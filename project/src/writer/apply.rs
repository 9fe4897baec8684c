//! Carries out a set of changes step by step, and notes each step in the journal.

use std::fs;
use std::io;
use std::path::Path;

use rayon::prelude::*;

use super::Writer;
use super::changes::{self, ChangeSet, Rewrite};
use super::error::{WriteError, cannot};
use super::file;
use super::journal::{Head, Journal, Mark, Plan};
use super::system::{self, Stamp};

impl Writer<'_> {
    /// Makes all of the changes, or none.
    ///
    /// If a file has changed since it was read, a step fails, or the writer is interrupted, the earlier steps are
    /// undone. If the process dies, [`recover_unasked`](Self::recover_unasked) undoes them.
    pub fn apply(&self, ChangeSet { root, rewrites, moves }: ChangeSet) -> Result<(), WriteError> {
        let plan = changes::survey(rewrites, &moves).map_err(WriteError::with_nothing_changed)?;
        if plan.rewrites.is_empty() && plan.moves.is_empty() {
            return Ok(());
        }
        let head = Head::of_project(&root).map_err(cannot("find", &root));
        self.run(head.map_err(WriteError::with_nothing_changed)?, plan)
    }

    pub(super) fn run(&self, head: Head, plan: Plan) -> Result<(), WriteError> {
        let journal = self.store.begin(head, plan).map_err(WriteError::with_nothing_changed)?;
        match self.carry_out(&journal) {
            Ok(()) => journal.end().map_err(|error| {
                WriteError::new(format!("the files were changed, but then: {error}"))
            }),
            Err(cause) => Err(WriteError::new(match self.roll_back(journal) {
                Ok(()) => format!("{cause}; everything was put back as it was"),
                Err(stuck) => format!(
                    "{cause}, and the earlier steps could not be undone: {stuck}\n\
                     run `tercet recover` to see how to finish or undo them"
                ),
            })),
        }
    }

    fn carry_out(&self, journal: &Journal) -> Result<(), WriteError> {
        let rewrites = &journal.plan.rewrites;
        // The slow and likely failures, such as a full disk, come here, before any file is touched.
        let staged = rewrites.par_iter().enumerate().map(|(step, Rewrite { path, new, .. })| {
            self.may_go_on()?;
            let stamp = file::stage(path, &journal.staged_path(step, path), new);
            stamp
                .and_then(|stamp| match stamp {
                    None => file::open_in_place(path).map(|_| None),
                    Some(_) => Ok(stamp),
                })
                .map_err(cannot("write", path))
        });
        let stamps: Vec<_> = staged.collect::<Result<_, _>>()?;
        journal.note(Mark::Staged(stamps.clone()))?;
        for (step, (rewrite, stamp)) in rewrites.iter().zip(stamps).enumerate() {
            self.may_go_on()?;
            self.replace(journal, step, rewrite, stamp)?;
        }
        for (step, moved) in journal.plan.numbered_moves() {
            self.may_go_on()?;
            journal.note(Mark::Moving(step))?;
            self.rename(&moved.old, &moved.new).map_err(cannot("move", &moved.old))?;
            journal.note(Mark::Done(step, None))?;
        }
        self.may_go_on()
    }

    /// Puts the new text in place. `staged` is the stamp of its staged file, if it has one.
    fn replace(
        &self,
        journal: &Journal,
        step: usize,
        rewrite: &Rewrite,
        staged: Option<Stamp>,
    ) -> Result<(), WriteError> {
        let Rewrite { path, new, .. } = rewrite;
        let failed = cannot("write", path);
        // The check comes last, to leave an editor the least time to save between it and the write.
        let check_or_withdraw = || {
            self.step().map_err(failed)?;
            rewrite.check_unchanged().inspect_err(|_| _ = journal.note(Mark::Undone(step)))
        };
        if staged.is_some() {
            journal.note(Mark::Replacing(step))?;
            check_or_withdraw()?;
            fs::rename(journal.staged_path(step, path), path).map_err(failed)?;
            self.step().map_err(failed)?;
            return journal.note(Mark::Done(step, staged));
        }
        journal.note(Mark::Overwriting(step))?;
        check_or_withdraw()?;
        let mut file = file::open_in_place(path).map_err(failed)?;
        let stamp = self.overwrite(&mut file, new).map_err(failed)?;
        journal.note(Mark::Done(step, Some(stamp)))?;
        file.sync_all().map_err(failed)
    }

    /// Moves `old` to the free name `new`, and makes the directories above that.
    pub(super) fn rename(&self, old: &Path, new: &Path) -> io::Result<()> {
        fs::create_dir_all(system::directory_of(new))?;
        self.step()?;
        system::rename_to_free_name(old, new)?;
        self.step()
    }
}
