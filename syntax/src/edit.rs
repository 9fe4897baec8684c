//! Changes to a text. Trees are immutable: to change one, edit its text and parse again.

use std::fmt;

use rowan::{TextRange, TextSize};

/// The replacement of one range of a text.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct TextEdit {
    /// What is taken out, in the text as it was before any edit.
    pub range: TextRange,
    /// What is put in.
    pub text: String,
}

impl TextEdit {
    /// Puts `text` in place of `range`.
    pub fn replace(range: TextRange, text: impl Into<String>) -> Self {
        TextEdit { range, text: text.into() }
    }

    /// Puts `text` in at `offset`.
    pub fn insert(offset: TextSize, text: impl Into<String>) -> Self {
        TextEdit::replace(TextRange::empty(offset), text)
    }

    /// Takes `range` out.
    pub fn delete(range: TextRange) -> Self {
        TextEdit::replace(range, "")
    }
}

/// Why a set of edits was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// Two edits change the same text, or one inserts within what another takes out.
    Overlap(TextRange, TextRange),
    /// An edit reaches past the text, or splits a character.
    OutOfBounds(TextRange),
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            EditError::Overlap(a, b) => write!(f, "the edits at {a:?} and {b:?} overlap"),
            EditError::OutOfBounds(range) => write!(f, "{range:?} is not a range of the text"),
        }
    }
}

impl std::error::Error for EditError {}

/// Applies all `edits` at once, in whatever order they come. Insertions at one offset keep their
/// order, and come before a replacement that starts there.
///
/// ```
/// use tercet_syntax::{TextEdit, TextRange, apply_edits};
///
/// let edits = [TextEdit::insert(5.into(), ";"), TextEdit::replace(TextRange::up_to(1.into()), "b")];
/// assert_eq!(apply_edits("a = 1", edits).unwrap(), "b = 1;");
/// ```
pub fn apply_edits(
    text: &str,
    edits: impl IntoIterator<Item = TextEdit>,
) -> Result<String, EditError> {
    let mut edits: Vec<_> = edits.into_iter().collect();
    edits.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
    let mut result = String::with_capacity(text.len());
    let mut previous = TextRange::default();
    for TextEdit { range, text: replacement } in edits {
        if text.get(std::ops::Range::<usize>::from(range)).is_none() {
            return Err(EditError::OutOfBounds(range));
        }
        if range.start() < previous.end() {
            return Err(EditError::Overlap(previous, range));
        }
        result += &text[TextRange::new(previous.end(), range.start())];
        result += &replacement;
        previous = range;
    }
    Ok(result + &text[usize::from(previous.end())..])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::parser::range;

    #[test]
    fn edits_that_touch_are_applied_and_edits_that_overlap_are_refused() {
        let touching = [
            TextEdit::replace(range(1, 2), "B"),
            TextEdit::delete(range(0, 1)),
            TextEdit::insert(1.into(), "1"),
            TextEdit::insert(1.into(), "2"),
        ];
        assert_eq!(apply_edits("abc", touching).unwrap(), "12Bc");
        let within = [TextEdit::delete(range(0, 2)), TextEdit::insert(1.into(), "x")];
        assert_eq!(apply_edits("abc", within), Err(EditError::Overlap(range(0, 2), range(1, 1))));
    }

    #[test]
    fn a_range_must_lie_on_characters_of_the_text() {
        for range in [range(0, 1), range(2, 3)] {
            let refused = apply_edits("é", [TextEdit::delete(range)]);
            assert_eq!(refused, Err(EditError::OutOfBounds(range)));
        }
    }
}
