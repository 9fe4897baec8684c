//! What a resolver can be asked about many files.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::grouping::Grouping;
use super::links::{File, Graph};
use super::{packages, unused};
use crate::model::paths;
use crate::project::settings;
use crate::resolver::{Reached, Resolver, imports_of, reach, reach_with_references};

impl Resolver {
    /// Follows the imports of `entries` to their end, on the current rayon thread pool.
    ///
    /// A file that is reached and has no `tercet.toml` above it takes its importer's options. It
    /// also takes its importer's `package_config.json` or CUE module, as it would when compiled.
    pub fn graph(&self, entries: impl IntoIterator<Item: AsRef<Path>>) -> Graph {
        self.graph_of(reach(&self.engine, self.all_absolute(entries)))
    }

    /// [`graph`](Self::graph), in which each [reference](Self::imports_and_references) counts as an import. An
    /// entry may be a manifest or a script, and a file that is reached may be an asset.
    pub fn graph_with_references(&self, entries: impl IntoIterator<Item: AsRef<Path>>) -> Graph {
        self.graph_of(reach_with_references(&self.engine, self.all_absolute(entries)))
    }

    fn graph_of(&self, reached: Reached) -> Graph {
        let engine = &self.engine;
        let files = reached.into_par_iter().map(|(unit, imports)| {
            let package = engine.rules(&unit).own_package(&engine.project, &unit);
            File { imports, language: unit.language, package, filled: Default::default() }
        });
        Graph::new(files.collect())
    }

    /// The files of `graph` whose imports may load something else once `manifest` changes, in path order. A manifest
    /// is a file such as `pubspec.yaml`, `tsconfig.json`, `module.cue` or `tercet.toml`, and need not be there.
    pub fn configured_by<'g>(&self, graph: &'g Graph, manifest: impl AsRef<Path>) -> Vec<&'g Path> {
        let (engine, manifest) = (&self.engine, self.absolute(manifest));
        let is_manifest = manifest.ends_with(settings::FILE_NAME)
            || engine.languages.all().iter().any(|it| it.may_configure(&engine.project, &manifest));
        if !is_manifest {
            return Vec::new();
        }
        let is_configured = |file: &&Path| {
            let unit = engine.entry(file);
            manifest.ends_with(settings::FILE_NAME) && file.starts_with(paths::directory(&manifest))
                || engine.rules(&unit).is_configured_by(&engine.project, &unit, &manifest)
        };
        graph.paths().filter(|file| engine.is_source(file)).filter(is_configured).collect()
    }

    /// Does one file's share of the work of [`graph`](Self::graph), for a caller that shows progress.
    pub fn preload(&self, path: impl AsRef<Path>) {
        let unit = self.engine.entry(path);
        if self.engine.is_referrer(&unit.path) {
            self.engine.references(&unit);
        } else {
            imports_of(&self.engine, &unit, None);
        }
    }

    /// The name of the package that a file belongs to: in Dart that of its pubspec, in CUE its
    /// import path, and in Sass that of the nearest `package.json`.
    pub fn package_name(&self, path: impl AsRef<Path>) -> Option<String> {
        Some(packages::name(&self.engine, path.as_ref())?.0)
    }

    /// The files that are read as one with this: in CUE those of its package, and otherwise itself.
    pub fn package_files(&self, path: impl AsRef<Path>) -> Vec<PathBuf> {
        let path = self.absolute(path);
        packages::own(&self.engine, &path).map_or(vec![path], |package| package.files.to_vec())
    }

    /// `files` in groups that have the same [`package_files`](Self::package_files), in their order.
    pub fn group_by_package(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<Vec<PathBuf>> {
        packages::groups(&self.engine, self.all_absolute(files))
    }

    /// The graph between packages, with those that are not downloaded too. A file in no package
    /// counts under the name that `name_directory` gives its directory, and Dart packages of one
    /// name are told apart by that.
    pub fn package_graph(
        &self,
        graph: &Graph,
        name_directory: impl Fn(&Path) -> String,
    ) -> Grouping<String> {
        packages::graph(&self.engine, graph, name_directory)
    }

    /// Whether a file is used without being imported, by its language's conventions.
    ///
    /// - Dart: a library in `lib/` but not `lib/src/`, unless its package is an application; a test; a file
    ///   right in `bin/`, `tool/`, `web/` or the like; any file that declares `main` or `hybridMain`.
    /// - Sass: a file whose name does not start with `_`, or that a pattern in `exports` covers.
    /// - CUE: a file of the package `main`, of none, or of the module's root directory; a test or
    ///   tool file; anything in `cue.mod`.
    pub fn is_default_entry(&self, path: impl AsRef<Path>) -> bool {
        let unit = self.engine.entry(path);
        self.engine.rules(&unit).is_entry(self.project(), &unit)
    }

    /// The `chosen` entry points, and for each language that has none among them, those of `files`
    /// that [are entries by default](Self::is_default_entry). Sass's three syntaxes are one language.
    /// A manifest, script or component among `files` always is an entry.
    pub fn entries(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        chosen: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<PathBuf> {
        let family = |path: &PathBuf| self.engine.languages.family(self.language(path));
        let mut entries = self.all_absolute(chosen);
        let covered: FxHashSet<_> = entries.iter().map(family).collect();
        let files = self.all_absolute(files).into_par_iter();
        entries.par_extend(files.filter(|file| {
            self.engine.is_referrer(file)
                || !covered.contains(&family(file)) && self.is_default_entry(file)
        }));
        entries
    }

    /// Those of `files` that none of `entries` reaches by imports or references, in their order. A CUE entry
    /// brings the other files of its package with it. A file that an unresolved import may name counts as reached.
    pub fn unused(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        entries: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Vec<PathBuf> {
        let groups = self.group_by_package(entries);
        let mates: Vec<_> = groups.iter().flat_map(|group| self.package_files(&group[0])).collect();
        let mut entries: Vec<_> = groups.into_iter().flatten().chain(mates).collect();
        let mut files = self.all_absolute(files);
        loop {
            let graph = self.graph_with_references(&entries);
            files = unused::unused(&self.engine, &graph, files, &entries);
            entries = unused::perhaps_named(&self.engine, &graph, &files);
            if entries.is_empty() {
                return files;
            }
        }
    }
}
