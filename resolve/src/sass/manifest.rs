//! `package.json`, where Sass itself reads it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::files::has_stylesheet_extension;
use crate::model::json::{Json, Object};
use crate::model::naming::bare;
use crate::model::paths;
use crate::project::{Project, manifests};

/// `None` if it is broken. A package without a `package.json` has an empty one.
pub(super) fn manifest(project: &Project, root: &Path) -> Option<Arc<Json>> {
    project.remember(root, |project, root| {
        let fields =
            manifests::read(project, &root.join("package.json"), manifests::json::<Object>);
        Some(Arc::new(Json::Object(fields.unwrap_or(Some(Object::default()))?)))
    })
}

/// The stylesheet that the package at `root` names as its entry.
pub(super) fn declared_entry(manifest: &Json, root: &Path) -> Option<PathBuf> {
    let fields = ["sass", "style"].into_iter().filter_map(|key| manifest.get(key).as_str());
    fields
        .map(|path| paths::absolute(root, Path::new(path)))
        .find(|file| has_stylesheet_extension(file))
}

/// The nearest `package.json` above `file`, and the file's path from there.
fn own_package(project: &Project, file: &Path) -> Option<(Arc<Json>, String)> {
    paths::ancestors(file).skip(1).find_map(|root| {
        let manifest = manifests::json_evidence(project, &root.join("package.json"))?;
        Some((manifest, paths::slashed(paths::below(root, file)?)))
    })
}

/// Whether any of the paths within `target`, less its `./`, passes `test`.
fn any_target(target: &Json, test: &dyn Fn(&str) -> bool) -> bool {
    target.as_str().is_some_and(|it| test(it.trim_start_matches("./")))
        || target.entries().any(|(_, inner)| any_target(inner, test))
        || matches!(target, Json::Array(targets) if targets.iter().any(|inner| any_target(inner, test)))
}

fn is_pattern_for(target: &str, path: &str) -> bool {
    target.split_once('*').is_some_and(|(before, after)| {
        path.strip_prefix(before).is_some_and(|rest| rest.ends_with(after))
    })
}

/// Whether a pattern in the `exports` of the nearest `package.json` makes `file` public.
pub(super) fn is_exported_by_pattern(project: &Project, file: &Path) -> bool {
    own_package(project, file).is_some_and(|(manifest, path)| {
        any_target(manifest.get("exports"), &|target| is_pattern_for(target, &path))
    })
}

/// Whether the nearest `package.json` offers `file` to other packages: by a field, or as the index of a
/// package that can be published.
pub(super) fn is_public(project: &Project, file: &Path) -> bool {
    own_package(project, file).is_some_and(|(manifest, path)| {
        let offers = |key: &&str| {
            any_target(manifest.get(key), &|target| target == path || is_pattern_for(target, &path))
        };
        let is_private =
            matches!(manifest.get("private"), Json::Other(serde_json::Value::Bool(true)));
        ["exports", "sass", "scss", "style", "main"].iter().any(offers)
            || bare(&path) == "index" && !is_private
    })
}

/// The name in the nearest `package.json` above `file` that has one.
pub(super) fn package_name(project: &Project, file: &Path) -> Option<String> {
    paths::ancestors(file)
        .skip(1)
        .find_map(|root| Some(manifest(project, root)?.get("name").as_str()?.to_owned()))
}
