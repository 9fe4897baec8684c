//! Merges equal alternatives, so that n disjunctions do not make 2ⁿ of them.
//!
//! ```text
//! (*1 | int) & (*1 | int) & (*1 | int)       two alternatives after each step
//! ```

use std::hash::{Hash, Hasher};
use std::ptr;

use num_bigint::BigInt;
use rustc_hash::{FxHashMap, FxHasher};

use super::defaults::{Candidate, Preference};
use crate::ir::Declaration;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Constraint, Env, Job, Outcome, Term, V, Val};

/// Fewer complete alternatives than this are compared with each other, without the cost of hashing them.
const FEWEST_TO_HASH: usize = 4;

impl<'e> Evaluator<'e> {
    /// Keeps the first of each set of equal candidates, which is a default if any of the set is.
    pub(super) fn merge_equals(&self, candidates: &mut Vec<Candidate<'e>>) -> Outcome<'e, ()> {
        if candidates.len() < 2 {
            return Ok(());
        }
        let is_hashed = candidates.len() >= FEWEST_TO_HASH;
        let mut kept: Vec<Candidate> = Vec::with_capacity(candidates.len());
        // Both give places in `kept`.
        let mut unfinished: FxHashMap<Vec<Part>, usize> = FxHashMap::default();
        let mut complete: FxHashMap<u64, Vec<usize>> = FxHashMap::default();
        for candidate in candidates.drain(..) {
            let vertex = candidate.vertex;
            self.budget.step(vertex)?;
            let is_undecided = vertex.existing_work().is_some_and(|it| it.choices.is_undecided());
            let place = if is_undecided {
                let parts = parts(self, vertex);
                self.store.hold(2 * size_of_val(&parts[..]) as u64);
                *unfinished.entry(parts).or_insert(kept.len())
            } else {
                let hash = if is_hashed { self.identity_hash(vertex) } else { 0 };
                let similar = complete.entry(hash).or_default();
                let equal =
                    similar.iter().copied().find(|&it| self.is_identical(kept[it].vertex, vertex));
                similar.extend(equal.is_none().then_some(kept.len()));
                equal.unwrap_or(kept.len())
            };
            match kept.get_mut(place) {
                None => kept.push(candidate),
                Some(equal) => {
                    vertex.release_work(self.store);
                    if candidate.preference == Preference::Default {
                        equal.preference = Preference::Default;
                    }
                }
            }
        }
        *candidates = kept;
        Ok(())
    }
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

/// What an unfinished alternative has and has yet to do. Two with the same parts can only end alike.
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
