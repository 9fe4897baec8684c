//! The groups of files that import each other.

use std::path::Path;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{EdgeIndex, NodeIndex};

use super::{Edge, Graph};
use crate::ImportKind;

/// Files of which each leads to every other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cycle<'g> {
    /// The files, in path order.
    pub files: Vec<&'g Path>,
    /// A shortest loop among them.
    pub shortest_loop: Vec<Edge<'g>>,
}

impl Graph {
    /// Each group of files that import each other, once, in path order. A Dart library and its
    /// parts are none, and a `load-css` that may never run closes none.
    pub fn cycles(&self) -> Vec<Cycle<'_>> {
        let counts = |index: EdgeIndex| {
            let import = self.edge(index).import;
            import.kind != ImportKind::Part && !import.is_deferred
        };
        let counted =
            self.links.filter_map(|_, ()| Some(()), |index, _| counts(index).then_some(()));
        let mut cycles = Vec::new();
        for mut members in kosaraju_scc(&counted) {
            members.sort();
            let mut shortest: Option<Vec<Edge>> = None;
            for (index, &start) in members.iter().enumerate() {
                // Every loop through an earlier member has been seen.
                let is_later = |node: NodeIndex| members[index..].binary_search(&node).is_ok();
                if !counted.neighbors_directed(start, petgraph::Incoming).any(is_later) {
                    continue;
                }
                let allowed = |edge: EdgeIndex| {
                    counts(edge) && is_later(self.links.raw_edges()[edge.index()].target())
                };
                let longest = shortest.as_ref().map_or(usize::MAX, |known| known.len() - 1);
                shortest = self.search(start, longest, allowed, |node| node == start).or(shortest);
            }
            let files = members.iter().map(|&member| self.path(member)).collect();
            cycles.extend(shortest.map(|shortest_loop| Cycle { files, shortest_loop }));
        }
        cycles.sort_by(|a, b| a.files.cmp(&b.files));
        cycles
    }
}
