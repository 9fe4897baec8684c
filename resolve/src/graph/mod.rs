//! The import graph, and what can be asked of it.

mod cycles;
mod dependents;
mod grouping;
mod unused;

use std::collections::VecDeque;
use std::path::Path;
use std::sync::Arc;

use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::{Dfs, EdgeRef};
use rayon::prelude::*;

use crate::resolver::Unit;
use crate::{FileImports, Import, ImportKind, Resolver};
pub use cycles::Cycle;
pub use grouping::Grouping;

/// Some files and all that they import, directly or not. Its methods take absolute paths, as
/// [`Resolver::absolute`] gives them.
///
/// Each file that an import loads makes an edge, and so does each branch of a conditional import.
/// `part of` makes none, as it only points back along the library's `part`.
#[derive(Clone, Debug)]
pub struct Graph {
    /// In path order. The nth is the nth node.
    files: Vec<Arc<FileImports>>,
    /// An edge holds the index of its import.
    links: DiGraph<(), usize>,
}

/// One file loaded by one import.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edge<'g> {
    /// The file that has the import.
    pub from: &'g Path,
    /// The import.
    pub import: &'g Import,
    /// The file loaded.
    pub to: &'g Path,
}

impl Resolver {
    /// Follows the imports of `entries` to their end, on the current rayon thread pool.
    ///
    /// A file that is reached and has no `tercet.toml` above it takes its importer's options. It
    /// also takes its importer's `package_config.json` or CUE module, as it would when compiled.
    pub fn graph(&self, entries: impl IntoIterator<Item: AsRef<Path>>) -> Graph {
        Graph::new(self.reach(entries).into_iter().map(|(_, file)| file).collect())
    }

    /// Each file that `entries` reach, as it is first reached, in path order.
    pub(crate) fn reach(
        &self,
        entries: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<(Unit, Arc<FileImports>)> {
        let entries: Vec<_> = entries.into_iter().map(|path| self.absolute(path)).collect();
        let mut frontier: Vec<Unit> =
            entries.into_par_iter().map(|path| self.unit(path, None)).collect();
        let mut seen = rustc_hash::FxHashSet::default();
        let mut reached = Vec::new();
        while !frontier.is_empty() {
            frontier.retain(|unit| seen.insert(unit.path.clone().into_os_string()));
            let load = |unit: Unit| (self.imports_of(&unit), self.loaded_by(&unit, |_| true), unit);
            for (file, targets, unit) in frontier.par_drain(..).map(load).collect::<Vec<_>>() {
                reached.push((unit, file));
                frontier.extend(targets);
            }
        }
        reached.sort_by(|a, b| a.0.path.cmp(&b.0.path));
        reached
    }
}

impl Graph {
    fn new(files: Vec<Arc<FileImports>>) -> Self {
        let mut links = DiGraph::new();
        let nodes: rustc_hash::FxHashMap<_, _> =
            files.iter().map(|file| (file.path.as_os_str(), links.add_node(()))).collect();
        for (from, file) in files.iter().enumerate() {
            // petgraph gives a node's edges last first.
            for (index, import) in file
                .imports
                .iter()
                .enumerate()
                .rev()
                .filter(|(_, import)| import.kind != ImportKind::PartOf)
            {
                for to in import.paths.iter().rev().filter_map(|path| nodes.get(path.as_os_str())) {
                    links.add_edge(NodeIndex::new(from), *to, index);
                }
            }
        }
        Graph { files, links }
    }

    /// Every file with its imports, in path order.
    pub fn files(&self) -> impl Iterator<Item = &FileImports> {
        self.files.iter().map(|file| &**file)
    }

    /// Every file's path, in order.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files().map(|file| &*file.path)
    }

    /// Whether the graph has this file.
    pub fn contains(&self, path: impl AsRef<Path>) -> bool {
        self.node(path.as_ref()).is_some()
    }

    /// Every edge, in the order of the files and then of their imports.
    pub fn edges(&self) -> impl Iterator<Item = Edge<'_>> {
        self.links
            .node_indices()
            .flat_map(|node| self.links.edges(node))
            .map(|edge| self.edge(edge.id()))
    }

    /// These files and all that they import, directly or not, in path order.
    pub fn reached_from(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Vec<&Path> {
        let mut search = Dfs::empty(&self.links);
        search.stack.extend(files.into_iter().filter_map(|file| self.node(file.as_ref())));
        let mut nodes: Vec<_> = std::iter::from_fn(|| search.next(&self.links)).collect();
        nodes.sort();
        nodes.into_iter().map(|node| self.path(node)).collect()
    }

    /// A shortest chain of imports from the file `from` to `to`, which may be a directory. It is
    /// empty if `from` is `to`, and `None` if there is no chain.
    pub fn shortest_chain(
        &self,
        from: impl AsRef<Path>,
        to: impl AsRef<Path>,
    ) -> Option<Vec<Edge<'_>>> {
        let is_goal = |node| self.path(node).starts_with(&to);
        let start = self.node(from.as_ref())?;
        if is_goal(start) {
            Some(Vec::new())
        } else {
            self.search(start, usize::MAX, |_| true, is_goal)
        }
    }

    /// A shortest chain of 1 to `longest` edges that are `allowed`, from `start` to a goal.
    fn search(
        &self,
        start: NodeIndex,
        longest: usize,
        allowed: impl Fn(EdgeIndex) -> bool,
        is_goal: impl Fn(NodeIndex) -> bool,
    ) -> Option<Vec<Edge<'_>>> {
        let mut came_by = rustc_hash::FxHashMap::default();
        let mut queue = VecDeque::from([(start, 1)]);
        while let Some((node, length)) = queue.pop_front().filter(|&(_, length)| length <= longest)
        {
            for edge in self.links.edges(node).filter(|edge| allowed(edge.id())) {
                if is_goal(edge.target()) {
                    let earlier = |&(from, _): &(NodeIndex, EdgeIndex)| came_by.get(&from).copied();
                    let mut chain: Vec<_> = std::iter::successors(Some((node, edge.id())), earlier)
                        .map(|(_, id)| self.edge(id))
                        .collect();
                    chain.reverse();
                    return Some(chain);
                }
                if edge.target() != start && !came_by.contains_key(&edge.target()) {
                    came_by.insert(edge.target(), (node, edge.id()));
                    queue.push_back((edge.target(), length + 1));
                }
            }
        }
        None
    }

    fn node(&self, path: &Path) -> Option<NodeIndex> {
        self.files.binary_search_by(|file| file.path.as_path().cmp(path)).ok().map(NodeIndex::new)
    }

    fn path(&self, node: NodeIndex) -> &Path {
        &self.files[node.index()].path
    }

    fn edge(&self, index: EdgeIndex) -> Edge<'_> {
        let edge = &self.links.raw_edges()[index.index()];
        let import = &self.files[edge.source().index()].imports[edge.weight];
        Edge { from: self.path(edge.source()), import, to: self.path(edge.target()) }
    }
}
