//! Asks each file's language for its imports, and remembers them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use tercet_project::suppression::Silencer;
use tercet_syntax::Diagnostic;

use super::languages::Languages;
use crate::fs::FileSystem;
use crate::model::{FileImports, Import, Source, Status, codes, paths};
use crate::project::settings::settings;
use crate::project::{Project, Rules, Scan, Unit};

pub(crate) struct Engine {
    pub(crate) project: Project,
    pub(crate) languages: Languages,
}

/// The question of a unit's imports.
enum Imports {}

/// Makes an import that leads nowhere external, if the `external` globs of `tercet.toml` cover it.
fn excuse_if_external(unit: &Unit, import: &mut Import) {
    let globs = &unit.settings.external;
    let is_missing =
        |fault: &Diagnostic| [codes::NOT_FOUND, codes::UNDECLARED].contains(&fault.code);
    if import.error.iter().chain(&import.warning).any(|fault| is_missing(fault))
        && (import
            .uri
            .iter()
            .filter(|uri| !uri.starts_with("file:"))
            .chain([&import.specifier])
            .any(|it| globs.cover_specifier(it))
            || import.searched.iter().any(|place| globs.cover(place, false)))
    {
        (import.status, import.error, import.warning) = (Status::External, None, None);
    }
}

impl Engine {
    /// One like this, over other files, that has learned nothing yet.
    pub(crate) fn over(&self, system: Arc<dyn FileSystem>) -> Self {
        let project =
            Project::new(system, self.project.options.clone(), self.project.codes.clone());
        Engine { project, languages: self.languages.clone() }
    }

    pub(crate) fn rules(&self, unit: &Unit) -> &dyn Rules {
        self.languages.rules(unit.language)
    }

    /// The unit of a path that a caller gave, as an entry point.
    pub(crate) fn entry(&self, path: impl AsRef<Path>) -> Unit {
        self.unit(self.project.absolute(path), None)
    }

    /// The unit of `path`, as an entry point or as `importer` loads it.
    pub(crate) fn unit(&self, path: PathBuf, importer: Option<&Unit>) -> Unit {
        let settings = match (settings(&self.project, paths::directory(&path)), importer) {
            (own, Some(importer)) if own.root.is_none() => importer.settings.clone(),
            (own, _) => own,
        };
        // A language imports a file of any name as its own.
        let (own, is_language_stated) =
            (self.languages.of(&path), self.languages.stated(&path).is_some());
        let language = importer.map_or(own, |importer| {
            let family = self.rules(importer).languages();
            if family.contains(&own) { own } else { family[0] }
        });
        let mut unit = Unit { path, language, is_language_stated, settings, root: None };
        unit.root = self.rules(&unit).root(&self.project, &unit, importer);
        unit
    }

    pub(crate) fn syntax_options(&self, unit: &Unit) -> tercet_syntax::Options {
        self.rules(unit).syntax_options(&self.project, unit)
    }

    pub(crate) fn silencer(&self, unit: &Unit, text: &str) -> Silencer {
        let comments = || self.rules(unit).comments(&self.project, unit, text);
        Silencer::new(unit.settings.clone(), text, comments)
    }

    /// The imports of `unit`, with no error yet on those of a loop. `source` is its text, if at hand.
    pub(crate) fn scan(&self, unit: &Unit, source: Option<&Source>) -> Arc<FileImports> {
        self.project.files.memos.get_or::<Imports, _, _>(unit, || {
            self.project.files.note_contents(&unit.path);
            let scan = |source: &Source| {
                let mut scan = self.rules(unit).scan(&self.project, unit, source.text());
                scan.diagnostics.splice(..0, source.warning());
                scan
            };
            let unread =
                |problem: Box<Diagnostic>| Scan { diagnostics: vec![*problem], ..Scan::default() };
            let Scan { mut imports, mut references, diagnostics } = match source {
                Some(source) => scan(source),
                None => self.project.read(&unit.path).map_or_else(unread, |source| scan(&source)),
            };
            imports
                .iter_mut()
                .chain(&mut references)
                .for_each(|import| excuse_if_external(unit, import));
            Arc::new(FileImports { path: unit.path.clone(), imports, references, diagnostics })
        })
    }

    /// The units of `files` as `importer` loads them, less those that links have given endless names.
    pub(crate) fn loaded<'e>(
        &'e self,
        files: &'e [PathBuf],
        importer: &'e Unit,
    ) -> impl Iterator<Item = Unit> {
        let followed = files.iter().filter(|path| !self.project.files.is_lost_in_links(path));
        followed.map(|path| self.unit(path.clone(), Some(importer)))
    }
}
