//! An import and what it refers to.

use std::fmt;
use std::path::{Path, PathBuf};

use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Code, ColumnUnit, Diagnostic, Grammar, LineColumn, LineIndex, TextRange};

/// The imports of one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileImports {
    /// The file's absolute path.
    pub path: PathBuf,
    /// One for each target, in source order. A conditional import gives one for each branch.
    pub imports: Vec<Import>,
    /// What was met in reading the file and parsing as much of it as can hold imports. If one of
    /// these is an error, imports may be missing.
    pub diagnostics: Vec<Diagnostic>,
}

/// One target of a directive or rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// The sort of directive or rule.
    pub kind: ImportKind,
    /// The target as it is written, less its quotes and escapes.
    pub specifier: String,
    /// Where it is written, quotes included.
    pub range: TextRange,
    /// The start of `range`, with the column in characters.
    pub start: LineColumn,
    /// The end of `range`, with the column in characters.
    pub end: LineColumn,
    /// What sort of target it has.
    pub status: Status,
    /// The canonical target, whenever it can be computed, even if no file is there. In Dart it is a
    /// `dart:`, `package:` or `file:` URI; in Sass a `file:` or `sass:` URL; in CUE `path@vN:name`.
    pub uri: Option<String>,
    /// The files loaded: several for a CUE package. It is empty unless the status is
    /// [`Status::File`] or the error is a cycle.
    pub paths: Vec<PathBuf>,
    /// What is wrong, if the status is [`Status::Error`].
    pub error: Option<Box<Diagnostic>>,
    /// Whether it may not run when its file is loaded, and so makes no cycle.
    pub(crate) is_deferred: bool,
    /// Where it looked, less the `paths`: a Dart file, Sass URLs without `_` and extension, or CUE
    /// directories. A file that was there once would have been loaded.
    pub(crate) searched: Vec<PathBuf>,
}

/// A sort of directive or rule that loads another file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ImportKind {
    /// `import` in Dart and CUE, `@import` in Sass.
    Import,
    /// Dart's `export`.
    Export,
    /// Dart's `part`.
    Part,
    /// Dart's `part of`, with a URI.
    PartOf,
    /// Sass's `@use`.
    Use,
    /// Sass's `@forward`.
    Forward,
    /// Sass's `meta.load-css`.
    LoadCss,
}

/// What sort of target an [`Import`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// Files that are there.
    File,
    /// A library that comes with the language.
    Builtin,
    /// A CSS import, which Sass leaves for the browser.
    PlainCss,
    /// A `load-css` URL that only evaluation could give.
    Dynamic,
    /// Well formed, but in a dependency that is not downloaded, or on a network.
    External,
    /// See [`Import::error`].
    Error,
}

impl FileImports {
    /// The imports that `node`, of this file's tree, holds or lies within: several for a conditional
    /// import's directive, and one for its URI.
    ///
    /// ```
    /// use tercet_resolve::{MemoryFileSystem, Options, Resolver};
    ///
    /// let files = MemoryFileSystem::from_iter([("/a.scss", "@use 'sass:map'; @use 'sass:math';")]);
    /// let resolver = Resolver::new(files, Options::default());
    /// let (_, parse) = resolver.parse("/a.scss").unwrap();
    /// let rule = parse.syntax().last_child().unwrap();
    /// assert_eq!(resolver.imports("/a.scss").of_node(&rule)[0].specifier, "sass:math");
    /// ```
    pub fn of_node<G: Grammar>(&self, node: &SyntaxNode<G>) -> &[Import] {
        let range = node.text_range();
        let start = self.imports.partition_point(|import| import.range.end() <= range.start());
        let rest = &self.imports[start..];
        &rest[..rest.partition_point(|import| import.range.start() < range.end())]
    }
}

impl ImportKind {
    /// The name that JSON output uses, such as `part-of`.
    pub fn name(self) -> &'static str {
        match self {
            ImportKind::Import => "import",
            ImportKind::Export => "export",
            ImportKind::Part => "part",
            ImportKind::PartOf => "part-of",
            ImportKind::Use => "use",
            ImportKind::Forward => "forward",
            ImportKind::LoadCss => "load-css",
        }
    }
}

impl Status {
    /// The name that JSON output uses, such as `plain-css`.
    pub fn name(self) -> &'static str {
        match self {
            Status::File => "file",
            Status::Builtin => "builtin",
            Status::PlainCss => "plain-css",
            Status::Dynamic => "dynamic",
            Status::External => "external",
            Status::Error => "error",
        }
    }
}

impl fmt::Display for ImportKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// What a language's rules make of a specifier.
pub(crate) struct Target {
    status: Status,
    uri: Option<String>,
    paths: Vec<PathBuf>,
    /// Its range is filled in by [`Target::into_import`].
    error: Option<Box<Diagnostic>>,
    searched: Vec<PathBuf>,
}

impl Target {
    pub(crate) fn files(uri: String, paths: Vec<PathBuf>) -> Self {
        Target { status: Status::File, uri: Some(uri), paths, error: None, searched: Vec::new() }
    }

    /// A target that loads no file.
    pub(crate) fn other(status: Status, uri: Option<String>) -> Self {
        Target { status, uri, paths: Vec::new(), error: None, searched: Vec::new() }
    }

    pub(crate) fn error(code: Code, message: impl Into<String>) -> Self {
        let error = Some(Box::new(Diagnostic::error(code, TextRange::default(), message)));
        Target { error, ..Target::other(Status::Error, None) }
    }

    pub(crate) fn uri(&self) -> Option<&str> {
        self.uri.as_deref()
    }

    pub(crate) fn paths(&self) -> &[PathBuf] {
        &self.paths
    }

    /// The file that is loaded. For a Dart URI that is not found, the one that would be.
    pub(crate) fn file(&self) -> Option<&Path> {
        self.paths
            .first()
            .or(self.searched.first().filter(|_| self.uri.is_some()))
            .map(|path| &**path)
    }

    pub(crate) fn is(&self, uri: &str, file: Option<&Path>) -> bool {
        self.uri() == Some(uri) && self.file() == file
    }

    pub(crate) fn into_error(self, range: TextRange) -> Option<Diagnostic> {
        let mut error = *self.error?;
        error.range = range;
        Some(error)
    }

    pub(crate) fn with_uri(self, uri: String) -> Self {
        Target { uri: Some(uri), ..self }
    }

    pub(crate) fn with_searched(mut self, places: impl IntoIterator<Item = PathBuf>) -> Self {
        self.searched.extend(places);
        self
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = String>) -> Self {
        if let Some(error) = &mut self.error {
            error.notes.extend(notes);
        }
        self
    }

    pub(crate) fn into_import(
        self,
        kind: ImportKind,
        specifier: String,
        range: TextRange,
        lines: &LineIndex,
    ) -> Import {
        let Target { status, uri, paths, mut error, searched } = self;
        if let Some(error) = &mut error {
            error.range = range;
        }
        let [start, end] =
            [range.start(), range.end()].map(|at| lines.line_column(at, ColumnUnit::Char));
        Import {
            kind,
            specifier,
            range,
            start,
            end,
            status,
            uri,
            paths,
            error,
            is_deferred: false,
            searched,
        }
    }
}
