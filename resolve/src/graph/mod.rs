//! The import graph.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use crate::resolver::Unit;
use crate::{FileImports, Resolver};

/// Some files and all that they import, directly or not.
#[derive(Clone, Debug)]
pub struct Graph {
    files: BTreeMap<PathBuf, Arc<FileImports>>,
}

impl Resolver {
    /// Follows the imports of `entries` to their end, on the current rayon thread pool.
    ///
    /// A file that is reached and has no `tercet.toml` above it takes its importer's options. It
    /// also takes its importer's `package_config.json` or CUE module, as it would when compiled.
    pub fn graph(&self, entries: impl IntoIterator<Item: AsRef<Path>>) -> Graph {
        let entries: Vec<_> = entries.into_iter().map(|path| self.absolute(path)).collect();
        let mut frontier: Vec<Unit> =
            entries.into_par_iter().map(|path| self.unit(path, None)).collect();
        let mut seen = rustc_hash::FxHashSet::default();
        let mut files = BTreeMap::new();
        while !frontier.is_empty() {
            frontier.retain(|unit| seen.insert(unit.path.clone().into_os_string()));
            let loaded: Vec<_> = frontier
                .par_iter()
                .map(|unit| (self.imports_of(unit), self.loaded_by(unit, |_| true)))
                .collect();
            frontier.clear();
            for (file, targets) in loaded {
                files.insert(file.path.clone(), file);
                frontier.extend(targets);
            }
        }
        Graph { files }
    }
}

impl Graph {
    /// Every file with its imports, in path order.
    pub fn files(&self) -> impl Iterator<Item = &FileImports> {
        self.files.values().map(|file| &**file)
    }
}
