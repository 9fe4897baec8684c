//! Structs, and the gaps between the declarations of a struct or a file.

use tercet_syntax::TextSize;
use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use super::fields;
use super::gap::{Break, Comma};
use crate::cue::simplify;
use crate::cue::source::{Comment, Node, Role};

impl Printer<'_> {
    /// ```text
    /// {}    {a: 1, b: 2}    {
    ///                           a: 1
    ///                       }
    /// ```
    pub(super) fn struct_literal(&mut self, node: Node, is_comprehension_body: bool) {
        let carry_to = self.end_of_bracketed_operand();
        let was_in_one_line = self.in_one_line_struct;
        let count = node.children().take(2).count();
        self.in_one_line_struct = was_in_one_line
            || count < 2
                && !self.source.text[node.text_range()].contains('\n')
                && node.parent().is_some_and(|parent| parent.kind() != ELLIPSIS_ITEM);
        self.token();
        let first_line = self.open_brace();
        if count == 0 && !self.has_comments_before_closer() {
            self.gap.pin();
        } else {
            self.break_unless_one_line(Break::Section);
        }
        if count > 0 && !self.follows_author() {
            self.gap.line(Break::Line).pin();
        }
        if let Some(end) = carry_to {
            self.carry_loose_comments(end);
        } else if is_comprehension_body && let Some(last) = node.last_child() {
            self.carry_loose_comments(last.text_range().end());
        }
        self.declarations(node, is_comprehension_body || carry_to.is_some());
        self.comments_before_closer(carry_to);
        self.close_brace(first_line);
        self.token();
        self.in_one_line_struct = was_in_one_line;
    }

    /// Sets the gap after a `{`, and gives the number of its line.
    pub(super) fn open_brace(&mut self) -> usize {
        self.line_has_brace = true;
        self.gap.tight().open_level();
        self.page.line_count()
    }

    /// Sets the gap before a `}`. A struct of several lines ends on a line of its own, with no
    /// blank line above. Only after another bracket does the author decide.
    pub(super) fn close_brace(&mut self, first_line: usize) {
        self.gap.tight().close_level();
        if self.page.line_count() != first_line {
            self.gap.line(Break::Line);
            if !matches!(self.last, R_BRACE | R_BRACKET) {
                self.gap.pin();
            }
        }
    }

    /// The children of a struct or a file. If `keeps_last_paragraph`, the comments right above the
    /// closing brace are left to the caller, and otherwise they belong to the last declaration.
    pub(super) fn declarations(&mut self, parent: Node, keeps_last_paragraph: bool) {
        let mut previous: Option<(Node, usize)> = None;
        let mut lifted_marker = None;
        let mut declarations = parent.children().peekable();
        while let Some(declaration) = declarations.next() {
            let is_last = declarations.peek().is_none();
            let owns_last_paragraph = is_last && !keeps_last_paragraph;
            let mut label_count = fields::aligned_label_count(declaration);
            if let Some((previous, previous_count)) = &previous {
                let shares_columns = label_count > 0 && label_count == *previous_count;
                self.separate(declaration, shares_columns);
                if !fields::is_regular_or_hidden(*previous, self.source.text)
                    && self.has_comments(declaration, owns_last_paragraph)
                {
                    self.gap.line(Break::BlankLine);
                }
            }
            if !(self.style.simplify && simplify::is_open_marker(declaration, self.source.text)) {
                self.declaration(declaration, owns_last_paragraph);
            } else if is_last || !self.lift_open_marker(declaration, parent) {
                if lifted_marker.take().is_some() {
                    self.carried_to = 0.into();
                }
                self.all_comments();
                self.skip_node(declaration);
                self.insert(ELLIPSIS, "...");
                self.comments_of_item(owns_last_paragraph);
            } else {
                lifted_marker = Some(declaration.text_range().end());
                let Some((_, previous_count)) = &previous else { continue };
                label_count = *previous_count;
            }
            previous = Some((declaration, label_count));
        }
        if previous.is_some() {
            self.break_unless_one_line(Break::Line);
        }
        if let Some(marker_end) = lifted_marker {
            self.put_back_open_marker(marker_end);
        }
    }

    /// Sets the gap between the last declaration and `next`. Neighbouring fields share their columns
    /// if they have as many labels, unless the second is a struct or a list.
    fn separate(&mut self, next: Node, shares_columns: bool) {
        self.gap.comma(Comma::IfLineGoesOn);
        let goes_on = shares_columns && !fields::has_bracketed_value(next);
        self.break_unless_one_line(if goes_on { Break::Line } else { Break::Section });
    }

    /// Asks for a line end where the author has no say, as before a label that loses its quotes.
    pub(super) fn break_unless_one_line(&mut self, line: Break) {
        if self.in_one_line_struct {
            self.gap.space()
        } else {
            self.gap.line(line)
        };
    }

    /// Whether the declaration that is next has comments of its own: above it, after it or after
    /// one of its colons.
    pub(super) fn has_comments(&self, declaration: Node, owns_last_paragraph: bool) -> bool {
        let has_loose_comment_after = |end| {
            self.source.comments_after(end).first().is_some_and(|it| it.role != Role::Leading)
        };
        let end = declaration.text_range().end();
        self.has_comments_up_to(end)
            && (!self.comments_before_next_token().is_empty()
                || has_loose_comment_after(end)
                || owns_last_paragraph && !self.source.comments_after(end).is_empty()
                || fields::colon_ends(declaration).any(has_loose_comment_after))
    }

    /// Whether a comment that is yet to be written stands before `end`, or in the gap after it.
    pub(super) fn has_comments_up_to(&self, end: TextSize) -> bool {
        self.waiting_comments().first().is_some_and(|next| next.follows <= end)
    }

    /// Writes the comments after a declaration or an element.
    pub(super) fn comments_of_item(&mut self, owns_last_paragraph: bool) {
        if owns_last_paragraph { self.all_comments() } else { self.comments_of_last_item() }
    }

    fn declaration(&mut self, node: Node, owns_last_paragraph: bool) {
        if matches!(node.kind(), EMBEDDING | LET_CLAUSE | COMPREHENSION) && self.at_line_start() {
            self.all_comments();
            self.gap.line(Break::Section);
        }
        match node.kind() {
            FIELD => self.field(node, owns_last_paragraph),
            PACKAGE_CLAUSE => self.package_clause(),
            IMPORT_DECL => self.import_declaration(node),
            COMPREHENSION => self.comprehension(node, owns_last_paragraph),
            ELLIPSIS_ITEM => self.ellipsis(node),
            LET_CLAUSE => {
                self.spaced_keyword("let");
                self.binding(node);
                self.gap.comma(Comma::IfLineGoesOn);
            }
            EMBEDDING => {
                self.children(node);
                self.gap.line(Break::Line);
            }
            _ => self.token(),
        }
        self.comments_of_item(owns_last_paragraph);
    }

    /// Takes a declaration that `-s` writes as `...` out of its place, with its comments, so that it
    /// can go to the end of `parent`. Fails if its comments would pass others.
    fn lift_open_marker(&mut self, declaration: Node, parent: Node) -> bool {
        let end = declaration.text_range().end();
        let is_own =
            |it: &Comment| it.follows < end || it.follows == end && it.role != Role::Leading;
        let count = self.waiting_comments().partition_point(is_own);
        let last_end = parent.last_child().map_or(end, |last| last.text_range().end());
        let is_lifted = self.try_to_carry(count, last_end);
        if is_lifted {
            if count > 0 {
                // They wait for the `...`, past the end of the last declaration.
                self.carried_to = self.source.token_from(last_end).range.end() + TextSize::from(1);
            }
            self.skip_node(declaration);
        }
        is_lifted
    }

    /// Writes the `...` that was lifted from before `old_end`, between its comments.
    fn put_back_open_marker(&mut self, old_end: TextSize) {
        self.carried_to = 0.into();
        self.gap.comma(Comma::IfLineGoesOn);
        self.comments_before(old_end);
        self.insert(ELLIPSIS, "...");
        self.comments_of_last_item();
        self.break_unless_one_line(Break::Line);
    }
}
