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

use super::closedness::Role;
use super::context::{Context, Env, Route, Site};
use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::V;
use crate::codes;
use crate::ir::{Expr, Span};

/// How near a conjunct has come to a structural cycle.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Recursion {
    #[default]
    None,
    /// It need not hold: it is of an arm, a pattern, an optional field or a list's rest.
    Optional,
    /// Such a one has come to a target again, and goes on as long as another conjunct does.
    Repeated,
    Cyclic,
}

/// The references that a conjunct has come by, the latest first.
pub(super) struct Trail<'e> {
    earlier: Option<&'e Trail<'e>>,
    target: V<'e>,
    reference: Option<&'e Expr>,
    /// The depth of the vertex that followed it.
    depth: u32,
    pub(super) origin: Option<Origin<'e>>,
}

/// The first reference of a trail, which is where a struct counts as standing in the order of fields.
#[derive(Clone, Copy)]
pub(super) struct Origin<'e> {
    pub(super) reference: &'e Expr,
    pub(super) depth: u32,
    pub(super) is_operand: bool,
}

/// What a vertex's conjuncts say of whether it ends.
#[derive(Clone, Copy, Default)]
pub(super) struct CycleEvidence {
    /// Some conjunct has not come to any target twice.
    has_new_conjunct: bool,
    /// Some conjunct that is not cyclic has given it a value.
    has_own_value: bool,
    refers_to_ancestor: bool,
    is_repeated: bool,
}

impl<'e> Site<'e> {
    fn note(&self, change: impl FnOnce(&mut CycleEvidence)) {
        let mut evidence = self.vertex.evidence.get();
        change(&mut evidence);
        self.vertex.evidence.set(evidence);
    }

    pub(super) fn note_conjunct(&self) {
        self.note(|it| it.has_new_conjunct |= self.context.recursion <= Recursion::Optional);
    }

    pub(super) fn note_value(&self) {
        self.note(|it| it.has_own_value |= self.context.recursion != Recursion::Cyclic);
    }

    fn trail(&self) -> impl Iterator<Item = &'e Trail<'e>> + use<'e> {
        std::iter::successors(self.context.trail, |step| step.earlier)
    }

    pub(super) fn has_followed(&self, target: V<'e>) -> bool {
        self.trail().any(|step| ptr::eq(step.target, target))
    }

    pub(super) fn times_followed(&self, target: V<'e>) -> usize {
        self.trail().filter(|step| ptr::eq(step.target, target)).count()
    }

    fn with_recursion(self, recursion: Recursion) -> Self {
        Site { context: Context { recursion, ..self.context }, ..self }
    }
}

impl<'e> Env<'e> {
    /// An operand is closed by nothing around it. Within a `for` it also starts afresh after an optional repeat,
    /// which lets a template in an arm of a disjunction use itself on each part of its argument.
    pub(super) fn context_of_operands(&self) -> Context<'e> {
        const DEEPEST_FRESH_START: u32 = 256;
        let is_shallow = self.owner.is_some_and(|owner| owner.depth < DEEPEST_FRESH_START);
        let recursion = match self.context.recursion {
            Recursion::Repeated if is_shallow && self.run != 0 => Recursion::None,
            other => other,
        };
        Context { group: None, trail: self.context.trail, recursion }
    }
}

pub(super) fn is_ancestor<'e>(vertex: V<'e>, target: V<'e>) -> bool {
    target.depth < vertex.depth
        && target.phase.get() != super::vertex::Phase::Fresh
        && vertex.ancestors().find(|it| it.depth <= target.depth).is_some_and(|it| it.is_at(target))
}

impl<'e> Evaluator<'e> {
    /// The site to add the conjuncts of `target` at; `None` if they add nothing, or must wait.
    pub(super) fn extend_trail(
        &self,
        site: Site<'e>,
        target: V<'e>,
        reference: Option<&'e Expr>,
        role: Role,
    ) -> Option<Site<'e>> {
        let (vertex, recursion) = (site.vertex, site.context.recursion);
        let CycleEvidence { has_new_conjunct, has_own_value, .. } = vertex.evidence.get();
        let span = reference.map(|it| it.span).unwrap_or_default();
        let site = self.within(site, role);
        if is_ancestor(vertex, target) {
            site.note(|it| it.refers_to_ancestor = true);
            return self.unless_endless(site, target, span, has_own_value);
        }
        if recursion == Recursion::Repeated && has_new_conjunct {
            return Some(site);
        }
        for step in site.trail().filter(|step| ptr::eq(step.target, target)) {
            if step.depth == vertex.depth {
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
                site.note(|it| it.is_repeated = true);
                return self.unless_endless(site, target, span, has_new_conjunct || has_own_value);
            }
        }
        let (earlier, depth) = (site.context.trail, vertex.depth);
        let is_operand = site.route == Route::Operand;
        let own = reference.map(|reference| Origin { reference, depth, is_operand });
        let origin = earlier.and_then(|step| step.origin).or(own);
        let trail = Some(self.keep(Trail { earlier, target, reference, depth, origin }));
        Some(Site { context: Context { trail, ..site.context }, ..site })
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
            self.work(site.vertex).postponed.push((site, target, span));
        }
        may_go_on.then_some(site)
    }

    /// Follows the cyclic references after all, if the vertex has got a value of its own. Says whether it did.
    pub(super) fn resume_postponed(&self, vertex: V<'e>) -> bool {
        if !vertex.evidence.get().has_own_value || self.work(vertex).postponed.is_empty() {
            return false;
        }
        let postponed = std::mem::take(&mut self.work(vertex).postponed);
        postponed.into_iter().for_each(|(site, target, _)| self.copy_conjuncts(site, target));
        true
    }

    pub(super) fn check_recursion(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let evidence = vertex.evidence.get();
        let is_endless = evidence.refers_to_ancestor && !evidence.has_own_value
            || (evidence.refers_to_ancestor || evidence.is_repeated) && !evidence.has_new_conjunct;
        if !is_endless {
            return Ok(());
        }
        let span = self.work(vertex).postponed.first().map(|it| it.2).unwrap_or_default();
        self.refuse(vertex, span, codes::STRUCTURAL_CYCLE, "this value contains itself")
    }
}
