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

// `source` measures the tokens, and `build` describes each construct as a piece that has up to four ways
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
pub use tercet_syntax::dart::Version;
use tercet_syntax::dart::{Dart, SyntaxKind};
use tercet_syntax::{FlatTree, Options, Parse};

use crate::Error;
use crate::error::require_valid;

/// No text that was tried needs more runs to settle.
const MOST_RUNS: usize = 5;

/// Formats a Dart file, which may use import shorthand.
pub fn format(text: &str, style: &Style) -> Result<String, Error> {
    format_until_settled(&parse(text, style), text, style)
}

/// Formats a file that is already parsed.
pub fn format_tree(parse: &Parse<Dart>, style: &Style) -> Result<String, Error> {
    format_until_settled(&parse.flatten(), &parse.syntax().to_string(), style)
}

fn parse(text: &str, style: &Style) -> FlatTree<SyntaxKind> {
    let mut options = Options::default();
    options.dart_version = Some(style.language_version);
    options.dart_experiments = style.experiments.iter().map(Into::into).collect();
    tercet_syntax::dart::parse_flat(text, &options)
}

/// Where a comment goes depends on the line ends around it, which formatting changes. So a comment within a list or
/// an expression can move again in a second run, as it does for `dart format`.
fn format_until_settled(
    tree: &FlatTree<SyntaxKind>,
    text: &str,
    style: &Style,
) -> Result<String, Error> {
    let (mut output, mut may_move) = format_once(tree, text, style)?;
    for _ in 1..MOST_RUNS {
        // The places of a later run's error would not be in `text`, and the earlier output is sound.
        let again = may_move.then(|| format_once(&parse(&output, style), &output, style));
        let Some(Ok(next)) = again else { break };
        (output, may_move) = next;
    }
    Ok(output)
}

/// The output, and whether another run may move a comment in it.
fn format_once(
    tree: &FlatTree<SyntaxKind>,
    text: &str,
    style: &Style,
) -> Result<(String, bool), Error> {
    require_valid(tree)?;
    let source = source::Source::new(tree, text);
    let rules = style::Rules::new(style, Version::stated_in(text), &source);
    with_stack_for(tree.height(), || {
        let build::File { pieces, root, has_inner_comments } = build::file(&source, rules);
        let mut printer = printer::Printer::new(&source);
        let margin = search::Margin::default();
        search::Search::new(&source, &pieces, rules).print(root, margin, &mut printer);
        let printer::Printed { text: output, has_moved_comment } = printer.finish()?;
        let may_move = has_inner_comments && has_moved_comment && output != text;
        Ok((output, may_move))
    })
}

/// The search takes far more stack for each level of a tree than the parser does, so a tall tree gets a thread of
/// its own. Where no thread can be started, the caller's stack must do.
fn with_stack_for<T: Send>(height: usize, work: impl Fn() -> T + Sync) -> T {
    const TALLEST_ON_ANY_STACK: usize = 150;
    const BYTES_FOR_A_LEVEL: usize = 32 << 10;
    if height <= TALLEST_ON_ANY_STACK {
        return work();
    }
    std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(height * BYTES_FOR_A_LEVEL);
        match builder.spawn_scoped(scope, &work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
    })
}
