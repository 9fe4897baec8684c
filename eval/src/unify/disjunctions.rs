//! Disjunctions.
//!
//! Each way to choose the arms is an alternative: a vertex with the same conjuncts, evaluated anew. Those that
//! fail are dropped, and those that are equal are merged:
//!
//! ```text
//! (1 | 2 | 3) & (2 | 3 | int) & >2        3
//! ```
//!
//! Where only one arm can fit, as [`arms`](super::arms) finds, the vertex takes it and needs no alternative.

use super::context::{Route, Site};
use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome, Problem};
use super::merging::Merger;
use super::vertex::{Need, Phase, V, Vertex};
use super::work::{Arms, Choice, Job};
use crate::codes;
use crate::ir::Span;

/// Beyond this many unfinished alternatives, a vertex that is only [checked](Need::Verdict) finishes just one.
const MOST_FOR_A_VERDICT: usize = 64;

/// An alternative that has failed.
type Failure<'e> = (V<'e>, &'e Fault<'e>);

impl<'e> Evaluator<'e> {
    pub(crate) fn add_disjunction(&self, site: Site<'e>, arms: Arms<'e>, span: Span) {
        let kept =
            site.alternative.and_then(|it| it.extras.get()).map_or(&[][..], |it| it.arms.get());
        let index = {
            let mut work = self.work(site.vertex);
            work.choices.push(Choice { arms, site, span, arm: None });
            work.choices.len() - 1
        };
        if let Some(&(_, arm)) = kept.iter().find(|(place, _)| *place == span) {
            self.take_arm(site.vertex, index, arm);
        }
    }

    fn take_arm(&self, vertex: V<'e>, index: usize, arm: u32) {
        let choice = {
            let mut work = self.work(vertex);
            let Some(choice) = work.choices.get_mut(index).filter(|it| it.arm.is_none()) else {
                return;
            };
            choice.arm = Some(arm);
            let choice = *choice;
            work.decided.push(index);
            choice
        };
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

    /// Takes the next arm that an alternative is to have, or one that is the only one to fit. Says whether it did.
    pub(super) fn take_next_arm(&self, vertex: V<'e>) -> Outcome<'e, bool> {
        let planned = self.work(vertex).planned_arms.pop();
        if let Some((index, arm)) = planned {
            self.take_arm(vertex, index, arm);
            return Ok(true);
        }
        while let Some((index, choice)) = self.next_to_filter(vertex) {
            let mut fitting = self.fitting_arms(vertex, choice);
            match (fitting.next(), fitting.next()) {
                (None, _) => return Err(self.no_fitting_arm(vertex, choice)),
                (Some(arm), None) => {
                    self.take_arm(vertex, index, arm);
                    vertex.body.get().into_iter().for_each(|body| body.has_taken_arm.set(true));
                    return Ok(true);
                }
                _ => {}
            }
        }
        Ok(false)
    }

    fn next_to_filter(&self, vertex: V<'e>) -> Option<(usize, Choice<'e>)> {
        let mut work = self.work(vertex);
        while let Some(&choice) = work.choices.get(work.filtered) {
            work.filtered += 1;
            if choice.arm.is_none() {
                return Some((work.filtered - 1, choice));
            }
        }
        None
    }

    /// The first of the innermost, so that an arm is finished before the next disjunction is begun.
    fn next_to_branch_on(&self, vertex: V<'e>) -> Option<(usize, Choice<'e>)> {
        let work = self.work(vertex);
        let undecided = work.choices.iter().copied().enumerate().filter(|(_, it)| it.arm.is_none());
        undecided.rev().max_by_key(|(_, choice)| choice.site.choice)
    }

    /// Decides the disjunctions of `vertex`, unless that is for the vertex that it is an alternative of.
    pub(super) fn choose(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.original.is_some() {
            return Ok(());
        }
        let mut failed = Vec::new();
        let left = self.releasing(|| self.complete_alternatives(vertex, &mut failed))?;
        let lacks = left.iter().filter_map(|it| it.fault());
        let mut faults = failed.iter().map(|&(_, fault)| fault).chain(lacks);
        let awaited =
            faults.find(|it| it.is_blocked() && !it.blocker.is_some_and(|it| it.is_at(vertex)));
        self.work(vertex).stalled.clear();
        if let Some(fault) = awaited {
            self.stall(Site::at(vertex), Job::Choose, fault);
        }
        let alternatives = self.distinct(&left, &self.find_defaults(&left));
        left.iter().for_each(|&alternative| self.release_work(alternative));
        match alternatives[..] {
            [] => return Err(self.no_alternative(vertex, &failed)),
            [(only, _)] => vertex.forward.set(Some(only)),
            _ => self.extras(vertex).alternatives.set(self.keep_all(alternatives)),
        }
        Ok(())
    }

    /// Those that have an arm of every disjunction and hold, in the order of their arms.
    fn complete_alternatives(
        &self,
        vertex: V<'e>,
        failed: &mut Vec<Failure<'e>>,
    ) -> Outcome<'e, Vec<V<'e>>> {
        let (mut left, mut merger) = (vec![vertex], Merger::default());
        while left.iter().any(|it| self.work(it).is_undecided()) {
            if left.len() > MOST_FOR_A_VERDICT && vertex.need.get() == Need::Verdict {
                return self.any_alternative(vertex, left, failed);
            }
            for partial in std::mem::take(&mut left) {
                self.branch(vertex, partial, &mut left, failed)?;
            }
            merger.merge(self, &mut left)?;
        }
        self.within_limits().map(|()| left)
    }

    /// One complete alternative that holds, if any of those that are `left` leads to one.
    fn any_alternative(
        &self,
        vertex: V<'e>,
        mut left: Vec<V<'e>>,
        failed: &mut Vec<Failure<'e>>,
    ) -> Outcome<'e, Vec<V<'e>>> {
        while let Some(partial) = left.pop() {
            if !self.work(partial).is_undecided() {
                left.into_iter().for_each(|other| self.release_work(other));
                self.within_limits()?;
                vertex.need.set(Need::KnownToHold);
                return Ok(vec![partial]);
            }
            self.branch(vertex, partial, &mut left, failed)?;
        }
        self.within_limits().map(|()| left)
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
            self.step(vertex)?;
            let alternative = self.alternative(vertex, partial, index, arm);
            match self.try_alternative(vertex, alternative) {
                Some(fault) => {
                    self.release_work(alternative);
                    failed.push((alternative, fault));
                }
                None => left.push(alternative),
            }
        }
        if partial.original.is_some() {
            self.release_work(partial);
        }
        Ok(())
    }

    /// An alternative that has the arms of `partial`, and one more.
    fn alternative(&self, vertex: V<'e>, partial: V<'e>, index: usize, arm: u32) -> V<'e> {
        let alternative = self.keep(Vertex {
            parent: vertex.parent,
            label: vertex.label,
            original: Some(vertex),
            depth: vertex.depth,
            is_arc: vertex.is_arc,
            is_rooted: vertex.is_rooted,
            rank: vertex.rank.clone(),
            presence: vertex.presence.clone(),
            conjuncts: vertex.conjuncts.fork(),
            must_copy: true.into(),
            ..Vertex::default()
        });
        let (known, mut work) = (self.work(partial), self.work(alternative));
        work.planned_arms.push((index, arm));
        if partial.body.get().is_some() || !known.is_idle() {
            // The scopes of its structs are bound to `partial`, so all must be done again.
            let taken = |&index: &usize| Some((index, known.choices[index].arm?));
            work.planned_arms.extend(known.decided.iter().rev().filter_map(taken));
            return alternative;
        }
        alternative.taken.set(partial.taken.get());
        alternative.evidence.set(partial.evidence.get());
        alternative.kinds.set(partial.kinds());
        alternative.has_top.set(partial.has_top.get());
        alternative.atom.set(partial.atom());
        work.constraints.clone_from(&known.constraints);
        work.targets.clone_from(&known.targets);
        work.groups.extend(&known.groups);
        work.choices.clone_from(&known.choices);
        work.decided.clone_from(&known.decided);
        alternative
    }

    /// The alternative's fault, if it has one.
    fn try_alternative(&self, vertex: V<'e>, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        self.trials.borrow_mut().begin(alternative);
        vertex.forward.set(Some(alternative));
        self.expand(alternative);
        let is_complete = !self.work(alternative).is_undecided();
        let fault = match alternative.error() {
            None if is_complete => self.judge_complete(alternative),
            error => error,
        };
        vertex.forward.set(None);
        let tainted = self.trials.borrow_mut().end();
        tainted.into_iter().for_each(|outsider| self.reset(outsider));
        fault
    }

    /// As in `cue`, an arm also fails if it or one of its fields cannot be worked out.
    fn judge_complete(&self, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        if alternative.body.get().is_some() {
            let work = self.work(alternative);
            let arms = work.choices.iter().filter_map(|choice| Some((choice.span, choice.arm?)));
            self.extras(alternative).arms.set(self.keep_all(Vec::from_iter(arms)));
        }
        let lack = |it: V<'e>| it.deref().fault().filter(|_| !is_provisional(it.deref()));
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
            (wrong_fields(alternative), std::cmp::Reverse(fault.vertex.depth))
        };
        let in_parts = failed.iter().filter(|(_, fault)| fault.vertex.depth > vertex.depth);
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
            && value.original.is_some_and(|original| original.phase.get() == Phase::Running)
        {
            self.trials.borrow_mut().note_read(value, reader);
        }
        value
    }
}

/// Whether it has an atom, and only waits to check that against a value that depends on it.
pub(super) fn is_provisional(vertex: V<'_>) -> bool {
    vertex.atom().is_some() && vertex.fault().is_some_and(Fault::is_blocked)
}
