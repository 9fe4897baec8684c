//! What a language's rules make of a specifier.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_syntax::{Code, ColumnUnit, Diagnostic, LineColumn, LineIndex, Severity, TextRange};

use super::import::{Anchor, Import, ImportKind, Status};

/// An import but for where and how it is written, which [`Target::into_import`] adds.
pub(crate) struct Target(Import);

impl Target {
    /// A target that loads no file.
    pub(crate) fn other(status: Status, uri: Option<String>) -> Self {
        let origin = LineColumn { line: 0, column: 0 };
        Target(Import {
            kind: ImportKind::Import,
            specifier: String::new(),
            range: TextRange::default(),
            start: origin,
            end: origin,
            status,
            uri,
            paths: Vec::new(),
            error: None,
            warning: None,
            anchor: None,
            is_inferred: false,
            is_deferred: false,
            searched: Vec::new(),
            is_exact: false,
            package: None,
            dependency: None,
        })
    }

    pub(crate) fn files(uri: String, paths: Vec<PathBuf>) -> Self {
        Target(Import { paths, ..Target::other(Status::File, Some(uri)).0 })
    }

    pub(crate) fn package(uri: String, files: Arc<[PathBuf]>) -> Self {
        Target(Import { package: Some(files), ..Target::other(Status::File, Some(uri)).0 })
    }

    /// A target in a `dependency` that is not on this machine.
    pub(crate) fn external(uri: String, dependency: &str) -> Self {
        let dependency = Some(dependency.into());
        Target(Import { dependency, ..Target::other(Status::External, Some(uri)).0 })
    }

    pub(crate) fn error(code: Code, message: impl Into<String>) -> Self {
        let error = Some(Box::new(Diagnostic::error(code, TextRange::default(), message)));
        Target(Import { error, ..Target::other(Status::Error, None).0 })
    }

    /// The error for `specifier`, which could be any of the `candidates`, each with its name in words.
    pub(crate) fn ambiguous(specifier: &str, candidates: &[(String, PathBuf)]) -> Self {
        let names: Vec<_> = candidates.iter().map(|(name, _)| &**name).collect();
        let message = format!("`{specifier}` could be any of: {}", names.join(", "));
        let mut target = Target::error(super::codes::AMBIGUOUS, message);
        target.0.error = target.0.error.map(|error| {
            let label = |error: Diagnostic, (_, file): &(_, PathBuf)| {
                error.with_label_in(file, TextRange::default(), "it could be this")
            };
            Box::new(candidates.iter().fold(*error, label))
        });
        target
    }

    /// A file that the build writes.
    pub(crate) fn generated(uri: String) -> Self {
        Target::other(Status::Generated, Some(uri))
    }

    pub(crate) fn is_dynamic(&self) -> bool {
        self.0.status == Status::Dynamic
    }

    pub(crate) fn is_not_found(&self) -> bool {
        self.0.error.as_ref().is_some_and(|error| error.code == super::codes::NOT_FOUND)
    }

    pub(crate) fn with_warning(
        mut self,
        code: Code,
        message: String,
        notes: impl IntoIterator<Item = String>,
    ) -> Self {
        let warning = Diagnostic::warning(code, TextRange::default(), message);
        self.0.warning = Some(Box::new(notes.into_iter().fold(warning, Diagnostic::with_note)));
        self
    }

    /// The same, though its file is known to be written later.
    pub(crate) fn excused(self) -> Self {
        Target(Import { status: Status::Generated, error: None, ..self.0 })
    }

    /// The same with its error, if it has one, made a warning.
    pub(crate) fn in_doubt(self) -> Self {
        let Some(mut warning) = self.0.error else { return self };
        warning.severity = Severity::Warning;
        Target(Import { status: Status::External, error: None, warning: Some(warning), ..self.0 })
    }

    pub(crate) fn with_anchor(self, anchor: Option<Anchor>) -> Self {
        Target(Import { anchor: anchor.map(Box::new), ..self.0 })
    }

    /// The same, though nothing says that the build has its anchor.
    pub(crate) fn inferred(self) -> Self {
        Target(Import { is_inferred: true, ..self.0 })
    }

    /// The anchor, if it is a guess.
    pub(crate) fn inferred_anchor(&self) -> Option<&Anchor> {
        self.0.inferred_anchor()
    }

    pub(crate) fn uri(&self) -> Option<&str> {
        self.0.uri.as_deref()
    }

    pub(crate) fn paths(&self) -> &[PathBuf] {
        self.0.files()
    }

    pub(crate) fn into_package(self) -> Option<Arc<[PathBuf]>> {
        self.0.package
    }

    /// The file that is loaded, or the one that would be if it were there.
    pub(crate) fn file(&self) -> Option<&Path> {
        self.0.named_file().map(|path| &**path)
    }

    pub(crate) fn is(&self, uri: &str, file: Option<&Path>) -> bool {
        self.uri() == Some(uri) && self.file() == file
    }

    pub(crate) fn into_error(self, range: TextRange) -> Option<Diagnostic> {
        let mut error = *self.0.error?;
        error.range = range;
        Some(error)
    }

    pub(crate) fn with_uri(mut self, uri: String) -> Self {
        self.0.uri = Some(uri);
        self
    }

    pub(crate) fn with_searched(mut self, places: impl IntoIterator<Item = PathBuf>) -> Self {
        self.0.searched.extend(places);
        self
    }

    /// Says that the specifier names just `file`, which is not there.
    pub(crate) fn naming(self, file: PathBuf) -> Self {
        Target(Import { searched: vec![file], is_exact: true, ..self.0 })
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        if let Some(error) = &mut self.0.error {
            error.notes.extend(notes);
        }
        self
    }

    pub(crate) fn into_import(
        mut self,
        kind: ImportKind,
        specifier: String,
        range: TextRange,
        lines: &LineIndex,
    ) -> Import {
        self.0.error.iter_mut().chain(&mut self.0.warning).for_each(|fault| fault.range = range);
        let [start, end] =
            [range.start(), range.end()].map(|at| lines.line_column(at, ColumnUnit::Char));
        Import { kind, specifier, range, start, end, ..self.0 }
    }
}
