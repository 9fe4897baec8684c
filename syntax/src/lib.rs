//! Lossless, error-tolerant parsers for Dart, Sass and CUE.

mod any;
mod ast;
mod diagnostic;
mod dump;
mod edit;
mod grammar;
mod language;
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
pub use rowan::{TextRange, TextSize};
pub use smol_str::SmolStr;

pub use any::{Any, AnyKind};
pub use diagnostic::{Code, Diagnostic, Fix, Label, Severity};
pub use dump::dump;
pub use edit::{EditError, TextEdit, apply_edits};
pub use grammar::{Grammar, Kind};
pub use language::{Language, UnknownName, check, parse, tokenize};
pub use line_index::{ColumnUnit, LineColumn, LineIndex};
pub use options::{CssRules, CueGrammar, Options};
pub use parse::Parse;
