//! What is to move, and whether it can go where it is asked to.

use std::path::{Path, PathBuf};

use tercet_syntax::Language;

use crate::fs::FileType;
use crate::model::paths;
use crate::project::Project;
use crate::resolver::Engine;

pub(super) fn check(engine: &Engine, old: &Path, new: &Path) -> Result<FileType, String> {
    let project = &engine.project;
    let is_in_package = || engine.languages.rules(engine.languages.of(old)).imports_directories();
    let (old_name, new_name) = (project.shown(old), project.shown(new));
    let blocker = paths::ancestors(new).skip(1).find(|above| {
        project.files.file_type(above).is_some_and(|found| found != FileType::Directory)
    });
    Err(match project.files.file_type(old) {
        None | Some(FileType::Other) => format!("there is no file or directory {old_name}"),
        _ if project.files.file_type(new).is_some() => format!("{new_name} already exists"),
        _ if new.starts_with(old) => format!("{old_name} cannot move into itself"),
        _ if blocker.is_some() => {
            format!("{} is not a directory", project.shown(blocker.unwrap_or(new)))
        }
        Some(FileType::File) if !engine.is_source(old) => {
            format!("{old_name} is no Dart or Sass file")
        }
        Some(FileType::File) if is_in_package() => {
            "CUE imports packages, and not files: move the package's directory".to_owned()
        }
        Some(FileType::File)
            if Language::from_path(old) != Language::from_path(new) || !engine.is_source(new) =>
        {
            format!("{new_name} has another extension than {old_name}, and would be read otherwise")
        }
        Some(file_type) => return Ok(file_type),
    })
}

/// No end of a move may lie at or below another end, or the order of the moves would matter.
pub(super) fn check_apart(project: &Project, mut ends: Vec<&Path>) -> Result<(), String> {
    ends.sort();
    match ends.windows(2).find(|pair| pair[1].starts_with(pair[0])) {
        Some(pair) => Err(format!("two moves concern {}", project.shown(pair[1]))),
        None => Ok(()),
    }
}

/// The files at or below `path`, but not behind links or in `node_modules` or `.git`.
pub(super) fn files_at(project: &Project, path: &Path) -> Vec<PathBuf> {
    let (mut sources, mut pending) = (Vec::new(), vec![path.to_owned()]);
    while let Some(next) = pending.pop() {
        match project.files.file_type(&next) {
            Some(FileType::File) => sources.push(next),
            Some(FileType::Directory)
                if !next.ends_with("node_modules")
                    && !next.ends_with(".git")
                    && !project.files.is_link(&next) =>
            {
                pending.extend(
                    project.files.listing(&next).entries().map(|(name, _)| next.join(name)),
                );
            }
            _ => {}
        }
    }
    sources
}
