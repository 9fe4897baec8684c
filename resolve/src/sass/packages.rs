//! npm packages: `pkg:` URLs as Sass's Node.js package importer resolves them, and bare ones as bundlers do.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::conventions::npm;
use super::exports::Exports;
use super::files::{Found, has_stylesheet_extension};
use super::importer::Request;
use super::manifest::{declared_entry, manifest};
use crate::model::json::Json;
use crate::model::{Anchor, ImportKind, Status, Target, codes, paths};
use crate::project::manifests;

/// A package's name, and the path within it.
pub(super) fn split_name(specifier: &str) -> (&str, &str) {
    let slash = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
    slash.map_or((specifier, ""), |(at, _)| (&specifier[..at], &specifier[at + 1..]))
}

pub(super) fn is_name(name: &str) -> bool {
    let is_scope_alone = name.starts_with('@') && (!name.contains('/') || name.starts_with("@/"));
    !name.is_empty()
        && !name.starts_with('.')
        && !name.contains(['\\', '%', ':'])
        && !is_scope_alone
}

/// The target of `pkg:` and `specifier`.
pub(super) fn resolve(request: Request, specifier: &str) -> Target {
    let decoded = percent_encoding::percent_decode_str(specifier).decode_utf8_lossy();
    // Sass drops the empty segments, and so a final slash.
    let normal =
        decoded.split('/').filter(|segment| !segment.is_empty()).collect::<Vec<_>>().join("/");
    let (name, subpath) = split_name(&normal);
    let manifests = Some(npm::around(request.project, request.unit.directory()))
        .filter(|_| request.unit.follows_conventions());
    let local = manifests.as_ref().and_then(|it| it.local_root(request.project, name));
    let is_declared = local.is_some() || manifests.is_some_and(|it| it.declares(name));
    if !request.unit.options().node_packages.unwrap_or(is_declared) {
        return request
            .not_found()
            .with_notes(["`pkg:` URLs need `--pkg-importer node`".to_owned()]);
    }
    if specifier.is_empty() || specifier.starts_with('/') || specifier.contains(['?', '#']) {
        let message = format!(
            "`{}` must have the form `pkg:name/path`, with no query or fragment",
            request.url
        );
        return Target::error(codes::INVALID, message);
    }
    let is_link = |root: &PathBuf| {
        local.as_ref().is_some_and(|it| {
            request.project.files.real_directory(root) == request.project.files.real_directory(it)
        })
    };
    let Some(root) = installed_root(request, name).filter(|root| !is_link(root)).or(local.clone())
    else {
        let looked = format!(
            "looked for `node_modules/{name}` beside this file and in each directory above"
        );
        return if is_declared {
            Target::external(request.url.to_owned(), name)
        } else {
            request.not_found().with_notes([looked])
        };
    };
    let Some(manifest) = manifest(request.project, &root) else {
        return Target::other(Status::External, None);
    };
    let target = in_package(request, &root, &manifest, name, subpath)
        .with_searched([paths::absolute(&root, Path::new(subpath))]);
    target.with_anchor(Some(Anchor { prefix: format!("pkg:{name}/"), directory: root }))
}

fn in_package(request: Request, root: &Path, manifest: &Json, name: &str, subpath: &str) -> Target {
    let is_there = &|file: &Path| request.project.files.is_file(file);
    let exports = Exports { is_there, root, table: manifest.get("exports") };
    let found = match exports.resolve(subpath) {
        Err(fault) => {
            return Target::error(codes::INVALID, format!("in the `exports` of `{name}`, {fault}"));
        }
        Ok(exported) if exported.len() > 1 => Err(exported),
        Ok(mut exported) => match exported
            .pop()
            .or_else(|| declared_entry(manifest, root).filter(|_| subpath.is_empty()))
        {
            Some(file) if has_stylesheet_extension(&file) => {
                return request.exactly(import_only(request, file));
            }
            Some(file) => {
                let message = format!(
                    "`{name}` exports {} here, which is no stylesheet",
                    request.shown(&file)
                );
                return Target::error(codes::INVALID, message);
            }
            None => by_path(request, root, subpath),
        },
    };
    let looked = (found == Ok(None))
        .then(|| format!("looked in {}, and at its `exports`", request.shown(root)));
    request.target(found).with_notes(looked)
}

fn by_path(request: Request, root: &Path, subpath: &str) -> Found {
    request.probe(root).resolve(&paths::absolute(
        root,
        Path::new(if subpath.is_empty() { "index" } else { subpath }),
    ))
}

/// `@import` takes `a.import.scss` for `a.scss`, if that is there.
fn import_only(request: Request, file: PathBuf) -> PathBuf {
    let other = file.with_extension(format!(
        "import.{}",
        file.extension().unwrap_or_default().to_string_lossy()
    ));
    if request.kind == ImportKind::Import && request.project.files.is_file(&other) {
        other
    } else {
        file
    }
}

/// The stylesheets that the manifest at `root` gives for `subpath`, of those that pass `is_there`.
pub(super) fn exported(
    request: Request,
    root: &Path,
    subpath: &str,
    is_there: &dyn Fn(&Path) -> bool,
) -> Vec<PathBuf> {
    let manifest: Arc<Json> =
        manifests::json_evidence(request.project, &root.join("package.json")).unwrap_or_default();
    let exports = Exports { is_there, root, table: manifest.get("exports") };
    let fields = ["sass", "style", "main"]
        .into_iter()
        .filter(|_| subpath.is_empty())
        .filter_map(|key| manifest.get(key).as_str());
    let files = exports
        .resolve(subpath)
        .unwrap_or_default()
        .into_iter()
        .chain(fields.map(|it| paths::absolute(root, Path::new(it))));
    files.filter(|file| has_stylesheet_extension(file) && is_there(file)).collect()
}

/// What a bundler finds at `subpath` in the package at `root`, which the URL names by `prefix`. Where its
/// `exports` give nothing, a load path of `node_modules` may still.
pub(super) fn as_bundler(
    request: Request,
    root: &Path,
    prefix: &str,
    subpath: &str,
) -> Option<Target> {
    let is_there = |file: &Path| request.project.files.is_file(file);
    let exported = exported(request, root, subpath, &is_there).into_iter().next();
    let found = exported.map_or_else(
        || by_path(request, root, subpath),
        |file| Ok(Some(import_only(request, file))),
    );
    let anchor =
        Anchor { prefix: format!("{}/", prefix.trim_end_matches('/')), directory: root.to_owned() };
    (found != Ok(None)).then(|| request.target(found).with_anchor(Some(anchor)))
}

/// The nearest `node_modules/name`. pnpm links a package from a store that holds its own
/// dependencies beside it, so the way up from the file's real place is tried too.
pub(super) fn installed_root(request: Request, name: &str) -> Option<PathBuf> {
    let files = &request.project.files;
    let search = |start: &Path| {
        let modules = paths::ancestors(start).map(|directory| directory.join("node_modules"));
        let mut roots = modules
            .filter(|modules| files.is_directory(modules))
            .map(|modules| paths::absolute(&modules, Path::new(name)));
        roots.find(|root| files.is_directory(root))
    };
    let directory = Some(request.unit.directory()).filter(|_| is_name(name))?;
    search(directory).or_else(|| search(&files.real_directory(directory)))
}
