//! Formats SCSS and CSS as Prettier does, and the indented syntax by the same rules.
//!
//! ```
//! use tercet_format::sass::{self, Style, Syntax};
//!
//! let mut style = Style::default();
//! style.single_quotes = true;
//! let formatted = sass::format(r#"a,b>c{content:"x";top:.50PX}"#, Syntax::Scss, &style)?;
//! assert_eq!(formatted, "a,\nb > c {\n  content: 'x';\n  top: 0.5px;\n}\n");
//! # Ok::<(), tercet_format::Error>(())
//! ```

mod at_rules;
mod declarations;
mod formatter;
mod indented;
mod media;
mod page;
mod pragma;
mod selectors;
mod settling;
mod source;
mod spelling;
mod statements;
mod style;
mod values;

pub use style::{LineEnding, Style};
use tercet_syntax::sass::Sass;
pub use tercet_syntax::sass::Syntax;
use tercet_syntax::{Options, Parse, TextRange, TextSize};

use crate::Error;
use crate::error::require_valid;
use source::Tree;

/// Formats a stylesheet. It may start with front matter, and CSS may be any that a browser can parse.
pub fn format(text: &str, syntax: Syntax, style: &Style) -> Result<String, Error> {
    format_text(text, None, syntax, style)
}

/// Formats a stylesheet that was parsed as `syntax`.
pub fn format_tree(parse: &Parse<Sass>, syntax: Syntax, style: &Style) -> Result<String, Error> {
    format_text(&parse.syntax().to_string(), Some(parse.flatten()), syntax, style)
}

fn format_text(
    text: &str,
    tree: Option<Tree>,
    syntax: Syntax,
    style: &Style,
) -> Result<String, Error> {
    if pragma::excludes(text, style) {
        return Ok(text.to_owned());
    }
    let tree = tree.unwrap_or_else(|| parse(text, syntax));
    require_valid(&tree)?;
    let mut style = style.clone();
    if syntax == Syntax::Indented {
        // Without indentation there would be no blocks.
        style.indent_width = style.indent_width.max(1);
    }
    let mut output = if text.contains('\r') {
        let plain = text.replace("\r\n", "\n").replace('\r', "\n");
        let tree = parse(&plain, syntax);
        let formatted =
            require_valid(&tree).and_then(|()| settling::format(&tree, &plain, syntax, &style));
        formatted.map_err(|error| with_place_in(text, error))?
    } else {
        settling::format(&tree, text, syntax, &style)?
    };
    if style.insert_pragma && !style.require_pragma {
        output = pragma::insert(output);
    }
    Ok(match style.line_ending.characters(text) {
        "\n" => output,
        other => output.replace('\n', other),
    })
}

fn parse(text: &str, syntax: Syntax) -> Tree {
    let mut options = Options::default();
    (options.sass_front_matter, options.generic_css) = (true, true);
    tercet_syntax::sass::parse_flat(text, syntax, &options)
}

/// Moves an error from a copy of `text` whose every `\r\n` is `\n`, to its place in `text`.
fn with_place_in(text: &str, error: Error) -> Error {
    let moved = |offset: TextSize| {
        let pairs = text.match_indices("\r\n").enumerate();
        let before = pairs.take_while(|&(count, (at, _))| at - count < usize::from(offset)).count();
        offset + TextSize::new(before as u32)
    };
    let range = TextRange::new(moved(error.range().start()), moved(error.range().end()));
    if matches!(error, Error::LostComment(_)) {
        Error::LostComment(range)
    } else {
        Error::LostToken(range)
    }
}
