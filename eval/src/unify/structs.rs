//! Fields and patterns. A pattern's value is a conjunct of every field whose label it matches:
//!
//! ```text
//! [=~"^n"]: int
//! n1: >0              n1 is int & >0
//! ```

use std::cell::Cell;
use std::ptr;

use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{Context, Env, Job, Literal, Pattern, Role, Site, Term, V, Val, Vertex};
use crate::codes;
use crate::ir::{Declaration, Expr, Field, Label, Presence, Span, Struct};
use crate::kinds::Kinds;

/// From this many fields on, a table finds them.
const MOST_SEARCHED: usize = 8;

impl<'e> Evaluator<'e> {
    pub(super) fn add_struct(
        &self,
        site: Site<'e>,
        source: &'e Struct,
        span: Span,
    ) -> Outcome<'e, ()> {
        self.add_declarations(
            if source.extends_embeddings { self.within(site, Role::Host) } else { site },
            source,
            span,
            false,
        )
    }

    /// A comprehension's body `is_yielded` into the struct around it, and is none of its own.
    pub(super) fn add_declarations(
        &self,
        site: Site<'e>,
        source: &'e Struct,
        span: Span,
        is_yielded: bool,
    ) -> Outcome<'e, ()> {
        let (vertex, context) = (site.vertex, site.context);
        let slots = self.keep_all(source.lets.iter().map(|_| Cell::new(None)).collect());
        let env = self.keep(Env {
            outer: site.env,
            value: Val::Vertex(vertex),
            lets: (&source.lets, slots),
            context,
        });
        let (site, literal) = (Site { env: Some(env), ..site }, Literal { source, span, env });
        vertex.body.edit().literals.push(literal);
        let embeds = |it: &Declaration| {
            matches!(it, Declaration::Embedding(_) | Declaration::Comprehension(_))
        };
        let is_data = |it: &Declaration| {
            matches!(it, Declaration::Field(label, field) if label.is_regular() && field.presence == Presence::Regular)
                || matches!(it, Declaration::Dynamic(..))
        };
        if source.declarations.iter().any(is_data)
            || !is_yielded && !source.declarations.iter().any(embeds)
        {
            self.restrict(site, Kinds::STRUCT, None, span)?;
        }
        let plain = Site { context: Context { is_operand: false, ..context }, ..site };
        for declaration in &source.declarations {
            match declaration {
                Declaration::Field(label, field) => self.add_field(
                    site,
                    label,
                    field.presence,
                    Term::Expr(&field.value, site.env),
                    Some(field),
                )?,
                Declaration::Dynamic(label, field) => self.defer(site, Job::Dynamic(label, field)),
                Declaration::Pattern(labels, value) => {
                    self.defer(site, Job::Pattern(labels, Pattern { labels: None, value, literal }))
                }
                Declaration::Rest(value) => {
                    self.defer(site, Job::Rest(Pattern { labels: None, value, literal }))
                }
                Declaration::Embedding(value) if source.extends_embeddings => {
                    self.add_expr(self.within(plain, Role::Embedding), value)?
                }
                Declaration::Embedding(value) => self.add_expr(plain, value)?,
                Declaration::Comprehension(comprehension) => {
                    self.defer(plain, Job::Comprehension(comprehension))
                }
            }
        }
        Ok(())
    }

    pub(super) fn add_field(
        &self,
        site: Site<'e>,
        label: &'e Label,
        presence: Presence,
        term: Term<'e>,
        declaration: Option<&'e Field>,
    ) -> Outcome<'e, ()> {
        let known = site.vertex.field(label);
        let arc = known.unwrap_or_else(|| self.new_arc(site.vertex, Some(label)));
        if arc.presence.get().is_none_or(|old| presence < old) {
            arc.presence.set(Some(presence));
            arc.declaration.set(declaration);
        }
        let context =
            if presence == Presence::Optional { site.context.optional() } else { site.context };
        self.push(arc, term, context.inner());
        let patterns = site
            .vertex
            .body
            .read(|body| if known.is_none() { body.patterns.clone() } else { Vec::new() });
        patterns.into_iter().try_for_each(|pattern| self.apply(pattern, arc))
    }

    pub(super) fn new_arc(&self, parent: V<'e>, label: Option<&'e Label>) -> V<'e> {
        let arc = self.vertex(Vertex {
            parent: Some(parent),
            label,
            is_arc: true,
            depth: parent.depth + 1,
            ..Vertex::default()
        });
        let body = &mut *parent.body.edit();
        body.arcs.push(arc);
        if label.is_some() && body.arcs.len() > MOST_SEARCHED {
            let new = if body.index.is_empty() { &body.arcs[..] } else { &[arc] };
            body.index.extend(new.iter().filter_map(|&it| Some((it.label?, it))));
        }
        arc
    }

    pub(super) fn add_dynamic_field(
        &self,
        site: Site<'e>,
        name: &'e Expr,
        field: &'e Field,
    ) -> Outcome<'e, ()> {
        let label = match self.concrete(site, name)? {
            Val::String(text) => self.label(text),
            other => {
                return self.refuse(
                    site.vertex,
                    name.span,
                    codes::OPERAND,
                    &format!("a label must be a string, and this is {}", other.kinds()),
                );
            }
        };
        site.vertex.body.edit().dynamic_labels.push((
            site.env.map_or(ptr::null(), ptr::from_ref),
            field,
            label,
        ));
        self.add_field(site, label, field.presence, Term::Expr(&field.value, site.env), Some(field))
    }

    pub(super) fn add_pattern(
        &self,
        site: Site<'e>,
        labels: &'e Expr,
        pattern: Pattern<'e>,
    ) -> Outcome<'e, ()> {
        let labels = self.checked(self.vertex_of(site, labels)?)?;
        self.start_pattern(site.vertex, Pattern { labels: Some(labels), ..pattern })
    }

    pub(super) fn start_pattern(&self, vertex: V<'e>, pattern: Pattern<'e>) -> Outcome<'e, ()> {
        vertex.body.edit().patterns.push(pattern);
        vertex.arcs().into_iter().try_for_each(|arc| self.apply(pattern, arc))
    }

    fn apply(
        &self,
        Pattern { labels, value, literal }: Pattern<'e>,
        arc: V<'e>,
    ) -> Outcome<'e, ()> {
        let Some(label) = arc.label.filter(|label| label.is_regular()) else { return Ok(()) };
        let (name, context) = (Val::String(&label.name), literal.env.context.inner().optional());
        let is_declared = || {
            literal
                .source
                .declarations
                .iter()
                .any(|it| matches!(it, Declaration::Field(own, _) if own == label))
        };
        let is_matched = || {
            let patterns =
                arc.parent.map(|it| it.body.read(|body| body.patterns.clone())).unwrap_or_default();
            patterns.iter().any(|it| {
                ptr::eq(it.literal.env, literal.env)
                    && it.labels.is_some_and(|labels| self.admits(labels, name))
            })
        };
        match labels {
            Some(labels) if self.admits(labels, name) => {
                self.push(arc, Term::Expr(value, self.scope(Some(literal.env), name)), context)
            }
            None if !is_declared() && !is_matched() => {
                self.push(arc, Term::Expr(value, Some(literal.env)), context)
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether `atom` is an instance of the value of `vertex`.
    pub(crate) fn admits(&self, vertex: V<'e>, atom: Val<'e>) -> bool {
        let (vertex, span) = (vertex.deref(), Span::default());
        let alternatives = vertex.alternatives();
        if !alternatives.is_empty() {
            return alternatives.into_iter().any(|(alternative, _)| self.admits(alternative, atom));
        }
        vertex.kinds().meets(atom.kinds())
            && vertex.atom.get().is_none_or(|own| super::equality::atoms_equal(own, atom))
            && vertex
                .bounds()
                .into_iter()
                .all(|bound| self.check_bound(vertex, atom, bound, span).is_ok())
            && vertex
                .validators()
                .into_iter()
                .all(|validator| self.run_validator(vertex, atom, validator).is_ok())
    }

    /// A struct that has only embeddings, and has got no value from them, is a struct after all.
    pub(super) fn finish_struct(&self, vertex: V<'e>) -> Outcome<'e, ()> {
        let is_only_embedding = |it: &Literal| {
            it.source.declarations.iter().all(|it| matches!(it, Declaration::Embedding(_)))
        };
        let (has_any, has_more) = vertex
            .body
            .read(|body| (!body.literals.is_empty(), !body.literals.iter().all(is_only_embedding)));
        let may_be_other = vertex.has_top.get()
            || !vertex.validators().is_empty()
            || vertex.incomplete.get().is_some();
        if has_any
            && vertex.kinds() == Kinds::ANY
            && has_more
            && (!may_be_other || vertex.incomplete.get().is_none() && !vertex.has_top.get())
        {
            vertex.kinds.set(Some(Kinds::STRUCT));
        }
        if vertex.kinds() == Kinds::STRUCT {
            self.check_closedness(vertex);
        }
        Ok(())
    }
}
