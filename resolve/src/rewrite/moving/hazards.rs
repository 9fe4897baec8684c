//! What resolving again cannot vouch for: links, files that do not parse, and unknown targets.

use std::path::Path;

use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex};

use super::moved::Moved;
use super::scope::Scope;
use crate::model::{FileImports, Import, Report, Status, paths};
use crate::project::Unit;

/// A link and its target must move together, unless the link only gets another name.
pub(super) fn check_link(scope: &Scope, path: &Path) -> Result<(), String> {
    let files = &scope.before.project.files;
    let Moved { old, new, .. } = &scope.moved;
    let real_old =
        files.real_directory(paths::directory(old)).join(old.file_name().unwrap_or_default());
    let is_rename = paths::directory(old) == paths::directory(new);
    let fault = match (path.starts_with(old), files.real_path(path).starts_with(real_old)) {
        (true, false) if !is_rename => {
            "is reached through a symbolic link, which the move could break"
        }
        (false, true) => "is a symbolic link to what would move",
        _ => return Ok(()),
    };
    Err(format!("{} {fault}", scope.shown(path)))
}

/// A file with unknown imports is left alone, which is safe only if it has no part in the move.
pub(super) fn check_parses(
    scope: &Scope,
    unit: &Unit,
    file: &FileImports,
) -> Result<Option<Report>, String> {
    let hides_imports =
        |found: &&Diagnostic| found.is_error() && found.code != tercet_syntax::codes::DART_VERSION;
    let Some(error) =
        file.diagnostics.iter().find(hides_imports).filter(|_| scope.concerns(unit.language))
    else {
        return Ok(None);
    };
    let (source, old) =
        (scope.before.project.read(&file.path).unwrap_or_default(), &scope.moved.old);
    let name = old.file_stem().unwrap_or_default().to_string_lossy();
    let loads_moved = file.imports.iter().flat_map(Import::files).any(|path| path.starts_with(old));
    if file.path.starts_with(old)
        || loads_moved
        || source.text().contains(name.trim_start_matches('_'))
    {
        let line =
            LineIndex::new(source.text()).line_column(error.range.start(), ColumnUnit::Utf8).line
                + 1;
        return Err(format!(
            "{}:{line}: the file may need changes, and its imports do not parse ({}); fix or `exclude` it",
            scope.shown(&file.path),
            error.message
        ));
    }
    Ok(Some(Report::new(&file.path, source, vec![error.clone()])))
}

/// The imports that the move may break, and whose targets are not known.
pub(super) fn warnings(scope: &Scope, file: &FileImports) -> Vec<String> {
    let is_concerned = scope.concerns(scope.before.languages.of(&file.path));
    let warning = |import: &Import| {
        let why = match import.status {
            Status::Dynamic => "is computed",
            Status::Error
                if import.named_file().is_none() && file.path.starts_with(&scope.moved.old) =>
            {
                "does not resolve"
            }
            _ => return None,
        };
        Some(scope.remark(file, import, &format!("{why}, so it is left as it is")))
    };
    file.imports.iter().filter(|_| is_concerned).filter_map(warning).collect()
}
