//! `package.json`, where Sass itself reads it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::files::has_stylesheet_extension;
use crate::model::json::{Json, Object};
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

/// The name in the nearest `package.json` above `file` that has one.
pub(super) fn package_name(project: &Project, file: &Path) -> Option<String> {
    paths::ancestors(file)
        .skip(1)
        .find_map(|root| Some(manifest(project, root)?.get("name").as_str()?.to_owned()))
}
