//! Checks the names of a library once, for all its files.

use std::sync::Arc;

use tercet_syntax::Diagnostic;

use super::advice::advise;
use super::errors::{check_reference, check_top_level, check_types};
use super::finding::Finding;
use super::ignores::unignored;
use super::library::Source;
use super::linker::{End, Linker};
use super::lints::{check_directives, check_elements, check_imports};
use super::namespace::Entry;
use super::outline::{Role, fingerprint, outline, outline_of};
use super::owner::owner;
use super::repeats::{Repeats, Verdict};
use super::scope::scope;
use super::usage::Usage;
use crate::dart::packages::nearest_pubspec;
use crate::model::paths;
use crate::project::{Loader, Names, Project, Strictness, Unit};

/// For each file of a library, its findings and the number of its names that were not judged.
struct Verdicts {
    findings: Vec<Vec<Finding>>,
    unjudged: Vec<usize>,
}

/// Outlines a file that others are likely to import, so that a check has all its imports at hand. Tests and programs
/// wait for their own checks, which then read them only once.
pub(in crate::dart) fn prepare(project: &Project, unit: &Unit) {
    let package = nearest_pubspec(project, unit.directory());
    if package
        .is_none_or(|root| paths::below(&root, &unit.path).is_some_and(|it| it.starts_with("lib")))
    {
        outline(project, unit);
    }
}

/// Those that the outline's parse has found, if that was of this `text`.
pub(in crate::dart) fn syntax_faults(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Option<Vec<Diagnostic>> {
    let own = outline_of(project, unit, text);
    (own.fingerprint == Some(fingerprint(text))).then(|| own.syntax_faults.clone())
}

pub(in crate::dart) fn check(
    loader: &dyn Loader,
    unit: &Unit,
    text: &str,
    strictness: Strictness,
) -> Names {
    let (project, own) = (loader.project(), outline(loader.project(), unit));
    let all = || own.references.iter().filter(|it| it.role != Role::Doc).count();
    // After a syntax error, most faults in names would only be its echoes.
    if own.is_broken {
        return Names { diagnostics: Vec::new(), unjudged: all() };
    }
    let local =
        own.findings.iter().filter(|it| strictness == Strictness::Lint || it.diagnostic.is_error());
    let mut findings: Vec<_> = local.cloned().collect();
    let owner = owner(loader, unit).filter(|(library, _)| !library.head().is_broken);
    let unjudged = owner.as_ref().map_or_else(all, |(library, file)| {
        let verdicts = project
            .files
            .memos
            .get_or_wait::<Verdicts, _, _>(&(library.source.clone(), strictness), || {
                Arc::new(Verdicts::of(loader, &library.source, strictness))
            });
        findings.extend_from_slice(&verdicts.findings[*file]);
        verdicts.unjudged[*file]
    });
    // The file has changed since it was outlined, and will be checked again once that is told.
    let mut outlines = owner.iter().map(|(library, file)| &library.files[*file]).chain([&own]);
    if !findings.is_empty() && outlines.any(|it| it.fingerprint != Some(fingerprint(text))) {
        findings.clear();
    }
    let mut diagnostics = unignored(project, unit, text, &findings);
    if let Some((library, file)) = &owner {
        advise(loader, (library, *file), text, &mut diagnostics);
    }
    Names { diagnostics, unjudged }
}

impl Verdicts {
    fn of(loader: &dyn Loader, source: &Source, strictness: Strictness) -> Verdicts {
        let scope = scope(loader, source);
        let (library, is_linting) = (&scope.library, strictness == Strictness::Lint);
        let (mut findings, mut unjudged) =
            (vec![Vec::new(); library.files.len()], vec![0; library.files.len()]);
        // A part that is missing may use anything.
        let mut usage = (is_linting && library.is_complete).then(Usage::default);
        for (file, outline) in library.files.iter().enumerate().filter(|(_, it)| !it.is_broken) {
            let mut linker = Linker::new(loader, &scope, file);
            usage.iter_mut().for_each(|usage| usage.add_file(outline));
            let mut repeats = Repeats::new(outline);
            for reference in
                outline.references.iter().filter(|it| is_linting || it.role != Role::Doc)
            {
                let is_unjudged = repeats.judge(reference, || {
                    let (found, count) = (linker.resolve(reference), findings[file].len());
                    check_reference(&linker, reference, &found, &mut findings[file]);
                    usage.iter_mut().for_each(|usage| usage.add(&linker, reference, &found));
                    // A use within the declaration itself does not count, so that depends on the place.
                    let is_own = || {
                        found
                            .steps
                            .iter()
                            .flat_map(Entry::halves)
                            .any(|it| std::ptr::eq(it.outline(), &**outline))
                    };
                    Verdict {
                        is_unjudged: matches!(found.end, End::Unjudged)
                            && reference.role != Role::Doc,
                        holds_anywhere: findings[file].len() == count && !(is_linting && is_own()),
                    }
                });
                unjudged[file] += usize::from(is_unjudged);
            }
            check_types(&mut linker, &mut findings[file]);
        }
        check_top_level(loader, &scope, &mut findings);
        if is_linting {
            check_directives(loader, library, &mut findings[0]);
        }
        if let Some(usage) = &usage {
            check_imports(loader, &scope, usage, &mut findings[0]);
            check_elements(loader, &scope, usage, &mut findings);
        }
        Verdicts { findings, unjudged }
    }
}
