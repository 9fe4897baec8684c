//! What a vertex needs only while it is being evaluated. It is then emptied, and lent to another vertex.

use std::collections::VecDeque;
use std::ptr;

use rustc_hash::FxHashMap;

use super::choices::Choices;
use super::constraint::Constraint;
use super::fault::Fault;
use super::group::Group;
use super::scope::Site;
use super::term::Term;
use super::vertex::{V, Vertex};
use crate::ir::{Comprehension, Expr, Field, Label, List, Span};

#[derive(Default)]
pub(in crate::unify) struct Work<'e> {
    pub(in crate::unify) agenda: Agenda<'e>,
    pub(in crate::unify) choices: Choices<'e>,
    pub(in crate::unify) constraints: Vec<Constraint<'e>>,
    pub(in crate::unify) targets: Targets<'e>,
    /// The most memory that the lists have been seen to take. Emptying them does not free it.
    counted_bytes: usize,
}

impl<'e> Work<'e> {
    /// Takes over all that `other` has gathered. Its agenda is idle.
    pub(super) fn copy_from(&mut self, other: &Self) {
        let Work { agenda: _, choices, constraints, targets, counted_bytes: _ } = self;
        choices.copy_from(&other.choices);
        constraints.clone_from(&other.constraints);
        targets.list.clone_from(&other.targets.list);
        targets.groups.extend(&other.targets.groups);
    }

    pub(super) fn clear(&mut self) {
        let Work { agenda, choices, constraints, targets, counted_bytes: _ } = self;
        agenda.clear();
        choices.clear();
        constraints.clear();
        targets.list.clear();
        clear_table(&mut targets.groups);
    }

    /// By how much the memory of its lists has grown since the last call.
    pub(super) fn growth(&mut self) -> usize {
        // Each target is in the table of groups too.
        let all = self.agenda.bytes()
            + self.choices.bytes()
            + bytes(&self.constraints)
            + 4 * bytes(&self.targets.list);
        all.saturating_sub(std::mem::replace(&mut self.counted_bytes, all))
    }
}

pub(super) fn bytes<T>(list: &Vec<T>) -> usize {
    list.capacity() * size_of::<T>()
}

/// Clearing a table takes as long as the table has ever been large, so a large table is dropped.
fn clear_table<K, T>(table: &mut FxHashMap<K, T>) {
    const MOST_KEPT: usize = 64;
    if table.capacity() > MOST_KEPT {
        *table = FxHashMap::default();
    } else if !table.is_empty() {
        table.clear();
    }
}

/// The targets of references whose conjuncts a vertex has taken.
#[derive(Default)]
pub(in crate::unify) struct Targets<'e> {
    list: Vec<V<'e>>,
    /// The group that each target's conjuncts were taken in.
    groups: FxHashMap<*const Vertex<'e>, &'e Group<'e>>,
}

impl<'e> Targets<'e> {
    /// Notes that `target` is taken in `group`. If it was taken before, this gives the group of that time.
    pub(in crate::unify) fn add(
        &mut self,
        target: V<'e>,
        group: &'e Group<'e>,
    ) -> Option<&'e Group<'e>> {
        let first = *self.groups.entry(target).or_insert(group);
        if !ptr::eq(first, group) {
            return Some(first);
        }
        self.list.push(target);
        None
    }

    pub(super) fn all(&self) -> &[V<'e>] {
        &self.list
    }
}

/// The tasks of a vertex.
#[derive(Default)]
pub(in crate::unify) struct Agenda<'e> {
    /// By [`Stage`].
    queues: [Queue<'e>; Stage::ALL.len()],
    /// For each label, the places in their queue of the comprehensions that declare it. The table is made when a
    /// field is asked for and the comprehensions are many.
    declarers: FxHashMap<&'e Label, VecDeque<usize>>,
    /// How much of that queue the table covers.
    indexed: usize,
    /// How much of that queue has no [open-ended](Self::dequeue_open_ended) comprehension left.
    closed_ended: usize,
    /// The jobs that have begun and not ended, the latest last.
    pub(in crate::unify) active: Vec<Job<'e>>,
    pub(in crate::unify) stalled: Vec<Stalled<'e>>,
    pub(in crate::unify) postponed: Vec<Postponed<'e>>,
}

/// A reference that is a structural cycle, unless another conjunct gives the vertex a value.
#[derive(Clone, Copy)]
pub(in crate::unify) struct Postponed<'e> {
    pub(in crate::unify) site: Site<'e>,
    pub(in crate::unify) target: V<'e>,
    pub(in crate::unify) span: Span,
}

#[derive(Default)]
struct Queue<'e> {
    /// `None` where a task has been taken out of turn.
    tasks: Vec<Option<Task<'e>>>,
    next: usize,
}

/// What needs least of other values comes first, so that a cycle finds as much as can be known.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::unify) enum Stage {
    References,
    Patterns,
    Values,
    DynamicFields,
    Comprehensions,
}

impl Stage {
    pub(in crate::unify) const ALL: [Stage; 5] = [
        Stage::References,
        Stage::Patterns,
        Stage::Values,
        Stage::DynamicFields,
        Stage::Comprehensions,
    ];
}

#[derive(Clone, Copy)]
pub(crate) struct Task<'e> {
    pub(crate) job: Job<'e>,
    pub(crate) site: Site<'e>,
}

#[derive(Clone, Copy)]
pub(crate) enum Job<'e> {
    Reference(&'e Expr),
    Follow(V<'e>),
    /// A conjunct that a target has got since it was followed.
    Late(Term<'e>),
    Call(&'e Expr),
    /// The labels, the value, and whether the value has a scope for the label.
    Pattern(&'e Expr, &'e Expr, bool),
    /// `...T`, which comes after the patterns of its struct.
    Rest(&'e Expr),
    Compute(&'e Expr),
    List(&'e List, Span),
    Dynamic(&'e Expr, &'e Field),
    Comprehension(&'e Comprehension),
    /// The disjunctions were decided without what another vertex may yet give.
    Choose,
}

impl Job<'_> {
    fn stage(&self) -> Stage {
        match self {
            Job::Reference(_) | Job::Follow(_) | Job::Late(_) | Job::Call(_) | Job::Choose => {
                Stage::References
            }
            Job::Pattern(..) => Stage::Patterns,
            Job::Rest(_) | Job::Compute(_) | Job::List(..) => Stage::Values,
            Job::Dynamic(..) => Stage::DynamicFields,
            Job::Comprehension(_) => Stage::Comprehensions,
        }
    }
}

/// A task that lacks information.
#[derive(Clone, Copy)]
pub(crate) struct Stalled<'e> {
    pub(crate) task: Task<'e>,
    pub(in crate::unify) fault: &'e Fault<'e>,
    own_version: u32,
    blocker_version: u32,
}

impl<'e> Stalled<'e> {
    pub(in crate::unify) fn new(task: Task<'e>, fault: &'e Fault<'e>) -> Self {
        let blocker_version = fault.blocker.map_or(0, |blocker| blocker.version());
        Stalled { task, fault, own_version: task.site.vertex.version(), blocker_version }
    }

    /// The vertex, other than its own, that it waits for.
    pub(in crate::unify) fn blocker(&self) -> Option<V<'e>> {
        self.fault.blocker.filter(|blocker| !blocker.is_at(self.task.site.vertex))
    }

    pub(in crate::unify) fn has_blocker_moved(&self) -> bool {
        self.blocker().is_some_and(|blocker| blocker.version() != self.blocker_version)
    }

    pub(in crate::unify) fn may_go_on(&self) -> bool {
        self.task.site.vertex.version() != self.own_version || self.has_blocker_moved()
    }
}

impl<'e> Agenda<'e> {
    pub(in crate::unify) fn enqueue(&mut self, task: Task<'e>) {
        self.queues[task.job.stage() as usize].tasks.push(Some(task));
    }

    /// The first task of the first of the `stages` that has one.
    pub(in crate::unify) fn dequeue(&mut self, stages: &[Stage]) -> Option<Task<'e>> {
        stages.iter().find_map(|&stage| {
            let queue = &mut self.queues[stage as usize];
            while let Some(slot) = queue.tasks.get_mut(queue.next) {
                queue.next += 1;
                if slot.is_some() {
                    return slot.take();
                }
            }
            None
        })
    }

    /// The next comprehension in which the field `label` is written.
    pub(in crate::unify) fn dequeue_for(&mut self, label: &'e Label) -> Option<Task<'e>> {
        const MOST_SEARCHED: usize = 16;
        let comprehension = |slot: &Option<Task<'e>>| match slot {
            Some(Task { job: Job::Comprehension(it), .. }) => Some(*it),
            _ => None,
        };
        let Queue { tasks, next } = &mut self.queues[Stage::Comprehensions as usize];
        if tasks.len() - *next <= MOST_SEARCHED {
            let declares =
                |slot: &&mut _| comprehension(slot).is_some_and(|it| it.declares(&[label]));
            return tasks[*next..].iter_mut().find(declares)?.take();
        }
        for (place, slot) in tasks.iter().enumerate().skip(self.indexed.max(*next)) {
            if let Some(comprehension) = comprehension(slot) {
                comprehension.visit_labels(&mut |own| {
                    self.declarers.entry(own).or_default().push_back(place)
                });
            }
        }
        self.indexed = tasks.len();
        let places = self.declarers.get_mut(label)?;
        std::iter::from_fn(|| places.pop_front()).find_map(|place| tasks[place].take())
    }

    /// The next comprehension that may give a field any label, or add to any field.
    pub(in crate::unify) fn dequeue_open_ended(&mut self) -> Option<Task<'e>> {
        let Queue { tasks, next } = &mut self.queues[Stage::Comprehensions as usize];
        self.closed_ended = self.closed_ended.max(*next);
        while let Some(slot) = tasks.get_mut(self.closed_ended) {
            self.closed_ended += 1;
            if matches!(slot, Some(Task { job: Job::Comprehension(it), .. }) if it.is_open_ended())
            {
                return slot.take();
            }
        }
        None
    }

    /// Queues the stalled tasks for which more is known now, and says whether there are any.
    pub(in crate::unify) fn requeue(&mut self) -> bool {
        let ready: Vec<_> = self.stalled.extract_if(.., |stalled| stalled.may_go_on()).collect();
        ready.iter().for_each(|stalled| self.enqueue(stalled.task));
        !ready.is_empty()
    }

    pub(in crate::unify) fn queued(&self) -> impl Iterator<Item = &Task<'e>> {
        self.queues.iter().flat_map(|queue| queue.tasks[queue.next..].iter().flatten())
    }

    /// Whether no task is left to do, apart from the active tasks.
    pub(in crate::unify) fn is_idle(&self) -> bool {
        self.stalled.is_empty() && self.postponed.is_empty() && self.queued().next().is_none()
    }

    fn bytes(&self) -> usize {
        self.queues.iter().map(|queue| bytes(&queue.tasks)).sum::<usize>() + bytes(&self.stalled)
    }

    /// A job that is still active ends by itself.
    fn clear(&mut self) {
        let Agenda { queues, declarers, indexed, closed_ended, active: _, stalled, postponed } =
            self;
        for queue in queues {
            queue.tasks.clear();
            queue.next = 0;
        }
        clear_table(declarers);
        (*indexed, *closed_ended) = (0, 0);
        stalled.clear();
        postponed.clear();
    }
}
