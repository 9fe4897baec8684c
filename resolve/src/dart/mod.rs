//! Dart's imports: URIs, shorthands, packages and parts.

mod entries;
mod package_config;
mod packages;
mod parts;
mod pubspec;
mod spelling;
mod uri;
mod yaml;

use std::ffi::OsString;
use std::sync::Arc;

use tercet_syntax::dart::ast::{self, Directive};
use tercet_syntax::{AstNode, Diagnostic, Language, LineIndex};

use crate::memo::Memo;
use crate::resolver::{Project, Unit};
use crate::{FileImports, Import, ImportKind, Resolver, Source};
pub(crate) use entries::is_entry;
pub(crate) use packages::{Packages, packages};
pub(crate) use spelling::{expand, redirect, shorten};
use uri::Library;

#[derive(Default)]
pub(crate) struct Cache {
    /// By directory.
    packages: Memo<OsString, Arc<Packages>>,
    /// By directory.
    pubspecs: Memo<OsString, Option<Option<Arc<pubspec::Pubspec>>>>,
    /// By file.
    roles: Memo<OsString, parts::Role>,
}

fn library<'u>(resolver: &'u Resolver, unit: &'u Unit) -> Option<Library<'u>> {
    match &unit.context.project {
        Project::Dart(packages) => Some(Library::new(&resolver.files, packages, &unit.path)),
        _ => None,
    }
}

/// Each URI of the file's directives, with the kind of its directive.
fn uris(file: &ast::SourceFile) -> impl Iterator<Item = (ImportKind, ast::Uri)> {
    file.directives().flat_map(|directive| {
        let kind = match directive {
            Directive::ExportDirective(_) => ImportKind::Export,
            Directive::PartDirective(_) => ImportKind::Part,
            Directive::PartOfDirective(_) => ImportKind::PartOf,
            _ => ImportKind::Import,
        };
        directive.uris().map(move |uri| (kind, uri))
    })
}

pub(crate) fn imports(
    resolver: &Resolver,
    unit: &Unit,
    text: &str,
) -> (Vec<Import>, Vec<Diagnostic>) {
    let header = tercet_syntax::dart::parse_header(text, &unit.syntax_options());
    let file = header.tree();
    let lines = LineIndex::new(&text[file.syntax().text_range()]);
    let imports: Vec<_> = library(resolver, unit).map_or_else(Vec::new, |library| {
        let resolve = |(kind, uri): (_, ast::Uri)| {
            let (specifier, target) = library.resolve(&uri);
            target.into_import(kind, specifier, uri.syntax().text_range(), &lines)
        };
        uris(&file).map(resolve).collect()
    });
    resolver.dart.roles.get_or(unit.path.as_os_str(), || parts::Role::of(&file, &imports));
    (imports, header.diagnostics().to_vec())
}

/// All that is wrong with a file but for its imports' own errors.
pub(crate) fn check(
    resolver: &Resolver,
    unit: &Unit,
    source: &Source,
    file: &FileImports,
) -> Vec<Diagnostic> {
    let mut diagnostics =
        tercet_syntax::check(source.text(), Language::Dart, &unit.syntax_options());
    diagnostics
        .extend(file.imports.iter().filter_map(|import| parts::check(resolver, unit, import)));
    diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
    diagnostics
}
