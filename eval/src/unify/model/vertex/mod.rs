//! A value as it is being worked out. It lives in the [`Store`], for the lifetime `'e`.
//!
//! Only this folder can touch a vertex's members. Each file has the operations on one side of it.

mod body;
mod progress;
mod sources;
mod value;

use std::cell::{Cell, RefCell};
use std::ptr;

pub(in crate::unify) use body::{PrintedSize, Validity};
pub(in crate::unify) use progress::Phase;
pub(in crate::unify) use value::Assumption;

use super::arena_vec::ArenaVec;
use super::fault::Fault;
use super::scope::Site;
use super::store::Store;
use super::term::{Conjunct, Term, Val};
use super::trail::CycleEvidence;
use super::work::Work;
use crate::ir::{Label, Presence};
use crate::kinds::Kinds;

pub(crate) type V<'e> = &'e Vertex<'e>;

/// Its members fall into what it is given, which only grows, and the [`State`] that is derived from that.
#[derive(Default)]
pub(crate) struct Vertex<'e> {
    place: Place<'e>,
    /// For an alternative, the vertex whose disjunctions it is one way to decide.
    original: Option<V<'e>>,
    conjuncts: ArenaVec<'e, Conjunct<'e>>,
    /// The sites that have taken its conjuncts, and must get any conjunct that comes late.
    followers: Cell<Option<&'e ArenaVec<'e, Site<'e>>>>,
    /// Rises whenever more is known, so that what waited for the vertex is tried again.
    version: Cell<u32>,
    /// The store's [number](Store::new_number) when a reference to it last joined a trail.
    last_followed: Cell<u32>,
    phase: Cell<Phase>,
    need: Cell<progress::Need>,
    /// Whether it may not share the value of a reference's target.
    must_copy: Cell<bool>,
    state: Cell<State<'e>>,
}

/// Where a vertex stands. An alternative stands where its original does.
#[derive(Clone, Default)]
struct Place<'e> {
    /// The struct or list that it is a part of, or for an operand the struct that it is written in.
    parent: Option<V<'e>>,
    label: Option<&'e Label>,
    depth: u32,
    /// Whether it is a field or an element of its parent.
    is_part: bool,
    /// Whether a path leads to it, so that it lies in no operand.
    is_rooted: bool,
    /// An element's index, or where a field was first declared in its struct.
    rank: Cell<u32>,
    presence: Cell<Presence>,
}

/// All that evaluation derives from the conjuncts. A reset drops the whole of it.
#[derive(Clone, Copy, Default)]
struct State<'e> {
    scalar: Scalar<'e>,
    work: Option<&'e RefCell<Work<'e>>>,
    /// The vertex that has its value: a reference's target, or the one alternative that is left.
    forward: Option<V<'e>>,
    /// An error, or else the first lack of information.
    fault: Option<&'e Fault<'e>>,
    body: Option<&'e body::Body<'e>>,
    extras: Option<&'e value::Extras<'e>>,
}

/// The part of the state that is bound to no vertex. An alternative can start from a copy of the whole of it.
#[derive(Clone, Copy, Default)]
struct Scalar<'e> {
    /// How many of the conjuncts have been taken in.
    taken: u32,
    evidence: CycleEvidence,
    kinds: Kinds,
    /// Whether a conjunct has said that any value will do, as `_` does.
    has_top: bool,
    atom: Option<Val<'e>>,
}

/// One step of a path.
#[derive(Clone, Copy)]
pub(crate) enum Step<'e> {
    Field(&'e Label),
    Element(u32),
}

impl<'e> Vertex<'e> {
    /// A vertex that paths start from.
    pub(in crate::unify) fn new_root(store: &'e Store<'e>) -> V<'e> {
        store.keep(Vertex {
            place: Place { is_rooted: true, ..Place::default() },
            ..Vertex::default()
        })
    }

    /// A vertex that no path leads to, for an expression that is written in `owner`.
    pub(in crate::unify) fn new_operand(store: &'e Store<'e>, owner: Option<V<'e>>) -> V<'e> {
        let depth = owner.map_or(0, |owner| owner.depth() + 1);
        store.keep(Vertex {
            place: Place { parent: owner, depth, ..Place::default() },
            ..Vertex::default()
        })
    }

    fn new_part(
        &'e self,
        store: &'e Store<'e>,
        label: Option<&'e Label>,
        rank: u32,
        presence: Presence,
    ) -> V<'e> {
        let place = Place {
            parent: Some(self),
            label,
            depth: self.depth() + 1,
            is_part: true,
            is_rooted: self.is_rooted(),
            rank: rank.into(),
            presence: presence.into(),
        };
        store.keep(Vertex { place, ..Vertex::default() })
    }

    /// An alternative of this vertex that has the arms of `partial`, and also `arm` of the choice at `index`.
    pub(in crate::unify) fn new_alternative(
        &'e self,
        store: &'e Store<'e>,
        partial: V<'e>,
        index: usize,
        arm: u32,
    ) -> V<'e> {
        let alternative = store.keep(Vertex {
            place: self.place.clone(),
            original: Some(self),
            conjuncts: self.conjuncts.fork(),
            must_copy: true.into(),
            ..Vertex::default()
        });
        let (known, mut work) = (partial.work(store), alternative.work(store));
        work.choices.plan(index, arm);
        if partial.has_body() || !known.agenda.is_idle() {
            // The scopes of its structs and the sites of its tasks are bound to `partial`, so all must be done again.
            work.choices.plan_as(&known.choices);
        } else {
            alternative.change(|state| state.scalar = partial.state().scalar);
            work.copy_from(&known);
        }
        alternative
    }

    fn state(&self) -> State<'e> {
        self.state.get()
    }

    fn change(&self, change: impl FnOnce(&mut State<'e>)) {
        let mut state = self.state.get();
        change(&mut state);
        self.state.set(state);
    }

    pub(crate) fn label(&self) -> Option<&'e Label> {
        self.place.label
    }

    pub(crate) fn presence(&self) -> Presence {
        self.place.presence.get()
    }

    /// An element's index, or where a field was first declared in its struct.
    pub(in crate::unify) fn rank(&self) -> u32 {
        self.place.rank.get()
    }

    pub(in crate::unify) fn depth(&self) -> u32 {
        self.place.depth
    }

    /// Whether a path leads to it, so that it lies in no operand.
    pub(in crate::unify) fn is_rooted(&self) -> bool {
        self.place.is_rooted
    }

    /// For an alternative, the vertex whose disjunctions it is one way to decide.
    pub(in crate::unify) fn original(&self) -> Option<V<'e>> {
        self.original
    }

    /// Whether the two are one vertex, or alternatives of one vertex.
    pub(in crate::unify) fn is_at(&'e self, other: V<'e>) -> bool {
        ptr::eq(self.original.unwrap_or(self), other.original.unwrap_or(other))
    }

    /// The struct or list that it is a part of.
    pub(crate) fn container(&self) -> Option<V<'e>> {
        self.place.parent.filter(|_| self.place.is_part)
    }

    /// Itself, and then each struct or list that it lies in, outwards.
    pub(in crate::unify) fn and_containers(&'e self) -> impl Iterator<Item = V<'e>> {
        std::iter::successors(Some(self), |vertex| vertex.container())
    }

    /// The same, but it goes on from an operand to the struct that the operand is written in.
    pub(in crate::unify) fn ancestors(&'e self) -> impl Iterator<Item = V<'e>> {
        std::iter::successors(Some(self), |vertex| vertex.place.parent)
    }

    /// The outermost of its ancestors.
    pub(in crate::unify) fn root(&'e self) -> V<'e> {
        self.ancestors().last().unwrap_or(self)
    }

    /// Whether `outer`, or an alternative of it, is one of this vertex's ancestors other than itself.
    pub(in crate::unify) fn lies_within(&'e self, outer: V<'e>) -> bool {
        outer.depth() < self.depth()
            && outer.phase() != Phase::Fresh
            && self
                .ancestors()
                .find(|it| it.depth() <= outer.depth())
                .is_some_and(|it| it.is_at(outer))
    }

    /// Whether it is a definition, or a part of a definition.
    pub(crate) fn lies_in_definition(&'e self) -> bool {
        self.and_containers().any(|it| it.label().is_some_and(Label::is_definition))
    }

    /// The step from its container to it.
    pub(crate) fn step(&self) -> Step<'e> {
        self.label().map_or(Step::Element(self.rank()), Step::Field)
    }

    /// The steps that lead to it; `None` if it is in an operand.
    pub(crate) fn path(&'e self) -> Option<Vec<Step<'e>>> {
        let parts = self.ancestors().take_while(|it| it.place.is_part);
        let mut steps: Vec<_> = parts.map(Vertex::step).collect();
        steps.reverse();
        self.is_rooted().then_some(steps)
    }

    /// The conjuncts that it has now.
    pub(in crate::unify) fn conjuncts(
        &self,
    ) -> impl ExactSizeIterator<Item = Conjunct<'e>> + use<'e> {
        self.conjuncts.iter()
    }

    pub(crate) fn terms(&self) -> impl Iterator<Item = Term<'e>> + use<'e> {
        self.conjuncts.iter().map(|conjunct| conjunct.term)
    }

    /// The caller must [wake](Self::wake) the vertex and tell its followers, unless the vertex is new.
    pub(in crate::unify) fn push_conjunct(&self, store: &'e Store<'e>, conjunct: Conjunct<'e>) {
        self.conjuncts.push(store.arena(), conjunct);
    }

    pub(in crate::unify::model) fn last_followed(&self) -> u32 {
        self.last_followed.get()
    }

    pub(in crate::unify::model) fn note_followed(&self, now: u32) {
        self.last_followed.set(now);
    }

    /// The sites that have taken its conjuncts, and must get any conjunct that comes late.
    pub(in crate::unify) fn followers(&self) -> impl Iterator<Item = Site<'e>> + use<'e> {
        self.followers.get().into_iter().flat_map(ArenaVec::iter)
    }

    pub(in crate::unify) fn add_follower(&self, store: &'e Store<'e>, follower: Site<'e>) {
        let followers = self.followers.get().unwrap_or_else(|| store.keep(ArenaVec::default()));
        followers.push(store.arena(), follower);
        self.followers.set(Some(followers));
    }
}
