//! What a vertex needs only while it is being evaluated. It is then emptied, and lent to another.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::closedness::Group;
use super::context::{Env, Site, Term, Val};
use super::fault::Fault;
use super::vertex::{Constraint, V, Vertex};
use crate::ir::{Comprehension, Expr, Field, Label, List, Span};

#[derive(Default)]
pub(super) struct Work<'e> {
    /// By [`Stage`].
    queues: [Queue<'e>; Stage::ALL.len()],
    /// For each label, the places in their queue of the comprehensions that declare it. It is made when a field is
    /// asked for and they are many.
    declarers: FxHashMap<&'e Label, VecDeque<usize>>,
    /// How much of that queue the table covers.
    indexed: usize,
    /// The jobs that have begun and not ended, the latest last.
    pub(super) active: Vec<Job<'e>>,
    pub(super) stalled: Vec<Stalled<'e>>,
    /// The references that would be a structural cycle, unless another conjunct gives a value.
    pub(super) postponed: Vec<(Site<'e>, V<'e>, Span)>,
    pub(super) constraints: Vec<Constraint<'e>>,
    /// The targets whose conjuncts it has.
    pub(super) targets: Vec<V<'e>>,
    /// The group that it has the conjuncts of each in.
    pub(super) groups: FxHashMap<*const Vertex<'e>, &'e Group<'e>>,
    /// The disjunctions that it has met, in order.
    pub(super) choices: Vec<Choice<'e>>,
    /// The indexes of those that it has taken an arm of, in order.
    pub(super) decided: Vec<usize>,
    /// How many of the choices have been looked at for whether only one arm can fit.
    pub(super) filtered: usize,
    /// The arms that an alternative has yet to take, each with the index of its choice. The last is the next.
    pub(super) planned_arms: Vec<(usize, u32)>,
    /// The most memory that its lists have been seen to take. Emptying keeps them.
    counted_bytes: usize,
}

#[derive(Default)]
struct Queue<'e> {
    /// `None` where a task has been taken out of turn.
    tasks: Vec<Option<Task<'e>>>,
    next: usize,
}

/// What needs least of other values comes first, so that a cycle finds as much as can be known.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    References,
    Patterns,
    Values,
    DynamicFields,
    Comprehensions,
}

impl Stage {
    pub(super) const ALL: [Stage; 5] = [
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
    pub(super) fault: &'e Fault<'e>,
    own_version: u32,
    blocker_version: u32,
}

impl<'e> Stalled<'e> {
    pub(super) fn new(task: Task<'e>, fault: &'e Fault<'e>) -> Self {
        let blocker_version = fault.blocker.map_or(0, |blocker| blocker.version.get());
        Stalled { task, fault, own_version: task.site.vertex.version.get(), blocker_version }
    }

    /// The vertex, other than its own, that it waits for.
    pub(super) fn blocker(&self) -> Option<V<'e>> {
        self.fault.blocker.filter(|blocker| !blocker.is_at(self.task.site.vertex))
    }

    pub(super) fn has_blocker_moved(&self) -> bool {
        self.blocker().is_some_and(|blocker| blocker.version.get() != self.blocker_version)
    }

    pub(super) fn may_go_on(&self) -> bool {
        self.task.site.vertex.version.get() != self.own_version || self.has_blocker_moved()
    }
}

/// A disjunction that a vertex has met.
#[derive(Clone, Copy)]
pub(super) struct Choice<'e> {
    pub(super) arms: Arms<'e>,
    pub(super) site: Site<'e>,
    pub(super) span: Span,
    pub(super) arm: Option<u32>,
}

#[derive(Clone, Copy)]
pub(crate) enum Arms<'e> {
    /// Each with whether it is marked as a default.
    Written(&'e [(Expr, bool)]),
    Values(&'e [Val<'e>]),
    Data(&'e [(V<'e>, bool)]),
}

impl<'e> Arms<'e> {
    pub(super) fn len(self) -> u32 {
        match self {
            Arms::Written(arms) => arms.len() as u32,
            Arms::Values(arms) => arms.len() as u32,
            Arms::Data(arms) => arms.len() as u32,
        }
    }

    pub(super) fn get(self, arm: u32, env: Option<&'e Env<'e>>) -> Option<Term<'e>> {
        match self {
            Arms::Written(arms) => Some(Term::Expr(&arms.get(arm as usize)?.0, env)),
            Arms::Values(arms) => Some(Term::Value(*arms.get(arm as usize)?)),
            Arms::Data(arms) => Some(Term::Data(arms.get(arm as usize)?.0)),
        }
    }
}

impl Choice<'_> {
    /// Whether the arm that has been taken is marked as a default.
    pub(super) fn is_marked(&self) -> bool {
        match (self.arms, self.arm) {
            (Arms::Written(arms), Some(arm)) => arms.get(arm as usize).is_some_and(|arm| arm.1),
            _ => false,
        }
    }
}

impl<'e> Work<'e> {
    pub(super) fn enqueue(&mut self, task: Task<'e>) {
        self.queues[task.job.stage() as usize].tasks.push(Some(task));
    }

    /// The first task of the first of the `stages` that has one.
    pub(super) fn dequeue(&mut self, stages: &[Stage]) -> Option<Task<'e>> {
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
    pub(super) fn dequeue_for(&mut self, label: &'e Label) -> Option<Task<'e>> {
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

    /// By how much the memory of its lists has grown since it was last asked.
    pub(super) fn growth(&mut self) -> usize {
        fn bytes<T>(list: &Vec<T>) -> usize {
            list.capacity() * size_of::<T>()
        }
        let of_tasks: usize = self.queues.iter().map(|queue| bytes(&queue.tasks)).sum();
        let of_arms = bytes(&self.choices) + bytes(&self.decided) + bytes(&self.planned_arms);
        // Each target is in the table of groups too.
        let all = of_tasks
            + of_arms
            + bytes(&self.stalled)
            + bytes(&self.constraints)
            + 4 * bytes(&self.targets);
        all.saturating_sub(std::mem::replace(&mut self.counted_bytes, all))
    }

    pub(super) fn queued(&self) -> impl Iterator<Item = &Task<'e>> {
        self.queues.iter().flat_map(|queue| queue.tasks[queue.next..].iter().flatten())
    }

    /// Whether no task is left to do, apart from the active ones.
    pub(super) fn is_idle(&self) -> bool {
        self.stalled.is_empty() && self.postponed.is_empty() && self.queued().next().is_none()
    }

    pub(super) fn is_undecided(&self) -> bool {
        self.decided.len() < self.choices.len()
    }

    pub(super) fn clear(&mut self) {
        /// Clearing a table takes as long as it has ever been large.
        fn empty<K, T>(table: &mut FxHashMap<K, T>) {
            const MOST_KEPT: usize = 64;
            if table.capacity() > MOST_KEPT {
                *table = FxHashMap::default();
            } else if !table.is_empty() {
                table.clear();
            }
        }
        for queue in &mut self.queues {
            queue.tasks.clear();
            queue.next = 0;
        }
        empty(&mut self.declarers);
        self.indexed = 0;
        empty(&mut self.groups);
        self.stalled.clear();
        self.postponed.clear();
        self.constraints.clear();
        self.targets.clear();
        self.choices.clear();
        self.decided.clear();
        self.planned_arms.clear();
        self.filtered = 0;
    }
}
