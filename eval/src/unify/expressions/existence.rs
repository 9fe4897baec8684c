//! `a == _|_`, which holds for an error, for what is missing, and for a scalar that is not concrete. So it holds for
//! `a: string`, and not for `a: _` or `a: {b: string}`.
//!
//! More information can turn it from true to false, so it waits for any comprehension that is seen to declare
//! the field. If the field comes all the same, that is an error:
//!
//! ```text
//! if a == _|_ {a: 1}
//! ```

use crate::ir::{Expr, ExprKind, Label};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Agenda, Assumption, Job, Outcome, Problem, Site, Stalled, V, Val};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn is_bottom(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, bool> {
        if self.is_harmless_test_of_own_struct(site, expr) {
            return Ok(true);
        }
        let outcome = self.vertex_of(site, expr).and_then(|vertex| {
            self.check_receivers(site, expr)?;
            if site.vertex.ancestors().any(|outer| outer.is_at(vertex)) {
                return Err(self.lack(vertex, expr.span, Problem::Cycle));
            }
            let Some(value) = self.default_of(vertex) else { return Ok(()) };
            // The default's own vertex is asked, as this assumes nothing about which atom the default is.
            let is_settled =
                vertex.deref().fault().is_none() && vertex.deref().stalled().is_empty();
            match self.value_of(if is_settled { value } else { vertex }, expr.span) {
                Ok(Val::Vertex(composite)) => self.first_error(composite).map_or(Ok(()), Err),
                Err(_) if self.could_be_composite(value) => Ok(()),
                other => other.map(|_| ()),
            }
        });
        self.budget.within_limits()?;
        let Err(fault) = outcome else { return Ok(false) };
        match fault.problem {
            Problem::Awaited(_) | Problem::Cycle => return Err(fault),
            Problem::NotConcrete(vertex) if self.is_value_awaited(vertex) => {
                return Err(self.lack(vertex, expr.span, Problem::Cycle));
            }
            Problem::Absent(label, outer) if fault.is_blocked() && fault.span == expr.span => {
                site.vertex.add_assumption(self.store, expr.span, Assumption::Absent(outer, label));
            }
            _ => {}
        }
        Ok(true)
    }

    /// A struct is not finished while a guard within it runs, so such a guard cannot test the struct. `cue` takes the
    /// guard's own struct for an error, if the guard would add no field to it.
    fn is_harmless_test_of_own_struct(&self, site: Site<'e>, expr: &'e Expr) -> bool {
        let job = site.vertex.existing_work().and_then(|work| work.agenda.active.last().copied());
        let (Some(Job::Comprehension(guarded)), ExprKind::Field { label, .. }) = (job, &expr.kind)
        else {
            return false;
        };
        if site.vertex.label() != Some(label)
            || !self.vertex_of(site, expr).is_ok_and(|it| it.is_at(site.vertex))
        {
            return false;
        }
        let mut adds_field = guarded.is_open_ended();
        guarded.visit_labels(&mut |label| adds_field |= site.vertex.field(label).is_none());
        !adds_field
    }

    /// Whether it is `_`, or another value such as `!=null` that a struct or a list would satisfy.
    fn could_be_composite(&self, value: V<'e>) -> bool {
        value.is_done()
            && value.fault().is_none()
            && value.kinds().meets(Kinds::STRUCT | Kinds::LIST)
            && !self.is_value_awaited(value)
    }

    /// A field is an error if it is selected from a failed `a & b`, or from a failed disjunction.
    fn check_receivers(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        let ExprKind::Select(receiver, _) = &expr.kind else { return Ok(()) };
        self.check_receivers(site, receiver)?;
        let vertex = self.vertex_of(site, receiver)?.deref();
        let is_arm = vertex.has_taken_arm();
        match is_arm || matches!(receiver.kind, ExprKind::And(_)) {
            true => self.first_error(vertex).map_or(Ok(()), Err),
            false => Ok(()),
        }
    }

    fn is_value_awaited(&self, field: V<'e>) -> bool {
        field
            .container()
            .zip(field.label())
            .is_some_and(|(outer, label)| self.awaited_declarer(outer, label).is_some())
    }

    /// The running vertex to wait for, if a comprehension that has begun declares the field `label` of `vertex`. The
    /// comprehension that asks does not count.
    pub(super) fn awaited_declarer(&self, vertex: V<'e>, label: &'e Label) -> Option<V<'e>> {
        let mut path = vec![label];
        for outer in vertex.and_containers() {
            let declares = |job: &Job| matches!(job, Job::Comprehension(it) if it.declares(&path));
            if let Some(work) = outer.existing_work().filter(|_| outer.is_running()) {
                let Agenda { active, stalled, .. } = &work.agenda;
                let is_asking = self.current.get().is_some_and(|it| std::ptr::eq(it, outer));
                let others = &active[..active.len().saturating_sub(usize::from(is_asking))];
                // A stalled comprehension waits for the first that began, which cannot wait for it in turn.
                let stalled =
                    stalled.iter().filter(|it| !others.is_empty() && it.fault.is_blocked());
                if others.iter().chain(stalled.map(|it| &it.task.job)).any(declares) {
                    return Some(outer);
                }
            }
            let waiting = outer.stalled().iter().filter(|it| declares(&it.task.job));
            if let Some(blocker) =
                waiting.filter_map(Stalled::blocker).find(|it| self.is_busy_elsewhere(it))
            {
                return Some(blocker);
            }
            path.insert(0, outer.label()?);
        }
        None
    }

    /// Whether a task of `vertex` has begun, other than the task that asks.
    fn is_busy_elsewhere(&self, vertex: V<'e>) -> bool {
        let is_asking = self.current.get().is_some_and(|it| std::ptr::eq(it, vertex));
        vertex.existing_work().is_some_and(|work| work.agenda.active.len() > usize::from(is_asking))
    }
}
