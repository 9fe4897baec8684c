//! What a change to some files bears on.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use petgraph::Incoming;
use petgraph::graph::NodeIndex;
use tercet_syntax::Language;

use super::Graph;
use crate::{paths, sass};

/// Which of the changed files a file leads to.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    One(Option<NodeIndex>),
    Several,
}

impl Graph {
    /// The files that import any of `changed`, directly or not, in path order. A changed file is
    /// among them only if it imports another.
    ///
    /// A file that has been deleted counts for every import that looks where it was.
    pub fn dependents(&self, changed: impl IntoIterator<Item: AsRef<Path>>) -> Vec<&Path> {
        let mut pending = Vec::new();
        let mut seekers = None;
        for path in changed {
            match self.node(path.as_ref()) {
                Some(node) => pending.extend(
                    self.importers(node).map(|importer| (importer, Cause::One(Some(node)))),
                ),
                None => {
                    let seekers = seekers.get_or_insert_with(|| self.seekers());
                    let found = places_of(path.as_ref())
                        .into_iter()
                        .filter_map(|place| seekers.get(&place))
                        .flatten();
                    pending.extend(found.map(|&importer| (importer, Cause::One(None))));
                }
            }
        }
        let mut causes = vec![None; self.files.len()];
        while let Some((node, cause)) = pending.pop() {
            let known = causes[node.index()];
            let merged =
                if known.is_none_or(|known| known == cause) { cause } else { Cause::Several };
            if known != Some(merged) {
                causes[node.index()] = Some(merged);
                pending.extend(self.importers(node).map(|importer| (importer, merged)));
            }
        }
        let depends = |&node: &NodeIndex| {
            causes[node.index()].is_some_and(|cause| cause != Cause::One(Some(node)))
        };
        self.links.node_indices().filter(depends).map(|node| self.path(node)).collect()
    }

    fn importers(&self, node: NodeIndex) -> impl Iterator<Item = NodeIndex> {
        self.links.neighbors_directed(node, Incoming)
    }

    /// For each place that some import searched, the files with such an import.
    fn seekers(&self) -> HashMap<Place, Vec<NodeIndex>> {
        let mut seekers: HashMap<_, Vec<_>> = HashMap::new();
        for (node, file) in self.links.node_indices().zip(self.files()) {
            for searched in file.imports.iter().flat_map(|import| &import.searched) {
                let places = match Language::from_path(&file.path) {
                    Some(Language::Dart) => vec![Place::Dart(searched.clone())],
                    // A package takes files from the directories above it too.
                    Some(Language::Cue) => paths::ancestors(searched)
                        .map(|directory| Place::Cue(directory.to_owned()))
                        .collect(),
                    _ => vec![Place::Sass(sass::bare_path(searched))],
                };
                places.into_iter().for_each(|place| seekers.entry(place).or_default().push(node));
            }
        }
        seekers
    }
}

#[derive(PartialEq, Eq, Hash)]
enum Place {
    Dart(PathBuf),
    Sass(PathBuf),
    Cue(PathBuf),
}

/// The places where a search would have found `file`.
fn places_of(file: &Path) -> Vec<Place> {
    let directory = paths::directory(file).to_owned();
    match Language::from_path(file) {
        None => Vec::new(),
        Some(Language::Dart) => vec![Place::Dart(file.to_owned())],
        Some(Language::Cue) => vec![Place::Cue(directory)],
        Some(_) => {
            let bare = sass::bare_path(file);
            let as_index =
                bare.ends_with("index").then(|| Place::Sass(sass::bare_path(&directory)));
            as_index.into_iter().chain([Place::Sass(bare)]).collect()
        }
    }
}
