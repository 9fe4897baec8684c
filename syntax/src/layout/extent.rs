//! What goes with a node when it is removed, moved or given a sibling.

use rowan::{SyntaxNode, SyntaxToken, TextRange};

use super::trivia::{self, comma_after, ends_line, starts_line};
use super::{NodeExt, TokenExt, header};
use crate::Grammar;

/// A node with its own comments and its comma.
pub(super) struct Extent<G: Grammar> {
    pub(super) first: SyntaxToken<G>,
    pub(super) last: SyntaxToken<G>,
}

impl<G: Grammar> Extent<G> {
    /// `None` for the root. A leading comment is the node's own unless it is of the file's header,
    /// ends an earlier line, or has a blank line between it and the node.
    pub(super) fn of(node: &SyntaxNode<G>) -> Option<Self> {
        let mut first = trivia::first_code(node).filter(|_| node.parent().is_some())?;
        let leading = node.leading_comments();
        for comment in leading[header::count_in_header(&leading)..].iter().rev() {
            if first.blank_lines_before() > 0 || starts_line(&first) && !starts_line(comment) {
                break;
            }
            first = comment.clone();
        }
        let ends = [node.last_token(), comma_after(node), node.trailing_comments().pop()];
        let last = ends.into_iter().flatten().max_by_key(|token| token.text_range().end())?;
        Some(Extent { first, last })
    }

    pub(super) fn range(&self) -> TextRange {
        self.first.text_range().cover(self.last.text_range())
    }

    pub(super) fn is_on_own_lines(&self) -> bool {
        starts_line(&self.first) && ends_line(&self.last)
    }
}
