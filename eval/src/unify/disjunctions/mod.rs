//! Disjunctions.
//!
//! Each way to choose the arms is an alternative: a vertex with the same conjuncts, evaluated anew. Those that
//! fail are dropped, and those that are equal are merged:
//!
//! ```text
//! (1 | 2 | 3) & (2 | 3 | int) & >2        3
//! ```
//!
//! Where only one arm can fit, as [`arms`] finds, the vertex takes it and needs no alternative.

mod arms;
mod defaults;
mod enums;
mod hashing;
mod identity;
mod merging;
mod trials;

pub(super) use enums::Enums;
pub(super) use trials::Trials;

use crate::codes;
use crate::ir::Span;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Choice, Fault, Job, Outcome, Problem, Route, Site, V};
use merging::Merger;

/// Beyond this many unfinished alternatives, a vertex that is only checked for an error finishes just one.
const MOST_FOR_A_VERDICT: usize = 64;

/// An alternative that has failed.
type Failure<'e> = (V<'e>, &'e Fault<'e>);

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

    fn next_to_branch_on(&self, vertex: V<'e>) -> Option<(usize, Choice<'e>)> {
        self.work(vertex).choices.next_to_branch_on()
    }

    /// Decides the disjunctions of `vertex`, unless that is for the vertex that it is an alternative of.
    pub(super) fn choose(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.original().is_some() {
            return Ok(());
        }
        let mut failed = Vec::new();
        let left = self.store.releasing(|| self.complete_alternatives(vertex, &mut failed))?;
        let lacks = left.iter().filter_map(|it| it.fault());
        let mut faults = failed.iter().map(|&(_, fault)| fault).chain(lacks);
        let awaited =
            faults.find(|it| it.is_blocked() && !it.blocker.is_some_and(|it| it.is_at(vertex)));
        self.work(vertex).agenda.stalled.clear();
        if let Some(fault) = awaited {
            self.stall(Site::at(vertex), Job::Choose, fault);
        }
        let alternatives = self.distinct(&left, &self.find_defaults(&left));
        left.iter().for_each(|&alternative| alternative.release_work(self.store));
        if alternatives.is_empty() {
            return Err(self.no_alternative(vertex, &failed));
        }
        vertex.set_alternatives(self.store, &alternatives);
        Ok(())
    }

    /// The alternatives that have an arm of every disjunction and hold, in the order of their arms.
    fn complete_alternatives(
        &self,
        vertex: V<'e>,
        failed: &mut Vec<Failure<'e>>,
    ) -> Outcome<'e, Vec<V<'e>>> {
        let (mut left, mut merger) = (vec![vertex], Merger::default());
        while left.iter().any(|it| self.work(it).choices.is_undecided()) {
            if left.len() > MOST_FOR_A_VERDICT && vertex.needs_only_verdict() {
                return self.any_alternative(vertex, left, failed);
            }
            for partial in std::mem::take(&mut left) {
                self.branch(vertex, partial, &mut left, failed)?;
            }
            merger.merge(self, &mut left)?;
        }
        self.budget.within_limits().map(|()| left)
    }

    /// One complete alternative that holds, if any of those that are `left` leads to one.
    fn any_alternative(
        &self,
        vertex: V<'e>,
        mut left: Vec<V<'e>>,
        failed: &mut Vec<Failure<'e>>,
    ) -> Outcome<'e, Vec<V<'e>>> {
        while let Some(partial) = left.pop() {
            if !self.work(partial).choices.is_undecided() {
                left.into_iter().for_each(|other| other.release_work(self.store));
                self.budget.within_limits()?;
                vertex.note_that_it_holds();
                return Ok(vec![partial]);
            }
            self.branch(vertex, partial, &mut left, failed)?;
        }
        self.budget.within_limits().map(|()| left)
    }

    /// Adds to `left` what comes of `partial` by each arm of its next disjunction, or itself if it has none.
    fn branch(
        &self,
        vertex: V<'e>,
        partial: V<'e>,
        left: &mut Vec<V<'e>>,
        failed: &mut Vec<Failure<'e>>,
    ) -> Outcome<'e, ()> {
        let Some((index, choice)) = self.next_to_branch_on(partial) else {
            left.push(partial);
            return Ok(());
        };
        for arm in self.fitting_arms(partial, choice) {
            self.budget.step(vertex)?;
            let alternative = vertex.new_alternative(self.store, partial, index, arm);
            match self.try_alternative(vertex, alternative) {
                Some(fault) => {
                    alternative.release_work(self.store);
                    failed.push((alternative, fault));
                }
                None => left.push(alternative),
            }
        }
        if partial.original().is_some() {
            partial.release_work(self.store);
        }
        Ok(())
    }

    /// The alternative's fault, if it has one.
    fn try_alternative(&self, vertex: V<'e>, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        self.trials.borrow_mut().begin(alternative);
        let fault = vertex.while_trying(alternative, || {
            self.expand(alternative);
            let is_complete = !self.work(alternative).choices.is_undecided();
            match alternative.error() {
                None if is_complete => self.judge_complete(alternative),
                error => error,
            }
        });
        let tainted = self.trials.borrow_mut().end();
        tainted.into_iter().for_each(|outsider| outsider.reset(self.store));
        fault
    }

    /// As in `cue`, an arm also fails if it or one of its fields cannot be worked out.
    fn judge_complete(&self, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        if alternative.has_body() {
            alternative.keep_arms(self.store);
        }
        let lack = |it: V<'e>| it.deref().fault().filter(|_| !it.deref().is_provisional());
        self.first_error(alternative)
            .or_else(|| lack(alternative))
            .or_else(|| alternative.parts().find_map(lack))
    }

    fn no_alternative(&self, vertex: V<'e>, failed: &[Failure<'e>]) -> &'e Fault<'e> {
        let mut faults = failed.iter().map(|&(_, fault)| fault);
        let is_own_message = |fault: &&Fault| matches!(fault.problem, Problem::Explicit(_));
        if let Some(fault) =
            faults.clone().find(|it| it.is_incomplete()).or(faults.find(is_own_message))
        {
            return fault;
        }
        let wrong_fields =
            |alternative: V<'e>| alternative.parts().filter(|it| it.error().is_some()).count();
        let distance = |&&(alternative, fault): &&Failure<'e>| {
            (wrong_fields(alternative), std::cmp::Reverse(fault.vertex.depth()))
        };
        let in_parts = failed.iter().filter(|(_, fault)| fault.vertex.depth() > vertex.depth());
        if let Some((_, nearest)) = in_parts.min_by_key(distance) {
            let inner = nearest.cause();
            let span = self.next_to_branch_on(vertex).map_or(inner.span, |(_, choice)| choice.span);
            return self.fault(vertex, span, Problem::Nearest(inner));
        }
        match (self.next_to_branch_on(vertex), failed.first()) {
            (_, Some((_, fault))) if fault.code() == codes::STRUCTURAL_CYCLE => fault,
            (Some((_, choice)), _) => self.no_choice(vertex, choice),
            (None, _) => self.not_concrete(vertex, Span::default()),
        }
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
