//! The alternatives that are being tried.
//!
//! Meanwhile a reference to the vertex leads to its alternative, and what is computed from that holds only if the
//! alternative does. Whatever outside the alternative is evaluated from then on is forgotten after the trial.

use std::ptr;

use crate::unify::evaluator::Evaluator;
use crate::unify::model::V;

#[derive(Default)]
pub(in crate::unify) struct Trials<'e> {
    /// The innermost last, each with where its entries in `tainted` begin if an outsider has read it.
    open: Vec<(V<'e>, Option<usize>)>,
    /// How many of them an outsider has read.
    leaks: usize,
    tainted: Vec<V<'e>>,
}

impl<'e> Trials<'e> {
    pub(in crate::unify) fn is_trying(&self, alternative: V<'e>) -> bool {
        self.open.last().is_some_and(|(last, _)| ptr::eq(*last, alternative))
    }

    pub(super) fn is_any_open(&self) -> bool {
        !self.open.is_empty()
    }

    pub(in crate::unify) fn note_evaluated(&mut self, vertex: V<'e>) {
        if self.leaks > 0 {
            self.tainted.push(vertex);
        }
    }

    pub(super) fn note_read(&mut self, alternative: V<'e>, reader: V<'e>) {
        let trial = self.open.iter_mut().rev().find(|(it, _)| ptr::eq(*it, alternative));
        if let Some((_, start @ None)) = trial.filter(|_| !is_within(reader, alternative)) {
            *start = Some(self.tainted.len());
            self.leaks += 1;
        }
    }

    fn begin(&mut self, alternative: V<'e>) {
        self.open.push((alternative, None));
    }

    /// Ends the innermost trial, and gives what must be forgotten.
    fn end(&mut self) -> Vec<V<'e>> {
        let Some((alternative, Some(start))) = self.open.pop() else { return Vec::new() };
        self.leaks -= 1;
        let mut tainted = self.tainted.split_off(start.min(self.tainted.len()));
        tainted.retain(|it| {
            it.original().is_none() && !it.is_running() && !is_within(it, alternative)
        });
        tainted
    }
}

impl<'e> Evaluator<'e> {
    /// Runs `judge` while references to `vertex` lead to its `alternative`.
    pub(super) fn in_trial<T>(
        &self,
        vertex: V<'e>,
        alternative: V<'e>,
        judge: impl FnOnce() -> T,
    ) -> T {
        self.trials.borrow_mut().begin(alternative);
        let verdict = vertex.while_trying(alternative, judge);
        let tainted = self.trials.borrow_mut().end();
        tainted.into_iter().for_each(|outsider| outsider.reset(self.store));
        verdict
    }
}

fn is_within<'e>(vertex: V<'e>, outer: V<'e>) -> bool {
    vertex.ancestors().find(|it| it.depth() <= outer.depth()).is_some_and(|it| ptr::eq(it, outer))
}
