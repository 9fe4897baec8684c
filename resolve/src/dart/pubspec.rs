//! `pubspec.yaml`, from which the packages on this machine can be told before `pub get` has run.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::Diagnostic;
use tercet_syntax::dart::Version;

use super::package::{Package, Packages};
use super::yaml::{self, Scalar};
use crate::model::paths;
use crate::project::manifests::{self, manifest_error};
use crate::project::{Project, expand_glob};

#[derive(Default)]
pub(super) struct Pubspec {
    name: String,
    version: Option<Version>,
    /// Each dependency with a `path:`, overrides first.
    local_dependencies: Vec<(String, PathBuf)>,
    /// The paths or globs of a workspace's members.
    members: Vec<String>,
    is_member: bool,
}

/// The packages that the pubspec in `directory` gives, if there is one.
pub(super) fn packages(project: &Project, directory: &Path) -> Option<Arc<Packages>> {
    let Some(own) = pubspec(project, directory)? else {
        return Some(Arc::new(Packages::new(directory, None)));
    };
    let root = workspace_root(project, directory, own.clone());
    let shared = project
        .remember(root, |project, root| Arc::new(gather(project, root, members(project, root))));
    if shared.get(&own.name).flatten().is_some_and(|package| package.root == directory) {
        return Some(shared);
    }
    let unlisted = [(directory.to_owned(), own)].into_iter().chain(members(project, root));
    Some(Arc::new(gather(project, directory, unlisted.collect())))
}

fn gather(project: &Project, root: &Path, pubspecs: Vec<(PathBuf, Arc<Pubspec>)>) -> Packages {
    let own = pubspecs.iter().map(|(root, pubspec)| (&pubspec.name, root));
    let dependencies = pubspecs.iter().flat_map(|(_, pubspec)| &pubspec.local_dependencies);
    let mut packages = Packages::new(root, None);
    for (name, root) in own.chain(dependencies.map(|(name, root)| (name, root))) {
        let version = pubspec(project, root).flatten().and_then(|pubspec| pubspec.version);
        packages.add(
            name,
            Some(Package {
                name: name.clone(),
                root: root.clone(),
                lib: root.join("lib"),
                version,
            }),
        );
    }
    packages
}

/// The top of the workspace that the package in `directory` belongs to. Workspaces can nest.
fn workspace_root<'d>(project: &Project, directory: &'d Path, own: Arc<Pubspec>) -> &'d Path {
    let mut root = (directory, own);
    for above in paths::ancestors(directory).skip(1) {
        if !root.1.is_member {
            break;
        }
        if let Some(outer) = pubspec(project, above).flatten().filter(|p| !p.members.is_empty()) {
            root = (above, outer);
        }
    }
    root.0
}

/// Every package of the workspace at `root`, itself first.
fn members(project: &Project, root: &Path) -> Vec<(PathBuf, Arc<Pubspec>)> {
    let mut seen = rustc_hash::FxHashSet::default();
    let mut read = |member: PathBuf| {
        let pubspec =
            pubspec(project, &member).flatten().filter(|_| seen.insert(member.clone()))?;
        Some((member, pubspec))
    };
    let mut found = Vec::from_iter(read(root.to_owned()));
    let mut next = 0;
    while let Some((directory, listing)) = found.get(next).cloned() {
        let listed = listing.members.iter().flat_map(|glob| expand_glob(project, &directory, glob));
        found.extend(listed.filter_map(&mut read));
        next += 1;
    }
    found
}

/// The outer `None` is for a directory with no pubspec, the inner for a broken one.
fn pubspec(project: &Project, directory: &Path) -> Option<Option<Arc<Pubspec>>> {
    project.remember(directory, |project, directory| {
        let read = |name| {
            manifests::read(project, &directory.join(name), |text| {
                parse(text, directory, name == "pubspec.yaml")
            })
        };
        let Some(mut pubspec) = read("pubspec.yaml")? else { return Some(None) };
        if let Some(overrides) = read("pubspec_overrides.yaml").flatten() {
            pubspec.local_dependencies.splice(..0, overrides.local_dependencies);
        }
        Some(Some(Arc::new(pubspec)))
    })
}

fn parse(text: &str, directory: &Path, needs_name: bool) -> Result<Pubspec, Box<Diagnostic>> {
    let mut pubspec = Pubspec::default();
    for Scalar { keys, value } in yaml::scalars(text)? {
        let local = |name: &str| (name.to_owned(), paths::absolute(directory, Path::new(&value)));
        match keys.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["name"] => pubspec.name = value,
            ["environment", "sdk"] => pubspec.version = lower_bound(&value),
            ["resolution"] => pubspec.is_member = value == "workspace",
            ["workspace", yaml::ITEM] => pubspec.members.push(value),
            ["dependency_overrides", name, "path"] => {
                pubspec.local_dependencies.insert(0, local(name))
            }
            ["dependencies" | "dev_dependencies", name, "path"] => {
                pubspec.local_dependencies.push(local(name))
            }
            _ => {}
        }
    }
    if needs_name && pubspec.name.is_empty() {
        return Err(manifest_error(Default::default(), "the pubspec has no `name`"));
    }
    Ok(pubspec)
}

/// The language version that an SDK constraint such as `^3.6.0` or `>=2.12.0 <4.0.0` gives.
fn lower_bound(constraint: &str) -> Option<Version> {
    let constraint = constraint.trim();
    let bound = constraint.find(['>', '^']).map_or(constraint, |sign| &constraint[sign + 1..]);
    let mut numbers = bound.trim_start_matches(['=', ' ']).split('.');
    Some(Version::new(numbers.next()?.parse().ok()?, numbers.next()?.parse().ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lower_bound_is_the_language_version() {
        for (constraint, version) in [
            ("^3.6.0", Some((3, 6))),
            (">= 2.12.0-0 <4.0.0", Some((2, 12))),
            ("<4.0.0 >3.1.2", Some((3, 1))),
            ("3.10.1", Some((3, 10))),
            ("<3.0.0", None),
            ("any", None),
        ] {
            assert_eq!(lower_bound(constraint), version.map(|(a, b)| Version::new(a, b)));
        }
    }
}
