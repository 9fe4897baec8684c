//! References. One adds its target's conjuncts, whose own references then lead to the fields of this vertex:
//!
//! ```text
//! a: {x: int, y: x}
//! b: a & {x: 1}          y is 1
//! c: a                   nothing refines it, so it shares the value of `a`
//! ```

use std::ptr;

use super::closedness::Role;
use super::context::{Route, Site, Term, Val};
use super::cycles::is_ancestor;
use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{Phase, V};
use crate::ir::{Expr, ExprKind, Label, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add_reference(&self, site: Site<'e>, reference: &'e Expr) -> Outcome<'e, ()> {
        match self.resolve(site, reference)? {
            Val::Vertex(target) => self.add_target(site, target, Some(reference)),
            atom => self.add_value(site, atom, reference.span),
        }
    }

    pub(super) fn add_target(
        &self,
        site: Site<'e>,
        target: V<'e>,
        reference: Option<&'e Expr>,
    ) -> Outcome<'e, ()> {
        let span = reference.map(|it| it.span).unwrap_or_default();
        if ptr::eq(site.vertex.original.unwrap_or(site.vertex), target) {
            return Ok(());
        }
        if let Some(atom) = self.atom_of(target) {
            self.add_follower(site, target);
            return self.add_value(site, atom, span);
        }
        if self.share(site, target) {
            return Ok(());
        }
        let is_definition = target.label.is_some_and(Label::is_definition)
            || reference.is_some_and(Expr::names_definition);
        let role = if is_definition { Role::Definition } else { Role::Reference };
        if let Some(site) = self.extend_trail(site, target, reference, role) {
            self.copy_conjuncts(site, target);
        }
        Ok(())
    }

    /// The target's value, if that is an atom. No reference could make it another, so it is computed only once.
    pub(super) fn atom_of(&self, target: V<'e>) -> Option<Val<'e>> {
        let kinds_of = |term| match term {
            Term::Expr(expr, _) => expr.possible_kinds(),
            _ => Kinds::ANY,
        };
        let is_scalar = |term| !kinds_of(term).meets(Kinds::STRUCT | Kinds::LIST);
        if target.phase.get() != Phase::Fresh || target.terms().any(is_scalar) {
            self.expand(target);
        }
        let value = target.deref();
        let is_settled = [target, value].iter().all(|it| it.phase.get() == Phase::Done);
        value.atom().filter(|_| is_settled && value.fault().is_none() && value.body.get().is_none())
    }

    /// A vertex that is nothing but a reference has its target's value, and needs no copy of it.
    fn share(&self, site: Site<'e>, target: V<'e>) -> bool {
        let vertex = site.vertex;
        if !self.is_blank(vertex) || site.has_followed(target) {
            return false;
        }
        // Only what is selected from an operand counts, so one may refer to the struct around it.
        let is_shared = match is_ancestor(vertex, target) {
            true => !vertex.is_rooted,
            false => {
                self.expand(target);
                let mut chain = std::iter::successors(Some(target), |it| it.forward.get());
                let is_settled = |it: V<'e>| {
                    it.phase.get() == Phase::Done
                        && it.fault().is_none_or(|it| it.blocker.is_none())
                };
                chain.all(is_settled)
                    && !is_ancestor(vertex, target.deref())
                    && self.is_blank(vertex)
            }
        };
        if is_shared {
            let is_final = !self.may_get_conjuncts(target) && !target.is_running();
            let is_shared_too = target.forward.get().filter(|next| next.original.is_none());
            vertex.forward.set(is_shared_too.filter(|_| is_final).or(Some(target)));
        }
        is_shared
    }

    /// Whether nothing is known of the vertex, and the task that is running is its last.
    fn is_blank(&self, vertex: V<'e>) -> bool {
        let work = self.work(vertex);
        vertex.kinds() == Kinds::ANY
            && vertex.body.get().is_none()
            && !vertex.must_copy.get()
            && vertex.taken.get() as usize == vertex.conjuncts.len()
            && work.active.len() == 1
            && work.choices.is_empty()
            && work.constraints.is_empty()
            && work.is_idle()
    }

    /// Makes a vertex that has shared another's value take that one's conjuncts instead.
    pub(super) fn unshare(&self, vertex: V<'e>) {
        self.reset(vertex);
        vertex.must_copy.set(true);
        self.expand(vertex);
    }

    /// Adds the conjuncts of `target` in the group of `site`, which is new. A vertex takes them only once.
    pub(super) fn copy_conjuncts(&self, site: Site<'e>, target: V<'e>) {
        let alternative = target.original.map(|_| target);
        let site = Site { route: Route::Indirect, alternative, rank: None, ..site };
        if let Some(group) = site.context.group {
            let first = *self.work(site.vertex).groups.entry(target).or_insert(group);
            if !ptr::eq(first, group) {
                first.add_duplicate(group);
                return self.repeat_defaults(site, target);
            }
            self.work(site.vertex).targets.push(target);
        }
        self.add_follower(site, target);
        target.terms().for_each(|term| self.add(site, term));
    }

    /// An arm has the defaults of its target even if another arm has brought that already: `(_ | c) & (c | c)`.
    fn repeat_defaults(&self, site: Site<'e>, target: V<'e>) {
        let has_mark = |term: &Term| match term {
            Term::Expr(Expr { kind: ExprKind::Or(arms), .. }, _) => arms.iter().any(|arm| arm.1),
            _ => false,
        };
        if site.choice.is_some() && site.times_followed(target) == 1 {
            target.terms().filter(has_mark).for_each(|term| self.add(site, term));
        }
    }

    fn add_follower(&self, site: Site<'e>, target: V<'e>) {
        if self.may_get_conjuncts(target) {
            self.extras(target).followers.push(self.arena(), site);
        }
    }

    fn may_get_conjuncts(&self, field: V<'e>) -> bool {
        let mut around = std::iter::successors(field.container(), |it| it.container());
        around.any(|it| it.phase.get() != Phase::Done)
    }

    /// Has the vertex of `site` take `value`, closed.
    pub(crate) fn add_closed(&self, site: Site<'e>, value: Val<'e>, span: Span) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::STRUCT, None, span)?;
        self.add_value(self.within(site, Role::Closed), value, span)
    }
}
