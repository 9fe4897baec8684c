//! The nodes and edges, and the searches along them.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use by_address::ByAddress;
use petgraph::graph::{DiGraph, EdgeIndex, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::{Diagnostic, Language};

use crate::model::{FileImports, Import, ImportKind};
use crate::project::OwnPackage;

/// Some files and all that they import, directly or not. Its methods take absolute paths, as
/// [`Resolver::absolute`](crate::Resolver::absolute) gives them.
///
/// Each file that an import loads makes an edge, and so does each branch of a conditional import.
/// `part of` makes none, as it only points back along the library's `part`.
#[derive(Clone, Debug)]
pub struct Graph {
    /// In path order. The nth is the nth node, and the nodes after them are packages.
    pub(super) files: Vec<File>,
    pub(super) links: DiGraph<(), Link>,
}

#[derive(Clone, Debug)]
pub(super) struct File {
    pub(super) imports: Arc<FileImports>,
    pub(super) language: Language,
    pub(super) package: Option<Arc<OwnPackage>>,
    /// `imports` as callers see them, once one has asked.
    pub(super) filled: OnceLock<Arc<FileImports>>,
}

/// A package is one node, so that its files times its importers do not make so many edges.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Link {
    /// From a file, by the import with this index, to a file or a package.
    Import(usize),
    /// From a package to one of its files.
    Member,
    /// From a file to the package that it is in. Only `dependents` follows it.
    Own,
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

impl File {
    fn filled(&self) -> &FileImports {
        self.filled.get_or_init(|| self.imports.filled())
    }
}

impl Graph {
    pub(super) fn new(files: Vec<File>) -> Self {
        let mut links = DiGraph::new();
        let nodes: FxHashMap<_, _> =
            files.iter().map(|file| (file.imports.path.as_os_str(), links.add_node(()))).collect();
        // petgraph gives a node's edges last first.
        let link_all = |links: &mut DiGraph<_, _>, from, paths: &[PathBuf], link| {
            let targets = paths.iter().rev().filter_map(|path| nodes.get(path.as_os_str()));
            targets.for_each(|&to| _ = links.add_edge(from, to, link));
        };
        let mut packages = FxHashMap::default();
        let mut link_package = |links: &mut DiGraph<_, _>, from, members: &Arc<[PathBuf]>, link| {
            let package = *packages.entry(ByAddress(members.clone())).or_insert_with(|| {
                let package = links.add_node(());
                link_all(links, package, members, Link::Member);
                package
            });
            links.add_edge(from, package, link);
        };
        for (from, file) in (0..).map(NodeIndex::new).zip(&files) {
            for (index, import) in file.imports.imports.iter().enumerate().rev() {
                match &import.package {
                    _ if import.kind == ImportKind::PartOf => {}
                    Some(members) => link_package(&mut links, from, members, Link::Import(index)),
                    None => link_all(&mut links, from, &import.paths, Link::Import(index)),
                }
            }
            if let Some(own) = &file.package {
                link_package(&mut links, from, &own.files, Link::Own);
            }
        }
        Graph { files, links }
    }

    /// Every file with its imports, in path order.
    pub fn files(&self) -> impl Iterator<Item = &FileImports> {
        self.files.iter().map(File::filled)
    }

    /// Every file's path, in order.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| &*file.imports.path)
    }

    /// Each file that has [`FileImports::diagnostics`], with those, in path order.
    pub fn diagnostics(&self) -> impl Iterator<Item = (&Path, &[Diagnostic])> {
        let all = self.files.iter().map(|file| (&*file.imports.path, &*file.imports.diagnostics));
        all.filter(|(_, diagnostics)| !diagnostics.is_empty())
    }

    /// Each import that loads no file, with the file that has it, in order.
    pub fn loose_ends(&self) -> impl Iterator<Item = (&Path, &Import)> {
        let all = self
            .files
            .iter()
            .flat_map(|file| file.imports.imports.iter().map(|it| (&*file.imports.path, it)));
        all.filter(|(_, import)| import.files().is_empty())
    }

    /// Whether the graph has this file.
    pub fn contains(&self, path: impl AsRef<Path>) -> bool {
        self.node(path.as_ref()).is_some()
    }

    /// Every edge, in the order of the files and then of their imports.
    pub fn edges(&self) -> impl Iterator<Item = Edge<'_>> {
        let imports = self.file_nodes().flat_map(|node| self.imports(node));
        imports
            .flat_map(move |link| self.files_at(self.end(link)).map(move |to| self.edge(link, to)))
    }

    /// The files that this one loads directly, each once, in path order.
    pub fn loaded_by(&self, file: impl AsRef<Path>) -> Vec<&Path> {
        let imports = self.node(file.as_ref()).into_iter().flat_map(|node| self.imports(node));
        self.in_order(imports.flat_map(|link| self.files_at(self.end(link))).collect())
    }

    /// These files and all that they import, directly or not, in path order.
    pub fn reached_from(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Vec<&Path> {
        let mut pending: Vec<_> =
            files.into_iter().filter_map(|file| self.node(file.as_ref())).collect();
        let mut reached = FxHashSet::default();
        while let Some(node) = pending.pop() {
            if reached.insert(node) {
                let onward = self.links.edges(node).filter(|link| *link.weight() != Link::Own);
                pending.extend(onward.map(|link| link.target()));
            }
        }
        self.in_order(reached.into_iter().filter(|&node| self.is_file(node)).collect())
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
            self.search(start, usize::MAX, |_, _| true, is_goal)
        }
    }

    /// A shortest chain of 1 to `longest` edges from `start` to a goal. `allowed` is asked of each import
    /// and the file that it loads.
    pub(super) fn search(
        &self,
        start: NodeIndex,
        longest: usize,
        allowed: impl Fn(&Import, NodeIndex) -> bool,
        is_goal: impl Fn(NodeIndex) -> bool,
    ) -> Option<Vec<Edge<'_>>> {
        let (mut came_by, mut opened) = (FxHashMap::default(), FxHashSet::default());
        let mut queue = VecDeque::from([(start, 1)]);
        while let Some((node, length)) = queue.pop_front().filter(|&(_, length)| length <= longest)
        {
            for link in self
                .imports(node)
                .filter(|&link| self.is_file(self.end(link)) || opened.insert(self.end(link)))
            {
                for target in
                    self.files_at(self.end(link)).filter(|&it| allowed(self.import(link), it))
                {
                    if is_goal(target) {
                        let earlier = |&(link, _): &(_, _)| {
                            let from = self.links.raw_edges()[EdgeIndex::index(link)].source();
                            Some((*came_by.get(&from)?, from))
                        };
                        let steps = std::iter::successors(Some((link, target)), earlier);
                        let mut chain: Vec<_> =
                            steps.map(|(link, to)| self.edge(link, to)).collect();
                        chain.reverse();
                        return Some(chain);
                    }
                    if target != start && !came_by.contains_key(&target) {
                        came_by.insert(target, link);
                        queue.push_back((target, length + 1));
                    }
                }
            }
        }
        None
    }

    pub(super) fn file_nodes(&self) -> impl Iterator<Item = NodeIndex> + use<> {
        (0..self.files.len()).map(NodeIndex::new)
    }

    pub(super) fn is_file(&self, node: NodeIndex) -> bool {
        node.index() < self.files.len()
    }

    /// The file at `node`, or those of the package there.
    pub(super) fn files_at(&self, node: NodeIndex) -> impl Iterator<Item = NodeIndex> {
        let members = (!self.is_file(node)).then(|| self.links.neighbors(node));
        self.is_file(node).then_some(node).into_iter().chain(members.into_iter().flatten())
    }

    /// The links that a file's imports make, in their order.
    pub(super) fn imports(&self, file: NodeIndex) -> impl Iterator<Item = EdgeIndex> {
        self.links
            .edges(file)
            .filter(|link| matches!(link.weight(), Link::Import(_)))
            .map(|link| link.id())
    }

    pub(super) fn end(&self, link: EdgeIndex) -> NodeIndex {
        self.links.raw_edges()[link.index()].target()
    }

    /// The file and the index of the import that made `link`, which [`imports`](Self::imports) gave.
    fn origin(&self, link: EdgeIndex) -> (&File, usize) {
        let link = &self.links.raw_edges()[link.index()];
        (
            &self.files[link.source().index()],
            if let Link::Import(index) = link.weight { index } else { 0 },
        )
    }

    pub(super) fn import(&self, link: EdgeIndex) -> &Import {
        let (file, index) = self.origin(link);
        &file.imports.imports[index]
    }

    fn edge(&self, link: EdgeIndex, to: NodeIndex) -> Edge<'_> {
        let (file, index) = self.origin(link);
        Edge { from: &file.imports.path, import: &file.filled().imports[index], to: self.path(to) }
    }

    pub(super) fn node(&self, path: &Path) -> Option<NodeIndex> {
        self.files
            .binary_search_by(|file| file.imports.path.as_path().cmp(path))
            .ok()
            .map(NodeIndex::new)
    }

    pub(super) fn path(&self, node: NodeIndex) -> &Path {
        &self.files[node.index()].imports.path
    }

    fn in_order(&self, mut files: Vec<NodeIndex>) -> Vec<&Path> {
        files.sort_unstable();
        files.dedup();
        files.into_iter().map(|node| self.path(node)).collect()
    }
}
