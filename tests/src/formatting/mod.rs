//! What always holds of a formatter, checked without its own safeguards.
//!
//! 1. The tokens are the same before and after, but for the few changes that the style makes.
//! 2. No comment is lost, doubled or moved past another.
//! 3. Formatting twice gives what formatting once does.
//! 4. A valid text is never refused.
//! 5. The edits make the output, and those for a range keep the tokens and the comments.
//!
//! A language has a module here with a `Formatter` for each style that is worth testing.

mod cue;
mod dart;
mod disturbing;
mod sass;

use tercet_format::Error;
use tercet_syntax::sass::Syntax;
use tercet_syntax::{Language, Options, TextRange, TextSize, apply_edits};

pub use disturbing::{with_comments_and_line_ends, with_lines_joined, with_spacing_disturbed};

/// One language in one style.
trait Formatter {
    fn format(&self, text: &str) -> Result<String, Error>;

    /// What must stay of a valid text, each token in a spelling that the style does not change.
    /// `None` if the text has a syntax error.
    fn content(&self, text: &str) -> Option<Content>;

    /// Whether `twice`, the output for `once`, is as it should be.
    fn is_settled(&self, once: &str, twice: &str) -> bool {
        once == twice
    }
}

#[derive(Default)]
struct Content {
    tokens: Vec<String>,
    comments: Vec<String>,
}

/// The options with which the formatters parse.
fn parser_options() -> Options {
    let mut options = Options::default();
    (options.sass_front_matter, options.generic_css) = (true, true);
    options
}

fn formatters(language: Language) -> Vec<Box<dyn Formatter>> {
    match language {
        Language::Cue => cue::formatters(),
        Language::Dart => dart::formatters(),
        Language::Scss => sass::formatters(Syntax::Scss),
        Language::Sass => sass::formatters(Syntax::Indented),
        Language::Css => sass::formatters(Syntax::Css),
        _ => Vec::new(),
    }
}

/// Formats `text` in each style of its language, and says in how many it was valid.
///
/// # Panics
///
/// If anything that always holds does not.
pub fn exercise_formatters(text: &str, language: Language) -> usize {
    let check = |(style, formatter): (usize, Box<dyn Formatter>)| {
        verify(text, &*formatter)
            .unwrap_or_else(|fault| panic!("{language:?}, style {style}: {fault}\n{text:?}"))
    };
    formatters(language).into_iter().enumerate().map(check).filter(|&is_valid| is_valid).count()
}

/// Says whether the text is valid.
fn verify(text: &str, formatter: &dyn Formatter) -> Result<bool, String> {
    let (before, once) = match (formatter.content(text), formatter.format(text)) {
        (Some(content), Ok(once)) => (content, once),
        (None, Err(Error::Syntax(_))) => return Ok(false),
        (None, Ok(once)) if once == text => return Ok(false),
        (None, Ok(_)) => return Err("a text with a syntax error is changed".to_owned()),
        (_, Err(error)) => return Err(format!("{error}, at {:?}", error.range())),
    };
    require_same(&before, &once, formatter)?;
    let twice = formatter.format(&once).map_err(|error| format!("{error}, in {once:?}"))?;
    if !formatter.is_settled(&once, &twice) {
        return Err(format!("{once:?} is formatted again, to {twice:?}"));
    }
    if apply_edits(text, tercet_format::edits(text, &once)).as_ref() != Ok(&once) {
        return Err(format!("the edits do not give {once:?}"));
    }
    let middle = TextRange::empty(TextSize::new(u32::from(TextSize::of(text)) / 2));
    let edits = tercet_format::range_edits(text, middle, |text| formatter.format(text));
    let partly = apply_edits(text, edits.map_err(|error| error.to_string())?);
    require_same(&before, &partly.map_err(|error| error.to_string())?, formatter)?;
    Ok(true)
}

fn require_same(before: &Content, output: &str, formatter: &dyn Formatter) -> Result<(), String> {
    let after = formatter.content(output).ok_or_else(|| format!("{output:?} is not valid"))?;
    for (old, new) in [(&before.tokens, &after.tokens), (&before.comments, &after.comments)] {
        if let Some(index) = (0..old.len().max(new.len())).find(|&it| old.get(it) != new.get(it)) {
            return Err(format!("{:?} becomes {:?} in {output:?}", old.get(index), new.get(index)));
        }
    }
    Ok(())
}
