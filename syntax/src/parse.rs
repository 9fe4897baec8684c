//! The result of parsing.

use std::fmt;
use std::marker::PhantomData;

use rowan::{GreenNode, SyntaxNode, SyntaxToken, TextRange, TextSize};

use crate::grammar::ParserKind;
use crate::parser::Extent;
use crate::{Any, AstNode, Comments, Diagnostic, Grammar, codes};

/// A tree that spells its text byte for byte, and what is wrong with that text.
///
/// It is `Send + Sync` and cheap to clone but for its diagnostics. The nodes that it gives out
/// belong to one thread, so send the `Parse`, and take [`syntax`](Self::syntax) on the other side.
pub struct Parse<G> {
    green: GreenNode,
    diagnostics: Vec<Diagnostic>,
    grammar: PhantomData<fn() -> G>,
}

/// What a language's parser gives: the tree, if one was asked for, and the diagnostics.
pub(crate) type Outcome = (Option<GreenNode>, Vec<Diagnostic>);

/// Whether `text` is short enough for 32-bit offsets.
pub(crate) fn is_within_size_limit(text: &str) -> bool {
    text.len() < u32::MAX as usize
}

/// Runs a parser, unless `text` is too long.
pub(crate) fn within_size_limit(text: &str, parse: impl FnOnce() -> Outcome) -> Outcome {
    if is_within_size_limit(text) {
        return parse();
    }
    let message = "the text is 4 GiB or longer";
    (None, vec![Diagnostic::error(codes::SIZE_LIMIT, TextRange::default(), message)])
}

/// Runs a parser of headers on as few tokens as will do.
pub(crate) fn header(text: &str, parse: impl Fn(Extent) -> Outcome) -> Outcome {
    within_size_limit(text, || match parse(Extent::Header) {
        // Recovery pairs brackets over the whole text, so a broken header needs all the tokens.
        (_, diagnostics) if diagnostics.iter().any(Diagnostic::is_error) => parse(Extent::Whole),
        quick => quick,
    })
}

impl<G: Grammar> Parse<G> {
    pub(crate) fn new((green, diagnostics): Outcome, root: impl ParserKind) -> Self {
        let green = green.unwrap_or_else(|| GreenNode::new(root.to_raw(), []));
        Parse { green, diagnostics, grammar: PhantomData }
    }

    /// The root of the tree.
    pub fn syntax(&self) -> SyntaxNode<G> {
        SyntaxNode::new_root(self.green.clone())
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error. If none is, the tree matches the language's grammar
    /// file: it has no error node, and no node lacks a child that its rule requires.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// Every node of the type `N`, outermost first and in source order.
    pub fn all<N: AstNode<Language = G>>(&self) -> impl Iterator<Item = N> + use<G, N> {
        self.syntax().descendants().filter_map(N::cast)
    }

    /// Enters and leaves every node and token, without recursion. Call `skip_subtree` on the walk
    /// after entering a node to go straight to leaving it.
    ///
    /// ```
    /// use tercet_syntax::cue::{self, SyntaxKind};
    /// use tercet_syntax::{Options, WalkEvent};
    ///
    /// let mut walk = cue::parse("a: {b: 1}, c: 2", &Options::default()).walk();
    /// let mut top_level_fields = 0;
    /// while let Some(event) = walk.next() {
    ///     if matches!(event, WalkEvent::Enter(element) if element.kind() == SyntaxKind::FIELD) {
    ///         top_level_fields += 1;
    ///         walk.skip_subtree();
    ///     }
    /// }
    /// assert_eq!(top_level_fields, 2);
    /// ```
    pub fn walk(&self) -> rowan::api::PreorderWithTokens<G> {
        self.syntax().preorder_with_tokens()
    }

    /// The token that holds the byte at `offset`. At the very end of the text it is the last, and
    /// past that there is none.
    pub fn token_at(&self, offset: TextSize) -> Option<SyntaxToken<G>> {
        let root = self.syntax();
        let last_byte = root.text_range().end().checked_sub(1.into())?;
        let byte = (offset <= root.text_range().end())
            .then(|| TextRange::at(offset.min(last_byte), 1.into()))?;
        root.covering_element(byte).into_token()
    }

    /// The innermost node of the type `N` around the [token at](Self::token_at) `offset`. For an
    /// untyped node, take that token's `parent`.
    ///
    /// ```
    /// use tercet_syntax::{Options, dart};
    ///
    /// let parse = dart::parse("var a = f(g(1));", &Options::default());
    /// let call = parse.node_at::<dart::ast::CallExpr>(12.into()).unwrap();
    /// assert_eq!(call.to_string(), "g(1)");
    /// assert_eq!(parse.token_at(16.into()).unwrap().text(), ";");
    /// assert!(parse.token_at(17.into()).is_none());
    /// ```
    pub fn node_at<N: AstNode<Language = G>>(&self, offset: TextSize) -> Option<N> {
        self.token_at(offset)?.parent_ancestors().find_map(N::cast)
    }

    /// Every comment with the node that it belongs to.
    pub fn comments(&self) -> Comments<G> {
        Comments::new(&self.syntax())
    }

    /// The comments at the top that are about the whole file, such as its licence. No edit removes
    /// them, moves them or inserts above them.
    ///
    /// They are all the comments before the first code, less the first node's own. Only the paragraph
    /// right above that node can be its own, and it is unless it speaks for the file: by such words as
    /// `Copyright`, `@dart` or `ignore_for_file`, or by being the file's first and no doc comment.
    /// Even then, an `ignore:` or a doc comment that follows is the node's.
    ///
    /// ```
    /// use tercet_syntax::{Options, dart};
    ///
    /// let parse = dart::parse("// Ours.\n// ignore: unused_import\nimport a;", &Options::default());
    /// assert!(parse.file_header().iter().map(|comment| comment.text()).eq(["// Ours."]));
    /// ```
    pub fn file_header(&self) -> Vec<SyntaxToken<G>> {
        crate::layout::header(&self.syntax())
    }

    /// The same tree for code that handles all languages.
    pub fn into_any(self) -> Parse<Any> {
        self.relabel()
    }

    pub(crate) fn relabel<Other>(self) -> Parse<Other> {
        Parse { green: self.green, diagnostics: self.diagnostics, grammar: PhantomData }
    }
}

impl<G> Clone for Parse<G> {
    fn clone(&self) -> Self {
        let (green, diagnostics) = (self.green.clone(), self.diagnostics.clone());
        Parse { green, diagnostics, grammar: PhantomData }
    }
}

impl<G: Grammar> fmt::Debug for Parse<G> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Parse");
        fields.field("root", &self.syntax()).field("diagnostics", &self.diagnostics).finish()
    }
}
