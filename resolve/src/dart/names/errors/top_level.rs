//! Names that one library declares, or exports, twice.

use rustc_hash::FxHashMap;

use super::labels::pointing_at;
use crate::dart::names::exports::exported;
use crate::dart::names::finding::Finding;
use crate::dart::names::library::Declared;
use crate::dart::names::namespace::Entry;
use crate::dart::names::scope::Scope;
use crate::model::{ImportKind, codes};
use crate::project::Loader;

/// `findings` has a list for each file of the library.
pub(in crate::dart::names) fn check_top_level(
    loader: &dyn Loader,
    scope: &Scope,
    findings: &mut [Vec<Finding>],
) {
    let (library, head) = (&scope.library, scope.library.head());
    for declared in library.declarations() {
        let Some(entry) = Entry::own(library, declared.name()) else { continue };
        let is_before = |first: &&Declared| first.position < declared.position;
        if let Some(first) =
            entry.halves().filter(is_before).find(|it| it.get().clashes_with(declared.get()))
        {
            let message = format!("`{}` is already declared in this library", declared.name());
            let finding = Finding::error(
                codes::DART_DUPLICATE_DEFINITION,
                "duplicate_definition",
                declared.get().name.range,
                message,
            );
            findings[declared.position.0 as usize].push(pointing_at(
                declared.outline(),
                finding,
                first,
            ));
        }
    }
    let mut prefixes = FxHashMap::default();
    for (directive, _) in library.directives(ImportKind::Import) {
        let Some(prefix) = directive.prefix else { continue };
        let name = head.text(prefix);
        if name == "_" && head.is_at_least(3, 7) {
            continue;
        }
        let error = |names, fault| {
            Finding::error(
                codes::DART_CONFLICTING_NAME,
                names,
                prefix.range,
                format!("the prefix `{name}` {fault}"),
            )
        };
        if let Some(own) = Entry::own(library, name).as_ref().and_then(Entry::any) {
            let finding =
                error("prefix_collides_with_top_level_member", "has the name of a declaration");
            findings[0].push(pointing_at(head, finding, own));
        } else if let Some(first) =
            prefixes.insert(name, prefix.range).filter(|_| scope.is_deferred(name))
        {
            findings[0].push(
                error(
                    "shared_deferred_prefix",
                    "is that of a deferred import, and cannot be shared",
                )
                .after(first),
            );
        }
    }
    if library.directives(ImportKind::Export).nth(1).is_some() {
        for (uri, name, pair) in &exported(loader, &library.source).clashes {
            let message =
                format!("`{name}` is exported from two libraries, and means another thing in each");
            let finding =
                Finding::error(codes::DART_AMBIGUOUS_EXPORT, "ambiguous_export", *uri, message);
            findings[0]
                .push(pair.iter().fold(finding, |finding, it| pointing_at(head, finding, it)));
        }
    }
}
