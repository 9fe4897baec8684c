//! Works out what it takes to finish or to undo a change, given the disk as it is. It changes nothing.

use std::fmt;
use std::path::{Path, PathBuf};

use super::inspect::{FileState, Inspection, MoveState, Place, Text};
use super::merge::merge;
use crate::writer::changes::Rewrite;
use crate::writer::journal::{Journal, Move, Phase};

/// Which way to take an unfinished change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Make the steps that are left.
    Finish,
    /// Take back the steps that were made.
    Undo,
}

/// What finishing or undoing a change would do, and what it could not.
#[derive(Debug)]
pub struct Recovery {
    pub(super) direction: Direction,
    /// Each with the number of its step. Rewrites name their files as they are before any of these moves.
    pub(super) actions: Vec<(usize, Action)>,
    pub(super) obstacles: Vec<Obstacle>,
}

/// One thing that a recovery does.
#[derive(Debug)]
pub enum Action {
    /// Gives a file its text from before or after the change.
    Rewrite(Rewrite),
    /// Makes or takes back the change in a file that was edited since, and keeps the edits.
    Merge(Rewrite),
    /// Moves a file or a directory from the first path to the second.
    Move(PathBuf, PathBuf),
}

/// A file that a recovery has to leave as it is, although the change concerns it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    /// The file or directory.
    pub path: PathBuf,
    /// What is wrong with it.
    pub kind: ObstacleKind,
}

/// Why a file is left. Displayed, it completes a sentence that begins with the file's name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ObstacleKind {
    /// Its edits cannot be merged with the change.
    Conflict,
    /// It is gone.
    Missing,
    /// It is where something else has to move.
    InTheWay,
    /// It may not be what was moved there.
    Unrecognized,
    /// It is a directory that has gained a file, which may be another branch's, since its move was planned.
    HasAddedFile,
    /// It may not or cannot be touched, for this reason.
    Barred(String),
}

impl fmt::Display for ObstacleKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            ObstacleKind::Conflict => "was edited where it has to change",
            ObstacleKind::Missing => "is gone",
            ObstacleKind::InTheWay => "is in the way of the move",
            ObstacleKind::Unrecognized => {
                "may not be what tercet moved there; if it is, move it back yourself first"
            }
            ObstacleKind::HasAddedFile => "has a file that was not there when the move was planned",
            ObstacleKind::Barred(reason) => return write!(f, "cannot be touched: {reason}"),
        })
    }
}

impl Recovery {
    /// What would be done: the rewrites in path order, and then the moves.
    pub fn actions(&self) -> impl Iterator<Item = &Action> {
        self.actions.iter().map(|(_, action)| action)
    }

    /// What would be left. With any of these, the project is whole only once its user has seen to them.
    pub fn obstacles(&self) -> &[Obstacle] {
        &self.obstacles
    }
}

/// An action, nothing to do, or an obstacle.
type Verdict = Result<Option<Action>, Obstacle>;

fn blocked(path: &Path, kind: ObstacleKind) -> Verdict {
    Err(Obstacle { path: path.to_owned(), kind })
}

impl Inspection {
    pub(super) fn recovery(&self, journal: &Journal, direction: Direction) -> Recovery {
        let plan = &journal.plan;
        let doubted = self.doubted_moves(journal);
        let moves = plan.moves.iter().zip(&self.moves).zip(doubted);
        let moves: Vec<_> = moves
            .map(|((moved, state), is_doubted)| judge_move(moved, state, is_doubted, direction))
            .collect();
        let files = plan.rewrites.iter().zip(&self.files).map(|(rewrite, file)| {
            // A file's imports are written for its place, so it waits as long as its move does.
            match file.moved_by.is_some_and(|index| moves[index].is_err()) {
                true if !matches!(file.text, Text::HalfWritten(_)) => Ok(None),
                _ => judge_file(rewrite, file, direction),
            }
        });
        let files: Vec<_> = files.collect();
        let mut recovery = Recovery { direction, actions: Vec::new(), obstacles: Vec::new() };
        for (step, verdict) in files.into_iter().chain(moves).enumerate() {
            match verdict {
                Ok(action) => recovery.actions.extend(action.map(|action| (step, action))),
                Err(obstacle) => recovery.obstacles.push(obstacle),
            }
        }
        recovery
    }

    /// For each move, whether what is at its new path may be another branch's own file. A journal of format 1 does
    /// not say what moved, so any sign of someone else's work casts doubt on its moves.
    fn doubted_moves(&self, journal: &Journal) -> Vec<bool> {
        let mut doubted: Vec<_> = self.moves.iter().map(|it| !it.changed.is_empty()).collect();
        for file in self.files.iter().filter(|file| file.text != Text::New { is_ours: true }) {
            if journal.is_legacy() {
                return vec![true; doubted.len()];
            }
            file.moved_by.into_iter().for_each(|index| doubted[index] = true);
        }
        doubted
    }
}

fn judge_move(
    Move { old, new, .. }: &Move,
    MoveState { place, phase, has_added_file, .. }: &MoveState,
    is_doubted: bool,
    direction: Direction,
) -> Verdict {
    use Direction::{Finish, Undo};
    match (place, direction) {
        (Place::Barred(path, reason), _) => blocked(path, ObstacleKind::Barred(reason.clone())),
        (Place::Old, Undo) | (Place::New, Finish) => Ok(None),
        (Place::Old, Finish) if *has_added_file => blocked(old, ObstacleKind::HasAddedFile),
        (Place::Old, Finish) => Ok(Some(Action::Move(old.clone(), new.clone()))),
        (Place::New, Undo) if is_doubted => blocked(new, ObstacleKind::Unrecognized),
        (Place::New, Undo) => Ok(Some(Action::Move(new.clone(), old.clone()))),
        (Place::Both, Undo) if *phase == Phase::Waiting => Ok(None),
        (Place::Both, Undo) => blocked(old, ObstacleKind::InTheWay),
        (Place::Both | Place::Foreign, Finish) => blocked(new, ObstacleKind::InTheWay),
        (Place::Foreign | Place::Neither, _) => blocked(old, ObstacleKind::Missing),
    }
}

fn judge_file(rewrite: &Rewrite, file: &FileState, direction: Direction) -> Verdict {
    let (from, to) = match direction {
        Direction::Finish => (&rewrite.old, &rewrite.new),
        Direction::Undo => (&rewrite.new, &rewrite.old),
    };
    let change = |old: &[u8], new| Rewrite { path: file.path.clone(), old: old.to_vec(), new };
    let is_ours = file.text == Text::New { is_ours: true };
    if direction == Direction::Undo && file.phase == Phase::Waiting && !is_ours {
        return Ok(None);
    }
    match (&file.text, direction) {
        (Text::Old, Direction::Undo) | (Text::New { .. }, Direction::Finish) => Ok(None),
        (Text::Old | Text::New { .. }, _) => Ok(Some(Action::Rewrite(change(from, to.clone())))),
        (Text::HalfWritten(found), _) => Ok(Some(Action::Rewrite(change(found, to.clone())))),
        (Text::Edited(found), _) => match merge(from, found, to) {
            Some(merged) if merged == *found => Ok(None),
            Some(merged) => Ok(Some(Action::Merge(change(found, merged)))),
            None => blocked(&file.path, ObstacleKind::Conflict),
        },
        (Text::Missing, _) => blocked(&file.path, ObstacleKind::Missing),
        (Text::Barred(reason), _) => blocked(&file.path, ObstacleKind::Barred(reason.clone())),
    }
}
