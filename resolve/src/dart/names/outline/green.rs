//! A cursor over a green tree, which allocates nothing.

use tercet_syntax::dart::{Dart, SyntaxKind};
use tercet_syntax::rowan::{GreenNodeData, Language, NodeOrToken};
use tercet_syntax::{TextRange, TextSize};

#[derive(Clone, Copy)]
pub(super) struct Node<'t> {
    pub(super) kind: SyntaxKind,
    start: TextSize,
    green: &'t GreenNodeData,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'t> {
    pub(super) kind: SyntaxKind,
    pub(super) range: TextRange,
    pub(super) text: &'t str,
}

impl<'t> Node<'t> {
    pub(super) fn root(green: &'t GreenNodeData) -> Self {
        Node { kind: Dart::kind_from_raw(green.kind()), start: 0.into(), green }
    }

    pub(super) fn range(self) -> TextRange {
        TextRange::at(self.start, self.green.text_len())
    }

    pub(super) fn children(self) -> impl Iterator<Item = Node<'t>> {
        let mut end = self.start;
        self.green.children().filter_map(move |child| {
            let start = end;
            end += child.text_len();
            let NodeOrToken::Node(green) = child else { return None };
            Some(Node { kind: Dart::kind_from_raw(green.kind()), start, green })
        })
    }

    /// The number of nodes on the longest way down from this node.
    pub(super) fn height(self) -> usize {
        let (mut way, mut height) = (vec![self.green.children()], 1);
        while let Some(children) = way.last_mut() {
            match children.find_map(NodeOrToken::into_node) {
                Some(child) => way.push(child.children()),
                None => _ = way.pop(),
            }
            height = height.max(way.len());
        }
        height
    }

    /// Its own tokens, and not those of its children.
    pub(super) fn tokens(self) -> impl Iterator<Item = Token<'t>> {
        let mut end = self.start;
        self.green.children().filter_map(move |child| {
            let start = end;
            end += child.text_len();
            let NodeOrToken::Token(token) = child else { return None };
            let (kind, range) = (Dart::kind_from_raw(token.kind()), TextRange::new(start, end));
            Some(Token { kind, range, text: token.text() })
        })
    }

    pub(super) fn all(self, kind: SyntaxKind) -> impl Iterator<Item = Node<'t>> {
        self.children().filter(move |child| child.kind == kind)
    }

    pub(super) fn first(self) -> Option<Node<'t>> {
        self.children().next()
    }

    pub(super) fn child(self, kind: SyntaxKind) -> Option<Node<'t>> {
        self.all(kind).next()
    }

    pub(super) fn token(self, kind: SyntaxKind) -> Option<Token<'t>> {
        self.tokens().find(|token| token.kind == kind)
    }

    /// Whether it has a token or a child of this kind.
    pub(super) fn has(self, kind: SyntaxKind) -> bool {
        let raw = Dart::kind_to_raw(kind);
        self.green.children().any(|child| child.kind() == raw)
    }

    /// Its own identifier, or the `new` that stands for one.
    pub(super) fn word(self) -> Option<Token<'t>> {
        self.tokens().find(|token| matches!(token.kind, SyntaxKind::IDENT | SyntaxKind::NEW_KW))
    }

    /// The name that it declares.
    pub(super) fn name(self) -> Option<Token<'t>> {
        self.child(SyntaxKind::NAME)?.word()
    }

    /// The name after the dot in `A.name(...)`.
    pub(super) fn suffix(self) -> Option<Token<'t>> {
        self.child(SyntaxKind::CONSTRUCTOR_SUFFIX)?.word()
    }

    pub(super) fn is_type(self) -> bool {
        use SyntaxKind::*;
        matches!(self.kind, NAMED_TYPE | FUNCTION_TYPE | RECORD_TYPE)
    }

    pub(super) fn body(self) -> Option<Node<'t>> {
        use SyntaxKind::*;
        self.children()
            .find(|it| matches!(it.kind, BLOCK_BODY | ARROW_BODY | EMPTY_BODY | REDIRECT_BODY))
    }

    /// The parameters in its list, each with whether it is in braces, or `None` if it is required and positional.
    pub(super) fn parameters(self) -> impl Iterator<Item = (Node<'t>, Option<bool>)> {
        let list = self.child(SyntaxKind::PARAMETERS);
        let required = list.into_iter().flat_map(|list| list.all(SyntaxKind::PARAMETER));
        let optional = list.and_then(|list| list.child(SyntaxKind::OPTIONAL_PARAMETERS));
        let optional = optional.into_iter().flat_map(|group| {
            let is_named = group.has(SyntaxKind::L_BRACE);
            group.all(SyntaxKind::PARAMETER).map(move |parameter| (parameter, Some(is_named)))
        });
        required.map(|parameter| (parameter, None)).chain(optional)
    }

    /// Where its type starts, if that is a name with no `?`, and so may not allow `null`.
    pub(super) fn plain_type(self) -> Option<TextSize> {
        let named = self.child(SyntaxKind::NAMED_TYPE)?;
        (!named.has(SyntaxKind::QUESTION) && !self.has(SyntaxKind::PARAMETERS))
            .then_some(named.start)
    }
}
