//! melos. Enabled if a directory has `melos.yaml`, or `melos:` in its pubspec. The packages that it lists
//! are local to each other.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::dart::pubspec::pubspec;
use crate::project::{Project, expand_globs, manifests, roots};

pub(in crate::dart) struct Melos {
    pub(in crate::dart) evidence: PathBuf,
    /// Each package's root, by its name.
    pub(in crate::dart) packages: FxHashMap<String, PathBuf>,
    roots: FxHashSet<PathBuf>,
}

/// The melos workspace that lists the package at `root`.
pub(in crate::dart) fn around(project: &Project, root: &Path) -> Option<Arc<Melos>> {
    let workspaces =
        roots::project_ancestors(project, root).filter_map(|above| project.remember(above, read));
    workspaces.into_iter().find(|melos| melos.roots.contains(root))
}

fn read(project: &Project, directory: &Path) -> Option<Arc<Melos>> {
    let file = directory.join("melos.yaml");
    let (settings, evidence) = match manifests::yaml_evidence(project, &file) {
        Some(settings) => (settings, file),
        None => (
            pubspec(project, directory)??.yaml.get("melos")?.clone(),
            directory.join("pubspec.yaml"),
        ),
    };
    let ignored = settings.at(&["ignore"]).strings().map(|glob| format!("!{glob}"));
    let globs: Vec<_> =
        settings.at(&["packages"]).strings().map(str::to_owned).chain(ignored).collect();
    let listed = expand_globs(project, directory, globs.iter().map(String::as_str)).into_iter();
    let named = listed.filter_map(|root| Some((pubspec(project, &root)??.name.clone(), root)));
    // Of two with one name, such as examples, the outermost is the package.
    let mut named: Vec<_> = named.collect();
    named.sort_by_key(|(_, root)| std::cmp::Reverse(root.iter().count()));
    let roots = named.iter().map(|(_, root)| root.clone()).collect();
    Some(Arc::new(Melos { evidence, packages: named.into_iter().collect(), roots }))
}
