//! `if`, as a statement and in a collection, and `catch`.

use smallvec::SmallVec;
use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::lists::{Commas, List};
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, PARTLY, SPLIT, Shape, Slot, Step};
use crate::dart::source::{Node, Nodes};

/// `if (a) b`, `else if (a) b` or `else b`.
struct Branch<'a> {
    else_keyword: Option<Node<'a>>,
    test: Option<Nodes<'a>>,
    body: Node<'a>,
}

impl<'a> Builder<'a> {
    /// A statement with an `else` or a block always splits, and so does an element that nests another. The spread
    /// collections of an element split together.
    ///
    /// ```text
    /// if (a) b;      if (a)      if (a) {      if (a) ...[
    ///                  b;          b;            b,
    ///                else        } else {      ] else
    ///                  c;          c;            c
    ///                            }
    /// ```
    pub(super) fn if_chain(&mut self, node: Node<'a>) {
        let branches = branches(node);
        let is_statement = node.kind() == IF_STMT;
        let first_nesting =
            branches.iter().position(|it| it.test.is_some() && is_control_flow_element(it.body));
        let id = self.piece(Form::split_at(1), |this| {
            for (index, branch) in branches.iter().enumerate() {
                let (has_next, spread) =
                    (index + 1 < branches.len(), spread_collection(branch.body));
                this.part(Slot::one_line_in(JOINED), |this| {
                    let words =
                        branch.else_keyword.into_iter().chain(branch.test.into_iter().flatten());
                    for (index, word) in
                        words.chain(spread.map(|_| branch.body.first_child())).enumerate()
                    {
                        this.steps.extend((index > 0).then_some(Step::Space));
                        this.node(word);
                    }
                });
                let is_block = spread.is_some() || branch.body.kind() == BLOCK;
                if let Some(collection) = spread {
                    this.part(Slot::one_line_in(JOINED).deciding(JOINED, SPLIT), |this| {
                        this.node(collection)
                    });
                    if let Some(&Step::Part(part, _)) = this.steps.last()
                        && first_nesting.is_some_and(|first| index < first)
                    {
                        this.pieces.fix(part, SPLIT);
                    }
                } else if is_block {
                    this.space();
                    this.part(Slot::one_line_in(JOINED), |this| {
                        this.comments_before(branch.body.first_token());
                        this.block(branch.body, has_next);
                    });
                } else {
                    this.indented_body(branch.body);
                }
                if has_next {
                    this.line_end(SPLIT.only_if(!is_block), Gap::Space);
                }
            }
        });
        let has_block = branches.iter().any(|it| it.body.kind() == BLOCK);
        if first_nesting.is_some() || is_statement && (branches.len() > 1 || has_block) {
            self.pieces.fix(id, SPLIT);
        }
    }

    /// A body without braces, beside its header or below it.
    pub(super) fn indented_body(&mut self, body: Node<'a>) {
        self.indented(ALWAYS, Indent::BLOCK, |this| {
            this.line_end(SPLIT, Gap::Space);
            this.part(Slot::one_line_in(JOINED), |this| this.node(body));
        });
    }

    /// ```text
    /// (a case b when c)      (a case b        (a                    (a
    ///                            when c)          case b when c)        case b
    ///                                                                   when c)
    /// ```
    pub(super) fn condition(&mut self, nodes: Nodes<'a>) {
        let mut rest = nodes;
        let mut value = rest.until(|kind| kind == CASE_KW);
        let case = rest.take_some(2);
        let Some(pattern) = case.last() else { return self.tight(nodes) };
        let guard = rest.eat(GUARD);
        let (before_when, before_case, both) =
            (PARTLY[0].only_if(guard.is_some()), PARTLY[1], SPLIT.only_if(guard.is_some()));
        let is_block = self.block_kind(pattern).is_some();
        let pattern_slot = match (self.rules.since_3_13, guard) {
            (true, Some(_)) => Slot::one_line_in(ALWAYS.without(both)),
            (true, None) if is_block => Slot::FREE.only(JOINED, &[Shape::OneLine, Shape::Block]),
            _ => Slot::one_line_in(before_when | JOINED.only_if(!is_block)),
        };
        self.tight(value.take_some(1));
        self.piece(Form::default().or(before_when, 1).or(before_case, 1).or(both, 1), |this| {
            this.indented(ALWAYS.without(JOINED), Indent::Continuation, |this| {
                this.part(Slot::one_line_in(JOINED | before_when), |this| this.tight(value));
                this.line_end(before_case | both, Gap::Space);
                this.indented(ALWAYS.only_if(!is_block), Indent::Header, |this| {
                    this.part(pattern_slot, |this| this.words(case));
                });
                if let Some(guard) = guard {
                    this.line_end(before_when | both, Gap::Space);
                    this.part(Slot::one_line_in(JOINED | before_case), |this| this.node(guard));
                }
            });
        });
        self.tight(rest);
    }

    /// An empty block splits if another clause follows it.
    pub(super) fn catch_clause(&mut self, node: Node<'a>) {
        let mut rest = node.children();
        self.words(rest.until(|kind| matches!(kind, L_PAREN | BLOCK)));
        if let Some(opener) = rest.eat(L_PAREN) {
            let list = List::of(rest.until(|kind| kind == R_PAREN), Commas::Between);
            let closer = rest.next().map_or(opener.first_token(), Node::first_token);
            self.space();
            self.bracketed(|this| this.node(opener), &list, closer..=closer);
        }
        for block in rest {
            self.space();
            self.block(block, !node.later_siblings().is_empty());
        }
    }
}

fn branches(node: Node) -> SmallVec<[Branch; 2]> {
    let (mut branches, mut rest, mut else_keyword) = (SmallVec::new(), node.children(), None);
    while let (test, Some(body)) = (rest.take_some(2), rest.next()) {
        branches.push(Branch { else_keyword, test: Some(test), body });
        else_keyword = rest.next();
        match rest.next() {
            Some(next) if next.kind() == node.kind() => rest = next.children(),
            Some(body) => branches.push(Branch { else_keyword, test: None, body }),
            None => {}
        }
    }
    branches
}

pub(super) fn is_control_flow_element(node: Node) -> bool {
    matches!(node.kind(), IF_ELEMENT | FOR_ELEMENT)
}

/// The literal of `...[a]`, which stands after a header as a block does.
pub(super) fn spread_collection(node: Node) -> Option<Node> {
    let literal = node.subnodes().next().filter(|_| node.kind() == SPREAD_ELEMENT)?;
    (matches!(literal.kind(), LIST_LITERAL | SET_OR_MAP_LITERAL) && literal.has_content())
        .then_some(literal)
}
