//! Long chains of references through disjunctions:
//!
//! ```text
//! a0: *1 | int
//! a1: *a0 | int
//! a2: *a1 | int
//! ```
//!
//! A reference takes its target's conjuncts, so each link would decide the disjunctions of all earlier links again, and
//! a chain would take time in the cube of its length. So far along a chain, a reference takes its target's
//! alternatives instead, each with whether it is a default. That is the specification's rule for defaults.

use crate::ir::Span;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Arms, Site, V};

/// Up to so many references in a row take conjuncts. That gives `cue`'s defaults in the few cases where these are not
/// the specification's, and does not evaluate the targets by themselves.
const LONGEST_PLAIN_CHAIN: u32 = 16;

impl<'e> Evaluator<'e> {
    /// Gives the vertex of `site` the alternatives of `target`, if that is far along a chain. Says whether it did.
    pub(in crate::unify) fn add_link_of_chain(
        &self,
        site: Site<'e>,
        target: V<'e>,
        span: Span,
    ) -> bool {
        let is_far =
            target.deref().is_in_long_chain() || site.references_in_a_row() >= LONGEST_PLAIN_CHAIN;
        if !is_far || site.vertex.has_body() || site.visits_to(target).next().is_some() {
            return false;
        }
        let value = self.read(target);
        let alternatives = value.alternatives();
        // A struct's fields depend on the vertex that they are in, so only a vertex with nothing else can share them.
        let can_be_taken =
            alternatives.iter().all(|(it, _)| !it.has_body()) || self.is_last_of_blank(site.vertex);
        if alternatives.is_empty()
            || !value.is_done()
            || !value.stalled().is_empty()
            || !can_be_taken
        {
            return false;
        }
        site.vertex.original().unwrap_or(site.vertex).note_long_chain(self.store);
        self.add_follower(site, target);
        self.add_disjunction(site, Arms::Alternatives(alternatives), span);
        true
    }

    /// Whether nothing is known of the vertex, no disjunction is left, and the task that is running is its last.
    fn is_last_of_blank(&self, vertex: V<'e>) -> bool {
        vertex.is_blank()
            && vertex
                .existing_work()
                .is_some_and(|it| it.agenda.active.len() == 1 && !it.choices.is_undecided())
    }
}
