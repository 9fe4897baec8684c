//! Hands a plan to the writer of `tercet-project`, which makes all of its changes or none.

mod apply;
mod links;

pub use apply::undo_unfinished;
