use std::sync::Arc;

use tercet_project::lint_settings::Boundary;
use tercet_syntax::Diagnostic;

use super::graph::{ImportGraph, Ways};
use crate::Context;

crate::rule! {
    /// A file imports, directly or not, what a `[[lint.boundary]]` of `tercet.toml` denies it.
    ///
    /// The examples assume `from = ["core"]` and `deny = ["ui"]`.
    ///
    /// Bad:
    /// ```dart
    /// // core/model.dart
    /// export '../ui/button.dart';
    /// ```
    /// Good:
    /// ```dart
    /// // ui/page.dart
    /// export 'button.dart';
    /// ```
    RULE = "lint/import-boundary", file[] => check;
}

fn check(cx: &Context) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    let boundaries = cx.settings.lint.boundaries.iter().enumerate();
    for (number, boundary) in boundaries.filter(|(_, it)| it.from.cover(cx.path(), false)) {
        let Some(graph) = ImportGraph::around(cx) else { break };
        let ways = cx
            .resolver()
            .project()
            .files
            .memos
            .get_or_wait::<Boundary, _, _>(&(cx.settings.root.clone(), number), || {
                Arc::new(ways_across(cx, number).unwrap_or_default())
            });
        for import in &cx.imports().imports {
            let chains = graph.targets(import).map(|target| ImportGraph::chain(&ways, target));
            let Some(chain) = chains.filter(|it| !it.is_empty()).min_by_key(Vec::len) else {
                continue;
            };
            let denied = graph.shown(graph.path(chain[chain.len() - 1]));
            let mut finding =
                RULE.warning(import.range, format!("this file may not depend on `{denied}`"));
            finding.notes.push(graph.shown_chain(cx.path(), &chain));
            finding.notes.extend(boundary.reason.clone());
            found.push(finding);
        }
    }
    found
}

/// A way through another file of `from` is reported in that file, and not in all its importers too.
fn ways_across(cx: &Context, number: usize) -> Option<Ways> {
    // Both are asked for here, so that the remembered ways are forgotten with either.
    let graph = ImportGraph::around(cx)?;
    let settings =
        tercet_project::settings::settings(cx.resolver().project(), cx.settings.root.as_ref()?);
    let boundary = settings.lint.boundaries.get(number)?;
    let is_outside = |node| !boundary.from.cover(graph.path(node), false);
    let denied =
        graph.nodes().filter(|&it| is_outside(it) && boundary.deny.cover(graph.path(it), false));
    Some(graph.ways_to(denied, is_outside))
}
