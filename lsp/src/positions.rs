//! Between offsets and the protocol's lines and characters.

use lsp_types::{Position, Range};
use tercet_syntax::{ColumnUnit, LineColumn, LineIndex, TextEdit, TextRange, TextSize};

pub(crate) struct Positions {
    index: LineIndex,
    unit: ColumnUnit,
    end: TextSize,
    /// The width of a byte order mark that the client counts. The index counts none.
    mark: u32,
}

impl Positions {
    /// For a text that the client has sent.
    pub(crate) fn of_document(text: &str, unit: ColumnUnit) -> Self {
        let width = if unit == ColumnUnit::Utf8 { 3 } else { 1 };
        let mark = if text.starts_with('\u{feff}') { width } else { 0 };
        Positions { mark, ..Positions::of_file(text, unit) }
    }

    /// For a text on the disk, whose byte order mark an editor will not show.
    pub(crate) fn of_file(text: &str, unit: ColumnUnit) -> Self {
        Positions { index: LineIndex::new(text), unit, end: TextSize::of(text), mark: 0 }
    }

    /// As the protocol asks, a character past the end of its line is at that end. One within a code point is at its start.
    pub(crate) fn offset(&self, Position { line, character }: Position) -> TextSize {
        let Some(range) = self.index.line_range(line) else { return self.end };
        let Some(column) = character.checked_sub(if line == 0 { self.mark } else { 0 }) else {
            return TextSize::new(0);
        };
        let column = column.min(self.index.line_column(range.end(), self.unit).column);
        let mut columns = (0..=column).rev();
        columns
            .find_map(|column| self.index.offset(LineColumn { line, column }, self.unit))
            .unwrap_or(range.start())
    }

    pub(crate) fn text_range(&self, range: Range) -> TextRange {
        TextRange::empty(self.offset(range.start)).cover_offset(self.offset(range.end))
    }

    pub(crate) fn position(&self, offset: TextSize) -> Position {
        let LineColumn { line, column } = self.index.line_column(offset, self.unit);
        let mark = if line == 0 && offset > TextSize::new(0) { self.mark } else { 0 };
        Position { line, character: column + mark }
    }

    pub(crate) fn range(&self, range: TextRange) -> Range {
        Range { start: self.position(range.start()), end: self.position(range.end()) }
    }

    /// No position lies between a CR and its LF, so an edit that ends there takes in the whole line end.
    pub(crate) fn edit(&self, edit: &TextEdit) -> lsp_types::TextEdit {
        let splits_line_end = |offset: TextSize| {
            let line = self.index.line_range(self.index.line_column(offset, self.unit).line);
            line.is_some_and(|it| it.end() < offset && offset < self.end)
        };
        let (mut start, mut end, mut new_text) =
            (edit.range.start(), edit.range.end(), edit.text.clone());
        if splits_line_end(start) {
            start -= TextSize::new(1);
            new_text.insert(0, '\r');
        }
        if splits_line_end(end) {
            end += TextSize::new(1);
            new_text.push('\n');
        }
        lsp_types::TextEdit { range: self.range(TextRange::new(start, end)), new_text }
    }

    pub(crate) fn edits(&self, edits: &[TextEdit]) -> Vec<lsp_types::TextEdit> {
        edits.iter().map(|it| self.edit(it)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(line: u32, character: u32) -> Position {
        Position { line, character }
    }

    #[test]
    fn a_position_that_does_not_exist_is_at_the_nearest_before_it() {
        let positions = Positions::of_document("😀a\r\nb", ColumnUnit::Utf16);
        let offsets = [at(0, 1), at(0, 2), at(0, u32::MAX), at(1, 0), at(9, 0)];
        assert_eq!(offsets.map(|it| u32::from(positions.offset(it))), [0, 4, 5, 7, 8]);
    }

    #[test]
    fn a_byte_order_mark_counts_only_if_the_client_has_sent_it() {
        let (text, after_a) = ("\u{feff}ab", TextSize::new(4));
        assert_eq!(Positions::of_file(text, ColumnUnit::Utf16).position(after_a), at(0, 1));
        let sent = Positions::of_document(text, ColumnUnit::Utf16);
        assert_eq!((sent.position(after_a), sent.offset(at(0, 2))), (at(0, 2), after_a));
    }

    #[test]
    fn an_edit_never_splits_a_line_end() {
        let positions = Positions::of_document("a\r\nb", ColumnUnit::Utf16);
        let edit = positions.edit(&TextEdit::delete(TextRange::new(1.into(), 2.into())));
        assert_eq!((edit.range, &*edit.new_text), (Range { start: at(0, 1), end: at(1, 0) }, "\n"));
    }
}
