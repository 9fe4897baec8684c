//! The one way in which Tercet changes a user's files.
//!
//! | To | Call |
//! |---|---|
//! | rewrite and move files that belong together, all or none | [`Writer::apply`] |
//! | rewrite a file that depends on no other, from any number of threads | [`Writer::rewrite`] |
//! | write a file from a stream, whether or not it exists | [`Draft`] |
//! | deal with what a killed process left | [`Writer::recover_unasked`], [`Writer::unfinished`] |
//!
//! A new text is *staged* in a file beside the old one, and renamed over it. If a new file could not stand in for
//! the old one, as when that has hard links, the old one is overwritten *in place*. Work that takes more than one
//! rename is first recorded in a *journal*, which lies outside the project so that no clone can bring one.

mod apply;
mod changes;
mod draft;
mod error;
mod file;
mod journal;
mod recovery;
mod single;
mod system;
#[cfg(all(test, unix))]
mod tests;

use std::io;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

pub use changes::{ChangeSet, Rewrite};
pub use draft::Draft;
pub use error::WriteError;
pub use recovery::{
    Action, Difference, DifferenceKind, Direction, Obstacle, ObstacleKind, Recovery, Unfinished,
};

use journal::Store;

/// Changes files so that a failure, an interrupt or a kill at any moment loses nothing.
pub struct Writer<'w> {
    store: Store,
    is_interrupted: &'w AtomicBool,
    /// Held while a single file is written in place, since two threads may reach one file by two names.
    in_place: Mutex<()>,
    /// Called between any two changes to the disk. Tests fail or die there, so no `Drop` may tidy up.
    between_steps: &'w (dyn Fn() -> io::Result<()> + Sync),
}

impl<'w> Writer<'w> {
    /// A writer that keeps its journals in the user's state directory. Once `is_interrupted` is set, it undoes
    /// the work that is under way, and fails.
    pub fn new(is_interrupted: &'w AtomicBool) -> Self {
        Writer {
            store: Store::of_user(),
            is_interrupted,
            in_place: Mutex::new(()),
            between_steps: &|| Ok(()),
        }
    }

    fn step(&self) -> io::Result<()> {
        (self.between_steps)()
    }

    /// A [`step`](Self::step) at which an interrupt stops the work.
    fn may_go_on(&self) -> Result<(), WriteError> {
        self.step().map_err(WriteError::new)?;
        match self.is_interrupted.load(Ordering::Relaxed) {
            true => Err(WriteError::new("interrupted")),
            false => Ok(()),
        }
    }
}
