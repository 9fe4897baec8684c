//! How to write an import for a package that has moved.

use std::path::PathBuf;

use tercet_syntax::TextEdit;

use super::{ImportPath, imports, module};
use crate::resolver::Unit;
use crate::{Import, Resolver, paths};

/// The edit by which `import`, in the file of `unit`, loads `files`. It keeps its major version and
/// the name that it declares.
pub(crate) fn redirect(
    resolver: &Resolver,
    unit: &Unit,
    import: &Import,
    files: &[PathBuf],
) -> Option<TextEdit> {
    let old = ImportPath::split(&import.specifier);
    let directory = files
        .iter()
        .map(|file| paths::directory(file))
        .max_by_key(|directory| directory.as_os_str().len())?;
    let path = module(resolver, directory)?.import_path_of(directory)?;
    let name = old.package_name();
    let major = old.major.map(|major| format!("@{major}")).unwrap_or_default();
    let is_qualified = old.qualifier.is_some() || path.rsplit('/').next() != Some(name);
    let specifier =
        if is_qualified { format!("{path}{major}:{name}") } else { format!("{path}{major}") };
    (imports::resolve(resolver, unit, &specifier).paths() == files)
        .then(|| TextEdit::replace(import.range, format!("\"{specifier}\"")))
}
