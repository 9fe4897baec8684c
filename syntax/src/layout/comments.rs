//! Which node each comment belongs to.

use rowan::{SyntaxNode, SyntaxToken};

use super::trivia::{self, first_code, is_code, line_ends, tokens_after, tokens_before};
use crate::{AnyKind, Grammar, Kind, sass};

/// How a comment belongs to its node. The first of these that fits applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Placement {
    /// It ends the line of a node, perhaps after the node's comma: `a, // here`. Or it stands on
    /// that line with no node right after it: `f(a /* here */)`.
    Trailing,
    /// A node comes right after it, and it does not end the line of an opening bracket.
    Leading,
    /// It belongs to the node around it: `f(/* here */)`, `{ // here`, or a line at the end of a
    /// block.
    Dangling,
}

/// The trivia between two tokens of code, or at an end of the file.
pub(super) struct Gap<G: Grammar> {
    before: Option<SyntaxToken<G>>,
    trivia: Vec<SyntaxToken<G>>,
    after: Option<SyntaxToken<G>>,
}

impl<G: Grammar> Gap<G> {
    pub(super) fn around(token: &SyntaxToken<G>) -> Self {
        let mut trivia: Vec<_> = tokens_before(token).take_while(|token| !is_code(token)).collect();
        trivia.reverse();
        trivia.push(token.clone());
        trivia.extend(tokens_after(token).take_while(|token| !is_code(token)));
        Gap { before: trivia[0].prev_token(), after: trivia[trivia.len() - 1].next_token(), trivia }
    }

    /// Each comment with its node.
    pub(super) fn owners(
        &self,
    ) -> impl Iterator<Item = (SyntaxToken<G>, SyntaxNode<G>, Placement)> {
        // A declaration's doc comment is within it, so the gap's parent is that of its first token.
        let first = &self.trivia[0];
        let enclosing = first.parent_ancestors().find(|node| self.is_within(node));
        let (preceding, following) =
            (self.preceding(enclosing.as_ref()), self.following(enclosing.as_ref()));
        let first_break = self.trivia.iter().position(|token| line_ends(token) > 0);
        let ends_line = first_break.is_some() || self.after.is_none();
        let ends_bracket_line =
            ends_line && self.before.as_ref().is_some_and(trivia::is_opening_bracket);
        let comments =
            self.trivia.iter().enumerate().filter(|(_, token)| token.kind().is_comment());
        comments.filter_map(move |(index, comment)| {
            let is_on_first_line = first_break.is_none_or(|line_end| index < line_end);
            let documented = comment.parent().filter(|parent| Some(parent) != enclosing.as_ref());
            let (node, placement) = match (documented, &preceding, &following) {
                (Some(declaration), ..) => (declaration, Placement::Leading),
                (_, Some(node), _) if is_on_first_line && (ends_line || following.is_none()) => {
                    (node.clone(), Placement::Trailing)
                }
                (_, _, Some(node)) if !(is_on_first_line && ends_bracket_line) => {
                    (node.clone(), Placement::Leading)
                }
                _ => (enclosing.clone()?, Placement::Dangling),
            };
            Some((comment.clone(), node, placement))
        })
    }

    /// Whether `node` has code on both sides of the gap, or is the root.
    fn is_within(&self, node: &SyntaxNode<G>) -> bool {
        let holds = |token: &Option<SyntaxToken<G>>| {
            token.as_ref().is_some_and(|token| node.text_range().contains_range(token.text_range()))
        };
        node.parent().is_none() || holds(&self.before) && holds(&self.after)
    }

    /// Of the nodes that end at the gap or at a comma before it, the one whose line that is.
    fn preceding(&self, enclosing: Option<&SyntaxNode<G>>) -> Option<SyntaxNode<G>> {
        let mut last = self.before.clone()?;
        if trivia::is_comma(&last) && last.parent().as_ref() == enclosing {
            let is_enclosed = |token: &SyntaxToken<G>| {
                token.parent_ancestors().any(|node| Some(&node) == enclosing)
            };
            last = tokens_before(&last).find(is_code).filter(is_enclosed)?;
        }
        let ending: Vec<_> =
            last.parent_ancestors().take_while(|node| Some(node) != enclosing).collect();
        let mut line_starters =
            ending.iter().filter_map(|node| first_code(node).filter(trivia::starts_line));
        let Some(start) = line_starters.next() else { return ending.last().cloned() };
        let has_same_start = |node: &SyntaxNode<G>| first_code(node).as_ref() == Some(&start);
        ending.into_iter().rfind(|node| has_same_start(node) && !is_indented_block(node))
    }

    /// The largest node that starts right after the gap.
    fn following(&self, enclosing: Option<&SyntaxNode<G>>) -> Option<SyntaxNode<G>> {
        let starting =
            self.after.as_ref()?.parent_ancestors().take_while(|node| Some(node) != enclosing);
        starting.filter(|node| !is_indented_block(node)).last()
    }
}

/// Such a block has no token of its own, and its statements take the comments.
fn is_indented_block<G: Grammar>(node: &SyntaxNode<G>) -> bool {
    trivia::any_kind::<G>(node.kind()) == AnyKind::Sass(sass::SyntaxKind::BLOCK)
        && node.first_child_or_token().is_some_and(|first| first.as_node().is_some())
}

/// The comments of the gap at `token`, if it is trivia, that belong to `node` as `wanted`.
fn owned<G: Grammar>(
    token: Option<SyntaxToken<G>>,
    node: &SyntaxNode<G>,
    wanted: Placement,
) -> Vec<SyntaxToken<G>> {
    let Some(gap) = token.filter(|token| !is_code(token)).map(|token| Gap::around(&token)) else {
        return Vec::new();
    };
    gap.owners()
        .filter(|(_, owner, placement)| owner == node && *placement == wanted)
        .map(|(comment, ..)| comment)
        .collect()
}

pub(super) fn owner<G: Grammar>(comment: &SyntaxToken<G>) -> Option<(SyntaxNode<G>, Placement)> {
    let gap = comment.kind().is_comment().then(|| Gap::around(comment))?;
    gap.owners().find(|(token, ..)| token == comment).map(|(_, node, placement)| (node, placement))
}

pub(super) fn leading<G: Grammar>(node: &SyntaxNode<G>) -> Vec<SyntaxToken<G>> {
    owned(first_code(node).and_then(|first| first.prev_token()), node, Placement::Leading)
}

pub(super) fn trailing<G: Grammar>(node: &SyntaxNode<G>) -> Vec<SyntaxToken<G>> {
    let Some(last) = node.last_token() else { return Vec::new() };
    let comma = tokens_after(&last).find(is_code).filter(trivia::is_comma);
    [Some(last), comma]
        .into_iter()
        .flatten()
        .flat_map(|end| owned(end.next_token(), node, Placement::Trailing))
        .collect()
}

pub(super) fn dangling<G: Grammar>(node: &SyntaxNode<G>) -> Vec<SyntaxToken<G>> {
    let tokens = node.children_with_tokens().filter_map(|child| child.into_token());
    let gap_starts = tokens.filter(|token| {
        !is_code(token) && token.prev_token().is_none_or(|before| is_code(&before))
    });
    gap_starts.flat_map(|start| owned(Some(start), node, Placement::Dangling)).collect()
}

/// Whether `comment` is on the line of an opening bracket, with no code between or after.
pub(super) fn follows_opening_bracket<G: Grammar>(comment: &SyntaxToken<G>) -> bool {
    let is_off_line = |token: &SyntaxToken<G>| is_code(token) || line_ends(token) > 0;
    comment.kind().is_comment()
        && tokens_before(comment)
            .find(is_off_line)
            .is_some_and(|it| trivia::is_opening_bracket(&it))
        && tokens_after(comment).find(is_off_line).is_none_or(|it| !is_code(&it))
}

/// The lines of a comment without `///`, `//`, `/**`, `*/` and the `*` that starts a line.
pub(super) fn unmarked_lines(comment: &str) -> Vec<&str> {
    fn unpadded(line: &str) -> &str {
        line.strip_prefix(' ').unwrap_or(line).trim_end()
    }
    let Some(block) = comment.strip_prefix("/**") else {
        return comment.trim_start_matches('/').lines().map(unpadded).collect();
    };
    let lines = block.strip_suffix("*/").unwrap_or(block).trim().lines().map(str::trim_start);
    lines.map(|line| unpadded(line.strip_prefix('*').unwrap_or(line))).collect()
}
