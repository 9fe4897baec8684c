//! CUE's syntax. The crate `tercet-eval` gives its values.
//!
//! ```
//! use tercet_syntax::cue::{self, ast};
//! use tercet_syntax::Options;
//!
//! let parse = cue::parse("size: 1.3Ki", &Options::default());
//! let number = parse.all::<ast::NumberLiteral>().next().unwrap();
//! assert_eq!(number.value().unwrap().to_string(), "1331");
//! ```

pub mod ast;
mod grammar;
#[path = "generated/kinds.rs"]
mod kinds;
mod numbers;
mod strings;
mod tokens;
mod version;

use crate::flat::FlatTree;
use crate::grammar::define_grammar;
use crate::parse::{Outcome, is_within_size_limit, within_size_limit};
use crate::parser::{Extent, Output};
use crate::{AstNode, Options, Parse};
pub use kinds::SyntaxKind;
#[doc(hidden)]
pub use tokens::lone_carriage_return;
pub(crate) use tokens::tokenize;
pub use version::Version;

define_grammar! {
    /// The [`Grammar`](crate::Grammar) of CUE trees.
    Cue = 2,
    max_depth: 1200,
    comments: LINE_COMMENT,
    doc_comments: LINE_COMMENT,
    documented: FIELD | LET_CLAUSE | EMBEDDING | COMPREHENSION | PACKAGE_CLAUSE | IMPORT_DECL
        | IMPORT_SPEC,
}

/// Parses a CUE file.
pub fn parse(text: &str, options: &Options) -> Parse<Cue> {
    Parse::new(run(text, options, Output::Tree), SyntaxKind::SOURCE_FILE)
}

/// Gives what [`parse`] and then [`Parse::flatten`] give, in less than half the time.
pub fn parse_flat(text: &str, options: &Options) -> FlatTree<SyntaxKind> {
    match is_within_size_limit(text) {
        true => grammar::flat_source_file(text, tokens::lex(text, Extent::Whole, options), options),
        false => parse(text, options).flatten(),
    }
}

/// [`parse`] for a reader that has no use for comments, such as an evaluator. All that stands between two tokens is one
/// `WHITESPACE`, so the tree still spells the text, and a documented schema's is much faster to make and to walk.
///
/// ```
/// use tercet_syntax::{AstNode, Options, cue};
///
/// let parse = cue::parse_without_comments("// The port.\nport: 80", &Options::default());
/// assert_eq!(parse.tree().declarations().next().unwrap().to_string(), "port: 80");
/// assert_eq!(parse.syntax().first_token().unwrap().text(), "// The port.\n");
/// ```
pub fn parse_without_comments(text: &str, options: &Options) -> Parse<Cue> {
    let outcome = within_size_limit(text, || {
        let mut lexed = tokens::lex(text, Extent::Whole, options);
        lexed.buffer.forget_comments();
        grammar::source_file(text, lexed, options, Output::Tree)
    });
    Parse::new(outcome, SyntaxKind::SOURCE_FILE)
}

/// Parses only the attributes, package clause and imports at the top of a file, which is far faster
/// than parsing all of it. The tree spells the text up to the last of them, and they are the same
/// as in the whole tree.
pub fn parse_header(text: &str, options: &Options) -> Parse<Cue> {
    let header = |extent| grammar::header(text, tokens::lex(text, extent, options), options);
    Parse::new(crate::parse::header(text, header), SyntaxKind::SOURCE_FILE)
}

pub(crate) fn run(text: &str, options: &Options, output: Output) -> Outcome {
    within_size_limit(text, || {
        grammar::source_file(text, tokens::lex(text, Extent::Whole, options), options, output)
    })
}

impl Parse<Cue> {
    /// The root of the typed AST.
    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile::cast(self.syntax()).expect("the root is always a source file")
    }
}
