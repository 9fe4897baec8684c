//! From an expression to the vertex that it names, or to its concrete value.

use super::comprehensions::may_declare;
use super::conjuncts::literal;
use super::disjunctions::is_provisional;
use super::evaluator::Evaluator;
use super::fault::{Fault, Outcome, Problem};
use super::vertex::{Env, Phase, Site, Term, V, Val};
use crate::codes;
use crate::ir::{Expr, ExprKind, Label, Presence, Span};
use crate::kinds::Kinds;

/// What a reference with `?` says of a field that is not there, for `try` to find.
pub(super) const ABSENT: &str = "a field that is marked with `?` is not there";

fn outer<'e>(env: Option<&'e Env<'e>>, up: u32) -> Option<&'e Env<'e>> {
    std::iter::successors(env, |env| env.outer).nth(up as usize)
}

impl<'e> Evaluator<'e> {
    /// What a reference names. It is not evaluated.
    pub(super) fn resolve(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, Val<'e>> {
        let scope = |up| {
            outer(site.env, up).map_or_else(
                || self.refuse(site.vertex, expr.span, codes::OPERAND, "this has no scope"),
                Ok,
            )
        };
        Ok(Val::Vertex(match &expr.kind {
            ExprKind::Scope { up } => return Ok(scope(*up)?.value),
            ExprKind::Package(package) => self.package(package),
            ExprKind::Field { up, label } => match scope(*up)?.value {
                Val::Vertex(vertex) => self.field_of(vertex, label, expr.span)?,
                other => return Ok(other),
            },
            ExprKind::Let { up, slot } => {
                let env @ &Env { value, lets: (values, slots), context, .. } = scope(*up)?;
                let vertex = if let Val::Vertex(vertex) = value { vertex } else { site.vertex };
                let new = || {
                    self.unify(
                        Site { vertex, env: None, context },
                        &[Term::Expr(&values[*slot], Some(env))],
                    )
                };
                let bound = slots[*slot].get().unwrap_or_else(new);
                slots[*slot].set(Some(bound));
                bound
            }
            ExprKind::Select(receiver, label) => {
                self.select(self.vertex_of(site, receiver)?, label, expr.span)?
            }
            ExprKind::Index(pair) => {
                self.index(site, self.vertex_of(site, &pair[0])?, &pair[1], expr.span)?
            }
            ExprKind::Tried(inner) => {
                return self.resolve(site, inner).or_else(|fault| match fault.problem {
                    Problem::Absent(..) => {
                        self.refuse(site.vertex, expr.span, codes::INCOMPLETE, ABSENT)
                    }
                    _ => Err(fault),
                });
            }
            _ => self.unify(site, &[Term::Expr(expr, site.env)]),
        }))
    }

    pub(crate) fn vertex_of(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, V<'e>> {
        Ok(self.as_vertex(site, self.resolve(site, expr)?))
    }

    pub(crate) fn as_vertex(&self, site: Site<'e>, value: Val<'e>) -> V<'e> {
        if let Val::Vertex(vertex) = value {
            vertex
        } else {
            self.unify(site, &[Term::Value(value)])
        }
    }

    /// The field of a struct that is in scope, which may still be being evaluated.
    fn field_of(&self, vertex: V<'e>, label: &'e Label, span: Span) -> Outcome<'e, V<'e>> {
        if vertex.phase.get() == Phase::Running {
            self.hasten(vertex, |job| may_declare(job, label, false));
            if vertex
                .field(label)
                .is_none_or(|field| field.presence.get() != Some(Presence::Regular))
            {
                self.hasten(vertex, |job| may_declare(job, label, true));
            }
        } else if vertex.forward.get().is_none() {
            self.expand(vertex);
        }
        let blocker = Some(vertex)
            .filter(|it| it.phase.get() == Phase::Running)
            .or_else(|| vertex.incomplete.get()?.blocker);
        match vertex.field(label) {
            Some(field) if field.presence.get() == Some(Presence::Regular) => {
                match field.error.get() {
                    Some(fault) if matches!(fault.problem, Problem::NotAllowed(_)) => Err(fault),
                    _ => Ok(field),
                }
            }
            _ => Err(self.keep(Fault {
                problem: Problem::Absent(label, vertex),
                span,
                vertex,
                blocker,
            })),
        }
    }

    /// The vertex or its default, to take a part of.
    fn receiver(&self, vertex: V<'e>, span: Span) -> Outcome<'e, V<'e>> {
        let chosen = self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, span))?;
        match chosen.error.get().or(chosen
            .incomplete
            .get()
            .filter(|_| chosen.arcs().is_empty() && chosen.phase.get() == Phase::Done))
        {
            Some(fault) => Err(fault),
            None => Ok(chosen),
        }
    }

    pub(crate) fn select(&self, vertex: V<'e>, label: &'e Label, span: Span) -> Outcome<'e, V<'e>> {
        let vertex = self.receiver(vertex, span)?;
        self.field_of(vertex, label, span).or_else(|fault| match vertex.kinds() {
            _ if vertex.phase.get() == Phase::Running || !fault.is_incomplete() => Err(fault),
            kinds
                if !kinds.meets(Kinds::STRUCT)
                    && (label.is_regular() || vertex.arcs().is_empty()) =>
            {
                self.refuse(
                    vertex,
                    span,
                    codes::OPERAND,
                    &format!("cannot select `{label}` from a value that is {kinds}"),
                )
            }
            _ if self.forbids(vertex, label) => self.refuse(
                vertex,
                span,
                codes::OPERAND,
                &format!("the closed struct has no field `{label}`"),
            ),
            _ => Err(fault),
        })
    }

    fn forbids(&self, vertex: V<'e>, label: &'e Label) -> bool {
        let patterns = vertex.body.read(|body| body.patterns.clone());
        label.is_regular()
            && vertex.field(label).is_none()
            && vertex.incomplete.get().is_none()
            && !self.closing_groups(vertex).is_empty()
            && !patterns.iter().any(|it| {
                it.labels.is_none_or(|labels| self.admits(labels, Val::String(&label.name)))
            })
    }

    fn index(
        &self,
        site: Site<'e>,
        vertex: V<'e>,
        index: &'e Expr,
        span: Span,
    ) -> Outcome<'e, V<'e>> {
        let vertex = self.receiver(vertex, span)?;
        match self.concrete(site, index)? {
            Val::String(name) => self.select(vertex, self.label(name), span),
            Val::Number(number) if number.is_int => {
                self.element(vertex, number.to_i64().unwrap_or(i64::MAX), span)
            }
            other => self.refuse(
                site.vertex,
                index.span,
                codes::OPERAND,
                &format!("an index must be an int or a string, and this is {}", other.kinds()),
            ),
        }
    }

    pub(crate) fn element(&self, vertex: V<'e>, index: i64, span: Span) -> Outcome<'e, V<'e>> {
        let vertex = self.receiver(vertex, span)?;
        self.hasten(vertex, |_| true);
        let nth = |index: usize| match vertex.body.read(|body| {
            body.arcs.first().is_some_and(|it| it.label.is_none()) && body.literals.is_empty()
        }) {
            true => vertex.body.read(|body| body.arcs.get(index).copied()),
            false => vertex.elements().get(index).copied(),
        };
        match usize::try_from(index).ok().and_then(nth) {
            Some(element) => Ok(element),
            None if !vertex.kinds().meets(Kinds::LIST) => self.refuse(
                vertex,
                span,
                codes::OPERAND,
                &format!("a value that is {} has no element {index}", vertex.kinds()),
            ),
            None if !vertex.is_composite() => Err(self.not_concrete(vertex, span)),
            None => {
                let code = if vertex.is_open_list() && index >= 0 {
                    codes::INCOMPLETE
                } else {
                    codes::OPERAND
                };
                self.refuse(
                    vertex,
                    span,
                    code,
                    &format!("a list of {} elements has none at {index}", vertex.elements().len()),
                )
            }
        }
    }

    pub(crate) fn not_concrete(&self, vertex: V<'e>, span: Span) -> &'e Fault<'e> {
        let vertex = vertex.deref();
        let blocker = Some(vertex).filter(|it| it.phase.get() == Phase::Running);
        self.keep(Fault { problem: Problem::NotConcrete(vertex), span, vertex, blocker })
    }

    /// The vertex that has the value of `vertex`, evaluated, unless that has failed.
    pub(crate) fn checked(&self, vertex: V<'e>) -> Outcome<'e, V<'e>> {
        self.expand(vertex);
        let vertex = vertex.deref();
        match vertex.error.get().or(vertex.incomplete.get().filter(|_| !is_provisional(vertex))) {
            Some(fault) => Err(fault),
            None if vertex.phase.get() == Phase::Running
                && vertex.atom.get().is_none()
                && !vertex.is_composite() =>
            {
                self.hasten(vertex, |_| true);
                if vertex.atom.get().is_some() || vertex.is_composite() {
                    Ok(vertex)
                } else {
                    Err(self.not_concrete(vertex, Span::default()))
                }
            }
            None => Ok(vertex),
        }
    }

    /// The atom of the vertex or of its default, or that vertex if it is a struct or a list.
    pub(crate) fn value_of(&self, vertex: V<'e>, span: Span) -> Outcome<'e, Val<'e>> {
        let vertex = self.checked(vertex)?;
        let chosen =
            self.checked(self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, span))?)?;
        chosen
            .atom
            .get()
            .or(chosen.is_composite().then_some(Val::Vertex(chosen)))
            .ok_or_else(|| self.not_concrete(chosen, span))
    }

    pub(crate) fn concrete(&self, site: Site<'e>, expr: &'e Expr) -> Outcome<'e, Val<'e>> {
        match &expr.kind {
            ExprKind::Interpolation { parts, is_bytes } => {
                self.interpolate(site, parts, *is_bytes, expr.span)
            }
            ExprKind::Unary(operator, operand) => self.unary(site, *operator, operand),
            ExprKind::Chain(first, rest) => self.chain(site, first, rest, expr.span),
            ExprKind::Slice(receiver, ends) => self.slice(site, receiver, ends, expr.span),
            _ => match literal(expr).map_or_else(|| self.resolve(site, expr), Ok)? {
                Val::Vertex(vertex) => {
                    self.value_of(vertex, expr.span).or_else(|fault| match fault.problem {
                        // Nothing that is added to a field can make `int` itself concrete.
                        Problem::NotConcrete(_)
                            if matches!(expr.kind, ExprKind::Type(_) | ExprKind::Bound(..)) =>
                        {
                            self.refuse(
                                site.vertex,
                                expr.span,
                                codes::OPERAND,
                                "a type or a bound cannot be an operand",
                            )
                        }
                        _ => Err(fault),
                    })
                }
                atom => Ok(atom),
            },
        }
    }
}
