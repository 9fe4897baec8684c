//! The record of a change that is under way: its plan, and how far it has come.

mod format;
pub(super) mod legacy;
mod store;

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

pub(super) use format::any_path;
pub(super) use store::{Entry, Store};

use super::changes::Rewrite;
use super::error::{WriteError, cannot};
use super::system::{self, Identity, Stamp};

/// What a journal is about. Every writing command reads the head of each journal, and no more of most.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Head {
    /// A real path.
    #[serde(with = "any_path")]
    pub(super) root: PathBuf,
    pub(super) identity: Identity,
    /// The name of the file in `root`, if the change is to a single file that depends on no other.
    pub(super) only_file: Option<StoredPath>,
    /// Seconds since 1970.
    pub(super) started: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct StoredPath(#[serde(with = "any_path")] pub(super) PathBuf);

impl Head {
    pub(super) fn of_project(root: &Path) -> io::Result<Head> {
        let root = dunce::canonicalize(root)?;
        let started = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
        Ok(Head { identity: Identity::of(&root)?, root, only_file: None, started })
    }

    pub(super) fn of_file(path: &Path) -> io::Result<Head> {
        let only_file = path.file_name().map(|name| StoredPath(name.into()));
        Ok(Head { only_file, ..Head::of_project(system::directory_of(path))? })
    }

    /// The file or directory in and around which no other change may begin, if the project is at `root`.
    pub(super) fn scope(&self, root: &Path) -> PathBuf {
        self.only_file.as_ref().map_or_else(|| root.to_owned(), |name| root.join(&name.0))
    }
}

/// The steps of a change: the rewrites, and then the moves, numbered in that order. All paths are real.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Plan {
    pub(super) rewrites: Vec<Rewrite>,
    pub(super) moves: Vec<Move>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Move {
    #[serde(with = "any_path")]
    pub(super) old: PathBuf,
    #[serde(with = "any_path")]
    pub(super) new: PathBuf,
    /// How many of the directories above `new` are made for it.
    pub(super) new_directories: usize,
    /// What moves. A journal of format 1 does not say.
    pub(super) listing: Option<Listing>,
}

/// Each file by its path below what moves, which is empty if a single file moves.
pub(super) type Listing = BTreeMap<StoredPath, Stamp>;

impl Plan {
    pub(super) fn numbered_moves(&self) -> impl Iterator<Item = (usize, &Move)> {
        (self.rewrites.len()..).zip(&self.moves)
    }

    /// An end of a move that lies at or below another end. Without one, no move depends on another.
    pub(super) fn overlapping_move(&self) -> Option<&Path> {
        let mut ends: Vec<_> = self.moves.iter().flat_map(|it| [&*it.old, &*it.new]).collect();
        ends.sort();
        ends.windows(2).find(|pair| pair[1].starts_with(pair[0])).map(|pair| pair[1])
    }

    pub(super) fn paths_mut(&mut self) -> impl Iterator<Item = &mut PathBuf> {
        let ends = self.moves.iter_mut().flat_map(|it| [&mut it.old, &mut it.new]);
        self.rewrites.iter_mut().map(|it| &mut it.path).chain(ends)
    }

    /// Makes it the plan of a project that has moved from `old` to `new`.
    pub(super) fn relocate(&mut self, old: &Path, new: &Path) {
        for path in self.paths_mut() {
            if let Some(moved) = system::rebased(path, old, new) {
                *path = moved;
            }
        }
    }
}

/// A note of progress, appended to the journal. Each number is a step's.
#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Mark {
    /// The stamp of each staged file, or `None` for a file that is to be written in place.
    Staged(Vec<Option<Stamp>>),
    Replacing(usize),
    Overwriting(usize),
    Moving(usize),
    /// With the file's stamp, if the step is a rewrite.
    Done(usize, Option<Stamp>),
    Undone(usize),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Phase {
    #[default]
    Waiting,
    /// A rename was about to happen, and may have.
    Renaming,
    /// The file may be half written.
    Overwriting,
    Done,
}

/// What the marks say of one step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Progress {
    pub(super) phase: Phase,
    /// The stamp that the file has if its new text is the writer's own work.
    pub(super) stamp: Option<Stamp>,
}

/// A journal that this process holds, as its writer or to recover from it.
pub(super) struct Journal {
    pub(super) path: PathBuf,
    /// The top of the project, where it is now.
    pub(super) root: PathBuf,
    /// `None` for a journal of format 1.
    pub(super) head: Option<Head>,
    pub(super) plan: Plan,
    log: Mutex<Log>,
    /// Tells other processes that this one is alive. The system releases it when the process ends.
    _lock: Option<File>,
}

struct Log {
    /// Where marks are appended, unless the journal takes no more.
    file: Option<File>,
    steps: Vec<Progress>,
}

impl Log {
    fn new(plan: &Plan, file: Option<File>) -> Log {
        Log { file, steps: vec![Progress::default(); plan.rewrites.len() + plan.moves.len()] }
    }

    fn record(&mut self, mark: &Mark) {
        let (step, phase) = match *mark {
            Mark::Staged(ref stamps) => {
                self.steps.iter_mut().zip(stamps).for_each(|(step, stamp)| step.stamp = *stamp);
                return;
            }
            Mark::Replacing(step) | Mark::Moving(step) => (step, Phase::Renaming),
            Mark::Overwriting(step) => (step, Phase::Overwriting),
            Mark::Done(step, _) => (step, Phase::Done),
            Mark::Undone(step) => (step, Phase::Waiting),
        };
        if let Some(progress) = self.steps.get_mut(step) {
            progress.phase = phase;
            if let Mark::Done(_, stamp) = *mark {
                progress.stamp = stamp;
            }
        }
    }
}

impl Journal {
    fn log(&self) -> MutexGuard<'_, Log> {
        self.log.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn is_legacy(&self) -> bool {
        self.head.is_none()
    }

    pub(super) fn progress(&self) -> Vec<Progress> {
        self.log().steps.clone()
    }

    /// Where the new text of a step is staged, if its file is at `path`.
    pub(super) fn staged_path(&self, step: usize, path: &Path) -> PathBuf {
        path.with_file_name(match self.is_legacy() {
            true => format!(".tercet-{step}.new"),
            false => format!(".tercet-{}-{step}.new", self.name()),
        })
    }

    pub(super) fn name(&self) -> String {
        self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// Appends `mark`. After a power cut, a file's text and stamp make up for a mark that is not synced here.
    pub(super) fn note(&self, mark: Mark) -> Result<(), WriteError> {
        let mut log = self.log();
        log.record(&mark);
        // After a failure the file is dropped, since no record may follow a torn one.
        let Some(mut file) = log.file.take() else { return Ok(()) };
        let failed = cannot("write", &self.path);
        format::record(&mark).and_then(|bytes| file.write_all(&bytes)).map_err(failed)?;
        if matches!(mark, Mark::Staged(_) | Mark::Overwriting(_) | Mark::Moving(_)) {
            file.sync_data().map_err(failed)?;
        }
        log.file = Some(file);
        Ok(())
    }

    /// Removes the journal, once the directories that its steps touch are synced.
    pub(super) fn end(self) -> Result<(), WriteError> {
        let ends = self.plan.moves.iter().flat_map(|it| {
            it.new.ancestors().take(it.new_directories.saturating_add(1)).chain([&*it.old])
        });
        let touched = self.plan.rewrites.iter().map(|it| &*it.path).chain(ends);
        let directories: BTreeSet<_> = touched.map(system::directory_of).collect();
        let is_trusted = |path: &Path| !self.is_legacy() || path.starts_with(&self.root);
        // Opening anything but a directory could block.
        let directories = directories.into_iter().filter(|it| is_trusted(it) && it.is_dir());
        directories.for_each(system::sync_directory);
        self.log().file = None;
        system::remove_if_present(&self.path).map_err(cannot("remove", &self.path))?;
        system::sync_directory(system::directory_of(&self.path));
        if !self.is_legacy() {
            // The next reader of the store removes a lock that is left.
            let _ = system::remove_if_present(&store::lock_path(&self.path));
        }
        Ok(())
    }
}
