//! Aligns the cells of neighbouring lines in columns, as elastic tab stops do.
//!
//! ```text
//! a:    1   // The nth cells of lines that follow one another are a column,
//! long: 100 // which is as wide as its widest cell, and one space.
//! ```
//!
//! Each step of indentation is an empty cell, padded with tabs. So a line that is indented further
//! than the one above it can share a column with that line's label, and then takes more tabs.

const TAB_WIDTH: usize = 8;

pub(super) struct Columns {
    /// The output, less all padding.
    text: String,
    cells: Vec<Cell>,
    /// The width of each column, with its space.
    widths: Vec<usize>,
    /// The columns that this line's cells can join, from the left.
    open: Vec<usize>,
    cells_in_line: usize,
    cell_start: usize,
}

struct Cell {
    end: usize,
    /// In characters. Only indentation is empty.
    width: usize,
    column: usize,
}

impl Columns {
    pub(super) fn with_capacity(capacity: usize) -> Self {
        Columns {
            text: String::with_capacity(capacity),
            cells: Vec::new(),
            widths: Vec::new(),
            open: Vec::new(),
            cells_in_line: 0,
            cell_start: 0,
        }
    }

    /// A line end within `text` counts as a character of the cell.
    pub(super) fn write(&mut self, text: &str) {
        self.text += text;
    }

    pub(super) fn end_cell(&mut self) {
        if self.cells_in_line == self.open.len() {
            self.open.push(self.widths.len());
            self.widths.push(0);
        }
        let column = self.open[self.cells_in_line];
        let width = self.text[self.cell_start..].chars().count();
        self.widths[column] = self.widths[column].max(width + 1);
        self.cells.push(Cell { end: self.text.len(), width, column });
        self.cells_in_line += 1;
        self.cell_start = self.text.len();
    }

    /// Keeps the next line from joining any column of this one.
    pub(super) fn end_columns(&mut self) {
        self.open.clear();
    }

    pub(super) fn end_line(&mut self, next_indentation: usize) {
        self.open.truncate(self.cells_in_line);
        self.text.push('\n');
        self.cells_in_line = 0;
        self.cell_start = self.text.len();
        (0..next_indentation).for_each(|_| self.end_cell());
    }

    pub(super) fn finish(self, indent: &str) -> String {
        let indent_width = if indent == "\t" { TAB_WIDTH } else { indent.len().max(1) };
        let mut padded = String::with_capacity(self.text.len() + 2 * self.cells.len());
        let mut start = 0;
        for Cell { end, width, column } in self.cells {
            padded += &self.text[start..end];
            let (filler, count) = match width {
                0 => (indent, self.widths[column].div_ceil(indent_width)),
                _ => (" ", self.widths[column] - width),
            };
            padded.extend(std::iter::repeat_n(filler, count));
            start = end;
        }
        padded + &self.text[start..]
    }
}
