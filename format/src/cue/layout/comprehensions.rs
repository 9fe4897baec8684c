//! Comprehensions and their clauses.

use tercet_syntax::cue::SyntaxKind::*;

use super::Printer;
use crate::cue::source::Node;

impl Printer<'_> {
    /// ```text
    /// for k, v in a if v > 0 {    for v in a
    ///     (k): v                  if v > 0 {v}
    /// }
    /// ```
    ///
    /// If it `owns_last_paragraph` of its struct, those comments are pulled up before its body.
    pub(super) fn comprehension(&mut self, node: Node, owns_last_paragraph: bool) {
        for (index, part) in node.children().enumerate() {
            if index > 0 {
                self.carry_loose_comments(node.text_range().end());
                self.gap.space();
            }
            match part.kind() {
                STRUCT_LIT => {
                    if owns_last_paragraph {
                        self.pull_paragraph_after(node.text_range().end());
                    }
                    self.gap.pin();
                    self.struct_literal(part, true);
                }
                FALLBACK_CLAUSE => {
                    self.spaced_keyword(if self.peek().kind == ELSE_KW {
                        "else"
                    } else {
                        "otherwise"
                    });
                    self.children(part);
                }
                _ => self.clause(part),
            }
        }
    }

    fn clause(&mut self, node: Node) {
        match node.kind() {
            LET_CLAUSE => self.spaced_keyword("let"),
            TRY_CLAUSE => self.spaced_keyword("try"),
            _ => self.token(),
        }
        let Some(last) = node.last_child() else { return };
        self.gap.space();
        self.indented(|printer| match node.kind() {
            IF_CLAUSE => printer.expression(last),
            FOR_CLAUSE => {
                printer.for_names();
                printer.expression(last);
            }
            _ => printer.binding(node),
        });
    }

    /// `k, v in` or `v in`
    fn for_names(&mut self) {
        self.token();
        if self.peek().kind != IN_KW {
            self.comma_between_names();
            self.gap.space();
            self.token();
        }
        self.gap.space();
        self.token();
        self.gap.space();
    }

    /// The `name = value` of `let` and `try`.
    pub(super) fn binding(&mut self, node: Node) {
        self.pinned_token();
        self.gap.space();
        self.pinned_token();
        self.gap.space();
        self.carry_loose_comments_past(node);
        if let Some(value) = node.last_child() {
            self.expression(value);
        }
    }
}
