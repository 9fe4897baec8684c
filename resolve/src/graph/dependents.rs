//! What a change to some files bears on.

use std::path::{Path, PathBuf};

use petgraph::Incoming;
use petgraph::graph::NodeIndex;
use rustc_hash::FxHashMap;
use tercet_syntax::Language;

use super::links::Graph;
use crate::resolver::Languages;

/// A language, by its first syntax, and a place where it looks for files. With no language, just that path.
type Place = (Option<Language>, PathBuf);

/// Which of the changed files a file leads to.
#[derive(Clone, Copy, PartialEq)]
enum Cause {
    One(Option<NodeIndex>),
    Several,
}

impl Graph {
    /// The files that import any of `changed`, directly or not, in path order. A changed file is
    /// among them only if it imports another. A CUE file counts as importing the others of its package.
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
        let mut causes = vec![None; self.links.node_count()];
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
        self.file_nodes().filter(depends).map(|node| self.path(node)).collect()
    }

    fn importers(&self, node: NodeIndex) -> impl Iterator<Item = NodeIndex> {
        self.links.neighbors_directed(node, Incoming)
    }

    /// For each place that some import searched, the files with such an import.
    fn seekers(&self) -> FxHashMap<Place, Vec<NodeIndex>> {
        let (languages, mut seekers) = (Languages::default(), FxHashMap::<_, Vec<_>>::default());
        for (node, file) in self.file_nodes().zip(&self.files) {
            for named in file
                .imports
                .imports
                .iter()
                .filter(|it| it.kind.is_reference())
                .flat_map(|it| it.named_file())
            {
                seekers.entry((None, named.clone())).or_default().push(node);
            }
            let for_imports = file.imports.imports.iter().flat_map(|import| &import.searched);
            for searched in for_imports.chain(file.package.iter().flat_map(|own| &own.searched)) {
                for place in languages.rules(file.language).places(searched).into_iter().take(1) {
                    seekers
                        .entry((Some(languages.family(file.language)), place))
                        .or_default()
                        .push(node);
                }
            }
        }
        seekers
    }
}

/// The places where a search would have found `file`.
fn places_of(file: &Path) -> Vec<Place> {
    let languages = Languages::default();
    let of_language = Language::from_path(file).into_iter().flat_map(|language| {
        let family = Some(languages.family(language));
        languages.rules(language).places(file).into_iter().map(move |place| (family, place))
    });
    of_language.chain([(None, file.to_owned())]).collect()
}
