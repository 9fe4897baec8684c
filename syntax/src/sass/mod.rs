//! Sass in its three syntaxes, which share one set of kinds and one typed AST.
//!
//! ```
//! use tercet_syntax::sass::{self, Syntax, ast};
//! use tercet_syntax::Options;
//!
//! for (text, syntax) in [("a { top: 0 }", Syntax::Scss), ("a\n  top: 0", Syntax::Indented)] {
//!     let parse = sass::parse(text, syntax, &Options::default());
//!     let declaration = parse.all::<ast::Declaration>().next().unwrap();
//!     assert_eq!(declaration.name().unwrap().to_string(), "top");
//! }
//! ```

pub mod ast;
mod escapes;
mod grammar;
#[path = "generated/kinds.rs"]
mod kinds;
mod source;

use crate::flat::FlatTree;
use crate::grammar::define_grammar;
use crate::parse::{Outcome, is_within_size_limit, within_size_limit};
use crate::parser::Output;
use crate::{AstNode, Options, Parse};
pub use kinds::SyntaxKind;

define_grammar! {
    /// The [`Grammar`](crate::Grammar) of SCSS, indented and CSS trees.
    Sass = 1,
    max_depth: 800,
    comments: LINE_COMMENT | BLOCK_COMMENT | DOC_COMMENT,
    doc_comments: DOC_COMMENT,
    documented: VARIABLE_DECL | MIXIN_RULE | FUNCTION_RULE | STYLE_RULE,
}

/// One of the ways to write a stylesheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Syntax {
    /// `.scss`
    Scss,
    /// `.sass`
    Indented,
    /// `.css`, in which a Sass feature is an error.
    Css,
}

/// Parses a stylesheet.
pub fn parse(text: &str, syntax: Syntax, options: &Options) -> Parse<Sass> {
    Parse::new(run(text, syntax, options, Output::Tree), SyntaxKind::SOURCE_FILE)
}

/// Gives what [`parse`] and then [`Parse::flatten`] give, in less than half the time.
pub fn parse_flat(text: &str, syntax: Syntax, options: &Options) -> FlatTree<SyntaxKind> {
    let direct =
        is_within_size_limit(text).then(|| grammar::flat_source_file(text, syntax, options));
    direct.flatten().unwrap_or_else(|| parse(text, syntax, options).flatten())
}

/// Decodes the CSS escapes in a token's text, such as a variable's.
///
/// ```
/// assert_eq!(tercet_syntax::sass::unescape(r"$a\62 \.c"), "$ab.c");
/// ```
pub fn unescape(text: &str) -> std::borrow::Cow<'_, str> {
    escapes::decode(text)
}

pub(crate) fn run(text: &str, syntax: Syntax, options: &Options, output: Output) -> Outcome {
    within_size_limit(text, || grammar::source_file(text, syntax, options, output))
}

impl Parse<Sass> {
    /// The root of the typed AST.
    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile::cast(self.syntax()).expect("the root is always a source file")
    }
}
