//! What resolving again cannot vouch for: links, files that do not parse, and unknown targets.

use std::path::Path;

use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex};

use super::moved::Move;
use super::scope::Scope;
use crate::model::naming::bare;
use crate::model::{FileImports, Import, Status, paths};
use crate::project::Unit;

/// A link and its target must move together, unless the link only gets another name.
pub(super) fn check_link(scope: &Scope, path: &Path) -> Result<(), String> {
    let real = scope.before.project.files.real_path(path);
    if real == path {
        return Ok(());
    }
    scope.moved.asked().iter().try_for_each(|asked| check_link_against(scope, asked, path, &real))
}

fn check_link_against(scope: &Scope, asked: &Move, path: &Path, real: &Path) -> Result<(), String> {
    let (files, Move { old, new, .. }) = (&scope.before.project.files, asked);
    let real_old =
        files.real_directory(paths::directory(old)).join(old.file_name().unwrap_or_default());
    let is_rename = paths::directory(old) == paths::directory(new);
    let fault = match (path.starts_with(old), real.starts_with(real_old)) {
        (true, false) if !is_rename => {
            "is reached through a symbolic link, which the move could break"
        }
        (false, true) => "is a symbolic link to what would move",
        _ => return Ok(()),
    };
    Err(format!("{} {fault}", scope.shown(path)))
}

/// A file whose imports are not all known must have no part in the move. If it may have one that its imports do not
/// show, the search for mentions finds that.
pub(super) fn check_parses(scope: &Scope, unit: &Unit, file: &FileImports) -> Result<(), String> {
    let hides_imports =
        |found: &&Diagnostic| found.is_error() && found.code != tercet_syntax::codes::DART_VERSION;
    let Some(error) =
        file.diagnostics.iter().find(hides_imports).filter(|_| scope.concerns(unit.language))
    else {
        return Ok(());
    };
    let source = scope.before.project.read(&file.path).unwrap_or_default();
    let names = scope.moved.asked().iter().filter_map(|it| it.old.file_name()?.to_str());
    let names: Vec<_> = names.map(bare).collect();
    let loads_moved =
        file.imports.iter().flat_map(Import::files).any(|path| scope.moved.takes(path));
    // With a quote missing, a load by a bare name looks like no path.
    let is_load = |line: &str| {
        ["import", "export", "part", "@use", "@forward", "@import"]
            .iter()
            .any(|it| line.trim_start().starts_with(it))
    };
    let has_name = |line: &str| {
        line.split(|c: char| !c.is_alphanumeric() && !"-_".contains(c))
            .any(|word| names.contains(&bare(word)))
    };
    let is_known = |number: usize| {
        file.imports.iter().any(|it| it.start.line as usize == number && it.status != Status::Error)
    };
    let may_load = source
        .text()
        .lines()
        .enumerate()
        .any(|(number, line)| is_load(line) && has_name(line) && !is_known(number));
    if !scope.moved.takes(&file.path) && !loads_moved && !may_load {
        return Ok(());
    }
    let line =
        LineIndex::new(source.text()).line_column(error.range.start(), ColumnUnit::Utf8).line + 1;
    let (name, cause) = (scope.shown(&file.path), &error.message);
    Err(format!(
        "{name}:{line}: the file may need changes, and its imports do not parse ({cause}); fix or `exclude` it"
    ))
}

/// The imports that the move may break, and whose targets are not known.
pub(super) fn warnings(scope: &Scope, file: &FileImports) -> Vec<String> {
    let is_concerned = scope.concerns(scope.before.languages.of(&file.path));
    let warning = |import: &Import| {
        let why = match import.status {
            Status::Dynamic => "is computed",
            Status::Error if import.named_file().is_none() && scope.moved.takes(&file.path) => {
                "does not resolve"
            }
            _ => return None,
        };
        Some(scope.remark(&file.path, import, &format!("{why}, so it is left as it is")))
    };
    file.imports.iter().filter(|_| is_concerned).filter_map(warning).collect()
}
