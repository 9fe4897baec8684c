//! Fits one statement to the line width, greedily, from left to right.
//!
//! The column of each mark in the flat text is found first, so that the width of any group is a
//! subtraction and the time is linear.

use unicode_width::UnicodeWidthStr;

use super::{Break, Mark, MarkKind, Page, Wrap, push_line_end};
use crate::sass::Style;

/// Replaces the page's current line with its wrapped form.
pub(super) fn lay_out(page: &mut Page) {
    let flat = page.text.split_off(page.line_start);
    let mut layout = Layout {
        style: page.style,
        ruler: Ruler::new(&flat, &page.marks),
        flat: &flat,
        marks: &page.marks,
        line_comments: &page.line_comments,
        output: &mut page.text,
        copied: 0,
        column: page.level * page.style.indent_width,
        waiting_comment: "",
    };
    layout.broken_group(0, Wrap::All, page.level);
    layout.output.push_str(layout.waiting_comment);
}

/// The widths in a statement's flat text. Each list has an entry for each mark, and one for the end.
struct Ruler {
    /// The width of the text before the mark.
    columns: Vec<usize>,
    /// The width of the text from the mark to the next break, which has to stay on the mark's line.
    tails: Vec<usize>,
}

impl Ruler {
    fn new(flat: &str, marks: &[Mark]) -> Ruler {
        let offsets = marks.iter().map(|mark| mark.offset).chain([flat.len()]);
        let (mut measured, mut column) = (0, 0);
        let columns: Vec<usize> = offsets
            .map(|offset| {
                column += width(&flat[std::mem::replace(&mut measured, offset)..offset]);
                column
            })
            .collect();
        let mut tails = vec![0; columns.len()];
        for (index, mark) in marks.iter().enumerate().rev() {
            let tail = columns[index + 1] - columns[index] + tails[index + 1];
            tails[index] = match mark.kind {
                MarkKind::Break { .. } => 0,
                MarkKind::TrailingComma => tail + 1,
                _ => tail,
            };
        }
        Ruler { columns, tails }
    }
}

/// The columns that `text` takes. A control character takes none, not even a tab or a line end.
fn width(text: &str) -> usize {
    if text.bytes().fold(true, |all, byte| all & (b' '..0x80).contains(&byte)) {
        text.len()
    } else if text.is_ascii() {
        text.bytes().filter(|&byte| byte >= b' ').count()
    } else {
        text.split(char::is_control).map(UnicodeWidthStr::width).sum()
    }
}

struct Layout<'p> {
    style: &'p Style,
    flat: &'p str,
    marks: &'p [Mark],
    ruler: Ruler,
    line_comments: &'p str,
    output: &'p mut String,
    /// How much of the flat text is in the output.
    copied: usize,
    column: usize,
    waiting_comment: &'p str,
}

impl Layout<'_> {
    /// Writes a group that does not fit, from its first mark on. Gives the index of its last.
    fn broken_group(&mut self, first: usize, wrap: Wrap, level: usize) -> usize {
        let mut piece_fits = wrap == Wrap::Fill && self.piece_fits(first);
        // A piece is measured alone, but the first group after a hard break with what follows it.
        let mut follows_hard_break = false;
        let mut index = first;
        loop {
            self.copy_up_to(index);
            match self.marks.get(index).map(|mark| &mark.kind) {
                None | Some(MarkKind::Close) => return index,
                Some(&MarkKind::Open { wrap, indent, is_forced, close }) => {
                    let is_measured = piece_fits && !std::mem::take(&mut follows_hard_break);
                    index = if is_measured || !is_forced && self.group_fits(index, close) {
                        close
                    } else {
                        self.broken_group(index + 1, wrap, indented(level, indent))
                    };
                }
                Some(&MarkKind::Break { kind, indent }) => {
                    if kind == Break::Hard || !piece_fits || !self.piece_fits(index + 1) {
                        follows_hard_break = kind == Break::Hard;
                        self.copied += usize::from(kind != Break::Soft);
                        self.end_line(indented(level, indent));
                        piece_fits = wrap == Wrap::Fill && self.piece_fits(index + 1);
                    }
                }
                Some(MarkKind::TrailingComma) => {
                    self.output.push(',');
                    self.column += 1;
                }
                Some(MarkKind::LineComment(comment)) => {
                    self.waiting_comment = &self.line_comments[comment.clone()];
                }
                Some(MarkKind::BeforeComment) if self.waiting_comment.is_empty() => {}
                Some(MarkKind::BeforeComment) => self.end_line(level),
            }
            index += 1;
        }
    }

    /// Whether a group fits on the current line, with the text that has to follow it there.
    fn group_fits(&self, open: usize, close: usize) -> bool {
        let Ruler { columns, tails } = &self.ruler;
        self.column + columns[close] - columns[open] + tails[close] <= self.style.line_width
    }

    /// Whether the text that is not yet copied fits on the current line, as far as the fill's next
    /// break from the mark `index` on.
    fn piece_fits(&self, mut index: usize) -> bool {
        loop {
            index = match self.marks[index].kind {
                MarkKind::Open { is_forced: true, .. } => return false,
                MarkKind::Open { close, .. } => close + 1,
                MarkKind::Break { .. } | MarkKind::Close => break,
                _ => index + 1,
            };
        }
        let piece = &self.flat[self.copied..self.marks[index].offset];
        self.column + width(piece) <= self.style.line_width
    }

    fn copy_up_to(&mut self, index: usize) {
        let end = self.marks.get(index).map_or(self.flat.len(), |mark| mark.offset);
        let text = &self.flat[std::mem::replace(&mut self.copied, end)..end];
        self.output.push_str(text);
        self.column += width(text);
    }

    fn end_line(&mut self, level: usize) {
        self.output.push_str(std::mem::take(&mut self.waiting_comment));
        push_line_end(self.output, level, self.style);
        self.column = level * self.style.indent_width;
    }
}

fn indented(level: usize, by: i8) -> usize {
    level.saturating_add_signed(by.into())
}
