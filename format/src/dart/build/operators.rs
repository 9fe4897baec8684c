//! Operators, and the strings that stand side by side or hold expressions.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use crate::dart::pieces::{
    ALWAYS, Form, Gap, Indent, JOINED, Outline, PARTLY, PieceId, SPLIT, Shape, Slot, Step,
};
use crate::dart::source::{Node, Nodes};

impl<'a> Builder<'a> {
    /// Operands that share a line, or else have one each. `write` takes one operand from the nodes.
    pub(super) fn operands(
        &mut self,
        mut nodes: Nodes<'a>,
        indent: Indent,
        mut write: impl FnMut(&mut Self, &mut Nodes<'a>),
    ) -> PieceId {
        self.piece(Form::split_at(1).split_if_too_wide(0), |this| {
            this.indented(ALWAYS, indent, |this| {
                this.part(Slot::one_line_in(JOINED), |this| write(this, &mut nodes));
                while !nodes.is_empty() {
                    this.line_end(SPLIT, Gap::Space);
                    let start = this.steps.len();
                    write(this, &mut nodes);
                    this.close_part(
                        start,
                        Slot::one_line_in(JOINED).apart_in(SPLIT.only_if(!nodes.is_empty())),
                    );
                }
            });
        })
    }

    /// ```text
    /// first +      first ||
    ///     second   second => value
    /// ```
    pub(super) fn binary(&mut self, node: Node<'a>) {
        let is_aligned = (node.kind(), node.parent().kind()) == (OR_PATTERN, SWITCH_ARM)
            || !self.rules.since_3_8 && is_assigned_value(node);
        let indent = if is_aligned { Indent::Reset } else { Indent::Operands };
        self.operands(node.children(), indent, |this, nodes| {
            this.spaced(nodes.take_some(2), |_, _| true);
        });
    }

    /// ```text
    /// value         call(         (from 3.13)
    ///     as Type     argument,
    ///               ) as Type
    /// ```
    pub(super) fn type_test(&mut self, node: Node<'a>) {
        let mut test = node.children();
        let operand = test.take_some(1);
        let write_test = |this: &mut Self, test| this.spaced(test, |_, next| next != BANG);
        if !self.rules.since_3_13 || node.kind() == CAST_PATTERN {
            let indent =
                if node.kind() == CAST_PATTERN { Indent::Operands } else { Indent::Continuation };
            let mut count = 1;
            self.operands(node.children(), indent, |this, nodes| {
                write_test(this, nodes.take_some(std::mem::replace(&mut count, usize::MAX)));
            });
            return;
        }
        let as_block = PARTLY[0].only_if(self.block_kind(node.first_child()).is_some());
        self.piece(Form::split_at(1).or(as_block, 1), |this| {
            this.indented(SPLIT, Indent::Continuation, |this| {
                this.part(Slot::one_line_in(JOINED).only(as_block, &[Shape::Block]), |this| {
                    this.tight(operand)
                });
                this.line_end(SPLIT, Gap::Space);
                this.part(Slot::one_line_in(JOINED), |this| write_test(this, test));
            });
        });
    }

    /// Nested conditionals always split, and those in an `else` branch are not indented further.
    ///
    /// ```text
    /// first
    ///     ? a
    ///     : second
    ///     ? b
    ///     : c
    /// ```
    pub(super) fn conditional(&mut self, node: Node<'a>) {
        let since_3_8 = self.rules.since_3_8;
        let id = self.piece(Form::split_at(1).split_if_too_wide(0), |this| {
            let mut rest = node.children();
            this.steps.push(Step::Indent(
                ALWAYS,
                if since_3_8 { Indent::Operands } else { Indent::Continuation },
            ));
            this.steps.push(Step::Outline(ALWAYS, Outline::Ragged));
            this.part(Slot::one_line_in(JOINED), |this| this.tight(rest.take_some(1)));
            this.steps.push(Step::Outline(ALWAYS, Outline::Headed));
            while let (Some(operator), Some(mut operand)) = (rest.next(), rest.next()) {
                if (operator.kind(), operand.kind()) == (COLON, CONDITIONAL_EXPR) {
                    rest = operand.children();
                    operand = rest.next().unwrap_or(operand);
                }
                for comment in if since_3_8 {
                    this.take_leading_comments(operator.first_token())
                } else {
                    0..0
                } {
                    this.conditional_branch(true, |this| {
                        this.comment(comment);
                        if this.source.comments[comment].ends_line() {
                            this.line_end(ALWAYS, Gap::None);
                        }
                    });
                }
                this.conditional_branch(!rest.is_empty(), |this| {
                    this.node(operator);
                    this.space();
                    this.node(operand);
                });
            }
            this.steps.push(Step::Dedent(ALWAYS));
        });
        if node.parent().kind() == CONDITIONAL_EXPR || node.child(CONDITIONAL_EXPR).is_some() {
            self.pieces.fix(id, SPLIT);
        }
    }

    /// From 3.8, the later lines of a branch are indented past its `?` or `:`.
    fn conditional_branch(&mut self, is_apart: bool, write: impl FnOnce(&mut Self)) {
        self.line_end(SPLIT, Gap::Space);
        self.indented(ALWAYS.only_if(self.rules.since_3_8), Indent::BLOCK, |this| {
            this.part(Slot::one_line_in(JOINED).apart_in(SPLIT.only_if(is_apart)), write);
        });
    }

    /// `-a`, `await a`, `...a`. The operand does not start its line, so its own operands do not line up with it.
    pub(super) fn prefixed(&mut self, node: Node<'a>) {
        let is_minus = |it: Node| matches!(it.kind(), MINUS | MINUS_MINUS);
        let operand = node.subnodes().next();
        let has_space = matches!(node.kind(), AWAIT_EXPR | THROW_EXPR | GUARD)
            || is_minus(node.first_child())
                && operand.is_some_and(|it| it.kind() == PREFIX_EXPR && is_minus(it.first_child()));
        let write = |this: &mut Self| this.spaced(node.children(), |_, _| has_space);
        let is_in_entry = (node.kind(), node.parent().kind()) == (NULL_AWARE_ELEMENT, MAP_ENTRY);
        if self.rules.since_3_8 && !is_in_entry {
            self.indented(ALWAYS, Indent::Reset, write)
        } else {
            write(self)
        }
    }

    /// `a[index]`, whose brackets never count as a block.
    pub(super) fn indexed(&mut self, mut nodes: Nodes<'a>) {
        self.tight(nodes.until(|kind| kind == L_BRACKET));
        if !nodes.is_empty() {
            self.enclosed(nodes);
        }
    }

    /// Nothing in `${…}` splits, unless it must.
    pub(super) fn interpolation(&mut self, nodes: Nodes<'a>) {
        let count = self.pieces.count();
        self.enclosed(nodes);
        self.pieces.join_since(count);
    }

    fn enclosed(&mut self, nodes: Nodes<'a>) {
        self.piece(Form::default(), |this| {
            this.steps.push(Step::Outline(ALWAYS, Outline::Ragged));
            this.indented(ALWAYS.only_if(this.rules.since_3_8), Indent::Reset, |this| {
                this.tight(nodes)
            });
        });
    }

    /// Each string has its own line.
    pub(super) fn adjacent_strings(&mut self, node: Node<'a>) {
        let is_aligned_value = !self.rules.since_3_8
            && is_assigned_value(node)
            && matches!(
                node.parent().kind(),
                VARIABLE | ASSIGN_EXPR | MAP_ENTRY | NAMED_ARGUMENT | ARROW_BODY
            );
        let indent = if self.indents_strings(node) && !is_aligned_value {
            Indent::Operands
        } else {
            Indent::Reset
        };
        let id =
            self.operands(node.children(), indent, |this, nodes| this.tight(nodes.take_some(1)));
        self.pieces.fix(id, SPLIT);
    }

    /// The strings of an argument line up, unless another argument is a string that they could be taken for.
    pub(super) fn indents_strings(&self, node: Node<'a>) -> bool {
        let is_other_string = |it: Node| {
            matches!(it.kind(), STRING_LITERAL | INTERPOLATED_STRING | ADJACENT_STRINGS)
                && !it.is(node)
        };
        node.parent().kind() != ARGUMENTS
            || node.later_siblings().chain(node.parent().children()).any(is_other_string)
    }
}

/// Whether a node is what follows an `=`, a `:` or an `=>`.
fn is_assigned_value(node: Node) -> bool {
    matches!(
        node.parent().kind(),
        ARROW_BODY
            | VARIABLE
            | DEFAULT_VALUE
            | ASSIGN_EXPR
            | PATTERN_ASSIGN_EXPR
            | PATTERN_VARIABLE_DECL
            | NAMED_ARGUMENT
            | MAP_ENTRY
            | MAP_PATTERN_ENTRY
            | FIELD_INITIALIZER
    ) && node.later_siblings().all(|it| it.kind() == SEMICOLON)
}
