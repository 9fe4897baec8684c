//! The public top-level declarations that nothing uses.

use indexmap::IndexSet;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::members::Member;
use crate::dart::entries::{is_entry, is_public};
use crate::dart::names::exports::{exported, of_targets};
use crate::dart::names::library::{Declared, Library, Source};
use crate::dart::names::linker::{End, Linker};
use crate::dart::names::namespace::CALL;
use crate::dart::names::outline::{Flags, is_private, outline};
use crate::dart::names::owner::owner;
use crate::dart::names::scope::{Scope, scope};
use crate::dart::names::usage::Usage;
use crate::dart::uri;
use crate::model::ImportKind;
use crate::project::{Loader, Project, Unit};

/// What the tools call in a file that they run: Dart, `package:test`, `flutter test` and Dart Frog.
const ENTRY_POINTS: [&str; 7] =
    ["main", "hybridMain", "testExecutable", "onRequest", "middleware", "init", "run"];

/// The manifests that can name a declaration, such as a builder's factory or a plugin's class.
const MANIFESTS: [&str; 2] = ["build.yaml", "pubspec.yaml"];

/// The libraries of `units`, each once. A part that no library names stands for itself.
pub(super) fn sources(loader: &dyn Loader, units: &[Unit]) -> IndexSet<Source, FxBuildHasher> {
    let source = |unit: &Unit| {
        owner(loader, unit).map_or_else(|| Source::File(unit.clone()), |(it, _)| it.source.clone())
    };
    units.iter().map(source).collect()
}

/// The declarations of one name in two branches of a conditional directive.
pub(super) fn alternatives(loader: &dyn Loader, targets: &[Option<Source>]) -> Vec<[Declared; 2]> {
    let mut pairs = Vec::new();
    if targets.len() > 1 {
        let first = of_targets(loader, targets);
        for branch in targets.iter().flatten().map(|source| exported(loader, source)) {
            for (name, entry) in branch.namespace.iter() {
                let Some(chosen) = first.get(name).and_then(|it| it.any()) else { continue };
                pairs.extend(
                    entry
                        .halves()
                        .filter(|it| *it != chosen)
                        .map(|it| [chosen.clone(), it.clone()]),
                );
            }
        }
    }
    pairs
}

#[derive(Default)]
struct Used {
    declarations: FxHashSet<Declared>,
    /// The libraries all of whose exports count as used.
    whole: FxHashSet<Source>,
    alternatives: Vec<[Declared; 2]>,
}

pub(crate) fn unused_members(
    loader: &(dyn Loader + Sync),
    units: &[Unit],
    public: &[Unit],
) -> Vec<Member> {
    units.par_iter().for_each(|unit| _ = outline(loader.project(), unit));
    let scopes: Vec<_> =
        sources(loader, units).iter().map(|source| scope(loader, source)).collect();
    let mut used =
        Used { whole: public.iter().cloned().map(Source::File).collect(), ..Used::default() };
    scopes.iter().for_each(|scope| used.add(loader, scope));
    for source in &used.whole {
        let namespace = &exported(loader, source).namespace;
        used.declarations.extend(namespace.iter().flat_map(|(_, entry)| entry.halves()).cloned());
    }
    // A conditional export may lead to another.
    let mut count = 0;
    while std::mem::replace(&mut count, used.declarations.len()) < used.declarations.len() {
        let others =
            used.alternatives.iter().filter(|[chosen, _]| used.declarations.contains(chosen));
        used.declarations.extend(others.map(|[_, other]| other.clone()).collect::<Vec<_>>());
    }
    let libraries = scopes.iter().map(|scope| &scope.library).filter(|it| it.is_complete);
    let is_unused = |it: &Declared| {
        !is_private(it.name())
            && !it.name().is_empty()
            && !used.declarations.contains(it)
            && !is_used_by_tool(loader.project(), it)
    };
    let mut unused: Vec<_> = libraries.flat_map(Library::declarations).filter(is_unused).collect();
    unused.sort_by(|a, b| a.location().order(&b.location()));
    unused.iter().map(Member::of).collect()
}

impl Used {
    fn add(&mut self, loader: &dyn Loader, scope: &Scope) {
        let (library, mut usage) = (&scope.library, Usage::default());
        for (file, outline) in library.files.iter().enumerate() {
            let mut linker = Linker::new(loader, scope, file);
            usage.add_file(outline);
            for reference in &outline.references {
                let found = linker.resolve(reference);
                usage.add(&linker, reference, &found);
                if let End::Ambiguous(pair) = found.end {
                    self.declarations.extend(pair);
                }
            }
        }
        let selected =
            usage.selected.iter().filter(|(_, how)| !how.is_empty()).map(|(name, _)| *name);
        self.declarations.extend(
            selected
                .chain([CALL])
                .flat_map(|name| scope.extensions_with(name).cloned().collect::<Vec<_>>()),
        );
        self.declarations
            .extend(usage.declarations.iter().filter(|it| it.member.is_none()).cloned());
        for (directive, targets) in
            library.directives(ImportKind::Import).chain(library.directives(ImportKind::Export))
        {
            self.alternatives.extend(alternatives(loader, targets));
            if !library.is_complete && directive.kind == ImportKind::Import {
                self.whole.extend(targets.iter().flatten().cloned());
            }
        }
        let (project, unit) = (loader.project(), &library.units[0]);
        if uri::Library::new(project, unit)
            .package
            .is_some_and(|package| is_public(project, &package, &unit.path))
        {
            self.whole.insert(library.source.clone());
        }
    }
}

fn is_used_by_tool(project: &Project, declared: &Declared) -> bool {
    let (unit, name) = (&declared.library.units[0], declared.name());
    let is_in_manifest = |file: &str| {
        let package = uri::Library::new(project, unit).package?;
        // A manifest that cannot be read is reported by `check`.
        let source = project.read(&package.root.join(file)).ok()?;
        Some(
            source
                .text()
                .split(|it: char| !it.is_alphanumeric() && it != '_')
                .any(|word| word == name),
        )
    };
    declared.get().flags.contains(Flags::ANNOTATED)
        || ENTRY_POINTS.contains(&name) && is_entry(project, unit)
        || MANIFESTS.iter().any(|file| is_in_manifest(file) == Some(true))
}
