//! `pubspec.yaml`, with what `pubspec_overrides.yaml` puts in its place.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use tercet_syntax::Diagnostic;
use tercet_syntax::dart::Version;

use crate::model::paths;
use crate::model::yaml::Yaml;
use crate::project::Project;
use crate::project::manifests::{self, manifest_error};

pub(super) const PUBSPEC: &str = "pubspec.yaml";
pub(super) const OVERRIDES: &str = "pubspec_overrides.yaml";

/// Where a dependency comes from.
#[derive(Clone, PartialEq)]
pub(super) enum Dependency {
    Path(PathBuf),
    /// A package of Flutter's.
    Sdk,
    /// A registry or a Git repository.
    Remote,
}

pub(super) type Dependencies = IndexMap<String, Dependency>;

pub(super) struct Pubspec {
    pub(super) name: String,
    pub(super) version: Option<Version>,
    pub(super) dependencies: Dependencies,
    pub(super) dev_dependencies: Dependencies,
    pub(super) overrides: Dependencies,
    /// The paths or globs of a workspace's members.
    pub(super) members: Vec<String>,
    pub(super) is_member: bool,
    pub(super) yaml: Yaml,
    overrides_yaml: Yaml,
}

/// The outer `None` is for a directory with no pubspec, the inner for a broken one.
pub(super) fn pubspec(project: &Project, directory: &Path) -> Option<Option<Arc<Pubspec>>> {
    project.remember(directory, |project, directory| {
        let named = |text: &str, faults: &mut Vec<_>| {
            let yaml = parse(text, faults)?;
            if yaml.at(&["name"]).as_str().is_none() {
                faults.push(*manifest_error(Default::default(), "the pubspec has no `name`"));
                return None;
            }
            Some(yaml)
        };
        let Some(yaml) = manifests::read_in_part(project, &directory.join(PUBSPEC), named)? else {
            return Some(None);
        };
        let overrides = manifests::read_in_part(project, &directory.join(OVERRIDES), parse);
        Some(Some(Arc::new(Pubspec::new(directory, yaml, overrides.flatten().unwrap_or_default()))))
    })
}

fn parse(text: &str, faults: &mut Vec<Diagnostic>) -> Option<Yaml> {
    let (yaml, repetition) =
        Yaml::parse_strictly(text).map_err(|fault| faults.push(*fault)).ok()?;
    faults.extend(repetition);
    Some(yaml)
}

impl Pubspec {
    fn new(directory: &Path, yaml: Yaml, overrides: Yaml) -> Self {
        // A key of the overrides file takes the place of the whole section.
        let overridable = |key| overrides.get(key).unwrap_or(yaml.at(&[key]));
        let dependency = |(name, source): (&str, &Yaml)| {
            let dependency = match source.at(&["path"]).as_str() {
                Some(path) => Dependency::Path(paths::absolute(directory, Path::new(path))),
                None if source.get("sdk").is_some() => Dependency::Sdk,
                None => Dependency::Remote,
            };
            (name.to_owned(), dependency)
        };
        let section = |entries: &Yaml| entries.entries().map(dependency).collect();
        Pubspec {
            name: yaml.at(&["name"]).as_str().unwrap_or_default().to_owned(),
            version: yaml.at(&["environment", "sdk"]).as_str().and_then(lower_bound),
            dependencies: section(yaml.at(&["dependencies"])),
            dev_dependencies: section(yaml.at(&["dev_dependencies"])),
            overrides: section(overridable("dependency_overrides")),
            members: overridable("workspace").strings().map(str::to_owned).collect(),
            is_member: overridable("resolution").as_str() == Some("workspace"),
            yaml: yaml.clone(),
            overrides_yaml: overrides.clone(),
        }
    }

    /// The name and the contents of the file whose top-level `key` counts.
    pub(super) fn file_with(&self, key: &str) -> (&'static str, &Yaml) {
        match self.overrides_yaml.get(key) {
            Some(_) => (OVERRIDES, &self.overrides_yaml),
            None => (PUBSPEC, &self.yaml),
        }
    }

    pub(super) fn declares(&self, name: &str) -> bool {
        [&self.dependencies, &self.dev_dependencies, &self.overrides]
            .iter()
            .any(|it| it.contains_key(name))
    }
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
