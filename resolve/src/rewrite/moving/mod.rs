//! Plans a move.
//!
//! Nothing here reasons about what a move does to an import. Every import is resolved again in a
//! view of the files as they would be, and those that come out otherwise are respelled. Then all
//! are resolved once more, with the new texts, and must come out as before.

mod after;
mod ends;
mod hazards;
mod mentions;
mod moved;
mod planner;
mod references;
mod scope;

pub(super) use planner::plan;
