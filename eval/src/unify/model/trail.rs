//! What is remembered of references, to find cycles. `conjuncts/cycles.rs` has the rules.

use std::ptr;

use super::scope::{Context, Route, Site};
use super::store::Store;
use super::vertex::V;
use crate::ir::Expr;

/// How near a conjunct has come to a structural cycle.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::unify) enum Recursion {
    #[default]
    None,
    /// The conjunct need not hold: it is part of an arm, a pattern, an optional field or a list's rest.
    Optional,
    /// An optional conjunct has come to a target again, and goes on for as long as another conjunct does.
    Repeated,
    Cyclic,
}

/// The references that a conjunct has come by, the latest first.
pub(in crate::unify) struct Trail<'e> {
    earlier: Option<&'e Trail<'e>>,
    target: V<'e>,
    pub(in crate::unify) reference: Option<&'e Expr>,
    /// The depth of the vertex that followed the reference.
    pub(in crate::unify) depth: u32,
    /// How many of the latest references were followed at that depth.
    in_a_row: u32,
    /// The store's [number](Store::new_number) when the first of the references was followed.
    start: u32,
    pub(in crate::unify) origin: Option<Origin<'e>>,
}

/// The first reference of a trail. In the order of fields, a struct counts as written there.
#[derive(Clone, Copy)]
pub(in crate::unify) struct Origin<'e> {
    pub(in crate::unify) reference: &'e Expr,
    pub(in crate::unify) depth: u32,
    pub(in crate::unify) is_operand: bool,
}

/// A set of facts about a vertex's conjuncts, which together say whether the vertex is finite.
#[derive(Clone, Copy, Default)]
pub(in crate::unify) struct CycleEvidence(u8);

impl CycleEvidence {
    /// Some conjunct has not come to any target twice.
    pub(in crate::unify) const NEW_CONJUNCT: Self = Self(1);
    /// Some conjunct that is not cyclic has given the vertex a value.
    pub(in crate::unify) const OWN_VALUE: Self = Self(2);
    pub(in crate::unify) const REFERS_TO_ANCESTOR: Self = Self(4);
    /// Some conjunct has come to one target twice.
    pub(in crate::unify) const REPEATED_TARGET: Self = Self(8);

    pub(in crate::unify) fn has(self, fact: Self) -> bool {
        self.0 & fact.0 != 0
    }

    pub(super) fn with(self, fact: Self) -> Self {
        Self(self.0 | fact.0)
    }
}

impl<'e> Site<'e> {
    pub(in crate::unify) fn note_conjunct(&self) {
        if self.context.recursion <= Recursion::Optional {
            self.vertex.note_evidence(CycleEvidence::NEW_CONJUNCT);
        }
    }

    pub(in crate::unify) fn note_value(&self) {
        if self.context.recursion != Recursion::Cyclic {
            self.vertex.note_evidence(CycleEvidence::OWN_VALUE);
        }
    }

    /// The site after following `reference` to `target`.
    pub(in crate::unify) fn following(
        self,
        store: &'e Store<'e>,
        target: V<'e>,
        reference: Option<&'e Expr>,
    ) -> Self {
        let (earlier, depth, now) = (self.context.trail, self.vertex.depth(), store.new_number());
        target.note_followed(now);
        let own = reference.map(|reference| Origin {
            reference,
            depth,
            is_operand: self.route == Route::Operand,
        });
        let trail = store.keep(Trail {
            earlier,
            target,
            reference,
            depth,
            in_a_row: self.references_in_a_row() + 1,
            start: earlier.map_or(now, |step| step.start),
            origin: earlier.and_then(|step| step.origin).or(own),
        });
        Site { context: Context { trail: Some(trail), ..self.context }, ..self }
    }

    /// How many references the conjunct has come by at this vertex.
    pub(in crate::unify) fn references_in_a_row(&self) -> u32 {
        self.context
            .trail
            .filter(|step| step.depth == self.vertex.depth())
            .map_or(0, |step| step.in_a_row)
    }

    /// The steps of the conjunct's trail that have led to `target`, the latest first.
    pub(in crate::unify) fn visits_to(
        &self,
        target: V<'e>,
    ) -> impl Iterator<Item = &'e Trail<'e>> + use<'e> {
        // Most targets have not been followed at all since the trail began, so a long trail need not be searched.
        let trail = self.context.trail.filter(|step| target.last_followed() >= step.start);
        std::iter::successors(trail, |step| step.earlier)
            .filter(move |step| ptr::eq(step.target, target))
    }

    pub(in crate::unify) fn with_recursion(self, recursion: Recursion) -> Self {
        Site { context: Context { recursion, ..self.context }, ..self }
    }
}
