//! All the comments of a file with their owners, found in one pass.

use std::collections::HashMap;

use rowan::{NodeOrToken, SyntaxNode, SyntaxToken, TextRange, TextSize};

use super::comments::{Gap, Placement};
use crate::{Grammar, Kind};

/// The comments of a whole file, by their nodes. [`crate::Parse::comments`] gives it.
///
/// Its lists are those of [`NodeExt`](crate::NodeExt), which works each out anew. A formatter, which
/// asks about every node, is many times faster with this.
#[derive(Clone, Debug)]
pub struct Comments<G: Grammar> {
    in_order: Vec<(SyntaxToken<G>, SyntaxNode<G>, Placement)>,
    by_owner: HashMap<(SyntaxNode<G>, Placement), Vec<SyntaxToken<G>>>,
}

impl<G: Grammar> Comments<G> {
    pub(crate) fn new(root: &SyntaxNode<G>) -> Self {
        let mut in_order: Vec<(SyntaxToken<G>, _, _)> = Vec::new();
        for range in comment_ranges(root) {
            let is_known =
                in_order.last().is_some_and(|last| range.end() <= last.0.text_range().end());
            if !is_known && let Some(comment) = root.covering_element(range).into_token() {
                in_order.extend(Gap::around(&comment).owners());
            }
        }
        let mut by_owner: HashMap<_, Vec<_>> = HashMap::new();
        for (comment, node, placement) in &in_order {
            by_owner
                .entry((SyntaxNode::clone(node), *placement))
                .or_default()
                .push(comment.clone());
        }
        Comments { in_order, by_owner }
    }

    /// Every comment in source order, with its node and how it belongs to that.
    pub fn iter(&self) -> impl Iterator<Item = (&SyntaxToken<G>, &SyntaxNode<G>, Placement)> {
        self.in_order.iter().map(|(comment, node, placement)| (comment, node, *placement))
    }

    /// See [`NodeExt::leading_comments`](crate::NodeExt::leading_comments).
    pub fn leading(&self, node: &SyntaxNode<G>) -> &[SyntaxToken<G>] {
        self.get(node, Placement::Leading)
    }

    /// See [`NodeExt::trailing_comments`](crate::NodeExt::trailing_comments).
    pub fn trailing(&self, node: &SyntaxNode<G>) -> &[SyntaxToken<G>] {
        self.get(node, Placement::Trailing)
    }

    /// See [`NodeExt::dangling_comments`](crate::NodeExt::dangling_comments).
    pub fn dangling(&self, node: &SyntaxNode<G>) -> &[SyntaxToken<G>] {
        self.get(node, Placement::Dangling)
    }

    fn get(&self, node: &SyntaxNode<G>, placement: Placement) -> &[SyntaxToken<G>] {
        self.by_owner.get(&(node.clone(), placement)).map_or(&[], Vec::as_slice)
    }
}

/// From the green tree, whose walk allocates nothing for each node.
fn comment_ranges<G: Grammar>(root: &SyntaxNode<G>) -> Vec<TextRange> {
    let (mut ranges, mut offset) = (Vec::new(), TextSize::new(0));
    let mut open = vec![root.green().children()];
    while let Some(children) = open.last_mut() {
        match children.next() {
            None => drop(open.pop()),
            Some(NodeOrToken::Node(node)) => open.push(node.children()),
            Some(NodeOrToken::Token(token)) => {
                if G::kind_from_raw(token.kind()).is_comment() {
                    ranges.push(TextRange::at(offset, token.text_len()));
                }
                offset += token.text_len();
            }
        }
    }
    ranges
}
