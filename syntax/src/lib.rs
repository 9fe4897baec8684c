//! Lossless, error-tolerant parsers for Dart, Sass and CUE.
//!
//! Any text gives a tree that spells it byte for byte, and diagnostics. Each of [`dart`], [`sass`]
//! and [`cue`] has a `parse` function and a typed AST:
//!
//! ```
//! use tercet_syntax::{AstNode, NodeExt, Options, apply_edits, dart};
//!
//! let text = "/// Greets.\nvoid hello() => print('hi');\n";
//! let parse = dart::parse(text, &Options::default());
//! assert!(parse.diagnostics().is_empty());
//!
//! let function = parse.all::<dart::ast::FunctionDecl>().next().unwrap();
//! assert_eq!(function.syntax().documentation().as_deref(), Some("Greets."));
//!
//! let rename = function.name().unwrap().syntax().replace("greet");
//! assert_eq!(apply_edits(text, [rename]).unwrap(), "/// Greets.\nvoid greet() => print('hi');\n");
//! ```
//!
//! Code that handles all three languages calls [`parse`](fn@parse), and works on untyped nodes:
//!
//! ```
//! use tercet_syntax::{Kind, Language, Options, WalkEvent};
//!
//! let language = Language::from_path("theme.scss").unwrap();
//! let parse = tercet_syntax::parse("a { /* to do */ top: }", language, &Options::default());
//! assert_eq!(parse.diagnostics()[0].message, "expected an expression, found `}`");
//!
//! let comments = parse.walk().filter(|event| {
//!     matches!(event, WalkEvent::Enter(element) if element.kind().is_comment())
//! });
//! assert_eq!(comments.count(), 1);
//! ```
//!
//! | To | Use |
//! |---|---|
//! | find nodes and tokens | [`Parse::all`], [`Parse::walk`], [`Parse::node_at`], [`Parse::token_at`] |
//! | read comments and blank lines | [`Parse::comments`], [`Parse::file_header`], [`NodeExt`], [`TokenExt`] |
//! | read all of a file, fast | [`FlatTree`] |
//! | change the text | [`NodeExt`], [`remove_nodes`], [`reorder_nodes`], [`TextEdit`], [`apply_edits`] |
//! | report | [`Diagnostic`], [`codes`], [`LineIndex`] |
//!
//! Trees are [`rowan`]'s. This crate reads no files; `tercet-resolve` does.

mod any;
mod ast;
mod diagnostic;
mod dump;
mod edit;
mod flat;
mod grammar;
mod language;
mod layout;
mod line_index;
mod options;
mod parse;
mod parser;

pub mod codes;
pub mod cue;
pub mod dart;
pub mod sass;

pub use codespan_reporting;
pub use rowan;
pub use rowan::ast::AstNode;
pub use rowan::{NodeOrToken, TextRange, TextSize, WalkEvent};
pub use smol_str::SmolStr;

pub use any::{Any, AnyKind};
pub use diagnostic::{Code, Diagnostic, ExternalLabel, Fix, Label, Severity};
pub use dump::dump;
pub use edit::{EditError, TextEdit, apply_edits};
pub use flat::{FlatChildren, FlatElement, FlatNode, FlatToken, FlatTree};
pub use grammar::{Grammar, Kind};
pub use language::{Language, check, parse, tokenize};
pub use layout::{Comments, NodeExt, Placement, TokenExt, remove_nodes, reorder_nodes};
pub use line_index::{ColumnUnit, LineColumn, LineIndex};
pub use options::{CssRules, CueGrammar, InvalidValue, Options};
pub use parse::Parse;
