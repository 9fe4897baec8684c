//! `tercet mod download`

use std::collections::BTreeSet;

use crate::error::{Error, ErrorKind, Result};
use crate::load::{self, Requirements, Source, Sources, Status};
use crate::main_module::MainModule;
use crate::parallel;
use crate::store::Store;

/// Puts all that `main` requires in the cache, and gives the number of releases that it lists. One failure does not
/// stop the other downloads.
pub fn download(main: &MainModule, store: &Store) -> Result<usize, Vec<Error>> {
    let mut file = main.file.clone();
    file.dependencies.extend(main.local_view().dependencies);
    let sources = Sources::replaced(store, main, &file).map_err(|error| vec![error])?;
    let requirements = Requirements::of(&file);
    let listed: Result<BTreeSet<_>> = requirements.list().iter().map(|it| sources.of(it)).collect();
    let releases: Vec<_> = (listed.map_err(|error| vec![error])?.into_iter())
        .filter_map(|it| if let Source::Release(release) = it { Some(release) } else { None })
        .collect();
    let results = parallel::map(store.settings().jobs, &releases, |it| store.root(it));
    let mut errors: Vec<_> = results.into_iter().filter_map(Result::err).collect();
    if errors.is_empty() && !file.dependencies.is_empty() {
        // Evaluating goes by the local file alone, if there is one.
        let in_force =
            if main.local.is_some() { Requirements::of(&main.local_view()) } else { requirements };
        errors = fetch_unlisted(&in_force, &sources);
    }
    if errors.is_empty() { Ok(releases.len()) } else { Err(errors) }
}

/// A module that is not tidy may import from one that only a dependency lists, and following the imports fetches
/// that. A fault in the module's own files is left for the commands that evaluate them.
fn fetch_unlisted(requirements: &Requirements, sources: &Sources) -> Vec<Error> {
    let Ok(imports) = load::module_imports(&sources.main.root, sources.store.settings()) else {
        return Vec::new();
    };
    let mut errors = Vec::new();
    for package in load::packages(&imports, requirements, sources) {
        if let Status::Broken(error) = package.status
            && error.kind() == ErrorKind::Failed
            && !errors.contains(&error)
        {
            errors.push(error);
        }
    }
    errors
}
