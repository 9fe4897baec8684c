//! The groups that conjuncts are in, which lie within each other as the program's parts do.
//! `results/closedness.rs` has the rules that they serve.

use std::cell::Cell;
use std::ptr;

use super::scope::{Context, Site};
use super::store::Store;
use super::vertex::V;
use crate::ir::Struct;

pub(in crate::unify) struct Group<'e> {
    outer: Option<&'e Group<'e>>,
    /// A vertex takes a target's conjuncts only once, in the first group that comes to the target. This links the
    /// later groups, which count those conjuncts as their own too.
    duplicate: Cell<Option<&'e Group<'e>>>,
    /// The innermost embedding around it.
    embedding: Option<&'e Group<'e>>,
    /// The outermost struct with embeddings around it.
    embedder: Option<&'e Group<'e>>,
    role: Role,
    closing: Cell<Closing>,
    is_opened: bool,
    dots: Cell<Dots>,
    /// The depth of the vertex that it was made at.
    depth: u32,
    /// The number of the last [`Marks`] that reached it.
    mark: Cell<u32>,
}

/// The part of the program that a group stands for.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::unify) enum Role {
    Reference,
    /// A reference that names a definition.
    Definition,
    /// `close(a)`
    Closed,
    /// A struct that has embeddings or comprehensions.
    Embedder,
    Embedding,
    /// An embedding that is nothing but a reference.
    EmbeddedReference,
    /// `a...`, within which nothing closes.
    Opened,
    /// `__reclose({a...})`, which closes as `a` would have.
    Reclosed,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Closing {
    Never,
    /// Only at the vertex that the group was made at.
    Here,
    AtEveryDepth,
}

/// The `...` that a group has, at the vertex that the group was made at. The greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Dots {
    None,
    /// It is all of its struct, or is in a definition, which closes the values of its own fields.
    Opening,
    BesideDeclarations,
}

impl<'e> Group<'e> {
    pub(in crate::unify) fn add_duplicate(&self, duplicate: &'e Group<'e>) {
        duplicate.duplicate.set(self.duplicate.replace(Some(duplicate)));
        duplicate.spread_dots(self.dots.get(), self.depth);
    }

    /// Notes that `source`, a conjunct of `vertex` in this group, has `...`.
    pub(in crate::unify) fn note_dots(&self, vertex: V<'e>, source: &Struct) {
        // Alternatives share the groups around them, so one arm must not open those for another.
        if vertex.original().is_none() {
            let is_alone = source.declarations.is_empty();
            let dots = if is_alone { Dots::Opening } else { Dots::BesideDeclarations };
            self.spread_dots(dots, vertex.depth());
        }
    }

    fn spread_dots(&self, dots: Dots, depth: u32) {
        let (mut next, mut duplicates) = (Some((self, dots)), Vec::new());
        while let Some((group, dots)) = next.take().or_else(|| duplicates.pop()) {
            let dots = if group.role == Role::Definition { dots.min(Dots::Opening) } else { dots };
            if group.depth == depth && group.dots.get() < dots {
                group.dots.set(dots);
                duplicates.extend(group.duplicate.get().map(|it| (it, dots)));
                next = group.outer.map(|it| (it, dots));
            }
        }
    }

    /// A struct that embeds an open definition does not close its fields' values: `{#Open, a: {}}` allows `a: b: 1`. As
    /// in `cue`, it does close them if it has a `...` beside its own declarations, or if a reference has brought it.
    fn is_open_embedder(&self) -> bool {
        self.role == Role::Embedder
            && self.dots.get() == Dots::Opening
            && self.outer.is_none_or(|it| it.role != Role::Reference)
    }

    pub(in crate::unify) fn closes_at(&self, vertex: V<'e>) -> bool {
        match self.closing.get() {
            Closing::Never => false,
            Closing::Here => self.depth == vertex.depth(),
            Closing::AtEveryDepth => !self.is_open_embedder(),
        }
    }

    pub(in crate::unify) fn embedding(&self) -> Option<&'e Group<'e>> {
        self.embedding
    }

    /// The group whose fields are just those that this group allows. That is the outermost struct with embeddings, both
    /// for an inner such struct and for a definition that is embedded by itself, as `#A` is in `{#A, b: 1}`.
    pub(in crate::unify) fn closing_unit(&'e self) -> &'e Group<'e> {
        let is_whole_embedding = self.outer.is_some_and(|it| it.role == Role::EmbeddedReference);
        self.embedder.filter(|_| self.role == Role::Embedder || is_whole_embedding).unwrap_or(self)
    }

    /// The group of the struct that embeds this one. A file has no group, but a reference to its package counts as one,
    /// so that a package is closed to what is unified with such a reference.
    pub(in crate::unify) fn embedder(&self) -> Option<&'e Group<'e>> {
        let package = self.embedding?.outer.filter(|outer| outer.role == Role::Reference);
        self.embedder.or(package)
    }

    /// Whether it is `outer`, or `outer` is the outermost struct with embeddings around it. That is quick to see.
    pub(in crate::unify) fn is_plainly_within(&self, outer: &Group<'e>) -> bool {
        ptr::eq(self, outer) || self.embedder.is_some_and(|it| ptr::eq(it, outer))
    }

    fn is_embedding(&self) -> bool {
        matches!(self.role, Role::Embedding | Role::EmbeddedReference)
    }

    fn is_embedded_at(&self, depth: u32) -> bool {
        let embedding = if self.is_embedding() { Some(self) } else { self.embedding };
        embedding.is_some_and(|embedding| embedding.depth == depth)
    }
}

impl<'e> Site<'e> {
    /// The site in a new group.
    pub(in crate::unify) fn within(self, store: &'e Store<'e>, role: Role) -> Site<'e> {
        let (outer, depth) = (self.context.group, self.vertex.depth());
        // A struct that is itself embedded, and only in a file, is no embedder.
        let is_in_file = outer.is_some_and(|it| it.embedder.is_none() && it.is_embedded_at(depth));
        if role == Role::Embedder && is_in_file {
            return self;
        }
        let is_opened = role == Role::Opened || outer.is_some_and(|it| it.is_opened);
        let closing = match role {
            Role::Definition => Closing::AtEveryDepth,
            Role::Closed => Closing::Here,
            _ => Closing::Never,
        };
        if closing != Closing::Never {
            // A struct that embeds a closed struct is closed too.
            let around = std::iter::successors(outer, |it| it.outer);
            // Once an embedder closes, all that lie around it have been closed too.
            let is_done =
                |it: &Group| it.role == Role::Embedder && it.closing.get() >= closing && !is_opened;
            let embedders =
                around.take_while(|it| it.depth == depth && !is_done(it)).filter(|it| {
                    match it.role {
                        Role::Embedder => !is_opened,
                        other => other == Role::Reclosed,
                    }
                });
            embedders.for_each(|it| it.closing.set(it.closing.get().max(closing)));
        }
        let group = store.keep(Group {
            outer,
            duplicate: Cell::new(None),
            embedding: outer.filter(|it| it.is_embedding()).or(outer.and_then(|it| it.embedding)),
            embedder: outer
                .and_then(|it| it.embedder)
                .or(outer.filter(|it| it.role == Role::Embedder)),
            role,
            closing: Cell::new(if is_opened { Closing::Never } else { closing }),
            is_opened,
            dots: Cell::new(Dots::None),
            depth,
            mark: Cell::new(0),
        });
        Site { context: Context { group: Some(group), ..self.context }, ..self }
    }
}

/// A set of groups, which is kept as a mark on each group. It holds only until another set is begun.
#[derive(Clone, Copy)]
pub(in crate::unify) struct Marks(u32);

impl Marks {
    pub(in crate::unify) fn new(store: &Store) -> Self {
        Marks(store.new_number())
    }

    /// The `groups`, and all groups that those lie within.
    pub(in crate::unify) fn around<'e>(
        store: &Store,
        groups: impl IntoIterator<Item = Option<&'e Group<'e>>>,
    ) -> Self {
        let marks = Marks::new(store);
        groups.into_iter().for_each(|group| marks.add(group, |_| ()));
        marks
    }

    /// Adds `start` and all groups that it lies within, and has `visit` see each that is new to the set.
    pub(in crate::unify) fn add<'e>(
        self,
        start: Option<&'e Group<'e>>,
        mut visit: impl FnMut(&'e Group<'e>),
    ) {
        let (mut next, mut duplicates) = (start, Vec::new());
        while let Some(group) = next.or_else(|| duplicates.pop()) {
            next = None;
            if group.mark.replace(self.0) != self.0 {
                visit(group);
                duplicates.extend(group.duplicate.get());
                next = group.outer;
            }
        }
    }

    pub(in crate::unify) fn contains(self, group: &Group) -> bool {
        group.mark.get() == self.0
    }
}
