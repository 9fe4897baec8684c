//! The roots whose runs pass through a file.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::loaders::{Index, Load, has_underscore, indexes};
use super::run::Start;
use crate::project::{Loader, Unit};
use crate::sass::conventions::{components, samples, sites};

pub(super) type Root = (Unit, Start);

/// The ways in which `unit` is itself a root, and the files that import it.
pub(super) fn roots_and_importers(
    loader: &dyn Loader,
    indexes: &[Arc<Index>],
    unit: &Unit,
) -> (Vec<Root>, Vec<Unit>) {
    let (project, path) = (loader.project(), &unit.path);
    let real_path = project.real_file(path);
    let (mut roots, mut importers) = (IndexSet::<_, FxBuildHasher>::default(), Vec::new());
    for load in indexes.iter().flat_map(|index| index.loads(&real_path)) {
        match load {
            Load::Imported(importer) => importers.push(importer.clone()),
            Load::Module(module) => _ = roots.insert((module.clone(), Start::Module)),
            Load::Somehow => _ = roots.insert((unit.clone(), Start::Partial)),
        }
    }
    if roots.is_empty() && importers.is_empty() {
        let is_partial = has_underscore(path)
            || unit.settings.prelude.contains(path)
            || indexes.iter().any(|index| index.may_load(path))
            || unit.follows_conventions() && sites::is_in_sass_directory(project, path);
        let is_entry = !is_partial || components::is_component(path);
        roots.insert((unit.clone(), if is_entry { Start::Entry } else { Start::Partial }));
    }
    (roots.into_iter().collect(), importers)
}

/// Whether a root is taken for an entry only because its name has no `_` and nothing loads it, while its place
/// says that it is a forgotten partial or a sample.
pub(super) fn is_stray(loader: &dyn Loader, (unit, start): &Root) -> bool {
    enum Stray {}
    let project = loader.project();
    let is_stray = || {
        let loads_nothing = loader.imports(unit).imports.is_empty();
        samples::kind(project, unit).is_some()
            || indexes(loader, &unit.path).iter().any(|index| {
                let folder = index.folder(unit.directory());
                folder.is_imported_from_above || loads_nothing && folder.has_unmarked_partials
            })
    };
    *start == Start::Entry
        && unit.follows_conventions()
        && !components::is_component(&unit.path)
        && project.files.memos.get_or::<Stray, _, _>(unit, is_stray)
}

/// The question of a unit's contexts.
enum Contexts {}

/// They are worked out for the importers first, with a stack of its own, since a chain of imports may have any
/// length.
pub(super) fn contexts(loader: &dyn Loader, unit: &Unit) -> Arc<[Root]> {
    let memos = &loader.project().files.memos;
    let known = |unit: &Unit| memos.get::<Contexts, _, Arc<[Root]>>(unit);
    let own = |unit: &Unit| roots_and_importers(loader, &indexes(loader, &unit.path), unit);
    let remember = |unit: &Unit| {
        memos.get_or::<Contexts, _, Arc<[Root]>>(unit, || {
            let (roots, importers) = own(unit);
            let mut all = IndexSet::<_, FxBuildHasher>::from_iter(roots);
            importers.iter().filter_map(known).for_each(|more| all.extend(more.iter().cloned()));
            all.into_iter().collect()
        })
    };
    let (mut pending, mut seen) = (vec![(unit.clone(), false)], FxHashSet::default());
    while let Some((next, is_ready)) = pending.pop() {
        if is_ready {
            remember(&next);
        } else if known(&next).is_none() && seen.insert(next.clone()) {
            let (_, importers) = own(&next);
            pending.push((next, true));
            pending.extend(importers.into_iter().map(|importer| (importer, false)));
        }
    }
    remember(unit)
}
