//! Where comments go. This is the only place that writes one.
//!
//! `cue fmt` leaves most comments where they are, and carries some to the end of the construct
//! that they are in:
//!
//! ```text
//! if a { // Why.      if a {
//!     b: 1                b: 1 // Why.
//! }                   }
//! ```
//!
//! We do the same, unless the comment would pass another, or its line end would break the code.

use tercet_syntax::TextSize;
use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use super::gap::{Break, Spacing};
use crate::cue::literals::without_carriage_returns;
use crate::cue::source::{Comment, Node, Role, Written};

/// A list element or a unary expression. If it begins with a struct or a list, the comments just
/// inside those brackets are carried to its end.
#[derive(Clone, Copy)]
pub(super) struct Operand {
    first_token: usize,
    end: TextSize,
}

impl Printer<'_> {
    /// Writes the comments before the next token, less the paragraph right above that token.
    pub(super) fn comments_of_last_item(&mut self) {
        let next = self.peek().range.start();
        let leading = self.comments_before_next_token().iter().find(|it| it.role == Role::Leading);
        self.comments_before(leading.map_or(next, |first| first.range.start()));
    }

    /// Writes all the comments before the next token.
    #[inline]
    pub(super) fn all_comments(&mut self) {
        let end = self.peek().range.start();
        if self.source.comments.get(self.next_comment).is_some_and(|it| it.range.start() < end) {
            self.comments_before(end);
        }
    }

    /// The comments that are neither written nor carried.
    pub(super) fn waiting_comments(&self) -> &[Comment] {
        &self.source.comments[self.next_comment.max(self.first_uncarried)..]
    }

    /// Those of the waiting comments that stand before the next token.
    pub(super) fn comments_before_next_token(&self) -> &[Comment] {
        let next = self.peek().range.start();
        let waiting = self.waiting_comments();
        match waiting.first() {
            Some(first) if first.range.start() < next => {
                &waiting[..waiting.partition_point(|it| it.range.start() < next)]
            }
            _ => &[],
        }
    }

    /// Writes the comments that start before `end`.
    pub(super) fn comments_before(&mut self, end: TextSize) {
        let first = self.next_comment;
        while let Some(&comment) = self.source.comments.get(self.next_comment)
            && comment.range.start() < end
            && self.peek().range.start() >= self.carried_to
        {
            if comment.starts_paragraph && self.next_comment > first {
                self.gap.line(Break::BlankLine);
            }
            self.comment(comment);
            self.next_comment += 1;
        }
    }

    fn comment(&mut self, comment: Comment) {
        let mut written = comment.before;
        match comment.role {
            _ if self.last == BOM => {}
            Role::Trailing => {
                self.gap.spacing(Spacing::Column).lead_to_trailing_comment();
                written = Written::Space;
            }
            Role::Floating => _ = self.gap.spacing(Spacing::Column),
            Role::Leading => _ = self.gap.line(Break::Line),
        }
        self.write_gap(Some(written));
        self.write(LINE_COMMENT, &without_carriage_returns(&self.source.text[comment.range]));
        self.comment_count.printed(comment.range);
        self.gap.line(Break::Line);
        if comment.role == Role::Leading {
            self.gap.pin();
        }
    }

    /// Carries the comments before the next token to `end`, unless some of them lead that token.
    pub(super) fn carry_loose_comments(&mut self, end: TextSize) {
        if self.comments_before_next_token().last().is_some_and(|it| it.role != Role::Leading) {
            self.carry_comments(end);
        }
    }

    /// [`carry_loose_comments`](Self::carry_loose_comments) to the end of a node, if a line ends
    /// there in any case.
    pub(super) fn carry_loose_comments_past(&mut self, node: Node) {
        if !self.comments_before_next_token().is_empty() {
            let end = node.text_range().end();
            if self.line_can_end_at(end) {
                self.carry_loose_comments(end);
            }
        }
    }

    /// Carries the comments before the next token to `end`, unless they would pass another.
    pub(super) fn carry_comments(&mut self, end: TextSize) {
        self.try_to_carry(self.comments_before_next_token().len(), end);
    }

    /// Carries the first `count` waiting comments to `end`. Fails if they would pass another.
    pub(super) fn try_to_carry(&mut self, count: usize, end: TextSize) -> bool {
        if count == 0 {
            return true;
        }
        let is_in_the_way = |later: &Comment| {
            later.follows < end || later.follows == end && later.role != Role::Leading
        };
        let is_free = self.moves_comments
            && !self.waiting_comments().get(count).is_some_and(is_in_the_way)
            && !self.source.has_commented_attribute(self.peek().range.start(), end);
        if is_free {
            self.first_uncarried = self.next_comment.max(self.first_uncarried) + count;
            self.carried_to = self.carried_to.max(end);
        }
        is_free
    }

    /// Carries the paragraph above an operand into it, if it begins with a struct or a list that is
    /// not empty.
    ///
    /// ```text
    /// a |            a |
    ///     // Why.        {
    ///     {                  // Why.
    ///         b: 1           b: 1
    ///     }              }
    /// ```
    pub(super) fn carry_leading_comments_into_bracket(&mut self) {
        let opener = self.peek();
        if self.moves_comments
            && self.comments_before_next_token().first().is_some_and(|it| it.role == Role::Leading)
            && matches!(opener.kind, L_BRACE | L_BRACKET)
            && !matches!(self.source.token_from(opener.range.end()).kind, R_BRACE | R_BRACKET)
        {
            self.carried_to = self.carried_to.max(opener.range.end());
        }
    }

    fn line_can_end_at(&self, end: TextSize) -> bool {
        let next = self.source.token_from(end);
        next.starts_line() && next.kind != COLON
            || matches!(next.kind, COMMA | R_BRACE | R_BRACKET | EOF)
    }

    /// Notes that the next token is the first operand of `node`, a list element or a unary
    /// expression.
    pub(super) fn enter_operand(&mut self, node: Node) {
        self.operand =
            Some(Operand { first_token: self.peek_index(), end: node.text_range().end() });
    }

    /// Where the comments just inside the bracket that is the next token are carried to, if anywhere.
    pub(super) fn end_of_bracketed_operand(&self) -> Option<TextSize> {
        let operand = self.operand.filter(|operand| operand.first_token == self.peek_index())?;
        let has_comments = self.waiting_comments().first()?.range.start() < operand.end;
        (has_comments && self.line_can_end_at(operand.end)).then_some(operand.end)
    }

    /// Whether any comment is to stand before the closing bracket that is the next token.
    pub(super) fn has_comments_before_closer(&self) -> bool {
        let end = self.peek().range.end();
        !self.comments_before_next_token().is_empty()
            || self.argument_end == Some(end) && !self.pulled_comments().is_empty()
    }

    /// Writes the comments after the last item in brackets. With `carry_to`, the paragraph right
    /// above the closing bracket is carried there.
    pub(super) fn comments_before_closer(&mut self, carry_to: Option<TextSize>) {
        if let Some(end) = carry_to {
            self.comments_of_last_item();
            self.carry_comments(end);
        }
        self.all_comments();
        if self.argument_end == Some(self.peek().range.end()) {
            self.pull_comments_past_next_token();
        }
    }

    /// Writes the comments of the item that ends with the next token ahead of that token.
    ///
    /// ```text
    /// f([a], // Why.    f([a, // Why.
    ///     b)            ],
    ///                       b)
    /// ```
    pub(super) fn pull_comments_past_next_token(&mut self) {
        if let Some(last) = self.pulled_comments().last() {
            self.comments_before(last.range.end());
        }
    }

    /// Writes the paragraph that leads the token after `end` now, unless it would pass a comment.
    pub(super) fn pull_paragraph_after(&mut self, end: TextSize) {
        let next = self.source.comments.get(self.next_comment);
        if self.moves_comments
            && next.is_some_and(|it| it.follows == end && it.role == Role::Leading)
            && !self.source.has_commented_attribute(self.peek().range.start(), end)
        {
            self.comments_before(self.source.token_from(end).range.start());
        }
    }

    fn pulled_comments(&self) -> &[Comment] {
        let comments = self.source.comments_after(self.peek().range.end());
        let next = comments.last().map(|last| self.source.token_from(last.range.end()).kind);
        let is_last_item = matches!(next, Some(R_PAREN | R_BRACKET));
        let is_pulled =
            |it: &Comment| self.moves_comments && (is_last_item || it.role != Role::Leading);
        &comments[..comments.partition_point(is_pulled)]
    }
}
