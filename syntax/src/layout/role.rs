//! What a node is to its parent, which decides the edits that it allows.

use rowan::SyntaxNode;

use super::trivia::any_kind;
use crate::{AnyKind, Grammar, cue, dart, sass};

/// The generated code gives one for each pair of kinds, from the grammar.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Required,
    Optional,
    /// One of a run of like siblings.
    Item {
        has_commas: bool,
        /// Whether the parent is nothing without one, as `show` is.
        needs_one: bool,
    },
}

pub(super) fn of<G: Grammar>(node: &SyntaxNode<G>) -> Role {
    let Some(parent) = node.parent() else { return Role::Required };
    match (any_kind::<G>(parent.kind()), any_kind::<G>(node.kind())) {
        (AnyKind::Dart(parent), AnyKind::Dart(child)) => dart::ast::role(parent, child),
        (AnyKind::Sass(parent), AnyKind::Sass(child)) => sass::ast::role(parent, child),
        (AnyKind::Cue(parent), AnyKind::Cue(child)) => cue::ast::role(parent, child),
        _ => Role::Required,
    }
}

/// Whether the node can have a sibling like it.
pub(super) fn is_in_run<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    matches!(of(node), Role::Item { .. }) && !is_bare_import(node)
}

pub(super) fn is_list_item<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    matches!(of(node), Role::Item { has_commas: true, .. })
}

/// The `"a"` of CUE's `import "a"`, which is a list only in parentheses.
pub(super) fn is_bare_import<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    any_kind::<G>(node.kind()) == AnyKind::Cue(cue::SyntaxKind::IMPORT_SPEC)
        && node.parent().is_some_and(|parent| parent.text_range().end() == node.text_range().end())
}

/// Whether one item without a comma would be no list: `(1)` is no record.
pub(super) fn needs_a_comma<G: Grammar>(list: &SyntaxNode<G>) -> bool {
    use dart::SyntaxKind::{RECORD_LITERAL, RECORD_PATTERN, RECORD_TYPE};
    matches!(
        any_kind::<G>(list.kind()),
        AnyKind::Dart(RECORD_LITERAL | RECORD_PATTERN | RECORD_TYPE)
            | AnyKind::Sass(sass::SyntaxKind::COMMA_LIST)
    )
}
