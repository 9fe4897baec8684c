//! Plans a move.
//!
//! Nothing here reasons about what a move does to an import. Every import is resolved again in a
//! view of the files as they would be, and those that come out otherwise are respelled. Then all
//! are resolved once more, with the new texts, and must come out as before.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use tercet_syntax::{ColumnUnit, Diagnostic, Language, LineIndex, TextEdit, apply_edits};

use super::moved::Moved;
use super::{Change, Plan, RewriteError};
use crate::resolver::Unit;
use crate::{
    FileImports, FileType, Import, ImportKind, MemoryFileSystem, Report, Resolver, Status, codes,
    cue, dart, paths, sass,
};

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

    fn shown(&self, path: &Path) -> String {
        paths::slashed(&paths::relative_path(&self.absolute("."), path))
    }

    fn check_ends(&self, old: &Path, new: &Path) -> Result<FileType, String> {
        let (old_name, new_name) = (self.shown(old), self.shown(new));
        let blocker = paths::ancestors(new).skip(1).find(|above| {
            self.files.file_type(above).is_some_and(|found| found != FileType::Directory)
        });
        Err(match self.files.file_type(old) {
            None | Some(FileType::Other) => format!("there is no file or directory {old_name}"),
            _ if self.files.file_type(new).is_some() => format!("{new_name} already exists"),
            _ if new.starts_with(old) => format!("{old_name} cannot move into itself"),
            _ if blocker.is_some() => {
                format!("{} is not a directory", self.shown(blocker.unwrap_or(new)))
            }
            Some(FileType::File) if Language::from_path(old).is_none() => {
                format!("{old_name} is no Dart or Sass file")
            }
            Some(FileType::File) if self.language(old) == Language::Cue => {
                "CUE imports packages, and not files: move the package's directory".to_owned()
            }
            Some(FileType::File) if Language::from_path(old) != Language::from_path(new) => {
                format!(
                    "{new_name} has another extension than {old_name}, and would be read otherwise"
                )
            }
            Some(file_type) => return Ok(file_type),
        })
    }

    /// The source files at or below `path`, but not behind links or in `node_modules`.
    fn sources_at(&self, path: &Path) -> Vec<PathBuf> {
        let (mut sources, mut pending) = (Vec::new(), vec![path.to_owned()]);
        while let Some(next) = pending.pop() {
            let is_link = || {
                self.files.real_directory(&next)
                    != self
                        .files
                        .real_directory(paths::directory(&next))
                        .join(next.file_name().unwrap_or_default())
            };
            match self.files.file_type(&next) {
                Some(FileType::File) if Language::from_path(&next).is_some() => sources.push(next),
                Some(FileType::Directory) if !next.ends_with("node_modules") && !is_link() => {
                    pending.extend(
                        self.files.listing(&next).entries().map(|(name, _)| next.join(name)),
                    );
                }
                _ => {}
            }
        }
        sources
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

    /// A link and its target must move together, unless the link only gets another name.
    fn check_link(&self, path: &Path) -> Result<(), String> {
        let real = |path: &Path| {
            self.before.files.system.real_path(path).unwrap_or_else(|_| path.to_owned())
        };
        let Moved { old, new, .. } = &self.moved;
        let real_old = real(paths::directory(old)).join(old.file_name().unwrap_or_default());
        let is_rename = paths::directory(old) == paths::directory(new);
        match (path.starts_with(old), real(path).starts_with(real_old)) {
            (true, false) if !is_rename => Err(format!(
                "{} is reached through a symbolic link, which the move could break",
                self.before.shown(path)
            )),
            (false, true) => {
                Err(format!("{} is a symbolic link to what would move", self.before.shown(path)))
            }
            _ => Ok(()),
        }
    }

    /// A file with unknown imports is left alone, which is safe only if it has no part in the move.
    fn check_parses(&self, unit: &Unit, file: &FileImports) -> Option<Result<Report, String>> {
        let hides_imports = |found: &Diagnostic| {
            found.is_error() && found.code != tercet_syntax::codes::DART_VERSION
        };
        let error = file.diagnostics.iter().find(|found| hides_imports(found))?;
        if !self.concerns(unit.language) {
            return None;
        }
        let source = self.before.read(&file.path).unwrap_or_default();
        let stem = sass::bare_path(&self.moved.old.with_extension(""));
        let name = stem.file_name().unwrap_or_default().to_string_lossy();
        let loads_moved = file
            .imports
            .iter()
            .flat_map(|import| &import.paths)
            .any(|path| path.starts_with(&self.moved.old));
        if file.path.starts_with(&self.moved.old) || loads_moved || source.text().contains(&*name) {
            let lines = LineIndex::new(source.text());
            return Some(Err(format!(
                "{}:{}: the file may need changes, and its imports do not parse ({}); mend or `exclude` it",
                self.before.shown(&file.path),
                lines.line_column(error.range.start(), ColumnUnit::Utf8).line + 1,
                error.message
            )));
        }
        Some(Ok(Report::new(&file.path, source, vec![error.clone()])))
    }

    fn concerns(&self, language: Language) -> bool {
        self.languages.contains(&family(language))
    }

    /// The imports that the move may break, and whose targets are not known.
    fn warnings(&self, unit: &Unit, file: &FileImports) -> Vec<String> {
        let is_sass = family(unit.language) == Language::Scss && self.concerns(unit.language);
        let warning = |import: &Import| {
            let why = match import.status {
                Status::Dynamic => "is computed",
                Status::Error
                    if import.paths.is_empty() && file.path.starts_with(&self.moved.old) =>
                {
                    "does not resolve"
                }
                _ => return None,
            };
            Some(self.differs(file, import, &format!("{why}, so it is left as it is")))
        };
        file.imports.iter().filter(|_| is_sass).filter_map(warning).collect()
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
