//! The small edits that turn a text into its formatted form, so that an editor keeps its cursors,
//! marks and folds.

use std::ops::Range;

use similar::{Algorithm, DiffOp, capture_diff_slices};
use tercet_syntax::{TextEdit, TextRange, TextSize, apply_edits};

use crate::Error;

/// How many characters of each text are compared at once, where the two differ in more than white
/// space. A larger window is tried if little of a smaller one matches. Their bound keeps the time
/// linear.
const WINDOWS: [usize; 3] = [64, 512, 4096];

/// After so many equal characters in a row, the texts count as in step.
const IN_STEP: usize = 24;

/// The edits that turn `text` into `formatted`, in order and with no overlap.
///
/// They leave alone every character that stays, so most of them only change white space. The result
/// is right for any two texts, but the edits are the least only if `formatted` is a formatter's
/// output for `text`. No edit starts or ends inside a `\r\n`.
///
/// ```
/// use tercet_format::cue;
/// use tercet_syntax::TextEdit;
///
/// let text = "a:1\nb: .5\n";
/// let edits = tercet_format::edits(text, &cue::format(text, &cue::Style::default())?);
/// assert_eq!(edits, [TextEdit::insert(2.into(), " "), TextEdit::insert(7.into(), "0")]);
/// # Ok::<(), tercet_format::Error>(())
/// ```
pub fn edits(text: &str, formatted: &str) -> Vec<TextEdit> {
    let mut edits = Vec::new();
    let (mut old_end, mut new_end) = (0, 0);
    let mut keep = |old: Range<usize>, new: Range<usize>| {
        edits.extend(least_edit(text, old_end..old.start, &formatted[new_end..new.start]));
        (old_end, new_end) = (old.end, new.end);
    };
    let (mut old, mut new) = (visible(text), visible(formatted));
    while let (Some((old_place, left)), Some((new_place, right))) =
        (old.clone().next(), new.clone().next())
    {
        if left == right {
            keep(old_place, new_place);
            _ = (old.next(), new.next());
            continue;
        }
        for operation in next_operations(old.clone(), new.clone()) {
            let mut old = old.by_ref().take(operation.old_range().len());
            let mut new = new.by_ref().take(operation.new_range().len());
            if matches!(operation, DiffOp::Equal { .. }) {
                old.by_ref().zip(new.by_ref()).for_each(|(left, right)| keep(left.0, right.0));
            }
            old.chain(new).for_each(drop);
        }
    }
    keep(text.len()..text.len(), formatted.len()..formatted.len());
    edits
}

/// The edits that format the lines which `range` touches, and leave the rest of `text` alone.
///
/// `format` formats a whole text. The lines come out as they would in the formatted file. If their
/// edits cannot be made alone, as when they add a brace whose partner is further down, the edits
/// around them are included.
///
/// ```
/// use tercet_format::cue;
/// use tercet_syntax::{TextRange, apply_edits};
///
/// let (text, style) = ("a:1\n\nb:2\n", cue::Style::default());
/// let last_line = TextRange::empty(6.into());
/// let edits = tercet_format::range_edits(text, last_line, |text| cue::format(text, &style))?;
/// assert_eq!(apply_edits(text, edits).unwrap(), "a:1\n\nb: 2\n");
/// # Ok::<(), tercet_format::Error>(())
/// ```
///
/// # Errors
///
/// If `format` fails on `text`, wherever the fault is.
pub fn range_edits(
    text: &str,
    range: TextRange,
    format: impl Fn(&str) -> Result<String, Error>,
) -> Result<Vec<TextEdit>, Error> {
    let formatted = format(text)?;
    let all = edits(text, &formatted);
    let lines = whole_lines(text, range);
    let is_before =
        |edit: &TextEdit| edit.range.start() < lines.start() && edit.range.end() <= lines.start();
    let mut chosen =
        all.partition_point(is_before)..all.partition_point(|it| it.range.start() <= lines.end());
    // A text that is partly formatted means the same if formatting the rest gives the same.
    let means_the_same = |edits: &[TextEdit]| {
        let partly = apply_edits(text, edits.iter().cloned());
        partly.is_ok_and(|partly| {
            format(&partly).is_ok_and(|it| same_but_for_padding(&it, &formatted))
        })
    };
    let mut step = 1;
    while !chosen.is_empty() && chosen.len() < all.len() && !means_the_same(&all[chosen.clone()]) {
        chosen = chosen.start.saturating_sub(step)..all.len().min(chosen.end + step);
        step *= 2;
    }
    Ok(all[chosen].to_vec())
}

/// Whether two texts differ at most in the number of spaces between the words of a line.
pub(crate) fn same_but_for_padding(left: &str, right: &str) -> bool {
    fn parts(text: &str) -> impl Iterator<Item = &str> {
        text.split_inclusive('\n').flat_map(|line| {
            let (indentation, rest) = line.split_at(line.len() - line.trim_start().len());
            std::iter::once(indentation).chain(rest.split(' ').filter(|word| !word.is_empty()))
        })
    }
    parts(left).eq(parts(right))
}

type Visible = (Range<usize>, char);

/// The characters that are not white space, with their places.
fn visible(text: &str) -> impl Iterator<Item = Visible> + Clone {
    let characters = text.char_indices().filter(|(_, it)| !it.is_ascii_whitespace());
    characters.map(|(start, it)| (start..start + it.len_utf8(), it))
}

/// The first steps from `old` to `new`, neither of which is empty: those until the texts are in
/// step again, or half a window is passed. What lies past the window could change later steps.
fn next_operations(
    old: impl Iterator<Item = Visible> + Clone,
    new: impl Iterator<Item = Visible> + Clone,
) -> Vec<DiffOp> {
    let mut operations = Vec::new();
    for size in WINDOWS {
        let old = Vec::from_iter(old.clone().take(size).map(|(_, it)| it));
        let new = Vec::from_iter(new.clone().take(size).map(|(_, it)| it));
        operations = capture_diff_slices(Algorithm::Myers, &old, &new);
        if old.len() < size && new.len() < size {
            break;
        }
        let equal = operations.iter().filter(|it| matches!(it, DiffOp::Equal { .. }));
        let matched: usize = equal.map(|it| it.old_range().len()).sum();
        let is_late = |it: &DiffOp| {
            let is_in_step = matches!(*it, DiffOp::Equal { len, .. } if len >= IN_STEP);
            is_in_step || it.old_range().start.max(it.new_range().start) >= size / 2
        };
        operations.truncate(1 + operations[1..].iter().take_while(|it| !is_late(it)).count());
        if matched * 2 >= size {
            break;
        }
    }
    operations
}

/// The edit that puts `new` in place of `text[old]`, less the start and the end that they share.
fn least_edit(text: &str, mut old: Range<usize>, mut new: &str) -> Option<TextEdit> {
    if text[old.clone()] == *new {
        return None;
    }
    let is_boundary = |offset: usize| {
        text.is_char_boundary(offset)
            && !(text[..offset].ends_with('\r') && text[offset..].starts_with('\n'))
    };
    let shared = text[old.clone()].bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    let prefix = (1..=shared).rfind(|length| is_boundary(old.start + length)).unwrap_or(0);
    (old.start, new) = (old.start + prefix, &new[prefix..]);
    let ends = text[old.clone()].bytes().rev().zip(new.bytes().rev());
    let shared = ends.take_while(|(a, b)| a == b).count();
    let suffix = (1..=shared).rfind(|length| is_boundary(old.end - length)).unwrap_or(0);
    let range = TextRange::new(offset(old.start), offset(old.end - suffix));
    Some(TextEdit::replace(range, &new[..new.len() - suffix]))
}

/// From the start of the range's first line to the end of its last. A range that stops at the start
/// of a line does not include that line.
fn whole_lines(text: &str, range: TextRange) -> TextRange {
    let bytes = text.as_bytes();
    let start = usize::from(range.start()).min(bytes.len());
    let last = (usize::from(range.end()).saturating_sub(1)).clamp(start, bytes.len());
    let line_start = bytes[..start].iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
    let rest = bytes[last..].iter().take_while(|&&byte| byte != b'\n').count();
    TextRange::new(offset(line_start), offset(last + rest))
}

/// No text of 4 GiB or more can be parsed, and so none can be formatted.
fn offset(index: usize) -> TextSize {
    TextSize::new(index.try_into().unwrap_or(u32::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cue;

    /// `text` with each edit shown as `[old|new]`.
    fn marked(text: &str, edits: Vec<TextEdit>) -> String {
        let mark = |edit: TextEdit| {
            TextEdit::replace(edit.range, format!("[{}|{}]", &text[edit.range], edit.text))
        };
        apply_edits(text, edits.into_iter().map(mark)).unwrap()
    }

    #[test]
    fn only_what_changes_is_edited() {
        let cases = [
            ("a: 1", "a: 1", "a: 1"),
            ("a :1", "a: 1\n", "a[ |]:[| ]1[|\n]"),
            ("{\n  a,\n  b,\n}", "{\n\ta\n\tb\n}", "{\n[  |\t]a[,\n  |\n\t]b[,|]\n}"),
            ("c: 'é' #FFF", "c: \"é\" #fff", "c: ['|\"]é['|\"] #[FFF|fff]"),
            ("é", "è", "[é|è]"),
            ("a\r\nb", "a\nb", "a[\r\n|\n]b"),
            ("", "\n", "[|\n]"),
        ];
        for (text, formatted, expected) in cases {
            assert_eq!(marked(text, edits(text, formatted)), expected);
        }
    }

    #[test]
    fn a_long_text_is_followed_past_dense_changes_and_past_a_long_insertion() {
        let (text, formatted) = ("10,\n".repeat(5000), "10\n".repeat(5000));
        assert!(edits(&text, &formatted).iter().map(|it| &text[it.range]).eq([","; 5000]));

        let text = String::from_iter((0..2000).map(|number| format!("{number} ")));
        let inserted = "x".repeat(1000);
        let found = edits(&text, &(inserted.clone() + &text));
        assert!(found == [TextEdit::insert(0.into(), inserted)], "{} edits", found.len());
    }

    /// The range is between `«` and `»`.
    fn format_range(marked: &str) -> String {
        let text = marked.replace(['«', '»'], "");
        let (start, end) = (marked.find('«').unwrap(), marked.find('»').unwrap() - '«'.len_utf8());
        let range = TextRange::new(offset(start), offset(end));
        let edits = range_edits(&text, range, |text| cue::format(text, &cue::Style::default()));
        apply_edits(&text, edits.unwrap()).unwrap()
    }

    #[test]
    fn a_range_is_formatted_as_in_the_whole_file() {
        assert_eq!(format_range("s:{\na:1\n«b:2\n»long:3\n}"), "s:{\na:1\n\tb:    2\nlong:3\n}");
        assert_eq!(format_range("a:1\n\n\n\nb:«»2\nc:3"), "a:1\n\n\n\nb: 2\nc:3");
        assert_eq!(format_range("a:1\n«b: 2»\nc:3"), "a:1\nb: 2\nc:3");
    }

    #[test]
    fn a_range_grows_until_its_edits_can_stand_alone() {
        let formatted = format_range("x:1\n\ny:2\n\n«a:»\n\t// c\n\tb: 1\n\nc: 2\n");
        assert_eq!(formatted, "x:1\n\ny: 2\n\na: {\n\t// c\n\tb: 1\n}\n\nc: 2\n");
    }

    #[test]
    fn a_range_past_the_end_is_the_last_line() {
        let range = TextRange::new(50.into(), 60.into());
        let edits =
            range_edits("a:1\nb:2", range, |text| cue::format(text, &cue::Style::default()));
        assert_eq!(apply_edits("a:1\nb:2", edits.unwrap()).unwrap(), "a:1\nb: 2\n");
    }
}
