//! Finds the ways of a piece and its parts that fit the line at the least cost.
//!
//! The search starts with everything joined. It takes the cheapest attempt so far, and tries each way of each
//! undecided piece on that attempt's first bad line. A part that has lines of its own has a search of its own,
//! whose result is kept, so a long list or block adds nothing to the choices around it.
//!
//! Which attempts are made, and in what order, is part of the style: the first that fits wins, and `dart format`
//! does not look for a cheaper one that its order would not reach.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use super::pass::{Measure, Pass};
use super::pieces::{JOINED, NEVER, PieceId, Pieces, SPLIT, Step, Ways};
use super::printer::Printer;
use super::source::Source;
use super::style::Rules;

/// After so many attempts a search takes the best so far, as `dart format` does.
const MOST_ATTEMPTS: usize = 10_000;

/// How many steps the searches of a file may take, at least and for each piece. Past that each search has few
/// attempts, which keeps the time linear.
const STEP_BUDGET: (usize, usize) = (20_000_000, 5_000);
const ATTEMPTS_PAST_BUDGET: usize = 16;

/// The indentation of a piece that starts a line.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Margin {
    pub(super) first_line: u32,
    pub(super) later_lines: u32,
}

pub(super) type Choice = (PieceId, Ways);

/// The ways chosen for one pass.
pub(super) struct Choices {
    /// Marks the entries of [`Search::chosen`] that hold for this pass.
    stamp: u64,
    /// In the order in which they were made.
    list: Vec<Choice>,
}

struct Attempt {
    choices: Vec<Choice>,
    measure: Measure,
}

/// The result of a search.
struct Layout {
    margin: Margin,
    choices: Vec<Choice>,
    cost: u32,
    overflow: u32,
    long_lines: u32,
    /// The same piece's layout at another margin.
    next: Option<u32>,
}

pub(super) struct Search<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) pieces: &'a Pieces,
    pub(super) rules: Rules,
    pub(super) steps_left: usize,
    /// For each piece, its way and the pass that it was chosen for. A new stamp forgets all at once.
    chosen: Vec<(u64, Ways)>,
    last_stamp: u64,
    layouts: Vec<Layout>,
    /// For each piece, its latest layout.
    latest_layouts: Vec<Option<u32>>,
}

impl<'a> Search<'a> {
    pub(super) fn new(source: &'a Source<'a>, pieces: &'a Pieces, rules: Rules) -> Self {
        Search {
            source,
            pieces,
            rules,
            steps_left: STEP_BUDGET.0.saturating_add(STEP_BUDGET.1.saturating_mul(pieces.count())),
            chosen: vec![(0, NEVER); pieces.count()],
            last_stamp: 0,
            layouts: Vec::new(),
            latest_layouts: vec![None; pieces.count()],
        }
    }

    /// Prints a piece that has lines of its own, in its best layout.
    pub(super) fn print(&mut self, piece: PieceId, margin: Margin, printer: &mut Printer) {
        if self.fits_on_a_line(piece, margin) {
            return printer.flat(self.pieces, piece, true);
        }
        let layout = self.pieces[piece].has_choices.then(|| self.layout(piece, margin));
        let list = layout.map(|it| self.layouts[it].choices.clone()).unwrap_or_default();
        let mut choices = self.restore(list);
        Pass::new(self, &mut choices, margin).print(piece, printer);
    }

    /// Adds the best layout of a piece that has lines of its own to `total`.
    pub(super) fn add_measure(&mut self, piece: PieceId, margin: Margin, total: &mut Measure) {
        if self.fits_on_a_line(piece, margin) {
            return;
        }
        let index = self.layout(piece, margin);
        let layout = &self.layouts[index];
        let shift =
            (margin.first_line - layout.margin.first_line).saturating_mul(layout.long_lines);
        total.cost = total.cost.saturating_add(layout.cost);
        total.overflow = total.overflow.saturating_add(layout.overflow).saturating_add(shift);
        total.long_lines = total.long_lines.saturating_add(layout.long_lines);
    }

    /// A column is left for a trailing comma.
    fn fits_on_a_line(&self, piece: PieceId, margin: Margin) -> bool {
        self.pieces[piece].flat_width.saturating_add(margin.first_line) < self.rules.width
    }

    /// Once every line starts past the width, more indentation changes no choice. So a piece has few layouts, however
    /// deep it lies.
    fn layout(&mut self, piece: PieceId, margin: Margin) -> usize {
        let excess = margin.first_line.saturating_sub(self.rules.width);
        let margin = Margin {
            first_line: margin.first_line - excess,
            later_lines: margin.later_lines - excess,
        };
        let mut known = self.latest_layouts[piece.index()];
        while let Some(index) = known.map(|it| it as usize) {
            if self.layouts[index].margin == margin {
                return index;
            }
            known = self.layouts[index].next;
        }
        let Attempt { choices, measure } = self.best_attempt(piece, margin);
        let next = self.latest_layouts[piece.index()].replace(self.layouts.len() as u32);
        self.layouts.push(Layout {
            margin,
            choices,
            cost: measure.cost,
            overflow: measure.overflow,
            long_lines: measure.long_lines,
            next,
        });
        self.layouts.len() - 1
    }

    fn best_attempt(&mut self, root: PieceId, margin: Margin) -> Attempt {
        let Some(mut best) = self.attempt(root, margin, Vec::new(), &[], None) else {
            return Attempt { choices: Vec::new(), measure: Measure::default() };
        };
        let mut waiting = BinaryHeap::new();
        self.branch(root, margin, &best, &mut waiting);
        for count in 1..MOST_ATTEMPTS {
            let is_over = self.steps_left == 0 && count > ATTEMPTS_PAST_BUDGET;
            let Some(attempt) = waiting.pop().filter(|_| !best.measure.fits() && !is_over) else {
                break;
            };
            self.branch(root, margin, &attempt, &mut waiting);
            let (new, old) = (&attempt.measure, &best.measure);
            if !new.breaks_a_rule && (old.breaks_a_rule || new.overflow < old.overflow) {
                best = attempt;
            }
        }
        best
    }

    /// For each piece on the first bad line, tries its other ways while the pieces before it stay joined.
    fn branch(
        &mut self,
        root: PieceId,
        margin: Margin,
        from: &Attempt,
        waiting: &mut BinaryHeap<Attempt>,
    ) {
        let candidates = &from.measure.candidates;
        for (index, &piece) in candidates.iter().enumerate() {
            if self.steps_left == 0 && index > ATTEMPTS_PAST_BUDGET {
                break;
            }
            for way in self.pieces[piece].form.ways.each() {
                let mut list = Vec::with_capacity(from.choices.len() + index + 2);
                list.extend_from_slice(&from.choices);
                waiting.extend(self.attempt(
                    root,
                    margin,
                    list,
                    &candidates[..index],
                    Some((piece, way)),
                ));
            }
        }
    }

    /// `None` if no further choice could make these choices valid.
    fn attempt(
        &mut self,
        root: PieceId,
        margin: Margin,
        earlier: Vec<Choice>,
        joined: &[PieceId],
        last: Option<Choice>,
    ) -> Option<Attempt> {
        let mut choices = self.restore(earlier);
        for (piece, way) in joined.iter().map(|&piece| (piece, JOINED)).chain(last) {
            self.choose(&mut choices, piece, way)?;
        }
        let mut measure = Pass::new(self, &mut choices, margin).measure(root)?;
        // Before 3.13, a piece that was found too wide still counts here once it is part of another search.
        let all_chosen = choices.list.iter().map(|&(piece, way)| self.pieces[piece].form.cost(way));
        let own_cost = if self.rules.since_3_13 { measure.own_cost } else { all_chosen.sum() };
        measure.cost = measure.cost.saturating_add(own_cost);
        self.steps_left = self.steps_left.saturating_sub(choices.list.len());
        Some(Attempt { choices: choices.list, measure })
    }

    fn restore(&mut self, list: Vec<Choice>) -> Choices {
        self.last_stamp += 1;
        for &(piece, way) in &list {
            self.chosen[piece.index()] = (self.last_stamp, way);
        }
        Choices { stamp: self.last_stamp, list }
    }

    /// The way that is fixed or chosen for a piece, or `NEVER`.
    pub(super) fn way(&self, choices: &Choices, piece: PieceId) -> Ways {
        let (stamp, way) = self.chosen[piece.index()];
        self.pieces[piece].fixed | way.only_if(stamp == choices.stamp)
    }

    /// Chooses a way, and the ways of the parts that it decides. `None` if a piece already has another way.
    pub(super) fn choose(&mut self, choices: &mut Choices, id: PieceId, way: Ways) -> Option<()> {
        let (pieces, known) = (self.pieces, self.way(choices, id));
        if known != NEVER {
            return (known == way).then_some(());
        }
        self.chosen[id.index()] = (choices.stamp, way);
        choices.list.push((id, way));
        for &step in if pieces[id].decides_parts { pieces.steps(&pieces[id]) } else { &[] } {
            if let Step::Part(part, slot) = step
                && pieces[part].form.ways.has(SPLIT)
                && (slot.joins | slot.splits).has(way)
            {
                self.choose(choices, part, if slot.splits.has(way) { SPLIT } else { JOINED })?;
            }
        }
        Some(())
    }
}

/// The greatest attempt is the one to go on from: the cheapest, then the one that overflows least, then the one
/// that leaves earlier pieces joined.
impl Ord for Attempt {
    fn cmp(&self, other: &Self) -> Ordering {
        let rank = |it: &Attempt| (it.measure.cost, it.measure.overflow);
        rank(other).cmp(&rank(self)).then_with(|| other.choices.cmp(&self.choices))
    }
}

impl PartialOrd for Attempt {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Attempt {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Attempt {}
