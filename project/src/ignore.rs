//! `.gitignore` files.

use std::path::Path;
use std::sync::Arc;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

use crate::paths;
use crate::reader::Project;
use crate::roots;

/// The rules of one `.gitignore`, and of those above it.
pub(crate) struct Ignores {
    directory: Box<Path>,
    own: Gitignore,
    outer: Option<Arc<Ignores>>,
}

impl Ignores {
    /// Whether the rules cover `path` itself. The innermost file that speaks of it decides.
    pub(crate) fn cover(&self, path: &Path, is_directory: bool) -> bool {
        let files = std::iter::successors(Some(self), |file| file.outer.as_deref());
        let verdicts = files.filter_map(|file| {
            Some(file.own.matched(paths::below(&file.directory, path)?, is_directory))
        });
        verdicts
            .into_iter()
            .find(|verdict| !verdict.is_none())
            .is_some_and(|verdict| verdict.is_ignore())
    }
}

/// The rules in force within `directory`. As for git, none from above a repository's top is.
pub(crate) fn ignores(project: &Project, directory: &Path) -> Option<Arc<Ignores>> {
    project.remember(directory, |project, directory| {
        let is_top = project.files.has(&directory.join(".git"));
        let outer =
            paths::parent(directory).filter(|_| !is_top).and_then(|above| ignores(project, above));
        let path = directory.join(".gitignore");
        if !project.files.is_file(&path) || is_stray(project, directory) {
            return outer;
        }
        let mut builder = GitignoreBuilder::new("");
        let source = project.read(&path).unwrap_or_default();
        for line in source.text().trim_start_matches('\u{feff}').lines() {
            // To git too, a line that is no pattern matches nothing.
            _ = builder.add_line(None, line);
        }
        let own = builder.build().unwrap_or_else(|_| Gitignore::empty());
        Some(Arc::new(Ignores { directory: directory.into(), own, outer }))
    })
}

/// Whether `directory` lies above the working directory, in no repository and no project.
fn is_stray(project: &Project, directory: &Path) -> bool {
    paths::ancestors(&project.working_directory).skip(1).any(|above| above == directory)
        && roots::repository(project, directory).is_none()
        && roots::project_root(project, directory).is_none()
}

/// Whether a `.gitignore` covers `path`, or a directory above it.
pub fn is_ignored(project: &Project, path: &Path, is_directory: bool) -> bool {
    let top = roots::repository(project, paths::directory(path));
    let within = paths::ancestors(path).take_while(|step| top.as_deref() != Some(step));
    within.zip(0..).any(|(step, height)| {
        let rules = paths::parent(step).and_then(|directory| ignores(project, directory));
        rules.is_some_and(|rules| rules.cover(step, is_directory || height > 0))
    })
}
