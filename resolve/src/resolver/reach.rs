//! Follows imports to their end.

use std::path::PathBuf;
use std::sync::Arc;

use by_address::ByAddress;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::cycles;
use super::engine::Engine;
use crate::model::FileImports;
use crate::project::Unit;

/// Files as they are first reached, in path order.
pub(crate) type Reached = Vec<(Unit, Arc<FileImports>)>;

/// Each file that `entries` reach, found on the current rayon thread pool.
pub(crate) fn reach(engine: &Engine, entries: Vec<PathBuf>) -> Reached {
    follow(engine, entries, |unit| cycles::imports(engine, unit, None))
}

/// The same by references too, and by what an import loads in the builds of other packages.
pub(crate) fn reach_with_references(engine: &Engine, mut entries: Vec<PathBuf>) -> Reached {
    loop {
        let mut reached =
            follow(engine, entries.clone(), |unit| engine.imports_and_references(unit));
        let all_rules = engine.languages.all().into_iter();
        let others: Vec<_> = all_rules
            .flat_map(|it| it.imports_in_other_builds(&engine.project, &reached))
            .collect();
        let is_new =
            |path: &&PathBuf| reached.binary_search_by(|(unit, _)| unit.path.cmp(path)).is_err();
        let count = entries.len();
        entries.extend(others.iter().flat_map(|(_, it)| it.files()).filter(is_new).cloned());
        if entries.len() == count {
            for (index, import) in others {
                Arc::make_mut(&mut reached[index].1).imports.push(import);
            }
            return reached;
        }
    }
}

fn follow(
    engine: &Engine,
    entries: Vec<PathBuf>,
    load: impl Fn(&Unit) -> Arc<FileImports> + Sync,
) -> Reached {
    let mut frontier: Vec<Unit> = entries.into_par_iter().map(|path| engine.entry(path)).collect();
    let (mut seen, mut seen_packages) = (FxHashSet::default(), FxHashSet::default());
    let mut reached = Vec::new();
    frontier.retain(|unit| seen.insert(unit.path.clone().into_os_string()));
    while !frontier.is_empty() {
        let level: Reached =
            frontier.par_drain(..).map(|unit| (unit.clone(), load(&unit))).collect();
        let mut new = Vec::new();
        for (unit, import) in
            level.iter().flat_map(|(unit, file)| file.imports.iter().map(move |it| (unit, it)))
        {
            if import
                .package
                .as_ref()
                .is_none_or(|files| seen_packages.insert(ByAddress(files.clone())))
            {
                let unseen = import
                    .files()
                    .iter()
                    .filter(|path| !seen.contains(path.as_os_str()) && seen.insert(path.into()));
                new.extend(
                    unseen.map(|path| (path, Some(unit).filter(|_| !import.kind.is_reference()))),
                );
            }
        }
        let followed =
            new.into_par_iter().filter(|(path, _)| !engine.project.files.is_lost_in_links(path));
        frontier = followed.map(|(path, importer)| engine.unit(path.clone(), importer)).collect();
        reached.extend(level);
    }
    reached.par_sort_by(|a, b| a.0.path.cmp(&b.0.path));
    reached
}
