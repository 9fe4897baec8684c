//! From files to lowered packages.
//!
//! The files' headers give the [`plan`]: which packages there are. Then all files are parsed, checked and lowered in
//! parallel, and none waits for what it imports. A tree is dropped once it is lowered.

mod data;
mod embed;
mod expression;
mod file;
mod left_out;
mod packages;
mod place;
mod plan;
mod standard;
mod tags;

use std::sync::atomic::{AtomicU32, Ordering};

pub(crate) use data::{data_file, document};
pub(crate) use expression::{expression, only_expression};
pub(crate) use file::absence;
pub(crate) use left_out::Searched;
pub(crate) use packages::{failure, packages, packages_found_in};
pub(crate) use plan::put_outer_files_first;

/// A number that no other file or package in this process has, so that values from two loads can meet.
fn new_id() -> u32 {
    static LAST: AtomicU32 = AtomicU32::new(0);
    LAST.fetch_add(1, Ordering::Relaxed).wrapping_add(1)
}
