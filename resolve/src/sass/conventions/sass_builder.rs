//! Dart's `sass_builder`. Enabled if a `pubspec.yaml` is above the stylesheet: `package:kit/a` is then `a` in
//! the `lib` of the Dart package `kit`.

use std::path::{Path, PathBuf};

use crate::model::paths;
use crate::project::{Project, manifests, roots};

/// Where the package `name` has its files.
pub(in crate::sass) enum Library {
    At(PathBuf),
    /// The package is not on this machine.
    Elsewhere,
}

/// `None` outside a Dart package.
pub(in crate::sass) fn library(project: &Project, directory: &Path, name: &str) -> Option<Library> {
    let above = || roots::project_ancestors(project, directory);
    let (root, pubspec) = above()
        .find_map(|it| Some((it, manifests::yaml_evidence(project, &it.join("pubspec.yaml"))?)))?;
    let by_path = || {
        let sections = ["dependency_overrides", "dependencies", "dev_dependencies"];
        let path = sections.iter().find_map(|it| pubspec.at(&[it, name, "path"]).as_str())?;
        Some(paths::absolute(root, Path::new(path)).join("lib"))
    };
    let library = match pubspec.at(&["name"]).as_str() == Some(name) {
        true => Some(root.join("lib")),
        false => above().find_map(|it| fetched(project, it, name)).or_else(by_path),
    };
    Some(
        library.filter(|it| project.files.is_directory(it)).map_or(Library::Elsewhere, Library::At),
    )
}

/// Where `pub get` in `root` has said that the package is.
fn fetched(project: &Project, root: &Path, name: &str) -> Option<PathBuf> {
    let file = root.join(".dart_tool").join("package_config.json");
    let config = manifests::json_evidence(project, &file)?;
    let packages = config.get("packages").items();
    let package = packages.iter().find(|it| it.get("name").as_str() == Some(name))?;
    let uri = package.get("rootUri").as_str()?;
    let root = match paths::split_scheme(uri) {
        Some(_) => paths::from_file_url(&file, uri)?,
        None => paths::follow_url_path(paths::directory(&file), uri),
    };
    Some(paths::follow_url_path(&root, package.get("packageUri").as_str().unwrap_or_default()))
}
