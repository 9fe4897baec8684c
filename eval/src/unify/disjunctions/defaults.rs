//! Defaults. An alternative is a default if it has taken a marked arm of each disjunction whose marked arms survive:
//!
//! ```text
//! (*1 | 2) & (1 | 2)            1
//! (*1 | 2 | 3) & (2 | *3)       3, since no alternative with the 1 survives
//! ```
//!
//! As in `cue`, this is settled after each step of the [search](super::search), and so for a disjunction within an arm
//! it is settled apart for each alternative that meets the arm.

use crate::unify::evaluator::Evaluator;
use crate::unify::model::V;

/// What the arms that an alternative has taken say of it. Where two say different things, the greater holds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Preference {
    Indifferent,
    Default,
    NotDefault,
}

impl Preference {
    pub(super) fn of_arm(is_marked: bool, is_any_marked: bool) -> Self {
        match is_marked {
            true => Preference::Default,
            false if is_any_marked => Preference::NotDefault,
            false => Preference::Indifferent,
        }
    }

    fn only_if(self, counts: bool) -> Self {
        if counts { self } else { Preference::Indifferent }
    }
}

/// An alternative that has survived so far.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'e> {
    pub(super) vertex: V<'e>,
    pub(super) preference: Preference,
    /// What the arm that it took last says by itself.
    pub(super) last_arm: Preference,
    /// The index from which its next choice is looked for.
    pub(super) next_choice: usize,
}

impl<'e> Candidate<'e> {
    pub(super) fn first(vertex: V<'e>) -> Self {
        let none = Preference::Indifferent;
        Candidate { vertex, preference: none, last_arm: none, next_choice: 0 }
    }
}

/// What one candidate has come to by one arm: several results if the arm has disjunctions of its own.
pub(super) struct Branch<'e> {
    pub(super) from: Candidate<'e>,
    pub(super) arm: Preference,
    pub(super) results: Vec<Candidate<'e>>,
}

/// The results of all the `branches` of one step, each with its new preference.
pub(super) fn after_step(mut branches: Vec<Branch<'_>>) -> Vec<Candidate<'_>> {
    use Preference::{Default, Indifferent, NotDefault};
    branches.retain(|branch| !branch.results.is_empty());
    let earlier_default_survives =
        branches.iter().any(|it| it.from.preference == Default || it.from.last_arm == Default);
    let marked_arm_survives = branches.iter().any(|it| it.arm == Default);
    let (mut all, mut has_inner_preference) = (Vec::with_capacity(branches.len()), false);
    for Branch { from, arm, results } in branches {
        if let [only] = results[..] {
            let preference = only
                .preference
                .only_if(earlier_default_survives)
                .max(arm.only_if(marked_arm_survives));
            all.push(Candidate { preference, last_arm: arm, ..only });
            continue;
        }
        for result in results {
            let preference =
                from.preference.only_if(earlier_default_survives).max(arm).max(result.preference);
            has_inner_preference |= preference != Indifferent;
            all.push(Candidate { preference, ..result });
        }
    }
    // In `(*1 | 2) | 3`, the inner mark speaks against the 3 too.
    for candidate in
        all.iter_mut().filter(|it| has_inner_preference && it.preference == Indifferent)
    {
        candidate.preference = NotDefault;
    }
    all
}

impl<'e> Evaluator<'e> {
    /// The vertex, or its default; `None` if it has several alternatives and no one default.
    pub(crate) fn default_of(&self, vertex: V<'e>) -> Option<V<'e>> {
        let vertex = self.read(vertex);
        if vertex.alternatives().is_empty() {
            return Some(vertex);
        }
        let mut defaults = vertex.alternatives().iter().filter(|(_, is_default)| *is_default);
        match (defaults.next(), defaults.next()) {
            (Some(&(only, _)), None) => Some(self.read(only)),
            _ => None,
        }
    }
}
