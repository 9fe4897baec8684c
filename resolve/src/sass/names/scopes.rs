//! The names of a project's stylesheets, as callers see them.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexSet;
use petgraph::unionfind::UnionFind;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use tercet_syntax::{SmolStr, TextSize};

use super::contexts::roots_and_importers;
use super::link::{Link, Links, Role};
use super::loaders::{Index, areas, index, is_sass};
use super::module::Origin;
use super::outline::BindingKind;
use super::run;
use crate::model::occurrences::{self, Occurrences};
use crate::model::{Location, LocationKey};
use crate::project::{Loader, Unit};

/// The names of a project's stylesheets, each with what declares it and where it is used. A clone is cheap.
#[derive(Clone, Debug)]
pub struct Scopes(Arc<Tables>);

#[derive(Debug, Default)]
struct Tables {
    bindings: Vec<Binding>,
    occurrences: Occurrences,
    unresolved: Vec<(SmolStr, Location)>,
}

/// One thing that a name can refer to.
///
/// A use in an `@import`ed file may see one declaration from one importer and another from the next. Those
/// are then one binding, since none can be renamed without the others.
///
/// Each range is that of a whole name, with a variable's `$` and any prefix that a `@forward` has given it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Binding {
    /// The name, with no `$`.
    pub name: SmolStr,
    /// What sort of thing it is.
    pub kind: BindingKind,
    /// Whether it is a variable, mixin or function that is declared outside all blocks, or with `!global`.
    pub is_top_level: bool,
    /// The URL of the built-in module that it is a member of, such as `sass:math`.
    pub built_in_module: Option<&'static str>,
    /// Each name that declares it, assigns to it or defines it again. A `@use` with no `as` has its URL here,
    /// and a built-in has nothing.
    pub declarations: Vec<Location>,
    /// Each name that refers to it: also in `with`, `show` and `hide`, as a keyword argument, and within a
    /// string such as that of `meta.get-function("name")`.
    pub uses: Vec<Location>,
}

impl Scopes {
    /// The stylesheets, in path order.
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        self.0.occurrences.keys().map(|file| &**file)
    }

    /// Every binding that is declared or used.
    pub fn bindings(&self) -> impl Iterator<Item = &Binding> {
        self.0.bindings.iter()
    }

    /// The binding that the name at `offset` declares or uses. `file` is an absolute path.
    pub fn binding_at(&self, file: impl AsRef<Path>, offset: TextSize) -> Option<&Binding> {
        let index = occurrences::binding_at(&self.0.occurrences, file.as_ref(), offset)?;
        Some(&self.0.bindings[index])
    }

    /// The names that refer to nothing known, in order and with no `$`. Some may be of a load that did not
    /// resolve. A function with no namespace is never among them, since it may be CSS's.
    pub fn unresolved(&self) -> impl Iterator<Item = (&str, &Location)> {
        self.0.unresolved.iter().map(|(name, location)| (name.as_str(), location))
    }
}

pub(crate) fn scopes(loader: &dyn Loader, unit: &Unit) -> Scopes {
    let (memos, areas) = (&loader.project().files.memos, areas(loader, &unit.path));
    let of_areas = memos.get_or_wait::<Scopes, _, _>(&areas, || {
        Scopes::of(loader, &areas.iter().map(|area| index(loader, area)).collect::<Vec<_>>())
    });
    match is_sass(unit) && !of_areas.0.occurrences.contains_key(&*unit.path) {
        // A walk passes over it, and nothing loads it.
        true => Scopes::of(loader, &[Arc::new(Index::of(loader, vec![unit.clone()]))]),
        false => of_areas,
    }
}

/// What the runs of all the roots in `indexes` record.
pub(super) fn record(loader: &dyn Loader, indexes: &[Arc<Index>]) -> Links {
    let units = indexes.iter().flat_map(|index| &index.units);
    let units: IndexSet<_, FxBuildHasher> = units.collect();
    let roots = units.into_iter().flat_map(|unit| roots_and_importers(loader, indexes, unit).0);
    let mut links = Links::default();
    for root in roots.collect::<IndexSet<_, FxBuildHasher>>() {
        run::links(loader, &root, &mut links);
    }
    links
}

/// Which declarations and uses are of one binding.
pub(super) struct Groups<'l> {
    places: IndexSet<LocationKey<'l>, FxBuildHasher>,
    sets: UnionFind<usize>,
}

impl<'l> Groups<'l> {
    pub(super) fn of(links: &'l Links) -> Self {
        let (mut places, mut pairs) = (IndexSet::default(), Vec::new());
        for link in &links.all {
            if let Some(Origin::Declared(target)) = &link.target {
                pairs.push([&link.place, target].map(|it| places.insert_full(it.key()).0));
            }
        }
        let mut sets = UnionFind::new(places.len());
        pairs.into_iter().for_each(|[place, target]| _ = sets.union(place, target));
        Groups { places, sets }
    }

    pub(super) fn of_place(&self, place: &Location) -> Option<usize> {
        Some(self.sets.find(self.places.get_index_of(&place.key())?))
    }
}

impl Scopes {
    fn of(loader: &dyn Loader, indexes: &[Arc<Index>]) -> Scopes {
        let mut tables = Tables::default();
        let units = indexes.iter().flat_map(|index| &index.units);
        tables.occurrences.extend(units.map(|unit| (Arc::from(&*unit.path), Vec::new())));
        let links = record(loader, indexes);
        let groups = Groups::of(&links);
        // A binding is named by its first declaration, and a place by a link that has a target.
        let rank = |link: &Link| match (&link.target, link.role) {
            (Some(Origin::Declared(own)), Role::Declaration { .. }) => u8::from(*own != link.place),
            (Some(Origin::Declared(_)), _) => 2,
            (Some(Origin::BuiltIn(..)), _) => 3,
            (None, _) => 4,
        };
        let mut ranked: Vec<_> = links.all.iter().collect();
        ranked.sort_by_key(|link| rank(link));
        let (mut numbers, mut placed) = (FxHashMap::default(), FxHashSet::default());
        let mut by_file = FxHashMap::<_, Vec<_>>::default();
        for Link { place, name, kind, role, target } in ranked {
            let is_new = placed.insert(place.key());
            let (identity, name, built_in_module) = match target {
                Some(Origin::Declared(_)) => (Ok(groups.of_place(place)), name, None),
                Some(origin @ Origin::BuiltIn(url, key)) if is_new => {
                    (Err(origin), &key.text, *url)
                }
                None if is_new && *role != Role::Attempt => {
                    tables.unresolved.push((name.clone(), place.clone()));
                    continue;
                }
                _ => continue,
            };
            let number = *numbers.entry(identity).or_insert(tables.bindings.len());
            if number == tables.bindings.len() {
                let (name, declarations, uses) = (name.clone(), Vec::new(), Vec::new());
                tables.bindings.push(Binding {
                    name,
                    kind: *kind,
                    is_top_level: false,
                    built_in_module,
                    declarations,
                    uses,
                });
            }
            let binding = &mut tables.bindings[number];
            binding.is_top_level |=
                identity.is_ok() && *role == Role::Declaration { is_top_level: true };
            if is_new {
                let declares = identity.is_ok() && matches!(role, Role::Declaration { .. });
                if declares { &mut binding.declarations } else { &mut binding.uses }
                    .push(place.clone());
                by_file.entry(place.file.as_os_str()).or_default().push((place.range, number));
            }
        }
        for (file, found) in by_file {
            tables.occurrences.entry(Path::new(file).into()).or_default().extend(found);
        }
        for binding in &mut tables.bindings {
            binding.declarations.sort_by(Location::order);
            binding.uses.sort_by(Location::order);
        }
        tables.occurrences.values_mut().for_each(|all| all.sort_by_key(|(range, _)| range.start()));
        tables.unresolved.sort_by(|(_, a), (_, b)| a.order(b));
        Scopes(Arc::new(tables))
    }
}
