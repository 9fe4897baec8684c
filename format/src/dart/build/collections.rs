//! Arguments, collection literals, records and the patterns that look like them.

use tercet_syntax::TextRange;
use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use super::lists::{Commas, Item, List, Role};
use crate::dart::pieces::SPLIT;
use crate::dart::source::{Node, Nodes, TokenId};

/// What an expression or a pattern is, if it can split as a block.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BlockKind {
    Function,
    Collection,
    Call,
}

impl<'a> Builder<'a> {
    pub(super) fn block_kind(&self, node: Node<'a>) -> Option<BlockKind> {
        let first = node.first_child();
        let (kind, has_content) = match node.kind() {
            NAMED_ARGUMENT | PAREN_EXPR | AWAIT_EXPR | CONSTANT_PATTERN => {
                return self.block_kind(node.subnodes().last()?);
            }
            CASCADE_EXPR => {
                (BlockKind::Call, node.children().count() == 2 && self.block_kind(first).is_some())
            }
            FUNCTION_EXPR => {
                (BlockKind::Function, node.child(BLOCK_BODY).is_some() && node.has_content())
            }
            CALL_EXPR if first.kind() == FUNCTION_EXPR && self.block_kind(first).is_some() => {
                (BlockKind::Function, true)
            }
            CALL_EXPR | NEW_EXPR => {
                (BlockKind::Call, first.kind() != DOT_SHORTHAND && node.has_content())
            }
            LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL | SWITCH_EXPR | LIST_PATTERN
            | MAP_PATTERN | RECORD_PATTERN | OBJECT_PATTERN => {
                (BlockKind::Collection, node.has_content())
            }
            STRING_LITERAL | INTERPOLATED_STRING => {
                let quotes = node.first_word().trim_start_matches('r');
                (BlockKind::Collection, quotes.starts_with("'''") || quotes.starts_with("\"\"\""))
            }
            _ => return None,
        };
        has_content.then_some(kind)
    }

    /// The place of the argument that may take several lines while the others stay on the call's lines. It is a
    /// function or else a collection, has no name, and is the last or the last but one.
    pub(super) fn block_argument(&self, arguments: Node<'a>) -> Option<usize> {
        let (mut function, mut collection, mut count) = (None, None, 0);
        for (index, argument) in arguments.subnodes().enumerate() {
            count += 1;
            let found = match self.block_kind(argument) {
                Some(BlockKind::Function) => &mut function,
                Some(BlockKind::Collection) => &mut collection,
                _ => continue,
            };
            // Two of a kind cancel out, and for `dart format` a third counts again.
            *found = found.xor(Some((index, argument)));
        }
        let (index, argument) = function.or(collection)?;
        (argument.kind() != NAMED_ARGUMENT && index + 2 >= count).then_some(index)
    }

    /// A call is split even if it fits when it has named arguments at two levels, three in all:
    ///
    /// ```text
    /// Padding(
    ///   padding: all,
    ///   child: Text(label, style: bold),
    /// )
    /// ```
    pub(super) fn arguments(&mut self, node: Node<'a>) {
        let mut list = List::of(node.children(), Commas::Trailing);
        list.must_split = self.preserves_comma_before(node.last_token());
        let block = self.block_argument(node);
        if let Some(block) = block {
            list.items[block].role = Role::Block;
            let mut arguments = node.subnodes();
            // The long description of a test stays beside `test(`.
            if let (1, Some(first), Some(second)) = (block, arguments.next(), arguments.next())
                && first.kind() == ADJACENT_STRINGS
                && self.block_kind(second) == Some(BlockKind::Function)
            {
                list.items[0].role =
                    if self.indents_strings(first) { Role::Block } else { Role::IndentedBlock };
            }
        }
        let before = self.named_arguments;
        let Some(id) = self.in_own_brackets(node, &list).filter(|_| self.rules.since_3_8) else {
            return;
        };
        let nested = self.named_arguments - before;
        let is_notable = |it: &Node| {
            it.kind() == NAMED_ARGUMENT && !it.children().last().is_some_and(is_trivial)
        };
        let own = node.children().filter(is_notable).count();
        self.named_arguments += own;
        if own > 0 && nested > 0 && own + nested > 2 && block.is_none() {
            self.pieces.fix(id, SPLIT);
        }
    }

    /// A list, set or map is split even if it fits when it holds another. So is a named argument's list of several
    /// elements with named arguments of their own.
    pub(super) fn collection(&mut self, node: Node<'a>) {
        let mut children = node.children();
        let mut prefix = children.until(|kind| matches!(kind, L_PAREN | L_BRACKET | L_BRACE));
        let Some(opener) = children.next() else { return self.tight(prefix) };
        let closer = node.last_token();
        let mut list = List::of(children, Commas::Trailing);
        if let ([_], RECORD_LITERAL | RECORD_PATTERN, Some(field)) =
            (&list.items[..], node.kind(), children.peek())
            && field.kind() != NAMED_ARGUMENT
            && (field.kind() != PATTERN_FIELD || field.child(COLON).is_none())
        {
            list.commas = Commas::Always;
        }
        list.must_split = list.commas == Commas::Trailing && self.preserves_comma_before(closer);
        let count = list.items.len();
        if matches!(node.kind(), LIST_LITERAL | SET_OR_MAP_LITERAL | RECORD_LITERAL) {
            self.keep_rows(children, closer, &mut list);
        }
        if node.kind() != OBJECT_PATTERN {
            if let Some(keyword) = prefix.eat(CONST_KW) {
                self.node(keyword);
                self.space();
            }
            self.tight(prefix.take_some(1));
        }
        let before = (self.collections, self.named_arguments);
        let write_opener = |this: &mut Self| {
            this.tight(prefix);
            this.node(opener);
        };
        let id = self.bracketed(write_opener, &list, closer..=closer);
        if let (Some(id), LIST_LITERAL | SET_OR_MAP_LITERAL) = (id, node.kind()) {
            let is_named = node.parent().kind() == NAMED_ARGUMENT;
            if self.collections > before.0
                || is_named && count > 1 && self.named_arguments > before.1
            {
                self.pieces.fix(id, SPLIT);
            }
            self.collections += 1;
        }
    }

    /// A literal with a line comment keeps its author's rows, which may be those of a table.
    fn keep_rows(&self, children: Nodes<'a>, closer: TokenId, list: &mut List<'a>) {
        let source = self.source;
        let elements = children.filter(|it| !it.is_token());
        let has_line_comment =
            |token| source.comments[source.comments_before(token)].iter().any(|it| it.is_line);
        if self.next_comment == source.comments_end(closer)
            || !elements.clone().map(Node::first_token).chain([closer]).any(has_line_comment)
        {
            return;
        }
        let mut rows: Vec<(Node, Node)> = Vec::new();
        for element in elements {
            let start = source.token(element.first_token()).text.range.start();
            let is_beside = |last: Node| {
                let gap = TextRange::new(source.token(last.last_token()).text.range.end(), start);
                !source.text[gap].contains(['\n', '\r'])
            };
            match rows.last_mut() {
                Some((_, last)) if is_beside(*last) => *last = element,
                _ => rows.push((element, element)),
            }
        }
        list.items = rows
            .into_iter()
            .map(|(first, last)| Item::new(first, last, Role::Row(Commas::Between)))
            .collect();
    }

    /// `name: pattern`, `:pattern` or `pattern`
    pub(super) fn pattern_field(&mut self, children: Nodes<'a>) {
        let has_name = children.peek().is_some_and(|first| first.kind() == IDENT);
        self.spaced(children, |previous, _| previous == COLON && has_name);
    }

    /// `<A, B>`, which splits only if little else helps.
    pub(super) fn type_list(&mut self, node: Node<'a>) {
        let mut list = List::of(node.children(), Commas::Between);
        (list.cost, list.is_block) = (3, false);
        self.in_own_brackets(node, &list);
    }
}

/// `null`, `true`, `-1` and the like.
fn is_trivial(node: Node) -> bool {
    node.kind() == LITERAL
        || node.kind() == PREFIX_EXPR
            && node.first_child().kind() == MINUS
            && node.subnodes().all(is_trivial)
}
