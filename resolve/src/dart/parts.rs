//! Libraries and their parts must agree on who belongs to whom.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use tercet_syntax::dart::Version;
use tercet_syntax::dart::ast::{Directive, SourceFile};
use tercet_syntax::{AstNode, Diagnostic, TextRange};

use super::directives::uris;
use super::packages::packages_of;
use super::uri::Library;
use crate::model::{Import, ImportKind, codes, paths};
use crate::project::{Project, Unit};

/// What a file says that it is.
#[derive(Clone)]
pub(super) enum Role {
    Library {
        name: Option<String>,
    },
    /// With the range of its `part of` directive.
    Part(Owner, TextRange),
}

#[derive(Clone)]
pub(super) enum Owner {
    Name(String),
    /// As it is written, quotes and all.
    Uri(String),
}

impl Role {
    fn of(file: &SourceFile) -> Role {
        let part_of = file.directives().find(|it| matches!(it, Directive::PartOfDirective(_)));
        match part_of.or_else(|| file.directives().next()) {
            Some(Directive::PartOfDirective(part_of)) => {
                let name = || {
                    Owner::Name(part_of.library_name().map(|name| name.text()).unwrap_or_default())
                };
                let owner = part_of.uri().map_or_else(name, |uri| Owner::Uri(uri.to_string()));
                Role::Part(owner, part_of.syntax().text_range())
            }
            Some(Directive::LibraryDirective(library)) => {
                Role::Library { name: library.name().map(|name| name.text()) }
            }
            _ => Role::Library { name: None },
        }
    }
}

/// What a file's header says of it.
#[derive(Clone)]
struct Header {
    role: Role,
    version_override: Option<Version>,
}

impl Header {
    fn of(file: &SourceFile) -> Header {
        Header { role: Role::of(file), version_override: file.version_override() }
    }
}

/// Saves [`role`] the parsing of a header that is at hand.
pub(super) fn note_role(project: &Project, path: &Path, header: &SourceFile) {
    project.files.memos.get_or::<Header, _, _>(path.as_os_str(), || {
        project.files.note_contents(path);
        Some(Header::of(header))
    });
}

/// `None` for a file that cannot be read.
fn header(project: &Project, path: &Path) -> Option<Header> {
    project.files.memos.get_or::<Header, _, _>(path.as_os_str(), || {
        let source = project.read(path).ok()?;
        Some(Header::of(
            &tercet_syntax::dart::parse_header(source.text(), &Default::default()).tree(),
        ))
    })
}

pub(super) fn role(project: &Project, path: &Path) -> Option<Role> {
    header(project, path).map(|header| header.role)
}

/// The specifier in `part`'s `part of uri`, and its file if that is there.
fn owner(
    project: &Project,
    unit: &Unit,
    part: &Path,
    uri: &str,
) -> Option<(String, Option<PathBuf>)> {
    let header = tercet_syntax::dart::parse_header(&format!("part of {uri};"), &Default::default());
    let root = unit.root.clone().filter(|_| packages_of(project, unit).config.is_some());
    let part = Unit { path: part.to_owned(), root, ..unit.clone() };
    let (specifier, target) = Library::new(project, &part).resolve(&uris(&header.tree()).next()?.1);
    Some((specifier, target.paths().first().cloned()))
}

/// The errors for those `imports` of `unit` that break the rules of parts.
pub(super) fn check(project: &Project, unit: &Unit, imports: &[Import]) -> Vec<Diagnostic> {
    let mut parts = FxHashMap::default();
    let check = |import: &'_ Import| {
        let part = import.named_file().filter(|_| import.kind == ImportKind::Part).cloned();
        let error = |fault: &str| {
            let message = format!("`{}` {fault}", import.specifier);
            Diagnostic::error(codes::DART_INVALID_PART, import.range, message)
        };
        if let Some(first) = part.clone().and_then(|part| parts.insert(part, import.range)) {
            return Some(error("is a part of this library twice").with_label(first, "first here"));
        }
        check_role(project, unit, import).or_else(|| {
            let (part, own) = (header(project, &part?)?, header(project, &unit.path)?);
            (part.version_override != own.version_override).then(|| {
                error("must have the same `// @dart =` comment as its library, or neither any")
            })
        })
    };
    imports.iter().filter_map(check).collect()
}

/// The error for an `import` of `unit` whose target has the wrong role, if it has.
fn check_role(project: &Project, unit: &Unit, import: &Import) -> Option<Diagnostic> {
    let path = import.paths.first().filter(|_| import.kind != ImportKind::PartOf)?;
    let error = |code, fault: &str| {
        Diagnostic::error(code, import.range, format!("`{}` {fault}", import.specifier))
    };
    let Role::Part(written, directive) = role(project, path)? else {
        let fault = "is no part: it has no `part of` directive";
        return (import.kind == ImportKind::Part).then(|| error(codes::DART_FOREIGN_PART, fault));
    };
    let (owner, belongs) = match written {
        Owner::Name(name) => {
            let own = role(project, &unit.path);
            let belongs = matches!(own, Some(Role::Library { name: Some(own) }) if own == name);
            (format!("the library named `{name}`"), belongs)
        }
        Owner::Uri(uri) => match owner(project, unit, path, &uri)? {
            (_, Some(file)) => {
                let is_own = file == unit.path
                    || project.files.real_path(&file) == project.files.real_path(&unit.path);
                (format!("`{}`", paths::shown_from(&unit.path, &file)), is_own)
            }
            (specifier, None) => (format!("`{specifier}`"), false),
        },
    };
    let error = match import.kind {
        ImportKind::Part if belongs => return None,
        ImportKind::Part => error(
            codes::DART_FOREIGN_PART,
            &format!("is a part of {owner}, and not of this library"),
        ),
        _ => error(codes::DART_IMPORTED_PART, &format!("is a part of {owner}, and not a library")),
    };
    Some(error.with_label_in(path, directive, "it names its library here"))
}
