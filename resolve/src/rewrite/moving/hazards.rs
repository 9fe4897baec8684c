//! What resolving again cannot vouch for: links, files that do not parse, and unknown targets.

use std::path::Path;

use tercet_syntax::{ColumnUnit, Diagnostic, Language, LineIndex};

use super::{Moved, Planner, family};
use crate::resolver::Unit;
use crate::{FileImports, Import, Report, Status, paths, sass};

impl Planner<'_> {
    /// A link and its target must move together, unless the link only gets another name.
    pub(super) fn check_link(&self, path: &Path) -> Result<(), String> {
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
    pub(super) fn check_parses(
        &self,
        unit: &Unit,
        file: &FileImports,
    ) -> Option<Result<Report, String>> {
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
                "{}:{}: the file may need changes, and its imports do not parse ({}); fix or `exclude` it",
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
    pub(super) fn warnings(&self, unit: &Unit, file: &FileImports) -> Vec<String> {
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
}
