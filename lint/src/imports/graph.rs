//! The imports among all files below a `tercet.toml`, found once for all of them.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;
use tercet_project::paths;
use tercet_resolve::{Import, ImportKind, Resolver};

use crate::Context;

pub(super) struct ImportGraph {
    root: PathBuf,
    files: DiGraph<PathBuf, ()>,
    nodes: FxHashMap<PathBuf, NodeIndex>,
    /// Two files have the same number if each leads to the other.
    components: Vec<usize>,
}

/// For each file that leads to a goal, the next file on a shortest way there. A goal is its own next.
pub(super) type Ways = FxHashMap<NodeIndex, NodeIndex>;

/// A part and its library name each other, which is no dependency of the part.
fn is_dependency(import: &Import) -> bool {
    import.kind != ImportKind::PartOf && !import.kind.is_reference()
}

impl ImportGraph {
    pub(super) fn around(cx: &Context) -> Option<Arc<ImportGraph>> {
        let (resolver, root) = (cx.resolver(), cx.settings.root.as_deref()?);
        let compute = || Arc::new(ImportGraph::new(resolver, root));
        Some(resolver.project().files.memos.get_or_wait::<ImportGraph, _, _>(root, compute))
    }

    fn new(resolver: &Resolver, root: &Path) -> Self {
        let (files, nodes, components) = Default::default();
        let mut graph = ImportGraph { root: root.to_owned(), files, nodes, components };
        resolver.walk([root]).files.iter().for_each(|file| _ = graph.add(file));
        let mut next = 0;
        while next < graph.files.node_count() {
            let from = NodeIndex::new(next);
            let file = resolver.imports(&graph.files[from]);
            let targets =
                file.imports.iter().filter(|it| is_dependency(it)).flat_map(|it| &it.paths);
            for target in targets.filter(|target| target.starts_with(root)) {
                let to = graph.add(target);
                graph.files.add_edge(from, to, ());
            }
            next += 1;
        }
        graph.components = vec![0; next];
        for (number, component) in petgraph::algo::kosaraju_scc(&graph.files).iter().enumerate() {
            component.iter().for_each(|node| graph.components[node.index()] = number);
        }
        graph
    }

    fn add(&mut self, file: &Path) -> NodeIndex {
        *self.nodes.entry(file.to_owned()).or_insert_with(|| self.files.add_node(file.to_owned()))
    }

    pub(super) fn node(&self, file: &Path) -> Option<NodeIndex> {
        self.nodes.get(file).copied()
    }

    pub(super) fn path(&self, node: NodeIndex) -> &Path {
        &self.files[node]
    }

    pub(super) fn nodes(&self) -> impl Iterator<Item = NodeIndex> {
        self.files.node_indices()
    }

    pub(super) fn targets(&self, import: &Import) -> impl Iterator<Item = NodeIndex> {
        import.paths.iter().filter(|_| is_dependency(import)).filter_map(|path| self.node(path))
    }

    pub(super) fn are_in_one_cycle(&self, a: NodeIndex, b: NodeIndex) -> bool {
        self.components[a.index()] == self.components[b.index()]
    }

    pub(super) fn is_in_a_cycle(&self, node: NodeIndex) -> bool {
        self.files.neighbors_directed(node, Outgoing).any(|next| self.are_in_one_cycle(node, next))
    }

    /// The ways to `goals` that lead only through the files that `may_pass` allows.
    pub(super) fn ways_to(
        &self,
        goals: impl IntoIterator<Item = NodeIndex>,
        may_pass: impl Fn(NodeIndex) -> bool,
    ) -> Ways {
        let mut queue = VecDeque::from_iter(goals);
        let mut ways: Ways = queue.iter().map(|&goal| (goal, goal)).collect();
        while let Some(node) = queue.pop_front() {
            for importer in self.files.neighbors_directed(node, Incoming) {
                if !ways.contains_key(&importer) && may_pass(importer) {
                    ways.insert(importer, node);
                    queue.push_back(importer);
                }
            }
        }
        ways
    }

    /// The files from `start` to its goal. It is empty if there is no way.
    pub(super) fn chain(ways: &Ways, start: NodeIndex) -> Vec<NodeIndex> {
        let next = |node: &NodeIndex| ways.get(node).copied().filter(|next| next != node);
        std::iter::successors(ways.contains_key(&start).then_some(start), next).collect()
    }

    pub(super) fn shown(&self, file: &Path) -> String {
        paths::slashed(paths::below(&self.root, file).unwrap_or(file))
    }

    pub(super) fn shown_chain(&self, first: &Path, rest: &[NodeIndex]) -> String {
        let files = std::iter::once(first).chain(rest.iter().map(|&node| self.path(node)));
        files.map(|file| self.shown(file)).collect::<Vec<_>>().join(" -> ")
    }
}
