//! Finds the imports that lie on a loop, which in Sass and CUE is an error.
//!
//! Every import on a loop gets the error, so that a file's result does not depend on where a walk
//! began. The strongly connected components are found once, however many files ask.

use std::path::PathBuf;
use std::sync::Arc;

use petgraph::algo::{astar, kosaraju_scc};
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, Language};

use crate::memo::Memo;
use crate::resolver::Unit;
use crate::{FileImports, Resolver, Status, codes, paths};

/// A chain is searched for each import, so in a larger component the time would be quadratic.
const LARGEST_SEARCHED: usize = 256;

#[derive(Default)]
pub(crate) struct Cycles {
    /// For each unit explored, its component and its node in that; `None` if it is on no loop.
    components: Memo<Unit, Option<(Arc<Component>, NodeIndex)>>,
}

type Component = DiGraph<PathBuf, ()>;

impl Cycles {
    /// The imports of `unit`, with an error on each that leads back to it.
    pub(crate) fn mark(
        &self,
        resolver: &Resolver,
        unit: &Unit,
        file: Arc<FileImports>,
    ) -> Arc<FileImports> {
        if unit.language == Language::Dart {
            return file;
        }
        self.explore(resolver, unit);
        let place = |unit: &Unit| self.components.entries().get(unit).cloned().flatten();
        let Some((component, own)) = place(unit) else { return file };
        let mut file = FileImports::clone(&file);
        for import in file.imports.iter_mut().filter(|import| !import.is_deferred) {
            let mut targets = import
                .paths
                .iter()
                .filter_map(|path| place(&resolver.unit(path.clone(), Some(unit))));
            if let Some((_, target)) = targets.find(|(other, _)| Arc::ptr_eq(other, &component)) {
                let message = format!(
                    "`{}` is part of a cycle: {}",
                    import.specifier,
                    chain(&component, own, target)
                );
                import.error =
                    Some(Box::new(Diagnostic::error(codes::CYCLE, import.range, message)));
                import.status = Status::Error;
            }
        }
        Arc::new(file)
    }

    /// Finds the components of all that `start` reaches and that no earlier call has explored.
    #[expect(clippy::mutable_key_type, reason = "a unit's hash leaves out its caches")]
    fn explore(&self, resolver: &Resolver, start: &Unit) {
        let is_explored = |unit: &Unit| self.components.entries().contains_key(unit);
        if is_explored(start) {
            return;
        }
        let mut graph = DiGraph::<Unit, ()>::new();
        let mut nodes = FxHashMap::from_iter([(start.clone(), graph.add_node(start.clone()))]);
        let mut next = 0;
        while next < graph.node_count() {
            let from = NodeIndex::new(next);
            for target in resolver
                .loaded_by(&graph[from], |import| !import.is_deferred)
                .into_iter()
                .filter(|unit| !is_explored(unit))
            {
                let to =
                    *nodes.entry(target).or_insert_with_key(|unit| graph.add_node(unit.clone()));
                graph.add_edge(from, to, ());
            }
            next += 1;
        }
        // All at once, so that another thread never sees a part of a component.
        let mut components = self.components.entries();
        for members in kosaraju_scc(&graph) {
            let component = Arc::new(subgraph(&graph, &members));
            for (index, &member) in members.iter().enumerate() {
                let place = (component.edge_count() > 0)
                    .then(|| (component.clone(), NodeIndex::new(index)));
                components.entry(graph[member].clone()).or_insert(place);
            }
        }
    }
}

/// The `members` with the edges between them. The nth member is the nth node.
fn subgraph(graph: &DiGraph<Unit, ()>, members: &[NodeIndex]) -> Component {
    let mut component = Component::new();
    let nodes: FxHashMap<_, _> =
        members.iter().map(|&m| (m, component.add_node(graph[m].path.clone()))).collect();
    for &member in members {
        for to in graph.neighbors(member).filter_map(|neighbour| nodes.get(&neighbour)) {
            component.add_edge(nodes[&member], *to, ());
        }
    }
    component
}

/// A shortest loop that starts with the edge from `own` to `target`, in words.
fn chain(component: &Component, own: NodeIndex, target: NodeIndex) -> String {
    let name = |node: NodeIndex| paths::shown_from(&component[own], &component[node]);
    let size = component.node_count();
    let way_back =
        (size <= LARGEST_SEARCHED).then(|| astar(component, target, |n| n == own, |_| 1, |_| 0));
    match way_back.flatten() {
        Some((_, nodes)) => {
            [own].into_iter().chain(nodes).map(name).collect::<Vec<_>>().join(" -> ")
        }
        None => format!("{0} -> {1} -> ... -> {0}, among {size} files", name(own), name(target)),
    }
}
