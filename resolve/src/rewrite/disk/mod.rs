//! Writes a plan to the disk: all of it, or none.
//!
//! A journal with each file's old and new bytes is synced before anything is touched, and removed once all is
//! done and synced. Whoever finds one that no process holds undoes what it lists.

mod apply;
mod files;
mod journal;
mod survey;
#[cfg(test)]
mod tests;

pub use apply::undo_unfinished;
