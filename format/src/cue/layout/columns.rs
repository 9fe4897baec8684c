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
        let text = &self.text[self.cell_start..];
        self.add_cell(if text.is_ascii() { text.len() } else { text.chars().count() });
    }

    #[inline]
    fn add_cell(&mut self, width: usize) {
        if self.cells_in_line == self.open.len() {
            self.open.push(self.widths.len());
            self.widths.push(0);
        }
        let column = self.open[self.cells_in_line];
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
        (0..next_indentation).for_each(|_| self.add_cell(0));
    }

    pub(super) fn finish(self, indent: &str) -> String {
        let indent_width = if indent == "\t" { TAB_WIDTH } else { indent.len().max(1) };
        let mut padded = String::with_capacity(self.text.len() + 2 * self.cells.len());
        let mut start = 0;
        for Cell { end, width, column } in self.cells {
            if start < end {
                padded += &self.text[start..end];
            }
            match (width, self.widths[column]) {
                (0, ..=TAB_WIDTH) if indent == "\t" => padded.push('\t'),
                (0, wanted) => (0..wanted.div_ceil(indent_width)).for_each(|_| padded += indent),
                (_, wanted) => (width..wanted).for_each(|_| padded.push(' ')),
            }
            start = end;
        }
        padded + &self.text[start..]
    }
}
