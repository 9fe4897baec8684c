//! What pub asks of a workspace and of its members.

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_syntax::Severity;
use tercet_syntax::dart::Version;

use super::fault::{Fault, Manifest};
use crate::dart::pubspec::{PUBSPEC, pubspec};
use crate::dart::workspace::Workspace;
use crate::model::paths;
use crate::project::{Project, expand_globs, is_ignored, submodules};

const FIRST_WITH_WORKSPACES: Version = Version::new(3, 5);
const FIRST_WITH_GLOBS: Version = Version::new(3, 11);

/// The fault of a package that says `resolution: workspace`, if no workspace lists it.
pub(super) fn unlisted(project: &Project, own: Manifest, workspace: &Workspace) -> Option<Fault> {
    let has_root = Manifest::all_of(workspace).next().is_some_and(|root| !root.pubspec.is_member);
    // What a broken pubspec lists is not known.
    let is_below_broken =
        || paths::ancestors(own.root).any(|above| matches!(pubspec(project, above), Some(None)));
    if has_root && workspace.members.contains_key(own.root) || is_below_broken() {
        return None;
    }
    let message = "this package has `resolution: workspace`, but no workspace above it lists it";
    let (path, mut fault) = own.at_key("resolution", message.to_owned());
    if has_root {
        let root = paths::shown_from(&path, &workspace.root.join(PUBSPEC));
        fault = fault.with_note(format!("add it to `workspace` in {root}"));
    } else {
        // The repository may be meant to be checked out within another.
        fault.severity = Severity::Warning;
    }
    Some((path, fault))
}

pub(super) fn faults(project: &Project, workspace: &Workspace) -> Vec<Fault> {
    let (mut faults, mut listed) = (Vec::new(), FxHashSet::default());
    for manifest in Manifest::all_of(workspace) {
        let is_too_old = manifest.pubspec.version.is_some_and(|it| it < FIRST_WITH_WORKSPACES);
        let key = if manifest.pubspec.is_member { "resolution" } else { "workspace" };
        if is_too_old && (manifest.pubspec.is_member || !manifest.pubspec.members.is_empty()) {
            let message = format!("`{key}` needs an SDK constraint of 3.5 or later");
            faults.push(manifest.at_key(key, message));
        }
        for entry in manifest.pubspec.file_with("workspace").1.at(&["workspace"]).items() {
            let Some(glob) = entry.as_str() else { continue };
            let mut members = expand_globs(project, manifest.root, [glob]);
            members.retain(|member| project.files.has(&member.join(PUBSPEC)));
            let repeated = members.iter().filter(|&it| !listed.insert(it.clone())).last();
            let message = entry_fault(project, manifest, glob, members.is_empty()).or_else(|| {
                let name = paths::slashed(paths::below(manifest.root, repeated?)?);
                Some(format!("the workspace lists `{name}` twice"))
            });
            faults.extend(message.map(|it| manifest.within("workspace", entry.range(), it)));
        }
    }
    for member in Manifest::all_of(workspace).skip(1) {
        if !member.pubspec.is_member {
            let message = "a workspace lists this package, so it needs `resolution: workspace`";
            faults.push(member.at_key("name", message.to_owned()));
        }
        faults.extend(stray_pubspec(project, workspace, member));
    }
    faults.extend(name_clashes(workspace));
    faults
}

/// What is wrong with one entry of `workspace:`.
fn entry_fault(
    project: &Project,
    manifest: Manifest,
    glob: &str,
    is_empty: bool,
) -> Option<String> {
    let place = paths::absolute(manifest.root, Path::new(glob));
    let is_glob = glob.contains(['*', '?', '[', '{']);
    let may_come_later = || {
        is_ignored(project, &place.join(PUBSPEC), false)
            || submodules::absent(project, manifest.root).iter().any(|it| place.starts_with(it))
    };
    if place == manifest.root || !place.starts_with(manifest.root) || Path::new(glob).has_root() {
        Some(format!("`{glob}` is not a relative path to a directory below this one"))
    } else if is_glob && manifest.pubspec.version.is_some_and(|it| it < FIRST_WITH_GLOBS) {
        Some(format!("a glob such as `{glob}` needs an SDK constraint of 3.11 or later"))
    } else {
        (is_empty && !may_come_later()).then(|| format!("there is no package at `{glob}`"))
    }
}

/// A pubspec between a member and the member above it would keep pub from finding the workspace.
fn stray_pubspec(project: &Project, workspace: &Workspace, member: Manifest) -> Option<Fault> {
    let between = paths::ancestors(member.root).skip(1).take_while(|above| {
        above.starts_with(&workspace.root) && !workspace.members.contains_key(*above)
    });
    let stray =
        between.into_iter().find(|above| matches!(pubspec(project, above), Some(Some(_))))?;
    let name = paths::shown_from(&member.root.join(PUBSPEC), &stray.join(PUBSPEC));
    let message = format!("`{name}` lies between this package and its workspace, and is no member");
    Some(member.at_key("resolution", message))
}

/// No two members may have one name or override one package, and none may override a member.
fn name_clashes(workspace: &Workspace) -> Vec<Fault> {
    let (mut faults, mut named, mut overriders) =
        (Vec::new(), FxHashMap::default(), FxHashMap::default());
    let shown = |from: Manifest, other: Manifest| {
        paths::shown_from(&from.root.join(PUBSPEC), &other.root.join(PUBSPEC))
    };
    for member in Manifest::all_of(workspace) {
        let name = &member.pubspec.name;
        if let Some(other) = named.insert(name, member) {
            let message =
                format!("`{}` in this workspace is named `{name}` too", shown(member, other));
            faults.push(member.at_key("name", message));
        }
    }
    for member in Manifest::all_of(workspace).filter(|_| workspace.members.len() > 1) {
        for name in member.pubspec.overrides.keys() {
            let message = match overriders.insert(name, member) {
                _ if named.contains_key(name) => {
                    format!("`{name}` is a member of the workspace, and cannot be overridden")
                }
                Some(other) => format!("`{}` overrides `{name}` too", shown(member, other)),
                None => continue,
            };
            faults.push(member.at_entry("dependency_overrides", name, message));
        }
    }
    faults
}
