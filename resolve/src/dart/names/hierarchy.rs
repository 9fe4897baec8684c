//! The supertypes of a class, and the members that it inherits.

use super::library::{Declared, Source, library};
use super::namespace::Entry;
use super::outline::{BindingKind, Flags, Relation, Supertype, is_private};
use super::platform;
use super::scope::{Lookup, scope};
use crate::project::Loader;

/// Beyond so many, supertypes count as unknown. It keeps a chain of classes from taking quadratic time.
const MOST_ANCESTORS: usize = 128;

const MOST_ALIASES: usize = 16;

/// No class can have these as supertypes.
pub(super) const CLOSED_CORE_TYPES: [&str; 6] = ["bool", "double", "int", "Null", "num", "String"];

pub(super) struct Hierarchy {
    /// The class itself, and then its supertypes in the order in which they give members.
    pub(super) types: Vec<Declared>,
    /// Whether it may have members that none of those is known to declare.
    pub(super) is_open: bool,
    pub(super) is_cyclic: bool,
}

pub(super) fn of_core(loader: &dyn Loader, name: &str) -> Option<Declared> {
    library(loader, &Source::Platform(platform::CORE.into())).getter(name)
}

/// What a supertype of `class` names, and whether that is certain.
fn named(loader: &dyn Loader, class: &Declared, supertype: Supertype) -> Option<(Declared, bool)> {
    let file = class.outline();
    let lookup = match *file.path_of(&file.references[supertype.reference as usize]) {
        [uri, name] if class.library.is_platform() => {
            let found = library(loader, &Source::Platform(file.text(uri).into()))
                .getter(file.text(name))?;
            return Some((found, true));
        }
        [prefix, name] => {
            scope(loader, &class.library.source).imported(file.text(prefix), file.text(name))
        }
        [name] => match Entry::own(&class.library, file.text(name)) {
            Some(own) => Lookup::Found(own),
            None => scope(loader, &class.library.source).lookup(file.text(name)),
        },
        _ => return None,
    };
    let Lookup::Found(entry) = lookup else { return None };
    Some((entry.getter?, !entry.is_tentative))
}

/// What `found` stands for once typedefs are followed, and whether that is certain.
pub(super) fn unaliased(loader: &dyn Loader, mut found: Declared) -> Option<(Declared, bool)> {
    let mut is_certain = true;
    for _ in 0..MOST_ALIASES {
        if found.get().kind != BindingKind::TypeAlias {
            return Some((found, is_certain));
        }
        let (next, is_next_certain) = named(loader, &found, *found.get().supertypes().first()?)?;
        (found, is_certain) = (next, is_certain && is_next_certain);
    }
    None
}

/// The class or the like that a supertype of `class` is, and whether that is certain.
pub(super) fn supertype(
    loader: &dyn Loader,
    class: &Declared,
    supertype: Supertype,
) -> Option<(Declared, bool)> {
    let (found, is_certain) = named(loader, class, supertype)?;
    unaliased(loader, found).map(|(found, is_also_certain)| (found, is_certain && is_also_certain))
}

impl Hierarchy {
    pub(super) fn of(loader: &dyn Loader, class: Declared) -> Hierarchy {
        let mut hierarchy = Hierarchy { types: Vec::new(), is_open: false, is_cyclic: false };
        let mut pending = vec![class];
        while let Some(next) = pending.pop() {
            if hierarchy.types.contains(&next) {
                hierarchy.is_cyclic |= hierarchy.types[0] == next && !hierarchy.is_open;
                continue;
            }
            if hierarchy.types.len() == MOST_ANCESTORS {
                hierarchy.is_open = true;
                break;
            }
            let declaration = next.get();
            hierarchy.is_open |= declaration.flags.contains(Flags::OPAQUE)
                || next.library.is_dated()
                || next.outline().is_broken;
            // Each function has `call`, which `Function` does not declare.
            hierarchy.is_open |= next.is_of_core(&["Function"]);
            if declaration.kind == BindingKind::Enum {
                pending.extend(of_core(loader, "Enum"));
            }
            // The last that is pushed is looked at first, and that is the last mixin.
            let of = |wanted: &'static [Relation]| {
                declaration.supertypes().iter().filter(move |it| wanted.contains(&it.relation))
            };
            for &written in of(&[Relation::Implements, Relation::On])
                .rev()
                .chain(of(&[Relation::Extends, Relation::With]))
            {
                let found =
                    supertype(loader, &next, written).filter(|it| it.0.get().kind.is_type());
                hierarchy.is_open |= found.as_ref().is_none_or(|(_, is_certain)| !is_certain);
                pending.extend(found.map(|it| it.0));
            }
            hierarchy.types.push(next);
        }
        hierarchy.types.extend(of_core(loader, "Object"));
        hierarchy
    }

    /// The members called `name` that the class's library can see, nearest first. `skipped` is 1 for `super`.
    pub(super) fn members_named(
        &self,
        name: &str,
        skipped: usize,
    ) -> impl Iterator<Item = Declared> {
        let is_visible =
            move |it: &&Declared| !is_private(name) || it.library.is(&self.types[0].library);
        self.types[skipped..].iter().filter(is_visible).flat_map(move |it| it.members_named(name))
    }
}
