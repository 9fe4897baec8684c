//! Lines and columns. A line ends at `\n`, `\r\n` or a lone `\r`.

use rowan::{TextRange, TextSize};

/// Turns byte offsets into lines and columns, and back.
///
/// ```
/// use tercet_syntax::{ColumnUnit, LineColumn, LineIndex};
///
/// let index = LineIndex::new("a\r\n😀b");
/// let b = 7.into();
/// assert_eq!(index.line_column(b, ColumnUnit::Char), LineColumn { line: 1, column: 1 });
/// assert_eq!(index.line_column(b, ColumnUnit::Utf16), LineColumn { line: 1, column: 2 });
/// assert_eq!(index.offset(LineColumn { line: 1, column: 4 }, ColumnUnit::Utf8), Some(b));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineIndex {
    /// Each line's range, less its line end.
    lines: Vec<TextRange>,
    /// Each character of more than one byte, so that a long line costs no more than a short one.
    wide: Vec<WideCharacter>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct WideCharacter {
    start: u32,
    end: u32,
    /// How many more bytes than UTF-16 units, and than characters, the text has up to `end`.
    excess: [u32; 2],
}

/// A place in a text. Both numbers count from 0, as in the Language Server Protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct LineColumn {
    /// The number of lines before it.
    pub line: u32,
    /// The number of [`ColumnUnit`]s before it on its line.
    pub column: u32,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes.
    Utf8,
    /// UTF-16 code units, as most editors do.
    Utf16,
    /// Unicode scalar values.
    Char,
}

impl LineIndex {
    /// Indexes `text`. A byte order mark takes no column.
    pub fn new(text: &str) -> Self {
        let size = |offset: usize| TextSize::new(u32::try_from(offset).unwrap_or(u32::MAX));
        let bytes = text.as_bytes();
        let mut lines = Vec::new();
        let mut start = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
        for end in memchr::memchr2_iter(b'\n', b'\r', bytes) {
            if end >= start {
                lines.push(TextRange::new(size(start), size(end)));
                start = end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 };
            }
        }
        lines.push(TextRange::new(size(start), size(text.len())));

        let mut wide = Vec::new();
        let mut excess = [0_u32; 2];
        let scanned = if text.is_ascii() { "" } else { text };
        for (start, character) in scanned.char_indices().filter(|(_, c)| !c.is_ascii()) {
            let length = character.len_utf8();
            excess[0] = excess[0].saturating_add((length - character.len_utf16()) as u32);
            excess[1] = excess[1].saturating_add(length as u32 - 1);
            let (start, end) = (size(start).into(), size(start + length).into());
            wide.push(WideCharacter { start, end, excess });
        }
        LineIndex { lines, wide }
    }

    /// The number of lines. Text that ends in a line end has an empty last line.
    pub fn line_count(&self) -> u32 {
        self.lines.len() as u32
    }

    /// The range of a line, less its line end.
    pub fn line_range(&self, line: u32) -> Option<TextRange> {
        self.lines.get(line as usize).copied()
    }

    /// Where `offset` is. One within a line end or past the text counts as the end of its line,
    /// and one within a character as its start.
    pub fn line_column(&self, offset: TextSize, unit: ColumnUnit) -> LineColumn {
        let line = self.lines.partition_point(|line| line.start() <= offset).saturating_sub(1);
        let range = self.lines[line];
        let offset = offset.clamp(range.start(), range.end());
        let column = self.units(offset.into(), unit) - self.units(range.start().into(), unit);
        LineColumn { line: line as u32, column }
    }

    /// The offset of a place; `None` if it is past its line's end or within a character.
    pub fn offset(&self, place: LineColumn, unit: ColumnUnit) -> Option<TextSize> {
        let line = self.line_range(place.line)?;
        let target = self.units(line.start().into(), unit).checked_add(place.column)?;
        let passed = self.wide.partition_point(|wide| wide.end - wide.excess(unit) <= target);
        let excess = self.wide[..passed].last().map_or(0, |wide| wide.excess(unit));
        let offset = target.checked_add(excess)?;
        let splits_character = self.wide.get(passed).is_some_and(|wide| wide.start < offset);
        (!splits_character && offset <= line.end().into()).then(|| offset.into())
    }

    /// The length of the text before `offset`, in `unit`s.
    fn units(&self, offset: u32, unit: ColumnUnit) -> u32 {
        let passed = self.wide.partition_point(|wide| wide.end <= offset);
        let offset = self.wide.get(passed).map_or(offset, |wide| wide.start.min(offset));
        offset - self.wide[..passed].last().map_or(0, |wide| wide.excess(unit))
    }
}

impl WideCharacter {
    fn excess(&self, unit: ColumnUnit) -> u32 {
        match unit {
            ColumnUnit::Utf8 => 0,
            ColumnUnit::Utf16 => self.excess[0],
            ColumnUnit::Char => self.excess[1],
        }
    }
}

pub(crate) fn count_line_ends(text: &str) -> usize {
    let bytes = text.as_bytes();
    let ends_line = |(at, &byte): (usize, &u8)| {
        byte == b'\n' || byte == b'\r' && bytes.get(at + 1) != Some(&b'\n')
    };
    bytes.iter().enumerate().filter(|&pair| ends_line(pair)).count()
}

/// Recovery looks only this far back for a line's start, to stay linear on minified text.
const LONGEST_LAID_OUT_LINE: usize = 512;

/// The part of its line that stands before `offset`, if the line is of a length that people write.
fn line_before(text: &str, offset: usize) -> Option<&[u8]> {
    let earliest = offset.saturating_sub(LONGEST_LAID_OUT_LINE);
    let before = &text.as_bytes()[earliest..offset];
    match memchr::memrchr2(b'\n', b'\r', before) {
        Some(end) => Some(&before[end + 1..]),
        None => (earliest == 0).then_some(before),
    }
}

/// The width of the white space that starts the line of `offset`. A tab counts as four.
pub(crate) fn indentation_at(text: &str, offset: usize) -> usize {
    let blanks = line_before(text, offset).unwrap_or_default().iter();
    blanks
        .map_while(|byte| match byte {
            b' ' => Some(1),
            b'\t' => Some(4),
            _ => None,
        })
        .sum()
}

/// Whether only white space stands before `offset` on its line.
pub(crate) fn starts_line(text: &str, offset: usize) -> bool {
    line_before(text, offset).is_some_and(|line| line.iter().all(u8::is_ascii_whitespace))
}

#[cfg(test)]
mod tests {
    use super::*;

    const UNITS: [ColumnUnit; 3] = [ColumnUnit::Utf8, ColumnUnit::Utf16, ColumnUnit::Char];

    #[test]
    fn every_line_end_counts_once() {
        let index = LineIndex::new("a\nb\r\nc\rd\n\re");
        let lines = [0, 2, 5, 7, 10].map(|at| index.line_column(at.into(), ColumnUnit::Char));
        assert_eq!(lines.map(|at| (at.line, at.column)), [(0, 0), (1, 0), (2, 0), (3, 0), (5, 0)]);
        assert_eq!(index.line_range(1), Some(TextRange::new(2.into(), 3.into())));
        assert_eq!(count_line_ends("a\nb\r\nc\rd\n\re"), 5);
    }

    #[test]
    fn columns_count_in_each_unit_and_lead_back() {
        let text = "\u{feff}é\nx€😀y";
        let index = LineIndex::new(text);
        let y = TextSize::of(text) - TextSize::new(1);
        assert_eq!(UNITS.map(|unit| index.line_column(y, unit).column), [8, 4, 3]);
        for (offset, _) in text.char_indices().skip(1) {
            let offset = TextSize::new(offset as u32);
            for unit in UNITS {
                assert_eq!(index.offset(index.line_column(offset, unit), unit), Some(offset));
            }
        }
    }

    #[test]
    fn an_offset_within_a_character_is_at_its_start() {
        let index = LineIndex::new("😀a");
        let columns =
            (0..=5).map(|offset| index.line_column(offset.into(), ColumnUnit::Char).column);
        assert!(columns.eq([0, 0, 0, 0, 1, 2]));
    }

    #[test]
    fn places_that_do_not_exist_have_no_offset() {
        let index = LineIndex::new("😀\nb");
        let at = |line, column| index.offset(LineColumn { line, column }, ColumnUnit::Utf16);
        assert_eq!([at(0, 1), at(0, 3), at(2, 0), at(1, u32::MAX)], [None; 4]);
    }
}
