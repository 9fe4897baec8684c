//! Follows the steps of a piece for one choice of ways, to measure the result or to print it.

use smallvec::SmallVec;

use super::pieces::{Gap, Indent, JOINED, NEVER, Outline, PieceId, SPLIT, Shape, Slot, Step, Ways};
use super::printer::Printer;
use super::search::{Choices, Margin, Search};
use super::source::{self, Text, TokenId};

type PieceList = SmallVec<[PieceId; 8]>;

/// What one choice of ways comes to.
#[derive(Default)]
pub(super) struct Measure {
    /// The cost of the parts that were laid out apart. The search adds the cost of the choices.
    pub(super) cost: u32,
    /// The cost of the chosen ways that the pass met.
    pub(super) own_cost: u32,
    /// The columns past the margin, over all lines.
    pub(super) overflow: u32,
    /// How many lines would overflow more if the piece were indented further.
    pub(super) long_lines: u32,
    /// Whether a part has a shape that its slot refuses.
    pub(super) breaks_a_rule: bool,
    /// The undecided pieces on the first line that is too long or follows a broken rule, the outer ones first.
    pub(super) candidates: PieceList,
}

impl Measure {
    pub(super) fn fits(&self) -> bool {
        self.overflow == 0 && !self.breaks_a_rule
    }
}

/// Whether the pieces around a part let it take several lines.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Freedom {
    Free,
    /// Not before an outer piece is split, so there is no use in trying the part's ways yet.
    Waiting,
    /// Not with the choices made.
    None,
}

pub(super) struct Pass<'p, 'a, 't> {
    search: &'p mut Search<'a>,
    choices: &'p mut Choices,
    printer: Option<&'p mut Printer<'t>>,
    margin: Margin,
    measure: Measure,
    /// The indentation in force, last.
    indents: SmallVec<[(Indent, u32); 8]>,
    /// The white space that waits for the next text, and the indentation after it if it ends a line.
    gap: (Gap, u32),
    has_text: bool,
    /// Whether the line began within a string or a comment.
    is_flush_left: bool,
    column: u32,
    /// The column after the last text that may not overhang.
    firm_column: u32,
    /// The undecided pieces that the pass is in, and how many of them are in `on_line`.
    open: (PieceList, usize),
    on_line: PieceList,
    /// Whether an open piece may be missing from `on_line`.
    has_unlisted_pieces: bool,
}

impl<'p, 'a, 't> Pass<'p, 'a, 't> {
    pub(super) fn new(
        search: &'p mut Search<'a>,
        choices: &'p mut Choices,
        margin: Margin,
    ) -> Self {
        Pass {
            search,
            choices,
            printer: None,
            margin,
            measure: Measure::default(),
            indents: SmallVec::new(),
            gap: (Gap::None, 0),
            has_text: false,
            is_flush_left: false,
            column: margin.first_line,
            firm_column: 0,
            open: Default::default(),
            on_line: PieceList::new(),
            has_unlisted_pieces: false,
        }
    }

    /// `None` if a part takes several lines where the choices forbid that.
    pub(super) fn measure(&mut self, root: PieceId) -> Option<Measure> {
        self.steps(root, Freedom::Free, true)?;
        self.end_line();
        Some(std::mem::take(&mut self.measure))
    }

    /// The choices must be those of an attempt that was measured. The printer notices if any text is left out.
    pub(super) fn print(&mut self, root: PieceId, printer: &'p mut Printer<'t>) {
        self.printer = Some(printer);
        self.steps(root, Freedom::Free, true);
    }

    /// A piece that must stay on one line, and can, is passed by its width alone.
    #[inline(always)]
    fn piece(&mut self, id: PieceId, freedom: Freedom) -> Option<Shape> {
        let pieces = self.search.pieces;
        let piece = &pieces[id];
        let is_settled = freedom != Freedom::Free || !piece.has_choices;
        if !(is_settled && piece.flat_width < self.room() && self.can_skip(piece.flat_width)) {
            return self.steps(id, freedom, false);
        }
        self.advance(piece.flat_width, false);
        if let Some(printer) = &mut self.printer {
            printer.flat(pieces, id, false);
        }
        Some(Shape::OneLine)
    }

    /// The most columns that any line of this pass has.
    fn room(&self) -> u32 {
        self.search.rules.width.saturating_sub(self.margin.first_line)
    }

    fn steps(&mut self, id: PieceId, freedom: Freedom, is_root: bool) -> Option<Shape> {
        let pieces = self.search.pieces;
        let piece = &pieces[id];
        let mut way = self.search.way(self.choices, id);
        if way == NEVER && piece.least_room > self.room() && self.printer.is_none() {
            way = SPLIT;
            self.search.choose(self.choices, id, way)?;
        }
        let is_candidate = way == NEVER && freedom == Freedom::Free && self.printer.is_none();
        let confined = if way == NEVER { Freedom::Waiting } else { Freedom::None };
        let (way, has_rules) = (way.max(JOINED), piece.fixed == NEVER);
        self.measure.own_cost += if has_rules { piece.form.cost(way) } else { 0 };
        if is_candidate {
            self.open.0.push(id);
            self.has_unlisted_pieces = true;
        }
        let steps = pieces.steps(piece);
        self.search.steps_left = self.search.steps_left.saturating_sub(steps.len());
        let (mut shape, mut outline) = (Shape::OneLine, Outline::OfParts);
        for &step in steps {
            let added = match step {
                Step::Part(part, slot) if slot.apart.has(way) => self.apart(part),
                Step::Part(part, slot) if has_rules => {
                    self.held_part(part, slot, way, freedom, confined)?
                }
                Step::Part(part, _) => self.piece(part, freedom)?,
                Step::Outline(ways, new) if ways.has(way) => {
                    outline = new;
                    continue;
                }
                _ => self.simple_step(step, way, is_root),
            };
            if added != Shape::OneLine {
                shape = (freedom != Freedom::None).then(|| shape.with(added, outline))?;
            }
        }
        if is_candidate {
            self.open.0.pop();
            self.open.1 = self.open.1.min(self.open.0.len());
        }
        Some(shape)
    }

    /// Whether the width of a piece says all about it. From 3.13, it matters which text passes the margin.
    fn can_skip(&self, width: u32) -> bool {
        let start =
            if self.gap.0 >= Gap::LineEnd { self.gap.1 } else { self.column.saturating_add(1) };
        !self.search.rules.since_3_13 || start.saturating_add(width) <= self.search.rules.width
    }

    #[inline(always)]
    fn held_part(
        &mut self,
        part: PieceId,
        slot: Slot,
        way: Ways,
        outer: Freedom,
        confined: Freedom,
    ) -> Option<Shape> {
        let freedom = if slot.needs_one_line(way) { outer.max(confined) } else { outer };
        let shape = self.piece(part, freedom)?;
        self.measure.breaks_a_rule |= slot.refusing(shape).has(way);
        Some(shape)
    }

    /// The line ends around such a part give the shape, and its own lines have been judged by its own search.
    fn apart(&mut self, part: PieceId) -> Shape {
        let indentation = self.indentation().1;
        let first_line = match self.gap {
            _ if !self.has_text => self.margin.first_line,
            (Gap::LineEnd | Gap::BlankLine, spaces) => spaces,
            _ => indentation,
        };
        let margin = Margin { first_line, later_lines: indentation.max(first_line) };
        self.close_gap();
        (self.column, self.firm_column) = (0, 0);
        if let Some(printer) = &mut self.printer {
            self.search.print(part, margin, printer);
        } else {
            self.search.add_measure(part, margin, &mut self.measure);
        }
        Shape::OneLine
    }

    #[inline]
    fn simple_step(&mut self, step: Step, way: Ways, is_root: bool) -> Shape {
        match step {
            Step::Token(token) => return self.token(token),
            Step::Comment(comment) => return self.comment(comment as usize),
            Step::Space => return self.gap(Gap::Space),
            Step::Gap(ways, split, joined) => {
                return self.gap(if ways.has(way) { split } else { joined });
            }
            Step::Comma => self.comma(),
            Step::TrailingComma if is_root => self.comma(),
            Step::Indent(ways, indent) if ways.has(way) => {
                let (outer, spaces) = self.indentation();
                self.indents.push((indent, spaces + indent.spaces_within(outer)));
            }
            Step::Dedent(ways) if ways.has(way) => drop(self.indents.pop()),
            _ => {}
        }
        Shape::OneLine
    }

    fn indentation(&self) -> (Indent, u32) {
        self.indents.last().copied().unwrap_or((Indent::Reset, self.margin.later_lines))
    }

    fn gap(&mut self, gap: Gap) -> Shape {
        self.gap.0 = self.gap.0.max(gap);
        if gap < Gap::LineEnd {
            return Shape::OneLine;
        }
        self.gap.1 = self.indentation().1;
        Shape::Ragged
    }

    fn comma(&mut self) {
        self.advance(1, true);
        if let Some(printer) = &mut self.printer {
            printer.comma();
        }
    }

    fn token(&mut self, id: TokenId) -> Shape {
        let source = self.search.source;
        let token = source.token(id);
        let mut shape = self.text(token.text, token.may_overhang);
        if let Some(printer) = &mut self.printer {
            printer.token(id);
        }
        let outline = if token.text.is_multiline { Outline::Headed } else { Outline::OfParts };
        for comment in self.search.pieces.trailing(id) {
            self.gap(Gap::Space);
            shape = shape.with(self.comment(comment), outline);
            shape = shape.with(self.gap(Gap::after(&source.comments[comment])), outline);
        }
        shape
    }

    fn comment(&mut self, index: usize) -> Shape {
        let shape = self.text(self.search.source.comments[index].text, true);
        if let Some(printer) = &mut self.printer {
            printer.comment(index);
        }
        shape
    }

    #[inline]
    fn text(&mut self, text: Text, may_overhang: bool) -> Shape {
        if !text.is_multiline {
            self.advance(text.width, may_overhang);
            return Shape::OneLine;
        }
        self.lines(text, may_overhang)
    }

    /// The later lines of a string or a comment keep their own indentation.
    #[cold]
    fn lines(&mut self, text: Text, may_overhang: bool) -> Shape {
        for (index, line) in source::lines(&self.search.source.text[text.range]).enumerate() {
            if index > 0 {
                self.end_line();
                (self.column, self.is_flush_left) = (0, true);
            }
            self.advance(source::width(line), may_overhang);
        }
        Shape::Headed
    }

    #[inline(always)]
    fn advance(&mut self, width: u32, may_overhang: bool) {
        if self.gap.0 != Gap::None || !self.has_text {
            self.close_gap();
        }
        self.column = self.column.saturating_add(width);
        if !(may_overhang && self.search.rules.since_3_13) {
            self.firm_column = self.column;
        }
        if self.has_unlisted_pieces {
            self.list_open_pieces();
        }
    }

    /// Notes that the undecided pieces that the pass is in have text on this line.
    fn list_open_pieces(&mut self) {
        let (open, listed) = &mut self.open;
        if self.measure.candidates.is_empty() {
            self.on_line.extend_from_slice(&open[*listed..]);
            *listed = open.len();
        }
        self.has_unlisted_pieces = false;
    }

    fn close_gap(&mut self) {
        let (gap, indentation) = (std::mem::replace(&mut self.gap.0, Gap::None), self.gap.1);
        // The piece starts a line already.
        if !std::mem::replace(&mut self.has_text, true) || gap == Gap::None {
            return;
        } else if gap == Gap::Space {
            self.column = self.column.saturating_add(1);
        } else {
            self.end_line();
            self.column = indentation;
        }
        if let Some(printer) = &mut self.printer {
            printer.gap(gap, indentation);
        }
    }

    /// All that overhangs counts as one column.
    fn end_line(&mut self) {
        let (width, firm_column) = (self.search.rules.width, std::mem::take(&mut self.firm_column));
        let overflow =
            firm_column.saturating_sub(width) + u32::from(self.column > firm_column.max(width));
        let (measure, is_flush_left) = (&mut self.measure, std::mem::take(&mut self.is_flush_left));
        measure.overflow = measure.overflow.saturating_add(overflow);
        measure.long_lines += u32::from(firm_column > width && !is_flush_left);
        if measure.candidates.is_empty() && (overflow > 0 || measure.breaks_a_rule) {
            std::mem::swap(&mut measure.candidates, &mut self.on_line);
        }
        self.on_line.clear();
        (self.open.1, self.has_unlisted_pieces) = (0, !self.open.0.is_empty());
    }
}
