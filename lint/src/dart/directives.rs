//! The URIs of directives, and their order.

use std::cmp::Ordering;
use std::path::Path;

use tercet_project::paths;
use tercet_resolve::{Plan, Resolver};
use tercet_syntax::{Language, apply_edits, dart, reorder_nodes};

use super::package::Package;
use super::prelude::*;

/// A directive's quoted URI and its value.
pub(super) fn quoted_uri(directive: &SyntaxNode) -> Option<(SyntaxNode, String)> {
    let uri = directive.child(QUOTED_URI)?;
    let value = ast::QuotedUri::cast(uri.clone())?.value()?;
    Some((uri, value))
}

/// The package's name and the path in it.
pub(super) fn split_package_uri(uri: &str) -> Option<(&str, &str)> {
    uri.strip_prefix("package:")?.split_once('/')
}

/// The edit that gives a directive another URI, in the quotes that it has. `None` if that would need escapes.
fn respelling(uri: &SyntaxNode, value: &str, cx: &Context) -> Option<[TextEdit; 1]> {
    let quote = if cx.text_of(uri).starts_with('"') { '"' } else { '\'' };
    (!value.contains(['\'', '"', '$', '\\']))
        .then(|| replace(uri, format!("{quote}{value}{quote}")))
}

/// The edit that gives a directive the `package:` URI of `target`, if that file is in the package's `lib`.
pub(super) fn respelling_by_package(
    uri: &SyntaxNode,
    package: &Package,
    target: &Path,
    cx: &Context,
) -> Option<[TextEdit; 1]> {
    let path = paths::encode(package.below("lib", target)?);
    respelling(uri, &format!("package:{}/{path}", package.name()?), cx)
}

/// The edit that gives a directive the relative path of `target`.
pub(super) fn respelling_by_path(
    uri: &SyntaxNode,
    target: &Path,
    cx: &Context,
) -> Option<[TextEdit; 1]> {
    respelling(uri, &paths::encode(&paths::relative_path(paths::directory(cx.path()), target)), cx)
}

/// Whether a directive is its file's first, and has an annotation or a doc comment. Tools take those for the
/// library's, as `package:test` does with `@TestOn`, so the directive may be neither moved nor removed.
pub(super) fn speaks_for_library(directive: &SyntaxNode) -> bool {
    directive.prev_sibling().is_none()
        && (directive.has(ANNOTATION) || !directive.doc_comments().is_empty())
}

/// The groups of a sorted list of directives, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Section {
    Platform,
    Package,
    OtherScheme,
    Relative,
}

/// An `import` or an `export`.
pub(super) struct Load {
    pub(super) node: SyntaxNode,
    pub(super) uri: String,
    pub(super) is_export: bool,
}

impl Section {
    pub(super) fn of(uri: &str) -> Section {
        match uri.split_once(':') {
            Some(("dart", _)) => Section::Platform,
            Some(("package", _)) => Section::Package,
            Some(_) => Section::OtherScheme,
            None => Section::Relative,
        }
    }
}

/// Packages are compared by name first, so that `package:a/z.dart` comes before `package:a.b/a.dart`.
pub(super) fn compare_uris(a: &str, b: &str) -> Ordering {
    match (split_package_uri(a), split_package_uri(b), a.starts_with('/'), b.starts_with('/')) {
        (Some(a), Some(b), ..) => a.cmp(&b),
        (.., is_a_absolute, is_b_absolute) => is_b_absolute.cmp(&is_a_absolute).then(a.cmp(b)),
    }
}

/// `None` if one is a shorthand, for which the SDK defines no order.
pub(super) fn loads(file: &SyntaxNode) -> Option<Vec<Load>> {
    let directives = file.children().take_while(|it| ast::Directive::can_cast(it.kind()));
    let load = |node: SyntaxNode| {
        Some(Load { uri: quoted_uri(&node)?.1, is_export: node.kind() == EXPORT_DIRECTIVE, node })
    };
    directives
        .filter(|it| matches!(it.kind(), IMPORT_DIRECTIVE | EXPORT_DIRECTIVE))
        .map(load)
        .collect()
}

fn order(a: &Load, b: &Load) -> Ordering {
    let group = |load: &Load| (load.is_export, Section::of(&load.uri));
    group(a).cmp(&group(b)).then_with(|| compare_uris(&a.uri, &b.uri))
}

/// The edits that sort the directives, each with its comments.
pub(super) fn sorting(mut loads: Vec<Load>) -> Option<Vec<TextEdit>> {
    loads.sort_by(order);
    require(!loads.iter().skip(1).any(|load| speaks_for_library(&load.node)))?;
    reorder_nodes(loads.into_iter().map(|load| load.node))
}

/// Sorts the imports and exports in the new text of each Dart file of `plan` whose old text has them sorted, so that
/// a move makes no finding of `dart/directives-ordering`.
pub fn keep_directives_sorted(resolver: &Resolver, plan: &mut Plan) {
    for change in
        plan.changes_mut().iter_mut().filter(|it| resolver.language(&it.path) == Language::Dart)
    {
        let options = resolver.syntax_options(&change.path);
        let loads_in = |text: &str| loads(&dart::parse(text, &options).syntax());
        let is_sorted = |loads: &Vec<Load>| loads.is_sorted_by(|a, b| order(a, b).is_le());
        if loads_in(change.source.text()).as_ref().is_some_and(is_sorted)
            && let Some(edits) =
                loads_in(&change.text).filter(|it| !is_sorted(it)).and_then(sorting)
            && let Ok(text) = apply_edits(&change.text, edits)
        {
            change.text = text;
        }
    }
}
