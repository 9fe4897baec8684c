//! What `cue` asks of the file system as it builds packages.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{LineIndex, SmolStr, TextRange};

use super::conventions::vet::is_passed_over;
use super::module::{is_module_root, module};
use super::{imports, package};
use crate::fs::FileType;
use crate::model::{Import, ImportKind, paths};
use crate::project::{Project, Unit};

pub(crate) fn import(project: &Project, unit: &Unit, specifier: &str) -> Import {
    let (kind, lines) = (ImportKind::Import, LineIndex::new(""));
    imports::resolve(project, unit, specifier).into_import(
        kind,
        specifier.into(),
        TextRange::default(),
        &lines,
    )
}

pub(crate) fn directories(project: &Project, top: PathBuf) -> Vec<PathBuf> {
    let (mut pending, mut all) = (vec![top], Vec::new());
    while let Some(next) = pending.pop() {
        let listing = project.files.listing(&next);
        let children = listing.entries().filter(|&(name, kind)| {
            kind == FileType::Directory && !is_passed_over(name) && name != "cue.mod"
        });
        let children = children.map(|(name, _)| next.join(name));
        pending.extend(
            children.filter(|it| !is_module_root(project, it) && !project.files.is_link(it)),
        );
        all.push(next);
    }
    all.sort();
    all
}

pub(crate) fn package_name(project: &Project, file: &Path) -> Option<SmolStr> {
    package::member(project, file).package.clone()
}

pub(crate) fn is_built(project: &Project, unit: &Unit) -> bool {
    package::special_ending(&unit.path).is_none()
        && package::member(project, &unit.path).condition.holds(&unit.options().cue_tags)
}

pub(crate) fn tests_tag(project: &Project, file: &Path, tag: &str) -> bool {
    let beside = package::members(project, paths::directory(file));
    beside
        .iter()
        .map(Arc::clone)
        .chain([package::member(project, file)])
        .any(|it| it.condition.mentions(tag))
}

pub(crate) fn read_embedded(project: &Project, by: &Path, file: &Path) -> Result<Vec<u8>, String> {
    let own =
        module(project, paths::directory(by)).ok_or("only a file in a module can embed another")?;
    let (root, real) = (project.files.real_directory(&own.root), project.files.real_path(file));
    let is_other_module =
        |directory: &Path| directory != root && project.files.has(&directory.join("cue.mod"));
    let shown = paths::shown_from(by, file);
    if !real.starts_with(&root) {
        Err(format!("`{shown}` leads out of the module"))
    } else if paths::ancestors(&real)
        .skip(1)
        .take_while(|it| it.starts_with(&root))
        .any(is_other_module)
    {
        Err(format!("`{shown}` is in another module"))
    } else {
        project.read_bytes(file).map_err(|error| format!("`{shown}`: {}", error.message))
    }
}
