//! The graph with its files gathered into groups.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use rustc_hash::FxHashMap;

use super::links::Graph;

/// For each group of files, the other groups that it imports.
pub type Grouping<Group> = BTreeMap<Group, BTreeSet<Group>>;

impl Graph {
    /// The graph between the groups that `group_of` puts the files in. An edge within a group is
    /// left out.
    pub fn grouped<Group: Ord + Clone>(
        &self,
        group_of: impl Fn(&Path) -> Group,
    ) -> Grouping<Group> {
        let groups: Vec<_> = self.paths().map(group_of).collect();
        let mut grouping: Grouping<_> =
            groups.iter().map(|group| (group.clone(), BTreeSet::new())).collect();
        let mut groups_at: FxHashMap<_, BTreeSet<_>> = FxHashMap::default();
        for (file, from) in self.file_nodes().zip(&groups) {
            let Some(targets) = grouping.get_mut(from) else { continue };
            for end in self.imports(file).map(|link| self.end(link)) {
                let of_files = || self.files_at(end).map(|file| &groups[file.index()]).collect();
                let others =
                    groups_at.entry(end).or_insert_with(of_files).iter().filter(|to| **to != from);
                targets.extend(others.map(|&to| to.clone()));
            }
        }
        grouping
    }
}
