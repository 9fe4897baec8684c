//! Finds a vertex's alternatives, one disjunction at a time and from left to right.
//!
//! ```text
//! (1 | 2 | string) & ((2 | 3) | int)
//!
//! step 1    1, 2, string
//! step 2    each of those with each arm: 1 & int; 2 & (2 | 3), whose own step leaves 2; and 2 & int, which is merged
//! ```

use super::defaults::{Branch, Candidate, Preference, after_step};
use super::failures::Failure;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Choice, Fault, Outcome, V};

/// With more unfinished alternatives than this, a vertex that is only checked for an error finishes just one.
const MOST_FOR_A_VERDICT: usize = 64;

pub(super) struct Search<'s, 'e> {
    evaluator: &'s Evaluator<'e>,
    vertex: V<'e>,
    pub(super) failures: Vec<Failure<'e>>,
    /// A complete alternative, if that alone has ended the search.
    witness: Option<V<'e>>,
}

impl<'s, 'e> Search<'s, 'e> {
    pub(super) fn new(evaluator: &'s Evaluator<'e>, vertex: V<'e>) -> Self {
        Search { evaluator, vertex, failures: Vec::new(), witness: None }
    }

    /// The distinct alternatives that have an arm of every disjunction and hold, each with whether it is a default.
    pub(super) fn run(&mut self) -> Outcome<'e, Vec<(V<'e>, bool)>> {
        let left = self.decide_within(None, Candidate::first(self.vertex))?;
        self.evaluator.budget.within_limits()?;
        left.iter().for_each(|it| self.release(it.vertex));
        if let Some(witness) = self.witness {
            self.release(witness);
            self.vertex.note_that_it_holds();
            return Ok(vec![(witness, false)]);
        }
        Ok(left.iter().map(|it| (it.vertex, it.preference == Preference::Default)).collect())
    }

    /// Decides the disjunctions that lie directly in the arm that `start` has of the choice `outer`, or with `None`
    /// those of the vertex itself.
    fn decide_within(
        &mut self,
        outer: Option<usize>,
        start: Candidate<'e>,
    ) -> Outcome<'e, Vec<Candidate<'e>>> {
        let mut left = vec![Candidate { next_choice: outer.map_or(0, |it| it + 1), ..start }];
        while left.iter().any(|it| self.next_choice(outer, it).is_some()) {
            if left.len() > MOST_FOR_A_VERDICT && self.vertex.needs_only_verdict() {
                self.witness = self.any_completion(left.iter().map(|it| it.vertex))?;
                left.drain(..).for_each(|it| self.release(it.vertex));
                break;
            }
            let (mut branches, mut finished) = (Vec::new(), Vec::new());
            for candidate in left {
                match self.next_choice(outer, &candidate).filter(|_| self.witness.is_none()) {
                    Some((index, choice)) => {
                        self.branch(candidate, index, choice, &mut branches)?
                    }
                    None => finished.push(candidate),
                }
            }
            left = after_step(branches);
            left.extend(finished);
            if self.witness.is_some() {
                break;
            }
            self.evaluator.merge_equals(&mut left)?;
        }
        Ok(left)
    }

    fn next_choice(
        &self,
        outer: Option<usize>,
        candidate: &Candidate<'e>,
    ) -> Option<(usize, Choice<'e>)> {
        let work = candidate.vertex.existing_work()?;
        let choices = &work.choices;
        let own = choices.next_within(outer, candidate.next_choice);
        // A comprehension in an arm runs only once all is decided, and may then bring another disjunction.
        own.or_else(|| outer.is_none().then(|| choices.next_undecided()).flatten())
    }

    /// Adds to `branches` what comes of `from` by each arm of `choice`.
    fn branch(
        &mut self,
        from: Candidate<'e>,
        index: usize,
        choice: Choice<'e>,
        branches: &mut Vec<Branch<'e>>,
    ) -> Outcome<'e, ()> {
        let (evaluator, is_any_marked) = (self.evaluator, choice.arms.has_marked());
        let mut follow = |search: &mut Self, vertex, arm| {
            let arm = Preference::of_arm(choice.arms.is_marked(arm), is_any_marked);
            let start = Candidate { vertex, last_arm: arm, ..from };
            let mut results =
                evaluator.budget.nested(vertex, || search.decide_within(Some(index), start))?;
            results.iter_mut().for_each(|it| it.next_choice = from.next_choice.max(index + 1));
            branches.push(Branch { from, arm, results });
            Ok(())
        };
        if let Some(only_fitting) = choice.arm {
            return follow(self, from.vertex, only_fitting);
        }
        // If nothing else bears on a vertex, a target's alternatives are its own as they stand.
        if let Arms::Alternatives(alternatives) = choice.arms
            && from.vertex.is_blank()
            && evaluator.work(from.vertex).choices.undecided_count() == 1
        {
            branches.extend(alternatives.iter().map(|&(vertex, is_default)| {
                let arm = Preference::of_arm(is_default, is_any_marked);
                Branch { from, arm, results: vec![Candidate { vertex, ..from }] }
            }));
            self.release(from.vertex);
            return Ok(());
        }
        for arm in evaluator.fitting_arms(from.vertex, choice) {
            let Some(alternative) = self.try_arm(from.vertex, index, arm)? else { continue };
            // A struct's parts and a stalled task are judged only when the alternative is complete. A default that is
            // sure to fail then must not outweigh the other arms meanwhile.
            let is_in_doubt = choice.arms.is_marked(arm)
                && (alternative.has_body() || !alternative.stalled().is_empty())
                && self.is_undecided(alternative);
            if is_in_doubt
                && self.any_completion([alternative])?.inspect(|it| self.release(it)).is_none()
            {
                self.release(alternative);
                continue;
            }
            follow(self, alternative, arm)?;
            if self.witness.is_some() {
                break;
            }
        }
        self.release(from.vertex);
        Ok(())
    }

    /// One complete alternative that holds, if any of the `starts` leads to one.
    fn any_completion(
        &mut self,
        starts: impl IntoIterator<Item = V<'e>>,
    ) -> Outcome<'e, Option<V<'e>>> {
        for start in starts {
            let next = start.existing_work().and_then(|it| it.choices.next_undecided());
            let Some((index, choice)) = next else { return Ok(Some(start)) };
            for arm in self.evaluator.fitting_arms(start, choice) {
                let Some(alternative) = self.try_arm(start, index, arm)? else { continue };
                let evaluator = self.evaluator;
                let found =
                    evaluator.budget.nested(start, || self.any_completion([alternative]))?;
                self.release(alternative);
                if found.is_some() {
                    return Ok(found);
                }
            }
        }
        Ok(None)
    }

    /// The alternative that has the arms of `partial` and one more, unless it fails.
    fn try_arm(&mut self, partial: V<'e>, index: usize, arm: u32) -> Outcome<'e, Option<V<'e>>> {
        let (evaluator, vertex) = (self.evaluator, self.vertex);
        evaluator.budget.step(vertex)?;
        let alternative = vertex.new_alternative(evaluator.store, partial, index, arm);
        let fault = evaluator.in_trial(vertex, alternative, || {
            evaluator.expand(alternative);
            match alternative.error() {
                None if !self.is_undecided(alternative) => self.judge_complete(alternative),
                error => error,
            }
        });
        let Some(fault) = fault else { return Ok(Some(alternative)) };
        self.release(alternative);
        self.failures.push(Failure { alternative, fault });
        Ok(None)
    }

    /// As in `cue`, an alternative also fails if it or one of its fields cannot be worked out.
    fn judge_complete(&self, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        if alternative.has_body() {
            alternative.keep_arms(self.evaluator.store);
        }
        let lack = |it: V<'e>| it.deref().fault().filter(|_| !it.deref().is_provisional());
        (self.evaluator.first_error(alternative))
            .or_else(|| lack(alternative))
            .or_else(|| alternative.parts().find_map(lack))
    }

    fn is_undecided(&self, alternative: V<'e>) -> bool {
        alternative.existing_work().is_some_and(|it| it.choices.is_undecided())
    }

    /// The search needs an alternative's work no longer. The vertex itself keeps its work until it ends.
    fn release(&self, alternative: V<'e>) {
        if alternative.original().is_some() {
            alternative.release_work(self.evaluator.store);
        }
    }
}
