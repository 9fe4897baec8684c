//! Lists, which are on one line or have each item on its own, and the comments between their items.
//!
//! ```text
//! f(a, b)      f(a, () {      f(
//!                c();           a, // trailing
//!              })               // on its own line
//!                               /* leading */ b,
//!                             )
//! ```

use smallvec::SmallVec;
use tercet_syntax::dart::SyntaxKind::*;

use super::Builder;
use crate::dart::pieces::{ALWAYS, Form, Gap, Indent, JOINED, Outline, PieceId, SPLIT, Slot, Step};
use crate::dart::source::{CommentKind, Comments, Node, Nodes, TokenId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Commas {
    None,
    Between,
    /// Between the items, and after the last if the list is split.
    Trailing,
    /// After every item, as in the record `(a,)`.
    Always,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Plain,
    /// The item may take several lines while the list stays joined.
    Block,
    /// A `Block` whose later lines need indenting then.
    IndentedBlock,
    /// Several items, which share a line if they fit.
    Row(Commas),
}

pub(super) struct Item<'a> {
    nodes: Nodes<'a>,
    first_token: TokenId,
    last_token: TokenId,
    pub(super) role: Role,
}

impl<'a> Item<'a> {
    /// The siblings from `first` to `last`.
    pub(super) fn new(first: Node<'a>, last: Node<'a>, role: Role) -> Self {
        Item {
            nodes: first.through(last),
            first_token: first.first_token(),
            last_token: last.last_token(),
            role,
        }
    }
}

pub(super) struct List<'a> {
    pub(super) items: SmallVec<[Item<'a>; 4]>,
    pub(super) commas: Commas,
    pub(super) cost: u8,
    /// What stands inside the brackets of a joined list: `{ a, b }`.
    pub(super) padding: Gap,
    /// Whether the split list has the shape of a block, and so may stay beside an `=`.
    pub(super) is_block: bool,
    pub(super) must_split: bool,
}

impl<'a> List<'a> {
    /// Takes the items among `nodes`, and leaves out the tokens.
    pub(super) fn of(nodes: impl Iterator<Item = Node<'a>>, commas: Commas) -> Self {
        let items =
            nodes.filter(|it| !it.is_token()).map(|it| Item::new(it, it, Role::Plain)).collect();
        List { items, commas, cost: 1, padding: Gap::None, is_block: true, must_split: false }
    }
}

/// The comments between two items, by where they go.
#[derive(Default)]
struct Between {
    before_comma: Comments,
    after_comma: Comments,
    own_lines: Comments,
    leading: Comments,
    /// Whether a blank line follows the item before.
    has_blank_line: bool,
}

impl<'a> Builder<'a> {
    /// Whether the author's comma before `closer` keeps a list split.
    pub(super) fn preserves_comma_before(&self, closer: TokenId) -> bool {
        self.rules.preserves_commas && self.source.token(closer.saturating_sub(1)).kind == COMMA
    }

    /// A list between what `opener` writes and the tokens `closers`. `None` if nothing is between them.
    pub(super) fn bracketed(
        &mut self,
        opener: impl FnOnce(&mut Self),
        list: &List<'a>,
        closers: std::ops::RangeInclusive<TokenId>,
    ) -> Option<PieceId> {
        let closer = *closers.end();
        if list.items.is_empty() && self.source.comments_before(closer).is_empty() {
            opener(self);
            closers.for_each(|token| self.token(token));
            return None;
        }
        Some(self.list_piece(list, |this| {
            this.part(Slot::FREE, opener);
            this.steps.push(Step::Indent(SPLIT, Indent::BLOCK));
            this.steps.push(Step::Outline(ALWAYS.only_if(list.is_block), Outline::Block));
            this.items(list, Some(closer));
            this.steps.push(Step::Dedent(SPLIT));
            this.line_end(SPLIT, list.padding);
            this.steps.push(Step::Outline(ALWAYS, Outline::OfParts));
            closers.for_each(|token| this.token(token));
        }))
    }

    /// A list in which the first and the last child of `node` are the brackets.
    pub(super) fn in_own_brackets(&mut self, node: Node<'a>, list: &List<'a>) -> Option<PieceId> {
        self.bracketed(
            |this| this.token(node.first_token()),
            list,
            node.last_token()..=node.last_token(),
        )
    }

    /// A list without brackets, such as a constructor's initializers.
    pub(super) fn bare_list(&mut self, list: &List<'a>) -> PieceId {
        self.list_piece(list, |this| this.items(list, None))
    }

    fn list_piece(&mut self, list: &List<'a>, write: impl FnOnce(&mut Self)) -> PieceId {
        let outer = std::mem::replace(&mut self.list_must_split, list.must_split);
        let id = self.piece(Form::split_at(list.cost).split_if_too_wide(1), write);
        if std::mem::replace(&mut self.list_must_split, outer) {
            self.pieces.fix(id, SPLIT);
        }
        id
    }

    fn items(&mut self, list: &List<'a>, closer: Option<TokenId>) {
        // The gap before the next entry, in a split list and in a joined one.
        let mut gap = closer.map(|_| (Gap::LineEnd, list.padding));
        let first = list.items.first().map(|item| item.first_token).or(closer);
        let mut between =
            first.map(|it| self.between(false, it, list.items.is_empty())).unwrap_or_default();
        self.own_line_comments(&between, &mut gap, false);
        for (index, item) in list.items.iter().enumerate() {
            let next = list.items.get(index + 1).map(|next| next.first_token);
            let is_apart = gap.is_some() && next.or(closer).is_some();
            self.steps.extend(gap.map(|(split, joined)| Step::Gap(SPLIT, split, joined)));
            let indents = JOINED.only_if(item.role == Role::IndentedBlock);
            self.steps
                .extend((indents == JOINED).then_some(Step::Indent(indents, Indent::Continuation)));
            let start = self.steps.len();
            for comment in between.leading {
                self.comment(comment);
                self.space();
            }
            match item.role {
                Role::Row(commas) => self.row(item.nodes, commas),
                _ => self.tight(item.nodes),
            }
            between = next
                .or(closer)
                .map(|it| self.between(true, it, next.is_none()))
                .unwrap_or_default();
            self.spaced_comments(between.before_comma.clone());
            self.steps.extend(match list.commas {
                Commas::Between | Commas::Trailing if next.is_some() => Some(Step::Comma),
                Commas::Trailing if closer.is_some() => Some(Step::TrailingComma),
                Commas::Always => Some(Step::Comma),
                _ => None,
            });
            // The bracket of optional parameters ends the line before them.
            let opener = next.filter(|&it| it > item.last_token + 2).map(|it| it - 1);
            if let Some(opener) = opener {
                self.space();
                self.token(opener);
            }
            self.spaced_comments(between.after_comma.clone());
            let is_block_argument = matches!(item.role, Role::Block | Role::IndentedBlock);
            let mut slot = Slot::one_line_in(JOINED.only_if(!is_block_argument))
                .apart_in(SPLIT.only_if(is_apart));
            slot.is_block_argument = is_block_argument;
            self.close_part(start, slot);
            self.steps.extend((indents == JOINED).then_some(Step::Dedent(indents)));
            let split = if between.has_blank_line { Gap::BlankLine } else { Gap::LineEnd };
            gap = Some((split, if opener.is_some() { Gap::None } else { Gap::Space }));
            self.own_line_comments(&between, &mut gap, true);
        }
    }

    fn row(&mut self, nodes: Nodes<'a>, commas: Commas) {
        let mut list = List::of(nodes, commas);
        list.must_split = commas == Commas::Always;
        self.bare_list(&list);
    }

    fn spaced_comments(&mut self, comments: Comments) {
        for comment in comments {
            self.space();
            self.comment(comment);
        }
    }

    fn own_line_comments(
        &mut self,
        between: &Between,
        gap: &mut Option<(Gap, Gap)>,
        follows_item: bool,
    ) {
        // `dart format` drops a blank line between a trailing comment and the next comment.
        let mut may_be_blank =
            follows_item && between.before_comma.start == between.after_comma.end;
        for comment in between.own_lines.clone() {
            if let Some((split, joined)) = *gap {
                let is_blank = may_be_blank && self.source.comments[comment].line_ends_before > 1;
                self.steps.push(Step::Gap(
                    SPLIT,
                    if is_blank { Gap::BlankLine } else { split },
                    joined,
                ));
            }
            let slot = Slot::one_line_in(JOINED).apart_in(SPLIT.only_if(gap.is_some()));
            self.part(slot, |this| this.comment(comment));
            (*gap, may_be_blank) = (Some((Gap::LineEnd, Gap::Space)), true);
        }
    }

    /// Takes the comments before `next`, which is the first token of an item, or else `is_closer`.
    fn between(&mut self, follows_item: bool, next: TokenId, is_closer: bool) -> Between {
        let (source, all) = (self.source, self.take_comments(next));
        let comments = &source.comments;
        let line_ends = match all.clone().last() {
            Some(last) if is_closer => comments[last].line_ends_after,
            _ => source.token(next).line_ends_before,
        };
        if all.is_empty() {
            return Between { has_blank_line: line_ends > 1, ..Between::default() };
        }
        self.list_must_split |= comments[all.clone()].iter().any(|it| it.ends_line());
        // The comments up to here may stay with the item before: those before its comma, and a line comment after.
        let mut near =
            if is_closer { all.end } else { source.comments_before(next).start.max(all.start) };
        near += usize::from(
            near < all.end && comments[near].kind == CommentKind::Line && comments[near].trails(),
        );
        let near = if follows_item { near } else { all.start };
        let is_inline = |it: usize| comments[it].kind == CommentKind::Inline;
        let inline_end =
            (all.start..near).find(|&it| !is_inline(it) || !comments[it].trails()).unwrap_or(near);
        // After an inline comment, `dart format` pulls the next comment up even from the next line.
        let is_pulled = all.start < inline_end
            && inline_end < near
            && comments[inline_end].kind != CommentKind::Standalone;
        let trailing_end = match is_pulled {
            true if comments[inline_end].ends_line() => inline_end + 1,
            _ => self.after_trailing(inline_end + usize::from(is_pulled)..near),
        };
        let after_comma = source.comments_before(next).start.max(near);
        let leads = |&it: &usize| !is_closer && is_inline(it) && comments[it].line_ends_after == 0;
        let leading_start =
            (after_comma..all.end).rev().take_while(leads).last().unwrap_or(all.end);
        Between {
            before_comma: all.start..inline_end,
            after_comma: inline_end..trailing_end,
            own_lines: trailing_end..leading_start,
            leading: leading_start..all.end,
            has_blank_line: line_ends > 1,
        }
    }
}
