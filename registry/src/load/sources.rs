//! Where a dependency's files come from, once replacements are applied.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::sync::Arc;

use super::import::Import;
use crate::error::{Error, Result, cannot};
use crate::main_module::{MODULE_FILE, MainModule};
use crate::module_file::{ModuleFile, Replacement};
use crate::names::{Module, Release};
use crate::store::Store;
use crate::version::Version;

/// A module, at the least version that is required. One that is listed only to be replaced may have no version.
pub(crate) type Requirement = (Module, Option<Version>);

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Source {
    Directory(PathBuf),
    Release(Release),
}

pub(crate) struct Sources<'s> {
    pub(crate) store: &'s Store,
    pub(crate) main: &'s MainModule,
    pub(crate) replacements: BTreeMap<Module, Source>,
}

/// The module that a `replaceWith` in `file` names by its `path`, with or without a `major` version.
pub(crate) fn replacing_module(
    file: &ModuleFile,
    path: &str,
    major: Option<&String>,
) -> Result<Module> {
    let defaults = file.defaults();
    let major = major.or(defaults.get(path)).ok_or_else(|| {
        Error::invalid(format!(
            "the replacement `{path}` has no major version, and none is its default"
        ))
    })?;
    Module::new(path, major).map_err(Error::invalid)
}

impl<'s> Sources<'s> {
    /// As those who depend on the main module see them.
    pub(crate) fn published(store: &'s Store, main: &'s MainModule) -> Self {
        Sources { store, main, replacements: BTreeMap::new() }
    }

    /// With the replacements in `file`.
    pub(crate) fn replaced(
        store: &'s Store,
        main: &'s MainModule,
        file: &ModuleFile,
    ) -> Result<Self> {
        let mut replacements = BTreeMap::new();
        for (replaced, dependency) in &file.dependencies {
            let source = match &dependency.replacement {
                None => continue,
                Some(Replacement::Directory(path)) => Source::Directory(main.root.join(path)),
                Some(Replacement::Module { path, major, least }) => {
                    let module = replacing_module(file, path, major.as_ref())?;
                    let listed = file.dependencies.get(&module).and_then(|it| it.version.clone());
                    Source::Release(release(&(module, listed.or_else(|| least.clone())))?)
                }
            };
            replacements.insert(replaced.clone(), source);
        }
        Ok(Sources { store, main, replacements })
    }

    pub(crate) fn of(&self, requirement: &Requirement) -> Result<Source> {
        match self.replacements.get(&requirement.0) {
            Some(source) => Ok(source.clone()),
            None => release(requirement).map(Source::Release),
        }
    }

    pub(super) fn root(&self, requirement: &Requirement) -> Result<PathBuf> {
        match self.of(requirement)? {
            Source::Directory(path) => Ok(path),
            Source::Release(release) => self.store.root(&release),
        }
    }

    pub(super) fn module_file(&self, requirement: &Requirement) -> Result<Arc<ModuleFile>> {
        match self.of(requirement)? {
            Source::Release(release) => self.store.module_file(&release),
            Source::Directory(root) => {
                let path = root.join(MODULE_FILE);
                let bytes = fs::read(&path).map_err(cannot("read", &path));
                let file = bytes.and_then(|it| ModuleFile::read(&it, &path.display().to_string()));
                file.map(Arc::new).map_err(|error| {
                    Error::invalid(format!("cannot replace {}: {error}", requirement.0))
                })
            }
        }
    }

    /// A replacing module imports its own packages by its own path, but they go by the path of the one it replaces.
    pub(super) fn under_replaced_path(&self, import: Import) -> Import {
        let replaced_by = |prefix: &str| {
            let replaces =
                |it: &Source| matches!(it, Source::Release(it) if it.module.path() == prefix);
            let (replaced, _) = self.replacements.iter().find(|(_, source)| replaces(source))?;
            Some(format!("{}{}", replaced.path(), &import.path[prefix.len()..]))
        };
        let path = import.parts().prefixes().find_map(replaced_by);
        Import { path: path.unwrap_or(import.path), ..import }
    }
}

fn release((module, version): &Requirement) -> Result<Release> {
    let fault =
        || Error::invalid(format!("`{module}` needs to be listed in `deps` with a version"));
    Ok(Release { module: module.clone(), version: version.clone().ok_or_else(fault)? })
}
