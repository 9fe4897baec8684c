use tercet_syntax::Diagnostic;

use super::graph::ImportGraph;
use crate::Context;
use crate::tree::require;

crate::rule! {
    /// A file's imports lead back to it, and `no-cycles` in the `[lint]` of `tercet.toml` covers the file.
    ///
    /// Each file of a cycle is reported once, with its shortest loop. The examples assume that `ui/button.dart`
    /// exports `theme.dart`.
    ///
    /// Bad:
    /// ```dart
    /// // ui/theme.dart
    /// export 'button.dart';
    /// ```
    /// Good:
    /// ```dart
    /// // ui/theme.dart
    /// const gap = 8;
    /// ```
    RULE = "lint/import-cycle", file[] => check;
}

fn check(cx: &Context) -> Option<Diagnostic> {
    require(cx.settings.lint.acyclic.cover(cx.path(), false))?;
    let graph = ImportGraph::around(cx)?;
    let own = graph.node(cx.path()).filter(|&own| graph.is_in_a_cycle(own))?;
    let ways = &graph.ways_to([own], |node| graph.are_in_one_cycle(own, node));
    // A cycle that the language refuses is an error already.
    let imports = cx.imports().imports.iter().filter(|import| import.error.is_none());
    let loops =
        imports.flat_map(|it| graph.targets(it).map(move |to| (it, ImportGraph::chain(ways, to))));
    let (import, chain) = loops.filter(|(_, it)| !it.is_empty()).min_by_key(|(_, it)| it.len())?;
    let finding = RULE.warning(import.range, "this import leads back to this file");
    Some(finding.with_note(graph.shown_chain(cx.path(), &chain)))
}
