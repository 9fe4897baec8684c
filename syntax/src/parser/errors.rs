//! Reporting faults, and keeping one fault from being reported many times.

use rowan::TextRange;

use super::{Parser, Token, TokenSource};
use crate::grammar::ParserKind;
use crate::{Code, Diagnostic, TextEdit, codes};

#[derive(Default)]
pub(super) struct Errors {
    diagnostics: Vec<Diagnostic>,
    progress: Progress,
    /// Set at a limit, after which nothing more is reported.
    pub(super) halted: bool,
}

#[derive(Clone, Copy, Default)]
struct Progress {
    /// How often the parser has lost its way, reported or not.
    stumbles: u32,
    /// It has found its way again once it is at this offset.
    quiet_until: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Checkpoint(usize, Progress);

impl Errors {
    pub(super) fn checkpoint(&self) -> Checkpoint {
        Checkpoint(self.diagnostics.len(), self.progress)
    }

    pub(super) fn any_syntax_error_since(&self, checkpoint: Checkpoint) -> bool {
        self.progress.stumbles != checkpoint.1.stumbles
    }

    /// Takes back the diagnostics since the checkpoint, and gives the first of them.
    pub(super) fn rewind(&mut self, Checkpoint(count, progress): Checkpoint) -> Option<Diagnostic> {
        self.progress = progress;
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

    /// Reports that the parser has lost its way, unless it has not found it since the last time.
    #[cold]
    pub(crate) fn stumble(&mut self, diagnostic: Diagnostic) {
        if self.offset() >= self.errors.progress.quiet_until {
            self.report(diagnostic);
        }
        self.errors.progress.stumbles += 1;
        self.stay_quiet();
    }

    /// Holds back further stumbles until the current token has been taken.
    pub(crate) fn stay_quiet(&mut self) {
        self.stay_quiet_through(self.offset());
    }

    /// Holds back further stumbles until the token at `offset` has been taken.
    pub(crate) fn stay_quiet_through(&mut self, offset: u32) {
        let until = &mut self.errors.progress.quiet_until;
        *until = offset.saturating_add(1).max(*until);
    }

    /// Reports that `what` should stand where the current token does.
    #[cold]
    pub(crate) fn expected(&mut self, what: &str) {
        self.stumble(self.expectation(what));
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
        self.stumble(diagnostic);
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
        self.stay_quiet();
    }
}
