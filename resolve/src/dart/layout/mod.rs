//! The layouts of packages that `dart pub get` refuses, though each pubspec is well formed.

mod dependencies;
mod fault;
mod workspaces;

use std::path::{Path, PathBuf};

use tercet_syntax::Diagnostic;

use super::packages::nearest_pubspec;
use super::pubspec::pubspec;
use super::workspace::workspace;
use crate::model::paths;
use crate::project::{Project, manifests, roots};
use fault::Manifest;

/// The folders whose packages are a tool's input, and may be broken on purpose.
const SAMPLE_FOLDERS: [&str; 10] = [
    "__fixtures__",
    "fixture",
    "fixtures",
    "template",
    "templates",
    "test",
    "test_data",
    "test_fixtures",
    "test_projects",
    "testdata",
];

/// Reports what is wrong with the package at `root`, and with its workspace.
pub(super) fn report(project: &Project, root: &Path, follows_conventions: bool) {
    project.remember_by(&(root.to_owned(), follows_conventions), |project, (root, follows)| {
        if *follows && is_sample(project, root) {
            return;
        }
        manifests::report_disagreements(project, root, || faults(project, root, *follows));
        // A workspace may list a package that does not say that it is a member.
        let above = paths::parent(root).and_then(|parent| nearest_pubspec(project, parent));
        let lister =
            above.map(|it| workspace(project, &it)).filter(|it| it.members.contains_key(root));
        let workspace = lister.unwrap_or_else(|| workspace(project, root));
        if workspace.root != *root {
            report(project, &workspace.root, *follows);
        }
    });
}

/// What is wrong with the package at `root`, each with its manifest. The faults of a workspace and of its members
/// are those of its root.
pub(super) fn faults(
    project: &Project,
    root: &Path,
    follows_conventions: bool,
) -> Vec<(PathBuf, Diagnostic)> {
    let Some(Some(own)) = pubspec(project, root) else { return Vec::new() };
    let (workspace, own) = (workspace(project, root), Manifest { root, pubspec: &own });
    if own.pubspec.is_member {
        return workspaces::unlisted(project, own, &workspace).into_iter().collect();
    }
    let mut faults = workspaces::faults(project, &workspace);
    faults.extend(dependencies::faults(project, &workspace, follows_conventions));
    faults
}

fn is_sample(project: &Project, root: &Path) -> bool {
    let way =
        roots::scope(project, root).and_then(|top| paths::below(&top, paths::directory(root)));
    way.is_some_and(|way| way.iter().any(|name| SAMPLE_FOLDERS.iter().any(|it| name == *it)))
}
