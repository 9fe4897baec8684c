//! What `cue` asks of the file system as it builds packages.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{LineIndex, SmolStr, TextRange};

use super::conventions::vet::is_passed_over;
use super::member::{member, members, syntax_report};
use super::module::{is_module_root, module};
use super::{embed, imports, package};
use crate::fs::FileType;
use crate::model::{Import, ImportKind, Report, paths};
use crate::project::{Project, Unit, settings};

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
        pending
            .extend(children.filter(|it| {
                !project.files.has(&it.join("cue.mod")) && !project.files.is_link(it)
            }));
        all.push(next);
    }
    all.sort();
    all
}

pub(crate) fn directories_above<'d>(
    project: &Project,
    directory: &'d Path,
) -> impl Iterator<Item = &'d Path> + use<'d> {
    let module = module(project, directory);
    let is_in_module =
        move |it: &&Path| module.as_ref().is_some_and(|own| paths::below(&own.root, it).is_some());
    paths::ancestors(directory).skip(1).take_while(is_in_module)
}

/// The package's own directory is that of its deepest file, and the others on the way there are above it.
pub(crate) fn directories_of_import(import: &Import) -> impl Iterator<Item = (&Path, bool)> {
    let own = import
        .files()
        .iter()
        .map(|file| paths::directory(file))
        .max_by_key(|it| it.as_os_str().len());
    import.searched.iter().map(|place| paths::directory(place)).map(move |directory| {
        let way = own.and_then(|own| paths::below(directory, own));
        (directory, way.is_some_and(|way| !way.as_os_str().is_empty()))
    })
}

pub(crate) fn files_in(
    project: &Project,
    directory: &Path,
) -> Result<Vec<(PathBuf, bool)>, Box<Report>> {
    match project.files.listing(directory).fault() {
        Some(fault) => Err(Box::new(Report::unread(directory, fault))),
        None => Ok(members(project, directory)
            .iter()
            .map(|it| (it.path.clone(), it.has_sound_clause))
            .collect()),
    }
}

/// Whether the `manifest` says how the CUE file of `unit` is built: it is of the file's module or of the main
/// one, or is the nearest `tercet.toml`.
pub(crate) fn is_configured_by(project: &Project, unit: &Unit, manifest: &Path) -> bool {
    if manifest.ends_with(settings::FILE_NAME) {
        let directory = paths::directory(manifest);
        return unit.path.starts_with(directory)
            && unit.settings.root.as_ref().is_none_or(|it| it == directory);
    }
    let own = module(project, unit.directory());
    let mut roots = own.iter().map(|it| &*it.root).chain(unit.root.as_deref());
    roots.any(|root| {
        let folder = root.join("cue.mod");
        manifest == folder || paths::directory(manifest) == folder
    })
}

/// The error for a `cue.mod` that may have a `module.cue`, and does not let that be seen.
pub(crate) fn hidden_manifest(project: &Project, directory: &Path) -> Option<Report> {
    let root = &module(project, directory)?.root;
    let folder = root.join("cue.mod");
    let fault =
        project.files.listing(&folder).fault().filter(|_| !is_module_root(project, root))?;
    Some(Report::unread(&folder, fault))
}

pub(crate) fn check_left_out(project: &Project, file: &Path) -> Option<Report> {
    syntax_report(project, file).as_deref().cloned()
}

pub(crate) fn package_name(project: &Project, file: &Path) -> Option<SmolStr> {
    member(project, file).package.clone()
}

pub(crate) fn is_built(project: &Project, unit: &Unit) -> bool {
    package::special_ending(&unit.path).is_none()
        && member(project, &unit.path).condition.holds(&unit.options().cue_tags)
}

pub(crate) fn tests_tag(project: &Project, file: &Path, tag: &str) -> bool {
    let beside = members(project, paths::directory(file));
    beside
        .iter()
        .map(Arc::clone)
        .chain([member(project, file)])
        .any(|it| it.condition.mentions(tag))
}

pub(crate) fn read_embedded(project: &Project, by: &Path, file: &Path) -> Result<Vec<u8>, String> {
    embed::check_is_within_reach(project, by, file)?;
    project
        .read_bytes(file)
        .map_err(|error| format!("`{}`: {}", paths::shown_from(by, file), error.message))
}
