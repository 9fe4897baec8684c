//! Disjunctions and defaults.
//!
//! Each way to choose the arms is an alternative: a vertex with the same conjuncts, evaluated anew. Those that
//! fail are dropped, and one is a default if it has a marked arm of each disjunction that still has any:
//!
//! ```text
//! (*1 | 2) & (1 | 2)            1
//! (*1 | 2 | 3) & (2 | *3)       3, since no alternative is left with the 1
//! ```

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::conjuncts::literal;
use super::equality::atoms_equal;
use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome, Problem};
use super::vertex::{Choice, Conjunct, Context, Job, Phase, Site, Term, V, Vertex};
use crate::ir::{Presence, Span};

/// What the choices of an alternative say of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Preference {
    Indifferent,
    Default,
    NotDefault,
}

impl<'e> Evaluator<'e> {
    pub(crate) fn add_disjunction(
        &self,
        Site { vertex, context, .. }: Site<'e>,
        arms: &'e [(Term<'e>, bool)],
        span: Span,
    ) {
        vertex.has_own_disjunction.set(vertex.has_own_disjunction.get() || !context.is_cyclic());
        let (arm, choice) = {
            let work = &mut *vertex.work.edit();
            let outer = work
                .choices
                .get((context.choice as usize).wrapping_sub(1))
                .map(|it| (it.key, it.arm));
            let earlier = work
                .choices
                .iter()
                .filter(|it| it.span == span && it.within == context.choice)
                .count();
            let key = FxBuildHasher.hash_one((span, outer, earlier));
            let arm = work.chosen.iter().find(|(known, _)| *known == key).map(|&(_, arm)| arm);
            work.choices.push(Choice { key, arms, span, within: context.choice, arm });
            (arm, work.choices.len() as u32)
        };
        if let Some(&(term, _)) = arm.and_then(|arm| arms.get(arm)) {
            self.add(vertex, Conjunct { term, context: Context { choice, ..context.optional() } });
        }
    }

    /// Has `vertex` take these arms, when it meets their disjunctions.
    pub(super) fn keep_to(&self, vertex: V<'e>, chosen: Vec<(u64, usize)>) {
        vertex.work.edit().chosen.extend(chosen);
    }

    /// Decides the disjunctions of `vertex`, unless that is for the vertex that it is an alternative of.
    pub(super) fn choose(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        if vertex.work.read(|work| work.is_alternative) {
            return Ok(());
        }
        let (mut pending, mut left, mut failed) = (vec![vertex], Vec::new(), Vec::new());
        while let Some(partial) = pending.pop() {
            let Some(choice) = undecided(partial) else {
                left.push(partial);
                continue;
            };
            let start = pending.len();
            for (arm, &(term, _)) in choice.arms.iter().enumerate() {
                let clashes = |own| matches!(term, Term::Expr(expr, _) if literal(expr).is_some_and(|it| !atoms_equal(own, it)));
                if partial.atom.get().is_some_and(clashes) {
                    continue;
                }
                let alternative = self.alternative(vertex, partial, (choice.key, arm));
                match self.try_alternative(vertex, alternative) {
                    Some(fault) => failed.push((alternative, fault)),
                    None => pending.push(alternative),
                }
            }
            pending[start..].reverse();
            self.exhausted.get().map_or(Ok(()), Err)?;
        }
        let site = Site { vertex, env: None, context: Context::default() };
        let is_waiting = |fault: &&Fault<'e>| {
            fault
                .blocker
                .is_some_and(|it| it.phase.get() == Phase::Running && !std::ptr::eq(it, vertex))
        };
        let waited = failed
            .iter()
            .map(|&(_, fault)| fault)
            .chain(left.iter().filter_map(|it| it.incomplete.get()))
            .find(is_waiting);
        vertex.work.edit().stalled.clear();
        waited.into_iter().for_each(|fault| self.stall(site, Job::Choose, fault));
        let alternatives = self.distinct(&left);
        vertex.forward.set(if let [(only, _)] = alternatives[..] { Some(only) } else { None });
        vertex.work.edit().alternatives = alternatives;
        if !left.is_empty() {
            return Ok(());
        }
        let span = undecided(vertex).map(|choice| choice.span).unwrap_or_default();
        let incomplete = failed.iter().map(|&(_, fault)| fault).find(|fault| fault.is_incomplete());
        Err(incomplete
            .unwrap_or_else(|| self.fault(vertex, span, Problem::NoChoice(self.keep_all(failed)))))
    }

    fn alternative(&self, vertex: V<'e>, partial: V<'e>, choice: (u64, usize)) -> V<'e> {
        let Vertex { parent, label, is_arc, depth, .. } = *vertex;
        let alternative = self.vertex(Vertex {
            parent,
            label,
            is_arc,
            depth,
            conjuncts: vertex.conjuncts.clone(),
            ..Vertex::default()
        });
        alternative.presence.set(vertex.presence.get());
        alternative.may_not_share.set(true);
        let chosen =
            partial.work.read(|work| work.chosen.clone()).into_iter().chain([choice]).collect();
        let work = &mut *alternative.work.edit();
        (work.chosen, work.is_alternative) = (chosen, true);
        alternative
    }

    /// The alternative's fault, if it has one. Meanwhile a reference to `vertex` leads to it.
    fn try_alternative(&self, vertex: V<'e>, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        vertex.forward.set(Some(alternative));
        self.expand(alternative);
        let at_any_depth =
            || self.first_error(alternative).or_else(|| self.first_lack(alternative));
        let fault = (alternative.error.get().or_else(|| self.clash_in_field(alternative)))
            .or_else(|| undecided(alternative).is_none().then(at_any_depth).flatten());
        vertex.forward.set(None);
        fault
    }

    /// The first expression at or below `vertex` that cannot be worked out.
    fn first_lack(&self, vertex: V<'e>) -> Option<&'e Fault<'e>> {
        let own = vertex.incomplete.get().filter(|_| !is_provisional(vertex));
        let mut fields =
            vertex.arcs().into_iter().filter(|arc| arc.presence.get() == Some(Presence::Regular));
        own.or_else(|| {
            fields
                .find_map(|arc| self.nested(arc, || Ok(self.first_lack(arc))).unwrap_or_else(Some))
        })
    }

    /// A field with two atoms that differ, as a discriminator has, which shows before anything is evaluated.
    fn clash_in_field(&self, alternative: V<'e>) -> Option<&'e Fault<'e>> {
        alternative
            .arcs()
            .into_iter()
            .filter(|arc| arc.presence.get() == Some(Presence::Regular))
            .find_map(|arc| {
                let conjuncts = arc.conjuncts.borrow();
                let mut atoms = conjuncts.iter().filter_map(|it| {
                    if let Term::Expr(expr, _) = it.term {
                        Some((literal(expr)?, expr.span))
                    } else {
                        None
                    }
                });
                let (first, _) = atoms.next()?;
                atoms
                    .find(|&(other, _)| !atoms_equal(first, other))
                    .map(|(other, span)| self.fault(arc, span, Problem::Atoms(first, other)))
            })
    }

    /// The alternatives with their equals merged, each with whether it is a default.
    fn distinct(&self, left: &[V<'e>]) -> Vec<(V<'e>, bool)> {
        let all: Vec<_> = left.iter().map(|it| it.work.read(|work| work.choices.clone())).collect();
        let marked: FxHashSet<_> =
            all.iter().flatten().filter(|it| is_marked(it)).map(|it| it.key).collect();
        // A disjunction with no marked arm has a default if one within an arm has.
        let mut preferring = marked.clone();
        for choices in &all {
            for choice in choices.iter().filter(|it| is_marked(it)) {
                let outer = std::iter::successors(Some(choice), |it| {
                    choices.get((it.within as usize).wrapping_sub(1))
                });
                preferring.extend(outer.map(|it| it.key));
            }
        }
        let mut distinct: Vec<(V, bool)> = Vec::new();
        for (&alternative, choices) in left.iter().zip(&all) {
            // Inner choices come later, so each is known before the one around it.
            let mut within = vec![Preference::Indifferent; choices.len() + 1];
            for (index, choice) in choices.iter().enumerate().rev() {
                let inner = within[index + 1];
                let own = match (marked.contains(&choice.key), preferring.contains(&choice.key)) {
                    (true, _) if is_marked(choice) => inner.max(Preference::Default),
                    (false, true) if inner == Preference::Default => inner,
                    (_, true) => Preference::NotDefault,
                    _ => Preference::Indifferent,
                };
                within[choice.within as usize] = within[choice.within as usize].max(own);
            }
            let is_default = within[0] == Preference::Default;
            match distinct.iter_mut().find(|(other, _)| self.is_identical(other, alternative)) {
                Some((_, was_default)) => *was_default |= is_default,
                None => distinct.push((alternative, is_default)),
            }
        }
        distinct
    }

    /// The vertex, or its default; `None` if it has several alternatives and no one default.
    pub(crate) fn default_of(&self, vertex: V<'e>) -> Option<V<'e>> {
        self.expand(vertex);
        let vertex = vertex.deref();
        vertex
            .work
            .read(|work| {
                let mut defaults = work.alternatives.iter().filter(|(_, is_default)| *is_default);
                let only = defaults.next().filter(|_| defaults.next().is_none());
                Some(work.alternatives.is_empty().then_some(vertex).or(only.map(|&(it, _)| it)))
            })
            .unwrap_or(Some(vertex))
    }
}

fn undecided<'e>(vertex: V<'e>) -> Option<Choice<'e>> {
    vertex.work.read(|work| work.choices.iter().copied().find(|choice| choice.arm.is_none()))
}

fn is_marked(choice: &Choice) -> bool {
    choice.arm.and_then(|arm| choice.arms.get(arm)).is_some_and(|&(_, is_default)| is_default)
}

/// Whether it has an atom, and only waits to check that against a value that depends on it.
pub(super) fn is_provisional<'e>(vertex: V<'e>) -> bool {
    let is_waiting = |fault: &Fault<'e>| {
        fault.blocker.is_some_and(|blocker| blocker.phase.get() == Phase::Running)
    };
    vertex.atom.get().is_some() && vertex.incomplete.get().is_some_and(is_waiting)
}
