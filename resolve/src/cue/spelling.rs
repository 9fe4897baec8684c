//! How to write an import for a package that has moved.

use std::path::PathBuf;

use tercet_syntax::TextEdit;

use super::{ImportPath, imports, module};
use crate::resolver::Unit;
use crate::{Import, Resolver, paths};

/// The edit by which `import`, in the file of `unit`, loads `files`. It keeps its major version and
/// the name that it declares. The error says why there is none.
pub(crate) fn redirect(
    resolver: &Resolver,
    unit: &Unit,
    import: &Import,
    files: &[PathBuf],
) -> Result<TextEdit, &'static str> {
    let old = ImportPath::split(&import.specifier);
    let directory = files
        .iter()
        .map(|file| paths::directory(file))
        .max_by_key(|directory| directory.as_os_str().len());
    let path =
        directory.and_then(|directory| module(resolver, directory)?.import_path_of(directory));
    let path = path.ok_or("would be outside its module")?;
    let name = old.package_name();
    let major = old.major.map(|major| format!("@{major}")).unwrap_or_default();
    let is_qualified = old.qualifier.is_some() || path.rsplit('/').next() != Some(name);
    let specifier =
        if is_qualified { format!("{path}{major}:{name}") } else { format!("{path}{major}") };
    match imports::resolve(resolver, unit, &specifier).paths() {
        [] => Err("would have no valid import path"),
        found if found != files => Err("would gain or lose files in the directories above it"),
        _ => Ok(TextEdit::replace(import.range, format!("\"{specifier}\""))),
    }
}
