//! Taking nodes out, with what goes with them.

use std::collections::HashSet;

use rowan::{SyntaxNode, SyntaxToken, TextRange, TextSize};

use super::extent::Extent;
use super::role::{self, Role};
use super::trivia::{
    self, any_kind, comma_after, ends_line, is_whitespace, line_ends, starts_line,
};
use super::{TokenExt, trial};
use crate::{AnyKind, AstNode, Grammar, Kind, TextEdit, dart};

/// The edits that take `nodes` out of their text, each with its comma, its comments, and its lines
/// if it has them to itself. A comment stays if it is of the [file's header](crate::Parse::file_header),
/// if a blank line parts it from the node, or if it ends a line that keeps other code.
///
/// A node that is nothing without its items goes with the last of them, as `show A` does. The
/// answer is `None` if the language cannot do without one of the nodes, such as an operand, the body
/// of an `if`, or the only clause of a `try`.
///
/// Unlike the edits of several calls of [`remove`](super::NodeExt::remove), these never overlap.
pub fn remove_nodes<G: Grammar>(
    nodes: impl IntoIterator<Item = SyntaxNode<G>>,
) -> Option<Vec<TextEdit>> {
    let nodes: HashSet<_> = nodes.into_iter().collect();
    let Some(any) = nodes.iter().next().cloned() else { return Some(Vec::new()) };
    // A trial would parse the whole file twice, and a linter offers to remove many directives.
    if nodes.iter().all(is_dart_directive) {
        return edits(nodes);
    }
    trial::checked(&any, edits(nodes)?)
}

/// No file needs one to be free of syntax errors.
fn is_dart_directive<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    matches!(any_kind::<G>(node.kind()), AnyKind::Dart(kind) if dart::ast::Directive::can_cast(kind))
}

/// The edits of [`remove_nodes`], held only to the grammar file.
pub(super) fn edits<G: Grammar>(nodes: HashSet<SyntaxNode<G>>) -> Option<Vec<TextEdit>> {
    let nodes = with_emptied_parents(nodes)?;
    let mut ranges: Vec<_> = nodes.iter().flat_map(|node| ranges(node, &nodes)).collect();
    ranges.sort_by_key(|range| range.start());
    ranges.dedup_by(|later, earlier| {
        let touches = later.start() <= earlier.end();
        if touches {
            *earlier = earlier.cover(*later);
        }
        touches
    });
    let lists: HashSet<_> = nodes.iter().filter_map(SyntaxNode::parent).collect();
    let lone_items = lists.iter().filter_map(|list| lone_item(list, &nodes));
    let commas = lone_items
        .filter(|item| comma_after(item).is_none())
        .map(|item| TextEdit::insert(item.text_range().end(), ","));
    // Without a space, `@a(1)void` would become `@avoid`.
    let parts_words = |node: &&SyntaxNode<G>| {
        is_word(node.first_token().and_then(|first| first.prev_token()))
            && is_word(node.last_token().and_then(|last| last.next_token()))
    };
    let spaces =
        nodes.iter().filter(parts_words).map(|node| TextEdit::insert(node.text_range().end(), " "));
    Some(ranges.into_iter().map(TextEdit::delete).chain(commas).chain(spaces).collect())
}

fn is_word<G: Grammar>(token: Option<SyntaxToken<G>>) -> bool {
    token.is_some_and(|token| {
        token.text().starts_with(|first: char| first.is_alphanumeric() || first == '_')
    })
}

/// The outermost of `nodes` and of the parents that they leave empty, if all of those can go.
fn with_emptied_parents<G: Grammar>(
    mut nodes: HashSet<SyntaxNode<G>>,
) -> Option<HashSet<SyntaxNode<G>>> {
    let mut pending: Vec<_> = nodes.iter().cloned().collect();
    while let Some(node) = pending.pop() {
        let own = role::of(&node);
        let is_needed =
            matches!(own, Role::Item { needs_one: true, .. }) || role::is_bare_import(&node);
        if let Some(parent) = node.parent().filter(|parent| is_needed && !nodes.contains(parent))
            && parent.children().all(|child| role::of(&child) != own || nodes.contains(&child))
        {
            nodes.insert(parent.clone());
            pending.push(parent);
        }
    }
    let outermost =
        nodes.iter().filter(|node| !node.ancestors().skip(1).any(|outer| nodes.contains(&outer)));
    outermost.map(|node| (role::of(node) != Role::Required).then(|| node.clone())).collect()
}

/// The one item that stays in `list`, if that must then have a comma.
fn lone_item<G: Grammar>(
    list: &SyntaxNode<G>,
    removed: &HashSet<SyntaxNode<G>>,
) -> Option<SyntaxNode<G>> {
    let mut kept = list.children().filter(|child| !removed.contains(child));
    kept.next().filter(|item| {
        role::needs_a_comma(list) && role::is_list_item(item) && kept.next().is_none()
    })
}

fn ranges<G: Grammar>(node: &SyntaxNode<G>, removed: &HashSet<SyntaxNode<G>>) -> Vec<TextRange> {
    let Some(Extent { first, mut last }) = Extent::of(node) else { return vec![node.text_range()] };
    if last.kind().is_comment() && ends_line(&last) && !starts_line(&first) {
        last = comma_after(node).or(node.last_token()).unwrap_or(last);
    }
    let mut ranges = vec![with_whitespace(&first, &last)];
    // The last item has no comma of its own, so the last that stays gives up its.
    if role::is_list_item(node) && comma_after(node).is_none() && !is_followed_by_item(node) {
        let keeps_comma = node.parent().is_some_and(|list| lone_item(&list, removed).is_some());
        let earlier = std::iter::successors(node.prev_sibling(), SyntaxNode::prev_sibling);
        let kept =
            earlier.take_while(role::is_list_item).find(|sibling| !removed.contains(sibling));
        if let Some(comma) = kept.and_then(|kept| comma_after(&kept)).filter(|_| !keeps_comma) {
            let space =
                comma.next_token().filter(|space| is_whitespace(space) && line_ends(space) == 0);
            let stays = |space: &SyntaxToken<G>| {
                space.next_token().is_some_and(|next| !trivia::is_code(&next) && ends_line(&next))
            };
            ranges.extend(space.filter(|space| !stays(space)).map(|space| space.text_range()));
            ranges.push(comma.text_range());
        }
    }
    ranges
}

/// In CUE, an item with no comma may have more after it.
fn is_followed_by_item<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    node.next_sibling().is_some_and(|next| role::is_list_item(&next))
}

/// The range from `first` to `last`, with the white space that would be left over.
fn with_whitespace<G: Grammar>(first: &SyntaxToken<G>, last: &SyntaxToken<G>) -> TextRange {
    let own = first.text_range().cover(last.text_range());
    let [before, after] =
        [first.prev_token(), last.next_token()].map(|token| token.filter(is_whitespace));
    let [before_text, after_text] =
        [&before, &after].map(|space| space.as_ref().map_or("", SyntaxToken::text));
    let size = |length: usize| TextSize::new(length as u32);
    if starts_line(first) && ends_line(last) {
        let indentation = before_text.len() - before_text.trim_end_matches([' ', '\t']).len();
        // Of the blank lines on both sides, those above stay.
        let has_blank_above = first.blank_lines_before() > 0 || trivia::starts_file(first);
        let first_line =
            after_text.split_inclusive('\n').next().filter(|line| line.ends_with('\n'));
        let all_lines = after_text.trim_end_matches([' ', '\t']);
        let lines = first_line.filter(|_| !has_blank_above).unwrap_or(all_lines);
        return TextRange::new(own.start() - size(indentation), own.end() + size(lines.len()));
    }
    let has_space_after = !after_text.is_empty() && !ends_line(last);
    if has_space_after && (trivia::is_comma(last) || starts_line(first)) {
        TextRange::new(own.start(), own.end() + size(after_text.len()))
    } else if starts_line(first) || is_word(last.next_token()) {
        // The line end before it may be a comment's, and a space may part two words.
        own
    } else {
        TextRange::new(own.start() - size(before_text.len()), own.end())
    }
}
