//! Error reporting, and the suppression of cascading errors.
//!
//! An error in something that the parser has understood, such as a repeated modifier, is simply
//! reported. A *syntax error* is a token that it cannot place, and it then recovers in panic mode.
//! Take a list with a stray `=`:
//!
//! ```text
//! f(a, = 1, b);
//! ```
//!
//! 1. At `=` the list reports "expected an expression". Further syntax errors are now suppressed until
//!    that token is taken, since each production that is open would complain of it too.
//! 2. The list skips to a token of its recovery set, the comma, and puts `= 1` in an `ERROR` node. The
//!    table of bracket pairs keeps it from skipping past its own `)`, or into an inner group.
//! 3. `b` is parsed as usual. The tree has all three items' text, and the file has one error.

use rowan::TextRange;

use super::{Parser, Token, TokenSource};
use crate::grammar::ParserKind;
use crate::{Code, Diagnostic, TextEdit, codes};

#[derive(Default)]
pub(super) struct Errors {
    diagnostics: Vec<Diagnostic>,
    recovery: Recovery,
    /// Set at a limit, after which nothing more is reported.
    pub(super) halted: bool,
}

#[derive(Clone, Copy, Default)]
struct Recovery {
    /// How many there have been, suppressed or not.
    syntax_errors: u32,
    /// A syntax error before this offset is a cascading one.
    suppressed_until: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    count: usize,
    recovery: Recovery,
}

impl Errors {
    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint { count: self.diagnostics.len(), recovery: self.recovery }
    }

    pub(super) fn any_syntax_error_since(&self, checkpoint: Checkpoint) -> bool {
        self.recovery.syntax_errors != checkpoint.recovery.syntax_errors
    }

    /// Takes back the diagnostics since the checkpoint, and gives the first of them.
    pub(super) fn rewind(
        &mut self,
        Checkpoint { count, recovery }: Checkpoint,
    ) -> Option<Diagnostic> {
        self.recovery = recovery;
        self.diagnostics.drain(count..).next()
    }

    /// In source order, with one error an offset.
    pub(super) fn into_sorted(mut self) -> Vec<Diagnostic> {
        self.diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        self.diagnostics.dedup_by(|later, earlier| {
            later.range.start() == earlier.range.start()
                && earlier.is_error()
                && ![codes::NESTING_LIMIT, codes::UNCLOSED].contains(&later.code)
        });
        self.diagnostics
    }
}

impl<K: ParserKind, Source: TokenSource<Kind = K>, State> Parser<'_, Source, State> {
    /// Reports a fault in something that the parser has understood.
    #[cold]
    pub(crate) fn report(&mut self, diagnostic: Diagnostic) {
        if !self.errors.halted {
            self.errors.diagnostics.push(diagnostic);
        }
    }

    pub(crate) fn diagnostic_count(&self) -> usize {
        self.errors.diagnostics.len()
    }

    #[cold]
    pub(crate) fn error(&mut self, code: Code, range: TextRange, message: impl Into<String>) {
        self.report(Diagnostic::error(code, range, message));
    }

    /// Reports a token that the parser cannot place, unless it is still recovering from the last.
    #[cold]
    pub(crate) fn syntax_error(&mut self, diagnostic: Diagnostic) {
        if self.offset() >= self.errors.recovery.suppressed_until {
            self.report(diagnostic);
        }
        self.errors.recovery.syntax_errors += 1;
        self.suppress_errors();
    }

    /// Suppresses syntax errors until the current token has been taken.
    pub(crate) fn suppress_errors(&mut self) {
        self.suppress_errors_through(self.offset());
    }

    /// Suppresses syntax errors until the token at `offset` has been taken.
    pub(crate) fn suppress_errors_through(&mut self, offset: u32) {
        let until = &mut self.errors.recovery.suppressed_until;
        *until = offset.saturating_add(1).max(*until);
    }

    /// Reports that `what` should stand where the current token does.
    #[cold]
    pub(crate) fn expected(&mut self, what: &str) {
        self.syntax_error(self.expectation(what));
    }

    pub(crate) fn expectation(&self, what: &str) -> Diagnostic {
        let message = format!("expected {what}, found {}", self.describe_token());
        Diagnostic::error(codes::EXPECTED, self.blamed_range(), message)
    }

    /// The current token, or at the end of the text the gap after the last.
    pub(crate) fn blamed_range(&self) -> TextRange {
        let is_missing = self.at(K::EOF)
            || self.at_line_start() && self.source.blames_line_end(self.previous_end);
        if is_missing { self.gap() } else { self.range() }
    }

    #[inline]
    pub(crate) fn expect(&mut self, kind: K) -> bool {
        self.eat(kind) || {
            self.expected_kind(kind);
            false
        }
    }

    #[cold]
    pub(crate) fn expected_kind(&mut self, kind: K) {
        self.expected(&format!("`{}`", kind.spelling().unwrap_or(kind.name())));
    }

    /// Reports a missing `;` or the like at the end of what it should follow.
    #[cold]
    pub(crate) fn missing_terminator(&mut self, terminator: &str, is_certain: bool) {
        let message = format!("expected `{terminator}`, found {}", self.describe_token());
        let mut diagnostic = Diagnostic::error(codes::EXPECTED, self.gap(), message);
        if is_certain {
            let edit = TextEdit::insert(self.gap().start(), terminator);
            diagnostic = diagnostic.with_fix(format!("insert `{terminator}`"), [edit]);
        }
        self.syntax_error(diagnostic);
    }

    /// The error for a bracket whose `closer` should stand at the current token.
    pub(crate) fn unclosed(&self, opener: Token<K>, closer: &str) -> Diagnostic {
        let opening = &self.text[opener.range()];
        Diagnostic { code: codes::UNCLOSED, ..self.expectation(&format!("`{closer}`")) }
            .with_label(opener.range(), format!("this `{opening}` is not closed"))
    }

    pub(crate) fn describe_token(&self) -> String {
        const MOST_CHARACTERS: usize = 24;
        let text = self.token_text();
        let Some(first) = text.chars().next() else {
            return match self.kind().spelling() {
                _ if self.at(K::EOF) => "the end of the file".to_owned(),
                Some("}") => "the end of the block".to_owned(),
                _ => "the end of the line".to_owned(),
            };
        };
        if self.at(K::UNKNOWN) && !first.is_ascii_graphic() {
            return format!("the character U+{:04X}", u32::from(first));
        }
        let shown: String =
            text.chars().take(MOST_CHARACTERS).take_while(|c| !c.is_control()).collect();
        format!("`{shown}{}`", if shown.len() < text.len() { "..." } else { "" })
    }

    /// Takes the current token into an error node.
    #[cold]
    pub(crate) fn skip_token(&mut self) {
        self.leaf(K::ERROR, self.kind());
        self.suppress_errors();
    }
}
