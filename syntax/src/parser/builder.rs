//! Builds the green tree, and is the one place that attaches trivia.
//!
//! Trivia goes to the smallest node that has a token on both sides of it, so no node but the root
//! starts or ends with white space. The exception is a doc comment, which its declaration takes in.

use rowan::{GreenNode, NodeOrToken};

use super::Token;
use super::green_cache::{GreenCache, GreenElement};
use crate::grammar::ParserKind;
use crate::line_index::count_line_ends;

pub(super) struct Builder {
    /// The children of all the nodes that are still open.
    children: Vec<GreenElement>,
    cache: GreenCache,
    /// How much of the text the children spell.
    offset: u32,
    next_comment: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    children: usize,
    offset: u32,
    next_comment: usize,
}

impl Builder {
    pub(super) fn new(text_length: usize) -> Self {
        let children = Vec::with_capacity(256);
        Builder {
            children,
            cache: GreenCache::for_this_thread(text_length),
            offset: 0,
            next_comment: 0,
        }
    }

    #[inline]
    pub(super) fn len(&self) -> u32 {
        self.children.len() as u32
    }

    pub(super) fn checkpoint(&self) -> Checkpoint {
        let &Builder { offset, next_comment, .. } = self;
        Checkpoint { children: self.children.len(), offset, next_comment }
    }

    pub(super) fn rewind(&mut self, checkpoint: Checkpoint) {
        self.children.truncate(checkpoint.children);
        (self.offset, self.next_comment) = (checkpoint.offset, checkpoint.next_comment);
    }

    /// Adds the trivia before `token`, then the token, alone in a `wrapper` node if one is given.
    #[inline(always)]
    pub(super) fn token<K: ParserKind>(
        &mut self,
        text: &str,
        comments: &[Token<K>],
        token: Token<K>,
        wrapper: Option<K>,
    ) {
        if self.offset < token.start {
            self.trivia(text, comments, token.start);
        }
        self.push(text, token, wrapper);
    }

    /// Adds the trivia before `both`, then a `node` of its two tokens: the last byte is the `second`.
    pub(super) fn pair<K: ParserKind>(
        &mut self,
        text: &str,
        comments: &[Token<K>],
        node: K,
        both: Token<K>,
        second: K,
    ) {
        self.trivia(text, comments, both.start);
        let bytes = both.start as usize..both.end as usize;
        self.children.push(self.cache.get_pair(
            text,
            bytes,
            [node, both.kind, second].map(K::to_raw),
        ));
        self.offset = both.end;
    }

    #[inline(always)]
    fn trivia<K: ParserKind>(&mut self, text: &str, comments: &[Token<K>], end: u32) {
        if comments.get(self.next_comment).is_some_and(|comment| comment.start < end) {
            self.comments(text, comments, end);
        }
        self.whitespace::<K>(text, end);
    }

    #[inline(never)]
    fn comments<K: ParserKind>(&mut self, text: &str, comments: &[Token<K>], end: u32) {
        while let Some(&comment) = comments.get(self.next_comment).filter(|c| c.start < end) {
            // A comment within tokens that the grammar has joined is part of the joined token.
            if comment.start >= self.offset {
                self.whitespace::<K>(text, comment.start);
                self.push(text, comment, None);
            }
            self.next_comment += 1;
        }
    }

    #[inline(always)]
    fn whitespace<K: ParserKind>(&mut self, text: &str, end: u32) {
        if self.offset < end {
            self.push(text, Token { kind: K::WHITESPACE, start: self.offset, end }, None);
        }
    }

    #[inline(always)]
    fn push<K: ParserKind>(&mut self, text: &str, token: Token<K>, wrapper: Option<K>) {
        let bytes = token.start as usize..token.end as usize;
        let element = self.cache.get(text, bytes, token.kind.to_raw(), wrapper.map(K::to_raw));
        self.children.push(element);
        self.offset = token.end;
    }

    /// Wraps the children from `marker` on, less the trivia that leads them.
    #[inline(always)]
    pub(super) fn node<K: ParserKind>(&mut self, marker: u32, kind: K) {
        let marker = marker as usize;
        let taken = self.children.get(marker..).unwrap_or_default();
        let Some(mut leading) = taken.iter().position(|child| !kind_of::<K>(child).is_trivia())
        else {
            return;
        };
        if (leading > 1 || marker == 0) && kind.is_documented() {
            leading = doc_comment_start::<K>(&taken[..leading], marker == 0);
        }
        let node = GreenNode::new(kind.to_raw(), self.children.drain(marker + leading..));
        self.children.push(NodeOrToken::Node(node));
    }

    pub(super) fn root<K: ParserKind>(
        mut self,
        text: &str,
        comments: &[Token<K>],
        kind: K,
        end: u32,
    ) -> GreenNode {
        self.trivia(text, comments, end);
        self.cache.finish_text(end);
        GreenNode::new(kind.to_raw(), self.children)
    }
}

#[inline]
fn kind_of<K: ParserKind>(element: &GreenElement) -> K {
    K::from_raw(match element {
        NodeOrToken::Node(node) => node.kind(),
        NodeOrToken::Token(token) => token.kind(),
    })
}

/// Where in `trivia` the documentation of the declaration after it starts: at the first doc comment
/// that begins a line and that no blank line parts from the declaration.
fn doc_comment_start<K: ParserKind>(trivia: &[GreenElement], at_file_start: bool) -> usize {
    let line_ends = |element: &GreenElement| match element {
        NodeOrToken::Token(token) if token.kind() == K::WHITESPACE.to_raw() => {
            count_line_ends(token.text())
        }
        _ => 0,
    };
    let mut start = trivia.len();
    for (index, element) in trivia.iter().enumerate().rev() {
        if line_ends(element) > 1 {
            break;
        }
        let begins_line = || match &trivia[..index] {
            [.., before] if line_ends(before) > 0 => true,
            before => at_file_start && before.iter().all(|e| !kind_of::<K>(e).is_comment()),
        };
        if kind_of::<K>(element).is_doc_comment() && begins_line() {
            start = index;
        }
    }
    start
}
