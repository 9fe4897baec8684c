//! What only the crate `tercet-lint` asks.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_project::FileSystem;
use tercet_syntax::Diagnostic;

use super::api::Resolver;
use super::check;
use crate::model::{Report, codes};
use crate::project::Strictness;
use crate::{dart, sass};

#[doc(hidden)]
impl Resolver {
    /// Gives `finish` what [`lint`](Self::lint) finds before any silencing. What `finish` reads counts for
    /// [`forget`](Self::forget) too.
    pub fn lint_unsilenced<T>(&self, path: &Path, finish: impl FnOnce(Report) -> T) -> T {
        self.answer("rules", path, |unit| {
            finish(check::unsilenced(&self.engine, &unit, Strictness::Lint))
        })
    }

    /// Whether a parser or this crate declares the code `name`.
    pub fn is_code_of_check(&self, name: &str) -> bool {
        tercet_syntax::codes::ALL.iter().chain(codes::ALL).any(|code| code.name() == name)
    }

    /// A resolver with the same options, which has read nothing yet and sees only `files`.
    pub fn with_files(&self, files: Arc<dyn FileSystem>) -> Resolver {
        Resolver { engine: self.engine.over(files) }
    }

    /// The lints that the analyzer is not told to ignore. Each comes with the analyzer's name for it.
    pub fn unignored_dart_lints(
        &self,
        path: &Path,
        text: &str,
        lints: &[(&Diagnostic, &str)],
    ) -> Vec<Diagnostic> {
        dart::unignored_as("type=lint", self.project(), &self.engine.entry(path), text, lints)
    }

    /// What `package:name/` stands for in `directory`, if that package is on the disk.
    pub fn dart_package_directory(&self, directory: &Path, name: &str) -> Option<PathBuf> {
        dart::package_directory(self.project(), directory, name)
    }

    /// Whether a stylesheet's build is free of what could refuse a new `@use`: an old compiler, or a prelude.
    pub fn takes_sass_modules(&self, path: &Path) -> bool {
        sass::takes_modules(&self.engine, &self.engine.entry(path))
    }
}
