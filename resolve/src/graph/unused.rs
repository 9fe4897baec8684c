//! Files that nothing reaches.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_syntax::Language;

use crate::{Resolver, cue, dart};

impl Resolver {
    /// Whether a file is used without being imported, by its language's conventions.
    ///
    /// - Dart: a library in `lib/` but not `lib/src/`; a test; a file right in `bin/`, `tool/`, `web/`
    ///   or the like; any file that declares `main`.
    /// - Sass: a file whose name does not start with `_`.
    /// - CUE: a file of the package `main`, of none, or of the module's root directory; a test or
    ///   tool file; anything in `cue.mod`.
    pub fn is_default_entry(&self, path: impl AsRef<Path>) -> bool {
        let unit = self.unit(self.absolute(path), None);
        match unit.language {
            Language::Dart => dart::is_entry(self, &unit),
            Language::Cue => cue::is_entry(self, &unit),
            _ => {
                unit.path.file_name().is_some_and(|name| !name.as_encoded_bytes().starts_with(b"_"))
            }
        }
    }

    /// The files that are read as one with this: in CUE those of its package, and otherwise itself.
    pub fn package_files(&self, path: impl AsRef<Path>) -> Vec<PathBuf> {
        let unit = self.unit(self.absolute(path), None);
        let package = (unit.language == Language::Cue).then(|| cue::package_of(self, &unit));
        package.flatten().map_or(vec![unit.path], |package| package.files.clone())
    }

    /// Those of `files` that none of `entries` reaches, in their order. A CUE entry brings the other
    /// files of its package with it.
    pub fn unused(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        entries: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<PathBuf> {
        let mut entries: Vec<_> = entries.into_iter().map(|path| self.absolute(path)).collect();
        let cue_entries = entries.par_iter().filter(|path| self.language(path) == Language::Cue);
        let packages: Vec<_> = cue_entries
            .filter_map(|path| cue::package_of(self, &self.unit(path.clone(), None)))
            .collect();
        let mut seen = HashSet::new();
        let distinct =
            packages.iter().filter(|package| seen.insert(std::sync::Arc::as_ptr(package)));
        entries.extend(distinct.flat_map(|package| package.files.iter().cloned()));

        let graph = self.graph(&entries);
        // A file may be reached by another name, through a link.
        let real =
            |path: &Path| self.files.system.real_path(path).unwrap_or_else(|_| path.to_owned());
        let reached: HashSet<_> = graph.reached_from(&entries).into_iter().map(real).collect();
        files
            .into_iter()
            .map(|path| self.absolute(path))
            .filter(|path| !reached.contains(&real(path)))
            .collect()
    }
}
