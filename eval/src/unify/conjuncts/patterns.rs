//! Patterns. A pattern's value is a conjunct of every field whose label it matches:
//!
//! ```text
//! [=~"^n"]: int
//! n1: >0              n1 is int & >0
//! ```

use std::ptr;

use crate::ir::{Declaration, Expr, ExprKind, Label};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{
    Conjunct, Labels, Outcome, Pattern, Site, Term, V, Val, Vertex, atoms_equal,
};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_pattern(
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

    pub(in crate::unify) fn add_rest(&self, site: Site<'e>, value: &'e Expr) -> Outcome<'e, ()> {
        self.start_pattern(site, Labels::Others, value, false)
    }

    fn start_pattern(
        &self,
        site: Site<'e>,
        labels: Labels<'e>,
        value: &'e Expr,
        is_named: bool,
    ) -> Outcome<'e, ()> {
        let context = self.store.keep(site.context.optional());
        let pattern = Pattern { labels, value, is_named, env: site.env, context };
        site.vertex.add_pattern(self.store, pattern);
        site.vertex.each_field().for_each(|field| self.apply_pattern(pattern, field));
        self.budget.within_limits()
    }

    pub(in crate::unify) fn apply_pattern(&self, pattern: Pattern<'e>, field: V<'e>) {
        let (Some(label), Some(outer)) = (field.label(), field.container()) else { return };
        if label.is_regular()
            && self.budget.step(field).is_ok()
            && self.matches(outer, pattern, label)
        {
            self.push(field, self.conjunct_of_pattern(pattern, &label.name));
        }
    }

    fn conjunct_of_pattern(&self, pattern: Pattern<'e>, label: &'e str) -> Conjunct<'e> {
        let env = match pattern.is_named {
            true => self.scope(pattern.env, Val::String(label)),
            false => pattern.env,
        };
        Conjunct { term: Term::Expr(pattern.value, env), context: pattern.context }
    }

    /// What a further field or element of `vertex` could be. The first value has all of the vertex's patterns, or all
    /// types of further elements, and each other value has one of them.
    pub(crate) fn further_parts(&self, vertex: V<'e>) -> Vec<V<'e>> {
        let of_patterns = vertex.patterns().map(|pattern| self.conjunct_of_pattern(pattern, ""));
        let all: Vec<_> = of_patterns.chain(vertex.rest_conjuncts()).collect();
        let part_with = |conjuncts: &[Conjunct<'e>]| {
            let part = Vertex::new_operand(self.store, Some(vertex));
            conjuncts.iter().for_each(|&conjunct| part.push_conjunct(self.store, conjunct));
            part
        };
        let together = (all.len() > 1).then_some(&all[..]);
        together.into_iter().chain(all.chunks(1)).map(part_with).collect()
    }

    pub(in crate::unify) fn matches(
        &self,
        vertex: V<'e>,
        pattern: Pattern<'e>,
        label: &'e Label,
    ) -> bool {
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
        self.budget.step(vertex).is_ok()
            && vertex.kinds().meets(atom.kinds())
            && vertex.atom().is_none_or(|own| atoms_equal(own, atom))
            && vertex.constraints().iter().all(|it| self.meets(vertex, atom, it))
    }
}
