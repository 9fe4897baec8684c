//! Most references of a file repeat an earlier one in all but their place, as `expect(a, b)` does in a test. Each
//! such form is judged once.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::outline::{Ident, Outline, Reference, Site};

pub(super) struct Repeats<'o> {
    outline: &'o Outline,
    /// For each form with no fault, whether it was left unjudged.
    known: FxHashMap<Form<'o>, bool>,
}

pub(super) struct Verdict {
    pub(super) is_unjudged: bool,
    /// Whether a reference of the same form needs no look of its own.
    pub(super) holds_anywhere: bool,
}

/// All that the meaning of a reference depends on.
struct Form<'o> {
    /// Its fields, packed.
    traits: u128,
    /// Its path, and then the names of its arguments.
    names: &'o [Ident],
}

impl<'o> Repeats<'o> {
    pub(super) fn new(outline: &'o Outline) -> Self {
        let known =
            FxHashMap::with_capacity_and_hasher(outline.references.len() / 3, FxBuildHasher);
        Repeats { outline, known }
    }

    /// Whether `reference` is left unjudged. `judge` is called unless an earlier verdict holds.
    pub(super) fn judge(&mut self, reference: &Reference, judge: impl FnOnce() -> Verdict) -> bool {
        let form = Form::of(self.outline, reference);
        let start = form.names[0].range.start();
        let pending = &self.outline.unless_nullable;
        if reference.role.is_type() && pending.binary_search_by_key(&start, |it| it.0).is_ok() {
            return judge().is_unjudged;
        }
        if let Some(&is_unjudged) = self.known.get(&form) {
            return is_unjudged;
        }
        let verdict = judge();
        if verdict.holds_anywhere {
            self.known.insert(form, verdict.is_unjudged);
        }
        verdict.is_unjudged
    }
}

impl<'o> Form<'o> {
    fn of(outline: &'o Outline, reference: &Reference) -> Self {
        let Reference {
            first,
            length,
            role,
            receiver,
            site,
            is_constant,
            type_arguments,
            arguments,
            container,
        } = *reference;
        let (positional, named) = arguments.unwrap_or_default();
        let [low, high] = positional.to_le_bytes();
        let small = [
            length,
            role as u8,
            receiver as u8,
            site as u8,
            u8::from(is_constant) | u8::from(arguments.is_some()) << 1,
            type_arguments,
            low,
            high,
        ];
        let container = if site == Site::TopLevel { 0 } else { container };
        Form {
            traits: u128::from(u64::from_le_bytes(small)) << 32 | u128::from(container),
            names: &outline.idents[first as usize..][..usize::from(length) + usize::from(named)],
        }
    }
}

impl PartialEq for Form<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.traits == other.traits
            && self.names.iter().map(|it| it.symbol).eq(other.names.iter().map(|it| it.symbol))
    }
}

impl Eq for Form<'_> {}

impl Hash for Form<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.traits.hash(state);
        self.names.iter().for_each(|name| name.symbol.hash(state));
    }
}
