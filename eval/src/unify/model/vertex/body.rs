//! What a struct or a list has: its parts, and what has declared them.

use std::cell::Cell;

use super::super::arena_vec::{ArenaVec, Items};
use super::super::constraint::Pattern;
use super::super::fault::Fault;
use super::super::scope::Env;
use super::super::store::{FieldIndex, Store};
use super::super::term::{Conjunct, Term};
use super::{V, Vertex};
use crate::ir::{Comprehension, Field, Label, Presence};
use crate::kinds::Kinds;

/// With more fields than this, a table finds them.
const MOST_SEARCHED: usize = 12;

/// Each new field is looked for in every schema of its struct, so their number is bounded.
const MOST_SCHEMAS: usize = 16;

#[derive(Default)]
pub(super) struct Body<'e> {
    fields: ArenaVec<'e, V<'e>>,
    /// Made once the fields are many.
    index: Cell<Option<&'e FieldIndex<'e>>>,
    next_rank: Cell<u32>,
    literals: ArenaVec<'e, &'e Env<'e>>,
    schemas: ArenaVec<'e, (&'e Env<'e>, u32)>,
    patterns: ArenaVec<'e, Pattern<'e>>,
    comprehensions: ArenaVec<'e, (&'e Comprehension, u32)>,
    dynamic_fields: ArenaVec<'e, (&'e Field, V<'e>)>,
    has_computed_struct: Cell<bool>,
    has_taken_arm: Cell<bool>,
    elements: ArenaVec<'e, V<'e>>,
    rests: ArenaVec<'e, Conjunct<'e>>,
    is_closed_list: Cell<bool>,
    validity: Cell<Validity<'e>>,
}

/// How far the search for errors at and below a struct or a list has come.
#[derive(Clone, Copy, Default)]
pub(in crate::unify) enum Validity<'e> {
    #[default]
    Unknown,
    Searching,
    Invalid(&'e Fault<'e>),
    Valid,
    Concrete(PrintedSize),
}

/// About how much there is to print of a concrete value.
#[derive(Clone, Copy, Default)]
pub(in crate::unify) struct PrintedSize {
    lines: u64,
    pub(in crate::unify) bytes: u64,
}

impl PrintedSize {
    pub(in crate::unify) fn of_text(bytes: usize) -> PrintedSize {
        PrintedSize { lines: 1, bytes: bytes as u64 }
    }

    pub(in crate::unify) fn with_part(
        self,
        part: PrintedSize,
        label: Option<&Label>,
    ) -> PrintedSize {
        let indented = part.bytes.saturating_add(part.lines.saturating_mul(4));
        let label = label.map_or(0, |label| label.name.len() as u64);
        PrintedSize {
            lines: self.lines.saturating_add(part.lines),
            bytes: self.bytes.saturating_add(indented).saturating_add(label),
        }
    }
}

/// Structs and lists alike.
impl<'e> Vertex<'e> {
    fn body(&self) -> Option<&'e Body<'e>> {
        self.state().body
    }

    fn body_or_new(&self, store: &'e Store<'e>) -> &'e Body<'e> {
        self.body().unwrap_or_else(|| {
            let body = store.keep(Body::default());
            self.change(|state| state.body = Some(body));
            body
        })
    }

    /// The items of one of its body's lists.
    fn each<T: Copy + 'e>(
        &self,
        list: impl FnOnce(&'e Body<'e>) -> &'e ArenaVec<'e, T>,
    ) -> Items<'e, T> {
        self.body().map(|body| list(body).iter()).unwrap_or_default()
    }

    /// Whether parts or scopes are bound to it, so that another vertex cannot go on from its state.
    pub(in crate::unify) fn has_body(&self) -> bool {
        self.body().is_some()
    }

    /// Says that a scope other than a struct's stands for it.
    pub(in crate::unify) fn note_bound_scope(&self, store: &'e Store<'e>) {
        self.body_or_new(store);
    }

    /// Whether a struct or a list has been unified into it.
    pub(crate) fn is_composite(&self) -> bool {
        self.body().is_some_and(|body| match self.kinds() {
            Kinds::STRUCT => !body.literals.is_empty() || body.has_computed_struct.get(),
            Kinds::LIST => body.is_closed_list.get() || !body.rests.is_empty(),
            _ => false,
        })
    }

    /// How many elements and [regular fields](Self::regular_fields) it has.
    pub(crate) fn length(&self) -> usize {
        self.each_element().len() + self.each_field().filter_map(Vertex::data_label).count()
    }

    /// The fields that are not optional, and then the elements.
    pub(in crate::unify) fn parts(&self) -> impl Iterator<Item = V<'e>> + use<'e> {
        let parts = self.each_field().chain(self.each_element());
        parts.filter(|part| part.presence() != Presence::Optional)
    }

    /// Whether it has taken the only arm of a disjunction that could fit, and so fails as a whole if a part does.
    pub(in crate::unify) fn has_taken_arm(&self) -> bool {
        self.body().is_some_and(|body| body.has_taken_arm.get())
    }

    pub(in crate::unify) fn note_taken_arm(&self) {
        self.body().into_iter().for_each(|body| body.has_taken_arm.set(true));
    }

    pub(in crate::unify) fn validity(&self) -> Validity<'e> {
        self.body().map(|body| body.validity.get()).unwrap_or_default()
    }

    /// A vertex with no body has nothing to search, and keeps no validity.
    pub(in crate::unify) fn set_validity(&self, validity: Validity<'e>) {
        self.body().into_iter().for_each(|body| body.validity.set(validity));
    }
}

/// Structs.
impl<'e> Vertex<'e> {
    /// The fields that have been made, in the order that they were made.
    pub(in crate::unify) fn each_field(&self) -> Items<'e, V<'e>> {
        self.each(|body| &body.fields)
    }

    /// The fields that have been made, in the order that they were first declared.
    pub(crate) fn fields(&self) -> Vec<V<'e>> {
        let mut fields = Vec::from_iter(self.each_field());
        fields.sort_by_key(|field| field.rank());
        fields
    }

    /// Those of the [`fields`](Self::fields) that are data.
    pub(crate) fn regular_fields(&self) -> Vec<(&'e Label, V<'e>)> {
        let fields = self.fields().into_iter();
        fields.filter_map(|field| Some((field.data_label()?, field))).collect()
    }

    /// Its label, if it is data: a field that is not hidden, a definition, optional or only required.
    pub(in crate::unify) fn data_label(&self) -> Option<&'e Label> {
        self.label().filter(|label| label.is_regular() && self.presence() == Presence::Regular)
    }

    pub(crate) fn field(&self, label: &Label) -> Option<V<'e>> {
        let body = self.body()?;
        match body.index.get() {
            Some(index) => index.borrow().get(label).copied(),
            None => body.fields.iter().find(|field| field.label() == Some(label)),
        }
    }

    /// The field `label`, now at least as strict as `presence`, and whether it is new. With no `rank` a new field comes
    /// after all that have been declared.
    pub(in crate::unify) fn find_or_add_field(
        &'e self,
        store: &'e Store<'e>,
        label: &'e Label,
        presence: Presence,
        rank: Option<u32>,
    ) -> (V<'e>, bool) {
        let body = self.body_or_new(store);
        let rank = rank.unwrap_or_else(|| body.reserve_ranks(1));
        if let Some(known) = self.field(label) {
            known.place.presence.set(known.presence().min(presence));
            known.note_declared_at(rank);
            return (known, false);
        }
        let field = self.new_part(store, Some(label), rank, presence);
        body.fields.push_expecting(store.arena(), field, 4);
        if let Some(index) = body.index.get() {
            index.borrow_mut().insert(label, field);
        } else if body.fields.len() > MOST_SEARCHED {
            let index = store.new_index();
            index.borrow_mut().extend(body.fields.iter().filter_map(|it| Some((it.label()?, it))));
            body.index.set(Some(index));
        }
        (field, true)
    }

    /// A field has the rank of its earliest declaration.
    pub(in crate::unify) fn note_declared_at(&self, rank: u32) {
        self.place.rank.set(self.rank().min(rank));
    }

    /// The scopes of the structs that have been unified into it.
    pub(crate) fn literals(&self) -> impl ExactSizeIterator<Item = &'e Env<'e>> + use<'e> {
        self.each(|body| &body.literals)
    }

    /// The labels that are written in those structs, optional ones too.
    pub(crate) fn declared_labels(&self) -> impl Iterator<Item = &'e Label> + use<'e> {
        self.literals().filter_map(|it| it.source).flat_map(|it| it.labels())
    }

    /// Gives the rank of the first of the struct's declarations. The others follow it.
    pub(in crate::unify) fn add_literal(&self, store: &'e Store<'e>, literal: &'e Env<'e>) -> u32 {
        let body = self.body_or_new(store);
        body.literals.push(store.arena(), literal);
        body.reserve_ranks(literal.source.map_or(0, |it| it.declarations.len() as u32))
    }

    /// The literals whose optional fields are made only when they are given, each with the rank of its first declaration.
    pub(in crate::unify) fn schemas(&self) -> Items<'e, (&'e Env<'e>, u32)> {
        self.each(|body| &body.schemas)
    }

    /// Fails if it has too many schemas. The caller must then make the literal's optional fields at once.
    pub(in crate::unify) fn try_add_schema(
        &self,
        store: &'e Store<'e>,
        literal: &'e Env<'e>,
        first_rank: u32,
    ) -> bool {
        let schemas = &self.body_or_new(store).schemas;
        let has_room = schemas.len() < MOST_SCHEMAS;
        if has_room {
            schemas.push(store.arena(), (literal, first_rank));
        }
        has_room
    }

    /// Whether it has got a struct that is no literal, as a builtin's result is.
    pub(in crate::unify) fn has_computed_struct(&self) -> bool {
        self.body().is_some_and(|body| body.has_computed_struct.get())
    }

    pub(in crate::unify) fn note_computed_struct(&self, store: &'e Store<'e>) {
        self.body_or_new(store).has_computed_struct.set(true);
    }

    pub(crate) fn patterns(&self) -> impl Iterator<Item = Pattern<'e>> + use<'e> {
        self.each(|body| &body.patterns)
    }

    pub(in crate::unify) fn add_pattern(&self, store: &'e Store<'e>, pattern: Pattern<'e>) {
        self.body_or_new(store).patterns.push(store.arena(), pattern);
    }

    /// Its outermost comprehensions, each with its rank.
    pub(in crate::unify) fn comprehensions(&self) -> Items<'e, (&'e Comprehension, u32)> {
        self.each(|body| &body.comprehensions)
    }

    pub(in crate::unify) fn add_comprehension(
        &self,
        store: &'e Store<'e>,
        comprehension: &'e Comprehension,
        rank: u32,
    ) {
        self.body_or_new(store).comprehensions.push(store.arena(), (comprehension, rank));
    }

    /// Each declaration with a computed label, and the field that it has turned out to declare.
    pub(in crate::unify) fn dynamic_fields(&self) -> Items<'e, (&'e Field, V<'e>)> {
        self.each(|body| &body.dynamic_fields)
    }

    pub(in crate::unify) fn add_dynamic_field(
        &self,
        store: &'e Store<'e>,
        declaration: &'e Field,
        field: V<'e>,
    ) {
        self.body_or_new(store).dynamic_fields.push(store.arena(), (declaration, field));
    }
}

impl Body<'_> {
    /// Gives the first of `count` new ranks.
    fn reserve_ranks(&self, count: u32) -> u32 {
        self.next_rank.replace(self.next_rank.get().saturating_add(count))
    }
}

/// Lists.
impl<'e> Vertex<'e> {
    pub(in crate::unify) fn each_element(&self) -> Items<'e, V<'e>> {
        self.each(|body| &body.elements)
    }

    pub(crate) fn elements(&self) -> Vec<V<'e>> {
        self.each_element().collect()
    }

    pub(in crate::unify) fn element(&self, index: usize) -> Option<V<'e>> {
        self.body()?.elements.get(index)
    }

    /// Appends an element, with its `own` conjunct and then those of the rests. `expected` elements are to come, this among them.
    pub(in crate::unify) fn add_element(
        &'e self,
        store: &'e Store<'e>,
        own: Conjunct<'e>,
        expected: usize,
    ) {
        let body = self.body_or_new(store);
        let element = self.new_part(store, None, body.elements.len() as u32, Presence::Regular);
        [own].into_iter().chain(body.rests.iter()).for_each(|it| element.push_conjunct(store, it));
        body.elements.push_expecting(store.arena(), element, expected);
    }

    pub(in crate::unify) fn is_closed_list(&self) -> bool {
        self.body().is_some_and(|body| body.is_closed_list.get())
    }

    pub(crate) fn is_open_list(&self) -> bool {
        self.rests().next().is_some()
    }

    pub(in crate::unify) fn close_list(&self, store: &'e Store<'e>) {
        self.body_or_new(store).is_closed_list.set(true);
    }

    /// What further elements must be, if the list is open.
    pub(crate) fn rests(&self) -> impl Iterator<Item = Term<'e>> + use<'e> {
        self.rest_conjuncts().map(|rest| rest.term)
    }

    pub(in crate::unify) fn rest_conjuncts(&self) -> impl Iterator<Item = Conjunct<'e>> + use<'e> {
        let open = self.body().filter(|body| !body.is_closed_list.get());
        open.into_iter().flat_map(|body| body.rests.iter())
    }

    pub(in crate::unify) fn add_rest(&self, store: &'e Store<'e>, rest: Conjunct<'e>) {
        self.body_or_new(store).rests.push(store.arena(), rest);
    }
}
