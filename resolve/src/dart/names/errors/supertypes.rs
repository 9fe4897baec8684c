//! What a class, a mixin or an enum may not extend, implement or mix in.

use super::implementations::check_implementations;
use super::labels::pointing_at;
use crate::dart::names::finding::Finding;
use crate::dart::names::hierarchy::{CLOSED_CORE_TYPES, supertype};
use crate::dart::names::library::Declared;
use crate::dart::names::linker::Linker;
use crate::dart::names::outline::{BindingKind, Flags, Relation};
use crate::model::codes;

pub(in crate::dart::names) fn check_types(linker: &mut Linker, findings: &mut Vec<Finding>) {
    use BindingKind::{Class, Enum, ExtensionType, Mixin};
    let outline = linker.outline;
    for (index, declaration) in (0..).zip(&outline.declarations) {
        if !matches!(declaration.kind, Class | Mixin | Enum | ExtensionType) {
            continue;
        }
        let (class, hierarchy) = (linker.declared(index), linker.hierarchy(index));
        if hierarchy.is_cyclic {
            let names = "recursive_interface_inheritance extension_type_implements_itself";
            let message = format!("`{}` is a supertype of itself", class.name());
            findings.push(Finding::error(
                codes::DART_SUPERTYPE,
                names,
                declaration.name.range,
                message,
            ));
            continue;
        }
        let (mut earlier, count) = (rustc_hash::FxHashSet::default(), findings.len());
        for &written in
            declaration.supertypes().iter().filter(|_| declaration.kind != ExtensionType)
        {
            let Some((other, true)) = supertype(linker.loader, &class, written) else { continue };
            let is_repeated = written.relation != Relation::With
                && !earlier.insert((other.clone(), written.relation == Relation::On));
            let fault = match is_repeated {
                true => Some((
                    "implements_repeated implements_super_class on_repeated",
                    "is a supertype already",
                )),
                false => refusal(&class, written.relation, &other),
            };
            let path = outline.path_of(&outline.references[written.reference as usize]);
            if let (Some((names, fault)), Some(at)) = (fault, path.last()) {
                let finding = Finding::error(
                    codes::DART_SUPERTYPE,
                    names,
                    at.range,
                    format!("`{}` {fault}", other.name()),
                );
                findings.push(pointing_at(outline, finding, &other));
            }
        }
        if findings.len() == count {
            check_implementations(linker.loader, &hierarchy, findings);
        }
    }
}

/// The analyzer's names, and the words after the name of `other`.
fn refusal(
    class: &Declared,
    relation: Relation,
    other: &Declared,
) -> Option<(&'static str, &'static str)> {
    use Relation::{Extends, Implements, On, With};
    let (kind, flags, is_outside) =
        (other.get().kind, other.get().flags, !other.library.is(&class.library));
    let is_closed = class.get().flags.intersects(Flags::BASE | Flags::FINAL | Flags::SEALED)
        || class.get().kind == BindingKind::Enum;
    Some(match (relation, kind) {
        _ if !kind.is_type() => return None,
        (_, BindingKind::Enum | BindingKind::ExtensionType) | (Extends, BindingKind::Mixin)
            if !other.library.is_dated() =>
        {
            (
                "extends_non_class implements_non_class mixin_of_non_class mixin_super_class_constraint_non_interface",
                "is no class",
            )
        }
        _ if other.is_of_core(&CLOSED_CORE_TYPES) => {
            ("subtype_of_disallowed_type", "can have no subtypes")
        }
        _ if !other.library.binds_subtypes_in(class.outline()) => return None,
        (With, BindingKind::Class)
            if !flags.contains(Flags::MIXIN)
                && (other.outline().is_at_least(3, 0) || other.library.is_platform()) =>
        {
            ("class_used_as_mixin", "is no mixin and no `mixin class`")
        }
        (Extends | Implements | With, _) if is_outside && flags.contains(Flags::SEALED) => (
            "invalid_use_of_type_outside_library",
            "is `sealed`, so only its own library can have subtypes of it",
        ),
        (Extends | Implements | On, _) if is_outside && flags.contains(Flags::FINAL) => (
            "invalid_use_of_type_outside_library",
            "is `final`, so only its own library can have subtypes of it",
        ),
        (Extends, _) if is_outside && flags.contains(Flags::INTERFACE) => (
            "invalid_use_of_type_outside_library",
            "is an `interface`, so only its own library can extend it",
        ),
        (Implements, _) if is_outside && flags.contains(Flags::BASE) => (
            "invalid_use_of_type_outside_library",
            "is `base`, so only its own library can implement it",
        ),
        _ if flags.intersects(Flags::BASE | Flags::FINAL)
            && !is_closed
            && class.outline().is_at_least(3, 0) =>
        {
            (
                "subtype_of_base_or_final_is_not_base_final_or_sealed",
                "is `base` or `final`, so its subtypes must be `base`, `final` or `sealed`",
            )
        }
        _ => return None,
    })
}
