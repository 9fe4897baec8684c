//! What only the indented syntax needs: levels that come from the input's indentation.
//!
//! The tree puts a comment at the edge of a block outside that block, but its indentation says where
//! it belongs, and also whether the next lines are part of it. So every line takes its level from
//! the indentation that it had.

use super::formatter::Formatter;
use super::page::push_indentation;
use super::source::Span;

/// The blocks that are open at the current line.
#[derive(Default)]
pub(super) struct Outline {
    /// The width of each block's indentation in the input, the innermost last.
    widths: Vec<usize>,
    /// The level of the statement after a `prettier-ignore` comment, until its block ends.
    ignored: Option<usize>,
}

impl Outline {
    /// Gives the level of a line that was indented by `width`, or of one that shared the last line.
    pub(super) fn enter_line(&mut self, width: Option<usize>, is_ignored: bool) -> usize {
        if let Some(width) = width {
            while self.widths.pop_if(|open| *open > width).is_some() {}
            if width > self.widths.last().copied().unwrap_or(0) {
                self.widths.push(width);
            }
        }
        let level = self.widths.len();
        self.ignored =
            self.ignored.filter(|&ignored| level > ignored).or(is_ignored.then_some(level));
        level
    }

    pub(super) fn is_ignored(&self) -> bool {
        self.ignored.is_some()
    }
}

impl Formatter<'_> {
    /// A comment that starts a line, which was indented by `width`. Its other lines move with it.
    ///
    /// ```text
    /// // A comment goes on
    ///    beneath itself.
    /// ```
    pub(super) fn indented_comment(&mut self, span: Span, width: usize) {
        let (level, style) = (self.level, self.style);
        let unit = if style.use_tabs { "\t" } else { " " };
        self.copy_as(span, |output, comment| {
            let mut lines = comment.split(['\n', '\x0c']);
            output.extend(lines.next());
            for line in lines {
                let text = line.trim_start_matches([' ', '\t']);
                output.push('\n');
                if !text.is_empty() {
                    push_indentation(output, level, style);
                    let beneath = (line.len() - text.len()).saturating_sub(width).max(1);
                    output.extend([&unit.repeat(beneath), text]);
                }
            }
        });
    }
}
