//! `cue vet ./...`. A walk passes over what that does, and in a module a file is judged with the child
//! directories that are built with it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::cue::member::members;
use crate::cue::module::{VENDOR_FOLDERS, is_module_root, module};
use crate::cue::package::is_ignored;
use crate::fs::FileType;
use crate::model::paths;
use crate::project::{LeftOut, Project};

pub(in crate::cue) fn is_passed_over(name: &std::ffi::OsStr) -> bool {
    matches!(name.as_encoded_bytes(), [b'_' | b'.', ..] | b"testdata")
}

pub(in crate::cue) fn leaves_out(project: &Project, file: &Path, root: &Path) -> Option<LeftOut> {
    let own = module(project, paths::directory(file));
    if own.is_some() && is_ignored(project, file) {
        return Some(LeftOut::Always);
    }
    // A whole module may lie in a directory such as `_infra`, but one in `testdata` is a fixture.
    let counts = |path: &&Path| {
        path.ends_with("testdata") || own.as_ref().is_none_or(|own| !own.root.starts_with(path))
    };
    let mut walked = paths::ancestors(file).take_while(|it| *it != root).filter(counts);
    let folder =
        own.as_ref().map(|own| own.root.join("cue.mod")).filter(|folder| !root.starts_with(folder));
    let is_vendored = folder.is_some_and(|folder| {
        VENDOR_FOLDERS.iter().any(|name| file.starts_with(folder.join(name)))
    });
    (is_vendored || walked.any(|it| it.file_name().is_some_and(is_passed_over)))
        .then_some(LeftOut::UnlessImported)
}

/// The files of the package `name` in the directories below `directory`, within its module.
pub(in crate::cue) fn files_below(
    project: &Project,
    directory: &Path,
    name: &str,
) -> Arc<[PathBuf]> {
    project.remember_by(&(directory.to_owned(), name.to_owned()), |project, (directory, name)| {
        let (mut pending, mut files) = (vec![directory.clone()], Vec::new());
        while let Some(next) = pending.pop() {
            let listing = project.files.listing(&next);
            let children = listing.entries().filter(|&(child, kind)| {
                kind == FileType::Directory && !is_passed_over(child) && child != "cue.mod"
            });
            for child in children
                .map(|(child, _)| next.join(child))
                .filter(|it| !is_module_root(project, it) && !project.files.is_link(it))
            {
                let members = members(project, &child);
                files.extend(
                    members
                        .iter()
                        .filter(|it| it.package.as_deref() == Some(name))
                        .map(|it| it.path.clone()),
                );
                pending.push(child);
            }
        }
        files.into()
    })
}
