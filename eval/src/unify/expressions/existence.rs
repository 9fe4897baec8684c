//! `a == _|_`, which holds for an error, and also for what is missing or not concrete.
//!
//! More information can turn it from true to false, so it waits for any comprehension that is seen to declare
//! the field. If the field comes all the same, that is an error:
//!
//! ```text
//! if a == _|_ {a: 1}
//! ```

use crate::codes;
use crate::ir::{Expr, ExprKind, Label, Presence, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Assumption, Job, Outcome, Problem, Site, V, Val};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn is_bottom(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, bool> {
        let outcome = self.vertex_of(site, expr).and_then(|vertex| {
            self.check_receivers(site, expr)?;
            if self.default_of(vertex).is_none() {
                return Ok(());
            }
            match self.value_of(vertex, expr.span)? {
                Val::Vertex(composite) => self.first_error(composite).map_or(Ok(()), Err),
                _ => Ok(()),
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
                site.vertex
                    .add_assumption(self.store, Assumption { outer, label, span: expr.span });
            }
            _ => {}
        }
        Ok(true)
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
            .is_some_and(|(outer, label)| self.is_awaited(outer, label))
    }

    /// Whether a comprehension that has begun, other than the one that asks, declares the field `label` of `vertex`.
    pub(in crate::unify) fn is_awaited(&self, vertex: V<'e>, label: &'e Label) -> bool {
        let mut path = vec![label];
        for outer in vertex.and_containers() {
            if let Some(work) = outer.existing_work().filter(|_| outer.is_running()) {
                let is_asking = self.current.get().is_some_and(|it| std::ptr::eq(it, outer));
                let others = &work.agenda.active
                    [..work.agenda.active.len().saturating_sub(usize::from(is_asking))];
                // One that has stalled waits for the first that began, which cannot wait for it in turn.
                let stalled = work
                    .agenda
                    .stalled
                    .iter()
                    .filter(|it| !others.is_empty() && it.fault.is_blocked());
                let mut jobs = others.iter().chain(stalled.map(|it| &it.task.job));
                if jobs.any(|job| matches!(job, Job::Comprehension(it) if it.declares(&path))) {
                    return true;
                }
            }
            match outer.label() {
                Some(label) => path.insert(0, label),
                None => return false,
            }
        }
        false
    }

    /// Fails the vertex if a field has come since it was taken for absent, or since `for` went through them all.
    pub(in crate::unify) fn check_assumptions(&self, vertex: V<'e>) {
        let fail = |span, code, message: &str| {
            vertex.fail(self.fault(
                vertex,
                span,
                Problem::Other(code, self.store.keep_text(message)),
            ))
        };
        for Assumption { outer, label, span } in vertex.assumptions() {
            let field = outer.field(label).filter(|field| field.presence() == Presence::Regular);
            if field.is_some_and(|field| self.value_of(field, span).is_ok()) {
                fail(
                    span,
                    codes::INCOMPLETE,
                    &format!("`{label}` is there only because it is not"),
                );
            }
        }
        let iterated = vertex.iterated_count();
        if iterated.is_some_and(|count| vertex.regular_fields().len() > count as usize) {
            let message = "a comprehension adds a field to the struct that it goes through";
            fail(Span::default(), codes::STRUCTURAL_CYCLE, message);
        }
    }
}
