//! Lists and arguments, whose items have commas between them.

use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use super::expressions::Nesting;
use super::gap::Comma;
use crate::cue::simplify;
use crate::cue::source::Node;

impl Printer<'_> {
    /// A list, or the pattern of a label. It has a comma after every line or after none.
    ///
    /// ```text
    /// [1, 2]    [         [
    ///               1,        1
    ///               2,        2
    ///           ]         ]
    /// ```
    pub(super) fn list(&mut self, node: Node) {
        let carry_to = self.end_of_bracketed_operand();
        self.token();
        self.gap.tight().open_level();
        if self.peek().kind == R_BRACKET && !self.has_comments_before_closer() {
            self.gap.pin();
        }
        if let Some(end) = carry_to {
            self.carry_loose_comments(end);
        }
        let omits_commas = omits_commas(node);
        for element in node.children() {
            self.enter_operand(element);
            self.expression(element);
            let is_last = self.peek().kind == R_BRACKET;
            let needs_comma = !is_last
                && element.kind() != COMPREHENSION
                && !self.style.allows_lists_without_commas();
            if !omits_commas || needs_comma {
                self.gap.comma(Comma::Always).space();
            }
            self.comments_of_item(is_last && carry_to.is_none() || self.peek().kind == ELLIPSIS);
            if self.peek().kind == ELLIPSIS {
                self.pull_comments_past_next_token();
            }
            if omits_commas && !needs_comma && !is_last {
                self.gap.comma(Comma::IfLineGoesOn);
            }
        }
        self.comments_before_closer(carry_to);
        self.gap.make_comma_trailing().tight().close_level();
        self.token();
    }

    /// Arguments open no level of indentation, so their `)` stands as deep as they do.
    ///
    /// ```text
    /// f(a, b)    f(
    ///                a,
    ///                )
    /// ```
    pub(super) fn arguments(&mut self, node: Node, nesting: Nesting) {
        self.token();
        let outer_argument_end = self.argument_end;
        for argument in node.children() {
            let is_bracketed = matches!(argument.kind(), STRUCT_LIT | LIST_LIT);
            self.argument_end = is_bracketed.then(|| argument.text_range().end());
            self.nested_expression(argument, nesting);
            self.gap.comma(Comma::Always).space();
            self.comments_of_item(self.peek().kind == R_PAREN);
        }
        self.argument_end = outer_argument_end;
        self.gap.make_comma_trailing().tight();
        self.token();
    }

    /// `...` or `...type`. The `_` of `..._` is dropped.
    pub(super) fn ellipsis(&mut self, node: Node) {
        self.token();
        match node.first_child() {
            Some(element_type) if simplify::is_top(element_type, self.source.text) => {
                self.skip_node(element_type)
            }
            _ => self.children(node),
        }
    }
}

/// Whether the author left out the comma between any two elements, or after the only one.
fn omits_commas(list: Node) -> bool {
    let (mut elements, mut has_comma) = (0, true);
    for child in list.children_with_tokens() {
        match child.is_token() {
            true => has_comma |= child.kind() == COMMA,
            false if !has_comma => return true,
            false => (elements, has_comma) = (elements + 1, false),
        }
    }
    elements == 1 && !has_comma
}
