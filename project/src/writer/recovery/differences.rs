//! The files that are not as a killed command left them.

use std::fmt;
use std::path::{Path, PathBuf};

use super::inspect::{FileState, Inspection, Place, Text};
use crate::writer::journal::{Journal, Phase};

/// A file that is not as the journal left it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Difference {
    /// Where it is, or should be.
    pub path: PathBuf,
    /// How it differs.
    pub kind: DifferenceKind,
}

/// How a file differs. Displayed, it completes a sentence that begins with the file's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DifferenceKind {
    /// It has neither its old text nor its new one.
    Edited,
    /// It lies in what moves, and was written, added or removed.
    Touched,
    /// It had been rewritten, and has its old text again.
    Reverted,
    /// It has its new text, from someone else.
    Rewritten,
    /// The command died as it wrote the file in place.
    HalfWritten,
    /// It is gone.
    Missing,
    /// It is one end of a move, and should not exist.
    Appeared,
    /// It may not or cannot be touched, for this reason.
    Barred(String),
}

impl fmt::Display for DifferenceKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            DifferenceKind::Edited => "was edited",
            DifferenceKind::Touched => "was written, added or removed",
            DifferenceKind::Reverted => "has its old text again",
            DifferenceKind::Rewritten => "has the new text, but was written by something else",
            DifferenceKind::HalfWritten => "was left half written",
            DifferenceKind::Missing => "is gone",
            DifferenceKind::Appeared => "exists, and tercet did not put it there",
            DifferenceKind::Barred(reason) => return write!(f, "cannot be touched: {reason}"),
        })
    }
}

impl FileState {
    fn difference(&self) -> Option<DifferenceKind> {
        Some(match &self.text {
            Text::Old if self.phase == Phase::Done => DifferenceKind::Reverted,
            Text::Old | Text::New { is_ours: true } => return None,
            Text::New { is_ours: false } => DifferenceKind::Rewritten,
            Text::HalfWritten(_) => DifferenceKind::HalfWritten,
            Text::Edited(_) => DifferenceKind::Edited,
            Text::Missing => DifferenceKind::Missing,
            Text::Barred(reason) => DifferenceKind::Barred(reason.clone()),
        })
    }
}

impl Inspection {
    /// In path order, and each file once.
    pub(super) fn differences(&self, journal: &Journal) -> Vec<Difference> {
        let mut all = Vec::new();
        let mut add = |path: &Path, kind| all.push(Difference { path: path.to_owned(), kind });
        for (moved, state) in journal.plan.moves.iter().zip(&self.moves) {
            let (here, there) = match state.phase {
                Phase::Done => (&moved.new, &moved.old),
                _ => (&moved.old, &moved.new),
            };
            let (is_missing, has_appeared) = match &state.place {
                Place::Old => (state.phase == Phase::Done, state.phase == Phase::Done),
                Place::New => (false, false),
                Place::Foreign => (true, true),
                Place::Both => (false, true),
                Place::Neither => (true, false),
                Place::Barred(path, reason) => {
                    add(path, DifferenceKind::Barred(reason.clone()));
                    continue;
                }
            };
            if is_missing {
                add(here, DifferenceKind::Missing);
            }
            if has_appeared {
                add(there, DifferenceKind::Appeared);
            }
            state.changed.iter().for_each(|path| add(path, DifferenceKind::Touched));
        }
        for file in &self.files {
            file.difference().into_iter().for_each(|kind| add(&file.path, kind));
        }
        all.sort_by(|a, b| a.path.cmp(&b.path));
        all.dedup_by(|a, b| a.path == b.path);
        all
    }

    /// Whether no step shows on the disk. The files within what moves may have changed.
    pub(super) fn is_as_before(&self) -> bool {
        self.files.iter().all(|file| file.text == Text::Old)
            && self.moves.iter().all(|state| state.place == Place::Old)
    }

    /// Whether every step shows on the disk.
    pub(super) fn is_as_after(&self) -> bool {
        self.files.iter().all(|file| matches!(file.text, Text::New { .. }))
            && self.moves.iter().all(|state| state.place == Place::New)
    }
}
