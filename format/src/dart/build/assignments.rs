//! A value after an `=`, a `:` or an `=>`.
//!
//! ```text
//! a = b      a = [      a = target      (            a =
//!              b,           .call()       a,             b +
//!            ]                          ) = b            c
//! ```

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::collections::BlockKind;
use crate::dart::pieces::{
    Form, Gap, Indent, JOINED, Outline, PARTLY, PieceId, SPLIT, Shape, Slot, Step,
};
use crate::dart::source::{Node, Nodes};

/// What stands before the operator.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    None,
    /// An expression, a pattern or a name.
    Node(Node<'a>),
    /// A parameter, without its annotations.
    Parameter(Nodes<'a>),
}

impl<'a> Builder<'a> {
    /// A node that is a target, an operator and a value.
    pub(super) fn assignment_node(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        if let Some(label) = rest.eat(LABEL) {
            let mut operator = label.children();
            let name = operator.next().map_or(Target::None, Target::Node);
            self.assignment(name, operator, rest);
            return;
        } else if rest.eat(THIS_KW).is_some() {
            rest = node.children();
            self.tight(rest.take_some(2));
        }
        self.assignment_of(rest);
    }

    /// `nodes` are a target, an operator and a value, perhaps with a comma. A target alone is written as it is.
    pub(super) fn assignment_of(&mut self, nodes: Nodes<'a>) {
        let mut value = nodes;
        match (value.next(), value.take_some(1)) {
            (Some(target), operator) if !value.is_empty() => {
                _ = self.assignment(Target::Node(target), operator, value)
            }
            _ => self.tight(nodes),
        }
    }

    pub(super) fn assignment(
        &mut self,
        target: Target<'a>,
        operator: Nodes<'a>,
        value: Nodes<'a>,
    ) -> PieceId {
        let (block_value, block_target) = (PARTLY[0], PARTLY[1]);
        if !self.rules.since_3_8 {
            return self.assignment_by_syntax(target, operator, value);
        }
        // A function's body goes below its `=>` sooner than it splits, unless the body is a collection.
        let is_collection =
            value.peek().is_some_and(|it| matches!(it.kind(), LIST_LITERAL | SET_OR_MAP_LITERAL));
        let cost = u8::from(is_collection || !is_arrow(operator));
        self.piece(Form::split_at(cost).or(block_value, 0).or(block_target, 1), |this| {
            this.indented(SPLIT, Indent::Continuation, |this| {
                this.steps.push(Step::Outline(SPLIT, Outline::Ragged));
                this.part(Slot::one_line_in(JOINED).only(block_target, &[Shape::Block]), |this| {
                    this.target(target);
                    this.operator(target, operator);
                });
                this.steps.push(Step::Outline(SPLIT, Outline::Headed));
                this.line_end(SPLIT, Gap::Space);
            });
            let slot = Slot::one_line_in(JOINED)
                .only(block_value, &[Shape::Block, Shape::Headed])
                .only(block_target, &[Shape::OneLine, Shape::Ragged]);
            this.indented(SPLIT, Indent::Value, |this| this.part(slot, |this| this.tight(value)));
        })
    }

    /// In 3.7, a side may split beside the operator if it is the kind of expression that has a block.
    fn assignment_by_syntax(
        &mut self,
        target: Target<'a>,
        operator: Nodes<'a>,
        value: Nodes<'a>,
    ) -> PieceId {
        let target_node = if let Target::Node(node) = target { Some(node) } else { None };
        let block_target = PARTLY[0].only_if(target_node.is_some_and(|it| match it.kind() {
            MEMBER_EXPR => true,
            CASCADE_SELECTOR => it.first_child().kind() == IDENT,
            CALL_EXPR if matches!(it.first_child().kind(), NAME_REF | MEMBER_EXPR) => true,
            _ => self.block_kind(it).is_some(),
        }));
        let value_kind = value.peek().and_then(|it| self.block_kind(it));
        let block_value = PARTLY[1].only_if(value_kind.is_some());
        let avoids_block = is_arrow(operator) && value_kind == Some(BlockKind::Call);
        let mut form = Form::split_at(1).or(block_target, 1).or(block_value, avoids_block.into());
        // Below a name of one letter, the value has no more room than beside it.
        let is_one_letter = target_node
            .is_some_and(|it| it.first_token() == it.last_token() && it.first_word().len() == 1);
        if form.ways == SPLIT && !is_one_letter {
            form = form.split_if_too_wide(0);
        }
        let one_line = Slot::one_line_in(JOINED);
        self.piece(form, |this| {
            this.indented(SPLIT, Indent::Continuation, |this| {
                this.part(one_line.deciding(Default::default(), block_target), |this| {
                    this.target(target)
                });
                this.indented(
                    JOINED | block_target | block_value | SPLIT,
                    Indent::Continuation,
                    |this| {
                        if has_space_before(target, operator) {
                            this.space();
                        }
                        this.part(one_line, |this| this.words(operator));
                    },
                );
                this.line_end(SPLIT, Gap::Space);
                this.indented(
                    block_target.only_if(value_kind.is_none()),
                    Indent::Continuation,
                    |this| {
                        this.part(one_line, |this| this.tight(value));
                    },
                );
            });
        })
    }

    fn target(&mut self, target: Target<'a>) {
        match target {
            Target::None => {}
            Target::Node(node) => self.node(node),
            Target::Parameter(nodes) => self.typed(nodes),
        }
    }

    fn operator(&mut self, target: Target<'a>, operator: Nodes<'a>) {
        if has_space_before(target, operator) {
            self.space();
        }
        self.words(operator);
    }
}

fn has_space_before(target: Target, mut operator: Nodes) -> bool {
    !matches!(target, Target::None) && operator.eat(COLON).is_none()
}

fn is_arrow(mut operator: Nodes) -> bool {
    operator.any(|it| it.kind() == FAT_ARROW)
}
