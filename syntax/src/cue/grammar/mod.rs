//! The CUE grammar: a function for each production of `grammar/cue.ungram`.
//!
//! `at_x` asks whether an `x` starts here, and `x` parses one. All that either the official parser
//! or the written specification allows is parsed, and what the chosen one lacks is then reported.

mod attributes;
mod comprehensions;
mod declarations;
mod expressions;
mod fields;
mod header;
mod lists;
mod literals;

use rowan::TextRange;

use super::SyntaxKind::{self, *};
use super::Version;
use crate::flat::FlatTree;
use crate::parse::Outcome;
use crate::parser::{self, Lexed, Marker, Output, TokenBuffer};
use crate::{CueGrammar, Diagnostic, Options, codes};

type Parser<'t> = parser::Parser<'t, TokenBuffer<SyntaxKind>, State>;
type TokenSet = parser::TokenSet<SyntaxKind>;

/// What can name a variable.
const NAME_TOKEN: TokenSet = TokenSet::of(&[IDENT, PACKAGE_KW, IMPORT_KW]);

/// What can be a label or a selector.
pub(super) const WORD: TokenSet = NAME_TOKEN.union(TokenSet::of(&[
    NULL_KW,
    TRUE_KW,
    FALSE_KW,
    FOR_KW,
    IN_KW,
    IF_KW,
    LET_KW,
    TRY_KW,
    ELSE_KW,
    OTHERWISE_KW,
    FALLBACK_KW,
]));

struct State {
    grammar: CueGrammar,
    version: Option<Version>,
    experiments: Vec<&'static str>,
    /// Within an index, `name:` may be a slice's bound.
    open_indexes: u32,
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

/// `SourceFile`
fn file_contents(p: &mut Parser) {
    header::header(p);
    while !p.at(EOF) {
        declarations::listed_declaration(p);
    }
}

/// The start of [`source_file`], up to the end of the imports.
pub(super) fn header(text: &str, lexed: Lexed<SyntaxKind>, options: &Options) -> Outcome {
    let mut p = parser(text, lexed, options, Output::Tree);
    header::header(&mut p);
    p.finish_header(SOURCE_FILE)
}

fn parser<'t>(
    text: &'t str,
    lexed: Lexed<SyntaxKind>,
    options: &Options,
    output: Output,
) -> Parser<'t> {
    let state = State {
        grammar: options.cue_grammar,
        version: options.cue_version,
        experiments: Vec::new(),
        open_indexes: 0,
    };
    Parser::from_lexed(text, lexed, state, output)
}

impl Parser<'_> {
    /// Reports `range` unless the grammar in force is `grammar`. `features` is a plural.
    fn only_in(&mut self, grammar: CueGrammar, range: TextRange, features: &str) {
        let (lacking, other) = match self.state.grammar {
            own if own == grammar => return,
            CueGrammar::Current => ("the official parser refuses", "spec"),
            CueGrammar::Spec => ("the specification has no", "current"),
        };
        let diagnostic =
            Diagnostic::error(codes::CUE_GRAMMAR, range, format!("{lacking} {features}"));
        self.report(diagnostic.with_note(format!("`--cue-grammar {other}` allows them")));
    }

    fn has_experiment(&self, experiment: &str) -> bool {
        self.state.experiments.contains(&experiment)
    }

    /// Reports the current token unless the file has turned on `experiment`.
    fn require_experiment(&mut self, experiment: &str, features: &str) {
        self.only_in(CueGrammar::Current, self.range(), features);
        if !self.has_experiment(experiment) {
            let message =
                format!("{features} need `@experiment({experiment})` at the top of the file");
            self.error(codes::CUE_VERSION, self.range(), message);
        }
    }

    /// Reports `range` if the module's language version is older than `version`.
    fn require_version(&mut self, version: Version, range: TextRange, features: &str) {
        if let Some(own) = self.state.version.filter(|&own| own < version) {
            let message = format!("{features} need language version {version} or later");
            let note = format!("this module's `language.version` is {own}");
            self.report(Diagnostic::error(codes::CUE_VERSION, range, message).with_note(note));
        }
    }
}
