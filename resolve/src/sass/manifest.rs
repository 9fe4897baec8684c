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

/// Whether a pattern in the `exports` of the nearest `package.json` makes `file` public.
pub(super) fn is_exported_by_pattern(project: &Project, file: &Path) -> bool {
    fn matches(target: &Json, path: &str) -> bool {
        let pattern = target.as_str().and_then(|it| it.strip_prefix("./")?.split_once('*'));
        pattern.is_some_and(|(before, after)| {
            path.strip_prefix(before).is_some_and(|rest| rest.ends_with(after))
        }) || target.entries().any(|(_, inner)| matches(inner, path))
            || matches!(target, Json::Array(targets) if targets.iter().any(|inner| matches(inner, path)))
    }
    let own = |root: &Path| {
        Some((
            manifests::json_evidence(project, &root.join("package.json"))?,
            paths::slashed(paths::below(root, file)?),
        ))
    };
    paths::ancestors(file)
        .skip(1)
        .find_map(own)
        .is_some_and(|(manifest, path)| matches(manifest.get("exports"), &path))
}

/// The name in the nearest `package.json` above `file` that has one.
pub(super) fn package_name(project: &Project, file: &Path) -> Option<String> {
    paths::ancestors(file)
        .skip(1)
        .find_map(|root| Some(manifest(project, root)?.get("name").as_str()?.to_owned()))
}
