//! The project as it would be after a move.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use by_address::ByAddress;
use tercet_syntax::TextEdit;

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
        let moves_manifest =
            &|name: &str| before.project.files.is_file(&moved.asked().old.join(name));
        let mut edits = Vec::new();
        for import in &stale {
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
            self.engine.references(&self.engine.entry(moved.destination(path)))
        });
        let is_kept = |it: &Import| {
            after
                .iter()
                .any(|other| other.start.line == it.start.line && self.names_same_files(it, other))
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
        Ok(())
    }
}
