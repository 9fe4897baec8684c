//! Asks the languages for what a file names without importing it.

use std::path::Path;
use std::sync::Arc;

use super::cycles;
use super::engine::Engine;
use crate::model::{FileImports, Import, ImportKind};
use crate::project::Unit;

/// The question of a unit's references.
enum References {}

impl Engine {
    /// Whether a file is in one of the languages, or holds code in one.
    pub(crate) fn is_source(&self, path: &Path) -> bool {
        self.languages.stated(path).is_some()
            || self.languages.all().iter().any(|rules| rules.is_embedded_in(path))
    }

    /// Whether a file that is no source can refer to one.
    pub(crate) fn is_referrer(&self, path: &Path) -> bool {
        self.languages.all().iter().any(|rules| rules.is_referred_to_by(path))
    }

    /// In source order. Some name directories, and files of other languages, which only a move cares for.
    pub(crate) fn references(&self, unit: &Unit) -> Arc<[Import]> {
        self.project.files.memos.get_or::<References, _, _>(unit, || {
            let own = self.is_source(&unit.path).then(|| self.rules(unit));
            let all = self
                .languages
                .all()
                .into_iter()
                .filter(|rules| own.is_none() && rules.is_referred_to_by(&unit.path));
            let mut found =
                own.map(|_| self.scan(unit, None).references.clone()).unwrap_or_default();
            let source =
                std::cell::LazyCell::new(|| self.project.read(&unit.path).unwrap_or_default());
            own.into_iter().chain(all).for_each(|rules| {
                found.extend(rules.references(&self.project, unit, source.text()))
            });
            found.sort_by_key(|reference| reference.range.start());
            // One place can be met twice, as `@import url(a.css)` is, or through an alias in YAML.
            found.dedup_by(|later, earlier| later.range.start() < earlier.range.end());
            found.into()
        })
    }

    /// The imports of any file, with those of its references that count in a graph among them.
    pub(crate) fn imports_and_references(&self, unit: &Unit) -> Arc<FileImports> {
        let no_imports = || FileImports {
            path: unit.path.clone(),
            imports: Vec::new(),
            references: Vec::new(),
            diagnostics: Vec::new(),
        };
        let file = if self.is_source(&unit.path) {
            cycles::imports(self, unit, None)
        } else {
            Arc::new(no_imports())
        };
        let counts = |it: &&Import| {
            it.kind != ImportKind::Path || it.named_file().is_some_and(|file| self.is_source(file))
        };
        let references: Vec<_> = self.references(unit).iter().filter(counts).cloned().collect();
        if references.is_empty() {
            return file;
        }
        let mut file = FileImports::clone(&file);
        file.imports.extend(references);
        file.imports.sort_by_key(|import| import.range.start());
        Arc::new(file)
    }
}
