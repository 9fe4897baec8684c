//! The error of a vertex that has no alternative left. It tells of the alternative that came nearest.

use std::cmp::Reverse;

use crate::codes;
use crate::ir::Span;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Fault, Problem, V};

#[derive(Clone, Copy)]
pub(super) struct Failure<'e> {
    pub(super) alternative: V<'e>,
    pub(super) fault: &'e Fault<'e>,
}

impl<'e> Evaluator<'e> {
    pub(super) fn no_alternative(&self, vertex: V<'e>, failures: &[Failure<'e>]) -> &'e Fault<'e> {
        let faults = || failures.iter().map(|it| it.fault);
        let incomplete = faults().find(|it| it.is_incomplete());
        // A call of `error` in an arm is the author's message for just this case.
        let explicit = || faults().find(|it| matches!(it.problem, Problem::Explicit(_)));
        if let Some(fault) = incomplete.or_else(explicit) {
            return fault;
        }
        let choice = self.work(vertex).choices.next_undecided().map(|(_, choice)| choice);
        // In `>10 & (1 | 2)`, the arms are the values and the vertex has the rule that they break.
        let is_broken_rule = |fault: &&Fault| {
            matches!(fault.problem, Problem::OutOfBound(..) | Problem::Invalid(..))
        };
        let broken_rule = || {
            faults()
                .find(is_broken_rule)
                .filter(|_| vertex.atom().is_none() && !vertex.is_composite())
        };
        if let Some(nearest) = self.nearest_in_parts(vertex, failures).or_else(broken_rule) {
            let inner = nearest.cause();
            return self.fault(
                vertex,
                choice.map_or(inner.span, |it| it.span),
                Problem::Nearest(inner),
            );
        }
        match (choice, faults().next()) {
            (_, Some(fault)) if fault.code() == codes::STRUCTURAL_CYCLE => fault,
            (Some(choice), _) => self.no_choice(vertex, choice),
            (None, _) => self.not_concrete(vertex, Span::default()),
        }
    }

    /// Of the alternatives that have failed in a field or an element, the fault of that with the fewest wrong parts.
    fn nearest_in_parts(&self, vertex: V<'e>, failures: &[Failure<'e>]) -> Option<&'e Fault<'e>> {
        let in_parts =
            Vec::from_iter(failures.iter().filter(|it| it.fault.vertex.depth() > vertex.depth()));
        // A trial stops at the first wrong part. The others are worth evaluating only if the error may be shown.
        let looks_at_all = in_parts.len() > 1 && !self.trials.borrow().is_any_open();
        let wrong_parts = |alternative: V<'e>| match looks_at_all {
            true => self.in_trial(vertex, alternative, || {
                alternative.parts().filter_map(|it| self.first_error(it)).count()
            }),
            false => alternative.parts().filter_map(|it| it.error()).count(),
        };
        let distance =
            |it: &&Failure<'e>| (wrong_parts(it.alternative), Reverse(it.fault.vertex.depth()));
        in_parts.into_iter().min_by_key(distance).map(|it| it.fault)
    }
}
