//! The Sass grammar: a function for each production of `grammar/sass.ungram`.
//!
//! `at_x` asks whether an `x` starts here, and `x` parses one. The three syntaxes differ only in
//! [`blocks`], which says how statements end and nest, and in what [`plain_css`] refuses. CSS that
//! is not meant for Sass has statements of its own, in [`generic_css`].

mod at_rules;
mod blocks;
mod callables;
mod calls;
mod conditions;
mod control;
mod expressions;
mod generic_css;
mod loading;
mod lookahead;
mod media;
mod missing_braces;
mod plain_css;
mod preludes;
mod raw;
mod selectors;
mod statements;
mod text;
mod values;

use rowan::TextRange;
use tercet_lexer::sass::Context as Lexing;

use super::SyntaxKind::{self, *};
use super::source::{Expect, Source};
use super::{Syntax, escapes};
use crate::flat::FlatTree;
use crate::parse::Outcome;
use crate::parser::{self, Marker, MissingBrace, Output, Token, TokenSource, range};
use crate::{CssRules, Diagnostic, Options, Severity, codes};

type Parser<'t> = parser::Parser<'t, Source<'t>, State>;
type TokenSet = parser::TokenSet<SyntaxKind>;

struct State {
    syntax: Syntax,
    css_rules: CssRules,
    place: Place,
    /// Whether nothing has come yet that `@use` must precede.
    may_load_modules: bool,
    /// The indentation of the current statement, in the indented syntax.
    indentation: usize,
    /// The space or tab that the file indents with, once it has.
    indents_with: Option<char>,
    /// How many more bytes [`lookahead`] may read.
    lookahead_budget: usize,
    /// How many interpolations have been parsed.
    interpolations: u32,
    /// The function whose arguments the parser is in, as far as plain CSS cares.
    in_calculation: bool,
    /// Whether Sass passes the text through, so that a Sass feature in it would mean nothing.
    in_css_prelude: bool,
    /// Whether the selector is that of `@extend`, which a line end ends even after a comma.
    in_extend: bool,
    missing_braces: Vec<MissingBrace>,
    /// Whether the text ended within a block.
    ended_early: bool,
}

/// What the current statement stands within, which decides what it may be.
#[derive(Clone, Copy, Default)]
struct Place {
    holds: Holds,
    is_nested: bool,
    in_style_rule: bool,
    in_mixin: bool,
    in_content_block: bool,
    in_control_rule: bool,
    in_css_at_rule: bool,
    in_css_function: bool,
}

impl Place {
    fn may_never_run(self) -> bool {
        self.in_mixin || self.in_content_block || self.in_control_rule
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Holds {
    #[default]
    Statements,
    NestedProperties,
    FunctionBody,
}

/// `SourceFile = Stmt*`
pub(super) fn source_file(
    text: &str,
    syntax: Syntax,
    options: &Options,
    output: Output,
) -> Outcome {
    let run = |output, missing| stylesheet(text, syntax, options, output, missing);
    let finish = |p: Parser| p.finish_root(SOURCE_FILE, text.len() as u32);
    let first = run(output, Vec::new());
    if !first.state.ended_early {
        return finish(first);
    }
    // Only the whole file's layout can tell which block lacks its `}`.
    let tree = finish(first).0.or_else(|| finish(run(Output::Tree, Vec::new())).0);
    finish(run(output, tree.map_or_else(Vec::new, |tree| missing_braces::find(text, tree))))
}

/// `None` if the text ends within a block, from which only [`source_file`] recovers.
pub(super) fn flat_source_file(
    text: &str,
    syntax: Syntax,
    options: &Options,
) -> Option<FlatTree<SyntaxKind>> {
    let p = stylesheet(text, syntax, options, Output::FlatTree, Vec::new());
    (!p.state.ended_early).then(|| p.finish_flat_root(SOURCE_FILE))
}

/// Parses the text, with a `}` implied at each of the places in `missing`, and leaves the root to be finished.
fn stylesheet<'t>(
    text: &'t str,
    syntax: Syntax,
    options: &Options,
    output: Output,
    missing: Vec<MissingBrace>,
) -> Parser<'t> {
    let mut places: Vec<_> = missing.iter().map(|brace| brace.place).collect();
    places.sort_unstable();
    let state = State {
        syntax,
        css_rules: options.css_rules,
        place: Place::default(),
        may_load_modules: true,
        indentation: 0,
        indents_with: None,
        lookahead_budget: lookahead::budget(text),
        interpolations: 0,
        in_calculation: false,
        in_css_prelude: false,
        in_extend: false,
        missing_braces: missing,
        ended_early: false,
    };
    let mut p = Parser::new(text, Source::new(text, syntax, options, places), state, output);
    blocks::stylesheet(&mut p);
    check_comments(&mut p);
    p
}

fn check_comments(p: &mut Parser) {
    let last = p.source.comments().last().copied();
    if let Some(comment) = last.filter(|comment| p.source.unterminated == Some(comment.start)) {
        // Sass reports this at the end of the text, as it does a missing `}`.
        let end = p.text.trim_end().len() as u32;
        let diagnostic = Diagnostic::error(
            codes::UNTERMINATED,
            range(end, end),
            "expected `*/`, found the end of the file",
        );
        p.report(
            diagnostic
                .with_label(range(comment.start, comment.start + 2), "this comment is not closed"),
        );
    }
    if p.is_css() {
        let silent =
            p.source.comments().iter().filter(|c| matches!(c.kind, LINE_COMMENT | DOC_COMMENT));
        for comment in silent.map(Token::range).collect::<Vec<_>>() {
            plain_css::refuse(p, comment, "silent (`//`) comments");
        }
    }
}

impl<'t> Parser<'t> {
    #[inline]
    fn is_css(&self) -> bool {
        self.state.syntax == Syntax::Css
    }

    #[inline]
    fn is_indented(&self) -> bool {
        self.state.syntax == Syntax::Indented
    }

    /// The text right after the current token.
    #[inline]
    fn following(&self) -> &'t [u8] {
        &self.text.as_bytes()[self.token().end as usize..]
    }

    /// Says what the token after the current one will be. The source lexes it on the next bump.
    #[inline]
    fn then_expect(&mut self, expect: Expect) {
        self.source.cursor.expect = expect;
    }

    /// Makes the current token `length` bytes of `kind`, to be lexed anew from there on.
    fn retokenize(&mut self, kind: SyntaxKind, length: usize) {
        let start = self.offset() as usize;
        self.replace_token(Token::new(kind, start, start + length));
        self.source.resume_at(self.token().end);
    }

    fn relex(&mut self, context: Lexing) {
        let token = self.source.lex(self.offset() as usize, context);
        self.retokenize(token.kind, (token.end - token.start) as usize);
    }

    /// The token after the current one.
    fn peek(&mut self) -> Token<SyntaxKind> {
        let position = self.source.position();
        let token = self.source.advance();
        self.source.seek(position);
        token
    }

    #[inline]
    fn at_word(&self, word: &str) -> bool {
        self.at(IDENT) && self.token_text().eq_ignore_ascii_case(word)
    }

    /// Whether the current token is `keyword`, which to the lexer is an identifier.
    #[inline]
    fn at_keyword(&self, keyword: SyntaxKind) -> bool {
        keyword.fixed_text().is_some_and(|word| self.at_word(word))
    }

    fn eat_keyword(&mut self, keyword: SyntaxKind) -> bool {
        self.at_keyword(keyword) && {
            self.bump_as(keyword);
            true
        }
    }

    /// Takes line ends where the statement cannot end, so that it may go on on the next line.
    #[inline]
    fn skip_newlines(&mut self) {
        while self.at(NEWLINE) && !self.before_statement_line() {
            self.bump(NEWLINE);
        }
    }

    /// Whether the next line can only be a statement, so that the one before it was cut short.
    #[cold]
    fn before_statement_line(&self) -> bool {
        let Some(line) = self.source.next_line() else { return false };
        let code = &self.text[line.start as usize + line.indentation.len()..];
        let after_name =
            code.trim_start_matches(|c: char| c.is_alphanumeric() || "$-_".contains(c));
        let is_declaration = after_name.len() < code.len() && after_name.starts_with(": ");
        line.indentation.len() <= self.state.indentation
            && (code.starts_with('@') || is_declaration)
    }

    /// Takes the line ends after a comma in a selector.
    #[inline]
    fn continue_selector(&mut self) {
        if !self.state.in_extend {
            self.skip_newlines();
        }
    }

    /// Reports a line end before the current token. Within brackets the indented syntax allows one nearly
    /// everywhere, and this marks the few places where Sass does not.
    fn refuse_line_end(&mut self) {
        let gap = self.gap();
        let after = self.text[gap.start().into()..].trim_start_matches([' ', '\t']);
        if self.is_indented()
            && self.source.cursor.open_brackets > 0
            && after.starts_with(['\n', '\r'])
        {
            self.error(codes::EXPECTED, gap, "the line cannot end here, in the indented syntax");
        }
    }

    /// Takes the current token, after which the statement cannot end.
    #[inline]
    fn bump_and_continue(&mut self) {
        self.bump_any();
        self.skip_newlines();
    }

    /// Takes the opening bracket that the parser is at.
    #[inline]
    fn open(&mut self) -> Token<SyntaxKind> {
        let opener = self.token();
        self.source.cursor.open_brackets += 1;
        self.bump_any();
        opener
    }

    #[inline]
    fn close(&mut self, opener: Token<SyntaxKind>, closer: SyntaxKind) {
        self.close_into(opener, closer, Expect::Code);
    }

    /// Takes the closing bracket, after whatever stands before it, and then expects `next`.
    #[inline]
    fn close_into(&mut self, opener: Token<SyntaxKind>, closer: SyntaxKind, next: Expect) {
        if !self.at(closer) {
            raw::skip_to_closer(self, opener, closer);
        }
        self.source.cursor.open_brackets -= 1;
        if self.at(closer) && !self.token().is_implied() {
            self.then_expect(next);
            self.bump_as(closer);
        }
    }

    /// Reports a fault that Sass finds only when it evaluates the statement.
    #[cold]
    fn report_when_run(&mut self, mut fault: Diagnostic) {
        if self.state.place.may_never_run() {
            fault.severity = Severity::Warning;
            fault = fault.with_note("Sass fails here if this code runs");
        }
        self.report(fault);
    }

    /// Runs `parse` with the place changed by `enter`.
    fn within(&mut self, enter: impl FnOnce(&mut Place), parse: impl FnOnce(&mut Self)) {
        let outer = self.state.place;
        enter(&mut self.state.place);
        parse(self);
        self.state.place = outer;
    }
}
