//! Takes one conjunct into a vertex.

use super::equality::atoms_equal;
use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Conjunct, Context, Job, Role, Site, Term, V, Val};
use crate::codes;
use crate::ir::{Element, Expr, ExprKind, Presence, Span};
use crate::kinds::Kinds;

impl<'e> Evaluator<'e> {
    pub(super) fn add(&self, vertex: V<'e>, Conjunct { term, context }: Conjunct<'e>) {
        let (site, span) = (Site { vertex, env: None, context }, Span::default());
        let outcome = self.nested(vertex, || match term {
            Term::Expr(expr, env) => self.add_expr(Site { env, ..site }, expr),
            Term::Value(value) => self.add_value(site, value, span),
            Term::List(values) => self.add_elements(
                site,
                values.iter().map(|&it| Term::Value(it)).collect(),
                None,
                span,
            ),
            Term::Fields(fields) => fields.iter().try_for_each(|&(label, it)| {
                self.add_field(site, label, Presence::Regular, Term::Value(it), None)
            }),
            Term::Data(source) => self.add_data(site, source),
        });
        outcome.unwrap_or_else(|fault| self.fail(vertex, fault));
    }

    pub(super) fn add_expr(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        match &expr.kind {
            ExprKind::Bottom => {
                return self.refuse(site.vertex, expr.span, codes::EXPLICIT, "this is `_|_`");
            }
            ExprKind::Type(Kinds::ANY) => site.vertex.has_top.set(true),
            ExprKind::Type(kinds) => return self.restrict(site, *kinds, None, expr.span),
            ExprKind::Struct(source) => return self.add_struct(site, source, expr.span),
            ExprKind::List(list)
                if list.elements.iter().all(|it| matches!(it, Element::Value(_))) =>
            {
                return self.add_list(site, list, expr.span);
            }
            ExprKind::List(list) => {
                self.restrict(site, Kinds::LIST, None, expr.span)?;
                self.defer(site, Job::List(list, expr.span));
            }
            ExprKind::And(operands) => {
                let site = Site { context: Context { is_operand: true, ..site.context }, ..site };
                return operands.iter().try_for_each(|operand| self.add_expr(site, operand));
            }
            ExprKind::Or(arms) => {
                let arms =
                    arms.iter().map(|(arm, is_default)| (Term::Expr(arm, site.env), *is_default));
                self.add_disjunction(site, self.keep_all(arms.collect()), expr.span);
            }
            ExprKind::Aliased(inner) => {
                return self.add_expr(
                    Site { env: self.scope(site.env, Val::Vertex(site.vertex)), ..site },
                    inner,
                );
            }
            ExprKind::Opened(inner) => {
                return self.add_expr(self.within(site, Role::Opened), inner);
            }
            _ if is_reference(expr) => self.defer(site, Job::Reference(expr)),
            _ => match literal(expr) {
                Some(atom) => return self.add_value(site, atom, expr.span),
                None => self.defer(site, Job::Compute(expr)),
            },
        }
        Ok(())
    }

    pub(super) fn add_computed(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, ()> {
        match &expr.kind {
            ExprKind::Bound(operator, limit) => self.add_bound(site, *operator, limit, expr.span),
            ExprKind::Call(callee, arguments) => self.add_call(site, callee, arguments, expr.span),
            ExprKind::Builtin(..) => self.add_call(site, expr, &[], expr.span),
            _ => self.add_value(site, self.concrete(site, expr)?, expr.span),
        }
    }

    pub(crate) fn add_value(&self, site: Site<'e>, value: Val<'e>, span: Span) -> Outcome<'e, ()> {
        if let Val::Vertex(target) = value {
            return self.follow(site, target, span, false);
        }
        self.restrict(site, value.kinds(), Some(value), span)?;
        match site.vertex.atom.get() {
            Some(known) if !atoms_equal(known, value) => {
                return Err(self.fault(site.vertex, span, Problem::Atoms(known, value)));
            }
            Some(_) => {}
            None => site.vertex.atom.set(Some(value)),
        }
        Ok(())
    }

    /// Says that the vertex is of one of the `kinds`, as the `atom` is if there is one.
    pub(crate) fn restrict(
        &self,
        Site { vertex, context, .. }: Site<'e>,
        kinds: Kinds,
        atom: Option<Val<'e>>,
        span: Span,
    ) -> Outcome<'e, ()> {
        if !vertex.kinds().meets(kinds) {
            return Err(self.fault(
                vertex,
                span,
                Problem::Kinds([(vertex.kinds(), vertex.atom.get()), (kinds, atom)]),
            ));
        }
        vertex.kinds.set(Some(vertex.kinds() & kinds));
        vertex.has_own_value.set(vertex.has_own_value.get() || !context.is_cyclic());
        Ok(())
    }

    fn add_data(&self, site: Site<'e>, source: V<'e>) -> Outcome<'e, ()> {
        let span = Span::default();
        let source = self.default_of(source).unwrap_or(source.deref());
        if let Some(fault) = source.error.get() {
            return Err(fault);
        }
        let alternatives = source.alternatives();
        if let Some(atom) = source.atom.get() {
            self.add_value(site, atom, span)
        } else if !alternatives.is_empty() {
            self.add_disjunction(
                site,
                self.keep_all(
                    alternatives.into_iter().map(|(it, _)| (Term::Data(it), false)).collect(),
                ),
                span,
            );
            Ok(())
        } else if !source.is_composite() {
            site.vertex.work.edit().bounds.extend(source.bounds());
            self.restrict(site, source.kinds(), None, span)
        } else if source.kinds() == Kinds::LIST {
            self.add_elements(
                site,
                source.elements().into_iter().map(Term::Data).collect(),
                None,
                span,
            )
        } else {
            drop(site.vertex.body.edit());
            for (label, arc) in source.regular_fields() {
                self.add_field(site, label, Presence::Regular, Term::Data(arc), None)?;
            }
            self.restrict(site, Kinds::STRUCT, None, span)
        }
    }
}

pub(super) fn is_reference(expr: &Expr) -> bool {
    use ExprKind::{Field, Index, Let, Package, Scope, Select, Tried};
    matches!(
        expr.kind,
        Field { .. } | Let { .. } | Scope { .. } | Package(_) | Select(..) | Index(_) | Tried(_)
    )
}

pub(super) fn literal(expr: &Expr) -> Option<Val<'_>> {
    Some(match &expr.kind {
        ExprKind::Null => Val::Null,
        ExprKind::Bool(value) => Val::Bool(*value),
        ExprKind::Number(number) => Val::Number(number),
        ExprKind::String(text) => Val::String(text),
        ExprKind::Bytes(bytes) => Val::Bytes(bytes),
        _ => return None,
    })
}
