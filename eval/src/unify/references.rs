//! Following a reference, and the cycles that this can meet.
//!
//! ```text
//! a: b, b: a                   a reference cycle: the second visit adds nothing
//! a: b: a                      a structural cycle, which is an error
//! #L: next: #L | null          recursion goes as deep as some other conjunct does
//! ```

use std::ptr;

use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{Conjunct, Context, Job, Phase, Recursion, Role, Site, Term, Trail, V, Val};
use crate::codes;
use crate::ir::{Expr, ExprKind, Label, Span};

impl<'e> Evaluator<'e> {
    pub(super) fn add_reference(&self, site: Site<'e>, reference: &'e Expr) -> Outcome<'e, ()> {
        match self.resolve(site, reference)? {
            Val::Vertex(target) if self.share(site, target, reference) => Ok(()),
            Val::Vertex(target) => {
                self.follow(site, target, reference.span, names_definition(reference))
            }
            atom => self.add_value(site, atom, reference.span),
        }
    }

    /// A vertex that is nothing but a reference has its target's value, and needs no copy of it.
    fn share(
        &self,
        Site { vertex, context, .. }: Site<'e>,
        target: V<'e>,
        reference: &Expr,
    ) -> bool {
        let is_alone = matches!(vertex.conjuncts.borrow()[..], [Conjunct { term: Term::Expr(only, _), .. }] if ptr::eq(only, reference));
        if !is_alone
            || vertex.may_not_share.get()
            || context.is_cyclic()
            || is_recursion(vertex, context, target)
        {
            return false;
        }
        self.expand(target);
        let is_settled = |it: V<'e>| {
            it.phase.get() == Phase::Done
                && it.validity.get().0 != Phase::Running
                && it.incomplete.get().is_none()
        };
        let is_shared = std::iter::successors(Some(target), |it| it.forward.get()).all(is_settled)
            && vertex.conjuncts.borrow().len() == 1;
        vertex.forward.set(is_shared.then_some(target));
        is_shared
    }

    /// Adds the conjuncts of `target`.
    pub(super) fn follow(
        &self,
        site: Site<'e>,
        target: V<'e>,
        span: Span,
        is_definition: bool,
    ) -> Outcome<'e, ()> {
        let Site { vertex, context, .. } = site;
        let is_here = trail(context)
            .take_while(|step| step.depth == vertex.depth)
            .any(|step| ptr::eq(step.target, target));
        if is_here || is_same_place(vertex, target) {
            return Ok(());
        }
        let settled = target.deref();
        if let (Phase::Done, Some(atom), None) = (
            target.phase.get(),
            settled.atom.get(),
            settled.error.get().or(settled.incomplete.get()),
        ) && settled.arcs().is_empty()
            && target.taken.get() == target.conjuncts.borrow().len()
            && target
                .parent
                .is_none_or(|parent| parent.phase.get() == Phase::Done || !target.is_arc)
        {
            return self.add_value(site, atom, span);
        }
        let site = if is_definition || closes(vertex, target) {
            self.within(site, Role::Definition)
        } else {
            site
        };
        if is_recursion(vertex, context, target) {
            if !may_recurse(vertex, target) {
                self.defer(site, Job::Recursion(target, span));
                return Ok(());
            }
            return self.add_recursion(site, target, span);
        }
        let same_group =
            |group: Option<_>| group.map(ptr::from_ref) == context.group.map(ptr::from_ref);
        let is_repeated = vertex.work.read(|work| {
            work.followed
                .iter()
                .any(|it| ptr::eq(it.0, target) && same_group(it.1) && it.2 == context.choice)
        });
        if !is_repeated {
            vertex.work.edit().followed.push((target, context.group, context.choice));
            self.copy_conjuncts(site, target, span);
        }
        Ok(())
    }

    pub(super) fn add_recursion(
        &self,
        site: Site<'e>,
        target: V<'e>,
        span: Span,
    ) -> Outcome<'e, ()> {
        if !may_recurse(site.vertex, target) {
            return self.refuse(
                site.vertex,
                span,
                codes::STRUCTURAL_CYCLE,
                "this value contains itself",
            );
        }
        let is_first =
            site.context.recursion == Recursion::Optional && !is_ancestor(site.vertex, target);
        let recursion = if is_first { Recursion::Repeated } else { Recursion::Cyclic };
        self.copy_conjuncts(
            Site { context: Context { recursion, ..site.context }, ..site },
            target,
            span,
        );
        Ok(())
    }

    fn copy_conjuncts(&self, Site { vertex, context, .. }: Site<'e>, target: V<'e>, span: Span) {
        let origin = context
            .trail
            .map(|earlier| earlier.origin)
            .filter(|origin| origin.file != 0)
            .unwrap_or(span);
        let is_operand =
            context.is_operand && context.trail.is_none_or(|earlier| earlier.depth == vertex.depth);
        let step = self.keep(Trail { earlier: context.trail, target, depth: vertex.depth, origin });
        let outer = Context { trail: Some(step), is_operand, ..context };
        if target.is_arc && target.parent.is_some_and(|parent| parent.phase.get() == Phase::Running)
        {
            target.work.edit().followers.push((vertex, outer));
        }
        // An alternative has its vertex's conjuncts, and must keep to its own arms.
        let chosen = target.work.read(|work| work.chosen.clone());
        if !chosen.is_empty() {
            self.keep_to(vertex, chosen);
        }
        let (conjuncts, mut copies) = (target.conjuncts.borrow().clone(), Vec::new());
        for Conjunct { term, context } in conjuncts {
            self.add(vertex, Conjunct { term, context: self.graft(context, outer, &mut copies) });
        }
    }
}

fn trail<'e>(context: Context<'e>) -> impl Iterator<Item = &'e Trail<'e>> {
    std::iter::successors(context.trail, |step| step.earlier)
}

/// Whether `vertex` is `target`, or an alternative of it.
fn is_same_place<'e>(vertex: V<'e>, target: V<'e>) -> bool {
    ptr::eq(vertex, target)
        || vertex.depth == target.depth
            && target.phase.get() == Phase::Running
            && target.forward.get().is_some_and(|it| ptr::eq(it, vertex))
}

fn is_recursion<'e>(vertex: V<'e>, context: Context<'e>, target: V<'e>) -> bool {
    is_ancestor(vertex, target) || trail(context).any(|step| ptr::eq(step.target, target))
}

fn is_ancestor<'e>(vertex: V<'e>, target: V<'e>) -> bool {
    vertex
        .ancestors()
        .find(|it| it.depth <= target.depth)
        .is_some_and(|above| is_same_place(above, target))
}

fn may_recurse<'e>(vertex: V<'e>, target: V<'e>) -> bool {
    vertex.has_own_value.get() || vertex.has_own_disjunction.get() && !is_ancestor(vertex, target)
}

fn names_definition(reference: &Expr) -> bool {
    let mut steps = std::iter::successors(Some(reference), |step| match &step.kind {
        ExprKind::Select(receiver, _) | ExprKind::Tried(receiver) => Some(receiver),
        ExprKind::Index(pair) => Some(&pair[0]),
        _ => None,
    });
    steps.any(|step| matches!(&step.kind, ExprKind::Field { label, .. } | ExprKind::Select(_, label) if label.is_definition()))
}

/// Whether `target` lies in a definition that `vertex` is outside of.
fn closes<'e>(vertex: V<'e>, target: V<'e>) -> bool {
    let definition = target
        .ancestors()
        .take_while(|it| it.is_arc)
        .find(|it| it.label.is_some_and(Label::is_definition));
    let is_around = |it: V<'e>| {
        vertex
            .ancestors()
            .find(|above| above.depth <= it.depth)
            .is_some_and(|above| is_same_place(above, it) || is_same_place(it, above))
    };
    definition.is_some_and(|definition| !is_around(definition))
}
