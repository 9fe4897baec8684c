//! From an expression to the vertex that it names, or to its concrete value.

mod assumptions;
mod equality;
mod existence;
mod operators;
mod selection;
mod strings;
mod tries;

pub(crate) use equality::Fields;

use crate::codes;
use crate::ir::{Expr, ExprKind, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Env, Outcome, Problem, Site, Term, V, Val, literal};

impl<'e> Evaluator<'e> {
    /// What a reference names, or for any other expression its operand. It is not evaluated.
    pub(crate) fn resolve(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, Val<'e>> {
        let scope = |up| match Env::up(site.env, up) {
            Some(scope) => Ok(scope),
            None => self.refuse(site.vertex, expr.span, codes::OPERAND, "this has no scope"),
        };
        let vertex = match &expr.kind {
            ExprKind::Scope { up } => return Ok(scope(*up)?.value),
            ExprKind::Package(package) => self.package(package),
            ExprKind::Field { up, label } => match scope(*up)?.value {
                Val::Vertex(vertex) => self.field_in_scope(site, vertex, label, expr.span)?,
                other => return Ok(other),
            },
            ExprKind::Let { up, slot } => {
                let env = scope(*up)?;
                env.owner.into_iter().for_each(|owner| self.perform_later_labels(owner));
                let value = env.source.and_then(|source| source.lets.get(*slot));
                self.operand(value.unwrap_or(expr), Some(env))
            }
            ExprKind::Select(receiver, label) => {
                self.select(site, self.vertex_of(site, receiver)?, label, expr.span)?
            }
            ExprKind::Index(pair) => {
                self.index(site, self.vertex_of(site, &pair[0])?, &pair[1], expr.span)?
            }
            ExprKind::Tried(inner) => return self.resolve_tried(site, inner, expr.span),
            _ => self.operand(expr, site.env),
        };
        Ok(Val::Vertex(vertex))
    }

    pub(crate) fn vertex_of(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, V<'e>> {
        Ok(self.as_vertex(site, self.resolve(site, expr)?))
    }

    pub(crate) fn as_vertex(&self, site: Site<'e>, value: Val<'e>) -> V<'e> {
        match value {
            Val::Vertex(vertex) => vertex,
            atom => self.unify(site, &[Term::Value(atom)]),
        }
    }

    /// The vertex that has the value of `vertex`, evaluated, unless that has failed.
    pub(crate) fn checked(&self, vertex: V<'e>) -> Outcome<'e, V<'e>> {
        let vertex = self.read(vertex);
        if let Some(fault) = vertex.fault().filter(|_| !vertex.is_provisional()) {
            return Err(fault);
        }
        let has_value = || vertex.atom().is_some() || vertex.is_composite();
        if vertex.is_running() && !has_value() {
            self.perform_remaining_tasks(vertex);
            if !has_value() {
                return Err(self.not_concrete(vertex, Span::default()));
            }
        }
        Ok(vertex)
    }

    /// The atom of the vertex or of its default, or that vertex if it is a struct or a list.
    pub(crate) fn value_of(&self, vertex: V<'e>, span: Span) -> Outcome<'e, Val<'e>> {
        let (field, mut vertex) = (vertex, self.checked(vertex)?);
        if !vertex.alternatives().is_empty() {
            // Which arms are left is not known until the value that they wait for is.
            if vertex.stalled().iter().any(|it| it.fault.is_blocked()) {
                return Err(self.lack(vertex, span, Problem::Cycle));
            }
            let default = self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, span))?;
            self.assume_default(field, default, span);
            vertex = self.checked(default)?;
        }
        // No search for errors will come to an operand, so its validators run here.
        if !vertex.is_rooted() && vertex.is_composite() && !vertex.constraints().is_empty() {
            self.first_error(vertex).map_or(Ok(()), Err)?;
        }
        self.assume_length(vertex, span);
        let composite = || vertex.is_composite().then_some(Val::Vertex(vertex));
        vertex.atom().or_else(composite).ok_or_else(|| self.not_concrete(vertex, span))
    }

    pub(crate) fn concrete(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, Val<'e>> {
        if let Some(atom) = literal(expr) {
            return Ok(atom);
        }
        match &expr.kind {
            ExprKind::Interpolation { parts, is_bytes } => {
                self.interpolate(site, parts, *is_bytes, expr.span)
            }
            ExprKind::Unary(operator, operand) => self.unary(site, *operator, operand),
            ExprKind::Chain(first, rest) => self.chain(site, first, rest, expr.span),
            ExprKind::Slice(receiver, ends) => self.slice(site, receiver, ends, expr.span),
            _ => match self.resolve(site, expr)? {
                Val::Vertex(vertex) => self.value_of(vertex, expr.span),
                atom => Ok(atom),
            },
        }
    }

    /// What can never be of the `kinds` is an error, even before it is concrete. `user` names what needs it.
    pub(super) fn concrete_of_kinds(
        &self,
        site: Site<'e>,
        expr: &'e Expr,
        kinds: Kinds,
        user: impl std::fmt::Display,
    ) -> Outcome<'e, Val<'e>> {
        let value = self.concrete(site, expr);
        let own = match value {
            Ok(value) => value.kinds(),
            Err(fault) => match fault.problem {
                Problem::NotConcrete(vertex) if fault.span == expr.span => vertex.kinds(),
                _ => Kinds::ANY,
            },
        };
        if own.meets(kinds) {
            return value;
        }
        let message = format!("{user} needs {kinds} here, and this is {own}");
        self.refuse(site.vertex, expr.span, codes::OPERAND, &message)
    }
}
