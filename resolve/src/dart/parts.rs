//! Libraries and their parts must agree on who belongs to whom.

use std::path::PathBuf;

use tercet_syntax::Diagnostic;
use tercet_syntax::dart::ast::{Directive, SourceFile};

use crate::resolver::Unit;
use crate::{Import, ImportKind, Resolver, codes, paths};

/// What a file says that it is.
#[derive(Clone)]
pub(super) enum Role {
    Library {
        name: Option<String>,
    },
    PartOfName(String),
    /// With the library's file, if that is there.
    PartOfUri {
        specifier: String,
        file: Option<PathBuf>,
    },
}

impl Role {
    pub(super) fn of(file: &SourceFile, imports: &[Import]) -> Role {
        if let Some(import) = imports.iter().find(|import| import.kind == ImportKind::PartOf) {
            let (specifier, file) = (import.specifier.clone(), import.paths.first().cloned());
            return Role::PartOfUri { specifier, file };
        }
        match file.directives().next() {
            Some(Directive::PartOfDirective(part_of)) => {
                Role::PartOfName(part_of.library_name().map(|name| name.text()).unwrap_or_default())
            }
            Some(Directive::LibraryDirective(library)) => {
                Role::Library { name: library.name().map(|name| name.text()) }
            }
            _ => Role::Library { name: None },
        }
    }
}

/// `None` for a file that cannot be read.
pub(super) fn role(resolver: &Resolver, unit: &Unit) -> Option<Role> {
    let known = || resolver.dart.roles.entries().get(unit.path.as_os_str()).cloned();
    known().or_else(|| {
        resolver.imports_ignoring_cycles(unit);
        known()
    })
}

/// The error for an `import` of `unit` whose target has the wrong role, if it has.
pub(super) fn check(resolver: &Resolver, unit: &Unit, import: &Import) -> Option<Diagnostic> {
    let path = import.paths.first().filter(|_| import.kind != ImportKind::PartOf)?;
    let target = role(resolver, &resolver.unit(path.clone(), Some(unit)))?;
    let error = |code, fault: &str| {
        Some(Diagnostic::error(code, import.range, format!("`{}` {fault}", import.specifier)))
    };
    let is_own_file = |file: &PathBuf| {
        let real = |path| resolver.files.system.real_path(path).ok();
        *file == unit.path || real(file) == real(&unit.path)
    };
    let owner = match &target {
        Role::Library { .. } if import.kind == ImportKind::Part => {
            return error(codes::DART_FOREIGN_PART, "is no part: it has no `part of` directive");
        }
        Role::Library { .. } => return None,
        Role::PartOfName(name) => format!("the library named `{name}`"),
        Role::PartOfUri { file: Some(file), .. } => {
            format!("`{}`", paths::shown_from(&unit.path, file))
        }
        Role::PartOfUri { specifier, .. } => format!("`{specifier}`"),
    };
    if import.kind != ImportKind::Part {
        return error(
            codes::DART_IMPORTED_PART,
            &format!("is a part of {owner}, and not a library"),
        );
    }
    let belongs = match (&target, role(resolver, unit)?) {
        (Role::PartOfName(wanted), Role::Library { name }) => name.as_ref() == Some(wanted),
        (Role::PartOfUri { file, .. }, _) => file.as_ref().is_some_and(is_own_file),
        _ => false,
    };
    if belongs {
        None
    } else {
        error(codes::DART_FOREIGN_PART, &format!("is a part of {owner}, and not of this library"))
    }
}
