//! The cycles that following a reference can meet.
//!
//! ```text
//! a: b, b: a                   a reference cycle: the second visit adds nothing
//! a: b: a                      a structural cycle, which is an error
//! #L: next: #L | null          recursion goes as deep as some other conjunct does
//! ```
//!
//! A conjunct is cyclic once it has come by a reference to a struct around it, or by two to one target. A vertex
//! that has only cyclic conjuncts would never end.

use std::ptr;

use crate::codes;
use crate::ir::{Expr, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{
    Context, CycleEvidence, Env, Outcome, Postponed, Recursion, Role, Site, V,
};

impl<'e> Env<'e> {
    /// An operand is closed by nothing around it. Within a `for` it also starts afresh after an optional repeat,
    /// which lets a template in an arm of a disjunction use itself on each part of its argument.
    pub(in crate::unify) fn context_of_operands(&self) -> Context<'e> {
        let recursion = match self.context.recursion {
            Recursion::Repeated if self.run != 0 => Recursion::None,
            other => other,
        };
        Context { group: None, trail: self.context.trail, recursion }
    }
}

impl<'e> Evaluator<'e> {
    /// The site to add the conjuncts of `target` at; `None` if they add nothing, or must wait.
    pub(in crate::unify) fn extend_trail(
        &self,
        site: Site<'e>,
        target: V<'e>,
        reference: Option<&'e Expr>,
        role: Role,
    ) -> Option<Site<'e>> {
        let (vertex, recursion) = (site.vertex, site.context.recursion);
        let has_new_conjunct = vertex.evidence().has(CycleEvidence::NEW_CONJUNCT);
        let has_own_value = vertex.evidence().has(CycleEvidence::OWN_VALUE);
        let span = reference.map(|it| it.span).unwrap_or_default();
        let site = site.within(self.store, role);
        if vertex.lies_within(target) {
            vertex.note_evidence(CycleEvidence::REFERS_TO_ANCESTOR);
            return self.unless_endless(site, target, span, has_own_value);
        }
        if recursion == Recursion::Repeated && has_new_conjunct {
            return Some(site);
        }
        for step in site.visits_to(target) {
            if step.depth == vertex.depth() {
                return None;
            }
            if recursion == Recursion::Optional && has_new_conjunct {
                let context =
                    Context { trail: None, recursion: Recursion::Repeated, ..site.context };
                return Some(Site { context, ..site });
            }
            // A template that is used within its own argument is no cycle.
            let is_other_use = step.reference.map(ptr::from_ref) != reference.map(ptr::from_ref);
            if !(is_other_use && has_new_conjunct && has_own_value) {
                vertex.note_evidence(CycleEvidence::REPEATED_TARGET);
                return self.unless_endless(site, target, span, has_new_conjunct || has_own_value);
            }
        }
        Some(site.following(self.store, target, reference))
    }

    fn unless_endless(
        &self,
        site: Site<'e>,
        target: V<'e>,
        span: Span,
        may_go_on: bool,
    ) -> Option<Site<'e>> {
        let site = site.with_recursion(Recursion::Cyclic);
        if !may_go_on {
            self.work(site.vertex).agenda.postponed.push(Postponed { site, target, span });
        }
        may_go_on.then_some(site)
    }

    /// Follows the cyclic references after all, if the vertex has got a value of its own. Says whether it did.
    pub(in crate::unify) fn resume_postponed(&self, vertex: V<'e>) -> bool {
        if !vertex.evidence().has(CycleEvidence::OWN_VALUE)
            || self.work(vertex).agenda.postponed.is_empty()
        {
            return false;
        }
        let postponed = std::mem::take(&mut self.work(vertex).agenda.postponed);
        postponed.into_iter().for_each(|it| self.copy_conjuncts(it.site, it.target));
        true
    }

    pub(in crate::unify) fn check_recursion(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let has = |fact| vertex.evidence().has(fact);
        let is_cyclic =
            has(CycleEvidence::REFERS_TO_ANCESTOR) || has(CycleEvidence::REPEATED_TARGET);
        let is_endless = has(CycleEvidence::REFERS_TO_ANCESTOR) && !has(CycleEvidence::OWN_VALUE)
            || is_cyclic && !has(CycleEvidence::NEW_CONJUNCT);
        if !is_endless {
            return Ok(());
        }
        let span = self.work(vertex).agenda.postponed.first().map(|it| it.span).unwrap_or_default();
        self.refuse(vertex, span, codes::STRUCTURAL_CYCLE, "this value contains itself")
    }
}
