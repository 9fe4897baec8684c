//! Dart, from 1.x to 3.13, with import shorthand.
//!
//! ```
//! use tercet_syntax::dart::ast::{Directive, Uri};
//! use tercet_syntax::{Options, dart};
//!
//! let parse = dart::parse("import test;", &Options::default());
//! let Some(Directive::ImportDirective(import)) = parse.tree().directives().next() else { panic!() };
//! let Some(Uri::Shorthand(shorthand)) = import.uri() else { panic!() };
//! assert_eq!(shorthand.expand(None).as_deref(), Some("package:test/test.dart"));
//! ```

pub mod ast;
mod escapes;
mod grammar;
#[path = "generated/kinds.rs"]
mod kinds;
mod shorthand;
mod tokens;
mod version;

use crate::grammar::define_grammar;
use crate::parse::{Outcome, is_within_size_limit, within_size_limit};
use crate::parser::{Extent, Output};
use crate::{AstNode, FlatTree, Options, Parse};
pub use kinds::SyntaxKind;
pub(crate) use tokens::tokenize;
pub use version::Version;

define_grammar! {
    /// The [`Grammar`](crate::Grammar) of Dart trees.
    Dart = 0,
    max_depth: 800,
    comments: LINE_COMMENT | BLOCK_COMMENT | DOC_COMMENT,
    doc_comments: DOC_COMMENT,
    documented: LIBRARY_DIRECTIVE | IMPORT_DIRECTIVE | EXPORT_DIRECTIVE | PART_DIRECTIVE
        | PART_OF_DIRECTIVE | CLASS_DECL | MIXIN_APPLICATION_DECL | MIXIN_DECL | EXTENSION_DECL
        | EXTENSION_TYPE_DECL | ENUM_DECL | ENUM_VALUE | TYPE_ALIAS_DECL | FUNCTION_ALIAS_DECL
        | FUNCTION_DECL | GETTER_DECL | SETTER_DECL | OPERATOR_DECL | VARIABLE_DECL
        | PATTERN_VARIABLE_DECL | CONSTRUCTOR_DECL | PRIMARY_CONSTRUCTOR_BODY | PARAMETER,
}

/// Parses a Dart file.
pub fn parse(text: &str, options: &Options) -> Parse<Dart> {
    Parse::new(run(text, options, Output::Tree), SyntaxKind::SOURCE_FILE)
}

/// Gives what [`parse`] and then [`Parse::flatten`] give, in less than half the time.
pub fn parse_flat(text: &str, options: &Options) -> FlatTree<SyntaxKind> {
    match is_within_size_limit(text) {
        true => grammar::flat_source_file(text, tokens::lex(text, Extent::Whole), options),
        false => parse(text, options).flatten(),
    }
}

/// Parses only the directives at the top of a file, which is far faster than parsing all of it.
/// The tree spells the text up to the last of them, and they are the same as in the whole tree.
pub fn parse_header(text: &str, options: &Options) -> Parse<Dart> {
    let header = |extent| grammar::header(text, tokens::lex(text, extent), options);
    Parse::new(crate::parse::header(text, header), SyntaxKind::SOURCE_FILE)
}

pub(crate) fn run(text: &str, options: &Options, output: Output) -> Outcome {
    within_size_limit(text, || {
        grammar::source_file(text, tokens::lex(text, Extent::Whole), options, output)
    })
}

impl Parse<Dart> {
    /// The root of the typed AST.
    pub fn tree(&self) -> ast::SourceFile {
        ast::SourceFile::cast(self.syntax()).expect("the root is always a source file")
    }
}
