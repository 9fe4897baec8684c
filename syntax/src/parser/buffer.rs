//! The token source of Dart and CUE: all tokens lexed beforehand, with their brackets paired.

use super::brackets::{self, Bracket, Brackets, MissingBrace, Pairing, UNPAIRED};
use super::{Output, Parser, Token, TokenSet, TokenSource, range};
use crate::parse::Outcome;
use crate::{Diagnostic, codes};

/// How much of a text to lex.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// Up to the first token that cannot belong to the imports, or to what comes before them.
    Header,
}

/// A filled buffer, and what the lexer found wrong.
pub(crate) struct Lexed<K> {
    pub(crate) buffer: TokenBuffer<K>,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

pub(crate) struct TokenBuffer<K> {
    tokens: Vec<Token<K>>,
    partners: Vec<u32>,
    comments: Vec<Token<K>>,
    pairing: Pairing,
    missing_braces: Vec<MissingBrace>,
    /// The index after the parser's current token.
    next: usize,
}

impl<K: Brackets> TokenBuffer<K> {
    pub(crate) fn new(text: &str, extent: Extent) -> Self {
        let tokens = if extent == Extent::Whole { text.len() / 6 } else { 64 };
        TokenBuffer {
            tokens: Vec::with_capacity(tokens),
            partners: Vec::with_capacity(tokens),
            comments: Vec::new(),
            pairing: Pairing::default(),
            missing_braces: Vec::new(),
            next: 0,
        }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, token: Token<K>) {
        let index = self.tokens.len();
        self.tokens.push(token);
        self.partners.push(UNPAIRED);
        if let Some(bracket) = token.kind.bracket() {
            self.pairing.see(bracket, index, &mut self.partners);
        }
    }

    pub(crate) fn push_comment(&mut self, comment: Token<K>) {
        self.comments.push(comment);
    }

    /// Leaves each comment to be a part of the white space around it.
    pub(crate) fn forget_comments(&mut self) {
        self.comments.clear();
    }

    /// The token pushed last.
    #[inline]
    pub(crate) fn last(&self) -> Option<Token<K>> {
        self.tokens.last().copied()
    }

    /// Whether the tokens pushed so far leave no bracket open.
    pub(crate) fn is_at_top_level(&self) -> bool {
        self.pairing.is_at_top_level()
    }

    /// Ends the buffer with `EOF` at `end`.
    pub(crate) fn finish(&mut self, text: &str, end: usize) {
        self.push(Token::new(K::EOF, end, end));
        if !self.pairing.is_balanced() {
            (self.partners, self.missing_braces) = brackets::repair(text, &mut self.tokens);
        }
    }

    #[inline]
    pub(crate) fn kind(&self, index: usize) -> K {
        self.tokens.get(index).map_or(K::EOF, |token| token.kind)
    }

    #[inline]
    pub(crate) fn token(&self, index: usize) -> Token<K> {
        self.tokens[index.min(self.tokens.len() - 1)]
    }

    pub(crate) fn is_paired(&self, index: usize) -> bool {
        self.partners[index] != UNPAIRED
    }

    /// The index after the group that opens at `index`, if it is closed.
    #[inline]
    pub(crate) fn after_group(&self, index: usize) -> Option<usize> {
        let partner = *self.partners.get(index)?;
        (partner != UNPAIRED && partner as usize > index).then(|| partner as usize + 1)
    }
}

impl<K: Brackets> TokenSource for TokenBuffer<K> {
    type Kind = K;
    type Position = usize;

    #[inline]
    fn advance(&mut self) -> Token<K> {
        self.next = self.tokens.len().min(self.next + 1);
        self.tokens[self.next - 1]
    }

    #[inline]
    fn comments(&self) -> &[Token<K>] {
        &self.comments
    }

    fn position(&self) -> usize {
        self.next
    }

    fn seek(&mut self, position: usize) {
        self.next = position;
    }
}

/// An opening bracket that the grammar has taken and must [`Parser::close`].
#[derive(Clone, Copy)]
pub(crate) struct Opener {
    index: u32,
    closer: u32,
}

impl Opener {
    pub(crate) fn is_closed(self) -> bool {
        self.closer != UNPAIRED
    }
}

impl<'t, K: Brackets, State> Parser<'t, TokenBuffer<K>, State> {
    pub(crate) fn from_lexed(text: &'t str, lexed: Lexed<K>, state: State, output: Output) -> Self {
        let mut p = Parser::new(text, lexed.buffer, state, output);
        lexed.diagnostics.into_iter().for_each(|diagnostic| p.report(diagnostic));
        p
    }

    /// Wraps what was taken so far in the root node, and drops what the lexer found after it.
    pub(crate) fn finish_header(self, kind: K) -> Outcome {
        let end = self.previous_end();
        let (tree, mut diagnostics) = self.finish_root(kind, end);
        diagnostics
            .retain(|found| found.code != codes::UNTERMINATED || found.range.start() < end.into());
        (tree, diagnostics)
    }

    /// The current token's index in the buffer.
    #[inline]
    pub(crate) fn index(&self) -> usize {
        self.source.next - 1
    }

    #[inline]
    pub(crate) fn nth(&self, ahead: usize) -> K {
        self.source.kind(self.index() + ahead)
    }

    /// Takes the opening bracket that the parser is at.
    #[inline]
    pub(crate) fn open(&mut self) -> Opener {
        let index = self.index();
        self.bump_any();
        Opener { index: index as u32, closer: self.source.partners[index] }
    }

    /// Whether the group has more tokens to parse.
    #[inline]
    pub(crate) fn is_within(&self, opener: Opener) -> bool {
        self.index() < opener.closer as usize
            && !self.at(K::EOF)
            && (opener.is_closed() || !self.at_paired_closer())
    }

    /// Whether the current token closes a group that the parser is in.
    pub(crate) fn at_paired_closer(&self) -> bool {
        (self.source.partners[self.index()] as usize) < self.index()
    }

    /// Takes the closing bracket, after whatever stands between the parser and it.
    #[inline]
    pub(crate) fn close(&mut self, opener: Opener, closer: K) {
        if self.index() == opener.closer as usize && !self.token().is_implied() {
            self.bump_as(closer);
        } else {
            self.close_with_error(opener, closer);
        }
    }

    #[cold]
    fn close_with_error(&mut self, opener: Opener, closer: K) {
        let opening = self.source.token(opener.index as usize);
        let spelling = closer.spelling().unwrap_or(if self.text[opening.range()].ends_with('(') {
            ")"
        } else {
            "}"
        });
        if !opener.is_closed() {
            if !self.eat(closer) {
                self.syntax_error(self.unclosed(opening, spelling));
            }
            return;
        }
        if self.is_within(opener) {
            self.expected(&format!("`{spelling}`"));
            let skipped = self.start();
            while self.is_within(opener) {
                self.bump_any();
            }
            self.finish(skipped, K::ERROR);
        }
        if self.index() == opener.closer as usize {
            let missing = self.source.missing_braces.iter().find(|m| m.opener == opening.start);
            if let Some(&missing) = missing {
                self.report(match K::BLAMES_INDENTATION {
                    true => missing.diagnostic_at_place(self.text),
                    false => missing.diagnostic(self.text),
                });
            }
            self.bump_any();
        }
    }

    /// Takes tokens into an error node until `stop` says so or the enclosing group ends. A bracketed
    /// group goes in whole.
    #[cold]
    pub(crate) fn skip_until(&mut self, stop: impl Fn(&Self) -> bool) {
        let skipped = self.start();
        while !(self.at(K::EOF) || self.at_paired_closer() || stop(self)) {
            let is_group = matches!(self.kind().bracket(), Some(Bracket::Open(_)));
            let end = self.source.after_group(self.index()).filter(|_| is_group);
            for _ in self.index()..end.unwrap_or(self.index() + 1) {
                self.bump_any();
            }
        }
        if self.offset() > skipped.start {
            self.finish(skipped, K::ERROR);
            self.suppress_errors();
        }
    }

    #[cold]
    pub(crate) fn skip_to(&mut self, kinds: TokenSet<K>) {
        self.skip_until(|p| p.at_any(kinds));
    }
}

impl MissingBrace {
    /// The error at the place where the indentation says that the brace belongs.
    fn diagnostic_at_place(self, text: &str) -> Diagnostic {
        let between = text.get(self.place as usize..self.noticed as usize).unwrap_or_default();
        if between.trim().is_empty() {
            return self.diagnostic(text);
        }
        let message = "expected `}`: by the indentation, a block ends here";
        Diagnostic::error(codes::UNCLOSED, range(self.place, self.place), message)
            .with_label(range(self.opener, self.opener + 1), "this `{` is not closed")
    }

    /// The error at the token that brings the lack to light.
    pub(crate) fn diagnostic(self, text: &str) -> Diagnostic {
        let place = self.place;
        let (noticed, found) = match text[self.noticed as usize..].chars().next() {
            Some(closer) => (range(self.noticed, self.noticed + 1), format!("`{closer}`")),
            None => {
                let end = text.trim_end().len() as u32;
                (range(end, end), "the end of the file".to_owned())
            }
        };
        let message = format!("expected `}}`, found {found}");
        let diagnostic = Diagnostic::error(codes::UNCLOSED, noticed, message)
            .with_label(range(self.opener, self.opener + 1), "this `{` is not closed");
        let between = text.get(place as usize..noticed.start().into()).unwrap_or_default();
        if between.trim().is_empty() {
            return diagnostic;
        }
        diagnostic.with_label(range(place, place), "by the indentation, it ends here")
    }
}
