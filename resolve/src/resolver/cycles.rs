//! Finds the imports that lie on a loop, which in Sass and CUE is an error.
//!
//! Every import on a loop gets the error, so that a file's result does not depend on where a walk
//! began. The strongly connected components are found once, however many files ask.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::Arc;

use by_address::ByAddress;
use petgraph::Incoming;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::EdgeRef;
use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, TextRange};

use super::engine::Engine;
use crate::model::{FileImports, Import, Source, Status, codes, paths};
use crate::project::Unit;

/// How many edges the search for one file's chains may look at. Beyond that they are abridged.
const SEARCH_BUDGET: usize = 2048;

/// How many files a chain may name. A longer one is abridged.
const MOST_NAMED: usize = 32;

/// How many of the other imports on a loop get a label.
const MOST_LABELS: usize = 8;

/// What an import loads. A package is one node, however many files it and its importers have.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Node {
    File(Unit),
    /// By its first file and the address of its list, which is remembered and so unique.
    Package(Unit, ByAddress<Arc<[PathBuf]>>),
}

/// Nodes that all lead to each other. A package has no path, and an edge has its import's range.
type Component = DiGraph<Option<PathBuf>, TextRange>;

/// A node's component and its index in that; `None` if it is on no loop.
type Place = Option<(Arc<Component>, NodeIndex)>;

/// The question of a node's [`Place`].
enum Places {}

/// The imports of `unit`, with an error on each that leads back to it.
pub(crate) fn imports(engine: &Engine, unit: &Unit, source: Option<&Source>) -> Arc<FileImports> {
    let file = engine.scan(unit, source);
    if engine.rules(unit).allows_cycles() || file.imports.iter().all(|it| it.files().is_empty()) {
        return file;
    }
    let start = Node::File(unit.clone());
    explore(engine, &start);
    let Some((component, own)) = place(engine, &start).flatten() else { return file };
    let ways_back = ways_back(&component, own);
    let mut file = FileImports::clone(&file);
    for import in file.imports.iter_mut().filter(|import| !import.is_deferred) {
        let mut targets =
            targets(engine, unit, import).into_iter().filter_map(|it| place(engine, &it)?);
        if let Some((_, target)) = targets.find(|(other, _)| Arc::ptr_eq(other, &component)) {
            import.error = Some(Box::new(error(unit, import, &component, target, &ways_back)));
            import.status = Status::Error;
        }
    }
    Arc::new(file)
}

/// `None` if no search has reached `node` yet.
fn place(engine: &Engine, node: &Node) -> Option<Place> {
    engine.project.files.memos.get::<Places, _, _>(node)
}

fn targets(engine: &Engine, unit: &Unit, import: &Import) -> Vec<Node> {
    match &import.package {
        Some(files) => (engine.loaded(files, unit).take(1))
            .map(|first| Node::Package(first, ByAddress(files.clone())))
            .collect(),
        None => engine.loaded(&import.paths, unit).map(Node::File).collect(),
    }
}

/// What `node` loads for certain, each with the range of its import.
fn successors(engine: &Engine, node: &Node) -> Vec<(Node, TextRange)> {
    match node {
        Node::File(unit) => {
            let file = engine.scan(unit, None);
            let certain = file.imports.iter().filter(|import| !import.is_deferred);
            certain
                .flat_map(|it| targets(engine, unit, it).into_iter().map(|node| (node, it.range)))
                .collect()
        }
        Node::Package(first, ByAddress(files)) => engine
            .loaded(files, first)
            .map(|unit| (Node::File(unit), TextRange::default()))
            .collect(),
    }
}

/// Finds the components of all that `start` reaches and that no earlier call has explored.
#[expect(clippy::mutable_key_type, reason = "a unit's hash leaves out its caches")]
fn explore(engine: &Engine, start: &Node) {
    let is_explored = |node: &Node| place(engine, node).is_some();
    if is_explored(start) {
        return;
    }
    let mut graph = DiGraph::<Node, TextRange>::new();
    let mut nodes = FxHashMap::from_iter([(start.clone(), graph.add_node(start.clone()))]);
    let mut next = 0;
    while next < graph.node_count() {
        let from = NodeIndex::new(next);
        for (target, range) in successors(engine, &graph[from]) {
            // Another thread may finish a component meanwhile, and one begun here must stay whole.
            if nodes.contains_key(&target) || !is_explored(&target) {
                let to =
                    *nodes.entry(target).or_insert_with_key(|node| graph.add_node(node.clone()));
                graph.add_edge(from, to, range);
            }
        }
        next += 1;
    }
    // Each comes after those that it leads to.
    for members in kosaraju_scc(&graph) {
        engine.project.files.memos.put::<Places, _, Place, _>(false, || {
            // Asked again, so that the component is forgotten with just what it reaches.
            let reached = members.iter().flat_map(|&member| successors(engine, &graph[member]));
            reached.for_each(|(node, _)| _ = place(engine, &node));
            let component =
                Some(Arc::new(subgraph(&graph, &members))).filter(|it| it.edge_count() > 0);
            let place =
                |index| component.clone().map(|component| (component, NodeIndex::new(index)));
            (
                members
                    .iter()
                    .zip(0..)
                    .map(|(&it, index)| (graph[it].clone(), place(index)))
                    .collect(),
                (),
            )
        });
    }
}

/// The `members` with the edges between them. The nth member is the nth node.
fn subgraph(graph: &DiGraph<Node, TextRange>, members: &[NodeIndex]) -> Component {
    let path =
        |node: &Node| if let Node::File(unit) = node { Some(unit.path.clone()) } else { None };
    let mut component = Component::new();
    let nodes: FxHashMap<_, _> =
        members.iter().map(|&it| (it, component.add_node(path(&graph[it])))).collect();
    // In path order, so that a chain does not depend on where the search began.
    let mut members = members.to_vec();
    members.sort_by(|a, b| component[nodes[b]].cmp(&component[nodes[a]]));
    for edge in members.into_iter().flat_map(|member| graph.edges(member)) {
        if let Some(&to) = nodes.get(&edge.target()) {
            component.add_edge(nodes[&edge.source()], to, *edge.weight());
        }
    }
    component
}

/// For each node near `own`, the next on a shortest way to it, and the import that leads there.
type WaysBack = FxHashMap<NodeIndex, (NodeIndex, TextRange)>;

fn ways_back(component: &Component, own: NodeIndex) -> WaysBack {
    let (mut ways, mut queue) = (WaysBack::default(), VecDeque::from([(own, 0)]));
    let mut budget = SEARCH_BUDGET;
    while let Some((node, files)) =
        queue.pop_front().filter(|_| ways.len() + 1 < component.node_count())
    {
        if files == MOST_NAMED {
            continue;
        }
        for edge in component.edges_directed(node, Incoming) {
            // Those that import `own` itself are free: each such edge is looked at only once.
            let Some(left) = budget.checked_sub(usize::from(node != own)) else { return ways };
            budget = left;
            if edge.source() != own && !ways.contains_key(&edge.source()) {
                ways.insert(edge.source(), (node, *edge.weight()));
                queue.push_back((edge.source(), files + usize::from(component[node].is_some())));
            }
        }
    }
    ways
}

/// The error for `import`, which leads to `target`, with a shortest loop in words and in labels.
fn error(
    unit: &Unit,
    import: &Import,
    component: &Component,
    target: NodeIndex,
    ways: &WaysBack,
) -> Diagnostic {
    let steps = std::iter::successors(Some(target), |node| Some(ways.get(node)?.0));
    let files: Vec<_> =
        steps.filter_map(|node| Some((component[node].as_ref()?, node))).take(MOST_NAMED).collect();
    let name = |file: &PathBuf| paths::shown_from(&unit.path, file);
    let own = name(&unit.path);
    let chain = match files.last() {
        Some(&(last, _)) if *last == unit.path => {
            files.iter().fold(own, |chain, (file, _)| format!("{chain} -> {}", name(file)))
        }
        _ => {
            let next = import.files().first().map(name).unwrap_or_default();
            let size = component.node_weights().flatten().count();
            format!("{own} -> {next} -> ... -> {own}, among {size} files")
        }
    };
    let message = format!("`{}` is part of a cycle: {chain}", import.specifier);
    let error = Diagnostic::error(codes::CYCLE, import.range, message);
    let others = files.iter().zip(files.iter().skip(1)).take(MOST_LABELS);
    others.fold(error, |error, (&(file, node), &(next, _))| {
        error.with_label_in(file, ways[&node].1, format!("this loads `{}`", name(next)))
    })
}
