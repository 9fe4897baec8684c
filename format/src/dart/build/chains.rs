//! Chains of properties and calls, and cascades.
//!
//! ```text
//! a.b.c(d).e()      a.b.c(() {      a.b             a            a
//!                     d();              .c(d)           .b         ..b()
//!                   }).e()              .e()            .c(d)      ..c = d
//! ```

use smallvec::SmallVec;
use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use crate::dart::pieces::{
    Form, Gap, Indent, JOINED, NEVER, Outline, PARTLY, PieceId, SPLIT, Shape, Slot, Step, Ways,
};
use crate::dart::source::{Node, Nodes};

/// No line ends before a dot, but one call may split its arguments.
const BLOCK_CALL: Ways = PARTLY[0];
/// The leading properties stay with the target.
const AFTER_PROPERTIES: Ways = PARTLY[1];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum LinkKind {
    Property,
    EmptyCall,
    Call,
    CallWithBlock,
}

/// A `.name` or `.name(…)`, with the `!`, `[…]` and `(…)` that follow it.
struct Link<'a> {
    kind: LinkKind,
    runs: SmallVec<[Nodes<'a>; 2]>,
}

struct Chain<'a> {
    target: Node<'a>,
    links: SmallVec<[Link<'a>; 4]>,
    is_cascade: bool,
    /// The link that may split in the way `BLOCK_CALL`.
    block_call: Option<usize>,
    indent: Indent,
}

impl<'a> Builder<'a> {
    pub(super) fn member_or_call(&mut self, node: Node<'a>) {
        if node.kind() == CALL_EXPR && method_of(node).is_none() {
            let mut rest = node.children();
            match rest.eat(MEMBER_EXPR) {
                Some(name) => self.tight(name.children()),
                None => self.tight(rest.take_some(1)),
            }
            return self.tight(rest);
        }
        let (target, links) = self.links(node);
        let mut last = links.len().saturating_sub(1);
        let kind = |index: usize| links.get(index).map_or(LinkKind::Property, |link| link.kind);
        if kind(last) < LinkKind::Call && last > 0 && kind(last - 1) == LinkKind::CallWithBlock {
            last -= 1;
        }
        let is_only_call = links.iter().position(|link| link.kind >= LinkKind::Call) == Some(last);
        let block_call = (is_only_call || kind(last) == LinkKind::CallWithBlock).then_some(last);
        let indent =
            if node.parent().kind() == CASCADE_EXPR { Indent::BLOCK } else { Indent::Continuation };
        self.chain(&Chain { target, links, is_cascade: false, block_call, indent });
    }

    /// The innermost expression that is no link, and the links after it.
    fn links(&self, node: Node<'a>) -> (Node<'a>, SmallVec<[Link<'a>; 4]>) {
        let (mut target, mut current) = (node, node);
        let (mut links, mut runs) = (SmallVec::<[Link; 4]>::new(), SmallVec::<[Nodes; 2]>::new());
        loop {
            let mut inner = current.first_child();
            runs.push(inner.later_siblings());
            let kind = match (current.kind(), method_of(current), current.child(ARGUMENTS)) {
                (MEMBER_EXPR, ..) => LinkKind::Property,
                (_, Some(method), Some(arguments)) => {
                    inner = method.first_child();
                    runs.push(inner.later_siblings());
                    match (arguments.has_content(), self.block_argument(arguments)) {
                        (false, _) => LinkKind::EmptyCall,
                        (true, None) => LinkKind::Call,
                        (true, Some(_)) => LinkKind::CallWithBlock,
                    }
                }
                _ if is_suffixed(current) => {
                    current = inner;
                    continue;
                }
                _ => break,
            };
            runs.reverse();
            links.push(Link { kind, runs: std::mem::take(&mut runs) });
            (target, current) = (inner, inner);
        }
        links.reverse();
        (target, links)
    }

    /// A cascade of several sections always splits. So does one whose target an operator would seem to end.
    pub(super) fn cascade(&mut self, node: Node<'a>) {
        let target = node.first_child();
        let link = |section: Node<'a>| Link {
            kind: LinkKind::EmptyCall,
            runs: [section.alone()].into_iter().collect(),
        };
        let links: SmallVec<_> = target.later_siblings().map(link).collect();
        let only_section = target.later_siblings().peek().filter(|_| links.len() == 1);
        let is_call = only_section.and_then(|it| it.subnodes().next()).is_some_and(|call| {
            let name = call.first_child();
            (call.kind(), name.kind(), name.first_child().kind())
                == (CALL_EXPR, CASCADE_SELECTOR, IDENT)
                && call.has_content()
        });
        let has_comment_line = only_section.is_some_and(|section| {
            let comments = self.source.comments_before(section.first_token());
            self.after_trailing(comments.clone()) < comments.end
        });
        // On one line, `a as T? ..b` would hold the token `?..`.
        let ends_in_question = self.source.token(target.last_token()).kind == QUESTION;
        let must_split = only_section.is_none()
            || ends_in_question
            || matches!(target.kind(), CONDITIONAL_EXPR | BINARY_EXPR | PREFIX_EXPR | AWAIT_EXPR);
        let block_call = (is_call && !has_comment_line).then_some(0);
        let id = self.chain(&Chain {
            target,
            links,
            is_cascade: true,
            block_call,
            indent: Indent::BLOCK,
        });
        if must_split {
            self.pieces.fix(id, SPLIT);
        }
    }

    fn chain(&mut self, chain: &Chain<'a>) -> PieceId {
        let properties =
            chain.links.iter().take_while(|link| link.kind == LinkKind::Property).count();
        let (form, target_slot) = self.chain_form(chain, properties);
        self.piece(form, |this| {
            this.steps.push(Step::Outline(
                AFTER_PROPERTIES | SPLIT | BLOCK_CALL.only_if(chain.is_cascade),
                Outline::Ragged,
            ));
            this.indented(AFTER_PROPERTIES | SPLIT, chain.indent, |this| {
                this.part(target_slot, |this| this.node(chain.target));
                for (index, link) in chain.links.iter().enumerate() {
                    let splits = SPLIT | AFTER_PROPERTIES.only_if(index >= properties);
                    if index == 0 || index == properties {
                        this.steps.push(Step::Outline(splits, Outline::Headed));
                    }
                    this.line_end(splits, Gap::None);
                    let free = splits | BLOCK_CALL.only_if(chain.block_call == Some(index));
                    let slot =
                        Slot::one_line_in((JOINED | BLOCK_CALL | AFTER_PROPERTIES).without(free));
                    this.part(
                        slot.apart_in(splits.only_if(index + 1 < chain.links.len())),
                        |this| {
                            link.runs.iter().for_each(|&run| this.link_run(run));
                        },
                    );
                }
            });
        })
    }

    fn link_run(&mut self, run: Nodes<'a>) {
        let is_index = run.peek().is_some_and(|first| first.parent().kind() == INDEX_EXPR);
        if is_index { self.indexed(run) } else { self.tight(run) }
    }

    fn chain_form(&self, chain: &Chain<'a>, properties: usize) -> (Form, Slot) {
        let (rules, unsplit) = (self.rules, JOINED | BLOCK_CALL | AFTER_PROPERTIES);
        // From 3.13, the chain splits sooner than a target with one argument or element.
        let spares_target = rules.since_3_13 && has_one_item(chain.target);
        let cost = match () {
            _ if chain.is_cascade || spares_target => 0,
            _ if rules.since_3_8 && properties == chain.links.len() => 2,
            _ => 1,
        };
        let form = Form::split_at(cost)
            .or(BLOCK_CALL.only_if(chain.block_call.is_some()), 0)
            .or(AFTER_PROPERTIES.only_if(properties > 0), u8::from(!spares_target));
        if rules.since_3_8 {
            return (form, Slot::FREE.only(unsplit, &[Shape::OneLine, Shape::Block]));
        }
        let mut base = chain.target;
        while !chain.is_cascade && is_suffixed(base) {
            base = base.first_child();
        }
        (form, Slot::one_line_in(if self.block_kind(base).is_some() { NEVER } else { unsplit }))
    }
}

/// The `a.b` of a call `a.b()`, unless the call looks like that of a constructor or a static method. Those stay in
/// one piece: `Duration.zero()`, `ui.Image()`, `ui.Color.fromARGB()`, `List<int>.filled()`.
fn method_of(call: Node) -> Option<Node> {
    let member = Some(call.first_child())
        .filter(|it| (call.kind(), it.kind()) == (CALL_EXPR, MEMBER_EXPR))?;
    let receiver = member.first_child();
    let last_name =
        |member: Node| member.children().last().is_some_and(|it| is_class_name(it.first_word()));
    let is_prefixed = |it: Node| {
        it.kind() == MEMBER_EXPR && it.first_child().kind() == NAME_REF && it.child(DOT).is_some()
    };
    let is_static = match receiver.kind() {
        NAME_REF => is_class_name(receiver.first_word()) || last_name(member),
        MEMBER_EXPR => is_prefixed(receiver) && last_name(receiver),
        INSTANTIATION_EXPR => {
            receiver.first_child().kind() == NAME_REF || is_prefixed(receiver.first_child())
        }
        _ => false,
    };
    (!is_static).then_some(member)
}

/// Whether a node is `a!`, `a[…]`, or a call of something other than a name. These add to the link before them.
fn is_suffixed(node: Node) -> bool {
    match node.kind() {
        INDEX_EXPR => true,
        POSTFIX_EXPR => node.child(BANG).is_some(),
        CALL_EXPR => !matches!(
            node.first_child().kind(),
            NAME_REF | MEMBER_EXPR | DOT_SHORTHAND | CASCADE_SELECTOR
        ),
        _ => false,
    }
}

/// A name in upper camel case, which a constant in capitals is not, or one of the four core types in lower case.
fn is_class_name(name: &str) -> bool {
    let public = name.strip_prefix('_').unwrap_or(name);
    matches!(name, "bool" | "double" | "int" | "num")
        || public.starts_with(|it: char| it.is_ascii_uppercase())
            && public.contains(|it: char| it.is_ascii_lowercase())
}

fn has_one_item(node: Node) -> bool {
    let list = match node.kind() {
        CALL_EXPR | NEW_EXPR => node.child(ARGUMENTS),
        LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL => Some(node),
        _ => None,
    };
    list.is_some_and(|list| list.subnodes().filter(|it| it.kind() != TYPE_ARGUMENTS).count() == 1)
}
