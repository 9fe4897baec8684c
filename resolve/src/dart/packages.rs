//! Which packages a file can see, and which it belongs to.

use std::path::Path;
use std::sync::Arc;

use super::conventions::generators;
use super::package::{Config, Lookup, Package, package_uri};
use super::package_config;
use super::pubspec::{Dependency, pubspec};
use super::workspace::{Indirect, workspace};
use crate::model::paths;
use crate::project::{Project, Unit, manifests};

#[derive(Clone)]
pub(super) struct Packages {
    /// The directory of the `.dart_tool` or the pubspec that they come from.
    pub(super) root: Option<Arc<Path>>,
    /// Without it, more packages may be downloaded later.
    pub(super) config: Option<Arc<Config>>,
    follows_conventions: bool,
}

/// The packages of the nearest `package_config.json` in or above `directory`. Before `pub get` has
/// written one, or below a pubspec that it does not list, those of the nearest `pubspec.yaml`.
pub(super) fn packages(project: &Project, directory: &Path, follows_conventions: bool) -> Packages {
    let find = |project: &Project, directory: &Path, follows_conventions| {
        let own = |config| Packages { root: Some(directory.into()), config, follows_conventions };
        let path = directory.join(".dart_tool").join("package_config.json");
        if project.files.is_directory(paths::directory(&path))
            && let Some(config) =
                manifests::read(project, &path, |text| package_config::parse(text, &path))
        {
            return own(config.map(Arc::new));
        }
        let above =
            paths::parent(directory).map(|parent| packages(project, parent, follows_conventions));
        let above = above.unwrap_or(Packages { root: None, config: None, follows_conventions });
        let is_listed = above.config.as_ref().is_some_and(|it| {
            !follows_conventions || it.by_root.contains_key(directory.as_os_str())
        });
        if is_listed || pubspec(project, directory).is_none() { above } else { own(None) }
    };
    match follows_conventions {
        true => {
            project.remember(directory, move |project, directory| find(project, directory, true))
        }
        false => {
            project.remember(directory, move |project, directory| find(project, directory, false))
        }
    }
}

pub(super) fn packages_of(project: &Project, unit: &Unit) -> Packages {
    packages(project, unit.root.as_deref().unwrap_or(unit.directory()), unit.follows_conventions())
}

impl Packages {
    pub(super) fn get(&self, project: &Project, name: &str) -> Lookup {
        let Some(root) = &self.root else { return Lookup::Remote };
        project.remember_by(
            &(root.as_os_str().to_owned(), name.to_owned(), self.follows_conventions),
            |project, (root, name, follows)| {
                let packages = packages(project, root.as_ref(), *follows);
                let is_absent = |package: &Package| {
                    project.files.listing(&package.root).entries().next().is_none()
                };
                let has_synthetic = || {
                    pubspec(project, root.as_ref())
                        .flatten()
                        .is_some_and(|it| generators::has_synthetic_package(&it))
                };
                match packages.look_up(project, root.as_ref(), name) {
                    Lookup::Local(package)
                        if *follows
                            && !project.files.is_directory(&package.lib)
                            && is_absent(&package) =>
                    {
                        Lookup::Remote
                    }
                    Lookup::Undeclared | Lookup::Missing(_)
                        if *follows && name == "flutter_gen" && has_synthetic() =>
                    {
                        Lookup::Generated
                    }
                    found => found,
                }
            },
        )
    }

    fn look_up(&self, project: &Project, root: &Path, name: &str) -> Lookup {
        if let Some(config) = &self.config {
            return match config.by_name.get(name) {
                Some(listed) => listed.clone().map_or(Lookup::Remote, Lookup::Local),
                None => Lookup::Missing(config.path.clone()),
            };
        }
        let Some(Some(own)) = pubspec(project, root) else { return Lookup::Remote };
        let workspace = workspace(project, root);
        let declared = || {
            [&own.overrides, &own.dependencies, &own.dev_dependencies]
                .into_iter()
                .find_map(|it| it.get(name))
        };
        let source = match workspace.direct.get(name).or_else(declared) {
            _ if name == own.name => Dependency::Path(root.to_owned()),
            Some(source) => workspace.source(project, name, source, self.follows_conventions),
            None => match workspace.indirect(project, name, self.follows_conventions) {
                Indirect::Brought(source) => source,
                // Its workspace is not all here.
                _ if own.is_member && !workspace.direct.contains_key(&own.name) => {
                    return Lookup::Undeclared;
                }
                Indirect::Possible => return Lookup::Undeclared,
                Indirect::Impossible(lock) => {
                    return Lookup::Missing(lock.unwrap_or_else(|| root.join("pubspec.yaml")));
                }
            },
        };
        let Dependency::Path(root) = source else { return Lookup::Remote };
        let version = pubspec(project, &root).flatten().and_then(|pubspec| pubspec.version);
        Lookup::Local(Arc::new(Package {
            name: name.to_owned(),
            lib: root.join("lib"),
            root,
            version,
        }))
    }

    /// The packages that are certain to be there.
    pub(super) fn names(&self, project: &Project) -> Vec<String> {
        match (&self.config, &self.root) {
            (Some(config), _) => config.by_name.keys().cloned().collect(),
            (_, Some(root)) => workspace(project, root).direct.keys().cloned().collect(),
            _ => Vec::new(),
        }
    }

    /// Roots nest, and a file belongs to the innermost.
    pub(super) fn owner_of(&self, project: &Project, file: &Path) -> Option<Arc<Package>> {
        if let Some(config) = &self.config {
            return paths::ancestors(file)
                .find_map(|root| config.by_root.get(root.as_os_str()))
                .cloned();
        }
        let mut directory = paths::parent(file);
        while let Some(root) = directory.and_then(|it| nearest_pubspec(project, it)) {
            if let Some(Some(pubspec)) = pubspec(project, &root)
                && let Lookup::Local(package) = self.get(project, &pubspec.name)
                && *package.root == *root
            {
                return Some(package);
            }
            directory = paths::ancestors(file).skip_while(|it| **it != *root).nth(1);
        }
        None
    }
}

/// The nearest directory with a pubspec, at or above `directory`.
pub(super) fn nearest_pubspec(project: &Project, directory: &Path) -> Option<Arc<Path>> {
    project.remember(directory, |project, directory| {
        match project.files.has(&directory.join("pubspec.yaml")) {
            true => Some(directory.into()),
            false => nearest_pubspec(project, paths::parent(directory)?),
        }
    })
}

/// A file under the `lib` of its `owner` is known by its `package:` URI, however it was reached.
pub(super) fn canonical_uri(owner: Option<&Package>, file: &Path) -> String {
    let in_lib =
        |package: &Package| Some(package_uri(&package.name, paths::below(&package.lib, file)?));
    owner.and_then(in_lib).unwrap_or_else(|| paths::file_url(file))
}

/// What `package:name/` stands for in `directory`, if that package is on the disk.
pub(crate) fn package_directory(
    project: &Project,
    directory: &Path,
    name: &str,
) -> Option<std::path::PathBuf> {
    match packages(project, directory, true).get(project, name) {
        Lookup::Local(package) => Some(package.lib.clone()),
        _ => None,
    }
}
