//! Takes one conjunct into a vertex. Nothing here needs another value: what does is left to a task.

use super::closedness::Role;
use super::context::{Route, Site, Term, Val};
use super::equality::atoms_equal;
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::V;
use super::work::{Arms, Job};
use crate::ir::{Expr, ExprKind, Label, Presence, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add(&self, site: Site<'e>, term: Term<'e>) {
        if let Err(fault) = self.step(site.vertex).and_then(|()| self.add_term(site, term)) {
            self.fail(site.vertex, fault);
        }
    }

    pub(super) fn add_term(&self, site: Site<'e>, term: Term<'e>) -> Outcome<'e, ()> {
        site.note_conjunct();
        let span = Span::default();
        match term {
            Term::Expr(expr, env) => self.add_expr(site.in_scope(env), expr),
            Term::Value(value) => self.add_value(site, value, span),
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
                site.vertex.has_top.set(true);
                site.note_value();
            }
            ExprKind::Type(kinds) => return self.restrict(site, *kinds, None, expr.span),
            ExprKind::Struct(source) => return self.add_struct(site, source),
            ExprKind::List(list) if list.has_comprehension() => {
                self.restrict(site, Kinds::LIST, None, expr.span)?;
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
                self.body(site.vertex);
                return self.add_expr(site.in_scope(env), inner);
            }
            // The operands of `(A & B)...` still close each other.
            ExprKind::Opened(inner) if matches!(inner.kind, ExprKind::And(_)) => {
                return self.add_expr(self.within(site, Role::Embedding), inner);
            }
            ExprKind::Opened(inner) => {
                return self.add_expr(self.within(site, Role::Opened), inner);
            }
            ExprKind::Closed(inner) => {
                return self.add_expr(self.within(site, Role::Definition), inner);
            }
            ExprKind::Reclosed(inner) => {
                return self.add_expr(self.within(site, Role::Reclosed), inner);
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
        self.restrict(site, value.kinds(), Some(value), span)?;
        match site.vertex.atom() {
            None => site.vertex.atom.set(Some(value)),
            Some(known) if atoms_equal(known, value) => {}
            Some(known) => return Err(self.fault(site.vertex, span, Problem::Atoms(known, value))),
        }
        Ok(())
    }

    /// Says that the vertex is of one of the `kinds`, as the `atom` is if there is one.
    pub(crate) fn restrict(
        &self,
        site: Site<'e>,
        kinds: Kinds,
        atom: Option<Val<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        site.note_value();
        self.narrow(site.vertex, kinds, atom, span)
    }

    pub(super) fn narrow(
        &self,
        vertex: V<'e>,
        kinds: Kinds,
        atom: Option<Val<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        if !vertex.kinds().meets(kinds) {
            let sides = [(vertex.kinds(), vertex.atom()), (kinds, atom)];
            return Err(self.fault(vertex, span, Problem::Kinds(sides)));
        }
        vertex.kinds.set(vertex.kinds() & kinds);
        Ok(())
    }

    fn add_fields(
        &self,
        site: Site<'e>,
        fields: impl Iterator<Item = (&'e Label, Term<'e>)>,
    ) -> Outcome<'e, ()> {
        self.restrict(site, Kinds::STRUCT, None, Span::default())?;
        self.body(site.vertex).has_computed_struct.set(true);
        let context = self.keep(site.context);
        for (label, term) in fields {
            let field = self.declare_field(site.vertex, label, Presence::Regular, None);
            self.push(field, term, context);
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
            self.restrict(site, source.kinds(), None, span)
        } else if source.kinds() == Kinds::LIST {
            self.add_elements(site, source.elements().into_iter().map(Term::Data), None, span)
        } else {
            let fields = source.regular_fields().into_iter();
            self.add_fields(site, fields.map(|(label, field)| (label, Term::Data(field))))
        }
    }
}

pub(crate) fn literal(expr: &Expr) -> Option<Val<'_>> {
    Some(match &expr.kind {
        ExprKind::Null => Val::Null,
        ExprKind::Bool(value) => Val::Bool(*value),
        ExprKind::Number(number) => Val::Number(number),
        ExprKind::String(text) => Val::String(text),
        ExprKind::Bytes(bytes) => Val::Bytes(bytes),
        _ => return None,
    })
}
