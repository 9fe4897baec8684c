//! The questions of a tool that loads CUE in order to evaluate it.

use std::path::{Path, PathBuf};

use tercet_syntax::{Language, SmolStr};

use super::api::Resolver;
use crate::cue::build;
use crate::model::{Import, Report, Source, paths};
use crate::project::Unit;

/// Answers as `cue` would when it builds packages. Unlike a check, a build has one main module, which chooses the
/// versions of all dependencies.
///
/// ```
/// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
///
/// let files = MemoryFileSystem::from_iter([
///     ("/cue.mod/module.cue", "module: \"a.io/m\"\nlanguage: version: \"v0.17.0\""),
///     ("/lib/lib.cue", "package lib"),
/// ]);
/// let resolver = Resolver::new(files, Options::default());
/// let files = resolver.cue_build().import("a.io/m/lib").paths;
/// assert_eq!(resolver.cue_build().package_name(&files[0]).unwrap(), "lib");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CueBuild<'r>(&'r Resolver);

impl Resolver {
    /// For loading CUE in order to evaluate it.
    pub fn cue_build(&self) -> CueBuild<'_> {
        CueBuild(self)
    }
}

impl<'r> CueBuild<'r> {
    /// The [tags](crate::Options::cue_tags) that the resolver was given.
    pub fn tags(self) -> &'r [String] {
        &self.0.project().options.cue_tags
    }

    /// The paths of the standard library's packages.
    pub fn standard_packages() -> &'static [&'static str] {
        crate::cue::STANDARD_LIBRARY
    }

    /// What an import path leads to from the working directory. The import has no place.
    pub fn import(self, specifier: &str) -> Import {
        with_paths(build::import(self.0.project(), &self.0.engine.entry("any.cue"), specifier))
    }

    /// The root of the main module, if `file` is named on the command line.
    pub fn main_module(self, file: &Path) -> Option<PathBuf> {
        self.entry(file).root.as_deref().map(Path::to_owned)
    }

    /// What `file` imports and then what it embeds, in the main module of the file `main`. `source` is what
    /// [`Resolver::read`] gives for it. Loops are not looked for.
    pub fn imports(self, file: &Path, source: &Source, main: &Path) -> Vec<Import> {
        let engine = &self.0.engine;
        let unit = engine.unit(self.0.absolute(file), Some(&self.entry(main)));
        let found = engine.scan(&unit, Some(source));
        found.imports.iter().chain(&found.references).cloned().map(with_paths).collect()
    }

    /// `file` as CUE, even if its name does not say so, as with `-` and `cue: a.txt`.
    fn entry(self, file: &Path) -> Unit {
        let engine = &self.0.engine;
        let unit = engine.entry(file);
        if unit.language == Language::Cue {
            return unit;
        }
        let neighbour = engine.entry(unit.path.with_file_name("any.cue"));
        engine.unit(unit.path, Some(&neighbour))
    }

    /// The directories that `top/...` stands for, in path order: no other module, no `testdata`, and none whose name
    /// starts with `.` or `_`.
    pub fn directories(self, top: &Path) -> Vec<PathBuf> {
        build::directories(self.0.project(), self.0.absolute(top))
    }

    /// The directories above `directory`, which is absolute, up to the root of its module.
    #[doc(hidden)]
    pub fn directories_above(self, directory: &Path) -> impl Iterator<Item = &Path> {
        build::directories_above(self.0.project(), directory)
    }

    /// The directories in which the files of an imported package were looked for, each with whether it is only above
    /// the package's own.
    #[doc(hidden)]
    pub fn directories_of_import(import: &Import) -> impl Iterator<Item = (&Path, bool)> {
        build::directories_of_import(import)
    }

    /// The CUE files that `cue` reads in `directory`, each with whether it has a package clause and no error up to that.
    /// A directory that is not there has none.
    #[doc(hidden)]
    pub fn files_in(self, directory: &Path) -> Result<Vec<(PathBuf, bool)>, Box<Report>> {
        build::files_in(self.0.project(), &self.0.absolute(directory))
    }

    /// What `cue` finds in a file that it reads and then leaves out, if anything: syntax errors, and a malformed `@if`.
    #[doc(hidden)]
    pub fn check_left_out(self, file: &Path) -> Option<Report> {
        build::check_left_out(self.0.project(), &self.0.absolute(file))
    }

    /// Those of [`Resolver::manifest_reports`] that bear on how the CUE `files` are built. The resolver may have met
    /// others, such as a `pubspec.yaml`.
    #[doc(hidden)]
    pub fn manifest_reports(self, files: &[&Path]) -> Vec<Report> {
        let (project, mut reports) = (self.0.project(), Vec::new());
        let mut files = files.to_vec();
        files.dedup_by_key(|file| paths::directory(file).as_os_str());
        let units: Vec<_> = files.iter().map(|file| self.entry(file)).collect();
        reports.extend(units.iter().find_map(|it| build::hidden_manifest(project, it.directory())));
        reports.extend(self.0.manifest_reports().into_iter().filter(|report| {
            units.iter().any(|unit| build::is_configured_by(project, unit, &report.path))
        }));
        reports
    }

    /// Whether there is a directory at `path`.
    pub fn is_directory(self, path: &Path) -> bool {
        self.0.project().files.is_directory(&self.0.absolute(path))
    }

    /// The name in a file's package clause.
    pub fn package_name(self, file: &Path) -> Option<SmolStr> {
        build::package_name(self.0.project(), &self.0.absolute(file))
    }

    /// Whether a file counts: it is no test and no tool, and neither `@if` nor `@ignore` leaves it out.
    pub fn is_built(self, file: &Path) -> bool {
        build::is_built(self.0.project(), &self.entry(file))
    }

    /// Whether `tag` stands in the `@if` of `file`, or of another in its directory.
    pub fn tests_tag(self, file: &Path, tag: &str) -> bool {
        build::tests_tag(self.0.project(), &self.0.absolute(file), tag)
    }

    /// The bytes of a `file` that is embedded `by` another, or why it may not be. It must lie in the same module, and
    /// with its links resolved in the same repository.
    pub fn read_embedded(self, file: &Path, by: &Path) -> Result<Vec<u8>, String> {
        build::read_embedded(self.0.project(), &self.0.absolute(by), &self.0.absolute(file))
    }
}

fn with_paths(import: Import) -> Import {
    Import { paths: import.files().to_vec(), ..import }
}
