//! How far the repository and the project around a path reach.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::paths;
use crate::reader::Project;

const MANIFESTS: [&str; 4] = ["tercet.toml", "pubspec.yaml", "cue.mod", "package.json"];

/// The nearest directory with `.git`, at or above `directory`.
pub fn repository(project: &Project, directory: &Path) -> Option<Arc<Path>> {
    project.remember(directory, |project, directory| {
        match project.files.has(&directory.join(".git")) {
            true => Some(directory.into()),
            false => repository(project, paths::parent(directory)?),
        }
    })
}

/// The [`repository`] of `directory`, unless that is the whole home directory.
pub fn own_repository(project: &Project, directory: &Path) -> Option<Arc<Path>> {
    repository(project, directory).filter(|top| Some(&**top) != std::env::home_dir().as_deref())
}

/// `directory` and those above it that can belong to one project with it, innermost first: up to the
/// repository's top, and never the home directory or past `node_modules`.
pub fn project_ancestors<'d>(
    project: &Project,
    directory: &'d Path,
) -> impl Iterator<Item = &'d Path> + use<'d> {
    let (top, home) = (repository(project, directory), std::env::home_dir());
    paths::ancestors(directory).take_while(move |above| {
        top.as_ref().is_none_or(|top| paths::below(top, above).is_some())
            && Some(*above) != home.as_deref()
            && !above.ends_with("node_modules")
    })
}

/// The outermost directory with a manifest, at or above `directory`.
pub fn project_root<'d>(project: &Project, directory: &'d Path) -> Option<&'d Path> {
    let has_manifest =
        |above: &&Path| MANIFESTS.iter().any(|name| project.files.has(&above.join(name)));
    project_ancestors(project, directory).filter(has_manifest).last()
}

/// Where the importers of a file in `directory` can be: its repository, unless that is the whole home
/// directory, or else its project.
pub fn scope(project: &Project, directory: &Path) -> Option<PathBuf> {
    let top = own_repository(project, directory);
    top.as_deref().or_else(|| project_root(project, directory)).map(Path::to_owned)
}
