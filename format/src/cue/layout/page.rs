//! Turns gaps into text, and keeps the indentation.

use super::columns::Columns;
use super::gap::{Break, Comma, Gap, Spacing};

pub(super) struct Page {
    columns: Columns,
    /// For each open level, whether it indents. It does from the first line end directly in it, so
    /// that `[{` indents its fields once, and `[` and `{` on lines of their own twice.
    levels: Vec<bool>,
    /// How many levels indent. It is below zero only for a moment, after
    /// [`outdent`](Self::outdent).
    depth: isize,
    line_count: usize,
    ends_in_white_space: bool,
}

impl Page {
    pub(super) fn new(capacity: usize) -> Self {
        Page {
            columns: Columns::with_capacity(capacity),
            levels: Vec::new(),
            depth: 0,
            line_count: 0,
            ends_in_white_space: false,
        }
    }

    pub(super) fn depth(&self) -> usize {
        self.depth.try_into().unwrap_or(0)
    }

    /// How many gaps have ended a line.
    pub(super) fn line_count(&self) -> usize {
        self.line_count
    }

    pub(super) fn ends_in_white_space(&self) -> bool {
        self.ends_in_white_space
    }

    pub(super) fn write(&mut self, text: &str) {
        self.columns.write(text);
        self.ends_in_white_space = text == " ";
    }

    pub(super) fn write_gap(&mut self, gap: Gap) {
        if gap.opens_level {
            self.levels.push(false);
        }
        if gap.closes_level {
            self.close_level();
        }
        match (gap.comma, gap.line) {
            (Some(Comma::Always), _) | (Some(Comma::IfLineEnds), Some(_)) => self.write(","),
            _ => {}
        }
        match (gap.line, gap.comma, gap.spacing) {
            (Some(line), ..) => self.end_line(line, gap.closes_level),
            (_, Some(Comma::IfLineGoesOn), _) => self.columns.write(", "),
            (.., Some(Spacing::Column)) => self.columns.end_cell(),
            (.., Some(Spacing::Space)) => self.columns.write(" "),
            (.., Some(Spacing::Tight) | None) => return,
        }
        self.ends_in_white_space = true;
    }

    fn end_line(&mut self, line: Break, has_closed_level: bool) {
        if let Some(indents @ false) = self.levels.last_mut().filter(|_| !has_closed_level) {
            *indents = true;
            self.depth += 1;
        }
        if line == Break::BlankLine {
            self.columns.end_line(0);
        }
        if line == Break::Section {
            self.columns.end_columns();
        }
        self.columns.end_line(self.depth());
        self.line_count += 1;
    }

    pub(super) fn close_level(&mut self) {
        if self.levels.pop() == Some(true) {
            self.depth -= 1;
        }
    }

    /// Takes back one step of indentation, and closes no level.
    pub(super) fn outdent(&mut self) {
        self.depth -= 1;
    }

    pub(super) fn finish(mut self, indent: &str) -> String {
        self.columns.end_line(0);
        self.columns.finish(indent)
    }
}
