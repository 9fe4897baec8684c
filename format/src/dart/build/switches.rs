//! `switch`, as a statement and as an expression.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::lists::{Commas, List};
use super::sequences::Sequence;
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, NEVER, PARTLY, SPLIT, Shape, Slot};
use crate::dart::source::{Node, Nodes};

impl<'a> Builder<'a> {
    pub(super) fn switch_statement(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        self.words(rest.take_some(2));
        self.space();
        let Some(opener) = rest.peek().filter(|_| node.has_content()) else {
            return self.tight(rest);
        };
        self.in_braces(opener.first_token(), node.last_token(), |this, sequence| {
            rest.filter(|it| !it.is_token())
                .for_each(|case| this.switch_case(sequence, case.children()));
        });
    }

    /// ```text
    /// label:
    /// case pattern
    ///     when guard:
    ///   statement;
    /// ```
    fn switch_case(&mut self, sequence: &mut Sequence, mut nodes: Nodes<'a>) {
        sequence.is_indented = false;
        nodes.until(|kind| kind != LABEL).for_each(|label| self.entry_node(sequence, label));
        let Some(keyword) = nodes.next() else { return };
        self.open_entry_at(sequence, keyword.first_token());
        self.node(keyword);
        let test = nodes.until(|kind| kind == COLON);
        if !test.is_empty() {
            self.space();
        }
        if test.count() > 1 {
            self.operands(test, Indent::Continuation, |this, nodes| this.tight(nodes.take_some(1)));
        } else {
            self.tight(test);
        }
        self.tight(nodes.take_some(1));
        (sequence.allows_blank_line, sequence.is_indented) = (false, true);
        nodes.for_each(|statement| self.entry_node(sequence, statement));
    }

    /// Each arm has its own line.
    pub(super) fn switch_expression(&mut self, node: Node<'a>) {
        let mut arms = node.children();
        let opener = arms.take_some(3);
        let mut list = List::of(arms, Commas::Trailing);
        (list.padding, list.must_split) = (Gap::Space, !list.items.is_empty());
        self.bracketed(|this| this.words(opener), &list, node.last_token()..=node.last_token());
    }

    /// ```text
    /// a when b => c      a => [      a when b =>      a
    ///                      c,          c                  when b =>
    ///                    ]                              c
    /// ```
    pub(super) fn switch_arm(&mut self, mut nodes: Nodes<'a>) {
        let (Some(pattern), guard, arrow, Some(value)) =
            (nodes.next(), nodes.eat(GUARD), nodes.take_some(1), nodes.next())
        else {
            return;
        };
        let since_3_8 = self.rules.since_3_8;
        let block_value = PARTLY[0].only_if(since_3_8 || self.block_kind(value).is_some());
        let (before_value, before_guard) = (PARTLY[1], SPLIT.only_if(guard.is_some()));
        // The alternatives of `a || b` read as cases of their own, and may have a line each in any way.
        let is_alternatives = pattern.kind() == OR_PATTERN;
        let confines_pattern = if is_alternatives {
            NEVER
        } else {
            JOINED | block_value | before_value.only_if(guard.is_some())
        };
        let indents_pattern =
            before_guard.only_if(!is_alternatives && self.block_kind(pattern).is_none());
        self.piece(
            Form::default().or(block_value, 0).or(before_value, 1).or(before_guard, 1),
            |this| {
                this.indented(indents_pattern, Indent::Continuation, |this| {
                    this.part(Slot::one_line_in(confines_pattern), |this| this.node(pattern));
                });
                if let Some(guard) = guard {
                    this.indented(ALWAYS, Indent::Continuation, |this| {
                        this.line_end(before_guard, Gap::Space);
                        this.part(Slot::one_line_in(ALWAYS.without(before_guard)), |this| {
                            this.node(guard)
                        });
                    });
                }
                this.space();
                this.tight(arrow);
                this.indented(before_value | before_guard, Indent::BLOCK, |this| {
                    this.line_end(before_value | before_guard, Gap::Space);
                    let slot = Slot::one_line_in(JOINED)
                        .only(block_value.only_if(since_3_8), &[Shape::Block]);
                    this.part(slot, |this| this.node(value));
                });
            },
        );
    }
}
