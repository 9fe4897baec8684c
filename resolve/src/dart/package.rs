//! A package, and the list of them in a `package_config.json`.

use std::ffi::OsString;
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

/// What a package's name stands for.
#[derive(Clone)]
pub(super) enum Lookup {
    Local(Arc<Package>),
    /// It is not on this machine, or nothing says where it is.
    Remote,
    /// The build makes it.
    Generated,
    /// No pubspec names it, though a dependency may bring it.
    Undeclared,
    /// There is none, as this file shows.
    Missing(PathBuf),
}

#[derive(Default)]
pub(super) struct Config {
    pub(super) path: PathBuf,
    /// With `None` for a package that is on a network.
    pub(super) by_name: FxHashMap<String, Option<Arc<Package>>>,
    pub(super) by_root: FxHashMap<OsString, Arc<Package>>,
}

pub(super) fn package_uri(name: &str, path: &Path) -> String {
    ["package:", name, "/", &paths::encode(path)].concat()
}
