//! Disjunctions.
//!
//! Each way to choose the arms is an alternative: a vertex with the same conjuncts, evaluated anew. The alternatives
//! that fail are dropped, and those that are equal are merged:
//!
//! ```text
//! (1 | 2 | 3) & (2 | 3 | int) & >2        3
//! ```
//!
//! Where only one arm can fit, as [`arms`] finds, the vertex takes that arm and needs no alternative.

mod arms;
mod chains;
mod defaults;
mod enums;
mod failures;
mod hashing;
mod identity;
mod merging;
mod search;
mod trials;

pub(super) use enums::Enums;
pub(super) use trials::Trials;

use std::ptr;

use failures::Failure;
use search::Search;

use crate::ir::Span;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Job, Outcome, Problem, Route, Site, Stalled, V};

impl<'e> Evaluator<'e> {
    pub(crate) fn add_disjunction(&self, site: Site<'e>, arms: Arms<'e>, span: Span) {
        let index = self.work(site.vertex).choices.add(arms, site, span);
        if let Some(arm) = site.alternative.and_then(|it| it.arm_at(span)) {
            self.take_arm(site.vertex, index, arm);
        }
    }

    fn take_arm(&self, vertex: V<'e>, index: usize, arm: u32) {
        let Some(choice) = self.work(vertex).choices.decide(index, arm) else { return };
        let site = Site {
            vertex,
            context: choice.site.context.optional(),
            choice: Some(index as u32),
            route: Route::Indirect,
            rank: None,
            is_yielded: false,
            ..choice.site
        };
        if let Some(term) = choice.arms.get(arm, site.env) {
            self.add(site, term);
        }
        vertex.advance();
    }

    /// Takes the next arm that an alternative is to have, or the only arm that fits. Says whether it did.
    pub(super) fn take_next_arm(&self, vertex: V<'e>) -> Outcome<'e, bool> {
        let planned = self.work(vertex).choices.next_planned_arm();
        if let Some((index, arm)) = planned {
            self.take_arm(vertex, index, arm);
            return Ok(true);
        }
        // Defaults depend on the step at which an alternative fails, so an alternative looks ahead only if that saves
        // evaluating a struct or a list again.
        if vertex.original().is_some() && !vertex.has_body() {
            return Ok(false);
        }
        let next_to_filter = || self.work(vertex).choices.next_to_filter();
        while let Some((index, choice)) = next_to_filter() {
            let mut fitting = self.fitting_arms(vertex, choice);
            match (fitting.next(), fitting.next()) {
                (None, _) => return Err(self.no_fitting_arm(vertex, choice)),
                (Some(arm), None) => {
                    self.take_arm(vertex, index, arm);
                    vertex.note_taken_arm();
                    return Ok(true);
                }
                _ => {}
            }
        }
        Ok(false)
    }

    /// Decides the disjunctions of `vertex`, unless it is an alternative, whose original does that.
    pub(super) fn choose(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.original().is_some() {
            return Ok(());
        }
        let mut search = Search::new(self, vertex);
        let left = self.store.releasing(|| search.run())?;
        let lacks = left.iter().filter_map(|(alternative, _)| alternative.fault());
        let mut faults = search.failures.iter().map(|it| it.fault).chain(lacks);
        let awaited =
            faults.find(|it| it.is_blocked() && !it.blocker.is_some_and(|it| it.is_at(vertex)));
        self.work(vertex).agenda.stalled.clear();
        if let Some(fault) = awaited {
            self.stall(Site::at(vertex), Job::Choose, fault);
        }
        if left.is_empty() {
            return Err(self.no_alternative(vertex, &search.failures));
        }
        // Dropping the default of `a: *(a + 1) | 2` would give `a` a value, by which the default would hold after all.
        let needs_itself = |Failure { alternative, fault }: &&Failure<'e>| {
            let computes = |it: &Stalled<'e>| {
                matches!(it.task.job, Job::Compute(_)) && ptr::eq(it.fault, *fault)
            };
            matches!(fault.problem, Problem::Cycle)
                && fault.blocker.is_some_and(|it| it.is_at(vertex))
                && alternative.stalled().iter().any(computes)
        };
        if let Some(failure) = search.failures.iter().find(needs_itself)
            && !left.iter().any(|&(_, is_default)| is_default)
        {
            return Err(failure.fault);
        }
        vertex.set_alternatives(self.store, &left);
        Ok(())
    }

    /// The vertex that has the value of `vertex`, evaluated.
    pub(super) fn read(&self, vertex: V<'e>) -> V<'e> {
        self.expand(vertex);
        let value = vertex.deref();
        if let Some(reader) = self.current.get()
            && value.original().is_some_and(|original| original.is_running())
        {
            self.trials.borrow_mut().note_read(value, reader);
        }
        value
    }
}
