//! Defaults. An alternative is one if it has a marked arm of each disjunction that still has any:
//!
//! ```text
//! (*1 | 2) & (1 | 2)            1
//! (*1 | 2 | 3) & (2 | *3)       3, since no alternative is left with the 1
//! ```

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::ir::ExprKind;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Choice, V, literal};

/// What the choices of an alternative say of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Preference {
    Indifferent,
    Default,
    NotDefault,
}

/// For each choice, a number that the same disjunction has in every alternative.
pub(in crate::unify) fn keys(choices: &[Choice]) -> Vec<u64> {
    let (mut keys, mut counts) = (Vec::<u64>::new(), FxHashMap::<u64, u32>::default());
    for choice in choices {
        let outer = choice.site.choice.map(|it| (keys[it as usize], choices[it as usize].arm));
        let place = FxBuildHasher.hash_one((choice.span, outer));
        let count = counts.entry(place).or_default();
        *count += 1;
        keys.push(FxBuildHasher.hash_one((place, *count)));
    }
    keys
}

impl<'e> Evaluator<'e> {
    /// Whether each of the alternatives is a default.
    pub(in crate::unify) fn find_defaults(&self, alternatives: &[V<'e>]) -> Vec<bool> {
        let works: Vec<_> = alternatives.iter().map(|it| self.work(it)).collect();
        let all = || works.iter().map(|work| work.choices.all());
        if all().all(|choices| choices.len() == 1) || !all().flatten().any(Choice::is_marked) {
            return all().map(|choices| choices.iter().any(Choice::is_marked)).collect();
        }
        let all_keys: Vec<_> = all().map(keys).collect();
        let counts = |choices: &[Choice], index: usize| {
            let mut around = std::iter::successors(choices[index].site.choice, |&it| {
                choices[it as usize].site.choice
            });
            choices[index].is_marked()
                && around.all(|it| self.keeps_inner_defaults(&choices[it as usize]))
        };
        // A disjunction with no marked arm has a default if one within an arm has.
        let (mut marked, mut preferring) = (FxHashSet::default(), FxHashSet::default());
        for (choices, keys) in all().zip(&all_keys) {
            for index in (0..choices.len()).filter(|&index| counts(choices, index)) {
                marked.insert(keys[index]);
                let outer = |index: &usize| Some(choices[*index].site.choice? as usize);
                preferring.extend(std::iter::successors(Some(index), outer).map(|it| keys[it]));
            }
        }
        let is_default = |(choices, keys): (&[Choice], &Vec<u64>)| {
            // Inner choices come later, so each is known before the one around it.
            let mut within = vec![Preference::Indifferent; choices.len()];
            let mut whole = Preference::Indifferent;
            for (index, choice) in choices.iter().enumerate().rev() {
                let inner = within[index];
                let own = match (marked.contains(&keys[index]), preferring.contains(&keys[index])) {
                    (true, _) if choice.is_marked() => inner.max(Preference::Default),
                    (false, true) if inner == Preference::Default => inner,
                    (_, true) => Preference::NotDefault,
                    _ => Preference::Indifferent,
                };
                let outer = choice.site.choice.map_or(&mut whole, |it| &mut within[it as usize]);
                *outer = own.max(*outer);
            }
            whole == Preference::Default
        };
        all().zip(&all_keys).map(is_default).collect()
    }

    /// An unmarked arm beside a marked one has no default. Nor, to `cue`, has one that gives its own atom, as
    /// `(*1 | 2) & 1` does.
    fn keeps_inner_defaults(&self, choice: &Choice) -> bool {
        let (Arms::Written(arms), Some(arm)) = (choice.arms, choice.arm) else { return true };
        let has_atom = match &arms[arm as usize].0.kind {
            ExprKind::And(operands) => operands.iter().any(|it| literal(it).is_some()),
            _ => false,
        };
        (self.uses_spec_grammar || !has_atom)
            && (choice.is_marked() || arms.iter().all(|arm| !arm.1))
    }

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
