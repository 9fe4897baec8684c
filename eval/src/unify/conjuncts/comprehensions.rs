//! Comprehensions. The clauses give a scope for each time that the body is yielded:
//!
//! ```text
//! for k, v in {a: 1, b: 2} if v > 1 {(k): v}       b: 2
//! ```

use crate::codes;
use crate::ir::{Clause, Comprehension, Expr, Presence};
use crate::kinds::Kinds;
use crate::number::Number;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Assumption, Env, Outcome, Problem, Site, Term, V, Val};

type Scope<'e> = Option<&'e Env<'e>>;

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_comprehension(
        &self,
        site: Site<'e>,
        comprehension: &'e Comprehension,
    ) -> Outcome<'e, ()> {
        self.yielded(site, comprehension)?.try_for_each(|body| self.add_term(site, body))
    }

    /// All or nothing, so that a comprehension that stalls can be tried again.
    pub(in crate::unify) fn yielded(
        &self,
        site: Site<'e>,
        comprehension: &'e Comprehension,
    ) -> Outcome<'e, impl Iterator<Item = Term<'e>> + use<'e>> {
        let (mut scopes, run) = (vec![site.env], self.store.new_number());
        for clause in &comprehension.clauses {
            for env in std::mem::take(&mut scopes) {
                self.budget.step(site.vertex)?;
                self.run_clause(site.in_scope(env), clause, &comprehension.body, run, &mut scopes)?;
            }
        }
        let fallback = comprehension.fallback.as_ref().filter(|_| scopes.is_empty());
        let fallback = fallback.map(|body| Term::Expr(body, site.env));
        Ok(scopes.into_iter().map(|env| Term::Expr(&comprehension.body, env)).chain(fallback))
    }

    fn run_clause(
        &self,
        site: Site<'e>,
        clause: &'e Clause,
        body: &'e Expr,
        run: u32,
        scopes: &mut Vec<Scope<'e>>,
    ) -> Outcome<'e, ()> {
        let bind =
            |value| self.scope_in_run(site.env, Val::Vertex(self.operand(value, site.env)), run);
        match clause {
            Clause::If(condition) => {
                let holds = self.concrete_of_kinds(site, condition, Kinds::BOOL, "`if`")?;
                scopes.extend(matches!(holds, Val::Bool(true)).then_some(site.env));
            }
            Clause::Let(value) => scopes.push(bind(value)),
            Clause::For { source, has_key } => {
                for part in self.iterated(site, source)? {
                    self.budget.step(site.vertex)?;
                    let key = || match part.label() {
                        Some(label) => Val::String(&label.name),
                        None => self.store.number(Number::int(part.rank())),
                    };
                    let outer = if *has_key { self.scope(site.env, key()) } else { site.env };
                    scopes.push(self.scope_in_run(outer, Val::Vertex(part), run));
                }
            }
            Clause::Try(value) => {
                if !self.is_skipped(site, value.as_ref().unwrap_or(body))? {
                    scopes.push(value.as_ref().map_or(site.env, bind));
                }
            }
        }
        Ok(())
    }

    /// The elements or the regular fields that `for` goes through.
    fn iterated(&self, site: Site<'e>, source: &'e Expr) -> Outcome<'e, Vec<V<'e>>> {
        let vertex = self.vertex_of(site, source)?;
        self.perform_remaining_tasks(self.read(vertex));
        let vertex =
            self.default_of(vertex).ok_or_else(|| self.not_concrete(vertex, source.span))?;
        let vertex = if vertex.is_running() { vertex } else { self.checked(vertex)? };
        if !vertex.kinds().meets(Kinds::LIST | Kinds::STRUCT) {
            let message = format!("`for` needs a list or a struct, and this is {}", vertex.kinds());
            return self.refuse(site.vertex, source.span, codes::OPERAND, &message);
        }
        let has_fields = vertex.is_running() && vertex.literals().next().is_some();
        if !vertex.is_composite() && !has_fields {
            return Err(self.not_concrete(vertex, source.span));
        }
        self.assume_length(vertex, source.span);
        let mut parts = vertex.elements();
        for field in vertex.iterated_fields() {
            match (field.label().filter(|label| label.is_regular()), field.presence()) {
                (Some(_), Presence::Regular) => parts.push(field),
                (Some(label), Presence::Required) => {
                    return Err(self.lack(vertex, source.span, Problem::Absent(label, vertex)));
                }
                _ => {}
            }
        }
        if vertex.kinds() != Kinds::LIST && (vertex.is_running() || vertex.may_get_conjuncts()) {
            let count = parts.len() as u32;
            site.vertex.add_assumption(
                self.store,
                source.span,
                Assumption::FieldCount(vertex, count),
            );
        }
        Ok(parts)
    }
}
