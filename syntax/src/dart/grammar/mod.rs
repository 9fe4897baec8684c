//! The Dart grammar: a function for each production of `grammar/dart.ungram`.
//!
//! `at_x` asks whether an `x` starts here, and `x` parses one. It refuses what the analyzer's
//! parser refuses. Syntax of another language version is parsed all the same, and then reported.

mod collections;
mod conditionals;
mod constructors;
mod control_flow;
mod declarations;
mod directives;
mod expressions;
mod lists;
mod literals;
mod lookahead;
mod members;
mod modifiers;
mod names;
mod parameters;
mod patterns;
mod postfix;
mod primary;
mod shorthand;
mod statements;
mod types;

use std::collections::HashMap;

use rowan::TextRange;

use super::SyntaxKind::{self, *};
use super::version::{Change, Version, added, removed};
use crate::flat::FlatTree;
use crate::parse::Outcome;
use crate::parser::{self, Lexed, Marker, Output, TokenBuffer, TokenSource};
use crate::{Diagnostic, Options, Severity, codes};

type Parser<'t> = parser::Parser<'t, TokenBuffer<SyntaxKind>, State>;
type TokenSet = parser::TokenSet<SyntaxKind>;

struct State {
    version: Version,
    /// Whether anything says which version the file has.
    version_is_stated: bool,
    experiments: Vec<crate::SmolStr>,
    allows_shorthand: bool,
    function: Function,
    /// Whether a `case` is being tried both as a pattern and as an expression.
    in_case_attempt: bool,
    /// For each `?` looked at, by its index, how many `:` are left for it to pair with.
    spare_colons: HashMap<usize, u32>,
}

/// What the innermost function allows at the current place.
#[derive(Clone, Copy, Default)]
struct Function {
    is_async: bool,
    is_generator: bool,
    in_loop: bool,
    in_switch: bool,
}

pub(super) fn source_file(
    text: &str,
    lexed: Lexed<SyntaxKind>,
    options: &Options,
    output: Output,
) -> Outcome {
    let mut p = parser(text, lexed, options, output);
    file_contents(&mut p);
    p.finish_root(SOURCE_FILE, text.len() as u32)
}

pub(super) fn flat_source_file(
    text: &str,
    lexed: Lexed<SyntaxKind>,
    options: &Options,
) -> FlatTree<SyntaxKind> {
    let mut p = parser(text, lexed, options, Output::FlatTree);
    file_contents(&mut p);
    p.finish_flat_root(SOURCE_FILE)
}

/// `SourceFile = '#script_tag'? Directive* Declaration*`
fn file_contents(p: &mut Parser) {
    directives::directives(p);
    while !p.at(EOF) {
        declarations::top_level_declaration(p);
    }
}

/// The start of [`source_file`], up to the first declaration.
pub(super) fn header(text: &str, lexed: Lexed<SyntaxKind>, options: &Options) -> Outcome {
    let mut p = parser(text, lexed, options, Output::Tree);
    directives::directives(&mut p);
    p.finish_header(SOURCE_FILE)
}

fn parser<'t>(
    text: &'t str,
    lexed: Lexed<SyntaxKind>,
    options: &Options,
    output: Output,
) -> Parser<'t> {
    let buffer = &lexed.buffer;
    let first_token = buffer.token(usize::from(buffer.kind(0) == SCRIPT_TAG)).start;
    let stated = (buffer.comments().iter().take_while(|comment| comment.start < first_token))
        .find_map(|comment| Version::from_comment(&text[comment.range()]))
        .or(options.dart_version);
    let state = State {
        version: stated.unwrap_or(Version::LATEST),
        version_is_stated: stated.is_some(),
        experiments: options.dart_experiments.clone(),
        allows_shorthand: options.dart_shorthand,
        function: Function::default(),
        in_case_attempt: false,
        spare_colons: HashMap::new(),
    };
    Parser::from_lexed(text, lexed, state, output)
}

impl Parser<'_> {
    #[inline]
    fn has(&self, change: Change) -> bool {
        self.state.version >= change.version
            || self.state.experiments.iter().any(|it| it == change.experiment)
    }

    /// Reports the current token if the file's version is older than `added`.
    #[inline]
    fn require(&mut self, added: Change) {
        if !self.has(added) {
            self.require_at(added, self.range());
        }
    }

    fn require_at(&mut self, added: Change, range: TextRange) {
        if !self.has(added) {
            let message = format!("{} need Dart {} or later", added.subject, added.version);
            self.report(self.version_error(range, message));
        }
    }

    /// Reports `range` if the file's version no longer has the syntax.
    #[cold]
    fn removed_at(&mut self, removed: Change, range: TextRange) {
        if self.has(removed) {
            let message = format!("{} were removed in Dart {}", removed.subject, removed.version);
            let mut diagnostic = self.version_error(range, message);
            if !self.state.version_is_stated && removed.version.major >= 3 {
                diagnostic.severity = Severity::Warning;
            }
            self.report(diagnostic);
        }
    }

    #[cold]
    fn version_error(&self, range: TextRange, message: String) -> Diagnostic {
        let version = self.state.version;
        let note = match self.state.version_is_stated {
            true => format!("this file's language version is {version}"),
            false => format!("nothing states this file's language version, so it is {version}"),
        };
        Diagnostic::error(codes::DART_VERSION, range, message).with_note(note)
    }
}
