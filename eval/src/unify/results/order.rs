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

use crate::ir::{Declaration, Expr, Field, Label, Span, Struct};
use crate::unify::model::{Env, V, Vertex};

/// A struct as it is written, however often it has been unified into the vertex.
#[derive(Clone, Copy)]
struct Run<'e> {
    source: &'e Struct,
    count: usize,
    /// Where it counts as standing: at the first reference that it has come by, or else at its last field.
    place: Span,
    origin: Option<&'e Expr>,
    /// The rank of its last field.
    last_rank: u32,
    is_operand: bool,
    has_dynamic: bool,
    /// As in [`Env::run`].
    comprehension: u32,
}

impl<'e> Vertex<'e> {
    /// The [regular fields](Self::regular_fields), in the order of export.
    pub(crate) fn ordered_fields(&self) -> Vec<(&'e Label, V<'e>)> {
        let mut fields = self.regular_fields();
        self.sort(&mut fields);
        fields
    }

    /// Puts some of its [`fields`](Self::fields) in the order of export.
    pub(crate) fn sort(&self, fields: &mut [(&'e Label, V<'e>)]) {
        if fields.len() <= 1 {
            return;
        }
        let with_fields = self.literals().filter(|it| it.source.is_some_and(Struct::has_fields));
        let count = with_fields.count() + usize::from(self.has_computed_struct());
        if count <= 1 && self.dynamic_fields().len() == 0 {
            return;
        }
        let mut graph = Precedence::default();
        let mut dynamic: FxHashMap<*const Field, Vec<V<'e>>> = FxHashMap::default();
        for (field, arc) in self.dynamic_fields() {
            dynamic.entry(field).or_default().push(arc);
        }
        dynamic.values_mut().for_each(|arcs| arcs.sort_by_key(|arc| Reverse(arc.rank())));
        graph.add_batches(batches(in_rounds(self.runs())), &mut dynamic);
        let nodes: Vec<_> = fields.iter().map(|(label, _)| graph.node(label)).collect();
        let positions = graph.positions();
        let mut placed: Vec<_> =
            nodes.iter().map(|node| positions[node.index()]).zip(fields.iter().copied()).collect();
        placed.sort_unstable_by_key(|&(position, _)| position);
        fields.iter_mut().zip(placed).for_each(|(slot, (_, field))| *slot = field);
    }

    /// In the order of their places.
    fn runs(&self) -> Vec<Run<'e>> {
        let mut runs: Vec<Run> = Vec::new();
        let mut indexes: FxHashMap<*const Struct, usize> = FxHashMap::default();
        for literal in self.literals() {
            let Some(run) = self.run(literal) else { continue };
            let index = *indexes.entry(run.source).or_insert(runs.len());
            match runs.get_mut(index) {
                Some(known) => {
                    let is_operand = known.is_operand || run.is_operand;
                    *known = Run {
                        count: known.count + 1,
                        is_operand,
                        comprehension: known.comprehension,
                        ..run
                    };
                }
                None => runs.push(run),
            }
        }
        // A struct stands where a reference that it embeds does, if that brings its last field.
        let mut origins: FxHashMap<*const Expr, u32> = FxHashMap::default();
        for (origin, rank) in runs.iter().filter_map(|run| Some((run.origin?, run.last_rank))) {
            origins.entry(origin).and_modify(|last| *last = rank.max(*last)).or_insert(rank);
        }
        for run in runs.iter_mut().filter(|run| !origins.is_empty() && run.source.has_embeddings())
        {
            let embedded =
                run.source.declarations.iter().filter_map(|declaration| match declaration {
                    Declaration::Embedding(value) => {
                        Some((*origins.get(&ptr::from_ref(value))?, value.span))
                    }
                    _ => None,
                });
            let last =
                embedded.max_by_key(|&(rank, _)| rank).filter(|&(rank, _)| rank >= run.last_rank);
            run.place = last.map_or(run.place, |(_, span)| span);
        }
        runs.sort_by_key(|run| (run.place.file, run.place.range.start(), run.has_dynamic));
        runs
    }

    fn run(&self, literal: &'e Env<'e>) -> Option<Run<'e>> {
        let source = literal.source?;
        let origin =
            literal.context.trail.and_then(|trail| trail.origin).filter(|_| source.has_fields());
        let fields = source.declarations.iter().filter_map(|declaration| match declaration {
            Declaration::Field(label, field) => {
                Some((self.field(label).map_or(u32::MAX, |it| it.rank()), field.label_span))
            }
            Declaration::Dynamic(_, field) => Some((u32::MAX, field.label_span)),
            _ => None,
        });
        let (last_rank, last_field) =
            fields.max_by_key(|&(rank, _)| rank).unwrap_or((0, source.span));
        Some(Run {
            last_rank,
            source,
            count: 1,
            place: origin.map_or(last_field, |origin| origin.reference.span),
            origin: origin.map(|origin| origin.reference),
            is_operand: literal.is_operand
                || origin.is_some_and(|it| it.is_operand && it.depth == self.depth()),
            has_dynamic: source
                .declarations
                .iter()
                .any(|it| matches!(it, Declaration::Dynamic(..))),
            comprehension: literal.run,
        })
    }
}

/// Each run as often as it counts. Those of one comprehension take turns, as they were yielded.
fn in_rounds(runs: Vec<Run<'_>>) -> Vec<Run<'_>> {
    let is_same_loop =
        |a: &Run, b: &Run| a.comprehension != 0 && a.comprehension == b.comprehension;
    runs.chunk_by(is_same_loop).flat_map(|round| round.repeat(round[0].count)).collect()
}

/// Runs that none of comes before another, with whether that is because of `&`.
fn batches(runs: Vec<Run<'_>>) -> Vec<(Vec<Run<'_>>, bool)> {
    let mut batches: Vec<(Vec<Run>, bool)> = Vec::new();
    for batch in runs.chunk_by(|a, b| a.place == b.place && !b.has_dynamic) {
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

    fn add_batches(&mut self, batches: Vec<(Vec<Run<'e>>, bool)>, dynamic: &mut Dynamic<'e>) {
        let (mut frontier, mut file) = (Vec::new(), 0);
        for (batch, is_unified) in batches {
            if std::mem::replace(&mut file, batch[0].place.file) != file {
                frontier.clear();
            }
            let mut ends = Vec::new();
            for run in batch {
                match self.add_run(run, is_unified, &frontier, dynamic) {
                    Some(last) => ends.push(last),
                    None => ends.extend(&frontier),
                }
            }
            ends.sort_unstable();
            ends.dedup();
            frontier = ends;
        }
    }

    /// Chains the run's labels after the `frontier`, and gives the last.
    fn add_run(
        &mut self,
        run: Run<'e>,
        is_unified: bool,
        frontier: &[NodeIndex],
        dynamic: &mut Dynamic<'e>,
    ) -> Option<NodeIndex> {
        let mut last = None;
        for declaration in &run.source.declarations {
            let label = match declaration {
                Declaration::Field(label, _) => Some(label),
                Declaration::Dynamic(_, field) => dynamic
                    .get_mut(&ptr::from_ref(field))
                    .and_then(Vec::pop)
                    .and_then(|arc| arc.label()),
                _ => None,
            };
            let Some(node) = label.map(|label| self.node(label)) else { continue };
            let is_placed = self.graph[node].1.is_some_and(|(source, file)| {
                ptr::eq(source, run.source) || !is_unified && file == run.place.file
            });
            if !is_placed {
                self.graph[node].1 = Some((run.source, run.place.file));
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
