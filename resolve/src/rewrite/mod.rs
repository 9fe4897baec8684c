//! Changes to files. Each is planned whole before anything is written.

mod disk;
mod moving;
mod plan;
mod requests;

pub use disk::undo_unfinished;
pub use plan::{Change, Plan, RewriteError};
