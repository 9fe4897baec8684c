//! Which packages a file can see, and which it belongs to.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;

use crate::model::paths;

pub(super) struct Package {
    pub(super) name: String,
    pub(super) root: PathBuf,
    /// What `package:name/` stands for.
    pub(super) lib: PathBuf,
    pub(super) version: Option<Version>,
}

#[derive(Default)]
pub(super) struct Packages {
    /// With `None` for a package that is known to be on a network.
    by_name: FxHashMap<String, Option<Arc<Package>>>,
    /// The name of the package at each root.
    by_root: FxHashMap<std::ffi::OsString, String>,
    /// The `package_config.json` that lists them. Without one, more may be downloaded later.
    pub(super) config: Option<PathBuf>,
    /// The directory that they were found for.
    pub(super) root: Option<Arc<Path>>,
}

impl Packages {
    pub(super) fn new(root: &Path, config: Option<PathBuf>) -> Self {
        Packages { config, root: Some(root.into()), ..Packages::default() }
    }

    /// Adds a package, unless one of its name has been added.
    pub(super) fn add(&mut self, name: &str, package: Option<Package>) {
        if !self.by_name.contains_key(name) {
            if let Some(package) = &package {
                self.by_root.entry(package.root.clone().into()).or_insert_with(|| name.to_owned());
            }
            self.by_name.insert(name.to_owned(), package.map(Arc::new));
        }
    }

    /// Whether a package that is not among these does not exist.
    pub(super) fn is_complete(&self) -> bool {
        self.config.is_some()
    }

    /// The outer `None` is for an unknown name, the inner for a package on a network.
    pub(super) fn get(&self, name: &str) -> Option<Option<&Arc<Package>>> {
        self.by_name.get(name).map(Option::as_ref)
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.by_name.keys().map(String::as_str)
    }

    /// Roots nest, and a file belongs to the innermost.
    pub(super) fn owner_of(&self, file: &Path) -> Option<&Arc<Package>> {
        let name = paths::ancestors(file).find_map(|root| self.by_root.get(root.as_os_str()))?;
        self.get(name).flatten()
    }

    /// A file under a package's `lib` is known by its `package:` URI, however it was reached.
    pub(super) fn canonical_uri(&self, file: &Path) -> String {
        let in_lib = |package: &Arc<Package>| {
            Some(package_uri(&package.name, paths::below(&package.lib, file)?))
        };
        self.owner_of(file).and_then(in_lib).unwrap_or_else(|| paths::file_url(file))
    }
}

pub(super) fn package_uri(name: &str, path: &Path) -> String {
    ["package:", name, "/", &paths::encode(path)].concat()
}
