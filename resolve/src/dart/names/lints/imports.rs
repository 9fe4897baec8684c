//! Imports and shown names that nothing needs.

use rustc_hash::FxHashSet;

use crate::dart::names::finding::Finding;
use crate::dart::names::library::{Source, library};
use crate::dart::names::namespace::{CALL, Openness};
use crate::dart::names::outline::Directive;
use crate::dart::names::platform;
use crate::dart::names::scope::{Lookup, Scope};
use crate::dart::names::usage::Usage;
use crate::model::{ImportKind, codes};
use crate::project::Loader;

/// What the library takes from one import.
#[derive(Default)]
struct Taken<'l> {
    certain: FxHashSet<&'l str>,
    /// With the extensions that have a member of a name that is used, since only types tell whether they apply.
    possible: FxHashSet<&'l str>,
}

struct Import<'l> {
    directive: &'l Directive,
    targets: &'l [Option<Source>],
    prefix: &'l str,
    taken: Taken<'l>,
}

pub(in crate::dart::names) fn check_imports(
    loader: &dyn Loader,
    scope: &Scope,
    usage: &Usage,
    findings: &mut Vec<Finding>,
) {
    let (head, imports) = (scope.library.head(), imports(scope, usage));
    let repeated: FxHashSet<_> = findings
        .iter()
        .filter(|it| it.diagnostic.code == codes::DART_DUPLICATE_IMPORT)
        .map(|it| it.diagnostic.range)
        .collect();
    let has_unplaced_name = usage.extended.iter().any(|name| name.starts_with(char::is_uppercase));
    for (index, import) in imports.iter().enumerate() {
        let (namespace, Some(&uri)) = (&scope.imports[index], import.directive.uris.first()) else {
            continue;
        };
        let is_core =
            matches!(import.targets, [Some(Source::Platform(uri))] if uri == platform::CORE);
        let may_give_more =
            namespace.has_unknown() || namespace.openness == Openness::Dated && has_unplaced_name;
        if usage.bare_prefixes.contains(import.prefix) || repeated.contains(&uri) {
            continue;
        }
        if import.taken.possible.is_empty() {
            if !is_core && !may_give_more && !usage.has_faults {
                findings.push(Finding::warning(
                    codes::DART_UNUSED_IMPORT,
                    "unused_import",
                    uri,
                    "nothing of this import is used",
                ));
            }
            continue;
        }
        let shown = import
            .directive
            .combinators
            .iter()
            .filter(|it| it.is_show && !is_core)
            .flat_map(|it| &it.names);
        for &name in
            shown.filter(|&&it| !usage.has_faults && !import.taken.possible.contains(head.text(it)))
        {
            if namespace.get(head.text(name)).is_some_and(|entry| entry.any().is_some()) {
                let message = format!("`{}` is shown, and never used", head.text(name));
                findings.push(Finding::warning(
                    codes::DART_UNUSED_SHOWN_NAME,
                    "unused_shown_name",
                    name.range,
                    message,
                ));
            }
        }
        if !may_give_more
            && !is_core
            && !usage.has_faults
            && let Some(wider) = wider_import(loader, scope, &imports, index)
        {
            let finding = Finding::warning(
                codes::DART_UNNECESSARY_IMPORT,
                "unnecessary_import",
                uri,
                "another import gives all that is used of this one",
            );
            findings
                .push(finding.with(|it| it.with_label(wider.directive.range, "this is the other")));
        }
    }
}

fn imports<'l>(scope: &'l Scope, usage: &Usage<'l>) -> Vec<Import<'l>> {
    let import = |(directive, targets): (&'l Directive, _)| {
        let prefix = directive.prefix.map_or("", |it| scope.library.head().text(it));
        Import { directive, targets, prefix, taken: Taken::default() }
    };
    let mut imports: Vec<_> = scope.library.directives(ImportKind::Import).map(import).collect();
    for (&(prefix, name), &is_certain) in &usage.imported {
        let meant = match scope.imported(prefix, name) {
            Lookup::Found(entry) => Some(entry),
            _ => None,
        };
        for (index, entry) in scope.providers(prefix, name) {
            let is_hidden =
                meant.as_ref().is_some_and(|it| !it.is_tentative && it.clash(entry).is_some());
            if let Some(import) = imports.get_mut(index).filter(|_| !is_hidden) {
                import.taken.possible.insert(name);
                import.taken.certain.extend(is_certain.then_some(name));
            }
        }
    }
    for name in usage.extended.iter().copied().chain([CALL]) {
        for (index, extension) in scope.imported_extensions_with(name) {
            imports
                .get_mut(index)
                .into_iter()
                .for_each(|it| _ = it.taken.possible.insert(extension.name()));
        }
    }
    imports
}

/// An import with the same prefix that gives all that the one at `index` may be used for, and more that is used.
fn wider_import<'i>(
    loader: &dyn Loader,
    scope: &Scope,
    imports: &'i [Import<'i>],
    index: usize,
) -> Option<&'i Import<'i>> {
    let own = &imports[index];
    let sample = own.taken.certain.iter().next().filter(|_| own.targets.len() == 1)?;
    let is_wider = |&(other, _): &(usize, _)| {
        let Some(import) = imports.get(other).filter(|_| other != index) else { return false };
        let gives =
            |name: &&str| match (scope.imports[other].get(name), scope.imports[index].get(name)) {
                (Some(theirs), Some(ours)) => {
                    theirs.clash(ours).is_none() && theirs.halves().count() >= ours.halves().count()
                }
                _ => false,
            };
        // An export with an annotation may be deprecated.
        let may_be_deprecated = |source| {
            library(loader, source).directives(ImportKind::Export).any(|it| it.0.is_annotated)
        };
        own.taken.possible.iter().all(gives)
            && import.taken.certain.iter().any(|name| !own.taken.possible.contains(name))
            && !import.targets.iter().flatten().any(may_be_deprecated)
    };
    scope.providers(own.prefix, sample).find(is_wider).map(|(other, _)| &imports[other])
}
