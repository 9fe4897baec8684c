//! Merges equal alternatives, so that n disjunctions do not make 2ⁿ of them.
//!
//! ```text
//! (*1 | int) & (*1 | int) & (*1 | int)       two alternatives after each step
//! ```

use std::hash::{Hash, Hasher};
use std::ptr;

use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHashSet, FxHasher};

use super::defaults::keys;
use crate::ir::Declaration;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Constraint, Env, Job, Outcome, Term, V, Val};

/// Fewer alternatives than this are not worth the search for equal ones.
const FEWEST_TO_MERGE: usize = 4;

/// The alternatives that have been met with disjunctions still to decide.
#[derive(Default)]
pub(in crate::unify) struct Merger<'e> {
    /// By what they have so far and have yet to decide, the sets of choices in which they have a marked arm.
    seen: FxHashMap<Vec<Part<'e>>, Vec<FxHashSet<u64>>>,
}

/// One thing that an alternative has or has yet to do. An address stands for what is written there.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Part<'e> {
    Kinds(u8),
    Atom(AtomKey<'e>),
    Bound(&'static str, AtomKey<'e>),
    /// Its atom breaks one of its constraints.
    Failed,
    Written(usize, Vec<usize>),
    Closed,
}

/// An atom in a form that can be sorted and hashed.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash)]
enum AtomKey<'e> {
    Null,
    Bool(bool),
    /// Whether it is an int, its coefficient and its exponent.
    Number(bool, &'e BigInt, i64),
    String(&'e str),
    Bytes(&'e [u8]),
}

impl<'e> AtomKey<'e> {
    fn of(value: Val<'e>) -> Option<Self> {
        Some(match value {
            Val::Null => AtomKey::Null,
            Val::Bool(value) => AtomKey::Bool(value),
            Val::Number(it) => AtomKey::Number(it.is_int, &it.coefficient, it.exponent),
            Val::String(text) => AtomKey::String(text),
            Val::Bytes(bytes) => AtomKey::Bytes(bytes),
            Val::Vertex(_) => return None,
        })
    }
}

impl<'e> Merger<'e> {
    /// Drops each alternative that can end only as an earlier one does, and is no more of a default.
    pub(in crate::unify) fn merge(
        &mut self,
        evaluator: &Evaluator<'e>,
        alternatives: &mut Vec<V<'e>>,
    ) -> Outcome<'e, ()> {
        if alternatives.len() < FEWEST_TO_MERGE {
            return Ok(());
        }
        let marks = |alternative: V<'e>| -> FxHashSet<u64> {
            let work = evaluator.work(alternative);
            let choices = work.choices.all();
            let keyed = keys(choices).into_iter().zip(choices);
            keyed.filter(|(_, choice)| choice.is_marked()).map(|(key, _)| key).collect()
        };
        let partial =
            alternatives.iter().copied().filter(|it| evaluator.work(it).choices.is_undecided());
        let mut partial: Vec<_> = partial.map(|it| (it, marks(it))).collect();
        partial.sort_by_key(|(_, marks)| std::cmp::Reverse(marks.len()));
        let mut dropped = FxHashSet::default();
        for (alternative, marks) in partial {
            evaluator.budget.step(alternative)?;
            let parts = parts(evaluator, alternative);
            let bytes = 2 * size_of_val(&parts[..]) + 2 * size_of::<u64>() * marks.len();
            let equals = self.seen.entry(parts).or_default();
            if equals.iter().any(|other| marks.is_subset(other)) {
                alternative.release_work(evaluator.store);
                dropped.insert(ptr::from_ref(alternative));
            } else {
                evaluator.store.hold(bytes as u64);
                equals.push(marks);
            }
        }
        alternatives.retain(|it| !dropped.contains(&ptr::from_ref(*it)));
        Ok(())
    }
}

fn parts<'e>(evaluator: &Evaluator<'e>, alternative: V<'e>) -> Vec<Part<'e>> {
    let written = |address: usize, env| Part::Written(address, scopes(alternative, env));
    let mut parts = vec![Part::Kinds(alternative.kinds().bits())];
    parts.extend(alternative.atom().and_then(AtomKey::of).map(Part::Atom));
    parts.extend(evaluator.is_closed(alternative).then_some(Part::Closed));
    for literal in alternative.literals() {
        let declares = |it: &Declaration| !matches!(it, Declaration::Embedding(_));
        let source = literal.source.filter(|it| it.is_open || it.declarations.iter().any(declares));
        parts.extend(source.map(|source| written(address(source), literal.outer)));
    }
    let has_unwritten = alternative.has_computed_struct() || alternative.element(0).is_some();
    parts.extend(has_unwritten.then(|| written(address(alternative), None)));
    parts.extend(alternative.is_closed_list().then_some(Part::Closed));
    for rest in alternative.rests() {
        if let Term::Expr(expr, env) = rest {
            parts.push(written(address(expr), env));
        }
    }
    let work = evaluator.work(alternative);
    for constraint in work.constraints.iter().filter(|_| alternative.atom().is_none()) {
        let bound = match constraint {
            Constraint::Bound(bound) => {
                AtomKey::of(bound.limit).map(|limit| Part::Bound(bound.operator.text(), limit))
            }
            Constraint::Validator(_) => None,
        };
        parts.push(bound.unwrap_or_else(|| written(address(constraint), None)));
    }
    if let Some(atom) = alternative.atom() {
        let constraints = work.constraints.clone();
        drop(work);
        let fails = constraints.iter().any(|it| !evaluator.meets(alternative, atom, it));
        parts.extend(fails.then_some(Part::Failed));
    } else {
        drop(work);
    }
    let work = evaluator.work(alternative);
    for task in work.agenda.queued().chain(work.agenda.stalled.iter().map(|it| &it.task)) {
        if let Job::Reference(expr) | Job::Call(expr) | Job::Compute(expr) = task.job {
            parts.push(written(address(expr), task.site.env));
        } else if let Job::List(list, _) = task.job {
            parts.push(written(address(list), task.site.env));
        }
    }
    parts.extend(work.agenda.postponed.iter().map(|it| written(address(it.target), None)));
    parts.sort();
    parts.dedup();
    // The same disjunction twice is not the same as once, until both are decided.
    for choice in work.choices.all().iter().filter(|choice| choice.arm.is_none()) {
        let mut place = FxHasher::default();
        choice.span.hash(&mut place);
        parts.push(written(place.finish() as usize, choice.site.env));
    }
    parts
}

fn address<T>(thing: &T) -> usize {
    ptr::from_ref(thing).addr()
}

/// What tells a scope from others. Each alternative has its own for its structs, so those go by their text.
fn scopes<'e>(alternative: V<'e>, mut env: Option<&'e Env<'e>>) -> Vec<usize> {
    let mut addresses = Vec::new();
    while let Some(scope) = env {
        match scope.source.filter(|_| scope.owner.is_some_and(|it| it.is_at(alternative))) {
            Some(source) => addresses.push(address(source)),
            None => return [addresses, vec![address(scope)]].concat(),
        }
        env = scope.outer;
    }
    addresses
}

impl<'e> Evaluator<'e> {
    /// The complete alternatives with their equals merged, each with whether it is a default.
    pub(in crate::unify) fn distinct(
        &self,
        alternatives: &[V<'e>],
        defaults: &[bool],
    ) -> Vec<(V<'e>, bool)> {
        let mut distinct: Vec<(V<'e>, bool)> = Vec::with_capacity(alternatives.len());
        let mut by_hash: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
        for (&alternative, &is_default) in alternatives.iter().zip(defaults) {
            let is_same = |index: &usize| self.is_identical(distinct[*index].0, alternative);
            let equal = match alternatives.len() < FEWEST_TO_MERGE {
                true => (0..distinct.len()).find(is_same),
                false => {
                    let similar = by_hash.entry(self.identity_hash(alternative)).or_default();
                    let equal = similar.iter().copied().find(is_same);
                    similar.extend(equal.is_none().then_some(distinct.len()));
                    equal
                }
            };
            match equal {
                Some(index) => distinct[index].1 |= is_default,
                None => distinct.push((alternative, is_default)),
            }
        }
        distinct
    }
}
