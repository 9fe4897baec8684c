//! Git's submodules. Enabled if the repository has a `.gitmodules`. A fresh clone leaves each of them empty, so
//! an import from one cannot be judged.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_project::{Project, manifests, roots};

use crate::model::paths;

/// The submodules of the repository around `directory` that are not checked out.
pub(crate) fn absent(project: &Project, directory: &Path) -> Arc<[PathBuf]> {
    let Some(top) = roots::repository(project, directory) else { return Arc::default() };
    project.remember(&top, |project, top| {
        let text = manifests::evidence(project, &top.join(".gitmodules")).unwrap_or_default();
        let settings = text.lines().filter_map(|line| line.split_once('='));
        settings
            .filter(|(key, _)| key.trim() == "path")
            .map(|(_, path)| paths::absolute(top, Path::new(path.trim())))
            .filter(|it| project.files.listing(it).names().next().is_none())
            .collect()
    })
}
