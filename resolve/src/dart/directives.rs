//! The URIs in a file's header.

use tercet_syntax::dart::ast::{self, Directive};

use crate::model::ImportKind;

/// Each URI of the file's directives, with the kind of its directive.
pub(super) fn uris(file: &ast::SourceFile) -> impl Iterator<Item = (ImportKind, ast::Uri)> + use<> {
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
