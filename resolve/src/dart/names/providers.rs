//! Searches for a library that a file could import to get a name.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::SmolStr;

use super::exports::exported;
use super::library::{Source, library};
use super::outline::is_private;
use super::platform;
use crate::dart::package::Lookup;
use crate::dart::packages::packages_of;
use crate::dart::pubspec::pubspec;
use crate::dart::uri;
use crate::model::paths;
use crate::project::{Loader, Unit, may_hold_sources, walk_on_this_thread};

/// The question of which library below a directory declares each public name.
enum Declarers {}

/// The URI by which `unit` can import `name`: from its own package, the platform, or a dependency on the disk.
pub(super) fn provider(loader: &dyn Loader, unit: &Unit, name: &str) -> Option<String> {
    let (project, importer) = (loader.project(), uri::Library::new(loader.project(), unit));
    let gives = |source: Source| {
        exported(loader, &source).namespace.get(name).is_some_and(|it| it.any().is_some())
    };
    let of_platform = || {
        platform::SUGGESTED
            .into_iter()
            .find(|&uri| gives(Source::Platform(uri.into())))
            .map(str::to_owned)
    };
    let Some(package) = importer.package.as_ref().filter(|_| !is_private(name)) else {
        return of_platform();
    };
    let spelled = |file: &PathBuf| match importer.canonical_uri(file) {
        uri if uri.starts_with("package:") => uri,
        _ => paths::encode(&paths::relative_path(unit.directory(), file)).into_owned(),
    };
    // A test can import from `test/` as well as from `lib/`.
    let top = paths::below(&package.root, unit.directory())
        .and_then(|it| it.iter().next())
        .map(|it| package.root.join(it));
    let of_package = || {
        let mut directories = [&package.lib].into_iter().chain(&top);
        directories.find_map(|it| {
            declarers(loader, it).get(name).filter(|file| **file != unit.path).map(spelled)
        })
    };
    let of_dependency = || {
        let (own, packages) = (pubspec(project, &package.root)??, packages_of(project, unit));
        let names = own
            .dependencies
            .keys()
            .chain(own.dev_dependencies.keys().filter(|_| !importer.is_in_lib()));
        names
            .filter_map(|name| match packages.get(project, name) {
                Lookup::Local(dependency) => Some(dependency),
                _ => None,
            })
            .find_map(|dependency| {
                let mut files = interface(loader, &dependency.lib, &dependency.name).into_iter();
                let file = files.find(|file| {
                    loader
                        .loaded(&dependency.lib.join(file), unit)
                        .is_some_and(|it| gives(Source::File(it)))
                })?;
                Some(format!("package:{}/{file}", dependency.name))
            })
    };
    of_package().or_else(of_dependency).or_else(of_platform)
}

/// The files directly in `lib`, the one named like the package first.
fn interface(loader: &dyn Loader, lib: &Path, package: &str) -> Vec<String> {
    let listing = loader.project().files.listing(lib);
    let mut names: Vec<_> =
        listing.names().filter(|it| it.ends_with(".dart")).map(str::to_owned).collect();
    names.sort_by_key(|name| (name.strip_suffix(".dart") != Some(package), name.clone()));
    names
}

fn declarers(loader: &dyn Loader, directory: &Path) -> Arc<FxHashMap<SmolStr, PathBuf>> {
    let project = loader.project();
    project.files.memos.search::<Declarers, _, _>(directory.as_os_str(), || {
        let is_wanted = |path: &Path, is_directory| {
            if is_directory {
                may_hold_sources(path)
            } else {
                path.extension().is_some_and(|it| it == "dart")
            }
        };
        let mut declarers = FxHashMap::default();
        let mut files = walk_on_this_thread(project, &[directory.to_owned()], &is_wanted);
        files.retain(|file| file != directory);
        files.sort();
        for file in files {
            let own = library(loader, &Source::File(loader.entry(&file)));
            for name in own.own.keys().filter(|_| !own.head().is_part) {
                declarers.entry(name.clone()).or_insert_with(|| file.clone());
            }
        }
        Arc::new(declarers)
    })
}
