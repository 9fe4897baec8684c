//! Compares the disk with a journal. It changes nothing.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::writer::changes::{self, Rewrite};
use crate::writer::file::is_half_written;
use crate::writer::journal::{Journal, Listing, Move, Phase, Progress, legacy};
use crate::writer::system::{self, Stamp};

/// What a rewritten file holds.
#[derive(Debug, PartialEq)]
pub(super) enum Text {
    Old,
    /// `is_ours` is false if someone else has written this same text, as a checkout may.
    New {
        is_ours: bool,
    },
    HalfWritten(Vec<u8>),
    Edited(Vec<u8>),
    Missing,
    /// It may not or cannot be touched, for this reason.
    Barred(String),
}

pub(super) struct FileState {
    /// Where the file is now.
    pub(super) path: PathBuf,
    /// The index of the move that takes the file along.
    pub(super) moved_by: Option<usize>,
    pub(super) phase: Phase,
    pub(super) text: Text,
}

/// Which ends of a move exist.
#[derive(Debug, PartialEq)]
pub(super) enum Place {
    Old,
    New,
    /// Only the new path exists, but the move had not begun, so what is there is someone else's.
    Foreign,
    Both,
    Neither,
    Barred(PathBuf, String),
}

pub(super) struct MoveState {
    pub(super) phase: Phase,
    pub(super) place: Place,
    /// The files that were written, added or removed within what moves, but for those that the change rewrites.
    pub(super) changed: Vec<PathBuf>,
    /// Whether any of those was added.
    pub(super) has_added_file: bool,
}

/// A state for each rewrite and for each move, in the plan's order.
pub(super) struct Inspection {
    pub(super) files: Vec<FileState>,
    pub(super) moves: Vec<MoveState>,
}

/// Fails unless `path` still means what it meant to the journal. A checkout may have put a link in the place of a
/// directory, and that link may lead anywhere.
pub(super) fn check_reach(journal: &Journal, path: &Path) -> io::Result<()> {
    if journal.is_legacy() && !legacy::is_in_project(&journal.root, path) {
        return Err(io::Error::other("it is not among the project's own files"));
    }
    match path.ancestors().skip(1).any(Path::is_symlink) {
        true => Err(io::Error::other("a directory above it is now a symbolic link")),
        false => Ok(()),
    }
}

pub(super) fn inspect(journal: &Journal) -> Inspection {
    let (plan, progress) = (&journal.plan, journal.progress());
    let mut moves: Vec<_> = plan
        .numbered_moves()
        .map(|(step, moved)| {
            let phase = progress[step].phase;
            let place = place(journal, moved, phase);
            MoveState { phase, place, changed: Vec::new(), has_added_file: false }
        })
        .collect();
    let by_source: BTreeMap<_, _> =
        plan.moves.iter().zip(0..).map(|(it, n)| (&*it.old, n)).collect();
    let inspect_file = |(rewrite, &progress): (&Rewrite, &Progress)| {
        let moved_by = rewrite.path.ancestors().find_map(|above| by_source.get(above).copied());
        let moved = moved_by.filter(|&index: &usize| moves[index].place == Place::New);
        let path = moved
            .and_then(|at| system::rebased(&rewrite.path, &plan.moves[at].old, &plan.moves[at].new))
            .unwrap_or_else(|| rewrite.path.clone());
        let text = text(journal, rewrite, &path, progress)
            .unwrap_or_else(|error| Text::Barred(error.to_string()));
        FileState { path, moved_by, phase: progress.phase, text }
    };
    let files: Vec<_> = plan.rewrites.iter().zip(&progress).map(inspect_file).collect();

    let own_files = files.iter().enumerate().filter(|(_, file)| file.moved_by.is_some());
    let own_files: BTreeSet<_> = own_files
        .flat_map(|(step, file)| [file.path.clone(), journal.staged_path(step, &file.path)])
        .collect();
    for (moved, state) in plan.moves.iter().zip(&mut moves) {
        let top = match state.place {
            Place::Old => &moved.old,
            Place::New => &moved.new,
            _ => continue,
        };
        let Some(listing) = &moved.listing else { continue };
        match changed_files(top, listing) {
            Ok(changed) => state.changed = changed,
            Err(error) => state.place = Place::Barred(top.clone(), error.to_string()),
        }
        state.changed.retain(|path| !own_files.contains(path));
        let listed: BTreeSet<_> = listing.keys().map(|name| system::joined(top, &name.0)).collect();
        state.has_added_file = state.changed.iter().any(|path| !listed.contains(path));
    }
    Inspection { files, moves }
}

fn place(journal: &Journal, Move { old, new, .. }: &Move, phase: Phase) -> Place {
    let exists = |path: &Path, other| {
        let found =
            check_reach(journal, path).and_then(|()| system::exists_apart_from(path, other));
        // A name that is too long for the system is the name of no file.
        found.or_else(|error| match error.kind() {
            io::ErrorKind::InvalidFilename => Ok(false),
            _ => Err(Place::Barred(path.to_owned(), error.to_string())),
        })
    };
    match (exists(old, new), exists(new, old)) {
        (Err(barred), _) | (_, Err(barred)) => barred,
        (Ok(true), Ok(false)) => Place::Old,
        (Ok(false), Ok(true)) if phase == Phase::Waiting => Place::Foreign,
        (Ok(false), Ok(true)) => Place::New,
        (Ok(true), Ok(true)) => Place::Both,
        (Ok(false), Ok(false)) => Place::Neither,
    }
}

fn changed_files(top: &Path, before: &Listing) -> io::Result<Vec<PathBuf>> {
    let now = changes::list(top)?;
    let names = before.keys().chain(now.keys()).filter(|name| before.get(name) != now.get(name));
    let names: BTreeSet<_> = names.collect();
    Ok(names.into_iter().map(|name| system::joined(top, &name.0)).collect())
}

fn text(
    journal: &Journal,
    Rewrite { old, new, .. }: &Rewrite,
    path: &Path,
    Progress { phase, stamp }: Progress,
) -> io::Result<Text> {
    check_reach(journal, path)?;
    let Some(metadata) = system::entry(path)? else { return Ok(Text::Missing) };
    if !metadata.is_file() {
        return Err(io::Error::other("it is no longer a plain file"));
    }
    let found = fs::read(path)?;
    let is_overwriting = phase == Phase::Overwriting;
    // The first release emptied a file, and then wrote it. A kill stops a write only at the end of a page.
    let is_cut_off = |found: &[u8]| {
        journal.is_legacy()
            && found.len().is_multiple_of(4096)
            && (new.starts_with(found) || old.starts_with(found))
    };
    Ok(if found == *old {
        Text::Old
    } else if found == *new {
        let has_our_stamp = stamp == Some(Stamp::of(&metadata));
        Text::New { is_ours: has_our_stamp || journal.is_legacy() }
    } else if is_overwriting && (is_half_written(&found, old, new) || is_cut_off(&found)) {
        Text::HalfWritten(found)
    } else {
        Text::Edited(found)
    })
}
