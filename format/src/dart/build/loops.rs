//! `for` and `while`.

use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::branches::{is_control_flow_element, spread_collection};
use super::lists::{Commas, Item, List, Role};
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, SPLIT, Shape, Slot};
use crate::dart::source::{Node, Nodes};

impl<'a> Builder<'a> {
    /// ```text
    /// while (a) b;      while (a)      while (a) {
    ///                     b;             b;
    ///                                  }
    /// ```
    pub(super) fn loop_with_body(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        let header =
            rest.through(|kind| matches!(kind, CONDITION | FOR_LOOP_HEADER | FOR_IN_HEADER));
        let Some(body) =
            rest.next().filter(|&it| it.kind() != BLOCK && spread_collection(it).is_none())
        else {
            return self.words(node.children());
        };
        let id = self.piece(Form::split_at(1), |this| {
            this.part(Slot::one_line_in(JOINED), |this| this.words(header));
            this.indented_body(body);
        });
        if is_control_flow_element(body) {
            self.pieces.fix(id, SPLIT);
        }
    }

    /// ```text
    /// (;;)      (a; b; c, d)      (
    ///                               a;
    ///                               b;
    ///                               c, d
    ///                             )
    /// ```
    pub(super) fn for_loop_header(&mut self, node: Node<'a>) {
        let (opener, closer) = (node.first_token(), node.last_token());
        if closer == opener + 3 && self.next_comment == self.source.comments_end(closer) {
            return self.tight(node.children());
        }
        let mut rest = node.first_child().later_siblings();
        let mut list = List::of(rest.take_some(1), Commas::None);
        let condition = rest.through(|kind| kind == SEMICOLON);
        list.items.extend(
            condition
                .peek()
                .zip(condition.last())
                .map(|(first, last)| Item::new(first, last, Role::Plain)),
        );
        if let Some(updates) = rest.eat(FOR_UPDATES) {
            let commas =
                if self.preserves_comma_before(closer) { Commas::Always } else { Commas::Between };
            let last = updates.subnodes().last().unwrap_or(updates);
            list.items.push(Item::new(updates.first_child(), last, Role::Row(commas)));
        }
        self.in_own_brackets(node, &list);
    }

    /// ```text
    /// (var a in b)      (var a in [      (var a
    ///                     b,                 in b)
    ///                   ])
    /// ```
    pub(super) fn for_in_header(&mut self, mut nodes: Nodes<'a>) {
        let (opener, Some(variable), iterable) =
            (nodes.take_some(1), nodes.next(), nodes.take_some(2))
        else {
            return;
        };
        let iterable_slot = match iterable.last().and_then(|it| self.block_kind(it)) {
            _ if self.rules.since_3_8 => Slot::FREE.only(JOINED, &[Shape::OneLine, Shape::Block]),
            block => Slot::one_line_in(JOINED.only_if(block.is_none())),
        };
        self.indented(
            ALWAYS.only_if(variable.first_child().kind() == ANNOTATION),
            Indent::Header,
            |this| {
                this.tight(opener);
                this.comments_before(variable.first_token());
                this.annotated(variable, |this, mut declared| {
                    if declared.last().is_some_and(|it| !matches!(it.kind(), NAME | NAME_REF)) {
                        this.tight(declared.take_some(1));
                        this.space();
                    }
                    this.piece(Form::split_at(1), |this| {
                        this.indented(SPLIT, Indent::Continuation, |this| {
                            this.part(Slot::one_line_in(JOINED), |this| this.typed(declared));
                            this.line_end(SPLIT, Gap::Space);
                            this.part(iterable_slot, |this| this.words(iterable));
                        });
                    });
                });
                this.tight(nodes);
            },
        );
    }
}
