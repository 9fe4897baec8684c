//! What each sort of conjunct adds to a vertex, with a file for each idea of the language.
//!
//! This file takes in what needs no other value, and makes a task of the rest.

mod bounds;
mod calls;
mod comprehensions;
mod cycles;
mod lists;
mod patterns;
mod references;
mod structs;

use crate::ir::{Expr, ExprKind, Label, Presence, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{
    Arms, Conjunct, Job, Outcome, Problem, Role, Route, Site, Term, V, Val, literal,
};

impl<'e> Evaluator<'e> {
    pub(super) fn add(&self, site: Site<'e>, term: Term<'e>) {
        if let Err(fault) = self.budget.step(site.vertex).and_then(|()| self.add_term(site, term)) {
            site.vertex.fail(fault);
        }
    }

    pub(crate) fn add_term(&self, site: Site<'e>, term: Term<'e>) -> Outcome<'e, ()> {
        site.note_conjunct();
        let span = Span::default();
        match term {
            Term::Expr(expr, env) => self.add_expr(site.in_scope(env), expr),
            Term::Value(value) => self.add_value(site, value, span),
            Term::Definition(target) => {
                self.add_value(site.within(self.store, Role::Definition), Val::Vertex(target), span)
            }
            Term::List(values) => {
                self.add_elements(site, values.iter().map(|&it| Term::Value(it)), None, span)
            }
            Term::Fields(fields) => {
                self.add_fields(site, fields.iter().map(|&(label, it)| (label, Term::Value(it))))
            }
            Term::Data(source) => self.add_data(site, source),
        }
    }

    pub(super) fn add_expr(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        if let Some(atom) = literal(expr) {
            return self.add_value(site, atom, expr.span);
        }
        match &expr.kind {
            ExprKind::Bottom => return Err(self.fault(site.vertex, expr.span, Problem::Bottom)),
            ExprKind::Type(Kinds::ANY) => {
                site.vertex.note_top();
                site.note_value();
            }
            ExprKind::Type(kinds) => return self.restrict(site, *kinds, expr.span),
            ExprKind::Struct(source) => return self.add_struct(site, source),
            ExprKind::List(list) if list.has_comprehension() => {
                self.restrict(site, Kinds::LIST, expr.span)?;
                self.defer(site, Job::List(list, expr.span));
            }
            ExprKind::List(list) => return self.add_list(site, list, expr.span),
            ExprKind::And(operands) => {
                let route = match site.route {
                    Route::Direct => Route::Operand,
                    other => other,
                };
                let site = Site { route, ..site };
                return operands.iter().try_for_each(|operand| self.add_expr(site, operand));
            }
            ExprKind::Or(arms) => self.add_disjunction(site, Arms::Written(arms), expr.span),
            ExprKind::Aliased(inner) => {
                let env = self.scope(site.env, Val::Vertex(site.vertex));
                // The scope is bound to this vertex, as a struct's is.
                site.vertex.note_bound_scope(self.store);
                return self.add_expr(site.in_scope(env), inner);
            }
            // The operands of `(A & B)...` still close each other.
            ExprKind::Opened(inner) if matches!(inner.kind, ExprKind::And(_)) => {
                return self.add_expr(site.within(self.store, Role::Embedding), inner);
            }
            ExprKind::Opened(inner) => {
                return self.add_expr(site.within(self.store, Role::Opened), inner);
            }
            ExprKind::Closed(inner) => {
                return self.add_expr(site.within(self.store, Role::Definition), inner);
            }
            ExprKind::Reclosed(inner) => {
                return self.add_expr(site.within(self.store, Role::Reclosed), inner);
            }
            ExprKind::Bound(_, limit) if literal(limit).is_some() => {
                return self.add_computed(site, expr);
            }
            ExprKind::Call(..) | ExprKind::Builtin(..) => self.defer(site, Job::Call(expr)),
            _ if expr.is_reference() => self.defer(site, Job::Reference(expr)),
            _ => self.defer(site, Job::Compute(expr)),
        }
        Ok(())
    }

    pub(super) fn add_computed(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        match &expr.kind {
            ExprKind::Bound(operator, limit) => self.add_bound(site, *operator, limit, expr.span),
            _ => self.add_value(site, self.concrete(site, expr)?, expr.span),
        }
    }

    pub(crate) fn add_value(&self, site: Site<'e>, value: Val<'e>, span: Span) -> Outcome<'e, ()> {
        if let Val::Vertex(target) = value {
            self.defer(site, Job::Follow(target));
            return Ok(());
        }
        site.note_value();
        site.vertex.unify_atom(value).map_err(|problem| self.fault(site.vertex, span, problem))
    }

    /// Gives the vertex a value that is of one of the `kinds`.
    fn restrict(&self, site: Site<'e>, kinds: Kinds, span: Span) -> Outcome<'e, ()> {
        site.note_value();
        self.narrow(site.vertex, kinds, span)
    }

    fn narrow(&self, vertex: V<'e>, kinds: Kinds, span: Span) -> Outcome<'e, ()> {
        vertex.narrow(kinds, None).map_err(|problem| self.fault(vertex, span, problem))
    }

    fn add_fields(
        &self,
        site: Site<'e>,
        fields: impl Iterator<Item = (&'e Label, Term<'e>)>,
    ) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::STRUCT, Span::default())?;
        site.vertex.note_computed_struct(self.store);
        let context = self.store.keep(site.context);
        for (label, term) in fields {
            self.declare_field(
                site.vertex,
                label,
                Presence::Regular,
                None,
                Some(Conjunct { term, context }),
            );
        }
        Ok(())
    }

    fn add_data(&self, site: Site<'e>, source: V<'e>) -> Outcome<'e, ()> {
        let span = Span::default();

        let source = self.default_of(source).unwrap_or(source.deref());
        if let Some(fault) = source.error() {
            Err(fault)
        } else if let Some(atom) = source.atom() {
            self.add_value(site, atom, span)
        } else if !source.alternatives().is_empty() {
            self.add_disjunction(site, Arms::Data(source.alternatives()), span);
            Ok(())
        } else if !source.is_composite() {
            self.work(site.vertex).constraints.extend(source.constraints());
            self.restrict(site, source.kinds(), span)
        } else if source.kinds() == Kinds::LIST {
            self.add_elements(site, source.elements().into_iter().map(Term::Data), None, span)
        } else {
            let fields = source.regular_fields().into_iter();
            self.add_fields(site, fields.map(|(label, field)| (label, Term::Data(field))))
        }
    }
}
