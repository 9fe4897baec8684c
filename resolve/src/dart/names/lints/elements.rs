//! Declarations that no other library can see, and that their own does not use.

use rustc_hash::FxHashSet;

use crate::dart::names::finding::Finding;
use crate::dart::names::hierarchy::unaliased;
use crate::dart::names::library::Declared;
use crate::dart::names::namespace::CALL;
use crate::dart::names::outline::{BindingKind, Flags, Selection, UNNAMED, is_private};
use crate::dart::names::scope::Scope;
use crate::dart::names::usage::Usage;
use crate::model::codes;
use crate::project::Loader;

/// `findings` has a list for each file of the library.
#[expect(clippy::mutable_key_type, reason = "a declaration is hashed by its path and index")]
pub(in crate::dart::names) fn check_elements(
    loader: &dyn Loader,
    scope: &Scope,
    usage: &Usage,
    findings: &mut [Vec<Finding>],
) {
    let aliases = scope
        .library
        .declarations()
        .filter(|it| it.get().kind == BindingKind::TypeAlias && !is_private(it.name()));
    let aliased: FxHashSet<_> =
        aliases.filter_map(|alias| Some(unaliased(loader, alias)?.0)).collect();
    let mut report = |declared: &Declared| {
        let own = declared.get();
        let is_field = matches!(own.kind, BindingKind::Field | BindingKind::EnumValue);
        let verb = if matches!(own.kind, BindingKind::Field | BindingKind::Variable) {
            "read"
        } else {
            "used"
        };
        let message = format!("the {} `{}` is never {verb}", own.kind.name(), declared.name());
        if !own.flags.intersects(Flags::ENTRY_POINT | Flags::IMPLIED) {
            let names = if is_field { "unused_field" } else { "unused_element" };
            findings[declared.position.0 as usize].push(Finding::warning(
                codes::DART_UNUSED_ELEMENT,
                names,
                own.name.range,
                message,
            ));
        }
    };
    for top in scope.library.declarations() {
        if is_private(top.name())
            && top.get().kind != BindingKind::Extension
            && !usage.declarations.contains(&top)
        {
            report(&top);
        }
        let is_hidden =
            (is_private(top.name()) || top.name().is_empty()) && !aliased.contains(&top);
        let constructors =
            top.get().members().iter().filter(|it| it.kind == BindingKind::Constructor).count();
        let is_listed = top.members_named("values").any(|it| usage.declarations.contains(&it));
        for member in top.members() {
            let own = member.get();
            let is_seen_outside = match own.kind {
                // A sole constructor may be there to keep others from making an instance.
                BindingKind::Constructor if constructors == 1 || member.name() == UNNAMED => true,
                _ if own.flags.contains(Flags::PRIMARY)
                    && (own.kind == BindingKind::Constructor
                        || top.get().kind == BindingKind::ExtensionType) =>
                {
                    true
                }
                BindingKind::EnumValue if is_listed => true,
                _ if is_private(member.name()) => false,
                BindingKind::Constructor
                    if top.get().kind == BindingKind::Enum
                        && !own.flags.contains(Flags::FACTORY) =>
                {
                    aliased.contains(&top)
                }
                _ if own.is_of_instance() && top.get().kind != BindingKind::Extension => true,
                _ => !is_hidden,
            };
            if !is_seen_outside && !is_used(usage, &member) {
                report(&member);
            }
        }
    }
}

fn is_used(usage: &Usage, member: &Declared) -> bool {
    let wanted = match member.get().kind {
        BindingKind::Operator => return true,
        BindingKind::Method if member.name() == CALL => return true,
        BindingKind::Setter => Selection::WRITTEN,
        BindingKind::Getter => Selection::READ | Selection::UPDATED,
        _ => Selection::READ,
    };
    usage.declarations.contains(member) || usage.selection(member.name()).intersects(wanted)
}
