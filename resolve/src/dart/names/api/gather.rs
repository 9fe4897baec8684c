//! Goes through libraries, and notes which of their names belong together.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::places::{Declares, Place, Places, Reach};
use super::scopes::Scopes;
use super::unused::{alternatives, sources};
use crate::dart::names::exports::of_targets;
use crate::dart::names::library::{Declared, Source};
use crate::dart::names::linker::{End, Linker, Resolution};
use crate::dart::names::namespace::Entry;
use crate::dart::names::outline::{
    BindingKind, Ident, Outline, Reference, Role, Signature, Site, UNNAMED, detailed_outline,
    is_private,
};
use crate::dart::names::scope::{Scope, scope};
use crate::model::ImportKind;
use crate::project::{Loader, Unit, is_template, may_hold_sources, roots, walk_on_this_thread};

pub(crate) fn scopes(loader: &dyn Loader, unit: &Unit) -> Scopes {
    let project = loader.project();
    let root =
        roots::scope(project, unit.directory()).unwrap_or_else(|| unit.directory().to_owned());
    let units = || {
        let is_wanted = |path: &Path, is_directory| match is_directory {
            true => {
                may_hold_sources(path)
                    && !is_template(&path.file_name().unwrap_or_default().to_string_lossy())
            }
            false => path.extension().is_some_and(|it| it == "dart"),
        };
        let mut files = walk_on_this_thread(project, std::slice::from_ref(&root), &is_wanted);
        files.sort();
        files.iter().map(|file| loader.entry(file)).collect::<Vec<_>>()
    };
    let of_root = project.files.memos.search::<Scopes, _, _>(root.as_os_str(), || {
        gather(loader, sources(loader, &units()), true)
    });
    match of_root.0.occurrences.contains_key(&*unit.path) {
        true => of_root,
        // A walk passes over it.
        false => library_scopes(loader, unit),
    }
}

pub(crate) fn library_scopes(loader: &dyn Loader, unit: &Unit) -> Scopes {
    gather(loader, sources(loader, std::slice::from_ref(unit)), false)
}

/// `are_all_users` says whether no other library can use the public names.
fn gather(
    loader: &dyn Loader,
    sources: IndexSet<Source, FxBuildHasher>,
    are_all_users: bool,
) -> Scopes {
    let scopes: Vec<_> = sources.iter().map(|source| scope(loader, source)).collect();
    let places = Places::new(scopes.iter().flat_map(|it| &it.library.files).map(Arc::as_ref));
    let has_unread_users = !are_all_users || scopes.iter().any(|it| !it.library.is_complete);
    let mut gatherer =
        Gatherer { loader, places, are_all_users, has_unread_users, doubted: FxHashSet::default() };
    for scope in &scopes {
        gatherer.directives(scope);
        for (file, unit) in scope.library.units.iter().enumerate() {
            gatherer
                .file(Linker::new(loader, scope, file), &detailed_outline(loader.project(), unit));
        }
    }
    gatherer.places.finish()
}

struct Gatherer<'g> {
    loader: &'g dyn Loader,
    places: Places,
    are_all_users: bool,
    /// Whether code that is not read may get hold of any object, and so use any public member.
    has_unread_users: bool,
    /// The libraries whose exports are known to be in doubt.
    doubted: FxHashSet<Source>,
}

impl Gatherer<'_> {
    fn link(&mut self, place: Place, declared: &Declared) {
        if let Some(target) = self.places.of_declared(declared) {
            self.places.join(place, target);
        }
    }

    fn doubt(&mut self, declared: &Declared) {
        self.places.of_declared(declared).into_iter().for_each(|place| self.places.doubt(place));
        self.parameters(declared).into_iter().for_each(|(_, place)| self.places.doubt(place));
    }

    /// Its named parameters.
    fn parameters(&mut self, function: &Declared) -> Vec<(Ident, Place)> {
        let (outline, named) =
            (function.outline(), function.get().signature.iter().flat_map(Signature::named));
        let file = self.places.file(outline);
        let declare = |name: Ident| {
            let declares = Declares {
                name: outline.text(name).into(),
                kind: BindingKind::Parameter,
                reach: Reach::Named,
            };
            self.places.declare((file, name.range), declares);
            (name, (file, name.range))
        };
        named.map(declare).collect()
    }

    fn parameter(&mut self, function: &Declared, name: &str) -> Option<Place> {
        let outline = function.outline();
        let own = function.get().signature.as_ref()?.parameter(&outline.symbols, name)?;
        let place = (self.places.file(outline), own.range);
        self.places.declare(
            place,
            Declares {
                name: outline.text(own).into(),
                kind: BindingKind::Parameter,
                reach: Reach::Named,
            },
        );
        Some(place)
    }

    fn join_parameters(&mut self, one: &Declared, other: &Declared) {
        for (name, place) in self.parameters(one) {
            self.parameter(other, one.outline().text(name))
                .into_iter()
                .for_each(|it| self.places.join(place, it));
        }
    }

    fn join(&mut self, one: &Declared, other: &Declared) {
        self.places.of_declared(one).into_iter().for_each(|place| self.link(place, other));
        self.join_parameters(one, other);
    }

    fn directives(&mut self, scope: &Scope) {
        let (library, head) = (&scope.library, scope.library.head());
        let (file, mut prefixes) = (self.places.file(head), FxHashMap::default());
        for (directive, targets) in
            library.directives(ImportKind::Import).chain(library.directives(ImportKind::Export))
        {
            let namespace = of_targets(self.loader, targets);
            for &name in directive.combinators.iter().flat_map(|it| &it.names) {
                match namespace.get(head.text(name)).filter(|it| it.any().is_some()) {
                    Some(entry) => entry.halves().for_each(|it| self.link((file, name.range), it)),
                    None => self.places.add_unresolved(head.text(name), (file, name.range)),
                }
            }
            if let Some(prefix) = directive.prefix {
                let place = (file, prefix.range);
                self.places.declare(
                    place,
                    Declares {
                        name: head.text(prefix).into(),
                        kind: BindingKind::Prefix,
                        reach: Reach::Local,
                    },
                );
                self.places.join(place, *prefixes.entry(prefix.symbol).or_insert(place));
                if !library.is_complete {
                    self.places.doubt(place);
                }
            }
            for [one, other] in alternatives(self.loader, targets) {
                self.join(&one, &other);
                one.members().for_each(|own| {
                    other.members_named(own.name()).for_each(|it| self.join(&own, &it))
                });
            }
            let is_new = || {
                targets.iter().flatten().filter(|&it| self.doubted.insert(it.clone())).count() > 0
            };
            if !library.is_complete && directive.kind == ImportKind::Import && { is_new }() {
                namespace
                    .iter()
                    .flat_map(|(_, entry)| entry.halves())
                    .for_each(|it| self.doubt(it));
            }
        }
    }

    fn file(&mut self, mut linker: Linker, detailed: &Outline) {
        let (outline, library) = (linker.outline, &linker.scope.library);
        let file = self.places.file(outline);
        (0..outline.declarations.len() as u32)
            .for_each(|index| self.declaration(&mut linker, index));
        let prefixes = library.directives(ImportKind::Import).filter_map(|it| it.0.prefix);
        let head = self.places.file(library.head());
        let prefixes: FxHashMap<_, _> =
            prefixes.map(|it| (library.head().text(it), (head, it.range))).collect();
        for reference in &outline.references {
            let (found, first) = (linker.resolve(reference), outline.path_of(reference)[0]);
            if let Some(&prefix) = prefixes.get(outline.text(first)).filter(|_| found.has_prefix) {
                self.places.join((file, first.range), prefix);
            }
            self.reference(&linker, file, reference, &found);
        }
        // The file may have changed since it was outlined.
        if detailed.fingerprint == outline.fingerprint {
            self.locals(file, detailed);
        }
    }

    fn declaration(&mut self, linker: &mut Linker, index: u32) {
        let top = linker.declared(index);
        let (is_library_whole, is_public) =
            (top.library.is_complete, |it: &Declared| !is_private(it.name()));
        self.join(&top, &top);
        let own = Entry::own(&top.library, top.name());
        own.iter().flat_map(|it| it.halves()).for_each(|half| self.join(&top, half));
        if !is_library_whole || is_public(&top) && !self.are_all_users {
            self.doubt(&top);
        }
        for member in top.members() {
            let is_constructor = |it: &Declared| it.get().kind == BindingKind::Constructor;
            let namesakes = top
                .members_named(member.name())
                .filter(|it| is_constructor(it) == is_constructor(&member));
            namesakes.take(2).for_each(|it| self.join(&member, &it));
            if !is_library_whole || is_public(&member) && self.has_unread_users {
                self.doubt(&member);
            }
        }
        if top.get().kind.is_type() {
            self.overrides(linker, index);
        }
    }

    /// Also a member that is inherited from one supertype, and so implements that of another.
    fn overrides(&mut self, linker: &mut Linker, index: u32) {
        let hierarchy = linker.hierarchy(index);
        let library = &linker.scope.library;
        let members = hierarchy.types.iter().flat_map(Declared::members);
        let members: Vec<_> = members
            .filter(|it| {
                it.get().is_of_instance() && (!is_private(it.name()) || it.library.is(library))
            })
            .collect();
        let mut nearest = FxHashMap::default();
        for member in &members {
            let first = *nearest.entry(member.name()).or_insert(member);
            if !std::ptr::eq(first, member) {
                self.join(first, member);
            } else if hierarchy.is_open
                && !is_private(member.name())
                && !member.library.is_platform()
            {
                self.doubt(member);
            }
        }
    }

    fn reference(
        &mut self,
        linker: &Linker,
        file: usize,
        reference: &Reference,
        found: &Resolution,
    ) {
        let outline = linker.outline;
        let path = outline.path_of(reference);
        for (name, _, entry) in found.named_steps(path, reference.role) {
            entry.halves().for_each(|it| self.link((file, name.range), it));
            // Only types could tell that this extension is the one that applies.
            if entry.is_tentative
                && entry.any().is_some_and(|it| {
                    it.top().kind == BindingKind::Extension && it.member.is_some()
                })
            {
                self.places.add_selected(outline.text(name), (file, name.range));
            }
        }
        let rest = path[found.len()..].iter().filter(|&&it| outline.text(it) != UNNAMED);
        for (index, &name) in rest.enumerate() {
            let (text, place) = (outline.text(name), (file, name.range));
            if index == 0 && !matches!(found.end, End::Done) && reference.role != Role::Doc {
                self.places.add_unresolved(text, place);
            }
            if !reference.role.is_type() && reference.role != Role::Doc {
                self.places.add_selected(text, place);
            }
        }
        if let End::Ambiguous(pair) = &found.end {
            pair.iter().for_each(|it| self.doubt(it));
        }
        let callee = found.callee(path).and_then(|it| it.getter.as_ref());
        for &name in outline.named_arguments(reference) {
            match callee.and_then(|it| self.parameter(it, outline.text(name))) {
                Some(parameter) => self.places.join((file, name.range), parameter),
                // It is `super.name`, and the superclass cannot be read.
                None if self.places.has((file, name.range)) => {
                    self.places.doubt((file, name.range))
                }
                None => {}
            }
        }
        if reference.role == Role::Redirect && reference.site != Site::TopLevel {
            let class = linker.declared(reference.container);
            for factory in
                class.members().filter(|it| it.get().extent.contains_range(path[0].range))
            {
                match callee {
                    Some(target) => self.join_parameters(&factory, target),
                    None => self
                        .parameters(&factory)
                        .into_iter()
                        .for_each(|(_, place)| self.places.doubt(place)),
                }
            }
        }
    }

    fn locals(&mut self, file: usize, outline: &Outline) {
        let detail = &outline.detail;
        let named: FxHashSet<_> = detail.named_parameters.iter().collect();
        for &(name, kind, _) in &detail.locals {
            let reach = if named.contains(&name.range) { Reach::Named } else { Reach::Local };
            self.places.declare(
                (file, name.range),
                Declares { name: outline.text(name).into(), kind, reach },
            );
            if outline.is_broken {
                self.places.doubt((file, name.range));
            }
        }
        detail
            .uses
            .iter()
            .chain(&detail.joined)
            .for_each(|&(one, other)| self.places.join((file, one), (file, other)));
        for &name in &detail.selected {
            // In the pattern `:var x`, one word is both a getter and a variable.
            if self.places.has((file, name.range)) {
                self.places.doubt((file, name.range));
            }
            self.places.add_selected(outline.text(name), (file, name.range));
        }
        for &name in &detail.labels {
            if !self.places.has((file, name.range)) {
                self.places.add_label(outline.text(name), (file, name.range));
            }
        }
    }
}
