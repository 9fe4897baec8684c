//! `pkg:` URLs, as Sass's Node.js package importer resolves them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;

use super::exports::Exports;
use super::files::has_stylesheet_extension;
use super::importer::Request;
use crate::model::json::Json as Value;
use crate::model::{Status, Target, codes, paths};
use crate::project::{Project, manifests};

/// The fields of `package.json` that bear on Sass. One of another type counts as missing.
#[derive(Deserialize, Default)]
#[serde(default, expecting = "an object")]
pub(super) struct Manifest {
    name: Value,
    exports: Value,
    sass: Value,
    style: Value,
}

/// The target of `pkg:` and `specifier`.
pub(super) fn resolve(request: Request, specifier: &str) -> Target {
    if request.unit.options().node_packages != Some(true) {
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
    let specifier = percent_encoding::percent_decode_str(specifier).decode_utf8_lossy();
    let slash = specifier.match_indices('/').nth(usize::from(specifier.starts_with('@')));
    let (name, subpath) =
        slash.map_or((&*specifier, ""), |(at, _)| (&specifier[..at], &specifier[at + 1..]));
    let Some(root) = package_root(request, name) else {
        let looked = format!(
            "looked for `node_modules/{name}` beside this file and in each directory above"
        );
        return request.not_found().with_notes([looked]);
    };
    let Some(manifest) = manifest(request.project, &root) else {
        return Target::other(Status::External, None);
    };
    let exports = Exports { files: &request.project.files, root: &root, table: &manifest.exports };
    let found = match exports.resolve(subpath) {
        Err(fault) => {
            return Target::error(codes::INVALID, format!("in the `exports` of `{name}`, {fault}"));
        }
        Ok(exported) if exported.len() > 1 => Err(exported),
        Ok(mut exported) => match exported.pop() {
            Some(file) if has_stylesheet_extension(&file) => return request.exactly(file),
            Some(file) => {
                let message = format!(
                    "`{name}` exports {} here, which is no stylesheet",
                    request.shown(&file)
                );
                return Target::error(codes::INVALID, message);
            }
            None if !subpath.is_empty() => {
                request.probe(&root).resolve(&paths::absolute(&root, Path::new(subpath)))
            }
            None => match declared_entry(&manifest, &root) {
                Some(file) => return request.exactly(file),
                None => request.probe(&root).resolve(&root.join("index")),
            },
        },
    };
    let looked = (found == Ok(None))
        .then(|| format!("looked in {}, and at its `exports`", request.shown(&root)));
    request
        .target(found)
        .with_notes(looked)
        .with_searched([paths::absolute(&root, Path::new(subpath))])
}

/// The nearest `node_modules/name`. pnpm links a package from a store that holds its own
/// dependencies beside it, so the way up from the file's real place is tried too.
fn package_root(request: Request, name: &str) -> Option<PathBuf> {
    if name.starts_with('.')
        || name.contains(['\\', '%'])
        || name.starts_with('@') && !name.contains('/')
    {
        return None;
    }
    let files = &request.project.files;
    let search = |start: &Path| {
        let modules = paths::ancestors(start).map(|directory| directory.join("node_modules"));
        let mut roots = modules
            .filter(|modules| files.is_directory(modules))
            .map(|modules| paths::absolute(&modules, Path::new(name)));
        roots.find(|root| files.is_directory(root))
    };
    let directory = paths::directory(&request.unit.path);
    search(directory).or_else(|| search(&files.real_directory(directory)))
}

/// The stylesheet that the package at `root` names as its entry, if it is there.
pub(super) fn entry(project: &Project, root: &Path) -> Option<PathBuf> {
    declared_entry(&*manifest(project, root)?, root).filter(|file| project.files.is_file(file))
}

fn declared_entry(manifest: &Manifest, root: &Path) -> Option<PathBuf> {
    let fields = [&manifest.sass, &manifest.style].into_iter().filter_map(Value::as_str);
    fields
        .map(|path| paths::absolute(root, Path::new(path)))
        .find(|file| has_stylesheet_extension(file))
}

/// A package without a `package.json` has an empty one.
fn manifest(project: &Project, root: &Path) -> Option<Arc<Manifest>> {
    project.remember(root, |project, root| {
        manifests::read(project, &root.join("package.json"), manifests::json)
            .unwrap_or(Some(Manifest::default()))
            .map(Arc::new)
    })
}

/// The name in the nearest `package.json` above `file` that has one.
pub(crate) fn package_name(project: &Project, file: &Path) -> Option<String> {
    paths::ancestors(file)
        .skip(1)
        .find_map(|root| Some(manifest(project, root)?.name.as_str()?.to_owned()))
}
