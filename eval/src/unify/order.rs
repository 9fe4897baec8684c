//! The order in which fields are exported: one that respects each struct's own, with ties by name.
//!
//! ```text
//! a: {z: 1, y: 1}, a: {x: 1}        z, y, x, since the structs follow each other
//! {z: 1, y: 1} & {x: 1, w: 1}       x, w, z, y, since `&` puts neither first
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ptr;

use petgraph::algo::condensation;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;

use super::vertex::{Literal, V, Vertex};
use crate::ir::{Declaration, Label, Span};

/// One struct's labels in order, and where it counts as standing: at the first reference that it has come by.
struct Run<'e> {
    place: Span,
    labels: Vec<&'e Label>,
    is_operand: bool,
    has_dynamic: bool,
    source: Span,
}

impl<'e> Vertex<'e> {
    /// The [regular fields](Self::regular_fields), in the order of export.
    pub(crate) fn ordered_fields(&self) -> Vec<(&'e Label, V<'e>)> {
        let (mut fields, runs) = (self.regular_fields(), self.runs());
        if fields.len() > 1 && runs.iter().any(|run| !run.labels.is_empty()) {
            let ranks: FxHashMap<_, _> = sorted(graph(runs)).into_iter().zip(0_usize..).collect();
            fields.sort_by_key(|(label, _)| ranks.get(label).copied().unwrap_or(usize::MAX));
        }
        fields
    }

    fn runs(&self) -> Vec<Run<'e>> {
        let (literals, dynamic) =
            self.body.read(|body| (body.literals.clone(), body.dynamic_labels.clone()));
        let dynamic: FxHashMap<_, _> =
            dynamic.into_iter().map(|(env, field, label)| ((env, field), label)).collect();
        let run = |Literal { source, span, env }: Literal<'e>| {
            let label = |declaration: &'e Declaration| match declaration {
                Declaration::Field(label, field) => Some((label, field.label_span)),
                Declaration::Dynamic(_, field) => Some((
                    *dynamic.get(&(ptr::from_ref(env), ptr::from_ref(field)))?,
                    field.label_span,
                )),
                _ => None,
            };
            let (labels, spans): (Vec<_>, Vec<_>) =
                source.declarations.iter().filter_map(label).unzip();
            let origin = env
                .context
                .trail
                .map(|trail| trail.origin)
                .filter(|origin| origin.file != 0 && !labels.is_empty());
            let has_dynamic =
                source.declarations.iter().any(|it| matches!(it, Declaration::Dynamic(..)));
            let is_host =
                source.declarations.iter().any(|it| matches!(it, Declaration::Embedding(_)));
            let place = origin.or(spans.last().copied()).unwrap_or(span);
            Run {
                place,
                labels,
                is_operand: env.context.is_operand || is_host,
                has_dynamic,
                source: span,
            }
        };
        let mut runs: Vec<_> = literals.into_iter().map(run).collect();
        runs.sort_by_key(|run| (run.place.file, run.place.range.start(), run.has_dynamic));
        runs
    }
}

/// Runs that none of comes before another, with whether that is because of `&`.
fn batches<'e>(runs: Vec<Run<'e>>) -> Vec<(Vec<Run<'e>>, bool)> {
    let mut at_one_place: Vec<Vec<Run>> = Vec::new();
    for run in runs {
        match at_one_place.last_mut() {
            Some(batch) if batch[0].place == run.place && !run.has_dynamic => {
                if batch.iter().all(|other| other.source != run.source) || batch.len() == 1 {
                    batch.push(run);
                }
            }
            _ => at_one_place.push(vec![run]),
        }
    }
    let mut batches: Vec<(Vec<Run>, bool)> = Vec::new();
    for batch in at_one_place {
        let is_unified = batch.len() > 1 || batch[0].is_operand;
        match batches.last_mut() {
            Some((earlier, true)) if is_unified && earlier[0].place.file == batch[0].place.file => {
                earlier.extend(batch)
            }
            _ => batches.push((batch, is_unified)),
        }
    }
    batches
}

/// An edge leads from each label to those that must follow it.
fn graph<'e>(runs: Vec<Run<'e>>) -> DiGraph<&'e Label, ()> {
    let mut graph = DiGraph::new();
    // Each label's node, and the number and file of the run that last placed it.
    let mut placed: FxHashMap<&Label, (NodeIndex, usize, u32)> = FxHashMap::default();
    let (mut frontier, mut file, mut number) = (Vec::new(), 0, 0);
    for (batch, is_unified) in batches(runs) {
        if std::mem::replace(&mut file, batch[0].place.file) != file {
            frontier.clear();
        }
        let mut ends = Vec::new();
        for run in batch {
            let mut last = frontier.clone();
            number += 1;
            for label in run.labels {
                let known = placed.get(label).copied();
                if known.is_none_or(|(_, by, in_file)| {
                    by != number && (is_unified || in_file != run.place.file)
                }) {
                    let node = known.map_or_else(|| graph.add_node(label), |(node, ..)| node);
                    placed.insert(label, (node, number, run.place.file));
                    std::mem::replace(&mut last, vec![node])
                        .into_iter()
                        .for_each(|earlier| _ = graph.add_edge(earlier, node, ()));
                }
            }
            ends.extend(last);
        }
        ends.sort_unstable();
        ends.dedup();
        frontier = ends;
    }
    graph
}

/// Labels on a loop of edges stand together, by name.
fn sorted<'e>(graph: DiGraph<&'e Label, ()>) -> Vec<&'e Label> {
    let mut loops = condensation(graph, true);
    loops.node_weights_mut().for_each(|labels| labels.sort_by_key(|label| &label.name));
    let mut waiting: Vec<_> = loops
        .node_indices()
        .map(|node| loops.neighbors_directed(node, petgraph::Incoming).count())
        .collect();
    let entry = |node: NodeIndex| Reverse((&loops[node][0].name, node));
    let mut ready: BinaryHeap<_> =
        loops.node_indices().filter(|node| waiting[node.index()] == 0).map(entry).collect();
    let mut labels = Vec::new();
    while let Some(Reverse((_, node))) = ready.pop() {
        labels.extend(&loops[node]);
        for next in loops.neighbors(node) {
            waiting[next.index()] -= 1;
            ready.extend((waiting[next.index()] == 0).then(|| entry(next)));
        }
    }
    labels
}
