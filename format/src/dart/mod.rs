//! Formats Dart as `dart format` does from language version 3.7 on.
//!
//! ```
//! use tercet_format::dart::{self, Style};
//!
//! let mut style = Style::default();
//! style.line_width = 30;
//! let formatted = dart::format("import  ./shapes;var sizes=[small,medium,large];", &style)?;
//! assert_eq!(formatted, "import ./shapes;\n\nvar sizes = [\n  small,\n  medium,\n  large,\n];\n");
//! # Ok::<(), tercet_format::Error>(())
//! ```

// `source` flattens the tree, and `build` describes each construct as a piece that has up to four ways
// to split. `search` finds the cheapest choice of ways that fits, by having `pass` measure one choice
// after another. The last pass feeds the `printer`.
mod build;
mod pass;
mod pieces;
mod printer;
mod search;
mod source;
mod style;

pub use style::{Style, TrailingCommas};
use tercet_syntax::dart::Dart;
pub use tercet_syntax::dart::Version;
use tercet_syntax::{Options, Parse};

use crate::Error;
use crate::comments::CommentCount;
use crate::error::require_valid;

/// Formats a Dart file, which may use import shorthand.
pub fn format(text: &str, style: &Style) -> Result<String, Error> {
    let mut options = Options::default();
    options.dart_version = Some(style.language_version);
    options.dart_experiments = style.experiments.iter().map(Into::into).collect();
    format_parsed(&tercet_syntax::dart::parse(text, &options), text, style)
}

/// Formats a file that is already parsed.
pub fn format_tree(parse: &Parse<Dart>, style: &Style) -> Result<String, Error> {
    format_parsed(parse, &parse.syntax().to_string(), style)
}

fn format_parsed(parse: &Parse<Dart>, text: &str, style: &Style) -> Result<String, Error> {
    require_valid(parse)?;
    let source = source::Source::new(parse, text);
    let rules = style::Rules::new(style, parse.tree().version_override(), &source);
    let (pieces, root) = build::file(&source, rules);
    let mut printer = printer::Printer::new(&source, CommentCount::new(parse));
    search::Search::new(&source, &pieces, rules).print(
        root,
        search::Margin::default(),
        &mut printer,
    );
    printer.finish()
}
