//! The output, and the groups and breaks from which its long lines are wrapped.
//!
//! A statement is written flat, straight into the output, with a [`Mark`] wherever a group starts or
//! ends or a line may break. Most statements fit as they are, and their marks are just dropped. The
//! others are taken back and laid out by [`wrap`].
//!
//! ```text
//! text    top: max(1px, 2px);
//! marks           ^^   ^   ^^       open, soft break, break, soft break, close
//! ```

mod wrap;

use std::ops::Range;

use super::Style;

/// How a group that does not fit on its line is broken.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wrap {
    /// At every one of its own breaks, as a list of arguments is.
    All,
    /// Only where the next piece would not fit, as a paragraph is.
    Fill,
}

/// A place where the line may end.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Break {
    /// Nothing, or a line end.
    Soft,
    /// A space, or a line end.
    Space,
    /// Always a line end, which also breaks every group around it.
    Hard,
}

#[derive(Clone)]
struct Mark {
    /// The offset in the flat text of the statement.
    offset: usize,
    kind: MarkKind,
}

#[derive(Clone)]
enum MarkKind {
    /// `indent` is in levels, from the enclosing group's. `close` is the index of the group's last mark.
    Open {
        wrap: Wrap,
        indent: i8,
        is_forced: bool,
        close: usize,
    },
    Close,
    /// `indent` is in levels, from the group's.
    Break {
        kind: Break,
        indent: i8,
    },
    /// A comma that is written only if its group is broken.
    TrailingComma,
    /// A `//` comment in [`Page::line_comments`], which waits for the end of its line.
    LineComment(Range<usize>),
    /// A line end if a `//` comment is waiting, so that the next comment does not pass it.
    BeforeComment,
}

/// The formatted text so far.
pub(super) struct Page<'s> {
    style: &'s Style,
    text: String,
    /// The level of indentation of the current line, and where its text starts after that.
    level: usize,
    line_start: usize,
    marks: Vec<Mark>,
    /// The index of the mark of each group that is open, the innermost last.
    open_groups: Vec<usize>,
    line_comments: String,
    /// Whether the current line must be broken even if it fits.
    is_forced: bool,
    /// Whether breaks are allowed. If not, each is written as it would be in a group that fits.
    pub(super) may_break: bool,
}

impl<'s> Page<'s> {
    pub(super) fn new(style: &'s Style, capacity: usize) -> Self {
        Page {
            style,
            text: String::with_capacity(capacity),
            level: 0,
            line_start: 0,
            marks: Vec::new(),
            open_groups: Vec::new(),
            line_comments: String::new(),
            is_forced: false,
            may_break: true,
        }
    }

    #[inline]
    pub(super) fn write(&mut self, text: &str) {
        self.text.push_str(text);
    }

    /// The text itself, for a function that only appends to it.
    #[inline]
    pub(super) fn buffer(&mut self) -> &mut String {
        &mut self.text
    }

    #[inline]
    fn mark(&mut self, kind: MarkKind) {
        self.marks.push(Mark { offset: self.text.len() - self.line_start, kind });
    }

    /// Starts a group, whose breaks are indented by `indent` more levels than those around it.
    #[inline]
    pub(super) fn open(&mut self, wrap: Wrap, indent: i8) {
        self.open_groups.push(self.marks.len());
        self.mark(MarkKind::Open { wrap, indent, is_forced: false, close: 0 });
    }

    #[inline]
    pub(super) fn close(&mut self) {
        let end = self.marks.len();
        self.mark(MarkKind::Close);
        let opener = self.open_groups.pop().map(|index| &mut self.marks[index].kind);
        if let Some(MarkKind::Open { close, is_forced, .. }) = opener {
            *close = end;
            if *is_forced {
                self.force_group();
            }
        }
    }

    fn innermost_group(&mut self) -> Option<&mut MarkKind> {
        self.open_groups.last().map(|&index| &mut self.marks[index].kind)
    }

    /// Changes the indentation of the innermost group, once its content has decided that.
    pub(super) fn set_indent(&mut self, levels: i8) {
        if let Some(MarkKind::Open { indent, .. }) = self.innermost_group() {
            *indent = levels;
        }
    }

    /// Breaks the innermost group, and so all those around it, even if it fits.
    pub(super) fn force_group(&mut self) {
        self.is_forced = true;
        if let Some(MarkKind::Open { is_forced, .. }) = self.innermost_group() {
            *is_forced = true;
        }
    }

    #[inline]
    pub(super) fn add_break(&mut self, kind: Break) {
        self.add_indented_break(kind, 0);
    }

    /// A break after which the line is indented by `indent` more levels than the group's others.
    #[inline]
    pub(super) fn add_indented_break(&mut self, kind: Break, indent: i8) {
        if self.may_break {
            self.mark(MarkKind::Break { kind, indent });
            if kind == Break::Hard {
                self.force_group();
            }
        }
        if kind != Break::Soft {
            self.text.push(' ');
        }
    }

    /// A comma, if the innermost group is broken.
    pub(super) fn trailing_comma(&mut self) {
        if self.may_break {
            self.mark(MarkKind::TrailingComma);
        }
    }

    /// Writes a `//` comment at the end of the line, after any code that is yet to come on it.
    pub(super) fn line_comment(&mut self, comment: &str, after_space: bool) {
        self.before_comment();
        let start = self.line_comments.len();
        self.line_comments.extend([if after_space { " " } else { "" }, comment]);
        self.mark(MarkKind::LineComment(start..self.line_comments.len()));
        self.force_group();
    }

    /// Ends the line here if it has a `//` comment, which must stay ahead of the next comment.
    pub(super) fn before_comment(&mut self) {
        if !self.line_comments.is_empty() {
            self.mark(MarkKind::BeforeComment);
        }
    }

    /// Ends the current line, and starts one at the indentation `level`.
    pub(super) fn new_line(&mut self, level: usize) {
        self.finish_line();
        push_line_end(&mut self.text, level, self.style);
        (self.level, self.line_start) = (level, self.text.len());
    }

    #[inline]
    fn finish_line(&mut self) {
        // No character is wider than it is long, so a line of few enough bytes fits.
        let bytes = self.level * self.style.indent_width + self.text.len() - self.line_start;
        if self.is_forced || bytes > self.style.line_width && !self.marks.is_empty() {
            wrap::lay_out(self);
            self.line_comments.clear();
            self.is_forced = false;
        }
        self.marks.clear();
    }

    pub(super) fn into_text(mut self) -> String {
        self.finish_line();
        self.text
    }
}

/// Ends a line without trailing blanks, and indents the next. A blank that a `\` escapes is code, and stays.
fn push_line_end(text: &mut String, level: usize, style: &Style) {
    let blanks = text.bytes().rev().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    let backslashes = text.bytes().rev().skip(blanks).take_while(|&byte| byte == b'\\').count();
    text.truncate(text.len() - blanks.saturating_sub(backslashes % 2));
    text.push('\n');
    push_indentation(text, level, style);
}

pub(super) fn push_indentation(text: &mut String, level: usize, style: &Style) {
    let (blank, count) =
        if style.use_tabs { ('\t', level) } else { (' ', level * style.indent_width) };
    (0..count).for_each(|_| text.push(blank));
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lays out a sketch, in which `[…]` is a group, `{…}` is a fill, `_` is a break, `~` is a soft one,
    /// `|` is a hard one, `?` is a trailing comma and `#` is a line comment.
    fn wrapped(sketch: &str, line_width: usize) -> String {
        let style = Style { line_width, ..Style::default() };
        let mut page = Page::new(&style, 0);
        for symbol in sketch.chars() {
            match symbol {
                '[' => page.open(Wrap::All, 1),
                '{' => page.open(Wrap::Fill, 1),
                ']' | '}' => page.close(),
                '_' => page.add_break(Break::Space),
                '~' => page.add_indented_break(Break::Soft, -1),
                '|' => page.add_break(Break::Hard),
                '?' => page.trailing_comma(),
                '#' => page.line_comment("// c", true),
                text => page.buffer().push(text),
            }
        }
        page.into_text()
    }

    #[test]
    fn a_group_breaks_everywhere_unless_it_fits_with_what_follows_it() {
        assert_eq!(wrapped("[a_b_c?~];", 6), "a b c;");
        assert_eq!(wrapped("[a_b_c?~];", 5), "a\n  b\n  c,\n;");
        assert_eq!(wrapped("[[a_b]_long]", 4), "a b\n  long");
    }

    #[test]
    fn a_fill_breaks_only_before_a_piece_that_does_not_fit() {
        assert_eq!(wrapped("{a_b_c_d_e}", 5), "a b c\n  d e");
        assert_eq!(wrapped("{a_[b_c]_d}", 4), "a\n  b\n    c\n  d");
    }

    #[test]
    fn a_hard_break_breaks_the_groups_around_it() {
        assert_eq!(wrapped("[a_[b|c]_[d_e]]", 80), "a\n  b\n    c\n  d e");
    }

    #[test]
    fn a_line_comment_waits_for_the_end_of_its_line() {
        assert_eq!(wrapped("[a#,_b#];", 80), "a, // c\n  b; // c");
        assert_eq!(wrapped("a##", 80), "a // c\n // c");
    }

    #[test]
    fn width_is_in_columns() {
        assert_eq!(wrapped("[éé_éé]", 5), "éé éé");
        assert_eq!(wrapped("[日本_語]", 6), "日本\n  語");
    }
}
