//! Turns a plan's texts into bytes, and has them written.

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use tercet_project::escape::printable;
use tercet_project::writer::{ChangeSet, Rewrite, Writer};

use super::links::check_links;
use crate::model::paths;
use crate::rewrite::plan::{Change, Plan, RewriteError};

impl Plan {
    /// Makes the changes on the disk.
    ///
    /// Each file is replaced atomically, and keeps its owner, permissions, extended attributes and encoding. A
    /// symbolic link stays one, and a file with hard links is written in place. If a file has changed since it
    /// was read, or a step fails, the earlier steps are undone. If the process dies, [`undo_unfinished`] does that,
    /// from a journal in the user's state directory, or in `TERCET_STATE_DIR` if that is set.
    pub fn apply(&self) -> Result<(), RewriteError> {
        self.apply_unless(&AtomicBool::new(false))
    }

    /// [`apply`](Self::apply), which undoes its work and fails if `is_interrupted` is set before its last step.
    pub fn apply_unless(&self, is_interrupted: &AtomicBool) -> Result<(), RewriteError> {
        let changes = self
            .change_set()
            .map_err(|cause| RewriteError(format!("{}; nothing was changed", printable(&cause))))?;
        Writer::new(is_interrupted).apply(changes).map_err(|error| RewriteError(error.to_string()))
    }

    fn change_set(&self) -> Result<ChangeSet, String> {
        self.moves().try_for_each(|(old, new)| check_links(old, new))?;
        let rewrites = self.changes.iter().map(encoded).collect::<Result<_, _>>()?;
        Ok(ChangeSet { root: self.root(), rewrites, moves: self.moves.clone() })
    }

    /// The top of the repository or project, or else the working directory, or else the directory that holds all
    /// that changes.
    fn root(&self) -> PathBuf {
        let changed = self.changes.iter().map(|change| &*change.path);
        let changed = changed.chain(self.moves.iter().map(|(old, _)| &**old));
        let first = changed.clone().next().map_or(Path::new("."), paths::directory);
        let shared = paths::ancestors(first)
            .find(|it| changed.clone().all(|path| paths::directory(path).starts_with(it)));
        let around =
            self.home.iter().filter(|home| shared.is_some_and(|shared| shared.starts_with(home)));
        around.map(|home| &**home).chain(shared).next().unwrap_or(first).to_owned()
    }
}

fn encoded(Change { path, source, text, .. }: &Change) -> Result<Rewrite, String> {
    let name = path.display();
    let old = source.encode(source.text());
    let old = old.ok_or_else(|| format!("{name} cannot be written back in its own encoding"))?;
    let new = source.encode(text);
    let new =
        new.ok_or_else(|| format!("the encoding of {name} lacks a character of its new text"))?;
    Ok(Rewrite { path: path.clone(), old, new })
}

/// Undoes each plan that a process began to apply, in or around the absolute `path`, and did not live to finish.
/// Call it before reading the files for a new plan. It gives a line for each.
///
/// It changes nothing, and fails, if such a plan is still running, if one of its files is not exactly as the process
/// left it, or if there is a `.tercet-journal` of an earlier release. The command `tercet recover` deals with the last two.
pub fn undo_unfinished(path: impl AsRef<Path>) -> Result<Vec<String>, RewriteError> {
    let outcome = Writer::new(&AtomicBool::new(false)).recover_unasked(&[path]);
    outcome.map_err(|error| RewriteError(error.to_string()))
}
