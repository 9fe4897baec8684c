//! `pubspec.yaml`, from which the packages on this machine can be told before `pub get` has run.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::Diagnostic;
use tercet_syntax::dart::Version;

use super::packages::{Package, Packages};
use super::yaml::{self, Scalar};
use crate::resolver::manifest_error;
use crate::{FileType, Resolver, paths};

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
pub(super) fn packages(resolver: &Resolver, directory: &Path) -> Option<Packages> {
    let mut packages = Packages::default();
    let Some(own) = pubspec(resolver, directory)? else { return Some(packages) };
    let mut pubspecs = vec![(directory.to_owned(), own.clone())];
    pubspecs.extend(workspace(resolver, directory, own));
    for (root, pubspec) in &pubspecs {
        packages.add(&pubspec.name, Some(package(resolver, &pubspec.name, root)));
    }
    for (name, root) in pubspecs.iter().flat_map(|(_, pubspec)| &pubspec.local_dependencies) {
        packages.add(name, Some(package(resolver, name, root)));
    }
    Some(packages)
}

fn package(resolver: &Resolver, name: &str, root: &Path) -> Package {
    let version = pubspec(resolver, root).flatten().and_then(|pubspec| pubspec.version);
    Package { name: name.to_owned(), root: root.to_owned(), lib: root.join("lib"), version }
}

/// Every package of the workspace that the one in `directory` belongs to. Workspaces can nest.
fn workspace(
    resolver: &Resolver,
    directory: &Path,
    own: Arc<Pubspec>,
) -> Vec<(PathBuf, Arc<Pubspec>)> {
    let mut root = (directory.to_owned(), own);
    for above in paths::ancestors(directory).skip(1) {
        if !root.1.is_member {
            break;
        }
        if let Some(outer) = pubspec(resolver, above).flatten().filter(|p| !p.members.is_empty()) {
            root = (above.to_owned(), outer);
        }
    }
    let mut found = vec![root];
    let mut next = 0;
    while let Some((directory, listing)) = found.get(next).cloned() {
        for member in listing.members.iter().flat_map(|glob| expand(resolver, &directory, glob)) {
            let is_new = found.iter().all(|(known, _)| *known != member);
            if let Some(pubspec) = pubspec(resolver, &member).flatten().filter(|_| is_new) {
                found.push((member, pubspec));
            }
        }
        next += 1;
    }
    found
}

/// The directories below `base` that `glob` matches.
fn expand(resolver: &Resolver, base: &Path, glob: &str) -> Vec<PathBuf> {
    let subdirectories = |directory: &Path| -> Vec<PathBuf> {
        let listing = resolver.files.listing(directory);
        let visible = listing.entries().filter(|(name, file_type)| {
            *file_type == FileType::Directory && !name.as_encoded_bytes().starts_with(b".")
        });
        visible.map(|(name, _)| directory.join(name)).collect()
    };
    let mut matched = vec![base.to_owned()];
    for segment in glob.split('/').filter(|segment| !matches!(*segment, "" | "." | "..")) {
        if segment == "**" {
            let mut next = 0;
            while let Some(directory) = matched.get(next) {
                let real = resolver.files.real_directory(directory);
                let is_no_link =
                    |inner: &PathBuf| resolver.files.real_directory(inner).parent() == Some(&real);
                matched.extend(subdirectories(directory).into_iter().filter(is_no_link));
                next += 1;
            }
        } else if let Ok(pattern) = globset::Glob::new(segment).map(|glob| glob.compile_matcher()) {
            let is_literal = globset::escape(segment) == segment;
            let candidates = matched
                .iter()
                .flat_map(|d| if is_literal { vec![d.join(segment)] } else { subdirectories(d) });
            matched = candidates
                .filter(|d| d.file_name().is_some_and(|name| pattern.is_match(name)))
                .collect();
        }
    }
    matched
}

/// The outer `None` is for a directory with no pubspec, the inner for a broken one.
fn pubspec(resolver: &Resolver, directory: &Path) -> Option<Option<Arc<Pubspec>>> {
    resolver.dart.pubspecs.get_or(directory.as_os_str(), || {
        let read = |name| {
            resolver.manifest(&directory.join(name), |text| {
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
