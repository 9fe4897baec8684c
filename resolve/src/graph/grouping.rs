//! The graph with its files gathered into directories or packages.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use tercet_syntax::Language;

use super::Graph;
use crate::resolver::Project;
use crate::{Resolver, Status, paths};

/// For each group of files, the other groups that it imports.
pub type Grouping<Group> = BTreeMap<Group, BTreeSet<Group>>;

impl Graph {
    /// The graph between the groups that `group_of` puts the files in. An edge within a group is
    /// left out.
    pub fn grouped<Group: Ord + Clone>(
        &self,
        group_of: impl Fn(&Path) -> Group,
    ) -> Grouping<Group> {
        let groups: Vec<_> = self.paths().map(group_of).collect();
        let mut grouping: Grouping<_> =
            groups.iter().map(|group| (group.clone(), BTreeSet::new())).collect();
        for edge in self.links.raw_edges() {
            let [from, to] = [edge.source(), edge.target()].map(|node| &groups[node.index()]);
            if let Some(targets) = grouping.get_mut(from).filter(|_| from != to) {
                targets.insert(to.clone());
            }
        }
        grouping
    }
}

impl Resolver {
    /// The name of the package that a file belongs to: in Dart that of its pubspec, in CUE its
    /// import path, and in Sass that of the nearest `package.json`.
    pub fn package_name(&self, path: impl AsRef<Path>) -> Option<String> {
        let unit = self.unit(self.absolute(path), None);
        match &unit.context.project {
            Project::Dart(packages) => Some(packages.owner_of(&unit.path)?.name.clone()),
            Project::Cue { own, .. } => own.as_ref()?.import_path_of(paths::directory(&unit.path)),
            Project::Sass => crate::sass::package_name(self, &unit.path),
        }
    }

    /// The graph between packages, with those that are not downloaded too. A file in no package
    /// counts under the name that `name_directory` gives its directory, and Dart packages of one
    /// name are told apart by that.
    pub fn package_graph(
        &self,
        graph: &Graph,
        name_directory: impl Fn(&Path) -> String,
    ) -> Grouping<String> {
        let owner = |path: &Path| {
            let name =
                self.package_name(path).unwrap_or_else(|| name_directory(paths::directory(path)));
            let root = match &self.unit(path.to_owned(), None).context.project {
                Project::Dart(packages) => {
                    packages.owner_of(path).map(|package| package.root.clone())
                }
                _ => None,
            };
            (name, root)
        };
        let owners: Vec<_> = graph.paths().map(owner).collect();
        let mut roots: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (name, root) in &owners {
            roots.entry(name).or_default().extend(root);
        }
        let label = |(name, root): &(String, Option<PathBuf>)| match root {
            Some(root) if roots[name].len() > 1 => format!("{name} ({})", name_directory(root)),
            _ => name.clone(),
        };
        let names: BTreeMap<_, _> = graph.paths().zip(owners.iter().map(label)).collect();
        let mut grouping = graph.grouped(|path| names[path].clone());
        for file in graph.files() {
            let uris = file
                .imports
                .iter()
                .filter(|import| import.status == Status::External)
                .filter_map(|import| import.uri.as_deref());
            for package in uris.filter_map(|uri| external_package(uri, self.language(&file.path))) {
                grouping.entry(package.to_owned()).or_default();
                grouping.entry(names[&*file.path].clone()).or_default().insert(package.to_owned());
            }
        }
        grouping
    }
}

fn external_package(uri: &str, language: Language) -> Option<&str> {
    match language {
        Language::Dart => uri.strip_prefix("package:")?.split('/').next(),
        Language::Cue => Some(crate::cue::ImportPath::split(uri).path),
        _ => None,
    }
}
