//! A class that is not abstract needs a body for each member of its supertypes.

use rustc_hash::FxHashSet;

use super::labels::{pointing_at, shown};
use crate::dart::names::finding::Finding;
use crate::dart::names::hierarchy::{Hierarchy, of_core, supertype};
use crate::dart::names::library::Declared;
use crate::dart::names::outline::{BindingKind, Declaration, Flags, Relation, is_private};
use crate::model::codes;
use crate::project::Loader;

const MOST_NAMED: usize = 5;

const ANALYZER_NAMES: &str = "non_abstract_class_inherits_abstract_member concrete_class_with_abstract_member enum_with_abstract_member";

/// Reports each of the class's own members that lacks a body, and the inherited ones together.
pub(super) fn check_implementations(
    loader: &dyn Loader,
    hierarchy: &Hierarchy,
    findings: &mut Vec<Finding>,
) {
    let class = &hierarchy.types[0];
    let (own, inherited): (Vec<_>, Vec<_>) = missing_bodies(loader, hierarchy)
        .unwrap_or_default()
        .into_iter()
        .partition(|it| it.container() == *class);
    let error = |range, members: &str| {
        let message = format!("`{}` is not abstract, and has no body for {members}", class.name());
        Finding::error(codes::DART_MISSING_IMPLEMENTATION, ANALYZER_NAMES, range, message)
    };
    findings.extend(own.iter().map(|it| error(it.get().name.range, &format!("`{}`", shown(it)))));
    if let Some(first) = inherited.first() {
        let listed: Vec<_> = inherited.iter().take(MOST_NAMED).map(shown).collect();
        let more = if inherited.len() > MOST_NAMED { " and more" } else { "" };
        let finding = error(class.get().name.range, &format!("`{}`{more}", listed.join("`, `")));
        findings.push(pointing_at(class.outline(), finding, first));
    }
}

/// `None` if the class needs no bodies, or if that cannot be told.
fn missing_bodies(loader: &dyn Loader, hierarchy: &Hierarchy) -> Option<Vec<Declared>> {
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
        chain.iter().any(|it| {
            // The compiler gives bodies to the members of `Enum`.
            let has_all_bodies =
                !it.library.is_exact_for(class.outline()) || it.is_of_core(&["Enum"]);
            let is_concrete = |it: &Declaration| {
                it.is_of_instance()
                    && (has_all_bodies || !it.flags.contains(Flags::ABSTRACT))
                    && half(it)
            };
            it.get().members()[it.outline().members_named(it.get(), name)].iter().any(is_concrete)
        })
    };
    let forwards = |it: &Declared| {
        !it.is_of_core(&["Object"]) && it.members_named("noSuchMethod").next().is_some()
    };
    if chain.iter().any(forwards) {
        return None;
    }
    let (mut missing, mut names) = (Vec::new(), FxHashSet::default());
    let is_binding = |it: &&Declared| {
        it.library.binds_subtypes_in(class.outline()) && !it.is_of_core(&["Object", "Enum"])
    };
    for ancestor in hierarchy.types.iter().filter(is_binding) {
        let (is_inherited, is_own_library) =
            (chain.contains(ancestor), ancestor.library.is(&class.library));
        for (index, member) in ancestor.get().members().iter().enumerate() {
            let name = ancestor.outline().text(member.name);
            let is_demanded = member.is_of_instance()
                && (!is_inherited || member.flags.contains(Flags::ABSTRACT))
                && !member.flags.contains(Flags::RECENT)
                && (is_own_library || !is_private(name));
            let halves = [Declaration::is_readable, Declaration::is_writable];
            if is_demanded
                && halves.into_iter().any(|half| half(member) && !has_body(name, half))
                && (names.insert(name) || ancestor == class)
            {
                missing.push(ancestor.with_member(index));
            }
        }
    }
    Some(missing)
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
        // In another release of the platform, `implements` may be `extends`.
        let gives_bodies = |relation| {
            matches!(relation, Relation::Extends | Relation::With)
                || !own.library.is_exact_for(class.outline())
        };
        for &written in own.get().supertypes().iter().filter(|it| gives_bodies(it.relation)) {
            chain
                .extend(Some(supertype(loader, &own, written)?.0).filter(|it| !chain.contains(it)));
        }
        next += 1;
    }
    Some(chain)
}
