//! The entry point to everything in this crate.

mod context;
mod manifests;

use std::ffi::OsString;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Any, Diagnostic, Language, Parse, TextRange};

use crate::config::Settings;
use crate::cycles::Cycles;
use crate::fs::Files;
use crate::memo::Memo;
use crate::{FileImports, FileSystem, Options, Report, Source, codes, cue, dart, paths, sass};
pub(crate) use context::{Project, Unit};
pub(crate) use manifests::{json, manifest_error};

/// Reads, checks and resolves the files of a project, which may mix the three languages.
///
/// A resolver can be shared between threads. It remembers all that it learns and never looks again,
/// so make a new one when files change. A relative path is relative to the file system's working
/// directory; the paths that it gives out are absolute.
pub struct Resolver {
    pub(crate) files: Files,
    working_directory: PathBuf,
    options: Options,
    languages: rustc_hash::FxHashMap<PathBuf, Language>,
    settings: Memo<OsString, Arc<Settings>>,
    resolved: Memo<Unit, Arc<FileImports>>,
    manifest_reports: Memo<PathBuf, Report>,
    cycles: Cycles,
    pub(crate) dart: dart::Cache,
    pub(crate) sass: sass::Cache,
    pub(crate) cue: cue::Cache,
}

impl std::fmt::Debug for Resolver {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Resolver").field("options", &self.options).finish_non_exhaustive()
    }
}

impl Resolver {
    /// A resolver that has learned nothing yet.
    pub fn new(file_system: impl FileSystem + 'static, options: Options) -> Self {
        let working_directory = paths::absolute(Path::new(""), &file_system.working_directory());
        Resolver {
            files: Files::new(Arc::new(file_system)),
            options: options.anchored_at(&working_directory),
            working_directory,
            languages: Default::default(),
            settings: Memo::default(),
            resolved: Memo::default(),
            manifest_reports: Memo::default(),
            cycles: Cycles::default(),
            dart: dart::Cache::default(),
            sass: sass::Cache::default(),
            cue: cue::Cache::default(),
        }
    }

    /// Treats the file at `path` as `language`, whatever its extension.
    #[must_use]
    pub fn with_language(mut self, path: impl AsRef<Path>, language: Language) -> Self {
        self.languages.insert(self.absolute(path), language);
        self
    }

    /// A resolver like this one, over other files, that has learned nothing yet.
    pub(crate) fn over(&self, file_system: impl FileSystem + 'static) -> Self {
        let mut other = Resolver::new(file_system, self.options.clone());
        (other.languages, other.sass.importers) =
            (self.languages.clone(), self.sass.importers.clone());
        other
    }

    /// The path by which this resolver knows a file: absolute, and free of `.` and `..`. Symbolic
    /// links are not resolved.
    pub fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::absolute(&self.working_directory, path.as_ref())
    }

    /// The language of a file. One with an unknown extension is SCSS, as it is to Sass.
    pub fn language(&self, path: impl AsRef<Path>) -> Language {
        let chosen = || self.languages.get(&self.absolute(&path)).copied();
        let chosen = if self.languages.is_empty() { None } else { chosen() };
        chosen.or_else(|| Language::from_path(&path)).unwrap_or(Language::Scss)
    }

    /// The options to parse a file with, from this resolver's, `tercet.toml` and the file's package.
    pub fn syntax_options(&self, path: impl AsRef<Path>) -> tercet_syntax::Options {
        self.unit(self.absolute(path), None).syntax_options()
    }

    /// Whether the `exclude` globs of the nearest `tercet.toml` cover a file or directory.
    pub fn is_excluded(&self, path: impl AsRef<Path>, is_directory: bool) -> bool {
        let path = self.absolute(path);
        self.settings(paths::directory(&path)).excludes(&path, is_directory)
    }

    /// Reads and decodes a file.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<Source, Box<Diagnostic>> {
        let limit = self.options.max_file_size.min(u64::from(u32::MAX / 4));
        let bytes = self.files.system.read(&self.absolute(path), limit).map_err(|error| {
            let (code, message) = match error.kind() {
                ErrorKind::FileTooLarge => {
                    let message = format!("the file is larger than the limit of {limit} bytes");
                    (tercet_syntax::codes::SIZE_LIMIT, message)
                }
                ErrorKind::NotFound => {
                    (codes::UNREADABLE, "there is no such file, or it is a dangling link".into())
                }
                _ => (codes::UNREADABLE, format!("cannot read the file: {error}")),
            };
            Box::new(Diagnostic::error(code, TextRange::default(), message))
        })?;
        Source::decode(bytes)
    }

    /// Reads a file and parses it, with its own language and options.
    pub fn parse(&self, path: impl AsRef<Path>) -> Result<(Source, Parse<Any>), Box<Diagnostic>> {
        let source = self.read(&path)?;
        let options = self.syntax_options(&path);
        let parse = tercet_syntax::parse(source.text(), self.language(&path), &options);
        Ok((source, parse))
    }

    /// Checks a file's syntax.
    pub fn check_syntax(&self, path: impl AsRef<Path>) -> Report {
        self.report(path.as_ref(), |unit, source| {
            tercet_syntax::check(source.text(), unit.language, &unit.syntax_options())
        })
    }

    /// Checks a file's syntax and imports, and in CUE its scopes. Faults in the files that it
    /// imports are not reported, nor those that [`manifest_reports`](Self::manifest_reports) gives.
    pub fn check(&self, path: impl AsRef<Path>) -> Report {
        self.report(path.as_ref(), |unit, source| {
            let raw = self.resolved.get_or(unit, || Arc::new(self.resolve(unit, source)));
            let file = self.cycles.mark(self, unit, raw);
            let mut diagnostics = match unit.language {
                Language::Dart => dart::check(self, unit, source, &file),
                Language::Cue => cue::check(self, unit, source.text()),
                _ => file
                    .diagnostics
                    .iter()
                    .filter(|found| found.code != codes::ENCODING)
                    .cloned()
                    .collect(),
            };
            let errors = file.imports.iter().filter_map(|import| import.error.as_deref());
            let new: Vec<_> =
                errors.filter(|error| !repeats(error, &diagnostics)).cloned().collect();
            diagnostics.extend(new);
            diagnostics
        })
    }

    fn report(&self, path: &Path, check: impl FnOnce(&Unit, &Source) -> Vec<Diagnostic>) -> Report {
        let unit = self.unit(self.absolute(path), None);
        match self.read(&unit.path) {
            Ok(source) => {
                let diagnostics =
                    source.warning().into_iter().chain(check(&unit, &source)).collect();
                Report::new(unit.path, source, diagnostics)
            }
            Err(problem) => Report::unread(&unit.path, *problem),
        }
    }

    /// What a file imports.
    pub fn imports(&self, path: impl AsRef<Path>) -> Arc<FileImports> {
        self.imports_of(&self.unit(self.absolute(path), None))
    }

    pub(crate) fn imports_of(&self, unit: &Unit) -> Arc<FileImports> {
        self.cycles.mark(self, unit, self.imports_ignoring_cycles(unit))
    }

    pub(crate) fn imports_ignoring_cycles(&self, unit: &Unit) -> Arc<FileImports> {
        self.resolved.get_or(unit, || {
            Arc::new(match self.read(&unit.path) {
                Ok(source) => self.resolve(unit, &source),
                Err(problem) => {
                    let path = unit.path.clone();
                    FileImports { path, imports: Vec::new(), diagnostics: vec![*problem] }
                }
            })
        })
    }

    fn resolve(&self, unit: &Unit, source: &Source) -> FileImports {
        let (imports, diagnostics) = match unit.language {
            Language::Dart => dart::imports(self, unit, source.text()),
            Language::Cue => cue::imports(self, unit, source.text()),
            _ => sass::imports(self, unit, source.text()),
        };
        let diagnostics = source.warning().into_iter().chain(diagnostics).collect();
        FileImports { path: unit.path.clone(), imports, diagnostics }
    }

    /// The faults met so far in files that configure a project, such as `pubspec.yaml` and
    /// `tercet.toml`: each once, in path order.
    pub fn manifest_reports(&self) -> Vec<Report> {
        let mut reports: Vec<_> = self.manifest_reports.entries().values().cloned().collect();
        reports.sort_by(|a, b| a.path.cmp(&b.path));
        reports
    }

    /// The paths that imports and manifests were looked for at so far, in vain. A watcher must resolve again when one
    /// of them appears.
    pub fn missed_paths(&self) -> Vec<PathBuf> {
        self.files.missed()
    }
}

/// Whether an import's error says only what a syntax error within the same text has said.
fn repeats(error: &Diagnostic, earlier: &[Diagnostic]) -> bool {
    let is_within = |other: &Diagnostic| error.range.contains_inclusive(other.range.start());
    let first = earlier.partition_point(|other| other.range.start() < error.range.start());
    error.code == codes::INVALID
        && earlier[first..].iter().take_while(|d| is_within(d)).any(Diagnostic::is_error)
}
