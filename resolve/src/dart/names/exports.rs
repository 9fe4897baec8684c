//! Works out what each library exports, without recursion, since a chain of exports may be of any length.

use std::sync::Arc;

use indexmap::IndexMap;
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxBuildHasher, FxHashMap};
use tercet_syntax::{SmolStr, TextRange};

use super::library::{Declared, Library, Source, library};
use super::namespace::{Namespace, Openness};
use super::outline::Directive;
use crate::model::ImportKind;
use crate::project::Loader;

pub(super) struct Exported {
    pub(super) namespace: Namespace,
    /// Each name that two exports give differently, with the URI of the later.
    pub(super) clashes: Vec<(TextRange, SmolStr, [Declared; 2])>,
}

pub(super) fn exported(loader: &dyn Loader, source: &Source) -> Arc<Exported> {
    if let Some(known) = remembered(loader, source) {
        return known;
    }
    let own = library(loader, source);
    if exported_sources(&own).any(|it| remembered(loader, it).is_none()) {
        explore(loader, own);
    }
    remember_one(loader, source)
}

/// What an import or an export gives before its `show` and `hide`.
pub(super) fn of_targets(loader: &dyn Loader, targets: &[Option<Source>]) -> Namespace {
    join_targets(targets, |source| exported(loader, source).namespace.clone())
}

fn join_targets(targets: &[Option<Source>], namespace: impl Fn(&Source) -> Namespace) -> Namespace {
    let of = |target: &Option<Source>| {
        target.as_ref().map_or_else(|| Namespace::new(Openness::Open), &namespace)
    };
    match targets {
        [] => of(&None),
        [only] => of(only),
        _ => Namespace::of_branches(targets.iter().map(of)),
    }
}

fn remembered(loader: &dyn Loader, source: &Source) -> Option<Arc<Exported>> {
    loader.project().files.memos.get::<Exported, _, _>(source)
}

fn exported_sources(library: &Library) -> impl Iterator<Item = &Source> {
    library.directives(ImportKind::Export).flat_map(|(_, targets)| targets).flatten()
}

/// All that `source` exports from must be remembered already.
fn remember_one(loader: &dyn Loader, source: &Source) -> Arc<Exported> {
    loader.project().files.memos.get_or::<Exported, _, _>(source, || {
        Arc::new(gather(&library(loader, source), |it| remembered_namespace(loader, it)))
    })
}

fn remembered_namespace(loader: &dyn Loader, source: &Source) -> Namespace {
    remembered(loader, source)
        .map_or_else(|| Namespace::new(Openness::Open), |it| it.namespace.clone())
}

/// Remembers all that `start` reaches by exports, the furthest first.
fn explore(loader: &dyn Loader, start: Arc<Library>) {
    let mut libraries = IndexMap::<_, _, FxBuildHasher>::from_iter([(start.source.clone(), start)]);
    let mut graph = DiGraph::<(), ()>::new();
    graph.add_node(());
    let mut next = 0;
    while let Some(own) = libraries.get_index(next).map(|(_, it)| it.clone()) {
        for source in exported_sources(&own).filter(|it| remembered(loader, it).is_none()) {
            let index = libraries.get_index_of(source).unwrap_or_else(|| {
                libraries.insert(source.clone(), library(loader, source));
                graph.add_node(()).index()
            });
            graph.add_edge(NodeIndex::new(next), NodeIndex::new(index), ());
        }
        next += 1;
    }
    for component in kosaraju_scc(&graph) {
        let source = |node: &NodeIndex| &libraries[node.index()].source;
        match &*component {
            [only] if !graph.contains_edge(*only, *only) => _ = remember_one(loader, source(only)),
            _ => loader.project().files.memos.put::<Exported, _, _, _>(false, || {
                (
                    of_loop(
                        loader,
                        component.iter().map(|node| library(loader, source(node))).collect(),
                    ),
                    (),
                )
            }),
        }
    }
}

/// The exports of libraries that all export each other. Names go round until none is new.
#[expect(clippy::mutable_key_type, reason = "a unit is hashed by its settings' address")]
fn of_loop(loader: &dyn Loader, libraries: Vec<Arc<Library>>) -> Vec<(Source, Arc<Exported>)> {
    let empty = || Namespace::new(Openness::Closed);
    let mut known: FxHashMap<_, _> = libraries.iter().map(|it| (&it.source, empty())).collect();
    let step = |known: &FxHashMap<&Source, Namespace>, library: &Arc<Library>| {
        gather(library, |it| {
            known.get(it).cloned().unwrap_or_else(|| remembered_namespace(loader, it))
        })
        .namespace
    };
    let is_plain = |(directive, targets): (&Directive, &[Option<Source>])| {
        directive.combinators.is_empty() && targets.len() == 1
            || targets.iter().flatten().all(|it| !known.contains_key(it))
    };
    // With nothing hidden on the way, each has every name, and one round is enough.
    let are_all_plain = libraries.iter().all(|it| it.directives(ImportKind::Export).all(is_plain));
    if are_all_plain {
        let mut all = empty();
        libraries.iter().for_each(|library| all.merge(step(&known, library), |_, _| {}));
        let with_own = |library: &Arc<Library>| {
            let mut namespace = all.clone();
            namespace.add_own(library);
            (library.source.clone(), Arc::new(Exported { namespace, clashes: Vec::new() }))
        };
        return libraries.iter().map(with_own).collect();
    }
    let size = |it: &Namespace| (it.len(), it.openness);
    let mut order: Vec<_> = libraries.iter().collect();
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for library in &order {
            let namespace = step(&known, library);
            has_grown |=
                known.get(&library.source).is_some_and(|before| size(&namespace) > size(before));
            known.insert(&library.source, namespace);
        }
        // One of the two directions carries a name round a ring at once.
        order.reverse();
    }
    let finished = |(source, namespace): (&Source, _)| {
        (source.clone(), Arc::new(Exported { namespace, clashes: Vec::new() }))
    };
    known.into_iter().map(finished).collect()
}

fn gather(library: &Arc<Library>, namespace_of: impl Fn(&Source) -> Namespace) -> Exported {
    let (mut namespace, mut clashes) = (Namespace::new(Openness::Closed), Vec::new());
    for (directive, targets) in library.directives(ImportKind::Export) {
        let uri = directive.uris.first().copied().unwrap_or(directive.range);
        let given = join_targets(targets, &namespace_of).filtered(library.head(), directive);
        namespace.merge(given, |name, pair| {
            if library.is_complete && !library.own.contains_key(name) {
                clashes.push((uri, name.clone(), pair));
            }
        });
    }
    namespace.add_own(library);
    clashes.sort_by(|a, b| (a.0.start(), &a.1).cmp(&(b.0.start(), &b.1)));
    Exported { namespace, clashes }
}
