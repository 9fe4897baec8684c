//! What the project's settings and conventions make of a URL that Sass's own search does not find.

use std::path::{Path, PathBuf};

use super::base::{Base, Place};
use super::conventions::sass_builder::{self, Library};
use super::conventions::{npm, rails, sites, surroundings};
use super::files::has_stylesheet_extension;
use super::importer::Request;
use super::inference::infer;
use super::packages::{self, split_name};
use crate::model::{Target, codes, paths};
use crate::project::{is_generated, submodules};

/// `places` are those that have been tried, and it adds its own.
pub(super) fn resolve(request: Request, places: &mut Vec<Place>) -> Option<Target> {
    if !request.unit.follows_conventions() {
        return generated(request, places);
    }
    let tried = places.len();
    if let Some(specifier) = request.path().strip_prefix("package:") {
        let (name, _) = specifier.split_once('/')?;
        match sass_builder::library(request.project, request.unit.directory(), name)? {
            Library::At(lib) => {
                places.extend(Place::new(&format!("package:{name}/"), &lib, request.path()));
            }
            Library::Elsewhere => return Some(request.external()),
        }
        return request.first_found(places, tried).or_else(|| generated(request, places));
    }
    places.extend(conventional_places(request));
    (request.first_found(places, tried))
        .or_else(|| glob(request, places))
        .or_else(|| in_node_modules(request, places))
        .or_else(|| package(request, places))
        .or_else(|| from_gem_or_theme(request, places))
        .or_else(|| in_submodule(request, places))
        .or_else(|| generated(request, places))
        .or_else(|| infer(request, places))
        .or_else(|| in_hugo_module(request, places))
        .or_else(|| undeclared_package(request))
}

/// Where the aliases and load paths of the tools around the file lead.
pub(super) fn conventional_places(request: Request) -> Vec<Place> {
    let path = request.path();
    let place = |base: &Base| {
        let plain = Place::new(&base.prefix, &base.directory, path)
            .filter(|_| !base.prefix.is_empty() || !path.starts_with(['~', '/']));
        // To webpack, `~` before a name only says that it is not relative.
        plain.or_else(|| {
            let mut place = Place::new(
                &base.prefix,
                &base.directory,
                path.strip_prefix('~').filter(|it| !it.starts_with('/'))?,
            )?;
            place.anchor.prefix.insert(0, '~');
            Some(place)
        })
    };
    if !request.unit.follows_conventions() {
        return Vec::new();
    }
    let bases = surroundings::bases_for(request.project, request.unit.directory(), path);
    let mut places: Vec<_> = bases.iter().filter_map(place).collect();
    places.dedup_by(|a, b| a.url == b.url);
    places
}

/// A directory that is not there, which a Hugo theme or module may lay over the site's own.
fn in_hugo_module(request: Request, places: &[Place]) -> Option<Target> {
    let Request { project, unit, .. } = request;
    let has_directory = |place: &Place| project.files.is_directory(paths::directory(&place.url));
    (!places.iter().any(has_directory) && sites::has_mounts(project, unit.directory()))
        .then(|| request.external())
}

fn in_submodule(request: Request, places: &[Place]) -> Option<Target> {
    let first = request.path().trim_start_matches('~').split('/').next()?;
    let is_meant = |root: &PathBuf| {
        root.ends_with(first) || places.iter().any(|place| place.url.starts_with(root))
    };
    let absent = submodules::absent(request.project, request.unit.directory());
    absent.iter().any(is_meant).then(|| request.external())
}

fn glob(request: Request, places: &[Place]) -> Option<Target> {
    let (project, (_, is_deep)) = (request.project, rails::split_glob(request.url)?);
    let has_plugin = npm::around(project, request.unit.directory())
        .declared_names()
        .any(|name| name.contains("glob") && name.contains("ss"));
    if !has_plugin && rails::around(project, request.unit.directory()).is_empty() {
        return None;
    }
    let directory_of = |place: &Place| {
        paths::ancestors(&place.url)
            .find(|it| !it.to_string_lossy().contains('*'))
            .map(Path::to_owned)
    };
    let (place, directory) = places
        .iter()
        .filter_map(|it| Some((it, directory_of(it)?)))
        .find(|(_, it)| project.files.is_directory(it))?;
    let files = rails::glob(project, &directory, is_deep, &request.unit.path);
    Some(Target::files(paths::file_url(&place.url), files).with_anchor(request.anchor_of(place)))
}

/// A path that leads into `node_modules`, for a package that is not installed.
fn in_node_modules(request: Request, places: &[Place]) -> Option<Target> {
    let (_, rest) = request.path().split_once("node_modules/")?;
    let (name, _) = split_name(rest);
    let is_installed = |place: &Place| {
        paths::ancestors(&place.url).any(|it| {
            it.ends_with(Path::new("node_modules").join(name)) && request.project.files.has(it)
        })
    };
    if places.iter().any(is_installed) { None } else { uninstalled(request, name) }
}

fn package(request: Request, places: &[Place]) -> Option<Target> {
    let (project, path) = (request.project, request.path());
    let manifests = npm::around(project, request.unit.directory());
    let (name, subpath) = split_name(path.strip_prefix('~').unwrap_or(path));
    if manifests.is_empty() || !packages::is_name(name) {
        return None;
    }
    let (local, installed) =
        (manifests.local_root(project, name), packages::installed_root(request, name));
    let prefix = &path[..path.len() - subpath.len()];
    let mut found = local
        .iter()
        .chain(&installed)
        .filter_map(|root| packages::as_bundler(request, root, prefix, subpath));
    if let Some(target) = found.next() {
        return Some(target);
    }
    if installed.is_some() && local.is_none()
        || local.is_some() && !manifests.is_from_registry(name)
    {
        return unbuilt(request, name, subpath);
    }
    let may_be_package =
        path.starts_with(['~', '@']) || !subpath.is_empty() && !has_own(request, places, name);
    (manifests.declares(name) || may_be_package).then(|| uninstalled(request, name))?
}

/// What a package of the workspace builds, which is not there yet.
pub(super) fn unbuilt(request: Request, name: &str, subpath: &str) -> Option<Target> {
    let (project, unit) = (request.project, request.unit);
    let root = npm::around(project, unit.directory()).local_root(project, name)?;
    let is_built = |file: &Path| is_generated(project, unit, file);
    let is_exported = !packages::exported(request, &root, subpath, &is_built).is_empty();
    (is_exported || candidates(&root.join(subpath)).iter().any(|it| is_built(it)))
        .then(|| Target::generated(request.url.to_owned()))
}

/// The package `name`, which is not on this machine, if a manifest or a lock file has it.
fn uninstalled(request: Request, name: &str) -> Option<Target> {
    let manifests = npm::around(request.project, request.unit.directory());
    (manifests.declares(name) || manifests.locks(request.project, name) == Some(true))
        .then(|| Target::external(request.url.to_owned(), name))
}

/// What can only be a package, where no lock file says whether a dependency brings it.
fn undeclared_package(request: Request) -> Option<Target> {
    let (project, path) = (request.project, request.path());
    let specifier = match path.split_once("node_modules/") {
        Some((_, rest)) => rest,
        None => path.strip_prefix('~').or(path.starts_with('@').then_some(path))?,
    };
    let ((name, _), manifests) =
        (split_name(specifier), npm::around(project, request.unit.directory()));
    let may_be_brought = packages::is_name(name)
        && !manifests.declares(name)
        && manifests.declared_names().next().is_some()
        && manifests.near_name(name).is_none()
        && manifests.locks(project, name).is_none()
        && manifests.local_root(project, name).is_none()
        && packages::installed_root(request, name).is_none();
    may_be_brought.then(|| {
        Target::external(request.url.to_owned(), name).with_warning(
            codes::UNDECLARED,
            format!("no package.json declares `{name}`, though a dependency may bring it"),
            ["if it is an alias, set `alias` in tercet.toml".to_owned()],
        )
    })
}

/// Whether the URL's first `name` is a directory in one of the `places`.
fn has_own(request: Request, places: &[Place], name: &str) -> bool {
    places.iter().any(|place| {
        request
            .project
            .files
            .is_directory(&paths::absolute(&place.anchor.directory, Path::new(name)))
    })
}

fn from_gem_or_theme<'p>(request: Request, places: &'p [Place]) -> Option<Target> {
    let (project, directory) = (request.project, request.unit.directory());
    let gems = rails::around(project, directory);
    let doubled =
        |place: &'p Place| Some((place, rails::with_doubled_extension(project, &place.url)?));
    match places.iter().filter(|_| !gems.is_empty()).find_map(doubled) {
        Some((_, (_, true))) => return Some(Target::generated(request.url.to_owned())),
        Some((place, (file, _))) => {
            return Some(request.target(Ok(Some(file))).with_anchor(request.anchor_of(place)));
        }
        None => {}
    }
    let name = request.path().split('/').next().filter(|name| !matches!(*name, "" | "." | ".."))?;
    let is_brought = gems.iter().any(|gems| gems.may_bring(name, has_own(request, places, name)));
    (is_brought || sites::theme_may_bring(project, directory, name))
        .then(|| Target::external(request.url.to_owned(), name))
}

/// The files that a generator might write for `url`. One that is `.css` counts only if it is named so, since
/// compiled CSS is so often ignored.
fn candidates(url: &Path) -> Vec<PathBuf> {
    let name = url.file_name().unwrap_or_default().to_string_lossy();
    let endings: &[&str] =
        if has_stylesheet_extension(url) { &[""] } else { &[".scss", ".sass", "/_index.scss"] };
    endings
        .iter()
        .flat_map(|ending| {
            ["", "_"].map(|mark| paths::directory(url).join(format!("{mark}{name}{ending}")))
        })
        .collect()
}

fn generated(request: Request, places: &[Place]) -> Option<Target> {
    let (project, unit) = (request.project, request.unit);
    let is_written = |place: &&Place| {
        // `dist/` in a `.gitignore` says nothing of `kit/dist/a`, unless there is a `kit`.
        let first =
            paths::below(&place.anchor.directory, &place.url).and_then(|way| way.iter().next());
        let first =
            first.map(|name| place.anchor.directory.join(name)).filter(|first| *first != place.url);
        let is_plausible = first.is_none_or(|it| {
            request.url.starts_with('.')
                || project.files.has(&it)
                || is_generated(project, unit, &it.join("_"))
        });
        let is_own = is_plausible
            && (place.anchor.directory == unit.directory()
                || !place.anchor.prefix.is_empty()
                || request.url.contains('/')
                || !is_generated(project, unit, &place.anchor.directory.join("_")));
        let as_css = place.url.with_extension("css");
        let is_compiled = place.url == as_css
            && ["scss", "sass", "less"]
                .iter()
                .any(|it| project.files.is_file(&as_css.with_extension(it)));
        is_compiled && unit.follows_conventions()
            || unit.settings.generated.cover(&as_css, false)
            || candidates(&place.url).iter().any(|it| {
                if is_own {
                    is_generated(project, unit, it)
                } else {
                    unit.settings.generated.cover(it, false)
                }
            })
    };
    let place = places.iter().find(is_written)?;
    Some(Target::generated(paths::file_url(&place.url)))
}
