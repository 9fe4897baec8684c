//! Finds what each reference of a file means.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::hierarchy::{CLOSED_CORE_TYPES, Hierarchy, of_core, supertype, unaliased};
use super::library::Declared;
use super::namespace::Entry;
use super::outline::{
    BindingKind, Flags, Ident, Outline, Receiver, Reference, Relation, Role, Site, UNNAMED,
    is_private,
};
use super::platform;
use super::scope::{Lookup, Scope};
use crate::project::Loader;

pub(super) struct Linker<'l> {
    pub(super) loader: &'l dyn Loader,
    pub(super) scope: &'l Scope,
    pub(super) outline: &'l Outline,
    file: u32,
    /// For each symbol, what it means at the top level.
    top_level: Vec<Option<Lookup>>,
    /// For each symbol, whether any class of the file has a member of that name.
    are_members: Vec<bool>,
    /// For each symbol, the last class in whose instance members it could not be judged. In a fresh clone, most
    /// names are such.
    unjudged_in: Vec<Option<u32>>,
    hierarchies: FxHashMap<u32, Rc<Hierarchy>>,
}

/// What the names of a reference mean, as far as that needs no types.
#[derive(Default)]
pub(super) struct Resolution {
    /// Whether the first name is an import's prefix.
    pub(super) has_prefix: bool,
    /// One for each name after that, from the first.
    pub(super) steps: SmallVec<[Entry; 2]>,
    /// Whether the first step is a member that the enclosing class does not declare itself.
    pub(super) is_inherited: bool,
    /// The unnamed constructor that a call of the last step, a class, stands for.
    pub(super) constructor: Option<Entry>,
    /// Why the next name has no step.
    pub(super) end: End,
}

#[derive(Default)]
pub(super) enum End {
    /// There is no next name, or it is a member of a value.
    #[default]
    Done,
    /// Something that cannot be read may declare it.
    Unjudged,
    Undefined,
    Ambiguous([Declared; 2]),
    /// The class has no such static member or constructor, or `this` or `super` no such member.
    NoMember(Declared),
    /// The class has no unnamed constructor.
    NoConstructor(Declared),
    /// It is a static member of a superclass, which is not inherited.
    Static(Declared),
}

impl Resolution {
    /// How many names of the path have a meaning.
    pub(super) fn len(&self) -> usize {
        usize::from(self.has_prefix) + self.steps.len()
    }

    /// Each step with its name and its role.
    pub(super) fn named_steps<'r>(
        &'r self,
        path: &'r [Ident],
        role: Role,
    ) -> impl Iterator<Item = (Ident, Role, &'r Entry)> {
        let names = path.iter().enumerate().skip(self.has_prefix.into());
        names
            .zip(&self.steps)
            .map(move |((index, &name), entry)| (name, role_at(path, index, role), entry))
    }

    /// The function or constructor that the reference's arguments go to.
    pub(super) fn callee(&self, path: &[Ident]) -> Option<&Entry> {
        self.constructor.as_ref().or(self.steps.last()).filter(|_| self.len() == path.len())
    }
}

/// The role of one name of a path whose last name has `role`.
pub(super) fn role_at(path: &[Ident], index: usize, role: Role) -> Role {
    if index + 1 < path.len() && role.writes() { Role::Read } else { role }
}

fn has_halves_for(entry: &Entry, role: Role) -> bool {
    (role == Role::Write || entry.getter.is_some()) && (!role.writes() || entry.setter.is_some())
}

impl<'l> Linker<'l> {
    pub(super) fn new(loader: &'l dyn Loader, scope: &'l Scope, file: usize) -> Self {
        let outline = &*scope.library.files[file];
        let count = outline.symbols.len();
        let mut are_members = vec![false; count];
        for member in outline.declarations.iter().flat_map(|it| it.members()) {
            are_members[member.name.symbol.index()] = true;
        }
        Linker {
            loader,
            scope,
            outline,
            file: file as u32,
            top_level: vec![None; count],
            are_members,
            unjudged_in: vec![None; count],
            hierarchies: FxHashMap::default(),
        }
    }

    pub(super) fn declared(&self, index: u32) -> Declared {
        self.scope.library.at((self.file, index))
    }

    /// That of the file's declaration at `index`.
    pub(super) fn hierarchy(&mut self, index: u32) -> Rc<Hierarchy> {
        let (loader, library, file) = (self.loader, &self.scope.library, self.file);
        self.hierarchies
            .entry(index)
            .or_insert_with(|| Rc::new(Hierarchy::of(loader, library.at((file, index)))))
            .clone()
    }

    pub(super) fn resolve(&mut self, reference: &Reference) -> Resolution {
        let (path, mut found) = (self.outline.path_of(reference), Resolution::default());
        let (name, role) = (self.outline.text(path[0]), role_at(path, 0, reference.role));
        match (reference.receiver, role) {
            (Receiver::None, _) => self.lexical(reference, path, &mut found),
            (_, Role::ConstructorCall) => self.own_constructor(reference, name, &mut found),
            (_, Role::Initialized) => {
                let class = self.declared(reference.container);
                let field =
                    class.members_named(name).find(|it| it.get().kind == BindingKind::Field);
                found.steps.extend(field.map(|it| Entry::of([it])));
            }
            (receiver, _) => {
                self.implicit(
                    reference,
                    (name, role),
                    usize::from(receiver == Receiver::Super),
                    &mut found,
                );
                if matches!(found.end, End::Undefined | End::Static(_)) {
                    found.end = End::NoMember(self.declared(reference.container));
                }
            }
        }
        if !role.is_type() && role != Role::Mention {
            self.behind_type(reference, path, &mut found);
        }
        found
    }

    fn lexical(&mut self, reference: &Reference, path: &[Ident], found: &mut Resolution) {
        let (outline, role) = (self.outline, role_at(path, 0, reference.role));
        let name = outline.text(path[0]);
        let is_in_class = reference.site != Site::TopLevel;
        let symbol = path[0].symbol.index();
        if is_in_class && role != Role::Mention && self.are_members[symbol] {
            let class = self.declared(reference.container);
            let own = Entry::of(
                class.members_named(name).filter(|it| it.get().kind != BindingKind::Constructor),
            );
            match own.any().map(|it| it.get().is_of_instance()) {
                Some(true) if !has_halves_for(&own, role) => {
                    return self.implicit(reference, (name, role), 0, found);
                }
                Some(_) => return found.steps.push(own),
                None => {}
            }
        }
        found.has_prefix = self.scope.is_prefix(name);
        let lookup = match path.get(1).map(|&it| outline.text(it)) {
            Some("loadLibrary") if self.scope.is_deferred(name) => return,
            Some(second) if found.has_prefix => self.scope.imported(name, second),
            None if found.has_prefix => return,
            _ => self.top_level[symbol].get_or_insert_with(|| self.scope.lookup(name)).clone(),
        };
        let is_unknown = match lookup {
            Lookup::Found(entry) => return found.steps.push(entry),
            Lookup::Ambiguous(pair) => return found.end = End::Ambiguous(pair),
            // No other library can give the prefix of `prefix.Type`.
            Lookup::Unknown => {
                found.has_prefix
                    || !role.is_type()
                    || path.len() == 1
                    || self.scope.library.head().is_broken
            }
            Lookup::Missing => false,
        };
        found.end = End::Undefined;
        let has_this = reference.site == Site::Instance || role == Role::Doc;
        if is_in_class && !found.has_prefix && !role.names_type() && (has_this || !is_unknown) {
            match self.unjudged_in[symbol] == Some(reference.container) {
                true => found.end = End::Unjudged,
                false => self.implicit(reference, (name, role), 0, found),
            }
            if matches!(found.end, End::Unjudged) {
                self.unjudged_in[symbol] = Some(reference.container);
                found.end = if has_this { End::Unjudged } else { End::Undefined };
            }
        }
        if is_unknown {
            found.steps.iter_mut().for_each(|it| it.is_tentative = true);
            found.end = if found.steps.is_empty() { End::Unjudged } else { End::Done };
        }
    }

    /// Looks for a member of `this`, or of `super` if 1 type is `skipped`.
    fn implicit(
        &mut self,
        reference: &Reference,
        (name, role): (&str, Role),
        skipped: usize,
        found: &mut Resolution,
    ) {
        let hierarchy = self.hierarchy(reference.container);
        let members = || {
            hierarchy
                .members_named(name, skipped)
                .filter(|it| it.get().kind != BindingKind::Constructor)
        };
        let mut entry = Entry::of(members().filter(|it| it.get().is_of_instance()));
        let is_of_platform =
            |it: &Declared| it.library.is_platform() && !it.is_of_core(&["Object", "Enum"]);
        let may_have_more = match is_private(name) {
            // A class that cannot be read may extend one of this library.
            true => {
                !self.scope.library.is_complete
                    || hierarchy.is_open && entry.any().is_none() && self.has_private_member(name)
            }
            false => {
                hierarchy.is_open
                    || !platform::has_members_for(self.outline.version)
                        && hierarchy.types.iter().any(is_of_platform)
            }
        };
        entry.is_tentative = may_have_more && !has_halves_for(&entry, role);
        let is_extension = hierarchy.types[0].get().kind == BindingKind::Extension;
        // Within an extension, `this.name` is the extended type's member before it is the extension's own.
        entry.is_tentative |= is_extension;
        if entry.any().is_none() && skipped == 0 {
            entry = self.of_extensions(name, &hierarchy);
        }
        found.end = match entry.any() {
            Some(first) => {
                found.is_inherited = first.container() != hierarchy.types[0];
                found.steps.push(entry);
                End::Done
            }
            None if may_have_more
                || skipped == 0 && !is_private(name) && self.scope.has_unknown_extensions =>
            {
                End::Unjudged
            }
            None => members().next().map_or(End::Undefined, End::Static),
        };
    }

    fn has_private_member(&self, name: &str) -> bool {
        let mut files = self.scope.library.files.iter();
        files
            .any(|file| file.declarations.iter().any(|it| !file.members_named(it, name).is_empty()))
    }

    /// Only types can tell which extension applies. One on a supertype of the class is the likeliest.
    fn of_extensions(&self, name: &str, hierarchy: &Hierarchy) -> Entry {
        const MOST_COMPARED: usize = 16;
        let is_on_supertype = |extension: &&Declared| {
            let on = extension
                .get()
                .supertypes()
                .first()
                .and_then(|&it| supertype(self.loader, extension, it));
            on.is_some_and(|(on, _)| hierarchy.types.contains(&on))
        };
        let candidates = || self.scope.extensions_with(name).take(MOST_COMPARED);
        let extension = candidates().find(is_on_supertype).or_else(|| candidates().next());
        Entry {
            is_tentative: true,
            ..Entry::of(extension.into_iter().flat_map(|it| it.members_named(name)))
        }
    }

    fn own_constructor(&mut self, reference: &Reference, name: &str, found: &mut Resolution) {
        let own = self.declared(reference.container);
        let class = match own.get().supertypes().iter().find(|it| it.relation == Relation::Extends)
        {
            _ if reference.receiver == Receiver::This => Some((own.clone(), true)),
            Some(&extended) => supertype(self.loader, &own, extended),
            None => of_core(self.loader, "Object").map(|it| (it, true)),
        };
        let class = class.filter(|(it, _)| {
            reference.receiver == Receiver::This
                || it.get().kind == BindingKind::Class && !it.is_of_core(&CLOSED_CORE_TYPES)
        });
        let Some((class, is_certain)) = class else { return found.end = End::Unjudged };
        match self.member_of(&class, is_certain, name, |kind| kind == BindingKind::Constructor) {
            Ok(entry) => found.steps.push(entry),
            Err(end) => found.end = end,
        }
    }

    /// If the last step is a type, takes the static member or the constructor that follows or is implied.
    fn behind_type(&self, reference: &Reference, path: &[Ident], found: &mut Resolution) {
        let Some(Entry { getter: Some(named), is_tentative, .. }) = found.steps.last() else {
            return;
        };
        let (next, role) = (path.get(found.len()), reference.role);
        let is_called = reference.arguments.is_some() || role.names_type();
        if !named.get().kind.has_statics() || next.is_none() && !is_called {
            return;
        }
        let Some((class, is_certain)) = unaliased(self.loader, named.clone()) else {
            return found.end = End::Unjudged;
        };
        if !class.get().kind.has_statics()
            || next.is_none() && class.get().kind == BindingKind::Extension
        {
            return;
        }
        let name = next.map_or(UNNAMED, |&it| self.outline.text(it));
        if role == Role::Doc && name != UNNAMED {
            let hierarchy = Hierarchy::of(self.loader, class);
            let member = hierarchy.members_named(name, 0).next();
            return found.steps.extend(member.map(|it| Entry::of([it])));
        }
        let is_wanted = |kind| kind == BindingKind::Constructor || !role.names_type();
        match (self.member_of(&class, is_certain && !is_tentative, name, is_wanted), next) {
            (Ok(entry), Some(_)) => found.steps.push(entry),
            (Ok(entry), None) => found.constructor = Some(entry),
            (Err(End::NoMember(class)), None) => found.end = End::NoConstructor(class),
            (Err(end), _) => found.end = end,
        }
    }

    /// A static member or a constructor.
    fn member_of(
        &self,
        class: &Declared,
        is_certain: bool,
        name: &str,
        is_wanted: impl Fn(BindingKind) -> bool,
    ) -> Result<Entry, End> {
        let is_visible = !is_private(name) || class.library.is(&self.scope.library);
        let members = class
            .members_named(name)
            .filter(|it| is_visible && !it.get().is_of_instance() && is_wanted(it.get().kind));
        let is_certain = is_certain
            && !class.outline().is_broken
            && !class.library.is_dated()
            && (!class.library.is_platform() || platform::has_members_for(self.outline.version));
        match (Entry { is_tentative: !is_certain, ..Entry::of(members) }) {
            entry if entry.any().is_some() => Ok(entry),
            _ if !is_certain || class.get().flags.contains(Flags::FORWARDS) => Err(End::Unjudged),
            _ => Err(End::NoMember(class.clone())),
        }
    }
}
