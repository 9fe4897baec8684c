//! Which files make a package.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use tercet_syntax::{Language, SmolStr};

use super::tags::Condition;
use crate::resolver::{Project, Unit};
use crate::{FileType, Resolver, paths};

/// The directories in `cue.mod` whose packages of one path are merged.
pub(super) const VENDOR_FOLDERS: [&str; 3] = ["gen", "pkg", "usr"];

/// Files with these endings count only when `cue` tests or runs commands, and never in an import.
const SPECIAL_ENDINGS: [&str; 2] = ["_test.cue", "_tool.cue"];

/// A CUE file in a directory.
pub(super) struct Member {
    pub(super) path: PathBuf,
    pub(super) package: Option<SmolStr>,
    condition: Condition,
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

pub(crate) struct Package {
    /// In path order.
    pub(crate) files: Vec<PathBuf>,
    /// The names of the top-level fields of all the files, once they are needed.
    pub(super) fields: OnceLock<BTreeSet<SmolStr>>,
}

/// The CUE files of a directory, less those whose names start with `_` or `.`.
pub(super) fn members(resolver: &Resolver, directory: &Path) -> Arc<[Member]> {
    resolver.cue.directories.get_or(directory.as_os_str(), || {
        let listing = resolver.files.listing(directory);
        let names = listing.entries().filter(|&(name, file_type)| {
            let is_hidden = matches!(name.as_encoded_bytes(), [b'_' | b'.', ..]);
            file_type == FileType::File
                && !is_hidden
                && Language::from_path(name) == Some(Language::Cue)
        });
        names.map(|(name, _)| Member::read(resolver, directory.join(name))).collect()
    })
}

impl Member {
    fn read(resolver: &Resolver, path: PathBuf) -> Member {
        let source = resolver.read(&path).unwrap_or_default();
        let header = tercet_syntax::cue::parse_header(source.text(), &Default::default()).tree();
        Member { path, package: header.package_name(), condition: Condition::of(&header) }
    }
}

/// The package that the file of `unit` is a part of; `None` if it has no package clause.
pub(crate) fn package_of(resolver: &Resolver, unit: &Unit) -> Option<Arc<Package>> {
    let Member { package, condition, .. } = Member::read(resolver, unit.path.clone());
    Some(Selection::around(unit, package?, &condition).package(resolver))
}

/// Whether the file of `unit` is used without being imported.
pub(crate) fn is_entry(resolver: &Resolver, unit: &Unit) -> bool {
    let Project::Cue { own: Some(module), .. } = &unit.context.project else { return true };
    paths::directory(&unit.path) == module.root
        || unit.path.starts_with(module.root.join("cue.mod"))
        || special_ending(&unit.path).is_some()
        || Member::read(resolver, unit.path.clone()).package.is_none_or(|name| name == "main")
}

fn special_ending(file: &Path) -> Option<&'static str> {
    SPECIAL_ENDINGS
        .into_iter()
        .find(|ending| file.as_os_str().as_encoded_bytes().ends_with(ending.as_bytes()))
}

impl Selection {
    /// The package that the file of `unit` is a part of, given its package clause. A file that
    /// would be left out, such as a test, sees the others that are left out for the same reason.
    fn around(unit: &Unit, name: SmolStr, condition: &Condition) -> Selection {
        let directory = paths::directory(&unit.path);
        let module = match &unit.context.project {
            Project::Cue { own, .. } => own.as_ref(),
            _ => None,
        };
        let folder = module.map(|module| module.root.join("cue.mod"));
        let vendored = folder.as_ref().and_then(|folder| {
            let path = VENDOR_FOLDERS
                .iter()
                .find_map(|name| paths::below(&folder.join(name), directory))?;
            Some(VENDOR_FOLDERS.map(|name| folder.join(name).join(path)).to_vec())
        });
        let tags = &unit.options().cue_tags;
        Selection {
            name,
            root: module.filter(|_| vendored.is_none()).map(|module| module.root.clone()),
            directories: vendored.unwrap_or_else(|| vec![directory.to_owned()]),
            tags: condition.holds(tags).then(|| tags.clone()),
            special_ending: special_ending(&unit.path),
        }
    }

    pub(super) fn package(&self, resolver: &Resolver) -> Arc<Package> {
        resolver.cue.packages.get_or(self, || {
            let in_directory = |directory: &Path| -> Vec<PathBuf> {
                let members = members(resolver, directory);
                members
                    .iter()
                    .filter(|member| self.takes(member))
                    .map(|member| member.path.clone())
                    .collect()
            };
            let mut files: Vec<_> =
                self.directories.iter().flat_map(|directory| in_directory(directory)).collect();
            if let (Some(root), Some(directory), false) =
                (&self.root, self.directories.first(), files.is_empty())
            {
                let above =
                    paths::ancestors(directory).skip(1).take_while(|above| above.starts_with(root));
                files.extend(above.flat_map(in_directory));
            }
            files.sort();
            Arc::new(Package { files, fields: OnceLock::new() })
        })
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
