//! The entry point to everything in this crate.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_project::codes::CodeTable;
use tercet_project::suppression::Silencer;
use tercet_syntax::{Any, Diagnostic, Language, Parse};

use super::engine::Engine;
use super::languages::Languages;
use super::sources::{Extent, sources};
use super::{check, cycles};
use crate::fs::FileSystem;
use crate::model::{FileImports, Options, Report, Setting, Source, codes, paths};
use crate::project::manifests::Faults;
use crate::project::settings::settings;
use crate::project::{self, Project, Strictness, Unit, Walk, manifests, roots};
use crate::{cue, sass};

/// Reads, checks and resolves the files of a project, which may mix the three languages.
///
/// A resolver can be shared between threads. It remembers all that it learns, and looks again only at
/// what it is told to [`forget`](Self::forget). A relative path is relative to the file system's
/// working directory; the paths that it gives out are absolute.
pub struct Resolver {
    pub(crate) engine: Engine,
}

/// The question of whether a caller's last answer about a file still holds. It is asked for each sort
/// of answer, by that sort's name.
enum Answered {}

impl std::fmt::Debug for Resolver {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Resolver").field("options", &self.project().options).finish_non_exhaustive()
    }
}

impl Resolver {
    /// A resolver that has learned nothing yet.
    pub fn new(file_system: impl FileSystem + 'static, options: Options) -> Self {
        let codes = CodeTable::partial(&[tercet_syntax::codes::ALL, codes::ALL]);
        Resolver::over(Project::new(Arc::new(file_system), options, codes))
    }

    /// Treats the file at `path` as `language`, whatever its extension.
    #[must_use]
    pub fn with_language(mut self, path: impl AsRef<Path>, language: Language) -> Self {
        self.choose_language(self.absolute(path), language);
        self
    }

    /// Has `importer` asked about each Sass URL, after those added before it and ahead of the file
    /// system. What the resolver has learned is forgotten.
    #[must_use]
    pub fn with_sass_importer(mut self, importer: impl sass::Importer + 'static) -> Self {
        self.engine.languages.sass.importers.push(Arc::new(importer));
        Resolver { engine: self.engine.over(self.project().files.system().clone()) }
    }

    /// The path by which this resolver knows a file: absolute, and free of `.` and `..`. Symbolic
    /// links are not resolved.
    pub fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        self.project().absolute(path)
    }

    pub(crate) fn all_absolute(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Vec<PathBuf> {
        paths.into_iter().map(|path| self.absolute(path)).collect()
    }

    /// The language of a file. One with an unknown extension is SCSS, as it is to Sass.
    pub fn language(&self, path: impl AsRef<Path>) -> Language {
        self.engine.languages.of(&self.absolute(path))
    }

    /// The options to parse a file with, from this resolver's, `tercet.toml` and the file's package.
    pub fn syntax_options(&self, path: impl AsRef<Path>) -> tercet_syntax::Options {
        self.engine.syntax_options(&self.engine.entry(path))
    }

    /// The top of the repository that `directory` is in: the nearest directory with `.git`.
    pub fn repository(&self, directory: impl AsRef<Path>) -> Option<PathBuf> {
        roots::repository(self.project(), &self.absolute(directory)).map(|top| top.to_path_buf())
    }

    /// The project that `path` is in: the outermost directory, within its repository and below the
    /// home directory, that has a `tercet.toml`, `pubspec.yaml`, `cue.mod` or `package.json`.
    pub fn project_root(&self, path: impl AsRef<Path>) -> Option<PathBuf> {
        roots::project_root(self.project(), &self.absolute(path)).map(Path::to_owned)
    }

    /// The source files that `paths` stand for, found on the current rayon thread pool. A file among
    /// them is always taken, even if it is not there. A directory is walked, less hidden directories,
    /// `node_modules`, and what a `.gitignore` or `exclude` covers. By convention it also passes over
    /// templates and what `dart analyze` and `cue vet ./...` do, and takes components such as `.vue` files.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = [("/p/.gitignore", "*.css"), ("/p/a.css", ""), ("/p/a.scss", ""), ("/p/b.md", "")];
    /// let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Options::default());
    /// assert_eq!(resolver.walk(["/p"]).files, [std::path::Path::new("/p/a.scss")]);
    /// ```
    pub fn walk(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Walk {
        sources(&self.engine, self.all_absolute(paths), Extent::Checked)
    }

    /// [`walk`](Self::walk) for all that may import or refer to a file: also manifests, scripts, hidden
    /// directories, and what the languages' own tools pass over.
    pub fn walk_importers(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Walk {
        sources(&self.engine, self.all_absolute(paths), Extent::Importers)
    }

    /// [`walk_importers`](Self::walk_importers) for files of every kind, which a move searches.
    pub fn walk_all(&self, paths: impl IntoIterator<Item: AsRef<Path>>) -> Walk {
        sources(&self.engine, self.all_absolute(paths), Extent::All)
    }

    /// Where the importers of `path` can be: its repository, or else its [project](Self::project_root). A
    /// repository of the whole home directory does not count.
    pub fn scope(&self, path: impl AsRef<Path>) -> Option<PathBuf> {
        roots::scope(self.project(), &self.absolute(path))
    }

    /// Whether a file is generated, ignored or excluded, by `tercet.toml` or by convention.
    pub fn is_generated(&self, path: impl AsRef<Path>) -> bool {
        let unit = self.engine.entry(path);
        self.is_excluded(&unit.path, false)
            || project::is_generated(self.project(), &unit, &unit.path)
            || unit.follows_conventions()
                && self.engine.rules(&unit).is_generated(self.project(), &unit)
    }

    /// The settings in force for a file, conventions included, each with where it came from.
    pub fn settings(&self, path: impl AsRef<Path>) -> Vec<Setting> {
        enum Described {}
        // Recorded, so that a manifest that a search has read too still has its faults reported.
        self.project().files.memos.put::<Described, (), (), _>(true, || {
            let unit = self.engine.entry(path);
            let mut settings = project::describe(self.project(), &unit);
            settings.extend(self.engine.rules(&unit).describe(self.project(), &unit));
            (Vec::new(), settings)
        })
    }

    /// Whether the `exclude` globs of the nearest `tercet.toml` cover a file or directory.
    pub fn is_excluded(&self, path: impl AsRef<Path>, is_directory: bool) -> bool {
        let path = self.absolute(path);
        settings(self.project(), paths::directory(&path)).excludes(&path, is_directory)
    }

    /// Whether a `.gitignore` covers a file or directory, which need not be there.
    pub fn is_ignored(&self, path: impl AsRef<Path>, is_directory: bool) -> bool {
        project::is_ignored(self.project(), &self.absolute(path), is_directory)
    }

    /// Reads and decodes a file.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Source, Box<Diagnostic>> {
        self.project().read(&self.absolute(path))
    }

    /// Reads a file and parses it, with its own language and options.
    pub fn parse(&self, path: impl AsRef<Path>) -> Result<(Source, Parse<Any>), Box<Diagnostic>> {
        let unit = self.engine.entry(path);
        let source = self.project().read(&unit.path)?;
        let options = self.engine.syntax_options(&unit);
        let parse = self.project().trees.parse(&unit.path, source.text(), unit.language, &options);
        Ok((source, parse))
    }

    /// Checks a file's syntax.
    pub fn check_syntax(&self, path: impl AsRef<Path>) -> Report {
        self.answer("syntax", path.as_ref(), |unit| check::syntax(&self.engine, unit))
    }

    /// Checks a file's syntax and imports, and in Sass and CUE its names. Faults in the files that it
    /// imports are not reported, nor those that [`manifest_reports`](Self::manifest_reports) gives.
    pub fn check(&self, path: impl AsRef<Path>) -> Report {
        self.answer("check", path.as_ref(), |unit| {
            check::all(&self.engine, unit, Strictness::Errors)
        })
    }

    /// What [`check`](Self::check) finds, and the warnings about Dart's names, such as an unused import.
    pub fn lint(&self, path: impl AsRef<Path>) -> Report {
        self.answer("lint", path.as_ref(), |unit| check::all(&self.engine, unit, Strictness::Lint))
    }

    /// What a file imports.
    pub fn imports(&self, path: impl AsRef<Path>) -> Arc<FileImports> {
        self.answer("imports", path.as_ref(), |unit| {
            cycles::imports(&self.engine, &unit, None).filled()
        })
    }

    /// What any file imports or refers to. A reference is an [`Import`](crate::Import) whose kind
    /// [says so](crate::ImportKind::is_reference), such as a `url()` or a stylesheet's path in a script.
    pub fn imports_and_references(&self, path: impl AsRef<Path>) -> Arc<FileImports> {
        self.answer("references", path.as_ref(), |unit| {
            self.engine.imports_and_references(&unit).filled()
        })
    }

    /// The scopes of the package that a CUE file belongs to. A file with no package clause is a
    /// package by itself. Of a file with syntax errors, as much counts as could be parsed.
    pub fn cue_scopes(&self, path: impl AsRef<Path>) -> cue::Scopes {
        cue::scopes(self.project(), &self.engine.entry(path))
    }

    /// The files of each CUE package in `directory`, by its name, as `cue` builds it: with those in the
    /// directories above, and less tests, tools and files whose `@if` is false.
    ///
    /// A file that is too broken to tell its package is in each of them, so that loading it fails. If there is no
    /// package to put such a file in, it is under the name `_`.
    pub fn cue_packages(
        &self,
        directory: impl AsRef<Path>,
    ) -> std::collections::BTreeMap<String, Vec<PathBuf>> {
        cue::packages(self.project(), &self.engine.entry(directory.as_ref().join("any.cue")))
    }

    /// Runs `ask`, and keeps what its answer came from, for [`forget`](Self::forget).
    pub(super) fn answer<T>(
        &self,
        sort: &'static str,
        path: &Path,
        ask: impl FnOnce(Unit) -> T,
    ) -> T {
        self.project().files.memos.put::<Answered, _, _, _>(true, || {
            let unit = self.engine.entry(path);
            (vec![((OsString::from(&unit.path), sort), ())], ask(unit))
        })
    }

    /// The faults met so far in files that configure a project, such as `pubspec.yaml` and
    /// `tercet.toml`: each once, in path order.
    pub fn manifest_reports(&self) -> Vec<Report> {
        let report =
            |(path, Faults { source, diagnostics })| Report::new(path, source, diagnostics);
        let mut reports: Vec<_> =
            manifests::faults(self.project()).into_iter().map(report).collect();
        for report in &mut reports {
            settings(self.project(), paths::directory(&report.path))
                .set_levels(&mut report.diagnostics);
        }
        reports.retain(|report| !report.diagnostics.is_empty());
        reports
    }

    /// Tells the resolver that the files or directories at `changed` were modified, made or removed.
    /// It forgets just what came from them, and then answers as a new one would.
    ///
    /// It gives the files whose last [`check`](Self::check), [`check_syntax`](Self::check_syntax) or
    /// [`imports`](Self::imports) may no longer hold, in path order.
    ///
    /// ```
    /// use std::sync::{Arc, RwLock};
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = Arc::new(RwLock::new(MemoryFileSystem::from_iter([("/a.scss", "@use 'b';")])));
    /// let mut resolver = Resolver::new(files.clone(), Options::default());
    /// assert!(resolver.check("/a.scss").has_errors());
    ///
    /// files.write().unwrap().insert("/_b.scss", "");
    /// assert_eq!(resolver.forget(["/_b.scss"]), [std::path::Path::new("/a.scss")]);
    /// assert!(!resolver.check("/a.scss").has_errors());
    /// ```
    pub fn forget(&mut self, changed: impl IntoIterator<Item: AsRef<Path>>) -> Vec<PathBuf> {
        let changed = self.all_absolute(changed);
        let lost =
            self.engine.project.files.forget::<Answered, (OsString, &'static str), ()>(&changed);
        let mut files: Vec<_> = lost.into_iter().map(|(path, _)| PathBuf::from(path)).collect();
        files.sort();
        files.dedup();
        files
    }

    /// The directories that the answers so far have come from, in no order. A watcher need watch
    /// only these, and none of them recursively.
    pub fn directories(&self) -> Vec<PathBuf> {
        self.project().files.directories()
    }

    /// The paths that imports and manifests were looked for at so far, in vain. A watcher must resolve
    /// again when one of them appears.
    pub fn missed_paths(&self) -> Vec<PathBuf> {
        self.project().files.missed()
    }
}

/// What Tercet's own crates need beyond what is offered. All of it may change.
#[doc(hidden)]
impl Resolver {
    /// A resolver of a `project` that may know more codes than this crate does.
    pub fn over(project: Project) -> Self {
        Resolver { engine: Engine { project, languages: Languages::default() } }
    }

    pub fn project(&self) -> &Project {
        &self.engine.project
    }

    pub fn project_mut(&mut self) -> &mut Project {
        &mut self.engine.project
    }

    /// Says whether the choice is new. If so, what was learned of the file is still to be forgotten.
    pub fn choose_language(&mut self, path: PathBuf, language: Language) -> bool {
        Arc::make_mut(&mut self.engine.languages.chosen).insert(path, language) != Some(language)
    }

    /// The language that a file's extension or the caller says that it is in.
    pub fn stated_language(&self, path: &Path) -> Option<Language> {
        self.engine.languages.stated(path)
    }

    /// Whether a file that holds `text` is filled in by a site generator before it is compiled.
    pub fn is_template(&self, path: &Path, text: &str) -> bool {
        let unit = self.engine.entry(path);
        self.engine.rules(&unit).is_template(self.project(), &unit, text)
    }

    /// What `analysis_options.yaml` and the files that it includes set under `formatter:` for a Dart file. Of two
    /// settings of one name, the first wins.
    pub fn dart_formatter_options(&self, path: &Path) -> Vec<Setting> {
        crate::dart::formatter_options(self.project(), self.engine.entry(path).directory())
    }

    /// The silencer of a file that holds `text`. The comments of a file of data do not count.
    pub fn silencer(&self, path: &Path, text: &str) -> Silencer {
        let unit = self.engine.entry(path);
        self.engine.silencer(&unit, if self.engine.is_source(&unit.path) { text } else { "" })
    }
}
