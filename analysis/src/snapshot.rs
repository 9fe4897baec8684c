//! The questions that can be asked between two changes.

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use rayon::prelude::*;
use tercet_lint::{Linter, UncheckedRules};
use tercet_project::fixes::Fixed;
use tercet_project::fs::Cancelled;
use tercet_resolve::{Plan, Report, Resolver, Source};
use tercet_syntax::{Any, Diagnostic, Parse};

use crate::formatting::{self, Flags, Formatted};
use crate::schemas::Vetter;

/// The files as they were when [`Analysis::snapshot`](crate::Analysis::snapshot) was called.
///
/// After the next change, each question gives [`Cancelled`]. A snapshot that is only held delays no change.
#[derive(Clone)]
pub struct Snapshot {
    /// Each running question holds the lock for reading. A change takes the resolver out.
    resolver: Arc<RwLock<Option<Arc<Resolver>>>>,
    linter: Arc<Linter>,
}

/// How much of a file is checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Depth {
    /// Its syntax.
    Syntax,
    /// Its syntax, imports and names.
    #[default]
    All,
    /// All that, and as warnings what would not break the build.
    Lint,
}

/// An answer about a file, or why that file cannot be read.
type OfFile<T> = Result<T, Box<Diagnostic>>;

impl Snapshot {
    pub(crate) fn of(resolver: Arc<Resolver>, linter: Arc<Linter>) -> Self {
        Snapshot { resolver: Arc::new(RwLock::new(Some(resolver))), linter }
    }

    /// Waits for the running questions, and lets go of the resolver.
    pub(crate) fn end(&self) {
        self.resolver.write().unwrap_or_else(PoisonError::into_inner).take();
    }

    pub(crate) fn ask<T>(&self, question: impl FnOnce(&Resolver) -> T) -> Result<T, Cancelled> {
        // It fails only if a change has the lock or waits for it. To wait as well could deadlock, since rayon may run
        // this question on a thread that is in the middle of another.
        let held = self.resolver.try_read().map_err(|_| Cancelled)?;
        let resolver = held.as_deref().ok_or(Cancelled)?;
        Cancelled::catch(|| question(resolver))
    }

    /// What is wrong with a file, less what is silenced.
    pub fn diagnostics(&self, path: impl AsRef<Path>, depth: Depth) -> Result<Report, Cancelled> {
        self.ask(|resolver| self.report(resolver, path.as_ref(), depth))
    }

    /// The [diagnostics](Self::diagnostics) of many files, found on the current rayon thread pool. Each is given to
    /// `keep` at once, so that the texts of all files are never held together. A data file that
    /// `tercet.toml` pairs with a schema is vetted.
    pub fn diagnostics_of_each<T: Send>(
        &self,
        files: &[PathBuf],
        depth: Depth,
        keep: impl Fn(Report) -> T + Sync,
    ) -> Result<Vec<T>, Cancelled> {
        self.ask(|resolver| {
            if depth != Depth::Syntax {
                files.par_iter().with_max_len(1).for_each(|file| resolver.prepare_check(file));
            }
            let vetter = Vetter::for_files(resolver, files);
            let report = |file| {
                vetter.report(resolver, file).unwrap_or_else(|| self.report(resolver, file, depth))
            };
            files.par_iter().with_max_len(16).map(|file| keep(report(file))).collect()
        })
    }

    /// What is wrong with the manifests that the questions so far have read, such as `pubspec.yaml`.
    pub fn manifest_diagnostics(&self) -> Result<Vec<Report>, Cancelled> {
        self.ask(Resolver::manifest_reports)
    }

    /// A file's text and tree. An open document has one tree, which its check uses too.
    pub fn parse(&self, path: impl AsRef<Path>) -> Result<OfFile<(Source, Parse<Any>)>, Cancelled> {
        self.ask(|resolver| resolver.parse(path))
    }

    /// A file with the safe fixes of its syntax errors applied, and the edits that make it so. What is silenced is not fixed.
    pub fn fix(&self, path: impl AsRef<Path>) -> Result<OfFile<Fixed>, Cancelled> {
        self.ask(|resolver| Ok(resolver.fix(path.as_ref(), resolver.read(&path)?.text())))
    }

    /// A file in the style that its project asks for.
    pub fn format(&self, path: impl AsRef<Path>, flags: &Flags) -> Result<Formatted, Cancelled> {
        self.ask(|resolver| formatting::format(resolver, &resolver.absolute(path), flags))
    }

    /// The plan that writes the [fixes](Self::fix) of many files.
    pub fn plan_fixes(&self, files: &[PathBuf]) -> Result<Plan, Cancelled> {
        self.ask(|resolver| resolver.plan_fixes(files))
    }

    /// The same with the fixes of lints too. A file that was formatted is formatted still.
    pub fn plan_lint_fixes(&self, files: &[PathBuf]) -> Result<Plan, Cancelled> {
        self.ask(|resolver| {
            let format = |path: &Path, text: &str| formatting::in_own_style(resolver, path, text);
            self.linter.plan_formatted_fixes(resolver, files, &format)
        })
    }

    /// The lints of each `pubspec.yaml` that is the nearest to one of the Dart `files`.
    pub fn pubspec_lints(&self, files: &[PathBuf]) -> Result<Vec<Report>, Cancelled> {
        self.ask(|resolver| self.linter.lint_pubspecs(resolver, files))
    }

    /// What the analyzer's options for `files` ask for, and the linter does not check.
    pub fn unchecked_rules(&self, files: &[PathBuf]) -> Result<UncheckedRules, Cancelled> {
        self.ask(|resolver| self.linter.unchecked_rules(resolver, files))
    }

    fn report(&self, resolver: &Resolver, file: &Path, depth: Depth) -> Report {
        match depth {
            Depth::Syntax => resolver.check_syntax(file),
            Depth::All => resolver.check(file),
            Depth::Lint => self.linter.lint(resolver, file),
        }
    }
}
