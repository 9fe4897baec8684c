//! What pub asks of the dependencies that are on this machine.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::Severity;

use super::fault::{Fault, Manifest};
use crate::dart::constraint;
use crate::dart::conventions::melos;
use crate::dart::pubspec::{Dependency, PUBSPEC, Pubspec, pubspec};
use crate::dart::workspace::Workspace;
use crate::model::paths;
use crate::project::{Project, is_ignored, roots, submodules};

/// A dependency as a member of the workspace declares it.
#[derive(Clone, Copy)]
struct Declared<'d> {
    by: Manifest<'d>,
    section: &'static str,
    name: &'d str,
    source: &'d Dependency,
}

pub(super) fn faults(project: &Project, workspace: &Workspace, with_melos: bool) -> Vec<Fault> {
    let melos = with_melos.then(|| melos::around(project, &workspace.root)).flatten();
    let members: FxHashMap<_, _> =
        Manifest::all_of(workspace).map(|it| (&*it.pubspec.name, it.pubspec)).collect();
    // The source that a pubspec gives does not count for these.
    let is_replaced = |name: &str| {
        workspace.is_overridden(name) || melos.iter().any(|it| it.packages.contains_key(name))
    };
    let (mut faults, mut sources) = (Vec::new(), FxHashMap::default());
    for declared in Manifest::all_of(workspace).flat_map(declarations) {
        let Declared { by, section, name, source } = declared;
        let is_override = section == "dependency_overrides";
        // Among several members, an override of any member is a fault of the workspace.
        if name == by.pubspec.name && (!is_override || members.len() == 1) {
            faults.push(declared.error("a package cannot depend on itself".to_owned()));
        } else if is_override {
            faults.extend(declared.path_fault(project));
            faults
                .extend(local_package(project, source).and_then(|it| declared.version_fault(&it)));
        } else if let Some(member) = members.get(name) {
            faults.extend(declared.version_fault(member));
        } else if !is_replaced(name) {
            faults.extend(declared.path_fault(project));
            let local = local_package(project, source);
            faults.extend(local.as_ref().and_then(|it| declared.version_fault(it)));
            let further = local.iter().flat_map(|it| &it.dependencies);
            let further = further.filter(|(name, _)| !is_replaced(name));
            let all = [(name, source)].into_iter().chain(further.map(|(name, it)| (&**name, it)));
            for (wanted, source) in all {
                let asker = if wanted == name { &by.pubspec.name } else { name };
                let first = sources.entry(wanted.to_owned()).or_insert((source.clone(), asker));
                if !is_same_source(project, &first.0, source) {
                    faults.push(declared.error(format!(
                        "`{asker}` and `{}` take `{wanted}` from different places; override it",
                        first.1
                    )));
                }
            }
        }
    }
    faults
}

fn declarations(by: Manifest<'_>) -> impl Iterator<Item = Declared<'_>> {
    let Pubspec { dependencies, dev_dependencies, overrides, .. } = by.pubspec;
    let sections = [
        ("dependencies", dependencies),
        ("dev_dependencies", dev_dependencies),
        ("dependency_overrides", overrides),
    ];
    sections.into_iter().flat_map(move |(section, entries)| {
        entries.iter().map(move |(name, source)| Declared { by, section, name, source })
    })
}

fn local_package(project: &Project, source: &Dependency) -> Option<Arc<Pubspec>> {
    let Dependency::Path(root) = source else { return None };
    pubspec(project, root).flatten()
}

/// Two sources that are not on this machine are not compared, since a path may be relative to a Git repository.
fn is_same_source(project: &Project, first: &Dependency, second: &Dependency) -> bool {
    match (first, second) {
        (Dependency::Path(first), Dependency::Path(second)) => {
            first == second
                || project.files.real_directory(first) == project.files.real_directory(second)
        }
        (Dependency::Path(_), _) | (_, Dependency::Path(_)) => false,
        _ => true,
    }
}

impl Declared<'_> {
    fn error(self, message: String) -> Fault {
        self.by.at_entry(self.section, self.name, message)
    }

    fn path_fault(self, project: &Project) -> Option<Fault> {
        let Dependency::Path(root) = self.source else { return None };
        let shown = || paths::shown_from(&self.by.root.join(PUBSPEC), root);
        match pubspec(project, root) {
            Some(Some(found)) if found.name != self.name => Some(self.error(format!(
                "the package in `{}` is named `{}`, and not `{}`",
                shown(),
                found.name,
                self.name
            ))),
            None if !self.may_come_later(project, root) => {
                let (path, mut fault) = self.error(format!("there is no package in `{}`", shown()));
                // A script may write or clone it.
                fault.severity = Severity::Warning;
                Some((path, fault))
            }
            _ => None,
        }
    }

    /// Whether `root` lies outside the project, in what git ignores, or in a submodule.
    fn may_come_later(self, project: &Project, root: &Path) -> bool {
        !roots::scope(project, self.by.root).is_some_and(|top| root.starts_with(top))
            || is_ignored(project, &root.join(PUBSPEC), false)
            || submodules::absent(project, self.by.root).iter().any(|it| root.starts_with(it))
    }

    /// A package with no version has the version 0.0.0.
    fn version_fault(self, target: &Pubspec) -> Option<Fault> {
        let written = self.by.pubspec.file_with(self.section).1.at(&[self.section, self.name]);
        let wanted = written.as_str().or(written.at(&["version"]).as_str())?;
        let version = target.yaml.at(&["version"]).as_str().unwrap_or("0.0.0");
        let message = format!("`{}` has the version {version}, and not `{wanted}`", self.name);
        constraint::refuses(wanted, version).then(|| self.error(message))
    }
}
