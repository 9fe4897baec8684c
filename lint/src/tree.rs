//! Short questions about untyped nodes, and the edits that many fixes make.

use tercet_syntax::rowan::{SyntaxElement, SyntaxNode, SyntaxToken};
use tercet_syntax::{Diagnostic, Grammar, Kind, TextEdit, TextRange, TextSize};

use crate::rule::Place;

pub(crate) trait Shape<G: Grammar> {
    /// The first child node of that kind.
    fn child(&self, kind: G::Kind) -> Option<SyntaxNode<G>>;
    /// The first token of that kind that is a child.
    fn token(&self, kind: G::Kind) -> Option<SyntaxToken<G>>;
    /// Whether a child node or token is of that kind.
    fn has(&self, kind: G::Kind) -> bool;
    fn children_of(&self, kind: G::Kind) -> Vec<SyntaxNode<G>>;
    /// The node itself, if it is of that kind.
    fn of_kind(self, kind: G::Kind) -> Option<SyntaxNode<G>>;
    fn is_in(&self, parent: G::Kind) -> bool;
}

impl<G: Grammar> Shape<G> for SyntaxNode<G> {
    fn child(&self, kind: G::Kind) -> Option<SyntaxNode<G>> {
        element(self, kind)?.into_node()
    }

    fn token(&self, kind: G::Kind) -> Option<SyntaxToken<G>> {
        element(self, kind)?.into_token()
    }

    fn has(&self, kind: G::Kind) -> bool {
        let raw = G::kind_to_raw(kind);
        self.green().children().any(|child| child.kind() == raw)
    }

    fn children_of(&self, kind: G::Kind) -> Vec<SyntaxNode<G>> {
        match self.has(kind) {
            true => self.children().filter(|child| child.kind() == kind).collect(),
            false => Vec::new(),
        }
    }

    fn of_kind(self, kind: G::Kind) -> Option<SyntaxNode<G>> {
        (self.kind() == kind).then_some(self)
    }

    fn is_in(&self, parent: G::Kind) -> bool {
        self.parent().is_some_and(|it| it.kind() == parent)
    }
}

/// The first child of that kind. It is sought in the green tree, since rowan allocates for each child that it passes.
fn element<G: Grammar>(node: &SyntaxNode<G>, kind: G::Kind) -> Option<SyntaxElement<G>> {
    let (raw, mut end) = (G::kind_to_raw(kind), node.text_range().start());
    let mut children = node.green().children().inspect(|child| end += child.text_len());
    let length = children.find(|child| child.kind() == raw)?.text_len();
    node.child_or_token_at_range(TextRange::new(end - length, end))
}

/// `Some` if the condition holds, so that `require(..)?` ends a check that has nothing to report.
pub(crate) fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

pub(crate) fn replace(place: impl Place, text: impl Into<String>) -> [TextEdit; 1] {
    [TextEdit::replace(place.range(), text)]
}

/// Deletes a word with the white space after it.
pub(crate) fn delete_word<G: Grammar>(word: &SyntaxToken<G>) -> [TextEdit; 1] {
    let space = word.next_token().filter(|it| it.kind().is_trivia() && !it.kind().is_comment());
    [TextEdit::delete(word.text_range().cover(space.as_ref().unwrap_or(word).text_range()))]
}

/// The range of `length` bytes that starts `index` bytes after `start`.
pub(crate) fn range_at(start: TextSize, index: usize, length: usize) -> TextRange {
    // The parser refuses a text whose offsets would not fit.
    TextRange::at(start + TextSize::new(index as u32), TextSize::new(length as u32))
}

/// Sets a fix, if there is one.
pub(crate) trait MaybeFixed: Sized {
    fn fixed_by(
        self,
        description: impl Into<String>,
        edits: Option<impl IntoIterator<Item = TextEdit>>,
    ) -> Self;
    fn unsafely_fixed_by(
        self,
        description: impl Into<String>,
        edits: Option<impl IntoIterator<Item = TextEdit>>,
    ) -> Self;
}

impl MaybeFixed for Diagnostic {
    fn fixed_by(
        self,
        description: impl Into<String>,
        edits: Option<impl IntoIterator<Item = TextEdit>>,
    ) -> Self {
        match edits {
            Some(edits) => self.with_fix(description, edits),
            None => self,
        }
    }

    fn unsafely_fixed_by(
        self,
        description: impl Into<String>,
        edits: Option<impl IntoIterator<Item = TextEdit>>,
    ) -> Self {
        match edits {
            Some(edits) => self.with_unsafe_fix(description, edits),
            None => self,
        }
    }
}
