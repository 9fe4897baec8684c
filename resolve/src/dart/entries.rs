//! Which Dart files are used without being imported.

use std::path::Path;

use tercet_syntax::dart::ast::Declaration;

use super::conventions::frameworks;
use super::options::syntax_options;
use super::package::Package;
use super::parts::{Role, role};
use super::pubspec::pubspec;
use super::uri::Library;
use crate::model::paths;
use crate::project::{Project, Unit};

/// The directories of a package whose own files are programs.
const PROGRAM_DIRECTORIES: [&str; 6] = ["bin", "tool", "web", "hook", "example", "benchmark"];

pub(super) fn is_entry(project: &Project, unit: &Unit) -> bool {
    let name = unit.path.file_name().unwrap_or_default().to_string_lossy();
    let package = Library::new(project, unit).package;
    let package = package.as_ref();
    let is_public = package.is_some_and(|package| is_public(project, package, &unit.path));
    let is_program =
        PROGRAM_DIRECTORIES.iter().any(|name| paths::directory(&unit.path).ends_with(name))
            && package.is_none_or(|package| paths::below(&package.lib, &unit.path).is_none());
    let is_found_by_name =
        name.ends_with("_test.dart") || matches!(&*name, "main.dart" | "flutter_test_config.dart");
    let is_part = matches!(role(project, &unit.path), Some(Role::Part(..)));
    let is_used_by_framework = |package: &Package| {
        let own = pubspec(project, &package.root).flatten().filter(|_| unit.follows_conventions());
        own.is_some_and(|own| frameworks::uses(project, &package.root, &own, &unit.path))
    };
    !is_part
        && (is_public
            || is_program
            || is_found_by_name
            || package.is_some_and(|package| is_used_by_framework(package))
            || declares_main(project, unit))
}

/// Whether other packages may import `file`. None can import from an application. But the library that is named like
/// its package is the interface of a private package, and of a plugin, which the code that Flutter writes imports.
pub(super) fn is_public(project: &Project, package: &Package, file: &Path) -> bool {
    let Some(path) = paths::below(&package.lib, file).filter(|path| !path.starts_with("src"))
    else {
        return false;
    };
    let yaml =
        pubspec(project, &package.root).flatten().map(|it| it.yaml.clone()).unwrap_or_default();
    let has_main = project.files.is_file(&package.lib.join("main.dart"));
    let is_private = yaml.at(&["publish_to"]).as_str() == Some("none");
    let is_interface = path.with_extension("") == Path::new(&package.name);
    !has_main && !is_private
        || is_interface && (!has_main || yaml.at(&["flutter"]).get("plugin").is_some())
}

fn declares_main(project: &Project, unit: &Unit) -> bool {
    let Some(source) = project
        .read(&unit.path)
        .ok()
        .filter(|source| ["main", "hybridMain"].iter().any(|name| source.text().contains(name)))
    else {
        return false;
    };
    let file = tercet_syntax::dart::parse(source.text(), &syntax_options(project, unit)).tree();
    file.declarations().any(|declaration| match declaration {
        Declaration::FunctionDecl(function) => {
            function.name().is_some_and(|name| matches!(name.text(), "main" | "hybridMain"))
        }
        _ => false,
    })
}
