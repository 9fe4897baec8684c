//! The names that a library or a directive gives.
//!
//! A namespace shares its memory with those that it was made from. So in a chain of exports, each library costs
//! only what it adds.

use std::sync::Arc;

use rpds::{HashTrieMap, ListSync};
use rustc_hash::FxBuildHasher;
use tercet_syntax::SmolStr;

use super::library::{Declared, Library};
use super::outline::{BindingKind, Directive, Outline, is_private};

/// The member that `f()` calls. An extension's operators are filed under it too, since no use of either names it.
pub(super) const CALL: &str = "call";

type Map<V> = HashTrieMap<SmolStr, V, archery::ArcTK, FxBuildHasher>;

/// What one name stands for. With neither half, it is shown from a library that cannot be read.
#[derive(Clone, Default)]
pub(super) struct Entry {
    /// Also a class, a function or the like.
    pub(super) getter: Option<Declared>,
    pub(super) setter: Option<Declared>,
    /// Whether the compiler may find something else, so that nothing follows from this.
    pub(super) is_tentative: bool,
}

/// Which names a namespace may have beside those that are known.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Openness {
    #[default]
    Closed,
    /// Types that a later release of the platform has added.
    Dated,
    Open,
}

#[derive(Clone)]
pub(super) struct Namespace {
    entries: Map<Entry>,
    /// The extensions that have an instance member of each name. Some may have been hidden since.
    extensions: Map<ListSync<Declared>>,
    pub(super) openness: Openness,
    /// Whether an entry has neither half.
    has_unknown: bool,
}

impl Entry {
    pub(super) fn of(declarations: impl IntoIterator<Item = Declared>) -> Entry {
        let mut entry = Entry::default();
        for declared in declarations {
            if entry.setter.is_none() && declared.get().is_writable() {
                entry.setter = Some(declared.clone());
            }
            if entry.getter.is_none() && declared.get().is_readable() {
                entry.getter = Some(declared);
            }
        }
        entry
    }

    pub(super) fn own(library: &Arc<Library>, name: &str) -> Option<Entry> {
        let [getter, setter] = library.own.get(name)?.map(|half| Some(library.at(half?)));
        Some(Entry { getter, setter, is_tentative: false })
    }

    pub(super) fn any(&self) -> Option<&Declared> {
        self.getter.as_ref().or(self.setter.as_ref())
    }

    pub(super) fn halves(&self) -> impl Iterator<Item = &Declared> {
        self.getter.iter().chain(&self.setter)
    }

    /// Two declarations that this and `other` give for one half.
    pub(super) fn clash(&self, other: &Entry) -> Option<[Declared; 2]> {
        let halves = [(&self.getter, &other.getter), (&self.setter, &other.setter)];
        halves.into_iter().find_map(|halves| match halves {
            (Some(own), Some(other)) if own != other => Some([own.clone(), other.clone()]),
            _ => None,
        })
    }

    /// Takes from `other` each half that this lacks.
    pub(super) fn fill(&mut self, other: &Entry) {
        self.getter = self.getter.take().or_else(|| other.getter.clone());
        self.setter = self.setter.take().or_else(|| other.setter.clone());
        self.is_tentative |= other.is_tentative;
    }
}

/// The names by which the instance members of an extension are used.
pub(super) fn extension_keys(extension: &Declared) -> impl Iterator<Item = &str> {
    let is_extension = extension.get().kind == BindingKind::Extension;
    let members =
        extension.get().members().iter().filter(move |it| is_extension && it.is_of_instance());
    members.map(|it| {
        if it.kind == BindingKind::Operator { CALL } else { extension.outline().text(it.name) }
    })
}

impl Namespace {
    pub(super) fn new(openness: Openness) -> Self {
        Namespace {
            entries: Map::new_with_hasher_and_ptr_kind(FxBuildHasher),
            extensions: Map::new_with_hasher_and_ptr_kind(FxBuildHasher),
            openness,
            has_unknown: false,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.entries.size()
    }

    pub(super) fn get(&self, name: &str) -> Option<&Entry> {
        self.entries.get(name)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&SmolStr, &Entry)> {
        self.entries.iter()
    }

    /// Whether it may give a declaration that is not known, which may be an extension.
    pub(super) fn has_unknown(&self) -> bool {
        self.has_unknown || self.openness == Openness::Open
    }

    pub(super) fn names(&self) -> impl ExactSizeIterator<Item = &SmolStr> {
        self.entries.keys()
    }

    /// The names of the extensions' instance members.
    pub(super) fn extension_members(&self) -> impl ExactSizeIterator<Item = &SmolStr> {
        self.extensions.keys()
    }

    /// The extensions that have an instance member called `name`.
    pub(super) fn extensions_with(&self, name: &str) -> impl Iterator<Item = &Declared> + use<'_> {
        let is_shown = |it: &&Declared| {
            self.get(it.name()).is_some_and(|entry| entry.getter.as_ref() == Some(it))
        };
        self.extensions.get(name).into_iter().flatten().filter(is_shown)
    }

    fn insert(&mut self, name: SmolStr, entry: Entry) {
        self.has_unknown |= entry.any().is_none();
        if let Some(extension) = &entry.getter {
            for key in extension_keys(extension).filter(|key| !is_private(key)) {
                let others = self.extensions.get(key).cloned().unwrap_or_default();
                if others.first() != Some(extension) {
                    self.extensions.insert_mut(key.into(), others.push_front(extension.clone()));
                }
            }
        }
        self.entries.insert_mut(name, entry);
    }

    /// Adds the library's public declarations, which win over what it exports.
    pub(super) fn add_own(&mut self, library: &Arc<Library>) {
        for name in library.own.keys().filter(|name| !is_private(name)) {
            let Some(mut entry) = Entry::own(library, name) else { continue };
            self.get(name).into_iter().for_each(|exported| entry.fill(exported));
            self.insert(name.clone(), entry);
        }
        let own = match library.is_complete {
            true if library.is_dated() => Openness::Dated,
            true => Openness::Closed,
            false => Openness::Open,
        };
        self.openness = self.openness.max(own);
    }

    /// Adds all of `other`, at the cost of the smaller. Each name that the two give differently goes to `clash`.
    pub(super) fn merge(
        &mut self,
        mut other: Namespace,
        mut clash: impl FnMut(&SmolStr, [Declared; 2]),
    ) {
        if other.len() > self.len() {
            std::mem::swap(self, &mut other);
        }
        self.openness = self.openness.max(other.openness);
        if self.entries.ptr_eq(&other.entries) {
            return;
        }
        for (name, entry) in other.iter() {
            let Some(mut own) = self.get(name).cloned() else {
                self.insert(name.clone(), entry.clone());
                continue;
            };
            let (pair, count) = (own.clash(entry), own.halves().count());
            let becomes_tentative = !own.is_tentative && (pair.is_some() || entry.is_tentative);
            pair.into_iter()
                .filter(|_| !own.is_tentative && !entry.is_tentative)
                .for_each(|pair| clash(name, pair));
            own.fill(entry);
            own.is_tentative |= becomes_tentative;
            if becomes_tentative || own.halves().count() > count {
                self.insert(name.clone(), own);
            }
        }
    }

    /// What a conditional directive gives: each name from the first branch that has it.
    pub(super) fn of_branches(branches: impl Iterator<Item = Namespace>) -> Namespace {
        let mut all = Namespace::new(Openness::Closed);
        for branch in branches {
            all.openness = all.openness.max(branch.openness);
            for (name, entry) in branch.iter() {
                let mut first = all.get(name).cloned().unwrap_or_default();
                first.fill(entry);
                all.insert(name.clone(), Entry { is_tentative: true, ..first });
            }
        }
        all
    }

    /// What is left after the `show` and `hide` of a directive in `file`.
    pub(super) fn filtered(mut self, file: &Outline, directive: &Directive) -> Namespace {
        for combinator in &directive.combinators {
            let names = combinator.names.iter().map(|&name| file.text(name));
            if !combinator.is_show {
                names.for_each(|name| _ = self.entries.remove_mut(name));
                continue;
            }
            let mut shown = Namespace::new(Openness::Closed);
            for name in names {
                let unknown = || {
                    (self.openness != Openness::Closed && !is_private(name)).then(Entry::default)
                };
                if let Some(entry) = self.get(name).cloned().or_else(unknown) {
                    shown.insert(name.into(), entry);
                }
            }
            self = shown;
        }
        self
    }
}
