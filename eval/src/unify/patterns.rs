//! Patterns. A pattern's value is a conjunct of every field whose label it matches:
//!
//! ```text
//! [=~"^n"]: int
//! n1: >0              n1 is int & >0
//! ```

use std::ptr;

use super::context::{Context, Env, Site, Term, Val};
use super::equality::atoms_equal;
use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{V, Vertex};
use crate::ir::{Declaration, Expr, ExprKind, Label};
use crate::kinds::Kinds;

#[derive(Clone, Copy)]
pub(crate) struct Pattern<'e> {
    pub(crate) labels: Labels<'e>,
    pub(crate) value: &'e Expr,
    /// Whether the value has a scope for the label.
    pub(crate) is_named: bool,
    pub(crate) env: Option<&'e Env<'e>>,
    pub(super) context: &'e Context<'e>,
}

#[derive(Clone, Copy)]
pub(crate) enum Labels<'e> {
    All,
    Instances(V<'e>),
    /// Those that its own struct neither declares nor matches.
    Others,
}

impl<'e> Evaluator<'e> {
    pub(super) fn add_pattern(
        &self,
        site: Site<'e>,
        labels: &'e Expr,
        value: &'e Expr,
        is_named: bool,
    ) -> Outcome<'e, ()> {
        let labels = match labels.kind {
            ExprKind::Type(kinds) if kinds.meets(Kinds::STRING) => Labels::All,
            _ => Labels::Instances(self.checked(self.vertex_of(site, labels)?)?),
        };
        self.start_pattern(site, labels, value, is_named)
    }

    pub(super) fn add_rest(&self, site: Site<'e>, value: &'e Expr) -> Outcome<'e, ()> {
        self.start_pattern(site, Labels::Others, value, false)
    }

    fn start_pattern(
        &self,
        site: Site<'e>,
        labels: Labels<'e>,
        value: &'e Expr,
        is_named: bool,
    ) -> Outcome<'e, ()> {
        let context = self.keep(site.context.optional());
        let pattern = Pattern { labels, value, is_named, env: site.env, context };
        let body = self.body(site.vertex);
        body.patterns.push(self.arena(), pattern);
        body.fields.iter().for_each(|field| self.apply_pattern(pattern, field));
        self.within_limits()
    }

    pub(super) fn apply_pattern(&self, pattern: Pattern<'e>, field: V<'e>) {
        let (Some(label), Some(outer)) = (field.label, field.parent) else { return };
        if label.is_regular() && self.step(field).is_ok() && self.matches(outer, pattern, label) {
            let env = match pattern.is_named {
                true => self.scope(pattern.env, Val::String(&label.name)),
                false => pattern.env,
            };
            self.push(field, Term::Expr(pattern.value, env), pattern.context);
        }
    }

    pub(super) fn matches(&self, vertex: V<'e>, pattern: Pattern<'e>, label: &'e Label) -> bool {
        match pattern.labels {
            Labels::All => true,
            Labels::Instances(labels) => self.admits(labels, Val::String(&label.name)),
            Labels::Others => {
                let source = pattern.env.and_then(|env| env.source);
                let is_declared = (source.iter().flat_map(|it| &it.declarations))
                    .any(|it| matches!(it, Declaration::Field(own, _) if own == label));
                let is_sibling = |other: &Pattern<'e>| {
                    other.env.map(ptr::from_ref) == pattern.env.map(ptr::from_ref)
                        && !matches!(other.labels, Labels::Others)
                };
                let mut siblings = vertex.patterns().filter(is_sibling);
                !is_declared && !siblings.any(|other| self.matches(vertex, other, label))
            }
        }
    }

    /// Whether `atom` is an instance of the value of `vertex`.
    pub(crate) fn admits(&self, vertex: V<'e>, atom: Val<'e>) -> bool {
        let vertex = vertex.deref();
        if !vertex.alternatives().is_empty() {
            return vertex.alternatives().iter().any(|&(it, _)| self.admits(it, atom));
        }
        self.step(vertex).is_ok()
            && vertex.kinds().meets(atom.kinds())
            && vertex.atom().is_none_or(|own| atoms_equal(own, atom))
            && vertex.constraints().iter().all(|it| self.meets(vertex, atom, it))
    }
}

impl<'e> Vertex<'e> {
    pub(crate) fn patterns(&self) -> impl Iterator<Item = Pattern<'e>> + use<'e> {
        self.body.get().into_iter().flat_map(|body| body.patterns.iter())
    }
}
