//! The order in which a vertex's conjuncts are worked through.
//!
//! A task that lacks information stalls, and is tried again whenever more is known:
//!
//! ```text
//! a: b + 100, a: 200     `b + 100` stalls, since `b` waits for `a`; by then `a` is 200,
//! b: a - 100             so `b` is 100, and `b + 100` is checked
//! ```

use std::ptr;

use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome};
use super::vertex::{Conjunct, Context, Job, Phase, Site, Task, Term, V};
use crate::ir::Presence;

impl<'e> Evaluator<'e> {
    /// Works out the vertex's own value and its fields' conjuncts, as far as is possible now.
    pub(crate) fn expand(&self, vertex: V<'e>) {
        let is_waiting =
            || vertex.taken.get() < vertex.conjuncts.borrow().len() || self.has_ready_task(vertex);
        let must_run = match vertex.phase.get() {
            Phase::Fresh => true,
            Phase::Running => false,
            Phase::Done => is_waiting(),
        };
        if must_run {
            if vertex.phase.replace(Phase::Running) == Phase::Done {
                self.reopen(vertex);
            }
            if let Err(fault) = self.nested(vertex, || self.run(vertex)) {
                self.fail(vertex, fault);
            }
            vertex.phase.set(Phase::Done);
            vertex.advance();
        }
        if let Some(target) = vertex.forward.get().filter(|_| vertex.phase.get() == Phase::Done) {
            _ = self.nested(vertex, || {
                self.expand(target);
                Ok(())
            });
        }
    }

    fn reopen(&self, vertex: V<'e>) {
        let was_shared =
            vertex.forward.take().is_some() && vertex.work.read(|work| work.choices.is_empty());
        if was_shared {
            vertex.taken.set(0);
        }
        vertex.incomplete.set(None);
        vertex.validity.take();
    }

    /// Makes a vertex that has shared another's value take that one's conjuncts instead.
    pub(super) fn unshare(&self, vertex: V<'e>) {
        vertex.may_not_share.set(true);
        vertex.taken.set(0);
        self.expand(vertex);
    }

    fn has_ready_task(&self, vertex: V<'e>) -> bool {
        let has_moved = |&(_, fault, [_, seen]): &(_, &Fault<'e>, [u32; 2])| {
            fault
                .blocker
                .is_some_and(|blocker| !ptr::eq(blocker, vertex) && blocker.version.get() != seen)
        };
        vertex.error.get().is_none()
            && vertex
                .work
                .read(|work| work.stalled.iter().any(has_moved) || !work.queues[0].is_empty())
    }

    fn run(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        loop {
            self.take_conjuncts(vertex);
            if vertex.error.get().is_some() || vertex.forward.get().is_some() {
                return Ok(());
            }
            // What a comprehension yields may depend on the arms, so it waits for each alternative.
            let is_undecided =
                vertex.work.read(|work| work.choices.iter().any(|choice| choice.arm.is_none()));
            let ranks: &[usize] = if is_undecided { &[0, 1] } else { &[0, 1, 2, 3, 4] };
            let next = vertex
                .work
                .read(|work| ranks.iter().copied().find(|&rank| !work.queues[rank].is_empty()));
            match next.and_then(|rank| vertex.work.edit().queues[rank].pop_front()) {
                Some(task) => self.perform(vertex, task),
                None if is_undecided => return self.choose(vertex),
                None if self.requeue(vertex) => {}
                None => return self.finish(vertex),
            }
        }
    }

    pub(super) fn take_conjuncts(&self, vertex: V<'e>) {
        let next = || vertex.conjuncts.borrow().get(vertex.taken.get()).copied();
        while let Some(conjunct) = next() {
            vertex.taken.set(vertex.taken.get() + 1);
            self.add(vertex, conjunct);
        }
    }

    /// Queues the stalled tasks that more is known for, and says whether there are any.
    fn requeue(&self, vertex: V<'e>) -> bool {
        if vertex.work.read(|work| work.stalled.is_empty()) {
            return false;
        }
        let work = &mut *vertex.work.edit();
        let count = work.stalled.len();
        for (task, ..) in
            work.stalled.extract_if(.., |(_, fault, seen)| *seen != versions(vertex, fault))
        {
            work.queues[task.job.rank()].push_back(task);
        }
        work.stalled.len() < count
    }

    pub(super) fn defer(&self, site: Site<'e>, job: Job<'e>) {
        site.vertex.work.edit().queues[job.rank()].push_back(Task {
            job,
            env: site.env,
            context: site.context,
        });
    }

    pub(super) fn stall(&self, site: Site<'e>, job: Job<'e>, fault: &'e Fault<'e>) {
        let task = Task { job, env: site.env, context: site.context };
        site.vertex.work.edit().stalled.push((task, fault, versions(site.vertex, fault)));
    }

    fn perform(&self, vertex: V<'e>, Task { job, env, context }: Task<'e>) {
        let site = Site { vertex, env, context };
        let outcome = self.nested(vertex, || match job {
            Job::Reference(reference) => self.add_reference(site, reference),
            Job::Recursion(target, span) => self.add_recursion(site, target, span),
            Job::Pattern(labels, pattern) => self.add_pattern(site, labels, pattern),
            Job::Rest(pattern) => self.start_pattern(vertex, pattern),
            Job::Dynamic(label, field) => self.add_dynamic_field(site, label, field),
            Job::Comprehension(comprehension) => self.add_comprehension(site, comprehension),
            Job::List(list, span) => self.add_list(site, list, span),
            Job::Compute(expr) => self.add_computed(site, expr),
            Job::Late(term) => {
                self.add(vertex, Conjunct { term, context });
                Ok(())
            }
            Job::Choose => Ok(()),
        });
        match outcome {
            Ok(()) if matches!(job, Job::Choose) => {}
            Ok(()) => vertex.advance(),
            Err(fault) if fault.is_incomplete() => self.stall(site, job, fault),
            // That field will be reported by itself, and the others keep their values.
            Err(fault)
                if matches!(job, Job::Comprehension(_)) && is_below(fault.vertex, vertex) =>
            {
                self.stall(site, job, fault)
            }
            Err(fault) => self.fail(vertex, fault),
        }
    }

    /// Performs the tasks of a vertex that is being evaluated that are `wanted` now.
    pub(super) fn hasten(&self, vertex: V<'e>, wanted: impl Fn(&Job<'e>) -> bool) {
        while vertex.phase.get() == Phase::Running && vertex.error.get().is_none() {
            self.take_conjuncts(vertex);
            let find = |rank: usize| {
                vertex.work.read(|work| {
                    Some((rank, work.queues[rank].iter().position(|it| wanted(&it.job))?))
                })
            };
            let Some(task) = (0..4)
                .find_map(find)
                .and_then(|(rank, index)| vertex.work.edit().queues[rank].remove(index))
            else {
                return;
            };
            self.perform(vertex, task);
        }
    }

    pub(super) fn fail(&self, vertex: V<'e>, fault: &'e Fault<'e>) {
        let slot = if fault.is_incomplete() { &vertex.incomplete } else { &vertex.error };
        slot.set(slot.get().or(Some(fault)));
    }

    fn finish(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        vertex.incomplete.set(vertex.work.read(|work| Some(work.stalled.first()?.1)));
        self.finish_struct(vertex)?;
        self.finish_bounds(vertex)
    }

    /// Gives `vertex` one more conjunct, and so also those that have followed it.
    pub(super) fn push(&self, vertex: V<'e>, term: Term<'e>, context: Context<'e>) {
        vertex.conjuncts.borrow_mut().push(Conjunct { term, context });
        for (follower, outer) in vertex.work.read(|work| work.followers.clone()) {
            let context = self.graft(context, outer, &mut Vec::new());
            self.defer(Site { vertex: follower, env: None, context }, Job::Late(term));
        }
    }
}

fn is_below<'e>(field: V<'e>, vertex: V<'e>) -> bool {
    let mut way = field
        .ancestors()
        .take_while(|it| it.is_arc && it.presence.get() == Some(Presence::Regular));
    field.error.get().is_some()
        && way.any(|it| it.parent.is_some_and(|parent| ptr::eq(parent, vertex)))
}

fn versions<'e>(vertex: V<'e>, fault: &Fault<'e>) -> [u32; 2] {
    [vertex.version.get(), fault.blocker.map_or(0, |blocker| blocker.version.get())]
}
