//! Hashes that spare comparing each of many values with each other.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::ir::Presence;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Constraint, V, Val};

fn atom_hash(atom: Val) -> u64 {
    match atom {
        Val::String(text) => FxBuildHasher.hash_one(text),
        Val::Bytes(bytes) => FxBuildHasher.hash_one(bytes),
        Val::Number(number) => FxBuildHasher.hash_one(number.floor().ok()),
        _ => 0,
    }
}

impl<'e> Evaluator<'e> {
    /// The same for values that are [equal](Self::is_equal) or [identical](Self::is_identical). It heeds `depth` levels.
    pub(crate) fn data_hash(&self, vertex: V<'e>, depth: u8) -> u64 {
        let Some(vertex) = self.default_of(vertex).filter(|it| self.budget.step(it).is_ok()) else {
            return 0;
        };
        let parts = vertex
            .parts()
            .filter(|it| depth > 0 && (it.label().is_none() || it.data_label().is_some()));
        let hash =
            |part: V<'e>| FxBuildHasher.hash_one((part.label(), self.data_hash(part, depth - 1)));
        parts.map(hash).fold(vertex.atom().map_or(0, atom_hash), u64::wrapping_add)
    }

    /// The same for alternatives that are [identical](Self::is_identical). Unlike their [data](Self::data_hash), it tells
    /// apart most schemas.
    pub(in crate::unify) fn identity_hash(&self, alternative: V<'e>) -> u64 {
        let data = self.data_hash(alternative, 3);
        let value = alternative.deref();
        let optional =
            value.schemas().filter_map(|(schema, _)| schema.source).flat_map(|it| it.labels());
        let labels: FxHashSet<_> =
            value.fields().into_iter().filter_map(|it| it.label()).chain(optional).collect();
        let required = value.parts().filter(|it| it.presence() == Presence::Required);
        let required =
            required.map(|it| FxBuildHasher.hash_one((it.label(), self.data_hash(it, 0))));
        let is_bare = value.atom().is_none() && !value.is_composite();
        let limits = value.essential_constraints().into_iter().filter_map(|it| match it {
            Constraint::Bound(bound) if is_bare => Some(atom_hash(bound.limit)),
            _ => None,
        });
        let labels = labels.into_iter().map(|label| FxBuildHasher.hash_one(label));
        labels.chain(required).chain(limits.max()).fold(data, u64::wrapping_add)
    }
}
