//! Which files make a package.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::SmolStr;

use super::condition::Condition;
use super::member::{Member, member, members};
use super::module::{VENDOR_FOLDERS, module, vendored_root};
use crate::model::paths;
use crate::project::{OwnPackage, Project, Unit};

/// Files with these endings count only when `cue` tests or runs commands, and never in an import.
const SPECIAL_ENDINGS: [&str; 2] = ["_test.cue", "_tool.cue"];

/// The name for files whose package cannot be told, where their directory has no other.
const UNKNOWN_PACKAGE: &str = "_";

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

/// The packages that have files in the directory of `unit`, by their names, as an import would take them.
pub(crate) fn packages(project: &Project, unit: &Unit) -> BTreeMap<String, Vec<PathBuf>> {
    let (directory, root) =
        (unit.directory(), module(project, unit.directory()).map(|it| it.root.clone()));
    let members = members(project, directory);
    let clear = members.iter().filter(|it| !it.hides_its_package(project));
    let names: BTreeSet<_> = clear.filter_map(|it| it.package.clone()).collect();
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
    let has_files = |(_, files): &(String, Vec<PathBuf>)| !files.is_empty();
    let mut all: BTreeMap<_, _> = names.into_iter().map(package).filter(has_files).collect();
    if all.is_empty() {
        all.extend(Some(package(UNKNOWN_PACKAGE.into())).filter(has_files));
    }
    all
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
            root: match &vendored {
                Some(directories) => vendored_root(project, directories),
                None => module.map(|module| module.root.clone()),
            },
            directories: vendored.unwrap_or_else(|| vec![directory.to_owned()]),
            tags: condition.holds(tags).then(|| tags.clone()),
            special_ending: special_ending(&unit.path),
        })
    }

    pub(super) fn package(&self, project: &Project) -> Arc<OwnPackage> {
        project.remember_by(self, |project, selection| {
            let in_directory = |directory: &Path| -> Vec<PathBuf> {
                let members = members(project, directory);
                members
                    .iter()
                    .filter(|it| selection.takes(project, it))
                    .map(|it| it.path.clone())
                    .collect()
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
        let is_in_root =
            |above: &&Path| self.root.as_ref().is_some_and(|root| above.starts_with(root));
        self.directories
            .iter()
            .flat_map(move |it| paths::ancestors(it).skip(1).take_while(is_in_root))
    }

    /// A file that may be of the package is taken, so that whoever loads the package meets the fault in the file.
    fn takes(&self, project: &Project, member: &Member) -> bool {
        let is_wanted = match &self.tags {
            Some(tags) => member.condition.holds(tags),
            None => !matches!(member.condition, Condition::Never),
        };
        is_wanted
            && special_ending(&member.path).is_none_or(|ending| Some(ending) == self.special_ending)
            && (member.package.as_ref() == Some(&self.name) || member.hides_its_package(project))
    }
}
