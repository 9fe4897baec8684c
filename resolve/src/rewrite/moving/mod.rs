//! Plans a move.
//!
//! Nothing here reasons about what a move does to an import. Every import is resolved again in a
//! view of the files as they would be, and those that come out otherwise are respelled. Then all
//! are resolved once more, with the new texts, and must come out as before.

mod ends;
mod hazards;
mod moved;

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use tercet_syntax::{Language, TextEdit, apply_edits};

use super::{Change, Plan, RewriteError};
use crate::resolver::Unit;
use crate::{
    FileImports, Import, ImportKind, MemoryFileSystem, Resolver, Status, codes, cue, dart, sass,
};
use moved::Moved;

struct Planner<'r> {
    before: &'r Resolver,
    moved: Moved,
    /// The files that may be rewritten.
    own: BTreeSet<PathBuf>,
    /// Those of the files that move.
    languages: HashSet<Language>,
}

/// The three syntaxes of Sass import each other.
fn family(language: Language) -> Language {
    if matches!(language, Language::Sass | Language::Css) { Language::Scss } else { language }
}

type Reached = Vec<(Unit, Arc<FileImports>)>;

impl Resolver {
    /// Plans to move a Dart or Sass file, or a directory, from `old` to `new`, and to rewrite the
    /// imports into and out of it in `files` and in what moves. Each import keeps its style where
    /// it can.
    ///
    /// It is refused if `new` exists, if any import that these files reach would then resolve
    /// differently, or if a file whose imports do not parse may be concerned.
    pub fn plan_move(
        &self,
        old: impl AsRef<Path>,
        new: impl AsRef<Path>,
        files: impl IntoIterator<Item: AsRef<Path>>,
    ) -> Result<Plan, RewriteError> {
        let (old, new) = (self.absolute(old), self.absolute(new));
        let file_type = self.check_ends(&old, &new).map_err(RewriteError)?;
        let mut own: BTreeSet<_> = files.into_iter().map(|path| self.absolute(path)).collect();
        let sources = self.sources_at(&old);
        let languages = sources.iter().map(|path| family(self.language(path))).collect();
        own.extend(sources);
        // A generated part is often ignored or excluded, and must still follow its library.
        let dart_files = own.par_iter().filter(|path| self.language(path) == Language::Dart);
        let headers: Vec<_> = dart_files.map(|path| self.imports(path)).collect();
        let parts = headers
            .iter()
            .flat_map(|file| &file.imports)
            .filter(|import| import.kind == ImportKind::Part);
        own.extend(parts.flat_map(|part| part.paths.iter().cloned()));
        let planner = Planner {
            before: self,
            moved: Moved { base: self.files.system.clone(), old, new, file_type },
            own,
            languages,
        };
        planner.plan().map_err(|faults| RewriteError(describe(faults)))
    }
}

fn describe(mut faults: Vec<String>) -> String {
    const MOST_SHOWN: usize = 20;
    let more = faults.len().saturating_sub(MOST_SHOWN);
    faults.truncate(MOST_SHOWN);
    faults.extend((more > 0).then(|| format!("and {more} more")));
    format!("the move is refused, and nothing was changed:\n  {}", faults.join("\n  "))
}

fn all_or_faults<T>(results: Vec<Result<T, String>>) -> Result<Vec<T>, Vec<String>> {
    let faults: Vec<_> =
        results.iter().filter_map(|result| result.as_ref().err().cloned()).collect();
    if faults.is_empty() { Ok(results.into_iter().flatten().collect()) } else { Err(faults) }
}

impl Planner<'_> {
    fn plan(self) -> Result<Plan, Vec<String>> {
        let reached = self.before.reach(&self.own);
        all_or_faults(reached.par_iter().map(|(unit, _)| self.check_link(&unit.path)).collect())?;
        let skipped = all_or_faults(
            reached.par_iter().filter_map(|(unit, file)| self.check_parses(unit, file)).collect(),
        )?;

        let unedited = self.before.over(self.moved.clone());
        let after = self.reach_after(&unedited);
        let changes = all_or_faults(
            reached
                .par_iter()
                .filter_map(|(unit, file)| self.rewrite(unit, file, &unedited, &after).transpose())
                .collect(),
        )?;

        let mut files = MemoryFileSystem::over(self.moved.clone());
        changes.iter().for_each(|change: &Change| {
            files.insert(self.moved.destination(&change.path), &change.text)
        });
        let edited = self.before.over(files);
        let after = self.reach_after(&edited);
        all_or_faults(
            reached
                .par_iter()
                .map(|(unit, file)| self.verify(unit, file, &edited, &after))
                .collect(),
        )?;
        let warnings = reached.iter().flat_map(|(unit, file)| self.warnings(unit, file)).collect();
        Ok(Plan { changes, moved: Some((self.moved.old, self.moved.new)), skipped, warnings })
    }

    fn reach_after(&self, resolver: &Resolver) -> Reached {
        resolver.reach(self.own.iter().map(|path| self.moved.destination(path)))
    }

    /// The file of `unit` after the move. One that nothing reaches for now keeps its context.
    fn counterpart(
        &self,
        unit: &Unit,
        resolver: &Resolver,
        after: &Reached,
    ) -> (Unit, Arc<FileImports>) {
        let path = self.moved.destination(&unit.path);
        match after.binary_search_by(|(other, _)| other.path.cmp(&path)) {
            Ok(index) => after[index].clone(),
            Err(_) => {
                let unit = Unit { path, ..unit.clone() };
                (unit.clone(), resolver.imports_of(&unit))
            }
        }
    }

    /// The one file that a Dart import names, even if it is yet to be generated.
    fn named_file<'i>(unit: &Unit, import: &'i Import) -> Option<&'i PathBuf> {
        let is_missing = import.error.as_ref().is_some_and(|error| error.code == codes::NOT_FOUND);
        let missing =
            import.searched.first().filter(|_| is_missing && unit.language == Language::Dart);
        import.paths.first().or(missing)
    }

    /// Whether `import` names a Dart package that stays whole, so that only a manifest can say
    /// where it is.
    fn hangs_on_manifest(&self, import: &Import) -> bool {
        let is_path = import.specifier.starts_with(['.', '/'])
            || import.specifier.ends_with(".dart") && !import.specifier.starts_with("package:");
        let stays = import.paths.iter().all(|path| !path.starts_with(&self.moved.old));
        !is_path && (stays || self.before.files.is_file(&self.moved.old.join("pubspec.yaml")))
    }

    /// Where the files that `import` loads will be.
    fn expected(&self, import: &Import) -> Vec<PathBuf> {
        let mut paths: Vec<_> =
            import.paths.iter().map(|path| self.moved.destination(path)).collect();
        paths.sort();
        paths
    }

    /// An import that is broken must stay so, and not come to load some other file.
    fn is_kept(&self, before: &Import, after: &Import) -> bool {
        let same_elsewhere =
            matches!(before.status, Status::File | Status::Error) || before.uri == after.uri;
        before.status == after.status && same_elsewhere && self.expected(before) == after.paths
    }

    fn differs(&self, file: &FileImports, import: &Import, why: &str) -> String {
        format!(
            "{}:{}: `{}` {why}",
            self.before.shown(&file.path),
            import.start.line + 1,
            import.specifier
        )
    }

    fn rewrite(
        &self,
        unit: &Unit,
        file: &FileImports,
        resolver: &Resolver,
        after: &Reached,
    ) -> Result<Option<Change>, String> {
        let (unit, resolved) = self.counterpart(unit, resolver, after);
        let pairs = file.imports.iter().zip(&resolved.imports);
        let stale: Vec<_> = pairs
            .filter(|(before, after)| match Self::named_file(&unit, before) {
                Some(missing) if before.paths.is_empty() => {
                    Self::named_file(&unit, after) != Some(&self.moved.destination(missing))
                }
                named => named.is_some() && self.expected(before) != after.paths,
            })
            .map(|(before, _)| before)
            .collect();
        let Some(first) = stale.first() else { return Ok(None) };
        if !self.own.contains(&file.path) {
            return Err(self.differs(
                file,
                first,
                "would need a change, but this file is ignored, or outside those searched",
            ));
        }
        let source = self.before.read(&file.path).map_err(|problem| problem.message)?;
        let mut edits: Vec<TextEdit> = Vec::new();
        for import in &stale {
            let (text, expected) = (source.text(), self.expected(import));
            let target = Self::named_file(&unit, import)
                .map(|path| self.moved.destination(path))
                .unwrap_or_default();
            let redirected = match unit.language {
                Language::Dart if self.hangs_on_manifest(import) => {
                    Err("is found through pubspec.yaml or package_config.json, which a move does not edit")
                }
                Language::Dart => dart::redirect(resolver, &unit, text, import, &target)
                    .map(|edit| vec![edit])
                    .ok_or("could not reach its file: from `lib/`, only a package's `lib/` can be imported"),
                Language::Cue => cue::redirect(resolver, &unit, import, &expected).map(|edit| vec![edit]),
                _ => sass::redirect(resolver, &unit, text, import, &target)
                    .ok_or("could not be written so as to load that file and no other"),
            };
            edits.extend(redirected.map_err(|why| self.differs(file, import, why))?);
        }
        let text = apply_edits(source.text(), edits).map_err(|error| error.to_string())?;
        Ok(Some(Change { path: file.path.clone(), source, text, count: stale.len() }))
    }

    fn verify(
        &self,
        unit: &Unit,
        file: &FileImports,
        resolver: &Resolver,
        after: &Reached,
    ) -> Result<(), String> {
        let (new_unit, resolved) = self.counterpart(unit, resolver, after);
        let changed = file.imports.iter().enumerate().find(|(index, before)| {
            !resolved.imports.get(*index).is_some_and(|after| self.is_kept(before, after))
        });
        if let Some((_, import)) = changed {
            return Err(self.differs(file, import, "would resolve differently"));
        }
        if unit.language == Language::Cue && unit.path != new_unit.path {
            let mut before = cue::package_of(self.before, unit).map(|package| {
                package.files.iter().map(|path| self.moved.destination(path)).collect::<Vec<_>>()
            });
            before.iter_mut().for_each(|files| files.sort());
            if before.as_ref()
                != cue::package_of(resolver, &new_unit).as_ref().map(|package| &package.files)
            {
                return Err(format!(
                    "the package of {} would gain or lose files in the directories above it",
                    self.before.shown(&file.path)
                ));
            }
        }
        Ok(())
    }
}
