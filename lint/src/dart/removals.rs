//! The fixes of the resolver's warnings about directives, which it finds without a tree.

use std::path::Path;

use tercet_resolve::{Resolver, codes};
use tercet_syntax::dart::Dart;

use super::directives::speaks_for_library;
use super::prelude::*;

pub(crate) fn is_needless_directive(found: &Diagnostic) -> bool {
    let codes = [
        codes::DART_UNUSED_IMPORT,
        codes::DART_UNNECESSARY_IMPORT,
        codes::DART_DUPLICATE_IMPORT,
        codes::DART_DUPLICATE_EXPORT,
        codes::DART_UNUSED_SHOWN_NAME,
    ];
    found.fix.is_none() && codes.contains(&found.code)
}

pub(crate) fn offer_removals(resolver: &Resolver, path: &Path, found: &mut [Diagnostic]) {
    let Some(parse) = resolver.parse(path).into_iter().find_map(|(_, it)| it.downcast::<Dart>())
    else {
        return;
    };
    for finding in found.iter_mut().filter(|it| is_needless_directive(it)) {
        let is_name = finding.code == codes::DART_UNUSED_SHOWN_NAME;
        // Without its last name, a `show` would let all names in.
        let is_removed = |node: &SyntaxNode| match is_name {
            true => {
                node.kind() == NAME_REF && node.parent().is_some_and(|it| it.children().count() > 1)
            }
            false => ast::Directive::can_cast(node.kind()),
        };
        let node = parse
            .token_at(finding.range.start())
            .and_then(|it| it.parent_ancestors().find(is_removed));
        if let Some(edits) =
            node.filter(|it| is_name || !speaks_for_library(it)).and_then(|it| it.remove())
        {
            *finding = finding.clone().with_fix("remove it", edits);
        }
    }
}
