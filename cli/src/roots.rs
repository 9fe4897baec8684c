//! How far the project and the repository around a path reach.

use std::path::{Path, PathBuf};

const MANIFESTS: [&str; 4] = ["tercet.toml", "pubspec.yaml", "cue.mod", "package.json"];

pub(crate) fn repository(path: &Path) -> Option<&Path> {
    path.ancestors().find(|directory| directory.join(".git").exists())
}

/// `paths`, and around each the outermost directory with a manifest. It is looked for within the
/// repository, or below the home directory, and never above `node_modules`.
pub(crate) fn with_projects(paths: &[PathBuf]) -> Vec<PathBuf> {
    let home = std::env::home_dir();
    let project = |path: &PathBuf| {
        let path = std::path::absolute(path).ok()?;
        let top = repository(&path).unwrap_or(Path::new(""));
        let is_within = |directory: &&Path| {
            directory.starts_with(top)
                && Some(*directory) != home.as_deref()
                && !directory.ends_with("node_modules")
        };
        let has_manifest =
            |directory: &&Path| MANIFESTS.iter().any(|name| directory.join(name).exists());
        path.ancestors().take_while(is_within).filter(has_manifest).last().map(Path::to_owned)
    };
    paths.iter().cloned().chain(paths.iter().filter_map(project)).collect()
}
