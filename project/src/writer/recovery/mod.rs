//! Deals with the journal of a process that died.
//!
//! `inspect` compares the disk with the journal, `plan` works out how to finish or undo, and `perform` does that.
//! Unasked, files are changed only if every one is exactly as the journal left it.

mod differences;
mod inspect;
mod merge;
mod perform;
mod plan;

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

pub use differences::{Difference, DifferenceKind};
pub use plan::{Action, Direction, Obstacle, ObstacleKind, Recovery};

use super::Writer;
use super::error::{WriteError, cannot, shown};
use super::journal::{Entry, Journal, Phase, legacy};
use super::system;
use inspect::{FileState, Inspection, Place, Text};

/// A change that a process began and did not live to finish. While this value lives, no other process acts on it.
pub struct Unfinished {
    journal: Journal,
    found: Inspection,
    fault: Option<String>,
}

impl Unfinished {
    fn new((journal, fault): (Journal, Option<String>)) -> Self {
        Unfinished { found: inspect::inspect(&journal), journal, fault }
    }

    /// The top of its project.
    pub fn root(&self) -> &Path {
        &self.journal.root
    }

    /// Its journal's file.
    pub fn journal(&self) -> &Path {
        &self.journal.path
    }

    /// Whether the journal is a `.tercet-journal` in the project, which anyone may have put there.
    pub fn is_untrusted(&self) -> bool {
        self.journal.is_legacy()
    }

    /// When it began, if the journal says.
    pub fn started(&self) -> Option<SystemTime> {
        UNIX_EPOCH.checked_add(Duration::from_secs(self.journal.head.as_ref()?.started))
    }

    /// Why the journal cannot be read, if it cannot. Such a change can only be forgotten.
    pub fn fault(&self) -> Option<&str> {
        self.fault.as_deref()
    }

    /// What was to move, each with its new path.
    pub fn moves(&self) -> impl Iterator<Item = (&Path, &Path)> {
        self.journal.plan.moves.iter().map(|it| (&*it.old, &*it.new))
    }

    /// How many files were to be rewritten.
    pub fn rewrites(&self) -> usize {
        self.found.files.len()
    }

    /// The files that are not as the journal left them, in path order.
    pub fn differences(&self) -> Vec<Difference> {
        self.found.differences(&self.journal)
    }

    /// What it would take to finish or undo the change.
    pub fn recovery(&self, direction: Direction) -> Recovery {
        self.found.recovery(&self.journal, direction)
    }

    /// Fails if the journal has a [`fault`](Self::fault).
    pub fn check_readable(&self) -> Result<(), WriteError> {
        let Some(fault) = self.fault() else { return Ok(()) };
        Err(WriteError::new(format!(
            "cannot read the journal {}: {fault}\n\
             check the files yourself, and then run `tercet recover --forget`",
            shown(self.journal())
        )))
    }

    /// Whether none of the writer's own work is in the project, as in a new clone and unlike in a copy.
    fn has_left_no_trace(&self) -> bool {
        let has_trace = |(step, file): (usize, &FileState)| {
            matches!(file.text, Text::New { is_ours: true } | Text::HalfWritten(_))
                || self.journal.staged_path(step, &file.path).exists()
        };
        !self.found.files.iter().enumerate().any(has_trace)
            && !self.found.moves.iter().any(|it| it.place == Place::New && it.changed.is_empty())
    }

    fn refusal(&self, differences: &[Difference]) -> WriteError {
        const MOST_NAMED: usize = 20;
        let named = differences.iter().take(MOST_NAMED);
        let mut lines: Vec<_> =
            named.map(|it| format!("{} {}", shown(&it.path), it.kind)).collect();
        if differences.len() > MOST_NAMED {
            lines.push(format!("and {} more", differences.len() - MOST_NAMED));
        }
        let is_in_sight = std::env::current_dir()
            .and_then(|here| system::real_path(&here))
            .is_ok_and(|here| here.starts_with(self.root()));
        let place = if is_in_sight { String::new() } else { format!(" {}", shown(self.root())) };
        WriteError::new(format!(
            "an earlier change was cut short, and these files are not as it left them:\n  {}\n\
             nothing was changed; run `tercet recover{place}` to see how to finish, undo or forget it",
            lines.join("\n  ")
        ))
    }
}

impl Writer<'_> {
    /// The unfinished changes in and around `path`, the latest first. It fails if one is still under way.
    pub fn unfinished(&self, path: &Path) -> Result<Vec<Unfinished>, WriteError> {
        let path = system::real_path(path).map_err(cannot("find", path))?;
        let mut all = Vec::new();
        for entry in self.store.entries()? {
            if let Some(root) = entry.root_around(&path) {
                all.extend(entry.open(root)?.map(Unfinished::new));
            }
        }
        for journal in legacy::find(&path) {
            all.push(Unfinished::new(legacy::open(journal)?));
        }
        Ok(all)
    }

    /// The projects that the user has a journal for, each where it was when its change began.
    pub fn projects_with_journals(&self) -> Result<Vec<PathBuf>, WriteError> {
        Ok(self.store.entries()?.into_iter().map(|entry| entry.head.root).collect())
    }

    /// Undoes each unfinished change in and around `paths` whose files are exactly as it left them, and gives a line
    /// for each. For any other, it changes nothing and fails. Call it before reading files in order to change them.
    pub fn recover_unasked(&self, paths: &[impl AsRef<Path>]) -> Result<Vec<String>, WriteError> {
        // A path that cannot be followed holds nothing to change, and is reported by whoever reads it.
        let paths: Vec<_> =
            paths.iter().filter_map(|it| system::real_path(it.as_ref()).ok()).collect();
        if let Some(journal) = paths.iter().flat_map(|path| legacy::find(path)).next() {
            return Err(legacy::refusal(&journal));
        }
        let mut settled = Vec::new();
        for entry in self.store.entries()? {
            if let Some(root) = paths.iter().find_map(|path| entry.root_around(path)) {
                settled.extend(check_exact(entry, root)?);
            }
        }
        settled.into_iter().map(|change| self.settle(change)).collect()
    }

    fn settle(&self, change: Unfinished) -> Result<String, WriteError> {
        let (direction, outcome) = if change.found.is_as_before() {
            (Direction::Undo, "but every file is as it was before")
        } else if change.found.is_as_after() {
            (Direction::Finish, "but only after its last step")
        } else {
            (Direction::Undo, "and everything was put back as it was")
        };
        let recovery = change.recovery(direction);
        self.perform(change.journal, &change.found, &recovery).map_err(|error| {
            WriteError::new(format!(
                "an earlier change was cut short, and could not be undone: {error}\n\
                 run `tercet recover` to see what is left"
            ))
        })?;
        Ok(format!("an earlier change was cut short, {outcome}"))
    }

    /// Carries out a `recovery` of `change`, leaves the files of its obstacles as they are, and drops the journal.
    /// If files were edited or half written, it gives a directory with copies of them, and their old and new texts.
    pub fn recover(
        &self,
        change: Unfinished,
        recovery: &Recovery,
    ) -> Result<Option<PathBuf>, WriteError> {
        change.check_readable()?;
        let copies = self.keep_copies(&change.journal, &change.found)?;
        self.perform(change.journal, &change.found, recovery).map_err(|error| {
            let copies = copies.as_ref().map(|top| format!(", and copies are in {}", shown(top)));
            WriteError::new(format!("{error}; the journal is kept{}", copies.unwrap_or_default()))
        })?;
        Ok(copies)
    }

    /// Drops the journal and the staged files, and changes no other file. It gives copies as
    /// [`recover`](Self::recover) does.
    pub fn forget(&self, change: Unfinished) -> Result<Option<PathBuf>, WriteError> {
        let copies = self.keep_copies(&change.journal, &change.found)?;
        self.remove_staged(&change.journal, &change.found)?;
        change.journal.end().map(|()| copies)
    }

    /// Undoes the steps that this process has made, unless someone has edited one of their files meanwhile.
    pub(super) fn roll_back(&self, journal: Journal) -> Result<(), WriteError> {
        let change = Unfinished::new((journal, None));
        let recovery = change.recovery(Direction::Undo);
        let edited = recovery.actions().find_map(|action| match action {
            Action::Merge(rewrite) => Some(&rewrite.path),
            _ => None,
        });
        let is_needless = change.journal.progress().iter().all(|it| it.phase == Phase::Waiting);
        match (recovery.obstacles().first(), edited) {
            (Some(Obstacle { path, kind }), _) if !is_needless => {
                Err(WriteError::new(format!("{} {kind}", shown(path))))
            }
            (_, Some(path)) => Err(WriteError::changed_meanwhile(path)),
            _ => self.perform(change.journal, &change.found, &recovery),
        }
    }

    /// Drops the journal of an unfinished write of just the file `path`, which is about to be written anew.
    pub(super) fn supersede_write_of(&self, path: &Path) -> Result<(), WriteError> {
        for entry in self.store.entries()? {
            let root = entry.root_around(path).filter(|_| entry.head.only_file.is_some());
            if let Some(opened) = root.map(|root| entry.open(root)).transpose()?.flatten() {
                let change = Unfinished::new(opened);
                // The write that follows may fail, and must then have a whole text to fall back on.
                if change.found.files.iter().any(|it| matches!(it.text, Text::HalfWritten(_))) {
                    let recovery = change.recovery(Direction::Undo);
                    self.perform(change.journal, &change.found, &recovery)?;
                } else {
                    self.remove_staged(&change.journal, &change.found)?;
                    change.journal.end()?;
                }
            }
        }
        Ok(())
    }
}

/// The change of `entry` if it can be settled unasked, or `None` if it is no concern of the project at `root`.
fn check_exact(entry: Entry, root: PathBuf) -> Result<Option<Unfinished>, WriteError> {
    let is_same_directory = entry.was_written_in(&root);
    let Some(change) = entry.open(root)?.map(Unfinished::new) else { return Ok(None) };
    // The project was moved away or deleted, and this is a new clone or nothing at all.
    if !is_same_directory && change.has_left_no_trace() {
        return Ok(None);
    }
    change.check_readable()?;
    let mut differences = change.differences();
    // After `git checkout .` there is nothing left to undo.
    if change.found.is_as_before() {
        differences.retain(|it| it.kind != DifferenceKind::Reverted);
    }
    if differences.is_empty() { Ok(Some(change)) } else { Err(change.refusal(&differences)) }
}
