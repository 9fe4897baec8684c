//! Comprehensions. The clauses give a scope for each time that the body is yielded:
//!
//! ```text
//! for k, v in {a: 1, b: 2} if v > 1 {(k): v}       b: 2
//! ```

use super::evaluator::Evaluator;
use super::fault::{Outcome, Problem};
use super::vertex::{Env, Job, Phase, Site, Term, V, Val};
use crate::codes;
use crate::ir::{Clause, Comprehension, Declaration, Expr, ExprKind, Label, Presence};
use crate::kinds::Kinds;
use crate::number::Number;

type Scope<'e> = Option<&'e Env<'e>>;

impl<'e> Evaluator<'e> {
    pub(super) fn add_comprehension(
        &self,
        site: Site<'e>,
        comprehension: &'e Comprehension,
    ) -> Outcome<'e, ()> {
        let yielded = self.yielded(site, comprehension)?;

        for (body, env) in yielded {
            if let ExprKind::Struct(source) = &body.kind {
                self.add_declarations(Site { env, ..site }, source, body.span, true)?;
            }
        }
        Ok(())
    }

    /// All or nothing, so that one that stalls can be tried again.
    pub(super) fn yielded(
        &self,
        site: Site<'e>,
        comprehension: &'e Comprehension,
    ) -> Outcome<'e, Vec<(&'e Expr, Scope<'e>)>> {
        let mut scopes = vec![site.env];
        for clause in &comprehension.clauses {
            for env in std::mem::take(&mut scopes) {
                self.run_clause(Site { env, ..site }, clause, &comprehension.body, &mut scopes)?;
            }
        }
        let fallback = comprehension
            .fallback
            .as_ref()
            .filter(|_| scopes.is_empty())
            .map(|body| (body, site.env));
        Ok(scopes.into_iter().map(|env| (&comprehension.body, env)).chain(fallback).collect())
    }

    fn run_clause(
        &self,
        site: Site<'e>,
        clause: &'e Clause,
        body: &'e Expr,
        scopes: &mut Vec<Scope<'e>>,
    ) -> Outcome<'e, ()> {
        match clause {
            Clause::If(condition) => match self.concrete(site, condition)? {
                Val::Bool(holds) => scopes.extend(holds.then_some(site.env)),
                other => {
                    return self.refuse(
                        site.vertex,
                        condition.span,
                        codes::OPERAND,
                        &format!("a condition must be a bool, and this is {}", other.kinds()),
                    );
                }
            },
            Clause::Let(value) => scopes.push(
                self.scope(site.env, Val::Vertex(self.unify(site, &[Term::Expr(value, site.env)]))),
            ),
            Clause::For(source) => {
                for (key, value) in self.entries(site, source)? {
                    scopes.push(self.scope(self.scope(site.env, key), value));
                }
            }
            Clause::Try(value) => {
                let tried =
                    self.unify(site, &[Term::Expr(value.as_ref().unwrap_or(body), site.env)]);
                if !self.has_absent_part(tried) {
                    scopes.push(if value.is_some() {
                        self.scope(site.env, Val::Vertex(tried))
                    } else {
                        site.env
                    });
                }
            }
        }
        Ok(())
    }

    fn has_absent_part(&self, vertex: V<'e>) -> bool {
        self.expand(vertex);
        let is_absent = vertex
            .incomplete
            .get()
            .is_some_and(|it| matches!(it.problem, Problem::Other(_, super::expressions::ABSENT)));
        let mut parts =
            vertex.arcs().into_iter().filter(|arc| arc.presence.get() != Some(Presence::Optional));
        is_absent
            || self
                .nested(vertex, || Ok(parts.any(|arc| self.has_absent_part(arc))))
                .unwrap_or(false)
    }

    fn entries(&self, site: Site<'e>, source: &'e Expr) -> Outcome<'e, Vec<(Val<'e>, Val<'e>)>> {
        let vertex = self.vertex_of(site, source)?;
        self.expand(vertex);
        self.hasten(vertex.deref(), |_| true);
        let vertex =
            self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, source.span))?;
        let vertex =
            if vertex.phase.get() == Phase::Running { vertex } else { self.checked(vertex)? };
        if !vertex.kinds().meets(Kinds::LIST | Kinds::STRUCT) {
            return self.refuse(
                site.vertex,
                source.span,
                codes::OPERAND,
                &format!("`for` needs a list or a struct, and this is {}", vertex.kinds()),
            );
        } else if !vertex.is_composite() {
            return Err(self.not_concrete(vertex, source.span));
        }
        self.reserve(site.vertex, source.span, 128 * vertex.arcs().len() as u64)?;
        let is_missing = |arc: &V| {
            arc.presence.get() == Some(Presence::Required)
                && arc.label.is_some_and(Label::is_regular)
        };
        if let Some(label) = vertex.arcs().into_iter().find(is_missing).and_then(|arc| arc.label) {
            return self.refuse(
                site.vertex,
                source.span,
                codes::INCOMPLETE,
                &format!("the required field `{label}` is missing from what `for` goes through"),
            );
        }
        let elements = vertex
            .elements()
            .into_iter()
            .zip(0..)
            .map(|(element, index)| (self.number(Number::int(index)), element));
        let fields = vertex
            .regular_fields()
            .into_iter()
            .map(|(label, field)| (Val::String(&label.name), field));
        Ok(elements.chain(fields).map(|(key, value)| (key, Val::Vertex(value))).collect())
    }
}

/// Whether `job` may give a conjunct to the field `label`. With `is_sought`, even one whose labels are computed may.
pub(super) fn may_declare(job: &Job, label: &Label, is_sought: bool) -> bool {
    fn declares(comprehension: &Comprehension, label: &Label, is_sought: bool) -> bool {
        let bodies = [&comprehension.body].into_iter().chain(&comprehension.fallback);
        let mut declarations = bodies
            .filter_map(|it| {
                if let ExprKind::Struct(body) = &it.kind { Some(&body.declarations) } else { None }
            })
            .flatten();
        declarations.any(|declaration| match declaration {
            Declaration::Field(own, _) => own == label,
            Declaration::Comprehension(inner) => declares(inner, label, is_sought),
            Declaration::Embedding(_) => is_sought,
            _ => is_sought && label.is_regular(),
        })
    }
    match job {
        Job::Comprehension(comprehension) => declares(comprehension, label, is_sought),
        Job::Dynamic(..) => is_sought && label.is_regular(),
        Job::Compute(expr) => matches!(expr.kind, ExprKind::Call(..)),
        Job::Pattern(..) => label.is_regular(),
        _ => true,
    }
}
