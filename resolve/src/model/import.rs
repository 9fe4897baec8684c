//! An import and what it refers to.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Diagnostic, Grammar, LineColumn, SmolStr, TextRange};

/// The imports of one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileImports {
    /// The file's absolute path.
    pub path: PathBuf,
    /// One for each target, in source order. A conditional import gives one for each branch.
    pub imports: Vec<Import>,
    /// The references that `check` reports on.
    pub(crate) references: Vec<Import>,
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
    /// What is likely to be wrong, whatever the status.
    pub warning: Option<Box<Diagnostic>>,
    /// How the specifier's path starts, if not from its file's directory.
    pub(crate) anchor: Option<Box<Anchor>>,
    /// Whether its anchor is a guess, made because the build is not known.
    pub(crate) is_inferred: bool,
    /// Whether it may not run when its file is loaded, and so makes no cycle.
    pub(crate) is_deferred: bool,
    /// Where it looked. A file that was at one of these places would have been loaded.
    pub(crate) searched: Vec<PathBuf>,
    /// Whether the first of `searched` is the one file that it names, there or not.
    pub(crate) is_exact: bool,
    /// The files of a package, which all its importers share. Within this crate `paths` is then left
    /// empty, since filling it for each importer takes quadratic memory.
    pub(crate) package: Option<Arc<[PathBuf]>>,
    /// The name of the dependency that an external import is of.
    pub(crate) dependency: Option<SmolStr>,
}

/// A prefix, which may be empty, and the directory that it stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Anchor {
    pub(crate) prefix: String,
    pub(crate) directory: PathBuf,
}

impl Import {
    /// The anchor, if it is a guess.
    pub(crate) fn inferred_anchor(&self) -> Option<&Anchor> {
        self.anchor.as_deref().filter(|_| self.is_inferred)
    }

    /// The files loaded, whether or not `paths` has been filled.
    pub(crate) fn files(&self) -> &[PathBuf] {
        self.package.as_deref().unwrap_or(&self.paths)
    }

    /// The files that it loads, or the one that it would if that were there.
    pub(crate) fn named_files(&self) -> &[PathBuf] {
        if self.is_exact { &self.searched[..1] } else { self.files() }
    }

    pub(crate) fn named_file(&self) -> Option<&PathBuf> {
        self.named_files().first()
    }
}

/// A sort of directive or rule that loads another file, or of reference that names one.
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
    /// A reference by an `@import` that Sass leaves to the bundler or the browser.
    CssImport,
    /// A reference by CUE's `@embed`.
    Embed,
    /// A reference by `url()`.
    Url,
    /// A reference by `composes`, in a CSS module.
    Composes,
    /// A reference by Dart's `@docImport`.
    DocImport,
    /// A reference by a path in a manifest, a script or a page.
    Path,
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
    /// A URL that only evaluation could give, as in `load-css` or a template.
    Dynamic,
    /// Well formed, but in a dependency that is not downloaded, or on a network.
    External,
    /// See [`Import::error`].
    Error,
    /// A file that is not there, and that the project's build writes.
    Generated,
}

impl FileImports {
    /// The same as callers see it, with the `paths` of each package filled in.
    pub(crate) fn filled(self: &Arc<Self>) -> Arc<Self> {
        if self.imports.iter().all(|import| import.package.is_none()) {
            return self.clone();
        }
        let mut filled = FileImports::clone(self);
        filled.imports.iter_mut().for_each(|import| import.paths = import.files().to_vec());
        Arc::new(filled)
    }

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
            ImportKind::CssImport => "css-import",
            ImportKind::Embed => "embed",
            ImportKind::Url => "url",
            ImportKind::Composes => "composes",
            ImportKind::DocImport => "doc-import",
            ImportKind::Path => "path",
        }
    }

    /// Whether it names a file without being an import of one of the languages.
    pub fn is_reference(self) -> bool {
        use ImportKind::{Composes, CssImport, DocImport, Embed, Path, Url};
        matches!(self, CssImport | Embed | Url | Composes | DocImport | Path)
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
            Status::Generated => "generated",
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
