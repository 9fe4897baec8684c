//! Minimal version selection.
//!
//! A tidy module lists every module that its imports reach. So the graph is pruned: it has the main module's
//! requirements and theirs, and goes no deeper.

use std::collections::BTreeMap;

use super::sources::{Requirement, Sources};
use crate::error::Result;
use crate::module_file::{Defaults, ModuleFile};
use crate::names::Module;
use crate::parallel;
use crate::version::Version;

pub(crate) type Versions = BTreeMap<Module, Option<Version>>;

/// What one module requires.
#[derive(Clone, PartialEq)]
pub(crate) struct Requirements {
    pub(crate) versions: Versions,
    pub(crate) defaults: Defaults,
}

/// What an import with no major version means for a module's path.
pub(crate) enum Major<'r> {
    Known(&'r str),
    /// No major version is required.
    Unknown,
    /// Several are, and none is the default.
    Ambiguous,
}

impl Requirements {
    pub(crate) fn of(file: &ModuleFile) -> Self {
        let versions =
            file.dependencies.iter().map(|(module, it)| (module.clone(), it.version.clone()));
        Requirements { versions: versions.collect(), defaults: file.defaults() }
    }

    pub(crate) fn default_major(&self, path: &str) -> Major<'_> {
        let mut required = self.versions.iter().filter(|(module, _)| module.path() == path);
        match (self.defaults.get(path), required.next(), required.next()) {
            (Some(major), ..) => Major::Known(major),
            (None, Some((module, Some(_))), None) => Major::Known(module.major()),
            (None, _, None) => Major::Unknown,
            (None, _, Some(_)) => Major::Ambiguous,
        }
    }

    pub(crate) fn list(&self) -> Vec<Requirement> {
        self.versions.clone().into_iter().collect()
    }

    /// Adds `more`, and raises each version until no required module asks for a higher one.
    pub(crate) fn add(&mut self, more: Vec<Requirement>, sources: &Sources) -> Result<()> {
        let mut listed = [self.list(), more].concat();
        loop {
            let selected = select(&listed, sources)?;
            self.versions =
                listed.iter().map(|(it, _)| (it.clone(), selected[it].clone())).collect();
            match self.list() {
                raised if raised == listed => return Ok(()),
                raised => listed = raised,
            }
        }
    }
}

/// The highest version of each module that is `listed`, or that a listed one requires. No version is the highest.
pub(crate) fn select(listed: &[Requirement], sources: &Sources) -> Result<Versions> {
    let mut all = listed.to_vec();
    for file in parallel::map(sources.store.settings().jobs, listed, |it| sources.module_file(it)) {
        all.extend(Requirements::of(&*file?).versions);
    }
    let mut selected = Versions::new();
    for (module, version) in all {
        let highest = selected.entry(module).or_insert_with(|| version.clone());
        *highest = highest.take().zip(version).map(|(a, b)| a.max(b));
    }
    Ok(selected)
}
