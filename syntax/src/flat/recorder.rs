//! Makes a flat tree, for a parser or from another tree.

use rowan::{GreenNodeData, NodeOrToken, TextRange, TextSize};

use super::{FlatElement, FlatToken, FlatTree};
use crate::{Diagnostic, Grammar, Kind, Parse};

/// Takes a tree's elements in the order in which a parser ends them: each after its children.
pub(crate) struct Recorder<K> {
    /// Each kind, with the index of its first descendant. For a token, that is its own index.
    ended: Vec<(K, u32)>,
    tokens: Vec<FlatToken<K>>,
}

impl<K: Kind> Recorder<K> {
    pub(crate) fn new(text_length: usize) -> Self {
        let tokens = text_length / 6;
        Recorder { ended: Vec::with_capacity(tokens * 2), tokens: Vec::with_capacity(tokens) }
    }

    /// Where a node starts that holds what is recorded from now on.
    #[inline]
    pub(crate) fn len(&self) -> u32 {
        self.ended.len() as u32
    }

    /// Forgets what was recorded since the length was `length`.
    pub(crate) fn truncate(&mut self, length: u32) {
        let forgotten = (length..).zip(self.ended.drain(self.len().min(length) as usize..));
        let tokens = forgotten.filter(|(index, (_, start))| index == start).count();
        self.tokens.truncate(self.tokens.len() - tokens);
    }

    #[inline]
    pub(crate) fn token(&mut self, kind: K, range: TextRange) {
        self.ended.push((kind, self.len()));
        self.tokens.push(FlatToken { kind, range });
    }

    /// Wraps what was recorded since the length was `start`, unless that is nothing.
    #[inline]
    pub(crate) fn node(&mut self, start: u32, kind: K) {
        if start < self.len() {
            self.ended.push((kind, start));
        }
    }

    /// Puts each node before its children. An element's new index is the number of elements that end before it
    /// starts, plus the number of its ancestors.
    pub(crate) fn finish(
        self,
        root: K,
        mut comments: Vec<FlatToken<K>>,
        diagnostics: Vec<Diagnostic>,
    ) -> FlatTree<K> {
        let (end, mut tokens_end) = (self.len() + 1, self.tokens.len() as u32);
        let root =
            FlatElement { kind: root, is_token: false, parent: 0, end, first_token: 0, tokens_end };
        let mut elements = vec![root; end as usize];
        // The new index and the first descendant of each ancestor but the root.
        let mut ancestors: Vec<(u32, u32)> = Vec::new();
        let mut height = 0;
        for (index, &(kind, start)) in (0..self.len()).zip(&self.ended).rev() {
            let place = start + ancestors.len() as u32 + 1;
            let first_token = tokens_end.saturating_sub(1);
            elements[place as usize] = FlatElement {
                kind,
                is_token: start == index,
                parent: ancestors.last().map_or(0, |&(parent, _)| parent),
                end: place + (index - start) + 1,
                first_token,
                tokens_end,
            };
            if start < index {
                ancestors.push((place, start));
                height = height.max(ancestors.len());
                continue;
            }
            tokens_end = first_token;
            while let Some((node, _)) = ancestors.pop_if(|&mut (_, start)| start == index) {
                elements[node as usize].first_token = first_token;
            }
        }
        // A comment within tokens that the grammar has joined is part of the joined token.
        let mut later = self.tokens.iter().map(FlatToken::range).peekable();
        comments.retain(|comment| {
            let start = comment.range.start();
            while later.next_if(|token| token.end() <= start).is_some() {}
            later.peek().is_none_or(|token| start < token.start())
        });
        FlatTree { elements, tokens: self.tokens, comments, height: height + 1, diagnostics }
    }
}

impl<G: Grammar> Parse<G> {
    /// The same tree as plain lists.
    pub fn flatten(&self) -> FlatTree<G::Kind> {
        let root = self.syntax();
        let (mut recorder, mut comments) =
            (Recorder::new(root.text_range().len().into()), Vec::new());
        record_children::<G>(root.green(), TextSize::default(), &mut recorder, &mut comments);
        recorder.finish(root.kind(), comments, self.diagnostics().to_vec())
    }
}

/// The parser bounds a tree's height, and so this recursion.
fn record_children<G: Grammar>(
    node: &GreenNodeData,
    mut offset: TextSize,
    recorder: &mut Recorder<G::Kind>,
    comments: &mut Vec<FlatToken<G::Kind>>,
) {
    for child in node.children() {
        let (kind, range) =
            (G::kind_from_raw(child.kind()), TextRange::at(offset, child.text_len()));
        match child {
            NodeOrToken::Node(child) => {
                let start = recorder.len();
                record_children::<G>(child, offset, recorder, comments);
                recorder.node(start, kind);
            }
            NodeOrToken::Token(_) if kind.is_comment() => comments.push(FlatToken { kind, range }),
            NodeOrToken::Token(_) if kind.is_trivia() => {}
            NodeOrToken::Token(_) => recorder.token(kind, range),
        }
        offset = range.end();
    }
}
