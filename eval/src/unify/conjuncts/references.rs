//! References. One adds its target's conjuncts, whose own references then lead to the fields of this vertex:
//!
//! ```text
//! a: {x: int, y: x}
//! b: a & {x: 1}          y is 1
//! c: a                   nothing refines it, so it shares the value of `a`
//! ```

use std::cell::Ref;
use std::ptr;

use crate::ir::{Expr, ExprKind, Label, Presence, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Fault, Outcome, Phase, Problem, Role, Route, Site, Term, V, Val, Work};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_reference(
        &self,
        site: Site<'e>,
        reference: &'e Expr,
    ) -> Outcome<'e, ()> {
        let mut value = (self.resolve(site, reference))
            .inspect_err(|fault| self.add_required_field(site, reference, fault))?;
        // As in `cue`, `let b = #A.b` names the field itself, so a reference to the `let` does not close it,
        // unless the struct that declares the `let` embeds it.
        if let (ExprKind::Let { .. }, Val::Vertex(binding)) = (&reference.kind, value)
            && let Some(Term::Expr(path, env)) = binding.terms().next()
            && path.names_definition()
            && !env.and_then(|it| it.owner).is_some_and(|owner| owner.is_at(site.vertex))
        {
            value = self.resolve(site.in_scope(env), path)?;
        }
        match value {
            Val::Vertex(target) => self.add_target(site, target, Some(reference)),
            atom => self.add_value(site, atom, reference.span),
        }
    }

    /// A reference to a required field that is missing is incomplete, but it brings the field's constraints. So
    /// `#A: {n!: int, s: n & string}` is a conflict before any `n` is given.
    fn add_required_field(&self, site: Site<'e>, reference: &'e Expr, fault: &'e Fault<'e>) {
        if let Problem::Absent(label, outer) = fault.problem
            && fault.span == reference.span
            && fault.blocker.is_none()
            && let Some(field) = outer.field(label).filter(|it| it.presence() == Presence::Required)
            && !field.is_at(site.vertex)
            && let Some(site) =
                self.extend_trail(site, field, Some(reference), role_of(field, Some(reference)))
        {
            self.copy_conjuncts(site, field);
        }
    }

    pub(in crate::unify) fn add_target(
        &self,
        site: Site<'e>,
        target: V<'e>,
        reference: Option<&'e Expr>,
    ) -> Outcome<'e, ()> {
        let span = reference.map(|it| it.span).unwrap_or_default();
        if ptr::eq(site.vertex.original().unwrap_or(site.vertex), target) {
            return Ok(());
        }
        if let Some(atom) = self.atom_of(target) {
            self.add_follower(site, target);
            return self.add_value(site, atom, span);
        }
        if self.share(site, target) || self.add_link_of_chain(site, target, span) {
            return Ok(());
        }
        if let Some(site) = self.extend_trail(site, target, reference, role_of(target, reference)) {
            self.copy_conjuncts(site, target);
        }
        Ok(())
    }

    /// The target's value, if that is an atom. No reference could make it another, so it is computed only once.
    pub(in crate::unify) fn atom_of(&self, target: V<'e>) -> Option<Val<'e>> {
        let kinds_of = |term| match term {
            Term::Expr(expr, _) => expr.possible_kinds(),
            _ => Kinds::ANY,
        };
        let is_scalar = |term| !kinds_of(term).meets(Kinds::STRUCT | Kinds::LIST);
        if target.phase() != Phase::Fresh || target.terms().any(is_scalar) {
            self.expand(target);
        }
        let value = target.deref();
        let is_settled = [target, value].iter().all(|it| it.is_done());
        value.atom().filter(|_| is_settled && value.fault().is_none() && !value.has_body())
    }

    /// A vertex that is nothing but a reference has its target's value, and needs no copy of it.
    fn share(&self, site: Site<'e>, target: V<'e>) -> bool {
        let vertex = site.vertex;
        if !self.can_share(vertex) || site.visits_to(target).next().is_some() {
            return false;
        }
        // Only what is selected from an operand counts, so one may refer to the struct around it.
        let is_shared = match vertex.lies_within(target) {
            true => !vertex.is_rooted(),
            false => {
                self.expand(target);
                let mut chain = std::iter::successors(Some(target), |it| it.forward());
                let is_settled =
                    |it: V<'e>| it.is_done() && it.fault().is_none_or(|it| it.blocker.is_none());
                chain.all(is_settled)
                    && !vertex.lies_within(target.deref())
                    && self.can_share(vertex)
            }
        };
        if is_shared {
            let is_final = !target.may_get_conjuncts() && !target.is_running();
            let is_shared_too = target.forward().filter(|next| next.original().is_none());
            vertex.forward_to(is_shared_too.filter(|_| is_final).unwrap_or(target));
        }
        is_shared
    }

    /// Whether nothing is known of the vertex, and the task that is running is its last.
    fn can_share(&self, vertex: V<'e>) -> bool {
        let is_last =
            |work: Ref<Work>| work.agenda.active.len() == 1 && work.choices.all().is_empty();
        vertex.is_blank() && vertex.may_share() && vertex.existing_work().is_some_and(is_last)
    }

    /// Adds the conjuncts of `target` in the group of `site`, which is new. A vertex takes them only once.
    pub(in crate::unify) fn copy_conjuncts(&self, site: Site<'e>, target: V<'e>) {
        let alternative = target.original().map(|_| target);
        let site =
            Site { route: Route::Indirect, alternative, rank: None, is_yielded: false, ..site };
        if let Some(group) = site.context.group {
            let earlier = self.work(site.vertex).targets.add(target, group);
            if let Some(earlier) = earlier {
                return earlier.add_duplicate(group);
            }
        }
        self.add_follower(site, target);
        target.terms().for_each(|term| self.add(site, term));
    }

    pub(in crate::unify) fn add_follower(&self, site: Site<'e>, target: V<'e>) {
        if target.may_get_conjuncts() {
            target.add_follower(self.store, site);
        }
    }

    /// Has the vertex of `site` take `value`, closed.
    pub(crate) fn add_closed(&self, site: Site<'e>, value: Val<'e>, span: Span) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::STRUCT, span)?;
        self.add_value(site.within(self.store, Role::Closed), value, span)
    }
}

fn role_of(target: V, reference: Option<&Expr>) -> Role {
    let is_definition = target.label().is_some_and(Label::is_definition)
        || reference.is_some_and(Expr::names_definition);
    if is_definition { Role::Definition } else { Role::Reference }
}
