//! The order in which a vertex's conjuncts are worked through.
//!
//! A conjunct that needs another value becomes a task. A task that lacks information stalls, and is tried again whenever more
//! is known:
//!
//! ```text
//! a: b + 100, a: 200     `b + 100` needs `b`, which needs `a`; by then `a` is 200,
//! b: a - 100             so `b` is 100, and `b + 100` is checked
//! ```

use std::cell::Ref;

use super::evaluator::Evaluator;
use super::model::{Conjunct, Fault, Job, Outcome, Phase, Site, Stage, Stalled, Task, V, Work};
use crate::ir::{Label, Presence};

impl<'e> Evaluator<'e> {
    /// Works out the vertex's own value and its fields' conjuncts, as far as is possible now.
    pub(crate) fn expand(&self, vertex: V<'e>) {
        let mut next = Some(vertex);
        while let Some(vertex) = next {
            match vertex.phase() {
                Phase::Done => {}
                Phase::Running => return,
                Phase::Waiting if !vertex.stalled().iter().any(Stalled::has_blocker_moved) => {}
                Phase::Fresh => self.evaluate(vertex),
                Phase::Waiting | Phase::Reopened => {
                    vertex.reopen(self.store);
                    self.evaluate(vertex);
                }
            }
            next = vertex.forward();
        }
    }

    fn evaluate(&self, vertex: V<'e>) {
        let reopened_before = self.reopened.borrow().len();
        vertex.begin();
        if let Err(fault) = self.budget.nested(vertex, || self.run(vertex)) {
            vertex.fail(fault);
        }
        vertex.end(self.store, self.trials.borrow().is_trying(vertex));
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
            if vertex.error().is_some() || vertex.forward().is_some() {
                return Ok(());
            }
            if vertex.existing_work().is_none() {
                return self.finish(vertex);
            }
            let is_undecided = self.work(vertex).choices.is_undecided();
            // What is computed from a struct's fields may depend on the arms, so it waits for each alternative.
            let has_fields = vertex.has_body();
            let stages = if is_undecided && has_fields { &Stage::ALL[..2] } else { &Stage::ALL };
            let next = self.work(vertex).agenda.dequeue(stages);
            if let Some(task) = next {
                self.perform(task);
            } else if self.resume_postponed(vertex) {
                continue;
            } else if is_undecided {
                if !self.take_next_arm(vertex)? {
                    return self.choose(vertex);
                }
            } else if !self.work(vertex).agenda.requeue() {
                return self.finish(vertex);
            }
        }
    }

    fn take_conjuncts(&self, vertex: V<'e>) {
        while let Some(Conjunct { term, context }) = vertex.take_conjunct() {
            self.add(Site { context: *context, ..Site::at(vertex) }, term);
        }
    }

    fn finish(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        self.check_recursion(vertex)?;
        let lack = vertex.existing_work().and_then(|work| Some(work.agenda.stalled.first()?.fault));
        if let Some(fault) = lack {
            vertex.fail(fault);
        }
        self.finish_struct(vertex);
        self.finish_constraints(vertex)
    }

    pub(super) fn defer(&self, site: Site<'e>, job: Job<'e>) {
        self.work(site.vertex).agenda.enqueue(Task { job, site });
    }

    pub(super) fn stall(&self, site: Site<'e>, job: Job<'e>, fault: &'e Fault<'e>) {
        self.work(site.vertex).agenda.stalled.push(Stalled::new(Task { job, site }, fault));
    }

    fn perform(&self, Task { job, site }: Task<'e>) {
        let vertex = site.vertex;
        let outer = self.current.replace(Some(vertex));
        self.work(vertex).agenda.active.push(job);
        let outcome = self.budget.nested(vertex, || self.do_job(site, job));
        self.work(vertex).agenda.active.pop();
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
            Err(fault) => vertex.fail(fault),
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
        while vertex.is_running() && vertex.error().is_none() && vertex.forward().is_none() {
            self.take_conjuncts(vertex);
            match next() {
                Some(task) => self.perform(task),
                None => return,
            }
        }
    }

    /// Performs all the tasks that are left, if the vertex is being evaluated.
    pub(super) fn perform_remaining_tasks(&self, vertex: V<'e>) {
        self.perform_early(vertex, || self.work(vertex).agenda.dequeue(&Stage::ALL));
    }

    /// Performs the tasks that may bear on the field `label`.
    pub(super) fn perform_tasks_for_field(&self, vertex: V<'e>, label: &'e Label) {
        self.perform_early(vertex, || {
            let agenda = &mut self.work(vertex).agenda;
            let next = agenda.dequeue(&Stage::ALL[..2]).or_else(|| agenda.dequeue_for(label));
            // A computed label may be any, but running its task early is a risk: what it reads may not be complete yet.
            let is_missing =
                vertex.field(label).is_none_or(|it| it.presence() != Presence::Regular);
            next.or_else(|| {
                is_missing.then(|| {
                    agenda.dequeue(&Stage::ALL[..4]).or_else(|| agenda.dequeue_open_ended())
                })?
            })
        });
    }

    /// In `cue`, a computed label that names a field or a `let` of its own struct waits for the struct's later computed
    /// labels. So `for k in ["a", "b"] {let n = k, (n): 1}` gives b before a.
    pub(super) fn perform_later_labels(&self, vertex: V<'e>) {
        let is_for_label =
            |work: Ref<Work>| matches!(work.agenda.active.last(), Some(Job::Dynamic(..)));
        if self.current.get().is_some_and(|it| std::ptr::eq(it, vertex))
            && vertex.existing_work().is_some_and(is_for_label)
        {
            self.perform_early(vertex, || {
                self.work(vertex).agenda.dequeue(&[Stage::DynamicFields])
            });
        }
    }

    /// Gives `vertex` one more conjunct, and so also each vertex that has taken its conjuncts.
    pub(super) fn push(&self, vertex: V<'e>, conjunct: Conjunct<'e>) {
        vertex.push_conjunct(self.store, conjunct);
        self.wake(vertex);
        for follower in vertex.followers() {
            self.defer(follower, Job::Late(conjunct.term));
            self.wake(follower.vertex);
        }
    }

    fn wake(&self, vertex: V<'e>) {
        if vertex.wake() {
            self.reopened.borrow_mut().push(vertex);
        }
    }
}

fn is_below<'e>(field: V<'e>, vertex: V<'e>) -> bool {
    let way = field.and_containers();
    let mut way = way.take_while(|it| it.presence() == Presence::Regular).skip(1);
    field.original().is_none() && field.error().is_some() && way.any(|it| std::ptr::eq(it, vertex))
}
