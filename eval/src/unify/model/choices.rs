//! The disjunctions that a vertex has met, and the arms that it has taken.

use super::scope::{Env, Site};
use super::term::{Term, Val};
use super::vertex::V;
use crate::ir::{Expr, Span};

/// A disjunction that a vertex has met.
#[derive(Clone, Copy)]
pub(in crate::unify) struct Choice<'e> {
    pub(in crate::unify) arms: Arms<'e>,
    pub(in crate::unify) site: Site<'e>,
    pub(in crate::unify) span: Span,
    pub(in crate::unify) arm: Option<u32>,
}

#[derive(Clone, Copy)]
pub(crate) enum Arms<'e> {
    /// Each with whether it is marked as a default.
    Written(&'e [(Expr, bool)]),
    Values(&'e [Val<'e>]),
    /// The alternatives of a value that has no one default, as plain data.
    Data(&'e [(V<'e>, bool)]),
    /// The alternatives of a target far along a chain, each with whether it is a default.
    Alternatives(&'e [(V<'e>, bool)]),
}

impl<'e> Arms<'e> {
    pub(in crate::unify) fn len(self) -> u32 {
        match self {
            Arms::Written(arms) => arms.len() as u32,
            Arms::Values(arms) => arms.len() as u32,
            Arms::Data(arms) | Arms::Alternatives(arms) => arms.len() as u32,
        }
    }

    /// Whether `arm` is marked as a default.
    pub(in crate::unify) fn is_marked(self, arm: u32) -> bool {
        match self {
            Arms::Written(arms) => arms.get(arm as usize).is_some_and(|arm| arm.1),
            Arms::Alternatives(arms) => arms.get(arm as usize).is_some_and(|arm| arm.1),
            Arms::Values(_) | Arms::Data(_) => false,
        }
    }

    pub(in crate::unify) fn has_marked(self) -> bool {
        (0..self.len()).any(|arm| self.is_marked(arm))
    }

    pub(in crate::unify) fn get(self, arm: u32, env: Option<&'e Env<'e>>) -> Option<Term<'e>> {
        match self {
            Arms::Written(arms) => Some(Term::Expr(&arms.get(arm as usize)?.0, env)),
            Arms::Values(arms) => Some(Term::Value(*arms.get(arm as usize)?)),
            Arms::Data(arms) | Arms::Alternatives(arms) => {
                Some(Term::Data(arms.get(arm as usize)?.0))
            }
        }
    }
}

/// A choice is known by its index, which is the same in each alternative that takes the same arms.
#[derive(Default)]
pub(in crate::unify) struct Choices<'e> {
    all: Vec<Choice<'e>>,
    /// The indexes of the choices that have an arm, in the order that those arms were taken.
    decided: Vec<usize>,
    /// How many of the choices have been [given out](Self::next_to_filter) to have their arms filtered.
    filtered: usize,
    /// The arms that an alternative has yet to take, each with the index of its choice. The last is the next.
    planned: Vec<(usize, u32)>,
}

impl<'e> Choices<'e> {
    /// In the order that they were met.
    pub(in crate::unify) fn all(&self) -> &[Choice<'e>] {
        &self.all
    }

    pub(in crate::unify) fn is_undecided(&self) -> bool {
        self.decided.len() < self.all.len()
    }

    pub(in crate::unify) fn undecided_count(&self) -> usize {
        self.all.len() - self.decided.len()
    }

    /// Gives the new choice's index.
    pub(in crate::unify) fn add(&mut self, arms: Arms<'e>, site: Site<'e>, span: Span) -> usize {
        self.all.push(Choice { arms, site, span, arm: None });
        self.all.len() - 1
    }

    /// Gives the choice, unless it had an arm already.
    pub(in crate::unify) fn decide(&mut self, index: usize, arm: u32) -> Option<Choice<'e>> {
        let choice = self.all.get_mut(index).filter(|it| it.arm.is_none())?;
        choice.arm = Some(arm);
        self.decided.push(index);
        Some(*choice)
    }

    /// Each undecided choice, once.
    pub(in crate::unify) fn next_to_filter(&mut self) -> Option<(usize, Choice<'e>)> {
        while let Some(&choice) = self.all.get(self.filtered) {
            self.filtered += 1;
            if choice.arm.is_none() {
                return Some((self.filtered - 1, choice));
            }
        }
        None
    }

    /// The first choice from the index `start` on that lies directly in an arm of the choice `outer`, or in no arm.
    pub(in crate::unify) fn next_within(
        &self,
        outer: Option<usize>,
        start: usize,
    ) -> Option<(usize, Choice<'e>)> {
        let mut later = self.all.iter().copied().enumerate().skip(start);
        later.find(|(_, choice)| choice.site.choice.map(|it| it as usize) == outer)
    }

    /// The first of the innermost undecided choices, so that an arm is finished before the next disjunction is begun.
    pub(in crate::unify) fn next_undecided(&self) -> Option<(usize, Choice<'e>)> {
        let undecided = self.all.iter().copied().enumerate().filter(|(_, it)| it.arm.is_none());
        undecided.rev().max_by_key(|(_, choice)| choice.site.choice)
    }

    pub(in crate::unify) fn next_planned_arm(&mut self) -> Option<(usize, u32)> {
        self.planned.pop()
    }

    /// Plans to take `arm` of the choice at `index`, before the arms that are planned already.
    pub(super) fn plan(&mut self, index: usize, arm: u32) {
        self.planned.push((index, arm));
    }

    /// Plans to take the arms that `other` has taken, in the same order.
    pub(super) fn plan_as(&mut self, other: &Self) {
        let taken = |&index: &usize| Some((index, other.all[index].arm?));
        self.planned.extend(other.decided.iter().rev().filter_map(taken));
    }

    /// Takes over the choices of `other`. They are filtered again, as the next arm may rule out more.
    pub(super) fn copy_from(&mut self, other: &Self) {
        self.all.clone_from(&other.all);
        self.decided.clone_from(&other.decided);
    }

    pub(super) fn bytes(&self) -> usize {
        use super::work::bytes;
        bytes(&self.all) + bytes(&self.decided) + bytes(&self.planned)
    }

    pub(super) fn clear(&mut self) {
        let Choices { all, decided, filtered, planned } = self;
        all.clear();
        decided.clear();
        planned.clear();
        *filtered = 0;
    }
}
