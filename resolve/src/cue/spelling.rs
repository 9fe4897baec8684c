//! How to write an import for a package that has moved.

use by_address::ByAddress;
use tercet_syntax::TextEdit;

use super::import_path::ImportPath;
use super::imports;
use super::module::module;
use crate::model::paths;
use crate::project::{Project, Redirect, Unit};

/// The import keeps its major version and the name that it declares.
pub(super) fn redirect(
    project: &Project,
    unit: &Unit,
    redirect: Redirect,
) -> Result<TextEdit, &'static str> {
    let Redirect { import, files, .. } = redirect;
    let old = ImportPath::split(&import.specifier);
    // A package's many importers must not each go through its many files.
    let files = ByAddress(files.clone());
    let path = project.remember_by(&files, |project, files| {
        let directory = files
            .iter()
            .map(|file| paths::directory(file))
            .max_by_key(|it| it.as_os_str().len())?;
        module(project, directory)?.import_path_of(directory)
    });
    let path = path.ok_or("would be outside its module")?;
    let name = old.package_name();
    let major = old.major.map(|major| format!("@{major}")).unwrap_or_default();
    let is_qualified = old.qualifier.is_some() || path.rsplit('/').next() != Some(name);
    let specifier =
        if is_qualified { format!("{path}{major}:{name}") } else { format!("{path}{major}") };
    let found = imports::resolve(project, unit, &specifier).into_package();
    let found = ByAddress(found.ok_or("would have no valid import path")?);
    match project.remember_by(&(found, files), |_, (found, files)| found.0 == files.0) {
        true => Ok(TextEdit::replace(import.range, format!("\"{specifier}\""))),
        false => Err("would gain or lose files in the directories above it"),
    }
}
