//! The description of a file that the search works on.
//!
//! A piece is a list of steps, and has up to four ways to be laid out. Each step says in which of the ways it
//! applies. For `a + b` the steps are `a +`, a line end in the way `SPLIT`, and `b`. A piece holds its parts in
//! slots, which say what shapes a part may have in each way: if `a` takes several lines, `a + b` must split.

use std::ops::{BitOr, Index, Range};

use super::source::{Comment, Comments, Source, TokenId};

/// A set of a piece's ways, or a single way. Of two layouts that cost the same, the lesser way wins.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Ways(u8);

pub(super) const NEVER: Ways = Ways(0);
/// The way that every piece has, which costs nothing and adds no line end.
pub(super) const JOINED: Ways = Ways(1);
/// The ways between `JOINED` and `SPLIT`, which each construct names for itself.
pub(super) const PARTLY: [Ways; 2] = [Ways(2), Ways(4)];
/// The way that splits most.
pub(super) const SPLIT: Ways = Ways(8);
pub(super) const ALWAYS: Ways = Ways(15);

impl Ways {
    pub(super) fn has(self, way: Ways) -> bool {
        self.0 & way.0 != 0
    }

    pub(super) fn only_if(self, condition: bool) -> Ways {
        if condition { self } else { NEVER }
    }

    pub(super) fn without(self, other: Ways) -> Ways {
        Ways(self.0 & !other.0)
    }

    pub(super) fn each(self) -> impl Iterator<Item = Ways> {
        (0..4).map(|bit| Ways(1 << bit)).filter(move |&way| self.has(way))
    }

    fn number(self) -> usize {
        self.0.trailing_zeros() as usize % 4
    }
}

impl BitOr for Ways {
    type Output = Ways;

    fn bitor(self, other: Ways) -> Ways {
        Ways(self.0 | other.0)
    }
}

/// The outline of code that has been laid out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    OneLine,
    /// An opening bracket, indented lines and a closing bracket.
    Block,
    /// A whole first line with more hanging from it, as in a split chain of calls.
    Headed,
    Ragged,
}

/// What a line end, from here on, does to the shape of a piece.
#[derive(Clone, Copy)]
pub(super) enum Outline {
    /// The piece has the shape of its one part that takes several lines, and is ragged if there are more.
    OfParts,
    Block,
    /// The head is over, so the piece is headed unless it has a shape already.
    Headed,
    Ragged,
}

impl Shape {
    /// The shape of a piece, once it has gained a part of the shape `part`.
    pub(super) fn with(self, part: Shape, outline: Outline) -> Shape {
        match (outline, self) {
            _ if part == Shape::OneLine => self,
            (Outline::OfParts, Shape::OneLine) => part,
            (Outline::Block, _) => Shape::Block,
            (Outline::Headed, Shape::OneLine) => Shape::Headed,
            (Outline::Headed, _) => self,
            _ => Shape::Ragged,
        }
    }
}

/// Why lines are indented. Some reasons do not add up.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Indent {
    /// No spaces, but what follows adds to what came before.
    Reset,
    /// So many spaces.
    By(u8),
    /// The four spaces of a line that is continued.
    Continuation,
    /// A value below its `=`, `:` or `=>`.
    Value,
    /// The later operands of an operator, which line up with the first if that is a `Value`.
    Operands,
    /// Inside the header of an `if` or a `for`, which stands for one `Continuation` or `Operands` within it.
    Header,
}

impl Indent {
    pub(super) const BLOCK: Indent = Indent::By(2);

    pub(super) fn spaces_within(self, outer: Indent) -> u32 {
        match (outer, self) {
            (_, Indent::Reset)
            | (Indent::Value | Indent::Header, Indent::Operands)
            | (Indent::Header, Indent::Continuation) => 0,
            (_, Indent::By(spaces)) => spaces.into(),
            _ => 4,
        }
    }
}

/// White space. Where two gaps meet, the greater stays.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    LineEnd,
    BlankLine,
}

impl Gap {
    /// The gap after a comment that stands between the tokens of a construct.
    pub(super) fn after(comment: &Comment) -> Gap {
        match (comment.ends_line(), comment.precedes_punctuation) {
            (true, _) => Gap::LineEnd,
            (false, true) => Gap::None,
            (false, false) => Gap::Space,
        }
    }
}

/// How a piece holds one of its parts.
#[derive(Clone, Copy)]
pub(super) struct Slot {
    /// For each shape, the ways that refuse it.
    refused: [Ways; 4],
    /// The ways in which the part has lines of its own, and so can be laid out apart.
    pub(super) apart: Ways,
    /// The ways that decide the part's own way.
    pub(super) joins: Ways,
    pub(super) splits: Ways,
    /// Whether the part may take several lines in a list that stays joined.
    pub(super) is_block_argument: bool,
}

impl Slot {
    pub(super) const FREE: Slot = Slot {
        refused: [NEVER; 4],
        apart: NEVER,
        joins: NEVER,
        splits: NEVER,
        is_block_argument: false,
    };

    pub(super) fn one_line_in(ways: Ways) -> Slot {
        Slot::FREE.only(ways, &[Shape::OneLine])
    }

    /// In `ways`, the part must have one of the `shapes`.
    pub(super) fn only(mut self, ways: Ways, shapes: &[Shape]) -> Slot {
        for shape in [Shape::OneLine, Shape::Block, Shape::Headed, Shape::Ragged] {
            let refused = &mut self.refused[shape as usize];
            *refused = *refused | ways.only_if(!shapes.contains(&shape));
        }
        self
    }

    pub(super) fn apart_in(self, apart: Ways) -> Slot {
        Slot { apart, ..self }
    }

    pub(super) fn deciding(self, joins: Ways, splits: Ways) -> Slot {
        Slot { joins, splits, ..self }
    }

    pub(super) fn refusing(self, shape: Shape) -> Ways {
        self.refused[shape as usize]
    }

    pub(super) fn needs_one_line(self, way: Ways) -> bool {
        self.refused[1..].iter().all(|ways| ways.has(way))
    }
}

#[derive(Clone, Copy)]
pub(super) enum Step {
    /// A token, with the comments that trail it.
    Token(TokenId),
    Comment(u32),
    Comma,
    /// A comma if the piece is laid out apart, as the last item of a split list is.
    TrailingComma,
    Space,
    /// The first gap in these ways, and the second gap in the others.
    Gap(Ways, Gap, Gap),
    Indent(Ways, Indent),
    Dedent(Ways),
    Outline(Ways, Outline),
    Part(PieceId, Slot),
}

/// The ways of a piece other than `JOINED`, and their costs.
#[derive(Clone, Copy, Default)]
pub(super) struct Form {
    pub(super) ways: Ways,
    costs: [u8; 4],
    /// If set, the piece splits without a search when its text and so many more columns exceed the line.
    spare_columns: Option<u8>,
}

impl Form {
    pub(super) fn split_at(cost: u8) -> Form {
        Form::default().or(SPLIT, cost)
    }

    /// Adds a way, unless it is `NEVER`.
    pub(super) fn or(mut self, way: Ways, cost: u8) -> Form {
        if way != NEVER {
            (self.ways, self.costs[way.number()]) = (self.ways | way, cost);
        }
        self
    }

    /// For a piece that has no way to be narrower but `SPLIT`.
    pub(super) fn split_if_too_wide(self, spare_columns: u8) -> Form {
        Form { spare_columns: Some(spare_columns), ..self }
    }

    pub(super) fn cost(self, way: Ways) -> u32 {
        self.costs[way.number()].into()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PieceId(u32);

impl PieceId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

pub(super) struct Piece {
    steps: Range<u32>,
    pub(super) form: Form,
    /// The way of a piece that leaves the search no choice, or else `NEVER`. Its slots refuse nothing.
    pub(super) fixed: Ways,
    pub(super) decides_parts: bool,
    /// Whether the piece or any within it is not fixed.
    pub(super) has_choices: bool,
    /// The width on one line, or `u32::MAX` if the piece has a comment or cannot stand on one line.
    pub(super) flat_width: u32,
    /// The width of the text without commas and optional spaces, or `u32::MAX` if it always has a line end.
    text_width: u32,
    /// With less room than this, the piece is sure to split.
    pub(super) least_room: u32,
}

/// All pieces of a file, each after its parts.
pub(super) struct Pieces {
    pieces: Vec<Piece>,
    steps: Vec<Step>,
    /// For each token, the comments that stay on its line, unless a list or a block has taken them.
    trailing: Vec<Range<u32>>,
}

impl Index<PieceId> for Pieces {
    type Output = Piece;

    fn index(&self, id: PieceId) -> &Piece {
        &self.pieces[id.index()]
    }
}

impl Pieces {
    pub(super) fn new(source: &Source) -> Self {
        let tokens = source.end_of_file() as usize;
        Pieces {
            pieces: Vec::with_capacity(tokens),
            steps: Vec::with_capacity(tokens * 4),
            trailing: vec![0..0; tokens + 1],
        }
    }

    pub(super) fn count(&self) -> usize {
        self.pieces.len()
    }

    pub(super) fn steps(&self, piece: &Piece) -> &[Step] {
        &self.steps[piece.steps.start as usize..piece.steps.end as usize]
    }

    pub(super) fn trailing(&self, token: TokenId) -> Comments {
        let comments = &self.trailing[token as usize];
        comments.start as usize..comments.end as usize
    }

    pub(super) fn set_trailing(&mut self, token: TokenId, comments: Comments) {
        let known = &mut self.trailing[token as usize];
        let start = if known.start == known.end { comments.start as u32 } else { known.start };
        *known = start..comments.end as u32;
    }

    pub(super) fn add(&mut self, form: Form, steps: &[Step]) -> PieceId {
        let start = self.steps.len() as u32;
        self.steps.extend_from_slice(steps);
        self.pieces.push(Piece {
            steps: start..self.steps.len() as u32,
            form,
            fixed: JOINED.only_if(form.ways == NEVER),
            decides_parts: false,
            has_choices: false,
            flat_width: 0,
            text_width: 0,
            least_room: 0,
        });
        PieceId(self.pieces.len() as u32 - 1)
    }

    /// Takes a piece's choice away. The first call for a piece counts.
    pub(super) fn fix(&mut self, id: PieceId, way: Ways) {
        let piece = &mut self.pieces[id.index()];
        if piece.fixed == NEVER {
            piece.fixed = way;
        }
    }

    /// Fixes as `JOINED` all pieces that were added since there were `count`.
    pub(super) fn join_since(&mut self, count: usize) {
        (count..self.count()).for_each(|index| self.fix(PieceId(index as u32), JOINED));
    }

    /// Works out the widths. This comes last, because a token gains its trailing comments after its piece is added.
    pub(super) fn measure(&mut self, source: &Source) {
        const UNBOUNDED: u32 = u32::MAX;
        for index in 0..self.pieces.len() {
            let piece = &self.pieces[index];
            let mut form = piece.form;
            let (mut flat, mut text, mut rigid) =
                (if piece.fixed > JOINED { UNBOUNDED } else { 0 }, 0u32, 0u32);
            let (mut has_choices, mut decides_parts) = (piece.fixed == NEVER, false);
            for &step in self.steps(piece) {
                let mut is_rigid = true;
                let (flat_width, text_width) = match step {
                    Step::Token(token) => match source.token(token).text {
                        text if text.is_multiline => (UNBOUNDED, UNBOUNDED),
                        text if self.trailing(token).is_empty() => (text.width, text.width),
                        text => (UNBOUNDED, text.width),
                    },
                    Step::Comment(comment) => match source.comments[comment as usize].text {
                        text if text.is_multiline => (UNBOUNDED, UNBOUNDED),
                        text => (UNBOUNDED, text.width),
                    },
                    Step::Comma => (1, 0),
                    Step::Space => (1, 1),
                    Step::Gap(ways, ..) if ways.has(JOINED) => (UNBOUNDED, UNBOUNDED),
                    Step::Gap(_, _, joined) => (u32::from(joined == Gap::Space), 0),
                    Step::Part(part, slot) => {
                        let part = &self[part];
                        has_choices |= part.has_choices;
                        decides_parts |= slot.splits != NEVER;
                        // Asking a part to split costs something even if the part has no such way.
                        for way in slot.splits.only_if(!part.form.ways.has(SPLIT)).each() {
                            form.costs[way.number()] = form.costs[way.number()].saturating_add(1);
                        }
                        is_rigid = !slot.is_block_argument;
                        (part.flat_width, part.text_width)
                    }
                    Step::TrailingComma
                    | Step::Indent(..)
                    | Step::Dedent(_)
                    | Step::Outline(..) => continue,
                };
                flat = flat.saturating_add(flat_width);
                text = text.saturating_add(text_width);
                rigid = rigid.saturating_add(if is_rigid { text_width } else { 0 });
            }
            let least_room =
                form.spare_columns.map_or(0, |spare| rigid.saturating_add(spare.into()));
            let piece = &mut self.pieces[index];
            (piece.form, piece.has_choices, piece.decides_parts) =
                (form, has_choices, decides_parts);
            (piece.flat_width, piece.text_width, piece.least_room) = (flat, text, least_room);
        }
    }
}
