//! The order in which a vertex's conjuncts are worked through.
//!
//! What needs another value becomes a task. One that lacks information stalls, and is tried again whenever more
//! is known:
//!
//! ```text
//! a: b + 100, a: 200     `b + 100` needs `b`, which needs `a`; by then `a` is 200,
//! b: a - 100             so `b` is 100, and `b + 100` is checked
//! ```

use super::context::{Conjunct, Context, Site, Term};
use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome};
use super::vertex::{Need, Phase, V};
use super::work::{Job, Stage, Stalled, Task};
use crate::ir::{Label, Presence};

impl<'e> Evaluator<'e> {
    /// Works out the vertex's own value and its fields' conjuncts, as far as is possible now.
    pub(crate) fn expand(&self, vertex: V<'e>) {
        let mut next = Some(vertex);
        while let Some(vertex) = next {
            match vertex.phase.get() {
                Phase::Done => {}
                Phase::Running => return,
                Phase::Waiting if !vertex.stalled().iter().any(Stalled::has_blocker_moved) => {}
                Phase::Fresh => self.evaluate(vertex),
                Phase::Waiting | Phase::Reopened => {
                    self.reopen(vertex);
                    self.evaluate(vertex);
                }
            }
            next = vertex.forward.get();
        }
    }

    fn evaluate(&self, vertex: V<'e>) {
        let reopened_before = self.reopened.borrow().len();
        vertex.phase.set(Phase::Running);
        vertex.forget_verdict();
        if let Err(fault) = self.nested(vertex, || self.run(vertex)) {
            self.fail(vertex, fault);
        }
        self.end_evaluation(vertex);
        if vertex.need.get() == Need::KnownToHold {
            // An alternative that waits for another value may yet fail.
            let is_certain = vertex.phase.get() == Phase::Done;
            self.reset(vertex);
            vertex.need.set(if is_certain { Need::KnownToHold } else { Need::Value });
        }
        vertex.advance();
        self.trials.borrow_mut().note_evaluated(vertex);
        while let Some(late) = self.pop_reopened(reopened_before) {
            self.expand(late);
        }
    }

    fn pop_reopened(&self, kept: usize) -> Option<V<'e>> {
        let mut reopened = self.reopened.borrow_mut();
        if reopened.len() > kept { reopened.pop() } else { None }
    }

    fn run(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        loop {
            self.take_conjuncts(vertex);
            if vertex.error().is_some() || vertex.forward.get().is_some() {
                return Ok(());
            }
            if vertex.work.get().is_none() {
                return self.finish(vertex);
            }
            let is_undecided = self.work(vertex).is_undecided();
            // What is computed from a struct's fields may depend on the arms, so it waits for each alternative.
            let has_fields = vertex.body.get().is_some();
            let stages = if is_undecided && has_fields { &Stage::ALL[..2] } else { &Stage::ALL };
            let next = self.work(vertex).dequeue(stages);
            if let Some(task) = next {
                self.perform(task);
            } else if self.resume_postponed(vertex) {
                continue;
            } else if is_undecided {
                if !self.take_next_arm(vertex)? {
                    return self.choose(vertex);
                }
            } else if !self.requeue(vertex) {
                return self.finish(vertex);
            }
        }
    }

    fn take_conjuncts(&self, vertex: V<'e>) {
        while let Some(Conjunct { term, context }) =
            vertex.conjuncts.get(vertex.taken.get() as usize)
        {
            vertex.taken.set(vertex.taken.get() + 1);
            self.add(Site { context: *context, ..Site::at(vertex) }, term);
        }
    }

    fn finish(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        self.check_recursion(vertex)?;
        let lack = vertex.work.get().and_then(|work| Some(work.borrow().stalled.first()?.fault));
        if let Some(fault) = lack {
            self.fail(vertex, fault);
        }
        self.finish_struct(vertex);
        self.finish_constraints(vertex)
    }

    /// Keeps what is needed to go on later. An alternative's work is still needed for choosing.
    fn end_evaluation(&self, vertex: V<'e>) {
        vertex.phase.set(Phase::Done);
        let Some(mut work) = vertex.work.get().map(|work| work.borrow_mut()) else { return };
        self.count_heap(work.growth() as u64);
        if vertex.error().is_some() {
            self.extras(vertex).targets.set(self.keep_all(&work.targets));
        } else if !work.stalled.is_empty() {
            self.extras(vertex).stalled.set(self.keep_all(&work.stalled));
            if work.stalled.iter().any(|it| it.blocker().is_some_and(|it| it.is_running())) {
                vertex.phase.set(Phase::Waiting);
            }
        }
        drop(work);
        if !self.trials.borrow().is_trying(vertex) {
            self.release_work(vertex);
        }
    }

    /// Makes ready to go on from where it stopped, or to start again if its value is that of others.
    fn reopen(&self, vertex: V<'e>) {
        let has_chosen = vertex.stalled().iter().any(|it| matches!(it.task.job, Job::Choose));
        if vertex.forward.get().is_some() || !vertex.alternatives().is_empty() || has_chosen {
            return self.reset(vertex);
        }
        vertex.fault.set(vertex.error());
        vertex.advance();
        if let Some(body) = vertex.body.get() {
            body.validity.take();
        }
        if let Some(extras) = vertex.extras.get() {
            let mut work = self.work(vertex);
            work.stalled.extend(extras.stalled.take());
            work.constraints.extend(extras.constraints.take());
        }
    }

    /// Forgets all but its conjuncts and its followers.
    pub(super) fn reset(&self, vertex: V<'e>) {
        self.release_work(vertex);
        vertex.phase.take();
        vertex.forget_verdict();
        vertex.taken.take();
        vertex.evidence.take();
        vertex.forward.take();
        vertex.kinds.take();
        vertex.has_top.take();
        vertex.atom.take();
        vertex.fault.take();
        vertex.body.take();
        if let Some(extras) = vertex.extras.get() {
            extras.constraints.take();
            extras.stalled.take();
            extras.alternatives.take();
            extras.assumptions.take();
        }
    }

    /// Queues the stalled tasks that more is known for, and says whether there are any.
    fn requeue(&self, vertex: V<'e>) -> bool {
        let mut work = self.work(vertex);
        let ready: Vec<_> = work.stalled.extract_if(.., |stalled| stalled.may_go_on()).collect();
        ready.iter().for_each(|stalled| work.enqueue(stalled.task));
        !ready.is_empty()
    }

    pub(super) fn defer(&self, site: Site<'e>, job: Job<'e>) {
        self.work(site.vertex).enqueue(Task { job, site });
    }

    pub(super) fn stall(&self, site: Site<'e>, job: Job<'e>, fault: &'e Fault<'e>) {
        self.work(site.vertex).stalled.push(Stalled::new(Task { job, site }, fault));
    }

    fn perform(&self, Task { job, site }: Task<'e>) {
        let vertex = site.vertex;
        let outer = self.current.replace(Some(vertex));
        self.work(vertex).active.push(job);
        let outcome = self.nested(vertex, || self.do_job(site, job));
        self.work(vertex).active.pop();
        self.current.set(outer);
        match outcome {
            Ok(()) => vertex.advance(),
            Err(fault) if fault.is_incomplete() => self.stall(site, job, fault),
            // That field will be reported by itself, and the others keep their values.
            Err(fault)
                if matches!(job, Job::Comprehension(_)) && is_below(fault.vertex, vertex) =>
            {
                self.stall(site, job, self.not_concrete(fault.vertex, fault.span))
            }
            Err(fault) => self.fail(vertex, fault),
        }
    }

    fn do_job(&self, site: Site<'e>, job: Job<'e>) -> Outcome<'e, ()> {
        match job {
            Job::Reference(reference) => self.add_reference(site, reference),
            Job::Follow(target) => self.add_target(site, target, None),
            Job::Late(term) => self.add_term(site, term),
            Job::Call(call) => self.add_call(site, call),
            Job::Pattern(labels, value, is_named) => {
                self.add_pattern(site, labels, value, is_named)
            }
            Job::Rest(value) => self.add_rest(site, value),
            Job::Compute(expr) => self.add_computed(site, expr),
            Job::List(list, span) => self.add_list(site, list, span),
            Job::Dynamic(label, field) => self.add_dynamic_field(site, label, field),
            Job::Comprehension(comprehension) => self.add_comprehension(site, comprehension),
            Job::Choose => Ok(()),
        }
    }

    /// Performs out of turn the tasks that `next` picks, of a vertex that is being evaluated.
    fn perform_early(&self, vertex: V<'e>, next: impl Fn() -> Option<Task<'e>>) {
        while vertex.is_running() && vertex.error().is_none() && vertex.forward.get().is_none() {
            self.take_conjuncts(vertex);
            match next() {
                Some(task) => self.perform(task),
                None => return,
            }
        }
    }

    /// Performs all the tasks that are left, if the vertex is being evaluated.
    pub(super) fn perform_remaining_tasks(&self, vertex: V<'e>) {
        self.perform_early(vertex, || self.work(vertex).dequeue(&Stage::ALL));
    }

    /// Performs those that are seen to bear on the field `label`.
    pub(super) fn perform_tasks_for_field(&self, vertex: V<'e>, label: &'e Label) {
        self.perform_early(vertex, || {
            let mut work = self.work(vertex);
            work.dequeue(&Stage::ALL[..2]).or_else(|| work.dequeue_for(label))
        });
    }

    /// Gives `vertex` one more conjunct, and so also those that have followed it.
    pub(super) fn push(&self, vertex: V<'e>, term: Term<'e>, context: &'e Context<'e>) {
        vertex.conjuncts.push(self.arena(), Conjunct { term, context });
        self.wake(vertex);
        for follower in vertex.extras.get().into_iter().flat_map(|it| it.followers.iter()) {
            self.defer(follower, Job::Late(term));
            self.wake(follower.vertex);
        }
    }

    fn wake(&self, vertex: V<'e>) {
        vertex.forget_verdict();
        if matches!(vertex.phase.get(), Phase::Done | Phase::Waiting) {
            vertex.phase.set(Phase::Reopened);
            self.reopened.borrow_mut().push(vertex);
        }
    }
}

fn is_below<'e>(field: V<'e>, vertex: V<'e>) -> bool {
    let way = std::iter::successors(Some(field), |it| it.container());
    let mut way = way.take_while(|it| it.presence() == Presence::Regular).skip(1);
    field.original.is_none() && field.error().is_some() && way.any(|it| std::ptr::eq(it, vertex))
}
