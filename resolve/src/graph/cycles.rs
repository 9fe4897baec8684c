//! The groups of files that import each other.

use std::path::Path;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::NodeIndex;

use super::links::{Edge, Graph, Link};
use crate::model::{Import, ImportKind};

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
        let counted = self.links.filter_map(
            |_, ()| Some(()),
            |index, link| match link {
                Link::Import(_) => closes_loops(self.import(index)).then_some(()),
                Link::Member => Some(()),
                Link::Own => None,
            },
        );
        let mut cycles = Vec::new();
        for mut members in kosaraju_scc(&counted) {
            members.sort();
            let has_loop = members.len() > 1 || counted.contains_edge(members[0], members[0]);
            let (files, packages) =
                members.split_at(members.partition_point(|&node| self.is_file(node)));
            let importers = |node| counted.neighbors_directed(node, petgraph::Incoming);
            let is_among_files = |node: &NodeIndex| files.binary_search(node).is_ok();
            let last_importers: Vec<_> =
                packages.iter().map(|&it| importers(it).filter(is_among_files).max()).collect();
            // A loop's first file is imported by a later one, perhaps by way of its package.
            let leads_back = |start| {
                importers(start).any(|it| match packages.binary_search(&it) {
                    Ok(package) => last_importers[package] >= Some(start),
                    Err(_) => it >= start && is_among_files(&it),
                })
            };
            let starts = (0..files.len()).filter(|&index| has_loop && leads_back(files[index]));
            if let Some(shortest_loop) = self.shortest_loop(files, starts) {
                cycles.push(Cycle {
                    files: files.iter().map(|&file| self.path(file)).collect(),
                    shortest_loop,
                });
            }
        }
        cycles.sort_by(|a, b| a.files.cmp(&b.files));
        cycles
    }

    /// Among the sorted `files`. Its first file is at one of the indexes `starts`.
    fn shortest_loop(
        &self,
        files: &[NodeIndex],
        starts: impl Iterator<Item = usize>,
    ) -> Option<Vec<Edge<'_>>> {
        let mut shortest: Option<Vec<Edge>> = None;
        for index in starts {
            // Every loop through an earlier file has been seen.
            let (start, later) = (files[index], &files[index..]);
            let longest = shortest.as_ref().map_or(usize::MAX, |known| known.len() - 1);
            let allowed =
                |import: &Import, file| closes_loops(import) && later.binary_search(&file).is_ok();
            let loads_itself = || {
                let mut imports = self.imports(start).map(|link| self.import(link));
                imports.any(|it| {
                    it.files().binary_search_by(|file| file.as_path().cmp(self.path(start))).is_ok()
                })
            };
            if longest > 1 || longest == 1 && loads_itself() {
                shortest = self.search(start, longest, allowed, |node| node == start).or(shortest);
            }
        }
        shortest
    }
}

fn closes_loops(import: &Import) -> bool {
    import.kind != ImportKind::Part && !import.is_deferred && !import.kind.is_reference()
}
