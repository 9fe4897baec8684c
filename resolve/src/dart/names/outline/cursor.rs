//! A cursor over a flat tree, which allocates nothing.

use tercet_syntax::dart::SyntaxKind;
use tercet_syntax::{FlatElement, FlatToken, FlatTree, TextRange, TextSize};

/// A flat tree together with the text that it was parsed from.
pub(super) struct Tree<'t> {
    text: &'t str,
    elements: &'t [FlatElement<SyntaxKind>],
    tokens: &'t [FlatToken<SyntaxKind>],
    comments: &'t [FlatToken<SyntaxKind>],
}

#[derive(Clone, Copy)]
pub(super) struct Node<'t> {
    pub(super) kind: SyntaxKind,
    index: u32,
    tree: &'t Tree<'t>,
}

#[derive(Clone, Copy)]
pub(super) struct Token<'t> {
    pub(super) kind: SyntaxKind,
    pub(super) range: TextRange,
    pub(super) text: &'t str,
}

/// A type that is written with no `?`.
#[derive(Clone, Copy)]
pub(super) enum PlainType {
    /// By where it starts. It may allow `null` all the same, as `dynamic` does.
    Named(TextSize),
    FunctionOrRecord,
}

impl<'t> Tree<'t> {
    pub(super) fn new(tree: &'t FlatTree<SyntaxKind>, text: &'t str) -> Self {
        Tree { text, elements: tree.elements(), tokens: tree.tokens(), comments: tree.comments() }
    }

    pub(super) fn root(&'t self) -> Node<'t> {
        Node { kind: SyntaxKind::SOURCE_FILE, index: 0, tree: self }
    }

    #[inline]
    fn token(&self, token: &FlatToken<SyntaxKind>) -> Token<'t> {
        Token { kind: token.kind(), range: token.range(), text: &self.text[token.range()] }
    }

    /// The comments between the token at `index` and the token before that.
    fn comments_before(
        &self,
        index: usize,
    ) -> impl Iterator<Item = &'t FlatToken<SyntaxKind>> + use<'t> {
        let start =
            index.checked_sub(1).map_or(0.into(), |before| self.tokens[before].range().end());
        let end = self.tokens[index].range().start();
        let has_room = end - start > TextSize::of("//");
        let first = match has_room {
            true => self.comments.partition_point(|it| it.range().start() < start),
            false => self.comments.len(),
        };
        self.comments[first..].iter().take_while(move |it| it.range().start() < end)
    }
}

impl<'t> Node<'t> {
    /// From its first token to its last.
    #[inline]
    pub(super) fn range(self) -> TextRange {
        match &self.tree.tokens[self.tree.elements[self.index as usize].tokens()] {
            [first, .., last] => TextRange::new(first.range().start(), last.range().end()),
            [only] => only.range(),
            [] => TextRange::default(),
        }
    }

    /// Its children and its own tokens, each with its index.
    #[inline]
    fn elements(self) -> impl Iterator<Item = (usize, &'t FlatElement<SyntaxKind>)> {
        let all = self.tree.elements;
        let (own, mut next) = (&all[..all[self.index as usize].end()], self.index as usize + 1);
        std::iter::from_fn(move || {
            let element = own.get(next)?;
            Some((std::mem::replace(&mut next, element.end()), element))
        })
    }

    #[inline]
    pub(super) fn children(self) -> impl Iterator<Item = Node<'t>> {
        let nodes = self.elements().filter(|(_, it)| !it.is_token());
        nodes.map(move |(index, it)| Node { kind: it.kind(), index: index as u32, ..self })
    }

    /// Its own tokens, and not those of its children.
    pub(super) fn tokens(self) -> impl Iterator<Item = Token<'t>> {
        self.tokens_of(|_| true)
    }

    #[inline]
    fn tokens_of(self, is_wanted: impl Fn(SyntaxKind) -> bool) -> impl Iterator<Item = Token<'t>> {
        let wanted = self.elements().filter(move |(_, it)| is_wanted(it.kind()) && it.is_token());
        wanted.map(move |(_, it)| self.tree.token(&self.tree.tokens[it.tokens().start]))
    }

    /// The doc comments of a declaration: those before it, and those after any of its annotations.
    pub(super) fn doc_comments(self) -> impl Iterator<Item = Token<'t>> {
        let annotations =
            self.elements().take_while(|(_, it)| it.kind() == SyntaxKind::ANNOTATION).count();
        let starts = self.elements().take(annotations + 1).map(|(_, it)| it.tokens().start);
        let comments = starts.flat_map(move |index| self.tree.comments_before(index));
        comments
            .filter(|it| it.kind() == SyntaxKind::DOC_COMMENT)
            .map(move |it| self.tree.token(it))
    }

    #[inline]
    pub(super) fn all(self, kind: SyntaxKind) -> impl Iterator<Item = Node<'t>> {
        self.children().filter(move |child| child.kind == kind)
    }

    #[inline]
    pub(super) fn first(self) -> Option<Node<'t>> {
        self.children().next()
    }

    #[inline]
    pub(super) fn child(self, kind: SyntaxKind) -> Option<Node<'t>> {
        self.all(kind).next()
    }

    #[inline]
    pub(super) fn token(self, kind: SyntaxKind) -> Option<Token<'t>> {
        self.tokens_of(|it| it == kind).next()
    }

    /// Whether it has a token or a child of this kind.
    #[inline]
    pub(super) fn has(self, kind: SyntaxKind) -> bool {
        self.elements().any(|(_, it)| it.kind() == kind)
    }

    /// Its own identifier, or the `new` that stands for one.
    #[inline]
    pub(super) fn word(self) -> Option<Token<'t>> {
        self.tokens_of(|it| matches!(it, SyntaxKind::IDENT | SyntaxKind::NEW_KW)).next()
    }

    /// The name that it declares.
    #[inline]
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

    /// The type of a variable or a parameter, if that has no `?`.
    pub(super) fn plain_type(self) -> Option<PlainType> {
        let own = if self.has(SyntaxKind::PARAMETERS) {
            self
        } else {
            self.children().find(|it| it.is_type())?
        };
        match own.kind {
            _ if own.has(SyntaxKind::QUESTION) => None,
            SyntaxKind::NAMED_TYPE => Some(PlainType::Named(own.range().start())),
            _ => Some(PlainType::FunctionOrRecord),
        }
    }
}
