//! `a == _|_`, which holds for an error, and also for what is missing or not concrete.
//!
//! More information can turn it from true to false, so it waits for any comprehension that is seen to declare
//! the field. If the field comes all the same, that is an error:
//!
//! ```text
//! if a == _|_ {a: 1}
//! ```

use super::context::{Site, Val};
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::V;
use super::work::Job;
use crate::codes;
use crate::ir::{Expr, Label, Presence};

impl<'e> Evaluator<'e> {
    pub(super) fn is_bottom(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, bool> {
        let outcome = self.vertex_of(site, expr).and_then(|vertex| {
            if self.default_of(vertex).is_none() {
                return Ok(());
            }
            match self.value_of(vertex, expr.span)? {
                Val::Vertex(composite) => self.first_error(composite).map_or(Ok(()), Err),
                _ => Ok(()),
            }
        });
        self.within_limits()?;
        let Err(fault) = outcome else { return Ok(false) };
        match fault.problem {
            Problem::Awaited(_) | Problem::Cycle => return Err(fault),
            Problem::NotConcrete(vertex) if self.is_value_awaited(vertex) => {
                return Err(self.lack(vertex, expr.span, Problem::Cycle));
            }
            Problem::Absent(label, outer) if fault.is_blocked() && fault.span == expr.span => {
                self.extras(site.vertex).assumptions.push(self.arena(), (outer, label, expr.span));
            }
            _ => {}
        }
        Ok(true)
    }

    fn is_value_awaited(&self, field: V<'e>) -> bool {
        field.container().zip(field.label).is_some_and(|(outer, label)| self.is_awaited(outer, label))
    }

    /// Whether a comprehension that has begun, other than the one that asks, declares the field `label` of `vertex`.
    pub(super) fn is_awaited(&self, vertex: V<'e>, label: &'e Label) -> bool {
        let mut path = vec![label];
        for outer in std::iter::successors(Some(vertex), |it| it.container()) {
            if let Some(work) = outer.work.get().filter(|_| outer.is_running()) {
                let work = work.borrow();
                let is_asking = self.current.get().is_some_and(|it| std::ptr::eq(it, outer));
                let others = &work.active[..work.active.len().saturating_sub(usize::from(is_asking))];
                // One that has stalled waits for the first that began, which cannot wait for it in turn.
                let stalled = work.stalled.iter().filter(|it| !others.is_empty() && it.fault.is_blocked());
                let mut jobs = others.iter().chain(stalled.map(|it| &it.task.job));
                if jobs.any(|job| matches!(job, Job::Comprehension(it) if it.declares(&path))) {
                    return true;
                }
            }
            match outer.label {
                Some(label) => path.insert(0, label),
                None => return false,
            }
        }
        false
    }

    /// Fails if a field that was taken for absent has come since.
    pub(super) fn check_assumptions(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        for (outer, label, span) in vertex.extras.get().into_iter().flat_map(|it| it.assumptions.iter()) {
            let field = outer.field(label).filter(|field| field.presence() == Presence::Regular);
            if field.is_some_and(|field| self.value_of(field, span).is_ok()) {
                let message = format!("whether `{label}` is there depends on whether it is there");
                return self.refuse(vertex, span, codes::STRUCTURAL_CYCLE, &message);
            }
        }
        Ok(())
    }
}
