//! The plans that a resolver can be asked for.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use tercet_project::fixes::{Fixed, fix_in_rounds};
use tercet_syntax::{Diagnostic, TextEdit, TextRange, apply_edits};

use super::moving;
use super::plan::{Change, Plan, RewriteError};
use crate::model::{Report, codes, paths};
use crate::project::{Spelling, Unit};
use crate::resolver::Resolver;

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
        self.respell(files, Spelling::Shortest)
    }

    /// Plans to turn each shorthand in these Dart files into a quoted URI. No canonical target
    /// changes.
    pub fn plan_expand(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Plan {
        self.respell(files, Spelling::Quoted)
    }

    /// Plans to apply the fixes of the syntax errors in these files. A fix is kept only if the file
    /// has fewer errors with it. What a comment or `tercet.toml` has silenced is not fixed.
    pub fn plan_fixes(&self, files: impl IntoIterator<Item: AsRef<Path>>) -> Plan {
        self.plan(files, |unit, text| {
            let Fixed { text, count, .. } = self.fix_unit(unit, text);
            Ok((text, count))
        })
    }

    /// What [`plan_fixes`](Self::plan_fixes) would make of a file that holds `text`.
    #[doc(hidden)]
    pub fn fix(&self, path: &Path, text: &str) -> Fixed {
        self.fix_unit(&self.engine.entry(path), text)
    }

    /// The plan that gives each file the text that `new_text` has for it, with the number of edits that made it.
    #[doc(hidden)]
    pub fn plan_texts(
        &self,
        files: &[PathBuf],
        new_text: impl Fn(&Path) -> Option<(String, usize)> + Sync,
    ) -> Plan {
        self.plan(files, |unit, text| {
            Ok(new_text(&unit.path).unwrap_or_else(|| (text.to_owned(), 0)))
        })
    }

    fn fix_unit(&self, unit: &Unit, text: &str) -> Fixed {
        let check = |text: &str| self.engine.rules(unit).check_syntax(self.project(), unit, text);
        fix_in_rounds(text, check, |text, diagnostics| {
            let silencer = self.engine.silencer(unit, text);
            let is_safe = |found: &Diagnostic| found.fix.as_ref().is_some_and(|fix| fix.is_safe);
            diagnostics.retain(|found| is_safe(found) && !silencer.silences(found));
        })
    }

    /// Plans to move a Dart or Sass file, or a directory, from `old` to `new`, and to rewrite the
    /// imports and references into and out of it in `files` and in what moves. Each keeps its style where
    /// it can. Take the `files` from [`walk_all`](Self::walk_all): the others among them are searched for
    /// [doubts](Plan::doubts).
    ///
    /// It is refused if `new` exists, if any import that these files reach would then resolve
    /// differently, or if a file whose imports do not parse may be concerned.
    pub fn plan_move(
        &self,
        old: impl AsRef<Path>,
        new: impl AsRef<Path>,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Result<Plan, RewriteError> {
        self.plan_moves([(old, new)], files)
    }

    /// [`plan_move`](Self::plan_move) for several files or directories at once, each with its new path. It is also
    /// refused if one of those paths lies at or below another.
    pub fn plan_moves(
        &self,
        moves: impl IntoIterator<Item = (impl AsRef<Path>, impl AsRef<Path>)>,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Result<Plan, RewriteError> {
        let absolute = |(old, new)| (self.absolute(old), self.absolute(new));
        let moves: Vec<_> = moves.into_iter().map(absolute).collect();
        let home = moves.first().map(|(old, _)| self.home(old)).unwrap_or_default();
        Ok(Plan { home, ..moving::plan(&self.engine, moves, self.all_absolute(files))? })
    }

    fn home(&self, path: &Path) -> Vec<PathBuf> {
        self.scope(paths::directory(&self.absolute(path)))
            .into_iter()
            .chain([self.absolute(".")])
            .collect()
    }

    fn respell(&self, files: impl IntoIterator<Item: AsRef<Path>>, spelling: Spelling) -> Plan {
        let files = files
            .into_iter()
            .filter(|file| self.engine.languages.rules(self.language(file)).has_spellings());
        self.plan(files, |unit, text| {
            applied(text, self.engine.rules(unit).respell(self.project(), unit, text, spelling)?)
        })
    }

    fn plan(
        &self,
        files: impl IntoIterator<Item: AsRef<Path>>,
        edit: impl Fn(&Unit, &str) -> Edited + Sync,
    ) -> Plan {
        let mut paths = self.all_absolute(files);
        paths.sort();
        paths.dedup();
        let plan_file = |path: PathBuf| {
            let source = self.read(&path).map_err(|problem| Report::unread(&path, *problem))?;
            match edit(&self.engine.entry(&path), source.text()) {
                Ok((text, count)) => {
                    Ok((text != source.text()).then_some(Change { path, source, text, count }))
                }
                Err(diagnostics) => Err(Report::new(path, source, diagnostics)),
            }
        };
        let mut plan = Plan {
            home: paths.first().map(|path| self.home(path)).unwrap_or_default(),
            ..Plan::default()
        };
        for result in paths.into_par_iter().map(plan_file).collect::<Vec<_>>() {
            match result {
                Ok(change) => plan.changes.extend(change),
                Err(report) => plan.skipped.push(report),
            }
        }
        plan
    }
}
