//! `module.cue` and `local-module.cue`, whole, so that they can be written again.

mod data;
mod read;
mod write;

use std::collections::BTreeMap;

use crate::names::Module;
use crate::version::Version;

#[derive(Clone, Debug)]
pub(crate) struct ModuleFile {
    pub(crate) module: Module,
    /// The module's path as it is written, which may lack `@v0`.
    written_path: String,
    language: Version,
    source_kind: Option<String>,
    custom: Option<data::Data>,
    pub(crate) dependencies: Dependencies,
}

pub(crate) type Dependencies = BTreeMap<Module, Dependency>;

/// The major version that an import means if it names none, by the module's path.
pub(crate) type Defaults = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Dependency {
    /// A module that is listed only to be replaced may have none.
    pub(crate) version: Option<Version>,
    pub(crate) is_default: bool,
    pub(crate) replacement: Option<Replacement>,
}

/// The value of a `replaceWith`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Replacement {
    Directory(String),
    Module { path: String, major: Option<String>, least: Option<Version> },
}

impl ModuleFile {
    pub(crate) fn with_dependencies(&self, dependencies: Dependencies) -> Self {
        ModuleFile { dependencies, ..self.clone() }
    }

    /// The defaults that are declared. A module is the default for its own path. To `cue`, a dependency with no
    /// version has no major version either, so it does not count.
    pub(crate) fn defaults(&self) -> Defaults {
        let marked =
            self.dependencies.iter().filter(|(_, it)| it.is_default && it.version.is_some());
        let modules = marked.map(|(module, _)| module).chain([&self.module]);
        modules.map(|it| (it.path().to_owned(), it.major().to_owned())).collect()
    }

    pub(crate) fn has_replacement(&self) -> bool {
        self.dependencies.values().any(|it| it.replacement.is_some())
    }
}
