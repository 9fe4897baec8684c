//! References that lead to a declaration which cannot be used so.

use tercet_syntax::Code;

use super::arguments::check_arguments;
use super::labels::{pointing_at, shown};
use crate::dart::names::finding::{Finding, NOT_CONSTANT, UNDEFINED};
use crate::dart::names::library::Declared;
use crate::dart::names::linker::{Linker, Resolution};
use crate::dart::names::namespace::Entry;
use crate::dart::names::outline::{BindingKind, Flags, Ident, Receiver, Reference, Role, Site};
use crate::model::codes;

/// A code, the analyzer's names, and the words that follow the declaration's name.
type Fault = (Code, &'static str, &'static str);

pub(super) fn check_uses(
    linker: &Linker,
    reference: &Reference,
    found: &Resolution,
    findings: &mut Vec<Finding>,
) {
    let (outline, path) = (linker.outline, linker.outline.path_of(reference));
    let mut report = |at: Ident, declared: &Declared, (code, names, fault): Fault| {
        let finding =
            Finding::error(code, names, at.range, format!("`{}` {fault}", shown(declared)));
        findings.push(pointing_at(outline, finding, declared));
    };
    for (index, (at, role, entry)) in found.named_steps(path, reference.role).enumerate() {
        let Some(declared) = entry.any() else { continue };
        let is_last = usize::from(found.has_prefix) + index + 1 == path.len();
        let fault = match index {
            _ if entry.is_tentative => None,
            0 => misplaced(linker, reference, found, declared)
                .or_else(|| misused(linker, reference, (role, is_last), entry)),
            _ => misused(linker, reference, (role, is_last), entry),
        };
        if let Some(fault) = fault {
            return report(at, declared, fault);
        }
    }
    let callee = found.callee(path).filter(|it| !it.is_tentative).and_then(|it| it.getter.as_ref());
    let (Some(callee), Some(&at)) = (callee, path.last()) else { return };
    if !callee.library.is_exact_for(outline) {
        return check_type(linker, reference, found, findings);
    }
    if let Some(fault) = uncallable(reference, callee) {
        return report(at, callee, fault);
    }
    check_arguments(linker, reference, (callee, found.is_inherited), findings);
    check_type(linker, reference, found, findings);
}

/// What is wrong with the place where the first name stands.
fn misplaced(
    linker: &Linker,
    reference: &Reference,
    found: &Resolution,
    declared: &Declared,
) -> Option<Fault> {
    let prefix =
        found.has_prefix.then(|| linker.outline.text(linker.outline.path_of(reference)[0]));
    let is_instance_member = declared.member.is_some() && declared.get().is_of_instance();
    if is_instance_member
        && reference.receiver == Receiver::None
        && reference.site != Site::Instance
        && !reference.role.names_type()
    {
        let names = "instance_member_access_from_static instance_member_access_from_factory implicit_this_reference_in_initializer";
        return Some((
            codes::DART_MISUSED_NAME,
            names,
            "is an instance member, and there is no `this` here",
        ));
    }
    let names = "type_annotation_deferred_class extends_deferred_class implements_deferred_class mixin_deferred_class \
        const_deferred_class const_initialized_with_non_constant_value_from_deferred_library";
    (prefix.is_some_and(|it| linker.scope.is_deferred(it))
        && (reference.role.is_type() || reference.is_constant))
        .then_some((
            codes::DART_MISUSED_NAME,
            names,
            "is of a deferred import, and so can be no type and no constant",
        ))
}

fn misused(
    linker: &Linker,
    reference: &Reference,
    (role, is_last): (Role, bool),
    entry: &Entry,
) -> Option<Fault> {
    let declared = entry.any()?;
    let (kind, flags) = (declared.get().kind, declared.get().flags);
    // A part that is missing may declare the other half.
    let has_both_halves = declared.member.is_some() || declared.library.is_complete;
    Some(match kind {
        BindingKind::Constructor if !role.writes() => return None,
        _ if role.names_type() && (!kind.is_type() || role.is_type() && !is_last) => (
            codes::DART_MISUSED_NAME,
            UNDEFINED,
            if is_last { "is no type" } else { "is no type and no prefix here" },
        ),
        _ if role.writes() && entry.setter.is_none() && has_both_halves => (
            codes::DART_READ_ONLY,
            "assignment_to_final assignment_to_const assignment_to_final_no_setter assignment_to_function \
            assignment_to_method assignment_to_type",
            "cannot be assigned to",
        ),
        _ if role != Role::Write && entry.getter.is_none() && has_both_halves => {
            (codes::DART_UNDEFINED_NAME, UNDEFINED, "has a setter and no getter")
        }
        BindingKind::Extension if is_last && reference.arguments.is_none() => {
            (codes::DART_MISUSED_NAME, "extension_as_expression", "is an extension, and no value")
        }
        _ if !reference.is_constant
            || !declared.library.is_exact_for(linker.outline)
            || declared.is_of_core(&["identical"])
            || linker.outline.version.is_some_and(|it| it.major < 2) =>
        {
            return None;
        }
        BindingKind::Variable | BindingKind::Field | BindingKind::Getter
            if !flags.contains(Flags::CONST) =>
        {
            (codes::DART_NOT_CONSTANT, NOT_CONSTANT, "is no constant")
        }
        BindingKind::Function | BindingKind::Method if is_last && reference.arguments.is_some() => {
            (codes::DART_NOT_CONSTANT, NOT_CONSTANT, "cannot be called in a constant")
        }
        _ => return None,
    })
}

/// What is wrong with this use of a constructor.
fn uncallable(reference: &Reference, callee: &Declared) -> Option<Fault> {
    let (own, class) = (callee.get(), callee.top());
    if own.kind != BindingKind::Constructor {
        return None;
    }
    let (is_factory, is_from_within) =
        (own.flags.contains(Flags::FACTORY), reference.role == Role::ConstructorCall);
    Some(match class.kind {
        _ if is_from_within
            && is_factory
            && (class.kind != BindingKind::Enum || reference.site != Site::Static) =>
        {
            (
                codes::DART_MISUSED_NAME,
                "non_generative_constructor non_generative_implicit_constructor redirect_generative_to_non_generative_constructor",
                "is a factory, which an initializer cannot call",
            )
        }
        BindingKind::Class
            if !is_from_within
                && !is_factory
                && class.flags.intersects(Flags::ABSTRACT | Flags::SEALED) =>
        {
            (
                codes::DART_MISUSED_NAME,
                "instantiate_abstract_class redirect_to_abstract_class_constructor tearoff_of_generative_constructor_of_abstract_class",
                "is a constructor of an abstract class, and no factory",
            )
        }
        BindingKind::Enum if !is_from_within && !is_factory => (
            codes::DART_MISUSED_NAME,
            "invalid_reference_to_generative_enum_constructor",
            "is a constructor of an enum, which only its values can call",
        ),
        _ if reference.is_constant
            && reference.arguments.is_some()
            && !own.flags.contains(Flags::CONST) =>
        {
            let names = if is_from_within {
                "const_constructor_with_non_const_super redirect_to_non_const_constructor"
            } else {
                NOT_CONSTANT
            };
            (codes::DART_NOT_CONSTANT, names, "is no `const` constructor")
        }
        _ => return None,
    })
}

/// The type arguments of a type, and whether a variable of that type may be left `null`.
fn check_type(
    linker: &Linker,
    reference: &Reference,
    found: &Resolution,
    findings: &mut Vec<Finding>,
) {
    let class = found.steps.first().filter(|it| !it.is_tentative).and_then(|it| it.getter.as_ref());
    let Some(class) = class else { return };
    let (outline, given) = (linker.outline, reference.type_arguments);
    let path = outline.path_of(reference);
    let is_instantiated = reference.role.names_type()
        || path.last().is_some_and(|&it| outline.text(it) == class.name());
    let expected = class.get().body.as_ref().and_then(|it| it.type_parameters);
    if let Some(expected) = expected.filter(|&it| is_instantiated && given != 0 && given != it) {
        let message =
            format!("`{}` has {expected} type parameters, and is given {given}", class.name());
        let finding = Finding::error(
            codes::DART_ARGUMENTS,
            "wrong_number_of_type_arguments",
            path[0].range,
            message,
        );
        findings.push(pointing_at(outline, finding, class));
    }
    let start = path[0].range.start();
    let first = outline.unless_nullable.partition_point(|it| it.0 < start);
    let pending = outline.unless_nullable[first..].iter().take_while(|it| it.0 == start);
    let is_never_null = |_: &_| {
        matches!(class.get().kind, BindingKind::Class | BindingKind::Mixin | BindingKind::Enum)
            && !(class.library.is_platform() && matches!(class.name(), "Null" | "FutureOr"))
            && outline.is_at_least(2, 12)
    };
    findings.extend(pending.filter(is_never_null).map(|it| it.1.clone()));
}
