//! Which packages a file can see, and which it belongs to.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;

use super::{package_config, pubspec};
use crate::{Resolver, paths};

#[derive(Clone)]
pub(crate) struct Package {
    pub(crate) name: String,
    pub(crate) root: PathBuf,
    /// What `package:name/` stands for.
    pub(crate) lib: PathBuf,
    pub(crate) version: Option<Version>,
}

#[derive(Default)]
pub(crate) struct Packages {
    /// With `None` for a package that is known to be on a network.
    by_name: FxHashMap<String, Option<Package>>,
    /// The name of the package at each root.
    by_root: FxHashMap<std::ffi::OsString, String>,
    /// The `package_config.json` that lists them. Without one, more may be downloaded later.
    pub(super) config: Option<PathBuf>,
}

impl Packages {
    /// Adds a package, unless one of its name has been added.
    pub(super) fn add(&mut self, name: &str, package: Option<Package>) {
        if !self.by_name.contains_key(name) {
            if let Some(package) = &package {
                self.by_root.entry(package.root.clone().into()).or_insert_with(|| name.to_owned());
            }
            self.by_name.insert(name.to_owned(), package);
        }
    }

    /// Whether a package that is not among these does not exist.
    pub(crate) fn is_complete(&self) -> bool {
        self.config.is_some()
    }

    /// The outer `None` is for an unknown name, the inner for a package on a network.
    pub(super) fn get(&self, name: &str) -> Option<Option<&Package>> {
        self.by_name.get(name).map(Option::as_ref)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    /// Roots nest, and a file belongs to the innermost.
    pub(crate) fn owner_of(&self, file: &Path) -> Option<&Package> {
        let name = paths::ancestors(file).find_map(|root| self.by_root.get(root.as_os_str()))?;
        self.get(name).flatten()
    }

    pub(crate) fn version_of(&self, file: &Path) -> Option<Version> {
        self.owner_of(file)?.version
    }

    /// A file under a package's `lib` is known by its `package:` URI, however it was reached.
    pub(super) fn canonical_uri(&self, file: &Path) -> String {
        let in_lib =
            |package: &Package| Some(package_uri(&package.name, paths::below(&package.lib, file)?));
        self.owner_of(file).and_then(in_lib).unwrap_or_else(|| paths::file_url(file))
    }
}

pub(super) fn package_uri(name: &str, path: &Path) -> String {
    ["package:", name, "/", &paths::encode(path)].concat()
}

/// The packages of the nearest `package_config.json` in or above `directory`. Before `pub get` has
/// written one, those of the nearest `pubspec.yaml`.
pub(crate) fn packages(resolver: &Resolver, directory: &Path) -> Arc<Packages> {
    resolver.dart.packages.get_or(directory.as_os_str(), || {
        let tool_directory = directory.join(".dart_tool");
        if resolver.files.is_directory(&tool_directory) {
            let path = tool_directory.join("package_config.json");
            match resolver.manifest(&path, |text| package_config::parse(text, &path)) {
                Some(Some(packages)) => return Arc::new(packages),
                Some(None) => {
                    return Arc::new(pubspec::packages(resolver, directory).unwrap_or_default());
                }
                None => {}
            }
        }
        let above =
            paths::parent(directory).map(|parent| packages(resolver, parent)).unwrap_or_default();
        if above.is_complete() {
            return above;
        }
        pubspec::packages(resolver, directory).map_or(above, Arc::new)
    })
}
