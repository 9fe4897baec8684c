//! Closed structs. Each conjunct is in a group, and the groups lie within each other as the program's parts do.
//!
//! A group that closes allows the fields that are declared within it. If it is embedded, it also allows those of
//! its embedder, the outermost struct with embeddings around it; and the embedder closes in its turn:
//!
//! ```text
//! {#A, b: 1} & {c: 1}       Embedder ── Embedding ── Definition
//! ```
//!
//! Here `b` is in the embedder and so allowed, and `c` is outside it. As in `cue`, a reference closes only if it
//! names a definition: with `a: #A`, `#A.b` is closed and `a.b` is not.

use std::cell::LazyCell;
use std::ptr;

use crate::ir::{Label, Operator, Span};
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Constraint, Group, Marks, Problem, V};

impl<'e> Evaluator<'e> {
    /// The groups that close `vertex`, each with the place of a struct in it, less those that are opened.
    fn closing_groups(&self, vertex: V<'e>) -> Vec<(&'e Group<'e>, Span)> {
        let (mut closing, seen) = (Vec::<(&Group, Span)>::new(), Marks::new(self.store));
        for literal in vertex.literals() {
            let span = literal.source.map(|it| it.span).unwrap_or_default();
            seen.add(literal.context.group, |group| {
                if group.closes_at(vertex) {
                    let unit = group.closing_unit();
                    if closing.last().is_none_or(|&(last, _)| !ptr::eq(last, unit)) {
                        closing.push((unit, span));
                    }
                }
            });
        }
        if !closing.is_empty() {
            let opened = Marks::around(self.store, openers(vertex));
            closing.retain(|(group, _)| !opened.contains(group));
        }
        closing
    }

    pub(crate) fn is_closed(&self, vertex: V<'e>) -> bool {
        !self.closing_groups(vertex).is_empty()
    }

    /// How many regular fields the struct could ever have; `None` if there is no end to them.
    pub(crate) fn most_fields(&self, vertex: V<'e>) -> Option<usize> {
        self.make_optional_fields(vertex);
        let labels = vertex.fields().into_iter().filter_map(|field| field.label());
        let is_bounded = self.is_final(vertex) && vertex.patterns().next().is_none();
        is_bounded.then(|| labels.filter(|label| label.is_regular()).count())
    }

    /// Whether the struct is closed, or would be wherever it is used, since it is a part of a definition.
    fn is_final(&self, vertex: V<'e>) -> bool {
        !vertex.literals().any(|literal| literal.source.is_some_and(|it| it.is_open))
            && (self.is_closed(vertex) || vertex.lies_in_definition())
    }

    /// Whether the struct could never have the field `label`.
    pub(in crate::unify) fn forbids(&self, vertex: V<'e>, label: &'e Label) -> bool {
        let mut sources = vertex.literals().filter_map(|literal| literal.source);
        label.is_regular()
            && vertex.field(label).is_none()
            && !sources.any(|it| it.optional_fields(label).next().is_some())
            && self.is_final(vertex)
            && !vertex.patterns().any(|pattern| self.matches(vertex, pattern, label))
    }

    /// Fails each field of `vertex` that is not allowed.
    pub(in crate::unify) fn check_closedness(&self, vertex: V<'e>) {
        let places = LazyCell::new(|| vertex.label_places());
        for (field, closed) in self.disallowed_fields(vertex) {
            let Some(label) = field.label().filter(|_| !field.is_running()) else { continue };
            // As in `cue`, a schema's field is not judged while its value cannot be worked out.
            if field.lies_in_definition()
                && self.read(field).fault().is_some_and(|it| it.is_incomplete())
            {
                continue;
            }
            let span = places.get(label).copied().unwrap_or_default();
            field.reject(self.store, self.fault(field, span, Problem::NotAllowed(label, closed)));
        }
    }

    /// The same for a caller that looks only at `field`. As in `cue`, another error in its struct takes the blame.
    pub(crate) fn check_is_allowed(&self, field: V<'e>) {
        let Some(outer) = field.container() else { return };
        let is_disallowed = self.disallowed_fields(outer).iter().any(|(it, _)| ptr::eq(*it, field));
        let has_other_error = || {
            let mut errors = outer.parts().filter_map(|part| self.first_error(part));
            errors.any(|error| !matches!(error.problem, Problem::NotAllowed(..)))
        };
        if is_disallowed && !has_other_error() {
            self.check_closedness(outer);
        }
    }

    /// The fields that are not allowed, each with the place of a struct that is closed to it.
    fn disallowed_fields(&self, vertex: V<'e>) -> Vec<(V<'e>, Span)> {
        let count = vertex.literals().len() + usize::from(vertex.has_computed_struct());
        // A task that has stalled may yet declare a field.
        let closing = if count < 2 || !vertex.stalled().is_empty() {
            Vec::new()
        } else {
            self.closing_groups(vertex)
        };
        let embedders = LazyCell::new(|| self.embedders(vertex, &closing));
        let (mut disallowed, mut last_allowed) = (Vec::new(), None);
        for field in vertex
            .parts()
            .filter(|it| !closing.is_empty() && it.label().is_some_and(Label::is_regular))
        {
            if last_allowed.is_some_and(|last| has_same_groups(last, field)) {
                continue;
            }
            if self.budget.scan(vertex, closing.len()).is_err() {
                break;
            }
            let is_plainly_allowed =
                |unit| groups_of(field).flatten().any(|it| it.is_plainly_within(unit));
            if closing.iter().all(|&(unit, _)| is_plainly_allowed(unit)) {
                continue;
            }
            let declaring = Marks::around(self.store, groups_of(field));
            let mut others: Vec<_> =
                (0..closing.len()).filter(|&it| !declaring.contains(closing[it].0)).collect();
            // A field is allowed by a group's embedder if it is declared there, beside the embedding that the group is in.
            for declared in groups_of(field) {
                if others.is_empty() {
                    break;
                }
                // Finding the embedders marks groups too, so it comes first.
                let embedders = &*embedders;
                let around = Marks::around(self.store, [declared]);
                others.retain(|&it| {
                    closing[it].0.embedding().is_none_or(|it| around.contains(it))
                        || embedders[it].is_some_and(|embedder| !around.contains(embedder))
                });
            }
            match others.first() {
                None => last_allowed = Some(field),
                Some(&first) => disallowed.push((field, closing[first].1)),
            }
        }
        disallowed
    }

    /// The embedder of each of the `closing` groups, unless that is opened.
    fn embedders(
        &self,
        vertex: V<'e>,
        closing: &[(&'e Group<'e>, Span)],
    ) -> Vec<Option<&'e Group<'e>>> {
        let opened = Marks::around(self.store, openers(vertex));
        closing
            .iter()
            .map(|(group, _)| group.embedder().filter(|it| !opened.contains(it)))
            .collect()
    }
}

fn groups_of<'e>(field: V<'e>) -> impl Iterator<Item = Option<&'e Group<'e>>> {
    field.conjuncts().map(|conjunct| conjunct.context.group)
}

fn has_same_groups<'e>(a: V<'e>, b: V<'e>) -> bool {
    let addresses = |field| groups_of(field).map(|group| group.map(ptr::from_ref));
    addresses(a).eq(addresses(b))
}

/// The groups of each `...`, and of each constraint that decides for itself which fields there may be.
fn openers<'e>(vertex: V<'e>) -> impl Iterator<Item = Option<&'e Group<'e>>> {
    let open = vertex.literals().filter(|literal| literal.source.is_some_and(|it| it.is_open));
    let constraints = vertex.constraints().iter().filter_map(|constraint| match constraint {
        Constraint::Bound(bound) => {
            matches!(bound.operator, Operator::Equal { .. } | Operator::NotEqual { .. })
                .then_some(bound.group)
        }
        Constraint::Validator(validator) => {
            validator.builtin.takes_schema().then_some(validator.group)
        }
    });
    open.map(|literal| literal.context.group).chain(constraints)
}
