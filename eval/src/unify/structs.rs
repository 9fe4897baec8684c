//! Structs. Each of a struct's fields is a conjunct of the field of that label, in the scope of this vertex:
//!
//! ```text
//! {a: int, b: a} & {a: 1}       a is int & 1, and so is b
//! ```
//!
//! A schema may have dozens of optional fields, of which a value gives few. The others are never made.

use rustc_hash::FxHashMap;

use super::closedness::Role;
use super::context::{Env, Route, Site, Term, Val};
use super::evaluator::Evaluator;
use super::fault::Outcome;
use super::vertex::{V, Vertex};
use super::work::Job;
use crate::codes;
use crate::ir::{Declaration, Embeddings, Expr, Field, Label, Presence, Span, Struct};
use crate::kinds::Kinds;

/// From this many fields on, a table finds them.
const MOST_SEARCHED: usize = 12;

/// Each new field is looked for in every schema of its struct, so further ones make their optional fields at once.
const MOST_SCHEMAS: usize = 16;

impl<'e> Evaluator<'e> {
    pub(super) fn add_struct(&self, site: Site<'e>, source: &'e Struct) -> Outcome<'e, ()> {
        let is_embedder = source.has_embeddings() && source.embeddings == Embeddings::Extended;
        let site = if is_embedder { self.within(site, Role::Embedder) } else { site };
        let (vertex, body) = (site.vertex, self.body(site.vertex));
        let env = self.keep(Env {
            outer: site.env,
            value: Val::Vertex(vertex),
            source: Some(source),
            owner: Some(vertex),
            context: site.context,
            is_operand: site.route == Route::Operand,
            run: site.env.map_or(0, |outer| outer.run),
        });
        body.literals.push(self.arena(), env);
        site.note_value();
        if source.is_certain() {
            self.narrow(vertex, Kinds::STRUCT, None, source.span)?;
        }

        let first_rank = body.next_rank.get();
        body.next_rank.set(first_rank.saturating_add(source.declarations.len() as u32));
        let is_schema = source.is_schema() && body.schemas.len() < MOST_SCHEMAS;
        if is_schema {
            body.schemas.push(self.arena(), (env, first_rank));
            body.fields.iter().for_each(|field| self.add_optional(env, first_rank, field));
        }
        let site = Site { env: Some(env), route: Route::Direct, ..site };
        for (declaration, rank) in source.declarations.iter().zip(first_rank..=u32::MAX) {
            let site = Site { rank: site.rank.or(Some(rank)), ..site };
            match declaration {
                Declaration::Field(_, field)
                    if is_schema && field.presence == Presence::Optional => {}
                Declaration::Field(label, field) => {
                    let arc = self.declare_field(vertex, label, field.presence, site.rank);
                    self.push_field(arc, field, env);
                }
                Declaration::Dynamic(label, field) => self.defer(site, Job::Dynamic(label, field)),
                Declaration::Pattern { labels, value, is_named } => {
                    self.defer(site, Job::Pattern(labels, value, *is_named))
                }
                Declaration::Rest(value) => self.defer(site, Job::Rest(value)),
                Declaration::Embedding(value) => {
                    self.add_expr(self.embedded(Site { rank: None, ..site }, source), value)?
                }
                Declaration::Comprehension(comprehension) => {
                    if site.rank == Some(rank) {
                        body.comprehensions.push(self.arena(), (&**comprehension, rank));
                    }
                    self.defer(self.embedded(site, source), Job::Comprehension(comprehension))
                }
            }
        }
        Ok(())
    }

    fn embedded(&self, site: Site<'e>, source: &Struct) -> Site<'e> {
        match source.embeddings {
            Embeddings::Unified => site,
            Embeddings::Extended | Embeddings::InFile => self.within(site, Role::Embedding),
        }
    }

    fn push_field(&self, arc: V<'e>, field: &'e Field, env: &'e Env<'e>) {
        let context = match field.presence {
            Presence::Optional => self.keep(env.context.optional()),
            _ => &env.context,
        };
        self.push(arc, Term::Expr(&field.value, Some(env)), context);
    }

    /// Gives `arc` what a schema says of it in optional fields.
    fn add_optional(&self, schema: &'e Env<'e>, first_rank: u32, arc: V<'e>) {
        let (Some(source), Some(label)) = (schema.source, arc.label) else { return };
        for (index, field) in source.optional_fields(label) {
            arc.rank.set(arc.rank.get().min(first_rank.saturating_add(index)));
            self.push_field(arc, field, schema);
        }
    }

    /// The field `label`, made if it is new, and now at least as strict as `presence`.
    pub(super) fn declare_field(
        &self,
        vertex: V<'e>,
        label: &'e Label,
        presence: Presence,
        rank: Option<u32>,
    ) -> V<'e> {
        let body = self.body(vertex);
        let rank =
            rank.unwrap_or_else(|| body.next_rank.replace(body.next_rank.get().saturating_add(1)));
        if let Some(known) = vertex.field(label) {
            known.presence.set(known.presence().min(presence));
            known.rank.set(known.rank.get().min(rank));
            return known;
        }
        let arc = self.new_arc(vertex, Some(label), rank);
        arc.presence.set(presence);
        body.fields.push_expecting(self.arena(), arc, 4);
        if let Some(index) = body.index.get() {
            index.borrow_mut().insert(label, arc);
        } else if body.fields.len() > MOST_SEARCHED {
            let index = self.new_index();
            index.borrow_mut().extend(body.fields.iter().filter_map(|it| Some((it.label?, it))));
            body.index.set(Some(index));
        }
        body.schemas.iter().for_each(|(schema, first)| self.add_optional(schema, first, arc));
        body.patterns.iter().for_each(|pattern| self.apply_pattern(pattern, arc));
        arc
    }

    pub(super) fn new_arc(&self, parent: V<'e>, label: Option<&'e Label>, rank: u32) -> V<'e> {
        self.keep(Vertex {
            parent: Some(parent),
            label,
            depth: parent.depth + 1,
            is_arc: true,
            is_rooted: parent.is_rooted,
            rank: rank.into(),
            ..Vertex::default()
        })
    }

    /// Makes the optional fields that nothing has given, for one who wants to see them.
    pub(crate) fn make_optional_fields(&self, vertex: V<'e>) {
        let schemas = vertex.body.get().into_iter().flat_map(|body| body.schemas.iter());
        for source in schemas.filter_map(|(schema, _)| schema.source) {
            for declaration in &source.declarations {
                if let Declaration::Field(label, _) = declaration {
                    self.declare_field(vertex, label, Presence::Optional, Some(u32::MAX));
                }
            }
        }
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
                let message = format!("a label must be a string, and this is {}", other.kinds());
                return self.refuse(site.vertex, name.span, codes::OPERAND, &message);
            }
        };
        let arc = self.declare_field(site.vertex, label, field.presence, None);
        self.body(site.vertex).dynamic_fields.push(self.arena(), (field, arc));
        if let Some(env) = site.env {
            self.push_field(arc, field, env);
        }
        Ok(())
    }

    /// A struct that has only embeddings, and has got no other value from them, is a struct after all.
    pub(super) fn finish_struct(&self, vertex: V<'e>) {
        let is_struct = vertex.literals().next().is_some()
            && vertex.kinds().meets(Kinds::STRUCT)
            && !vertex.has_top.get();
        if is_struct {
            vertex.kinds.set(Kinds::STRUCT);
        }
    }
}

impl<'e> Vertex<'e> {
    /// Where the first of each field's [declarations](Self::declarations) has its label.
    pub(super) fn label_places(&self) -> FxHashMap<&'e Label, Span> {
        let mut places = FxHashMap::default();
        self.declared_fields()
            .for_each(|(label, field)| _ = places.entry(label).or_insert(field.label_span));
        places
    }

    /// Those that are written, and then the dynamic ones.
    fn declared_fields(&self) -> impl Iterator<Item = (&'e Label, &'e Field)> + use<'e> {
        let written = self.literals().filter_map(|it| it.source).flat_map(|it| &it.declarations);
        let written = written.filter_map(|declaration| match declaration {
            Declaration::Field(label, field) => Some((label, field)),
            _ => None,
        });
        let dynamic = self.body.get().into_iter().flat_map(|body| body.dynamic_fields.iter());
        written.chain(dynamic.filter_map(|(field, arc)| Some((arc.label?, field))))
    }
    /// The declarations of this field.
    pub(crate) fn declarations(&self) -> Vec<&'e Field> {
        let all = self.container().into_iter().flat_map(Vertex::declared_fields);
        all.filter(|&(label, _)| Some(label) == self.label).map(|(_, field)| field).collect()
    }
}
