//! Removes the imports that a file does not need, and sorts the rest where their order means nothing.

use std::path::Path;

use tercet_resolve::{Resolver, codes};
use tercet_syntax::sass::ast::UseRule;
use tercet_syntax::{
    AstNode, Language, NodeExt, TextEdit, TextRange, apply_edits, remove_nodes, reorder_nodes, sass,
};

use super::document::{C, Cue, D, Dart, Document, Node, S, Sass, child, children, unquoted};
use crate::formatting::{Flags, style};
use crate::{Cancelled, Snapshot};

impl Snapshot {
    /// The edits that organize a file's imports. A file with a syntax error has none.
    pub fn organize_imports(&self, path: &Path) -> Result<Vec<TextEdit>, Cancelled> {
        self.ask(|resolver| organize(resolver, path).unwrap_or_default())
    }
}

fn organize(resolver: &Resolver, path: &Path) -> Option<Vec<TextEdit>> {
    let document = Document::read(resolver, path).filter(|it| !it.parse.has_errors())?;
    let options = resolver.syntax_options(path);
    let mut text = document.text().to_owned();
    let mut root = document.parse.syntax();
    let removal = |_: &Node| remove_nodes(unneeded(resolver, &document)).unwrap_or_default();
    for step in [&removal as &dyn Fn(&Node) -> Vec<TextEdit>, &sorting, &spacing] {
        let edits = step(&root);
        if !edits.is_empty() {
            text = apply_edits(&text, edits).ok()?;
            root = tercet_syntax::parse(&text, document.language, &options).syntax();
        }
    }
    (text != document.text()).then_some(())?;
    // A file that was formatted stays so. Any other is organized all the same.
    let formatted =
        |text: &str| style(resolver, path, text, &Flags::default()).ok()?.format(text).ok();
    if formatted(document.text()).is_some_and(|it| it == document.text()) {
        text = formatted(&text).unwrap_or(text);
    }
    Some(tercet_format::edits(document.text(), &text))
}

fn unneeded(resolver: &Resolver, document: &Document) -> Vec<Node> {
    if !matches!(document.language, Language::Dart | Language::Cue) {
        return unused_built_in_modules(document);
    }
    let report = resolver.lint(&document.path);
    let unneeded =
        [codes::DART_UNUSED_IMPORT, codes::DART_DUPLICATE_IMPORT, codes::CUE_UNUSED_IMPORT];
    let found = report.diagnostics.iter().filter(|it| unneeded.contains(&it.code));
    let is_import =
        |it: &Node| matches!(it.kind(), Dart(D::IMPORT_DIRECTIVE) | Cue(C::IMPORT_SPEC));
    found.filter_map(|it| document.nodes_before(it.range.end()).find(is_import)).collect()
}

/// Any other module may emit CSS, and so is needed though none of its members is.
fn unused_built_in_modules(document: &Document) -> Vec<Node> {
    let Some(parse) = document.parse.downcast::<sass::Sass>() else { return Vec::new() };
    let is_unused = |rule: &Node| {
        let typed = parse.syntax().children().find(|it| it.text_range() == rule.text_range());
        let namespace = typed.and_then(UseRule::cast).and_then(|it| it.namespace());
        // A string may name it too, as in `get-function("div", $module: "math")`.
        namespace.is_some_and(|namespace| {
            let mut elsewhere =
                document.tokens().filter(|it| !rule.text_range().contains_range(it.text_range()));
            !elsewhere.any(|it| unquoted(it.text()) == namespace)
        })
    };
    document.parse.syntax().children().filter(is_built_in_module).filter(is_unused).collect()
}

fn is_built_in_module(node: &Node) -> bool {
    node.kind() == Sass(S::USE_RULE) && url(node).starts_with("sass:")
}

fn url(import: &Node) -> String {
    let kinds =
        [Dart(D::QUOTED_URI), Dart(D::SHORTHAND), Sass(S::STRING_LITERAL), Cue(C::STRING_LITERAL)];
    let written = kinds.into_iter().find_map(|kind| child(import, kind));
    written.map(|it| unquoted(&it.to_string()).to_owned()).unwrap_or_default()
}

/// Imports come before exports, and in each `dart:` before `package:`, other schemes and relative URIs.
fn dart_group(directive: &Node) -> (bool, u8) {
    let uri = url(directive);
    let is_short = child(directive, Dart(D::SHORTHAND)).is_some();
    let rank = match uri.split_once(':') {
        Some(("dart", _)) => 0,
        None if is_short && uri.starts_with("dart/") => 0,
        Some(("package", _)) => 1,
        _ if is_short && !uri.starts_with('.') => 1,
        Some(_) => 2,
        None => 3,
    };
    (directive.kind() == Dart(D::EXPORT_DIRECTIVE), rank)
}

fn is_dart_import(node: &Node) -> bool {
    matches!(node.kind(), Dart(D::IMPORT_DIRECTIVE | D::EXPORT_DIRECTIVE))
}

/// The runs of imports within which the order is free.
fn runs(root: &Node) -> Vec<Vec<Node>> {
    let split = |nodes: Vec<Node>, are_together: &dyn Fn(&Node, &Node) -> bool| -> Vec<Vec<Node>> {
        nodes.chunk_by(are_together).map(<[Node]>::to_vec).collect()
    };
    match root.kind() {
        Dart(_) => {
            // An annotation of the first directive, such as `@TestOn`, may be meant for the library.
            let is_pinned =
                |it: &Node| it.prev_sibling().is_none() && child(it, Dart(D::ANNOTATION)).is_some();
            vec![root.children().filter(|it| is_dart_import(it) && !is_pinned(it)).collect()]
        }
        Cue(_) => children(root, Cue(C::IMPORT_DECL))
            .flat_map(|it| {
                split(it.children().collect(), &|_, next| next.blank_lines_before() == 0)
            })
            .collect(),
        _ => split(root.children().filter(is_built_in_module).collect(), &|one, next| {
            one.next_sibling().as_ref() == Some(next)
        }),
    }
}

fn sorting(root: &Node) -> Vec<TextEdit> {
    let sort = |mut run: Vec<Node>| {
        let written = run.clone();
        run.sort_by_cached_key(|it| (is_dart_import(it).then(|| dart_group(it)), url(it)));
        if run == written { None } else { reorder_nodes(run) }
    };
    runs(root).into_iter().filter_map(sort).flatten().collect()
}

/// One blank line between the groups of Dart's imports, and none within a group.
fn spacing(root: &Node) -> Vec<TextEdit> {
    let between = |directive: Node| {
        let next = directive.next_sibling().filter(is_dart_import)?;
        let gap = TextRange::new(directive.text_range().end(), next.text_range().start());
        let tokens = std::iter::successors(directive.next_sibling_or_token(), |it| {
            it.next_sibling_or_token()
        });
        let mut tokens = tokens.map_while(|it| it.into_token());
        let space =
            tokens.find(|it| it.kind() == Dart(D::WHITESPACE) && it.text().contains('\n'))?;
        let line_end = if space.text().contains('\r') { "\r\n" } else { "\n" };
        let wanted = match dart_group(&directive) == dart_group(&next) {
            // A comment between the two may stand apart on purpose.
            true if space.text_range().end() < gap.end() => return None,
            true => line_end.to_owned(),
            false => line_end.repeat(2),
        };
        (space.text() != wanted).then(|| TextEdit::replace(space.text_range(), wanted))
    };
    root.children().filter(is_dart_import).filter_map(between).collect()
}
