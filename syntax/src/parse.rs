//! The result of parsing.

use std::fmt;
use std::marker::PhantomData;

use rowan::{GreenNode, SyntaxNode, TextRange};

use crate::grammar::ParserKind;
use crate::parser::Extent;
use crate::{Any, Diagnostic, Grammar, codes};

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

/// Runs a parser, unless `text` is too long for 32-bit offsets.
pub(crate) fn within_size_limit(text: &str, parse: impl FnOnce() -> Outcome) -> Outcome {
    if text.len() < u32::MAX as usize {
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
