//! A tree as plain lists, for a program that reads all of a file once, as a formatter does.

mod node;
mod recorder;

use std::ops::Range;

use rowan::TextRange;

use crate::Diagnostic;
pub use node::{FlatChildren, FlatNode};
pub(crate) use recorder::Recorder;

/// The nodes, tokens and comments of a tree, as three lists in the order of the text.
///
/// It holds no text and no white space, and has no typed AST. In return, it takes a few allocations where a
/// [`Parse`](crate::Parse) takes one for each node. Make it with [`flatten`](crate::Parse::flatten), or with a language's
/// `parse_flat`, which builds no other tree first. Go through the lists, or walk down from the [root](Self::root).
///
/// ```
/// use tercet_syntax::dart::{self, SyntaxKind};
/// use tercet_syntax::Options;
///
/// let text = "var a = f(1); // One.";
/// let tree = dart::parse_flat(text, &Options::default());
/// let call = tree.elements().iter().find(|it| it.kind() == SyntaxKind::CALL_EXPR).unwrap();
/// let tokens = tree.tokens()[call.tokens()].iter().map(|token| &text[token.range()]);
/// assert!(tokens.eq(["f", "(", "1", ")"]));
/// assert_eq!(&text[tree.comments()[0].range()], "// One.");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FlatTree<K> {
    elements: Vec<FlatElement<K>>,
    tokens: Vec<FlatToken<K>>,
    comments: Vec<FlatToken<K>>,
    height: usize,
    diagnostics: Vec<Diagnostic>,
}

/// A node or a token of a [`FlatTree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FlatElement<K> {
    kind: K,
    is_token: bool,
    parent: u32,
    end: u32,
    first_token: u32,
    tokens_end: u32,
}

/// A token or a comment of a [`FlatTree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FlatToken<K> {
    kind: K,
    range: TextRange,
}

impl<K> FlatTree<K> {
    /// The root, and then every node and token, each before its children. Trivia is left out.
    pub fn elements(&self) -> &[FlatElement<K>] {
        &self.elements
    }

    /// The tokens that are not trivia.
    pub fn tokens(&self) -> &[FlatToken<K>] {
        &self.tokens
    }

    /// The comments.
    pub fn comments(&self) -> &[FlatToken<K>] {
        &self.comments
    }

    /// The most nodes that nest in one another, the root among them.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl<K: Copy> FlatElement<K> {
    /// The kind of the node or token.
    pub fn kind(&self) -> K {
        self.kind
    }

    /// Whether this is a token, and not a node.
    pub fn is_token(&self) -> bool {
        self.is_token
    }

    /// The parent's index in [`FlatTree::elements`]. The root is its own parent.
    pub fn parent(&self) -> usize {
        self.parent as usize
    }

    /// The index in [`FlatTree::elements`] after the last descendant, which is the next sibling's if there is one.
    pub fn end(&self) -> usize {
        self.end as usize
    }

    /// The indexes in [`FlatTree::tokens`] of the tokens that this element covers.
    pub fn tokens(&self) -> Range<usize> {
        self.first_token as usize..self.tokens_end as usize
    }
}

impl<K: Copy> FlatToken<K> {
    pub(crate) fn new(kind: K, range: TextRange) -> Self {
        FlatToken { kind, range }
    }

    /// The kind of the token or comment.
    pub fn kind(&self) -> K {
        self.kind
    }

    /// Its place in the text.
    pub fn range(&self) -> TextRange {
        self.range
    }
}
