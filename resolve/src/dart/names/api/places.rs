//! Collects the places of names, and groups those of one binding.

use std::path::Path;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxBuildHasher, FxHashMap};
use tercet_syntax::{SmolStr, TextRange};

use super::scopes::{Binding, Scopes, Tables};
use crate::dart::names::library::Declared;
use crate::dart::names::outline::{BindingKind, Flags, Outline, UNNAMED};
use crate::model::Location;

/// A file's number, and a range in it.
pub(super) type Place = (usize, TextRange);

pub(super) struct Places {
    /// Each file's path by its real path. The files of the scopes come first.
    files: IndexMap<Arc<Path>, Arc<Path>, FxBuildHasher>,
    /// Hashing a path for each name would take most of the time. The remembered outlines outlive this.
    numbers: FxHashMap<*const Outline, usize>,
    own_files: usize,
    places: IndexSet<Place, FxBuildHasher>,
    sets: UnionFind<usize>,
    declarations: FxHashMap<usize, Declares>,
    /// The places whose bindings may have others that are not known.
    doubts: Vec<usize>,
    /// By name: what follows a dot, and the named arguments of calls that are not resolved.
    selected: FxHashMap<SmolStr, Vec<Place>>,
    labels: FxHashMap<SmolStr, Vec<Place>>,
    unresolved: Vec<(SmolStr, Place)>,
}

pub(super) struct Declares {
    pub(super) name: SmolStr,
    pub(super) kind: BindingKind,
    pub(super) reach: Reach,
}

/// How a declaration can be used, beside by its bare name.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    TopLevel,
    /// After a dot.
    Member,
    /// As a named argument.
    Named,
    Local,
}

impl Places {
    pub(super) fn new<'o>(files: impl Iterator<Item = &'o Outline>) -> Self {
        let files: IndexMap<_, _, _> =
            files.map(|it| (it.real_path.clone(), it.path.clone())).collect();
        let (numbers, places, declarations, doubts, selected, labels, unresolved) =
            Default::default();
        let (own_files, sets) = (files.len(), UnionFind::new_empty());
        Places {
            files,
            numbers,
            own_files,
            places,
            sets,
            declarations,
            doubts,
            selected,
            labels,
            unresolved,
        }
    }

    pub(super) fn file(&mut self, outline: &Outline) -> usize {
        *self.numbers.entry(outline).or_insert_with(|| {
            let entry = self.files.entry(outline.real_path.clone());
            let number = entry.index();
            entry.or_insert_with(|| outline.path.clone());
            number
        })
    }

    fn number(&mut self, place: Place) -> usize {
        let (number, is_new) = self.places.insert_full(place);
        if is_new {
            self.sets.new_set();
        }
        number
    }

    pub(super) fn has(&self, place: Place) -> bool {
        self.places.contains(&place)
    }

    /// Of two things that one name declares, such as a field and a parameter, the one of wider reach counts.
    pub(super) fn declare(&mut self, place: Place, declares: Declares) {
        let number = self.number(place);
        if self.declarations.get(&number).is_none_or(|known| declares.reach < known.reach) {
            self.declarations.insert(number, declares);
        }
    }

    /// `None` for what has no name of its own.
    pub(super) fn of_declared(&mut self, declared: &Declared) -> Option<Place> {
        let (own, name) = (declared.get(), declared.name());
        if own.flags.contains(Flags::IMPLIED)
            || matches!(name, UNNAMED | "")
            || own.kind == BindingKind::Operator
        {
            return None;
        }
        let place = (self.file(declared.outline()), own.name.range);
        let reach = if declared.member.is_some() { Reach::Member } else { Reach::TopLevel };
        self.declare(place, Declares { name: name.into(), kind: own.kind, reach });
        Some(place)
    }

    pub(super) fn join(&mut self, one: Place, other: Place) {
        let (one, other) = (self.number(one), self.number(other));
        self.sets.union(one, other);
    }

    pub(super) fn doubt(&mut self, place: Place) {
        let number = self.number(place);
        self.doubts.push(number);
    }

    pub(super) fn add_selected(&mut self, name: &str, place: Place) {
        self.selected.entry(name.into()).or_default().push(place);
    }

    pub(super) fn add_label(&mut self, name: &str, place: Place) {
        self.labels.entry(name.into()).or_default().push(place);
    }

    pub(super) fn add_unresolved(&mut self, name: &str, place: Place) {
        self.unresolved.push((name.into(), place));
    }

    fn location(&self, (file, range): Place) -> Location {
        Location { file: self.files[file].clone(), range }
    }

    fn sorted(&self, places: impl IntoIterator<Item = Place>) -> Vec<Location> {
        let mut locations: Vec<_> = places.into_iter().map(|place| self.location(place)).collect();
        locations.sort_by(|a, b| {
            if Arc::ptr_eq(&a.file, &b.file) { a.range.ordering(b.range) } else { a.order(b) }
        });
        locations.dedup();
        locations
    }

    pub(super) fn finish(mut self) -> Scopes {
        let mut groups = IndexMap::<usize, Vec<usize>, FxBuildHasher>::default();
        for number in 0..self.places.len() {
            groups.entry(self.sets.find_mut(number)).or_default().push(number);
        }
        let doubts: rustc_hash::FxHashSet<_> =
            self.doubts.iter().map(|&it| self.sets.find(it)).collect();
        let (mut tables, mut possible) = (Tables::default(), FxHashMap::default());
        let mut in_files = vec![Vec::new(); self.own_files];
        for (group, numbers) in groups {
            let own = || {
                numbers.iter().map(|&it| self.places[it]).filter(|place| place.0 < self.own_files)
            };
            let Some(mut binding) =
                self.binding(&numbers, &mut possible).filter(|_| own().next().is_some())
            else {
                continue;
            };
            binding.is_complete &= !doubts.contains(&group);
            own().for_each(|(file, range)| in_files[file].push((range, tables.bindings.len())));
            tables.bindings.push(binding);
        }
        in_files.iter_mut().for_each(|all| all.sort_by_key(|(range, _)| range.start()));
        tables.occurrences = self.files.values().cloned().zip(in_files).collect();
        tables.unresolved = self
            .unresolved
            .iter()
            .map(|(name, place)| (name.clone(), self.location(*place)))
            .collect();
        tables.unresolved.sort_by(|(_, a), (_, b)| a.order(b));
        Scopes(Arc::new(tables))
    }

    fn binding(
        &self,
        numbers: &[usize],
        possible: &mut FxHashMap<(SmolStr, bool, bool), Arc<[Location]>>,
    ) -> Option<Binding> {
        let declaring =
            || numbers.iter().filter_map(|it| Some((self.places[*it], self.declarations.get(it)?)));
        let (_, first) = declaring().min_by_key(|(_, it)| it.reach)?;
        let has = |reach| declaring().any(|(_, it)| it.reach == reach);
        let platform_library =
            |place: Place| self.files[place.0].to_str().filter(|it| it.starts_with("dart:"));
        // `this.x` is a parameter in its own right, and a use of the field.
        let is_declaration = |number: &&usize| {
            self.declarations.get(number).is_some_and(|it| it.reach == first.reach)
        };
        let (declarations, uses): (Vec<&usize>, Vec<_>) = numbers.iter().partition(is_declaration);
        let places = |numbers: Vec<&usize>| {
            self.sorted(
                numbers
                    .into_iter()
                    .map(|&it| self.places[it])
                    .filter(|&it| platform_library(it).is_none()),
            )
        };
        let key = (first.name.clone(), has(Reach::Member), has(Reach::Named));
        let possible_uses =
            possible.entry(key).or_insert_with_key(|(name, is_member, is_named)| {
                let selected = self.selected.get(name).filter(|_| *is_member);
                let labels =
                    self.labels.get(name.strip_prefix('_').unwrap_or(name)).filter(|_| *is_named);
                self.sorted(selected.into_iter().chain(labels).flatten().copied()).into()
            });
        Some(Binding {
            name: first.name.clone(),
            kind: first.kind,
            is_top_level: first.reach == Reach::TopLevel,
            platform_library: declaring()
                .find_map(|(place, _)| platform_library(place))
                .map(SmolStr::from),
            declarations: places(declarations),
            uses: places(uses),
            is_complete: possible_uses.is_empty()
                && declaring().all(|(place, _)| place.0 < self.own_files),
            possible_uses: possible_uses.clone(),
        })
    }
}
