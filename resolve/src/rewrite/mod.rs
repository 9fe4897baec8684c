//! Changes to files. Each is planned whole before anything is written.

mod disk;
mod fixes;
mod moving;

use std::fmt;
use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_syntax::{Diagnostic, Language, TextEdit, TextRange, apply_edits};

use crate::resolver::Unit;
use crate::{Report, Resolver, Source, codes, dart};

/// Changes that are worked out and not yet made. [`Resolver::plan_fixes`], [`Resolver::plan_shorten`],
/// [`Resolver::plan_expand`] and [`Resolver::plan_move`] give one.
#[derive(Clone, Debug, Default)]
pub struct Plan {
    changes: Vec<Change>,
    moved: Option<(PathBuf, PathBuf)>,
    skipped: Vec<Report>,
    warnings: Vec<String>,
}

/// A new text for one file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// Where the file is, before any move.
    pub path: PathBuf,
    /// What it holds.
    pub source: Source,
    /// What it is to hold.
    pub text: String,
    /// How many imports are rewritten or fixes applied.
    pub count: usize,
}

/// Why a change was refused, or failed. The message says what, if anything, is left changed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RewriteError(String);

impl fmt::Display for RewriteError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for RewriteError {}

impl Plan {
    /// The files whose text changes, in path order.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The file or directory that moves after the texts have changed, and its new path.
    pub fn moved(&self) -> Option<(&Path, &Path)> {
        self.moved.as_ref().map(|(old, new)| (&**old, &**new))
    }

    /// The files that are left alone since they cannot be read, or their imports do not parse.
    pub fn skipped(&self) -> &[Report] {
        &self.skipped
    }

    /// A line for each import that a move may break and cannot follow, such as a computed one.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Whether there is nothing to do.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.moved.is_none()
    }

    /// Makes the changes on the disk.
    ///
    /// Each file is replaced atomically, and keeps its permissions and its encoding. A symbolic
    /// link stays one. If a file has changed since it was read, nothing is written, and if a step
    /// fails, the earlier ones are undone.
    pub fn apply(&self) -> Result<(), RewriteError> {
        disk::apply(self)
    }
}

/// What `edit` makes of one file: its new text and how many changes that has, or why it is skipped.
type Edited = Result<(String, usize), Vec<Diagnostic>>;

fn applied(text: &str, edits: Vec<TextEdit>) -> Edited {
    let count = edits.len();
    let refused = |error: tercet_syntax::EditError| {
        vec![Diagnostic::error(codes::INVALID, TextRange::default(), error.to_string())]
    };
    Ok((apply_edits(text, edits).map_err(refused)?, count))
}

impl Resolver {
    /// Plans to turn each quoted URI in these Dart files into its shortest shorthand, where it has
    /// one. No canonical target changes. A file in which shorthand is turned off is skipped.
    pub fn plan_shorten(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Plan {
        let files = files.into_iter().filter(|file| self.language(file) == Language::Dart);
        self.plan(files, |unit, text| applied(text, dart::shorten(self, unit, text)?))
    }

    /// Plans to turn each shorthand in these Dart files into a quoted URI. No canonical target
    /// changes.
    pub fn plan_expand(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Plan {
        let files = files.into_iter().filter(|file| self.language(file) == Language::Dart);
        self.plan(files, |unit, text| applied(text, dart::expand(self, unit, text)?))
    }

    /// Plans to apply the fixes of the syntax errors in these files. A fix is kept only if the file
    /// has fewer errors with it.
    pub fn plan_fixes(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Plan {
        self.plan(files, |unit, text| Ok(fixes::fixed(text, unit.language, &unit.syntax_options())))
    }

    fn plan(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        edit: impl Fn(&Unit, &str) -> Edited + Sync,
    ) -> Plan {
        let mut paths: Vec<_> = files.into_iter().map(|path| self.absolute(path)).collect();
        paths.sort();
        paths.dedup();
        let plan_file = |path: PathBuf| {
            let source = self.read(&path).map_err(|problem| Report::unread(&path, *problem))?;
            match edit(&self.unit(path.clone(), None), source.text()) {
                Ok((text, count)) => {
                    Ok((text != source.text()).then_some(Change { path, source, text, count }))
                }
                Err(diagnostics) => Err(Report::new(path, source, diagnostics)),
            }
        };
        let mut plan = Plan::default();
        for result in paths.into_par_iter().map(plan_file).collect::<Vec<_>>() {
            match result {
                Ok(change) => plan.changes.extend(change),
                Err(report) => plan.skipped.push(report),
            }
        }
        plan
    }
}
