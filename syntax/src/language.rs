//! Parsing for code that handles all the languages.

use std::path::Path;
use std::str::FromStr;

use rowan::TextRange;

use crate::options::{InvalidValue, by_name};
use crate::parse::Outcome;
use crate::parser::Output;
use crate::{Any, AnyKind, Diagnostic, Options, Parse, cue, dart, sass};

/// A language, or for Sass one of its three syntaxes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `.dart`
    Dart,
    /// `.scss`
    Scss,
    /// `.sass`, the indented syntax.
    Sass,
    /// `.css`, as Sass reads it.
    Css,
    /// `.cue`
    Cue,
}

const EXTENSIONS: &[(&str, Language)] = &[
    ("dart", Language::Dart),
    ("scss", Language::Scss),
    ("sass", Language::Sass),
    ("css", Language::Css),
    ("cue", Language::Cue),
];

impl Language {
    /// The language that a file's extension stands for, in whatever letter case.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let extension = path.as_ref().extension()?;
        let known = EXTENSIONS.iter().find(|(known, _)| extension.eq_ignore_ascii_case(known));
        known.map(|&(_, language)| language)
    }

    /// The file extension, without its dot. It is also the name that `from_str` reads.
    pub fn extension(self) -> &'static str {
        EXTENSIONS.iter().find(|(_, language)| *language == self).map_or("", |(name, _)| name)
    }
}

impl FromStr for Language {
    type Err = InvalidValue;

    fn from_str(name: &str) -> Result<Self, InvalidValue> {
        by_name(name, EXTENSIONS)
    }
}

fn run(text: &str, language: Language, options: &Options, output: Output) -> Outcome {
    match language {
        Language::Dart => dart::run(text, options, output),
        Language::Cue => cue::run(text, options, output),
        Language::Scss => sass::run(text, sass::Syntax::Scss, options, output),
        Language::Sass => sass::run(text, sass::Syntax::Indented, options, output),
        Language::Css => sass::run(text, sass::Syntax::Css, options, output),
    }
}

/// Parses `text` as `language`. This never fails: what is wrong is in the result's diagnostics.
pub fn parse(text: &str, language: Language, options: &Options) -> Parse<Any> {
    let outcome = run(text, language, options, Output::Tree);
    match language {
        Language::Dart => Parse::new(outcome, dart::SyntaxKind::SOURCE_FILE),
        Language::Cue => Parse::new(outcome, cue::SyntaxKind::SOURCE_FILE),
        _ => Parse::new(outcome, sass::SyntaxKind::SOURCE_FILE),
    }
}

/// The diagnostics that [`parse`] would give, found faster by building no tree.
pub fn check(text: &str, language: Language, options: &Options) -> Vec<Diagnostic> {
    run(text, language, options, Output::DiagnosticsOnly).1
}

/// The tokens of `text` as its lexer gives them, which spell it exactly.
///
/// A tree's tokens can differ from these, since the parser joins and splits some. In Sass they are
/// the same, as there the parser tells the lexer what to expect.
pub fn tokenize(text: &str, language: Language, options: &Options) -> Vec<(AnyKind, TextRange)> {
    match language {
        _ if u32::try_from(text.len()).is_err() => Vec::new(),
        Language::Dart => {
            dart::tokenize(text).map(|(kind, at)| (AnyKind::Dart(kind), at)).collect()
        }
        Language::Cue => cue::tokenize(text).map(|(kind, at)| (AnyKind::Cue(kind), at)).collect(),
        _ => {
            let elements = parse(text, language, options).syntax().descendants_with_tokens();
            let tokens = elements.filter_map(rowan::NodeOrToken::into_token);
            tokens.map(|token| (token.kind(), token.text_range())).collect()
        }
    }
}
