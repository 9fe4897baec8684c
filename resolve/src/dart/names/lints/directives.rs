//! Directives that repeat another, or that show or hide what is not there.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::dart::names::exports::of_targets;
use crate::dart::names::finding::Finding;
use crate::dart::names::library::{Library, Source};
use crate::dart::names::namespace::Openness;
use crate::dart::names::outline::{Directive, is_private};
use crate::dart::names::platform;
use crate::model::{ImportKind, codes};
use crate::project::Loader;

pub(in crate::dart::names) fn check_directives(
    loader: &dyn Loader,
    library: &Library,
    findings: &mut Vec<Finding>,
) {
    let (head, imports) = (library.head(), library.units.first().map(|unit| loader.imports(unit)));
    let imports = imports.iter().flat_map(|file| &file.imports);
    let uris: FxHashMap<_, _> =
        imports.filter_map(|it| Some((it.range, it.uri.as_deref()?))).collect();
    for (kind, names, verb) in [
        (ImportKind::Import, "duplicate_import", "imported"),
        (ImportKind::Export, "duplicate_export", "exported"),
    ] {
        let mut seen = FxHashMap::default();
        for (directive, targets) in library.directives(kind) {
            check_combinators(loader, library, directive, targets, findings);
            let Some(own): Option<Vec<_>> =
                directive.uris.iter().map(|uri| uris.get(uri)).collect()
            else {
                continue;
            };
            let (Some(&range), Some(uri)) = (directive.uris.first(), own.first().copied()) else {
                continue;
            };
            let combinators = directive.combinators.iter().map(|it| {
                (it.is_show, it.names.iter().map(|name| name.symbol).collect::<Vec<_>>())
            });
            let key =
                (own, directive.prefix.map(|it| head.text(it)), combinators.collect::<Vec<_>>());
            let first = *seen.entry(key).or_insert(range);
            if first != range {
                let code = if kind == ImportKind::Import {
                    codes::DART_DUPLICATE_IMPORT
                } else {
                    codes::DART_DUPLICATE_EXPORT
                };
                findings.push(
                    Finding::warning(code, names, range, format!("`{uri}` is {verb} twice"))
                        .after(first),
                );
            }
        }
    }
}

fn check_combinators(
    loader: &dyn Loader,
    library: &Library,
    directive: &Directive,
    targets: &[Option<Source>],
    findings: &mut Vec<Finding>,
) {
    if directive.combinators.is_empty() {
        return;
    }
    let (head, namespace) = (library.head(), of_targets(loader, targets));
    let is_of_newer_platform =
        platform::is_newer(head.version) && matches!(targets, [Some(Source::Platform(_))]);
    for combinator in &directive.combinators {
        let mut seen = FxHashSet::default();
        let (repeated, missing) = match combinator.is_show {
            true => ("duplicate_shown_name", "undefined_shown_name"),
            false => ("duplicate_hidden_name", "undefined_hidden_name"),
        };
        for &ident in &combinator.names {
            let name = head.text(ident);
            let may_be_there = || {
                namespace.openness != Openness::Closed
                    || is_of_newer_platform
                    || platform::may_have_had(name, head.version)
            };
            if !seen.insert(ident.symbol) {
                findings.push(Finding::warning(
                    codes::DART_DUPLICATE_COMBINATOR,
                    repeated,
                    ident.range,
                    format!("`{name}` is listed twice"),
                ));
            } else if namespace.get(name).is_none() && (is_private(name) || !may_be_there()) {
                let message = format!("the library does not export `{name}`");
                findings.push(Finding::warning(
                    codes::DART_NOT_EXPORTED,
                    missing,
                    ident.range,
                    message,
                ));
            }
        }
    }
}
