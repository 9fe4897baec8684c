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

use std::cell::{Cell, LazyCell};
use std::ptr;

use super::context::{Context, Site};
use super::evaluator::Evaluator;
use super::fault::Problem;
use super::vertex::{Constraint, Phase, V};
use crate::ir::{Label, Operator, Span};

pub(super) struct Group<'e> {
    outer: Option<&'e Group<'e>>,
    /// Another group that has come to the same target, and has this one's conjuncts as its own.
    duplicate: Cell<Option<&'e Group<'e>>>,
    /// The innermost embedding around it.
    embedding: Option<&'e Group<'e>>,
    embedder: Option<&'e Group<'e>>,
    role: Role,
    closing: Cell<Closing>,
    is_opened: bool,
    /// The depth of the vertex that it was made at.
    depth: u32,
    /// The number of the last search that came by it.
    stamp: Cell<u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Reference,
    Definition,
    /// `close(a)`
    Closed,
    Embedder,
    Embedding,
    /// `a...`, within which nothing closes.
    Opened,
    /// `__reclose({a...})`, which closes as `a` would have.
    Reclosed,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Closing {
    Never,
    /// At the vertex that it was made at.
    Here,
    AtEveryDepth,
}

impl<'e> Group<'e> {
    pub(super) fn add_duplicate(&self, duplicate: &'e Group<'e>) {
        duplicate.duplicate.set(self.duplicate.replace(Some(duplicate)));
    }

    fn is_embedded_at(&self, depth: u32) -> bool {
        let embedding = if self.role == Role::Embedding { Some(self) } else { self.embedding };
        embedding.is_some_and(|embedding| embedding.depth == depth)
    }

    fn closes_at(&self, vertex: V<'e>) -> bool {
        match self.closing.get() {
            Closing::Never => false,
            Closing::Here => self.depth == vertex.depth,
            Closing::AtEveryDepth => true,
        }
    }
}

/// Stamps `start` and all the groups that it is within, and has `visit` see those that were not stamped yet.
fn stamp<'e>(start: Option<&'e Group<'e>>, number: u32, visit: &mut impl FnMut(&'e Group<'e>)) {
    let (mut next, mut duplicates) = (start, Vec::new());
    while let Some(group) = next.or_else(|| duplicates.pop()) {
        next = None;
        if group.stamp.replace(number) != number {
            visit(group);
            duplicates.extend(group.duplicate.get());
            next = group.outer;
        }
    }
}

impl<'e> Evaluator<'e> {
    /// The site in a new group.
    pub(super) fn within(&self, site: Site<'e>, role: Role) -> Site<'e> {
        let (outer, depth) = (site.context.group, site.vertex.depth);
        // A struct that is itself embedded, and only in a file, is no embedder.
        let is_in_file = outer.is_some_and(|it| it.embedder.is_none() && it.is_embedded_at(depth));
        if role == Role::Embedder && is_in_file {
            return site;
        }
        let inherited = |wanted: Role| outer.filter(|it| it.role == wanted);
        let is_opened = role == Role::Opened || outer.is_some_and(|it| it.is_opened);
        let closing = match role {
            Role::Definition => Closing::AtEveryDepth,
            Role::Closed => Closing::Here,
            _ => Closing::Never,
        };
        if closing != Closing::Never {
            let around = std::iter::successors(outer, |it| it.outer);
            let embedders = around.take_while(|it| it.depth == depth).filter(|it| match it.role {
                Role::Embedder => !is_opened,
                other => other == Role::Reclosed,
            });
            embedders
                .for_each(|embedder| embedder.closing.set(embedder.closing.get().max(closing)));
        }
        let group = self.keep(Group {
            outer,
            duplicate: Cell::new(None),
            embedding: inherited(Role::Embedding).or(outer.and_then(|it| it.embedding)),
            embedder: outer.and_then(|it| it.embedder).or(inherited(Role::Embedder)),
            role,
            closing: Cell::new(if is_opened { Closing::Never } else { closing }),
            is_opened,
            depth,
            stamp: Cell::new(0),
        });
        Site { context: Context { group: Some(group), ..site.context }, ..site }
    }

    /// Stamps all that the `groups` are within, and gives a test for that, which holds until the next call.
    fn stamp_all(
        &self,
        groups: impl IntoIterator<Item = Option<&'e Group<'e>>>,
    ) -> impl Fn(&Group) -> bool {
        let number = self.new_number();
        groups.into_iter().for_each(|group| stamp(group, number, &mut |_| ()));
        move |group| group.stamp.get() == number
    }

    /// The groups that close `vertex`, each with the place of a struct in it, less those that are opened.
    fn closing_groups(&self, vertex: V<'e>) -> Vec<(&'e Group<'e>, Span)> {
        let (mut closing, number) = (Vec::new(), self.new_number());
        for literal in vertex.literals() {
            let span = literal.source.map(|it| it.span).unwrap_or_default();
            stamp(literal.context.group, number, &mut |group| {
                if group.closes_at(vertex) {
                    let outermost = group.embedder.filter(|_| group.role == Role::Embedder);
                    closing.push((outermost.unwrap_or(group), span));
                }
            });
        }
        if !closing.is_empty() {
            let is_opened = self.stamp_all(openers(vertex));
            closing.retain(|(group, _)| !is_opened(group));
        }
        closing
    }

    pub(crate) fn is_closed(&self, vertex: V<'e>) -> bool {
        !self.closing_groups(vertex).is_empty()
    }

    /// How many regular fields the struct could ever have; `None` if there is no end to them.
    pub(crate) fn most_fields(&self, vertex: V<'e>) -> Option<usize> {
        self.make_optional_fields(vertex);
        let labels = vertex.fields().into_iter().filter_map(|field| field.label);
        let is_bounded = self.is_final(vertex) && vertex.patterns().next().is_none();
        is_bounded.then(|| labels.filter(|label| label.is_regular()).count())
    }

    /// Whether the struct is closed, or would be wherever it is used, since it is a part of a definition.
    fn is_final(&self, vertex: V<'e>) -> bool {
        let mut around = std::iter::successors(Some(vertex), |it| it.container());
        !vertex.literals().any(|literal| literal.source.is_some_and(|it| it.is_open))
            && (self.is_closed(vertex)
                || around.any(|it| it.label.is_some_and(Label::is_definition)))
    }

    /// Whether the struct could never have the field `label`.
    pub(super) fn forbids(&self, vertex: V<'e>, label: &'e Label) -> bool {
        let mut sources = vertex.literals().filter_map(|literal| literal.source);
        label.is_regular()
            && vertex.field(label).is_none()
            && !sources.any(|it| it.optional_fields(label).next().is_some())
            && self.is_final(vertex)
            && !vertex.patterns().any(|pattern| self.matches(vertex, pattern, label))
    }

    /// Fails each field of `vertex` that is not allowed.
    pub(super) fn check_closedness(&self, vertex: V<'e>) {
        let places = LazyCell::new(|| vertex.label_places());
        for (field, closed) in self.disallowed_fields(vertex) {
            let Some(label) = field.label.filter(|_| !field.is_running()) else { continue };
            let span = places.get(label).copied().unwrap_or_default();
            self.reset(field);
            field.phase.set(Phase::Done);
            self.fail(field, self.fault(field, span, Problem::NotAllowed(label, closed)));
        }
    }

    /// The same for one who looks only at `field`. As in `cue`, another error in its struct takes the blame.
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
        let count = vertex
            .body
            .get()
            .map_or(0, |body| body.literals.len() + usize::from(body.has_computed_struct.get()));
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
            .filter(|it| !closing.is_empty() && it.label.is_some_and(Label::is_regular))
        {
            if last_allowed.is_some_and(|last| has_same_groups(last, field)) {
                continue;
            }
            if self.scan(vertex, closing.len()).is_err() {
                break;
            }
            let is_declared = self.stamp_all(groups_of(field));
            let mut others: Vec<_> =
                (0..closing.len()).filter(|&it| !is_declared(closing[it].0)).collect();
            // A field is allowed by a group's embedder if it is declared there, beside the embedding that the group is in.
            for declared in groups_of(field) {
                if others.is_empty() {
                    break;
                }
                // Finding the embedders stamps too, so it comes first.
                let embedders = &*embedders;
                let is_within = self.stamp_all([declared]);
                others.retain(|&it| {
                    closing[it].0.embedding.is_none_or(&is_within)
                        || embedders[it].is_some_and(|embedder| !is_within(embedder))
                });
            }
            match others.first() {
                None => last_allowed = Some(field),
                Some(&first) => disallowed.push((field, closing[first].1)),
            }
        }
        disallowed
    }

    /// The embedder of each of the `closing` groups, unless that is opened. A file is an embedder that has no group.
    fn embedders(
        &self,
        vertex: V<'e>,
        closing: &[(&'e Group<'e>, Span)],
    ) -> Vec<Option<&'e Group<'e>>> {
        let is_opened = self.stamp_all(openers(vertex));
        let embedder = |group: &Group<'e>| {
            // A package is closed to what is unified with a reference to it.
            let package = group.embedding?.outer.filter(|outer| outer.role == Role::Reference);
            group.embedder.or(package).filter(|embedder| !is_opened(embedder))
        };
        closing.iter().map(|(group, _)| embedder(group)).collect()
    }
}

fn groups_of<'e>(field: V<'e>) -> impl Iterator<Item = Option<&'e Group<'e>>> {
    field.conjuncts.iter().map(|conjunct| conjunct.context.group)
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
