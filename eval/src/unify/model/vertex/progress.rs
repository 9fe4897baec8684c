//! How far a vertex's evaluation has come.
//!
//! ```text
//! Fresh ── begin ──> Running ── end ──> Done or Waiting ── wake ──> Reopened
//!   ^                   ^                       │                      │
//!   └────── reset ──────┴──────── reopen, and begin again ─────────────┘
//! ```

use std::cell::{Ref, RefCell, RefMut};

use super::super::fault::Fault;
use super::super::store::Store;
use super::super::term::Conjunct;
use super::super::trail::CycleEvidence;
use super::super::work::{Job, Work};
use super::{Validity, Vertex};

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::unify) enum Phase {
    #[default]
    Fresh,
    Running,
    /// It lacks what another vertex, which was being evaluated, may yet give.
    Waiting,
    /// It has got a conjunct since it was evaluated.
    Reopened,
    Done,
}

/// What a vertex is evaluated for. A schema with n disjunctions may have 2ⁿ alternatives, and any one of them shows
/// that the schema is no error.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Need {
    #[default]
    Value,
    /// Only whether it has an error.
    Verdict,
    /// It has no error. Its alternatives were too many to go through for that verdict, so it is fresh again.
    KnownToHold,
}

impl<'e> Vertex<'e> {
    pub(in crate::unify) fn phase(&self) -> Phase {
        self.phase.get()
    }

    pub(in crate::unify) fn is_running(&self) -> bool {
        self.phase() == Phase::Running
    }

    pub(in crate::unify) fn is_done(&self) -> bool {
        self.phase() == Phase::Done
    }

    /// Whether a struct or a list around it has tasks that may yet add to it.
    pub(in crate::unify) fn may_get_conjuncts(&'e self) -> bool {
        self.and_containers().skip(1).any(|it| !it.is_done())
    }

    pub(in crate::unify) fn version(&self) -> u32 {
        self.version.get()
    }

    /// Says that more is known of it.
    pub(in crate::unify) fn advance(&self) {
        self.version.set(self.version.get().wrapping_add(1));
    }

    pub(in crate::unify) fn begin(&self) {
        self.phase.set(Phase::Running);
        self.forget_verdict();
    }

    /// Gives each conjunct once, until a reset.
    pub(in crate::unify) fn take_conjunct(&self) -> Option<Conjunct<'e>> {
        let next = self.conjuncts.get(self.state().scalar.taken as usize)?;
        self.change(|state| state.scalar.taken += 1);
        Some(next)
    }

    pub(in crate::unify) fn has_taken_all_conjuncts(&self) -> bool {
        self.state().scalar.taken as usize == self.conjuncts.len()
    }

    /// Keeps what is needed to go on later. An alternative that is being tried `keeps_work`, which choosing reads.
    pub(in crate::unify) fn end(&self, store: &'e Store<'e>, keeps_work: bool) {
        self.phase.set(Phase::Done);
        if let Some(mut work) = self.state().work.map(|work| work.borrow_mut()) {
            store.count_heap(work.growth() as u64);
            let stalled = &work.agenda.stalled;
            if self.error().is_some() {
                self.extras(store).targets.set(store.keep_all(work.targets.all()));
            } else if !stalled.is_empty() {
                self.extras(store).stalled.set(store.keep_all(stalled));
                if stalled.iter().any(|it| it.blocker().is_some_and(Vertex::is_running)) {
                    self.phase.set(Phase::Waiting);
                }
            }
        }
        if !keeps_work {
            self.release_work(store);
        }
        if self.need.get() == Need::KnownToHold {
            // An alternative that waits for another value may yet fail.
            let is_certain = self.is_done();
            self.reset(store);
            self.need.set(if is_certain { Need::KnownToHold } else { Need::Value });
        }
        self.advance();
    }

    /// Says that it has got more to do. The result is whether its evaluation had ended, and so must be taken up again.
    pub(in crate::unify) fn wake(&self) -> bool {
        self.forget_verdict();
        let had_ended = matches!(self.phase(), Phase::Done | Phase::Waiting);
        if had_ended {
            self.phase.set(Phase::Reopened);
        }
        had_ended
    }

    /// Makes it ready to go on from where it stopped, or to start again if other vertices hold its value.
    pub(in crate::unify) fn reopen(&self, store: &'e Store<'e>) {
        let has_chosen = self.stalled().iter().any(|it| matches!(it.task.job, Job::Choose));
        if self.forward().is_some() || !self.alternatives().is_empty() || has_chosen {
            return self.reset(store);
        }
        let error = self.error();
        self.change(|state| state.fault = error);
        self.advance();
        self.set_validity(Validity::Unknown);
        if let Some(extras) = self.state().extras {
            let mut work = self.work(store);
            work.agenda.stalled.extend(extras.stalled.take());
            work.constraints.extend(extras.constraints.take());
        }
    }

    /// Forgets all that has been derived from its conjuncts.
    pub(in crate::unify) fn reset(&self, store: &'e Store<'e>) {
        self.release_work(store);
        self.state.take();
        self.phase.take();
        self.forget_verdict();
    }

    /// Makes it an error, whatever its conjuncts say.
    pub(in crate::unify) fn reject(&self, store: &'e Store<'e>, fault: &'e Fault<'e>) {
        self.reset(store);
        self.phase.set(Phase::Done);
        self.fail(fault);
    }

    /// Resets a vertex that shares a target's value, so that it takes the target's conjuncts next time.
    pub(in crate::unify) fn stop_sharing(&self, store: &'e Store<'e>) {
        self.reset(store);
        self.must_copy.set(true);
    }

    pub(in crate::unify) fn may_share(&self) -> bool {
        !self.must_copy.get()
    }

    /// The borrow must end before anything more is evaluated.
    #[inline]
    pub(in crate::unify) fn work(&self, store: &'e Store<'e>) -> RefMut<'e, Work<'e>> {
        self.state().work.unwrap_or_else(|| self.start_work(store)).borrow_mut()
    }

    #[inline(never)]
    fn start_work(&self, store: &'e Store<'e>) -> &'e RefCell<Work<'e>> {
        let work = store.lend_work();
        self.change(|state| state.work = Some(work));
        work
    }

    /// `None` if it has needed no [work](Self::work), as plain data does not.
    pub(in crate::unify) fn existing_work(&self) -> Option<Ref<'e, Work<'e>>> {
        self.state().work.map(|work| work.borrow())
    }

    pub(in crate::unify) fn release_work(&self, store: &'e Store<'e>) {
        if let Some(work) = self.state().work {
            self.change(|state| state.work = None);
            store.take_back_work(work);
        }
    }

    pub(in crate::unify) fn evidence(&self) -> CycleEvidence {
        self.state().scalar.evidence
    }

    pub(in crate::unify) fn note_evidence(&self, fact: CycleEvidence) {
        self.change(|state| state.scalar.evidence = state.scalar.evidence.with(fact));
    }
}

/// Evaluating only for a [verdict](Need::Verdict).
impl Vertex<'_> {
    /// Runs `evaluate` with a verdict as the only need, if the vertex is fresh. The result is whether the vertex is known
    /// to have no error, though it has no value yet.
    pub(in crate::unify) fn holds_without_value(&self, evaluate: impl FnOnce()) -> bool {
        let is_known = || self.need.get() == Need::KnownToHold && self.phase() == Phase::Fresh;
        if self.phase() == Phase::Fresh && self.need.get() == Need::Value {
            self.need.set(Need::Verdict);
            evaluate();
            if !is_known() {
                self.need.take();
            }
        }
        is_known()
    }

    pub(in crate::unify) fn needs_only_verdict(&self) -> bool {
        self.need.get() == Need::Verdict
    }

    /// Says that one alternative holds, and that the others have not been tried.
    pub(in crate::unify) fn note_that_it_holds(&self) {
        self.need.set(Need::KnownToHold);
    }

    fn forget_verdict(&self) {
        if self.need.get() == Need::KnownToHold {
            self.need.take();
        }
    }
}
