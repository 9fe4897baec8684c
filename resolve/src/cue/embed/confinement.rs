//! Which files may be embedded.
//!
//! `cue` asks that the path, as it is written, stay in the module, and follows any link. A link in a repository that
//! someone else wrote could then print any file of the machine, so here it must also stay in the repository.

use std::path::Path;

use crate::cue::module::module;
use crate::model::paths;
use crate::project::{Project, roots};

/// Says why `file` may not be embedded `by` another, if it may not.
pub(in crate::cue) fn check_is_within_reach(
    project: &Project,
    by: &Path,
    file: &Path,
) -> Result<(), String> {
    let (directory, shown) = (paths::directory(by), || paths::shown_from(by, file));
    let own = module(project, directory).ok_or("only a file in a module can embed another")?;
    let mut way = paths::ancestors(file).skip(1).take_while(|it| !directory.starts_with(it));
    if !file.starts_with(&own.root) || way.any(|it| project.files.has(&it.join("cue.mod"))) {
        return Err(format!("`{}` is in another module", shown()));
    }
    let (real, repository) = (project.real_file(file), roots::own_repository(project, &own.root));
    let is_within = |top: &Path| real.starts_with(project.files.real_directory(top));
    let is_in_repository = |top: &Path| is_within(top) && !is_within(&top.join(".git"));
    // A vendored package may itself be a link, and can still embed what lies in it.
    let is_in_package = || {
        !project
            .files
            .real_directory(directory)
            .starts_with(project.files.real_directory(&own.root))
            && is_within(directory)
    };
    match repository {
        Some(top) if is_in_repository(&top) || is_in_package() => Ok(()),
        None if is_within(&own.root) || is_in_package() => Ok(()),
        Some(_) => Err(format!("`{}` leads out of the repository's files", shown())),
        None => Err(format!("`{}` leads out of the module, which is in no repository", shown())),
    }
}
