use crate::dart::directives::{Section, compare_uris, loads, sorting};
use crate::dart::docs::{Doc, range_with_doc};
use crate::dart::prelude::*;

rule! {
    /// Imports and exports are not sorted.
    ///
    /// Imports come before exports. In each, `dart:` comes first, then `package:`, then relative paths, each in
    /// alphabetical order.
    ///
    /// Bad:
    /// ```dart
    /// import 'b.dart'; // Ours.
    /// import 'dart:math';
    /// ```
    /// Good:
    /// ```dart
    /// import 'dart:math';
    /// import 'b.dart'; // Ours.
    /// ```
    RULE = "dart/directives-ordering", dart[SOURCE_FILE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let Some(loads) = loads(node) else { return Vec::new() };
    let of_sort = |is_export| {
        let of_sort = loads.iter().filter(|it| it.is_export == is_export);
        misplaced(&of_sort.map(|it| (range_with_doc(&it.node, cx), &*it.uri)).collect::<Vec<_>>())
    };
    let last_import = loads.iter().rposition(|it| !it.is_export).unwrap_or(0);
    let early = loads[..last_import].iter().filter(|it| it.is_export);
    let early = early.map(|it| {
        RULE.warning(range_with_doc(&it.node, cx), "exports should come after all imports")
    });
    let mut found: Vec<_> = early.chain(of_sort(false)).chain(of_sort(true)).collect();
    found.sort_by_key(|it| it.range.start());
    found.dedup_by_key(|it| it.range);
    // One fix sorts all, so the first finding has it.
    if let Some(first) = found.first_mut() {
        *first = first.clone().fixed_by("sort the directives", sorting(loads));
    }
    found.extend(misplaced(&doc_imports(node, cx)));
    found
}

fn misplaced(directives: &[(TextRange, &str)]) -> Vec<Diagnostic> {
    // The latest URI of each section so far.
    let (mut latest, mut found) = ([None; 4], Vec::new());
    for &(range, uri) in directives {
        let section = Section::of(uri);
        let previous = latest[section as usize].replace(uri);
        let message = match section {
            Section::Platform if latest[1..].iter().any(Option::is_some) => {
                "`dart:` should come first"
            }
            Section::Package if latest[Section::Relative as usize].is_some() => {
                "`package:` should come before relative paths"
            }
            Section::OtherScheme => continue,
            _ if previous.is_some_and(|it| compare_uris(it, uri).is_gt()) => {
                "this is out of alphabetical order"
            }
            _ => continue,
        };
        found.push(RULE.warning(range, message));
    }
    found
}

fn doc_imports<'a>(file: &SyntaxNode, cx: &Context<'a>) -> Vec<(TextRange, &'a str)> {
    let Some(library) = file.first_child().and_then(|it| it.of_kind(LIBRARY_DIRECTIVE)) else {
        return Vec::new();
    };
    let lines = Doc::of(&library, cx).map(|doc| doc.lines(cx));
    let uri =
        |line| cx.text_of(line).trim_start().strip_prefix("@docImport ")?.split(['\'', '"']).nth(1);
    lines.into_iter().flatten().filter_map(|(line, _)| Some((line, uri(line)?))).collect()
}
