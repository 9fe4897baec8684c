//! The top-level names that a library sees: its own, and those of its imports.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tercet_syntax::SmolStr;

use super::exports::of_targets;
use super::library::{Declared, Library, Source, library};
use super::namespace::{Entry, Namespace, Openness, extension_keys};
use super::outline::is_private;
use super::platform;
use crate::model::ImportKind;
use crate::project::Loader;

/// With more imports than this to search, the names of the small ones are indexed.
const MOST_SEARCHED: usize = 32;

/// The most names that an import may give and be indexed. To index a barrel for each importer would be quadratic.
const MOST_INDEXED: usize = 64;

pub(super) struct Scope {
    pub(super) library: Arc<Library>,
    /// What each import gives, in order. Last comes `dart:core`, unless that is imported outright.
    pub(super) imports: Vec<Namespace>,
    /// By prefix, which is empty for imports with none.
    groups: FxHashMap<SmolStr, Group>,
    /// The library's own extensions that have an instance member of each name.
    extensions: FxHashMap<SmolStr, Vec<Declared>>,
    /// The imports, by the members of their extensions.
    extending: Index,
    /// Whether an extension that cannot be read may be in scope.
    pub(super) has_unknown_extensions: bool,
}

#[derive(Default)]
struct Group {
    imports: Index,
    openness: Openness,
    is_deferred: bool,
}

/// Finds the imports that may give a name.
#[derive(Default)]
struct Index {
    searched: Vec<usize>,
    indexed: FxHashMap<SmolStr, SmallVec<[usize; 1]>>,
}

impl Index {
    fn add<'n>(&mut self, import: usize, names: impl ExactSizeIterator<Item = &'n SmolStr>) {
        if names.len() > MOST_INDEXED || names.len() > 0 && self.searched.len() < MOST_SEARCHED {
            self.searched.push(import);
        } else {
            names.for_each(|name| self.indexed.entry(name.clone()).or_default().push(import));
        }
    }

    fn candidates(&self, name: &str) -> impl Iterator<Item = usize> + use<'_> {
        self.searched.iter().chain(self.indexed.get(name).into_iter().flatten()).copied()
    }
}

#[derive(Clone)]
pub(super) enum Lookup {
    Found(Entry),
    Ambiguous([Declared; 2]),
    /// Something that cannot be read may declare it.
    Unknown,
    Missing,
}

pub(super) fn scope(loader: &dyn Loader, source: &Source) -> Arc<Scope> {
    loader
        .project()
        .files
        .memos
        .get_or::<Scope, _, _>(source, || Arc::new(Scope::new(loader, library(loader, source))))
}

impl Scope {
    fn new(loader: &dyn Loader, library: Arc<Library>) -> Scope {
        let (mut imports, mut groups) = (Vec::new(), FxHashMap::<SmolStr, Group>::default());
        let (core, head) = ([Some(Source::Platform(platform::CORE.into()))], library.head());
        let mut extending = Index::default();
        let mut add = |prefix: &str, namespace: Namespace, is_deferred| {
            let group = groups.entry(prefix.into()).or_default();
            group.openness = group.openness.max(namespace.openness);
            group.is_deferred |= is_deferred;
            group.imports.add(imports.len(), namespace.names());
            extending.add(imports.len(), namespace.extension_members());
            imports.push(namespace);
        };
        for (directive, targets) in library.directives(ImportKind::Import) {
            let mut namespace = of_targets(loader, targets);
            if platform::is_newer(head.version)
                && matches!(targets, [Some(Source::Platform(_))])
                && *targets != core
            {
                namespace.openness = namespace.openness.max(Openness::Dated);
            }
            let prefix = directive.prefix.map_or("", |it| head.text(it));
            add(prefix, namespace.filtered(head, directive), directive.is_deferred);
        }
        if library.directives(ImportKind::Import).all(|(_, targets)| *targets != core) {
            add("", of_targets(loader, &core), false);
        }
        let mut extensions = FxHashMap::<SmolStr, Vec<_>>::default();
        for declared in library.declarations() {
            extension_keys(&declared)
                .for_each(|key| extensions.entry(key.into()).or_default().push(declared.clone()));
        }
        let has_unknown_extensions =
            !library.is_complete || imports.iter().any(Namespace::has_unknown);
        Scope { library, imports, groups, extensions, extending, has_unknown_extensions }
    }

    pub(super) fn is_prefix(&self, name: &str) -> bool {
        self.groups.contains_key(name) && !(name == "_" && self.library.head().is_at_least(3, 7))
    }

    pub(super) fn prefixes(&self) -> impl Iterator<Item = &str> {
        self.groups.keys().map(SmolStr::as_str).filter(|it| !it.is_empty())
    }

    pub(super) fn is_deferred(&self, prefix: &str) -> bool {
        self.groups.get(prefix).is_some_and(|group| group.is_deferred)
    }

    /// The imports that give `name` behind `prefix`, by their indices.
    pub(super) fn providers(
        &self,
        prefix: &str,
        name: &str,
    ) -> impl Iterator<Item = (usize, &Entry)> {
        let group = self.groups.get(prefix).into_iter();
        let indices = group.flat_map(move |it| it.imports.candidates(name));
        indices.filter_map(move |index| Some((index, self.imports[index].get(name)?)))
    }

    /// Every imported name behind `prefix`.
    pub(super) fn imported_names(&self, prefix: &str) -> impl Iterator<Item = &str> + use<'_> {
        self.groups.get(prefix).into_iter().flat_map(|group| {
            let searched =
                group.imports.searched.iter().flat_map(|&index| self.imports[index].names());
            searched.chain(group.imports.indexed.keys()).map(SmolStr::as_str)
        })
    }

    /// Looks up a name with no prefix.
    pub(super) fn lookup(&self, name: &str) -> Lookup {
        match (Entry::own(&self.library, name), self.library.is_complete) {
            // A missing part may have the other half of a getter or a setter, but no more.
            (Some(own), _) => Lookup::Found(own),
            (None, true) => self.imported("", name),
            (None, false) => match self.imported("", name) {
                Lookup::Found(entry) => Lookup::Found(Entry { is_tentative: true, ..entry }),
                _ => Lookup::Unknown,
            },
        }
    }

    pub(super) fn imported(&self, prefix: &str, name: &str) -> Lookup {
        if is_private(name) {
            return Lookup::Missing;
        }
        let openness = self.groups.get(prefix).map_or(Openness::Closed, |it| it.openness);
        let mut entries: SmallVec<[&Entry; 4]> =
            self.providers(prefix, name).map(|it| it.1).collect();
        let is_of_platform = |entry: &Entry| entry.any().is_some_and(|it| it.library.is_platform());
        // Any other library's name hides the platform's.
        let may_be_hidden = entries.iter().all(|it| is_of_platform(it));
        entries.retain(|it| may_be_hidden || !is_of_platform(it));
        let mut found =
            Entry { is_tentative: may_be_hidden && openness == Openness::Open, ..Entry::default() };
        for entry in &entries {
            match found.clash(entry) {
                Some(pair) if !found.is_tentative && !entry.is_tentative => {
                    return Lookup::Ambiguous(pair);
                }
                _ => found.fill(entry),
            }
        }
        let may_be_there = match openness {
            _ if found.any().is_some() => return Lookup::Found(found),
            _ if !entries.is_empty() => true,
            Openness::Open => true,
            Openness::Dated if name.starts_with(char::is_uppercase) => true,
            _ => platform::may_have_had(name, self.library.head().version),
        };
        if may_be_there { Lookup::Unknown } else { Lookup::Missing }
    }

    /// The extensions in scope that have an instance member called `name`.
    pub(super) fn extensions_with(&self, name: &str) -> impl Iterator<Item = &Declared> {
        let imported = self.imported_extensions_with(name).map(|(_, extension)| extension);
        self.extensions.get(name).into_iter().flatten().chain(imported)
    }

    /// Each with the index of its import.
    pub(super) fn imported_extensions_with(
        &self,
        name: &str,
    ) -> impl Iterator<Item = (usize, &Declared)> {
        self.extending.candidates(name).flat_map(move |index| {
            self.imports[index].extensions_with(name).map(move |it| (index, it))
        })
    }
}
