//! Strings and their interpolations.

use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use super::expressions::Nesting;
use super::gap::Break;
use crate::cue::literals::{reindented, without_carriage_returns};
use crate::cue::source::Node;

/// From this depth of indentation on, `cue fmt` leaves a multiline string where it is.
const REINDENTED_DEPTHS: usize = 6;

impl Printer<'_> {
    /// A multiline string is indented one step further than the line where it begins.
    pub(super) fn string_literal(&mut self) {
        let (kind, text) = self.start_token();
        if !text.contains('\n') {
            return self.write(kind, text);
        }
        let (text, depth) = (without_carriage_returns(text), self.page.depth());
        if depth < REINDENTED_DEPTHS {
            self.write(kind, &reindented(&text, &self.indent.repeat(depth + 1)));
        } else {
            self.write(kind, &text);
        }
    }

    /// The text stays as it is, and is not indented anew.
    pub(super) fn interpolated_string(&mut self, node: Node, nesting: Nesting) {
        let (kind, opener) = self.start_token();
        self.write(kind, opener);
        let is_multiline = opener.trim_start_matches('#').len() >= 3;
        let was_in_one_line = self.in_one_line_string;
        self.in_one_line_string |= !is_multiline;
        for interpolation in node.children() {
            self.string_text(is_multiline);
            self.interpolation(interpolation, nesting, is_multiline);
        }
        self.string_text(is_multiline);
        self.in_one_line_string = was_in_one_line;
        self.pinned_token();
    }

    fn string_text(&mut self, is_multiline: bool) {
        while self.peek().kind == STRING_TEXT {
            self.gap.pin();
            match self.start_token() {
                (kind, text) if is_multiline => self.write(kind, &without_carriage_returns(text)),
                (kind, text) => self.write(kind, text),
            }
        }
    }

    /// In a multiline string, a line ends inside both of the parentheses or inside neither.
    ///
    /// ```text
    /// \(a+b)    \(
    ///           a+b
    ///           )
    /// ```
    fn interpolation(&mut self, node: Node, nesting: Nesting, is_multiline: bool) {
        self.pinned_token();
        let opens_with_line = is_multiline && self.peek().starts_line();
        let closes_with_line = is_multiline
            && node.children_with_tokens().last().is_some_and(|closer| {
                self.source.token_from(closer.text_range().start()).starts_line()
            });
        if closes_with_line && !opens_with_line {
            self.gap.line(Break::Line).pin();
        }
        self.nested_children(node, nesting);
        if opens_with_line && !closes_with_line {
            self.gap.line(Break::Line).pin();
        }
        self.token();
    }
}
