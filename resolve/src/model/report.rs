//! Diagnostics together with the file that they are about.

use std::path::{Path, PathBuf};

use tercet_project::Source;
use tercet_syntax::Diagnostic;

use super::import::{Import, Status};

/// What is wrong with one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The file's absolute path.
    pub path: PathBuf,
    /// The text that the diagnostics point into. It is empty if the file could not be read.
    pub source: Source,
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
    /// The imports and names of which nothing can be said.
    pub unchecked: Unchecked,
}

/// How many imports have each [`Status`] that is neither right nor wrong, and how many names were not judged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unchecked {
    /// See [`Status::External`].
    pub external: usize,
    /// See [`Status::Generated`].
    pub generated: usize,
    /// See [`Status::Dynamic`].
    pub dynamic: usize,
    /// The Dart names that an absent package, a missing part or the like may declare.
    pub names: usize,
}

impl Unchecked {
    pub(crate) fn among(imports: &[Import]) -> Self {
        let count = |status| imports.iter().filter(|import| import.status == status).count();
        Unchecked {
            external: count(Status::External),
            generated: count(Status::Generated),
            dynamic: count(Status::Dynamic),
            names: 0,
        }
    }
}

impl Report {
    /// A report of your own, such as a linter's. The diagnostics are put in source order.
    pub fn new(path: impl Into<PathBuf>, source: Source, mut diagnostics: Vec<Diagnostic>) -> Self {
        diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        Report { path: path.into(), source, diagnostics, unchecked: Unchecked::default() }
    }

    pub(crate) fn unread(path: &Path, problem: Diagnostic) -> Self {
        Report::new(path, Source::default(), vec![problem])
    }

    /// Whether any diagnostic is an error.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}
