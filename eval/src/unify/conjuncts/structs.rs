//! Structs. Each of a struct's fields is a conjunct of the field of that label, in the scope of this vertex:
//!
//! ```text
//! {a: int, b: a} & {a: 1}       a is int & 1, and so is b
//! ```
//!
//! A schema may have dozens of optional fields, of which a value gives few. The others are never made.

use crate::codes;
use crate::ir::{Declaration, Embeddings, Expr, Field, Label, Presence, Struct};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Conjunct, Env, Job, Outcome, Role, Route, Site, Term, V, Val};

impl<'e> Evaluator<'e> {
    pub(in crate::unify) fn add_struct(
        &self,
        site: Site<'e>,
        source: &'e Struct,
    ) -> Outcome<'e, ()> {
        let is_embedder = source.has_embeddings() && source.embeddings == Embeddings::Extended;
        let site = if is_embedder { site.within(self.store, Role::Embedder) } else { site };
        let vertex = site.vertex;
        let env = self.store.keep(Env {
            outer: site.env,
            value: Val::Vertex(vertex),
            source: Some(source),
            owner: Some(vertex),
            context: site.context,
            is_operand: site.route == Route::Operand,
            run: site.env.map_or(0, |outer| outer.run),
        });
        if let Some(group) = site.context.group.filter(|_| source.is_open) {
            group.note_dots(vertex, source);
        }
        let first_rank = vertex.add_literal(self.store, env);
        site.note_value();
        if source.is_certain() {
            self.narrow(vertex, Kinds::STRUCT, source.span)?;
        }

        let is_schema = source.is_schema() && vertex.try_add_schema(self.store, env, first_rank);
        if is_schema {
            vertex.each_field().for_each(|field| self.add_optional(env, first_rank, field));
        }
        let site = Site { env: Some(env), route: Route::Direct, ..site };
        for (item, rank) in source.declarations.iter().zip(first_rank..=u32::MAX) {
            let site = Site { rank: site.rank.or(Some(rank)), ..site };
            match item {
                Declaration::Field(_, field)
                    if is_schema && field.presence == Presence::Optional => {}
                Declaration::Field(label, declaration) => {
                    let conjunct = self.conjunct_of(declaration, env);
                    self.declare_field(
                        vertex,
                        label,
                        declaration.presence,
                        site.rank,
                        Some(conjunct),
                    );
                }
                Declaration::Dynamic(label, field) => self.defer(site, Job::Dynamic(label, field)),
                Declaration::Pattern { labels, value, is_named } => {
                    self.defer(site, Job::Pattern(labels, value, *is_named))
                }
                Declaration::Rest(value) => self.defer(site, Job::Rest(value)),
                Declaration::Embedding(value) => {
                    let role = if value.is_reference() {
                        Role::EmbeddedReference
                    } else {
                        Role::Embedding
                    };
                    self.add_expr(self.embedded(site, source, role), value)?
                }
                Declaration::Comprehension(comprehension) => {
                    if !site.is_yielded {
                        vertex.add_comprehension(
                            self.store,
                            comprehension,
                            site.rank.unwrap_or(rank),
                        );
                    }
                    let site = Site { is_yielded: true, ..site };
                    self.defer(
                        self.embedded(site, source, Role::Embedding),
                        Job::Comprehension(comprehension),
                    )
                }
            }
        }
        Ok(())
    }

    fn embedded(&self, site: Site<'e>, source: &Struct, role: Role) -> Site<'e> {
        match source.embeddings {
            Embeddings::Unified => site,
            Embeddings::Extended | Embeddings::InFile => site.within(self.store, role),
        }
    }

    fn conjunct_of(&self, declaration: &'e Field, env: &'e Env<'e>) -> Conjunct<'e> {
        let context = match declaration.presence {
            Presence::Optional => self.store.keep(env.context.optional()),
            _ => &env.context,
        };
        Conjunct { term: Term::Expr(&declaration.value, Some(env)), context }
    }

    /// Gives `field` what a schema says of it in optional fields.
    fn add_optional(&self, schema: &'e Env<'e>, first_rank: u32, field: V<'e>) {
        let (Some(source), Some(label)) = (schema.source, field.label()) else { return };
        for (index, declaration) in source.optional_fields(label) {
            field.note_declared_at(first_rank.saturating_add(index));
            self.push(field, self.conjunct_of(declaration, schema));
        }
    }

    /// The field `label`, made if it is new, with one more `conjunct`, and now at least as strict as `presence`.
    ///
    /// The order of a field's conjuncts bears on the order of its own fields. A new field has those of the earlier
    /// optional declarations first, and those of patterns last.
    pub(super) fn declare_field(
        &self,
        vertex: V<'e>,
        label: &'e Label,
        presence: Presence,
        rank: Option<u32>,
        conjunct: Option<Conjunct<'e>>,
    ) -> V<'e> {
        let (field, is_new) = vertex.find_or_add_field(self.store, label, presence, rank);
        if is_new {
            vertex.schemas().for_each(|(schema, first)| self.add_optional(schema, first, field));
        }
        conjunct.into_iter().for_each(|it| self.push(field, it));
        if is_new {
            vertex.patterns().for_each(|pattern| self.apply_pattern(pattern, field));
        }
        field
    }

    /// Makes the optional fields that nothing has given, for a caller that needs to see them.
    pub(crate) fn make_optional_fields(&self, vertex: V<'e>) {
        for source in vertex.schemas().filter_map(|(schema, _)| schema.source) {
            for label in source.labels() {
                self.declare_field(vertex, label, Presence::Optional, Some(u32::MAX), None);
            }
        }
    }

    pub(in crate::unify) fn add_dynamic_field(
        &self,
        site: Site<'e>,
        name: &'e Expr,
        declaration: &'e Field,
    ) -> Outcome<'e, ()> {
        let label = match self.concrete(site, name)? {
            Val::String(text) => self.store.label(text),
            other => {
                let message = format!("a label must be a string, and this is {}", other.kinds());
                return self.refuse(site.vertex, name.span, codes::OPERAND, &message);
            }
        };
        let conjunct = site.env.map(|env| self.conjunct_of(declaration, env));
        let field = self.declare_field(site.vertex, label, declaration.presence, None, conjunct);
        site.vertex.add_dynamic_field(self.store, declaration, field);
        Ok(())
    }

    /// A struct that has only embeddings, and has got no other value from them, is a struct after all.
    pub(in crate::unify) fn finish_struct(&self, vertex: V<'e>) {
        if vertex.literals().len() > 0 && !vertex.has_top() {
            // It fails if an embedding has given another kind, which then stands.
            _ = vertex.narrow(Kinds::STRUCT, None);
        }
    }
}
