//! Formats CUE as `cue fmt` v0.17.1 does.
//!
//! The style keeps the author's line ends. It sets the indentation and most of the spacing within
//! a line, and it aligns values, attributes and comments in columns.
//!
//! ```
//! use tercet_format::cue::{self, Style};
//!
//! let text = "server: {\n  \"port\":80,\n  timeout : .5 // In seconds.\n}";
//! let formatted = "server: {\n\t\"port\":  80\n\ttimeout: 0.5 // In seconds.\n}\n";
//! assert_eq!(cue::format(text, &Style::default()).unwrap(), formatted);
//!
//! let mut style = Style::default();
//! style.simplify = true;
//! assert_eq!(cue::format("\"a\": {b: 1}", &style).unwrap(), "a: b: 1\n");
//! ```

// Only `layout` knows where white space goes, so another style would be a module beside it.
mod layout;
mod literals;
mod outline;
mod simplify;
mod source;

use tercet_syntax::cue::{self, Cue, Version};
use tercet_syntax::{CueGrammar, Options, Parse};

use crate::Error;
use crate::edits::same_but_for_padding;
use crate::error::require_valid;
use source::{Source, Tree};

/// The settings of the CUE formatter. The default is plain `cue fmt`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// `cue fmt -s`: drop the quotes of labels and the braces of single fields where they are not
    /// needed, and write `[string]: _` as `...`.
    pub simplify: bool,
    /// The `language.version` of the file's module. With `None` it is the latest. The text must be
    /// valid in this version, and so is the output.
    pub language_version: Option<Version>,
    /// The grammar in which the text must be valid, and in which the output is.
    pub grammar: CueGrammar,
}

impl Style {
    fn options(&self) -> Options {
        let mut options = Options::default();
        options.cue_version = self.language_version;
        options.cue_grammar = self.grammar;
        options
    }

    fn parse(&self, text: &str) -> Tree {
        cue::parse_flat(text, &self.options())
    }

    /// Whether a line end can stand for the comma after any element of a list.
    fn allows_lists_without_commas(&self) -> bool {
        self.grammar == CueGrammar::Current
            && self.language_version.is_none_or(|version| version >= Version::new(0, 17))
    }
}

/// The layout depends on the line ends of its input, and changes some of them, so `cue fmt` can
/// need several runs before a file stays as it is. We make those runs at once.
const MAX_ROUNDS: usize = 8;

/// Formats a CUE file.
///
/// # Errors
///
/// If the text has a syntax error, or if the output would lose a comment or a token.
pub fn format(text: &str, style: &Style) -> Result<String, Error> {
    format_until_settled(&style.parse(text), text, style)
}

/// Lays out text that a program wrote, as `cue` does when it prints a value: with `indent` for each
/// step of indentation, and with every comment left where it is. The evaluator prints through this.
#[doc(hidden)]
pub fn format_generated(text: &str, indent: &str) -> Result<String, Error> {
    let style = Style::default();
    let tree = style.parse(text);
    require_valid(&tree)?;
    let options = layout::Options { style: &style, indent, moves_comments: false };
    layout::file(&Source::new(&tree, text), options)
}

/// [`format()`] for a text that is already parsed, with the style's version and grammar.
///
/// # Errors
///
/// If the tree has a syntax error, or if the output would lose a comment or a token.
pub fn format_tree(parse: &Parse<Cue>, style: &Style) -> Result<String, Error> {
    format_until_settled(&parse.flatten(), &parse.syntax().to_string(), style)
}

fn format_until_settled(tree: &Tree, text: &str, style: &Style) -> Result<String, Error> {
    require_valid(tree)?;
    let source = Source::new(tree, text);
    let options = layout::Options { style, indent: "\t", moves_comments: true };
    let mut output = layout::file(&source, options)?;
    if output == text {
        return Ok(output);
    }
    for _ in 1..MAX_ROUNDS {
        let reparsed = style.parse(&output);
        outline::require_same((tree, text), (&reparsed, &output), style)?;
        // A place in the output would mean nothing to the caller.
        let again = layout::file(&Source::new(&reparsed, &output), options)
            .map_err(|_| Error::LostComment(source.first_comment_range()))?;
        // `cue fmt -s` does not align a field whose braces it has just dropped. That is so common
        // that we follow it, and leave the alignment to the next run.
        if again == output || style.simplify && same_but_for_padding(&again, &output) {
            return Ok(output);
        }
        output = again;
    }
    outline::require_same((tree, text), (&style.parse(&output), &output), style)?;
    Ok(output)
}
