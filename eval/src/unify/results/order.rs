//! The order in which fields are exported: one that respects each struct's own, with ties by name.
//!
//! ```text
//! a: {z: 1, y: 1}, a: {x: 1}        z, y, x, since the structs follow each other
//! {z: 1, y: 1} & {x: 1, w: 1}       x, w, z, y, since `&` puts neither first
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ptr;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use super::places::{Part, parts};
use super::turns::Turns;
use crate::ir::{Declaration, Field, Label, Struct};
use crate::unify::model::{V, Vertex};

impl<'e> Vertex<'e> {
    /// The [regular fields](Self::regular_fields), in the order of export.
    pub(crate) fn ordered_fields(&'e self) -> Vec<(&'e Label, V<'e>)> {
        let mut fields = self.regular_fields();
        self.sort(&mut fields);
        fields
    }

    /// Puts some of its [`fields`](Self::fields) in the order of export.
    pub(crate) fn sort(&'e self, fields: &mut [(&'e Label, V<'e>)]) {
        if fields.len() <= 1 {
            return;
        }
        let with_fields = self.literals().filter(|it| it.source.is_some_and(Struct::has_fields));
        let count = with_fields.count() + usize::from(self.has_computed_struct());
        if count <= 1 && self.dynamic_fields().len() == 0 {
            return;
        }
        let (mut graph, turns) = (Precedence::default(), Turns::of(self));
        let mut dynamic: FxHashMap<*const Field, Vec<V<'e>>> = FxHashMap::default();
        for (declaration, field) in self.dynamic_fields() {
            dynamic.entry(declaration).or_default().push(field);
        }
        dynamic.values_mut().for_each(|fields| {
            fields.sort_by_cached_key(|it| {
                Reverse(it.label().map(|label| turns.turn(label, it.rank())))
            })
        });
        graph.add_batches(batches(in_rounds(parts(self, &turns))), &mut dynamic);
        let nodes: Vec<_> = fields.iter().map(|(label, _)| graph.node(label)).collect();
        let positions = graph.positions();
        let mut placed: Vec<_> =
            nodes.iter().map(|node| positions[node.index()]).zip(fields.iter().copied()).collect();
        placed.sort_unstable_by_key(|&(position, _)| position);
        fields.iter_mut().zip(placed).for_each(|(slot, (_, field))| *slot = field);
    }
}

/// Each part as often as it counts. Those of one comprehension take turns, as they were yielded.
fn in_rounds(parts: Vec<Part<'_>>) -> Vec<Part<'_>> {
    let is_same_loop =
        |a: &Part, b: &Part| a.comprehension != 0 && a.comprehension == b.comprehension;
    parts.chunk_by(is_same_loop).flat_map(|round| round.repeat(round[0].count)).collect()
}

/// The sets of parts of which none comes before another, with whether that is because of `&`.
fn batches(parts: Vec<Part<'_>>) -> Vec<(Vec<Part<'_>>, bool)> {
    let mut batches: Vec<(Vec<Part>, bool)> = Vec::new();
    for batch in parts.chunk_by(|a, b| a.place == b.place && !b.has_dynamic) {
        let is_unified = batch.len() > 1 || batch[0].is_operand;
        match batches.last_mut() {
            Some((earlier, true)) if is_unified && earlier[0].place.file == batch[0].place.file => {
                earlier.extend(batch)
            }
            _ => batches.push((batch.to_vec(), is_unified)),
        }
    }
    batches
}

/// An edge leads from each label to those that must follow it.
#[derive(Default)]
struct Precedence<'e> {
    graph: DiGraph<(&'e Label, Option<Placer<'e>>), ()>,
    nodes: FxHashMap<&'e Label, NodeIndex>,
}

/// The struct that has last placed a label, and the file that this stands in.
type Placer<'e> = (&'e Struct, u32);

/// The fields that each dynamic one has come to, the first last.
type Dynamic<'e> = FxHashMap<*const Field, Vec<V<'e>>>;

impl<'e> Precedence<'e> {
    fn node(&mut self, label: &'e Label) -> NodeIndex {
        *self.nodes.entry(label).or_insert_with(|| self.graph.add_node((label, None)))
    }

    fn add_batches(&mut self, batches: Vec<(Vec<Part<'e>>, bool)>, dynamic: &mut Dynamic<'e>) {
        let (mut frontier, mut file) = (Vec::new(), 0);
        for (batch, is_unified) in batches {
            if std::mem::replace(&mut file, batch[0].place.file) != file {
                frontier.clear();
            }
            let mut ends = Vec::new();
            for part in batch {
                match self.add_part(part, is_unified, &frontier, dynamic) {
                    Some(last) => ends.push(last),
                    None => ends.extend(&frontier),
                }
            }
            ends.sort_unstable();
            ends.dedup();
            frontier = ends;
        }
    }

    /// Chains the part's labels after the `frontier`, and gives the last.
    fn add_part(
        &mut self,
        part: Part<'e>,
        is_unified: bool,
        frontier: &[NodeIndex],
        dynamic: &mut Dynamic<'e>,
    ) -> Option<NodeIndex> {
        let mut last = None;
        for declaration in &part.source.declarations {
            let label = match declaration {
                Declaration::Field(label, _) => Some(label),
                Declaration::Dynamic(_, field) => dynamic
                    .get_mut(&ptr::from_ref(field))
                    .and_then(Vec::pop)
                    .and_then(|field| field.label()),
                _ => None,
            };
            let Some(node) = label.map(|label| self.node(label)) else { continue };
            let is_placed = self.graph[node].1.is_some_and(|(source, file)| {
                ptr::eq(source, part.source) || !is_unified && file == part.place.file
            });
            if !is_placed {
                self.graph[node].1 = Some((part.source, part.place.file));
                for &earlier in if last.is_some() { last.as_slice() } else { frontier } {
                    self.graph.add_edge(earlier, node, ());
                }
                last = Some(node);
            }
        }
        last
    }

    /// Each node's position. Labels on a loop of edges stand together, by name.
    fn positions(&self) -> Vec<usize> {
        let name = |node: &NodeIndex| self.graph[*node].0.name.as_str();
        // Tarjan's algorithm would recurse once for each field.
        let mut loops = kosaraju_scc(&self.graph);
        let mut loop_of = vec![0; self.graph.node_count()];
        for (index, members) in loops.iter_mut().enumerate() {
            members.sort_unstable_by_key(name);
            members.iter().for_each(|node| loop_of[node.index()] = index);
        }
        let mut waiting = vec![0_u32; loops.len()];
        for edge in self.graph.raw_edges() {
            let [from, to] = [edge.source(), edge.target()].map(|node| loop_of[node.index()]);
            waiting[to] += u32::from(from != to);
        }
        let entry = |index: usize| Reverse((name(&loops[index][0]), index));
        let mut ready: BinaryHeap<_> =
            (0..loops.len()).filter(|&it| waiting[it] == 0).map(entry).collect();
        let (mut positions, mut next) = (vec![0; loop_of.len()], 0..);
        while let Some(Reverse((_, index))) = ready.pop() {
            for &node in &loops[index] {
                positions[node.index()] = next.next().unwrap_or_default();
                for to in self
                    .graph
                    .neighbors(node)
                    .map(|it| loop_of[it.index()])
                    .filter(|&it| it != index)
                {
                    waiting[to] -= 1;
                    ready.extend((waiting[to] == 0).then(|| entry(to)));
                }
            }
        }
        positions
    }
}
