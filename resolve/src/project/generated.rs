//! Files that are missing only because they have not been built.

use std::path::Path;

use super::Project;
use super::is_ignored;
use super::settings::settings;
use super::unit::Unit;
use crate::model::paths;

/// Whether a `tercet.toml` says that `file` is generated: that of the `importer`, or the file's own.
pub(crate) fn is_declared_generated(project: &Project, importer: &Unit, file: &Path) -> bool {
    [importer.settings.clone(), settings(project, paths::directory(file))].iter().any(|settings| {
        settings.generated.cover(file, false)
            || importer.follows_conventions() && settings.excludes(file, false)
    })
}

/// Whether `file` is declared generated, or ignored by git. What lies in `node_modules` is neither.
pub(crate) fn is_generated(project: &Project, importer: &Unit, file: &Path) -> bool {
    let is_installed = || file.iter().any(|name| name == "node_modules");
    is_declared_generated(project, importer, file)
        || importer.follows_conventions() && !is_installed() && is_ignored(project, file, false)
}
