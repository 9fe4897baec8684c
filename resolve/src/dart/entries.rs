//! Which Dart files are used without being imported.

use tercet_syntax::dart::ast::Declaration;

use super::parts::{Role, role};
use crate::resolver::Unit;
use crate::{Resolver, paths};

/// The directories of a package whose own files are programs.
const PROGRAM_DIRECTORIES: [&str; 6] = ["bin", "tool", "web", "hook", "example", "benchmark"];

pub(crate) fn is_entry(resolver: &Resolver, unit: &Unit) -> bool {
    let name = unit.path.file_name().unwrap_or_default().to_string_lossy();
    let package = super::library(resolver, unit).and_then(|library| library.package);
    let is_public = package
        .and_then(|package| paths::below(&package.lib, &unit.path))
        .is_some_and(|path| !path.starts_with("src"));
    let is_program =
        PROGRAM_DIRECTORIES.iter().any(|name| paths::directory(&unit.path).ends_with(name))
            && package.is_none_or(|package| paths::below(&package.lib, &unit.path).is_none());
    let is_found_by_name =
        name.ends_with("_test.dart") || matches!(&*name, "main.dart" | "flutter_test_config.dart");
    let is_part =
        matches!(role(resolver, unit), Some(Role::PartOfName(_) | Role::PartOfUri { .. }));
    !is_part && (is_public || is_program || is_found_by_name || declares_main(resolver, unit))
}

fn declares_main(resolver: &Resolver, unit: &Unit) -> bool {
    let Some(source) =
        resolver.read(&unit.path).ok().filter(|source| source.text().contains("main"))
    else {
        return false;
    };
    let file = tercet_syntax::dart::parse(source.text(), &unit.syntax_options()).tree();
    file.declarations().any(|declaration| match declaration {
        Declaration::FunctionDecl(function) => {
            function.name().is_some_and(|name| name.text() == "main")
        }
        _ => false,
    })
}
