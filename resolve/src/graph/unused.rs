//! Files that nothing reaches.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::links::Graph;
use crate::project::Project;

pub(super) fn unused(
    project: &Project,
    graph: &Graph,
    mut files: Vec<PathBuf>,
    entries: &[PathBuf],
) -> Vec<PathBuf> {
    // A file may be reached by another name, through a link.
    let reached: FxHashSet<_> =
        graph.reached_from(entries).into_iter().map(|it| project.files.real_path(it)).collect();
    files.retain(|path| !reached.contains(&project.files.real_path(path)));
    files
}
