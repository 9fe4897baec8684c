//! Where each of a vertex's structs counts as written, for the [order of export](super::order).
//!
//! A struct that has come by references counts as written at the first of them, and any other struct at its last field.
//! If a struct has come in several ways, or embeds references, the way that has brought the last field decides:
//!
//! ```text
//! a: {x: 1}, b: {y: 1}
//! c: b                   b's struct counts as written here
//! c: a                   and a's here, so the order is y, x
//! ```

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use super::turns::{Turn, Turns};
use crate::ir::{Declaration, Expr, Label, Span, Struct};
use crate::unify::model::{Env, Term, V};

/// A struct as it is written, however often it has been unified into the vertex.
#[derive(Clone, Copy)]
pub(super) struct Part<'e> {
    pub(super) source: &'e Struct,
    pub(super) count: usize,
    pub(super) place: Span,
    /// Whether it is an operand of `&`, or has come by a reference that is one.
    pub(super) is_operand: bool,
    pub(super) has_dynamic: bool,
    /// As in [`Env::run`].
    pub(super) comprehension: u32,
}

/// When a declaration is heard of: at its field's turn, and among those of one field in the order of their structs.
type Moment = (Turn, usize);

/// The latest declaration that some struct or reference has brought, with the place that it stands for.
#[derive(Default)]
struct Latest(Option<(Moment, Span)>);

impl Latest {
    fn offer(&mut self, other: Option<(Moment, Span)>) {
        if other.map(|it| it.0) >= self.0.map(|it| it.0) {
            self.0 = other;
        }
    }
}

/// The structs of `vertex`, in the order of their places.
pub(super) fn parts<'e>(vertex: V<'e>, turns: &Turns<'e>) -> Vec<Part<'e>> {
    let (mut parts, mut latest) = (Vec::<Part>::new(), Vec::<Latest>::new());
    let mut indexes: FxHashMap<*const Struct, usize> = FxHashMap::default();
    let mut by_reference: FxHashMap<*const Expr, Latest> = FxHashMap::default();
    // Each part with each reference that it has come by, or that it embeds.
    let mut references: Vec<(usize, &Expr)> = Vec::new();
    let last_declarations = last_declarations(vertex, turns);
    for (number, literal) in vertex.literals().enumerate() {
        let Some(source) = literal.source else { continue };
        let index = *indexes.entry(source).or_insert_with(|| {
            references.extend(embedded(source).map(|it| (parts.len(), it)));
            let comprehension = literal.run;
            parts.push(Part {
                source,
                count: 0,
                place: source.span,
                is_operand: false,
                has_dynamic: false,
                comprehension,
            });
            latest.push(Latest::default());
            parts.len() - 1
        });
        let part = &mut parts[index];
        part.count += 1;
        part.is_operand |= literal.is_operand;
        let Some(&LastDeclaration { turn, value, has_dynamic }) =
            last_declarations.get(&ptr::from_ref(literal))
        else {
            continue;
        };
        part.has_dynamic |= has_dynamic;
        match literal.context.trail.and_then(|trail| trail.origin) {
            None => latest[index].offer(Some(((turn, number), label_place(source, value)))),
            Some(origin) => {
                part.is_operand |= origin.is_operand && origin.depth == vertex.depth();
                let moment = ((turn, number), origin.reference.span);
                by_reference.entry(origin.reference).or_default().offer(Some(moment));
                references.push((index, origin.reference));
            }
        }
    }
    for (index, reference) in references {
        latest[index].offer(by_reference.get(&ptr::from_ref(reference)).and_then(|it| it.0));
    }
    for (part, latest) in parts.iter_mut().zip(latest) {
        part.place = latest.0.map_or(part.place, |(_, place)| place);
    }
    parts.sort_by_key(|part| (part.place.file, part.place.range.start(), part.has_dynamic));
    parts
}

fn embedded(source: &Struct) -> impl Iterator<Item = &Expr> {
    let declarations = source.declarations.iter().filter(|_| source.has_embeddings());
    declarations
        .filter_map(|it| if let Declaration::Embedding(value) = it { Some(value) } else { None })
}

/// Where the declaration of `source` that has this `value` begins. The labels of `--path` have no place, and so tie.
fn label_place(source: &Struct, value: &Expr) -> Span {
    let label = source.declarations.iter().rev().find_map(|declaration| match declaration {
        Declaration::Field(_, field) | Declaration::Dynamic(_, field)
            if ptr::eq(&field.value, value) =>
        {
            Some(field.label_span)
        }
        _ => None,
    });
    label.unwrap_or(value.span)
}

/// The declaration of a struct whose field has the last turn.
#[derive(Clone, Copy)]
struct LastDeclaration<'e> {
    turn: Turn,
    value: &'e Expr,
    /// Whether any computed label of the struct has given a field.
    has_dynamic: bool,
}

/// For each of the vertex's literals that has given a field a conjunct, by a declaration or by a pattern.
fn last_declarations<'e>(
    vertex: V<'e>,
    turns: &Turns<'e>,
) -> FxHashMap<*const Env<'e>, LastDeclaration<'e>> {
    let mut all: FxHashMap<*const Env, LastDeclaration> = FxHashMap::default();
    let mut note = |literal: &'e Env<'e>, turn, value, has_dynamic| {
        let last = all.entry(literal).or_insert(LastDeclaration { turn, value, has_dynamic });
        last.has_dynamic |= has_dynamic;
        if turn >= last.turn {
            (last.turn, last.value) = (turn, value);
        }
    };
    let dynamic: FxHashSet<*const Expr> =
        vertex.dynamic_fields().map(|(it, _)| ptr::from_ref(&it.value)).collect();
    for (label, field) in vertex.each_field().filter_map(|it| Some((it.label()?, it))) {
        let turn = turns.turn(label, field.rank());
        for term in field.terms() {
            let Term::Expr(value, Some(env)) = term else { continue };
            // A pattern that names the label has a scope for that, within its struct's scope.
            let literal = if env.source.is_some() { Some(env) } else { env.outer };
            literal
                .into_iter()
                .for_each(|it| note(it, turn, value, dynamic.contains(&ptr::from_ref(value))));
        }
    }
    // The optional fields that nothing gives are never made, but they count.
    let mut first_ranks: FxHashMap<&Label, u32> = FxHashMap::default();
    for (schema, first_rank) in vertex.schemas() {
        let declarations = schema.source.iter().flat_map(|it| &it.declarations);
        for (declaration, rank) in declarations.zip(first_rank..=u32::MAX) {
            if let Declaration::Field(label, field) = declaration
                && vertex.field(label).is_none()
            {
                let rank = *first_ranks.entry(label).or_insert(rank);
                note(schema, turns.turn(label, rank), &field.value, false);
            }
        }
    }
    all
}
