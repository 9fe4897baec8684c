//! The project as it would be after a move.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use by_address::ByAddress;
use rustc_hash::FxHashMap;
use tercet_syntax::{Diagnostic, TextEdit};

use super::scope::Scope;
use crate::fs::MemoryFileSystem;
use crate::model::{FileImports, Import, Status};
use crate::project::{Redirect, Unit};
use crate::resolver::{Engine, Reached, imports_of, reach};
use crate::rewrite::plan::Change;

pub(super) struct After<'s> {
    scope: &'s Scope<'s>,
    engine: Engine,
    reached: Reached,
}

/// The question of where a package's files will be.
enum Destinations {}

impl<'s> After<'s> {
    pub(super) fn new(scope: &'s Scope, changes: &[Change]) -> Self {
        let mut files = MemoryFileSystem::over(scope.moved.clone());
        changes
            .iter()
            .for_each(|change| files.insert(scope.moved.destination(&change.path), &change.text));
        let engine = scope.before.over(Arc::new(files));
        let reached =
            reach(&engine, scope.sources().map(|path| scope.moved.destination(path)).collect());
        After { scope, engine, reached }
    }

    /// The file of `unit` after the move. One that nothing reaches for now keeps its context.
    fn counterpart(&self, unit: &Unit) -> (Unit, Arc<FileImports>) {
        let path = self.scope.moved.destination(&unit.path);
        match self.reached.binary_search_by(|(other, _)| other.path.cmp(&path)) {
            Ok(index) => self.reached[index].clone(),
            Err(_) => {
                let unit = Unit { path, ..unit.clone() };
                (unit.clone(), imports_of(&self.engine, &unit, None))
            }
        }
    }

    fn destinations(&self, files: &[PathBuf]) -> Arc<[PathBuf]> {
        let mut paths: Vec<_> =
            files.iter().map(|path| self.scope.moved.destination(path)).collect();
        paths.sort();
        paths.into()
    }

    fn package_destinations(&self, files: &Arc<[PathBuf]>) -> Arc<[PathBuf]> {
        let memos = &self.engine.project.files.memos;
        memos.get_or::<Destinations, _, _>(&ByAddress(files.clone()), || self.destinations(files))
    }

    /// Where the files that `import` names will be, even if they are yet to be generated.
    fn expected(&self, import: &Import) -> Arc<[PathBuf]> {
        match &import.package {
            Some(files) => self.package_destinations(files),
            None => self.destinations(import.named_files()),
        }
    }

    fn is_same_package(&self, before: &Arc<[PathBuf]>, after: &Arc<[PathBuf]>) -> bool {
        let pair = (ByAddress(self.package_destinations(before)), ByAddress(after.clone()));
        self.engine.project.remember_by(&pair, |_, (expected, found)| expected.0 == found.0)
    }

    fn names_same_files(&self, before: &Import, after: &Import) -> bool {
        match (&before.package, &after.package) {
            (Some(before), Some(after)) => self.is_same_package(before, after),
            _ => {
                *self.expected(before) == *after.named_files()
                    && !self.needs_new_guess(before, after)
            }
        }
    }

    /// Whether `after` finds its file only by a load path that the build was not known or thought to have.
    fn needs_new_guess(&self, before: &Import, after: &Import) -> bool {
        let old = before.anchor.as_ref().map(|it| self.scope.moved.destination(&it.directory));
        after.inferred_anchor().is_some_and(|new| Some(&new.directory) != old.as_ref())
    }

    /// An import that is broken must stay so, and not come to load some other file.
    fn is_kept(&self, before: &Import, after: &Import) -> bool {
        let same_elsewhere =
            matches!(before.status, Status::File | Status::Error | Status::Generated)
                || before.uri == after.uri;
        let loads_nothing = before.files().is_empty() && after.files().is_empty();
        before.status == after.status
            && same_elsewhere
            && (loads_nothing || self.names_same_files(before, after))
    }

    /// The edits that the file's imports need, and how many of those need any.
    pub(super) fn redirect(
        &self,
        unit: &Unit,
        file: &FileImports,
    ) -> Result<(Vec<TextEdit>, usize), String> {
        let (Scope { before, moved, .. }, (unit, resolved)) = (self.scope, self.counterpart(unit));
        let is_stale = |(before, after): &(&Import, &Import)| {
            before.named_file().is_some() && !self.names_same_files(before, after)
        };
        let stale: Vec<_> = file
            .imports
            .iter()
            .zip(&resolved.imports)
            .filter(is_stale)
            .map(|(before, _)| before)
            .collect();
        let Some(first) = stale.first() else { return Ok((Vec::new(), 0)) };
        if !self.scope.own.contains(&file.path) {
            let remark = "would need a change, but this file is ignored, or outside those searched";
            return Err(self.scope.remark(&file.path, first, remark));
        }
        let source = before.project.read(&file.path).map_err(|problem| problem.message)?;
        let mut edits = Vec::new();
        for import in &stale {
            let ends = import.named_file().into_iter().chain([&file.path]);
            let moves_manifest = &|name: &str| {
                let mut moves = ends.clone().filter_map(|path| moved.taking(path));
                moves.any(|it| before.project.files.is_file(&it.old.join(name)))
            };
            let redirect = Redirect {
                text: source.text(),
                import,
                files: &self.expected(import),
                moves_manifest,
            };
            let redirected =
                self.engine.rules(&unit).redirect(&self.engine.project, &unit, redirect);
            edits.extend(redirected.map_err(|why| self.scope.remark(&file.path, import, why))?);
        }
        Ok((edits, stale.len()))
    }

    /// A line for each reference in the file at `path` that would no longer name what it does.
    pub(super) fn lost_references(&self, path: &Path) -> Vec<String> {
        let Scope { before, moved, .. } = self.scope;
        let all = before.references(&before.entry(path));
        let concerned: Vec<_> = all
            .iter()
            .filter(|it| moved.takes(path) || it.named_files().iter().any(|file| moved.takes(file)))
            .collect();
        let after = std::cell::LazyCell::new(|| {
            let all = self.engine.references(&self.engine.entry(moved.destination(path)));
            let place = |it: &Import| (it.start.line, it.named_file().cloned());
            all.iter().map(|it| (place(it), it.clone())).collect::<FxHashMap<_, _>>()
        });
        let is_kept = |it: &Import| {
            let other = after.get(&(it.start.line, self.expected(it).first().cloned()));
            other.is_some_and(|other| self.names_same_files(it, other))
        };
        concerned
            .into_iter()
            .filter(|it| !is_kept(it))
            .map(|it| self.scope.remark(path, it, "would no longer name the same file"))
            .collect()
    }

    pub(super) fn verify(&self, unit: &Unit, file: &FileImports) -> Result<(), String> {
        let (new_unit, resolved) = self.counterpart(unit);
        let is_changed = |(index, before): &(usize, &Import)| {
            !resolved.imports.get(*index).is_some_and(|after| self.is_kept(before, after))
        };
        if let Some((_, import)) = file.imports.iter().enumerate().find(is_changed) {
            return Err(self.scope.remark(&file.path, import, "would resolve differently"));
        }
        let package = |engine: &Engine, unit| engine.rules(unit).own_package(&engine.project, unit);
        if unit.path != new_unit.path
            && let (Some(before), Some(after)) =
                (package(self.scope.before, unit), package(&self.engine, &new_unit))
            && !self.is_same_package(&before.files, &after.files)
        {
            let name = self.scope.shown(&file.path);
            return Err(format!(
                "the package of {name} would gain or lose files in the directories above it"
            ));
        }
        self.verify_syntax(unit, &new_unit)
    }

    /// In its new place, a file may be of another language version.
    fn verify_syntax(&self, unit: &Unit, new_unit: &Unit) -> Result<(), String> {
        let before = self.scope.before;
        if unit.path == new_unit.path
            || before.syntax_options(unit) == self.engine.syntax_options(new_unit)
        {
            return Ok(());
        }
        let source = before.project.read(&unit.path).map_err(|problem| problem.message)?;
        let errors = |engine: &Engine, unit: &Unit| {
            let mut found = engine.rules(unit).check_syntax(&engine.project, unit, source.text());
            found.retain(Diagnostic::is_error);
            found
        };
        let old = errors(before, unit);
        match errors(&self.engine, new_unit).iter().find(|it| !old.contains(it)) {
            Some(error) if old.is_empty() => Err(format!(
                "{} would not compile in its new place: {}",
                self.scope.shown(&unit.path),
                error.message
            )),
            _ => Ok(()),
        }
    }

    /// The package whose manifest is at `path`, if it is one, must have no more faults than before.
    pub(super) fn verify_layout(&self, path: &Path) -> Result<(), String> {
        let Scope { before, moved, .. } = self.scope;
        let faults = |engine: &Engine, path: &Path| -> Vec<_> {
            let (all_rules, unit) = (engine.languages.all().into_iter(), engine.entry(path));
            all_rules.flat_map(|rules| rules.layout_faults(&engine.project, &unit)).collect()
        };
        if !before.is_referrer(path) {
            return Ok(());
        }
        let (old, new) = (faults(before, path), faults(&self.engine, &moved.destination(path)));
        let is_new =
            |(_, fault): &&(_, Diagnostic)| old.iter().all(|it| it.1.message != fault.message);
        match new.iter().find(is_new).filter(|_| new.len() > old.len()) {
            Some((file, fault)) => {
                Err(format!("{} would be wrong: {}", self.scope.shown(file), fault.message))
            }
            None => Ok(()),
        }
    }

    /// What still works after the move, but may not be meant.
    pub(super) fn warnings(&self, unit: &Unit, file: &FileImports) -> Vec<String> {
        let (Scope { before, moved, .. }, mut warnings) = (self.scope, Vec::new());
        let is_moved = moved.takes(&unit.path);
        if !is_moved && !file.imports.iter().flat_map(Import::named_file).any(|it| moved.takes(it))
        {
            return warnings;
        }
        let (new_unit, resolved) = self.counterpart(unit);
        let rules = before.rules(unit);
        for (old, new) in file.imports.iter().zip(&resolved.imports) {
            if let Some(package) = rules.undeclared_package(&self.engine.project, &new_unit, new)
                && rules.undeclared_package(&before.project, unit, old).is_none()
            {
                warnings.push(self.scope.remark(&file.path, old, &format!("will be of {package}")));
            }
        }
        let [old, new] = [before.syntax_options(unit), self.engine.syntax_options(&new_unit)];
        if let Some((old, new)) = old.dart_version.zip(new.dart_version).filter(|(a, b)| b < a) {
            let name = self.scope.shown(&file.path);
            warnings.push(format!("{name} will have the language version {new} in place of {old}"));
        }
        warnings
    }
}
