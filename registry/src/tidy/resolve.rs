//! Finds the requirements that a module's imports need.

use std::collections::BTreeSet;

use crate::error::{Error, Result};
use crate::load::{self, Import, Imports, Major, Package, Requirements, Source, Sources, Status};
use crate::names::{Module, Release, check_path};
use crate::parallel;

/// A registry that always has one more module to add must not keep the search going for ever.
const MOST_ROUNDS: usize = 1000;

/// What to do about an import that no required module provides.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OnMissing {
    Search,
    Fail,
}

/// `requirements`, with what `imports` need added and what they do not need dropped.
pub(super) fn resolve(
    imports: &Imports,
    mut requirements: Requirements,
    sources: &Sources,
    on_missing: OnMissing,
) -> Result<Requirements> {
    // Each round may raise a version, and so change which packages exist. Only the last round's faults count.
    for _ in 0..MOST_ROUNDS {
        let mut packages = load::packages(imports, &requirements, sources);
        if on_missing == OnMissing::Fail || !add_missing(&mut packages, &mut requirements, sources)?
        {
            return without_unused(&packages, requirements, sources);
        }
    }
    Err(Error::failed(format!("the requirements still grow after {MOST_ROUNDS} rounds")))
}

/// Adds every module that might provide a missing package, and tells whether that changed anything. A package for
/// which there is no such module gets the reason as its status.
fn add_missing(
    packages: &mut [Package],
    requirements: &mut Requirements,
    sources: &Sources,
) -> Result<bool> {
    let is_missing = |it: &Package| matches!(it.status, Status::Missing);
    let before = requirements.clone();
    // The store remembers the answers, so the questions are asked side by side first.
    let missing = packages.iter().filter(|it| is_missing(it));
    let paths =
        missing.flat_map(|it| open_paths(&it.import, &before, sources)).map(|(path, _)| path);
    let paths = Vec::from_iter(paths.collect::<BTreeSet<_>>());
    parallel::map(sources.store.settings().jobs, &paths, |path| sources.store.listing(path));
    let mut more = Vec::new();
    for package in packages.iter_mut().filter(|it| is_missing(it)) {
        match candidates(&package.import, &before, sources) {
            Err(error) => package.status = Status::Broken(error),
            Ok(releases) => {
                for Release { module, version } in releases {
                    if package.import.major.is_none() {
                        requirements
                            .defaults
                            .insert(module.path().to_owned(), module.major().to_owned());
                    }
                    more.push((module, Some(version)));
                }
            }
        }
    }
    if !more.is_empty() {
        // A module that only the graph had brought in becomes a requirement too.
        more.extend(
            packages
                .iter()
                .filter_map(|it| it.dependency.clone())
                .filter(|it| !before.versions.contains_key(&it.0)),
        );
        requirements.add(more, sources)?;
    }
    Ok(*requirements != before)
}

/// The module paths that `import` might be in and that are not required yet, each with its major version if the
/// import or a default settles that.
fn open_paths<'i>(
    import: &'i Import,
    requirements: &'i Requirements,
    sources: &Sources,
) -> Vec<(&'i str, Option<&'i str>)> {
    let is_required =
        |it: Module| it == sources.main.file.module || requirements.versions.contains_key(&it);
    let open = |path: &'i str| {
        let major = match (import.major.as_deref(), requirements.default_major(path)) {
            (Some(major), _) | (None, Major::Known(major)) => Some(major),
            (None, Major::Unknown) => None,
            (None, Major::Ambiguous) => return None,
        };
        (!major.is_some_and(|it| Module::new(path, it).is_ok_and(is_required)))
            .then_some((path, major))
    };
    import.parts().prefixes().filter(|it| check_path(it).is_ok()).filter_map(open).collect()
}

/// The latest release at each open path. A pre-release counts only where there is no other.
fn candidates(
    import: &Import,
    requirements: &Requirements,
    sources: &Sources,
) -> Result<Vec<Release>> {
    let (mut releases, mut notes) = (Vec::new(), BTreeSet::new());
    for (path, major) in open_paths(import, requirements, sources) {
        let listing = sources.store.listing(path)?;
        let versions =
            listing.versions.iter().filter(|it| major.is_none_or(|major| it.major() == major));
        if let Some(version) = versions.max_by_key(|&it| (it.is_stable(), it)) {
            let module = Module::new(path, version.major()).map_err(Error::failed)?;
            releases.push(Release { module, version: version.clone() });
        }
        notes.insert(match (&listing.registry, &listing.refusal) {
            (None, _) => "CUE_REGISTRY gives it the registry `none`".to_owned(),
            (Some(registry), None) => format!("it was not found in {registry}"),
            (Some(registry), Some(refusal)) => format!("{registry} denied access: {refusal}"),
        });
    }
    if !releases.is_empty() {
        return Ok(releases);
    }
    for path in import.parts().prefixes().filter(|_| import.major.is_none()) {
        if let Major::Ambiguous = requirements.default_major(path) {
            notes.insert(format!(
                "several major versions of {path} are required, and none has `default: true`"
            ));
        }
    }
    let notes: String = notes.iter().map(|it| format!("; {it}")).collect();
    Err(Error::invalid(format!("cannot find a module that provides the package{notes}")))
}

/// Keeps the modules that provide a package, and those that replace another.
fn without_unused(
    packages: &[Package],
    mut requirements: Requirements,
    sources: &Sources,
) -> Result<Requirements> {
    let mut used = load::Versions::new();
    for package in packages {
        match &package.status {
            Status::Broken(error) => return Err(package.blame(error.clone())),
            Status::Missing => {
                let Package { import, place, .. } = package;
                return Err(Error::not_tidy(format!(
                    "no dependency provides `{import}`, which {place} imports"
                )));
            }
            Status::Loaded => {}
        }
        if let Some((module, version)) = package.dependency.clone() {
            used.entry(module).or_insert(version);
        }
    }
    for source in sources.replacements.values() {
        if let Source::Release(Release { module, .. }) = source
            && let Some(version) = requirements.versions.get(module)
        {
            used.entry(module.clone()).or_insert_with(|| version.clone());
        }
    }
    requirements.versions = used;
    // Whoever loads the module reads these modules' files, so they must be sound.
    load::select(&requirements.list(), sources)?;
    Ok(requirements)
}
