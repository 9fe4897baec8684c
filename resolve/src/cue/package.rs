//! Which files make a package.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Language, SmolStr};

use super::module::{VENDOR_FOLDERS, module};
use super::tags::Condition;
use crate::fs::FileType;
use crate::model::paths;
use crate::project::{OwnPackage, Project, Unit};

/// Files with these endings count only when `cue` tests or runs commands, and never in an import.
const SPECIAL_ENDINGS: [&str; 2] = ["_test.cue", "_tool.cue"];

/// A CUE file in a directory.
pub(super) struct Member {
    pub(super) path: PathBuf,
    pub(super) package: Option<SmolStr>,
    pub(super) condition: Condition,
}

/// The files to take.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Selection {
    pub(super) name: SmolStr,
    /// At least one of these must have a file of the package.
    pub(super) directories: Vec<PathBuf>,
    /// Files of the package count also in the directories above, up to this one.
    pub(super) root: Option<PathBuf>,
    /// With `None`, files count whatever their `@if`.
    pub(super) tags: Option<Vec<String>>,
    pub(super) special_ending: Option<&'static str>,
}

/// The place at which a search of `directory` finds any CUE file.
pub(super) fn place(directory: &Path) -> PathBuf {
    directory.join("*.cue")
}

/// The CUE files of a directory, less those whose names start with `_` or `.`.
pub(super) fn members(project: &Project, directory: &Path) -> Arc<[Arc<Member>]> {
    project.remember(directory, |project, directory| {
        let listing = project.files.listing(directory);
        let names = listing.entries().filter(|&(name, file_type)| {
            let is_hidden = matches!(name.as_encoded_bytes(), [b'_' | b'.', ..]);
            file_type == FileType::File
                && !is_hidden
                && Language::from_path(name) == Some(Language::Cue)
        });
        names.map(|(name, _)| member(project, &directory.join(name))).collect()
    })
}

pub(super) fn member(project: &Project, path: &Path) -> Arc<Member> {
    project.remember(path, |project, path| {
        let source = project.read(path).unwrap_or_default();
        let header = tercet_syntax::cue::parse_header(source.text(), &Default::default()).tree();
        let (package, condition) = (header.package_name(), Condition::of(&header));
        Arc::new(Member { path: path.to_owned(), package, condition })
    })
}

/// The packages that have files in the directory of `unit`, by their names, as an import would take them.
pub(crate) fn packages(project: &Project, unit: &Unit) -> BTreeMap<String, Vec<PathBuf>> {
    let (directory, root) =
        (unit.directory(), module(project, unit.directory()).map(|it| it.root.clone()));
    let names: BTreeSet<_> =
        members(project, directory).iter().filter_map(|it| it.package.clone()).collect();
    let package = |name: SmolStr| {
        let (directories, tags) =
            (vec![directory.to_owned()], Some(unit.options().cue_tags.clone()));
        (
            name.to_string(),
            Selection { name, directories, root: root.clone(), tags, special_ending: None }
                .package(project)
                .files
                .to_vec(),
        )
    };
    names.into_iter().map(package).filter(|(_, files)| !files.is_empty()).collect()
}

/// Whether the file has `@ignore()`.
pub(super) fn is_ignored(project: &Project, file: &Path) -> bool {
    matches!(member(project, file).condition, Condition::Never)
}

/// Whether the file of `unit` is used without being imported.
pub(crate) fn is_entry(project: &Project, unit: &Unit) -> bool {
    let Some(module) = module(project, unit.directory()) else { return true };
    paths::directory(&unit.path) == module.root
        || unit.path.starts_with(module.root.join("cue.mod"))
        || special_ending(&unit.path).is_some()
        || member(project, &unit.path).package.as_ref().is_none_or(|name| name == "main")
}

pub(super) fn special_ending(file: &Path) -> Option<&'static str> {
    SPECIAL_ENDINGS
        .into_iter()
        .find(|ending| file.as_os_str().as_encoded_bytes().ends_with(ending.as_bytes()))
}

impl Selection {
    /// The package that the file of `unit` is a part of; `None` if it has no package clause. A file
    /// that would be left out, such as a test, sees the others that are left out for the same reason.
    pub(super) fn around(project: &Project, unit: &Unit) -> Option<Selection> {
        let Member { package, condition, .. } = &*member(project, &unit.path);
        let (name, directory) = (package.clone()?, unit.directory());
        let module = module(project, directory);
        let folder = module.as_ref().map(|module| module.root.join("cue.mod"));
        let vendored = folder.as_ref().and_then(|folder| {
            let path = VENDOR_FOLDERS
                .iter()
                .find_map(|name| paths::below(&folder.join(name), directory))?;
            Some(VENDOR_FOLDERS.map(|name| folder.join(name).join(path)).to_vec())
        });
        let tags = &unit.options().cue_tags;
        Some(Selection {
            name,
            root: module.filter(|_| vendored.is_none()).map(|module| module.root.clone()),
            directories: vendored.unwrap_or_else(|| vec![directory.to_owned()]),
            tags: condition.holds(tags).then(|| tags.clone()),
            special_ending: special_ending(&unit.path),
        })
    }

    pub(super) fn package(&self, project: &Project) -> Arc<OwnPackage> {
        project.remember_by(self, |project, selection| {
            let in_directory = |directory: &Path| -> Vec<PathBuf> {
                let members = members(project, directory);
                members.iter().filter(|it| selection.takes(it)).map(|it| it.path.clone()).collect()
            };
            let own = || selection.directories.iter().map(|directory| &**directory);
            let mut files: Vec<_> = own().flat_map(in_directory).collect();
            if !files.is_empty() {
                files.extend(selection.directories_above().flat_map(in_directory));
            }
            files.sort();
            let searched = own().chain(selection.directories_above()).map(place).collect();
            Arc::new(OwnPackage { files: files.into(), searched })
        })
    }

    fn directories_above(&self) -> impl Iterator<Item = &Path> {
        let above = self.directories.iter().take(1).flat_map(|it| paths::ancestors(it).skip(1));
        above.take_while(|above| self.root.as_ref().is_some_and(|root| above.starts_with(root)))
    }

    fn takes(&self, member: &Member) -> bool {
        let is_wanted = match &self.tags {
            Some(tags) => member.condition.holds(tags),
            None => !matches!(member.condition, Condition::Never),
        };
        member.package.as_ref() == Some(&self.name)
            && special_ending(&member.path).is_none_or(|ending| Some(ending) == self.special_ending)
            && is_wanted
    }
}
