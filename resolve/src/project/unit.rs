//! What a file's imports depend on beside its text.

use std::ffi::OsStr;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::Language;

use super::settings::Settings;
use crate::model::{Options, paths};

/// A file as it is compiled. A library outside the project is compiled with the project's load
/// paths and packages, not with its own, so one file can be several units.
#[derive(Clone)]
pub(crate) struct Unit {
    pub(crate) path: PathBuf,
    pub(crate) language: Language,
    /// Whether its extension or the caller says so.
    pub(crate) is_language_stated: bool,
    pub(crate) settings: Arc<Settings>,
    /// The directory whose manifest says where packages are, such as CUE's main module.
    pub(crate) root: Option<Arc<Path>>,
}

impl Unit {
    pub(crate) fn options(&self) -> &Options {
        &self.settings.options
    }

    pub(crate) fn follows_conventions(&self) -> bool {
        self.options().follows_conventions()
    }

    pub(crate) fn directory(&self) -> &Path {
        paths::directory(&self.path)
    }

    /// Settings are remembered and never change, so their address identifies them.
    fn identity(&self) -> (&OsStr, Language, usize, Option<&OsStr>) {
        let root = self.root.as_deref().map(Path::as_os_str);
        (self.path.as_os_str(), self.language, Arc::as_ptr(&self.settings).addr(), root)
    }
}

impl PartialEq for Unit {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Unit {}

impl Hash for Unit {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}
