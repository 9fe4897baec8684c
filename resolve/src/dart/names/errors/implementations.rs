//! A class that is not abstract needs a body for each member of its supertypes.

use super::uses::{pointing_at, shown};
use crate::dart::names::finding::Finding;
use crate::dart::names::hierarchy::{Hierarchy, of_core, supertype};
use crate::dart::names::library::Declared;
use crate::dart::names::outline::{BindingKind, Declaration, Flags, Relation, is_private};
use crate::model::codes;
use crate::project::Loader;

const MOST_NAMED: usize = 5;

pub(super) fn check_implementations(loader: &dyn Loader, hierarchy: &Hierarchy) -> Option<Finding> {
    let class = &hierarchy.types[0];
    let own = class.get();
    if !matches!(own.kind, BindingKind::Class | BindingKind::Enum)
        || own.flags.intersects(Flags::ABSTRACT | Flags::SEALED)
        || hierarchy.is_open
    {
        return None;
    }
    let chain = superclasses(loader, class)?;
    let has_body = |name: &str, half: fn(&Declaration) -> bool| {
        let is_concrete = |it: &Declaration| {
            it.is_of_instance() && !it.flags.contains(Flags::ABSTRACT) && half(it)
        };
        chain.iter().any(|it| {
            it.get().members()[it.outline().members_named(it.get(), name)].iter().any(is_concrete)
        })
    };
    let forwards = |it: &Declared| {
        !it.is_of_core(&["Object"]) && it.members_named("noSuchMethod").next().is_some()
    };
    if chain.iter().any(forwards) {
        return None;
    }
    let mut missing = Vec::<Declared>::new();
    // What the platform's interfaces demand differs between its releases.
    for ancestor in hierarchy.types.iter().filter(|it| !it.library.is_platform()) {
        let (is_inherited, is_own_library) =
            (chain.contains(ancestor), ancestor.library.is(&class.library));
        for member in ancestor.members() {
            let (name, declaration) = (member.name(), member.get());
            let is_demanded = declaration.is_of_instance()
                && (!is_inherited || declaration.flags.contains(Flags::ABSTRACT))
                && (is_own_library || !is_private(name));
            let halves = [Declaration::is_readable, Declaration::is_writable];
            if is_demanded
                && missing.len() <= MOST_NAMED
                && halves.into_iter().any(|half| half(declaration) && !has_body(name, half))
                && missing.iter().all(|it| it.name() != name)
            {
                missing.push(member);
            }
        }
    }
    let (first, more) =
        (missing.first()?, if missing.len() > MOST_NAMED { " and more" } else { "" });
    let listed: Vec<_> = missing.iter().take(MOST_NAMED).map(shown).collect();
    let message = format!(
        "`{}` is not abstract, and has no body for `{}`{more}",
        class.name(),
        listed.join("`, `")
    );
    let range = if first.container() == *class { first.get().name.range } else { own.name.range };
    let names = "non_abstract_class_inherits_abstract_member concrete_class_with_abstract_member enum_with_abstract_member";
    let finding = Finding::error(codes::DART_MISSING_IMPLEMENTATION, names, range, message);
    Some(if range == own.name.range {
        pointing_at(class.outline(), finding, first)
    } else {
        finding
    })
}

/// The class, and all that can give it a member's body.
fn superclasses(loader: &dyn Loader, class: &Declared) -> Option<Vec<Declared>> {
    let implied =
        if class.get().kind == BindingKind::Enum { &["Object", "Enum"][..] } else { &["Object"] };
    let mut chain: Vec<_> = [class.clone()]
        .into_iter()
        .chain(implied.iter().filter_map(|it| of_core(loader, it)))
        .collect();
    let mut next = 0;
    while let Some(own) = chain.get(next).cloned() {
        // The table of the platform does not tell `extends` from `implements`.
        let gives_bodies = |relation| {
            matches!(relation, Relation::Extends | Relation::With) || own.library.is_platform()
        };
        for &written in own.get().supertypes().iter().filter(|it| gives_bodies(it.relation)) {
            chain
                .extend(Some(supertype(loader, &own, written)?.0).filter(|it| !chain.contains(it)));
        }
        next += 1;
    }
    Some(chain)
}
