//! References that lead nowhere, or to two places.

use tercet_syntax::Diagnostic;

use super::labels::{pointing_at, shown};
use super::uses::check_uses;
use crate::dart::names::finding::{Finding, UNDEFINED, suggesting};
use crate::dart::names::library::Declared;
use crate::dart::names::linker::{End, Linker, Resolution};
use crate::dart::names::outline::{BindingKind, Ident, Receiver, Reference, Role, UNNAMED};
use crate::model::codes;
use crate::model::suggest::nearest;

const NO_MEMBER: &str = "undefined_getter undefined_setter undefined_method undefined_enum_constant \
    undefined_enum_constructor undefined_extension_getter undefined_extension_setter undefined_extension_method \
    undefined_super_member new_with_undefined_constructor new_with_undefined_constructor_default \
    const_with_undefined_constructor const_with_undefined_constructor_default undefined_constructor_in_initializer \
    undefined_constructor_in_initializer_default redirect_to_missing_constructor \
    redirect_generative_to_missing_constructor static_access_to_instance_member mixin_instantiate \
    no_default_super_constructor invalid_annotation";

pub(in crate::dart::names) fn check_reference(
    linker: &Linker,
    reference: &Reference,
    found: &Resolution,
    findings: &mut Vec<Finding>,
) {
    if matches!(reference.role, Role::Doc | Role::Mention | Role::Initialized) {
        return;
    }
    let outline = linker.outline;
    let path = outline.path_of(reference);
    let at = path[found.len().min(path.len() - 1)];
    let name = outline.text(at);
    let finding = match &found.end {
        End::Done if found.has_prefix && path.len() == 1 => {
            let message =
                format!("`{name}` is an import's prefix, and needs a `.` and a name after it");
            Finding::error(
                codes::DART_MISUSED_NAME,
                "prefix_identifier_not_followed_by_dot not_a_type",
                at.range,
                message,
            )
        }
        End::Done | End::Unjudged => return check_uses(linker, reference, found, findings),
        End::Undefined => {
            let message = match found.has_prefix {
                true => format!(
                    "no library that is imported as `{}` gives `{name}`",
                    outline.text(path[0])
                ),
                false => format!("`{name}` is not defined"),
            };
            Finding::error(codes::DART_UNDEFINED_NAME, UNDEFINED, at.range, message)
        }
        End::Ambiguous(pair) => {
            let message =
                format!("`{name}` is imported from two libraries, and means another thing in each");
            let finding =
                Finding::error(codes::DART_AMBIGUOUS_IMPORT, "ambiguous_import", at.range, message);
            let finding =
                pair.iter().fold(finding, |finding, it| pointing_at(linker.outline, finding, it));
            finding.with(|it| it.with_note("hide one with `hide`, or import one with a prefix"))
        }
        End::NoMember(class) => no_member(linker, reference, class, at),
        End::NoConstructor(class) => {
            let message = format!(
                "the {} `{}` has no unnamed constructor",
                class.get().kind.name(),
                class.name()
            );
            pointing_at(
                outline,
                Finding::error(codes::DART_UNDEFINED_MEMBER, NO_MEMBER, at.range, message),
                class,
            )
        }
        End::Static(member) => {
            let names = "unqualified_reference_to_non_local_static_member unqualified_reference_to_static_member_of_extended_type";
            let message = format!("a static member is not inherited: write `{}`", shown(member));
            pointing_at(
                outline,
                Finding::error(codes::DART_UNDEFINED_NAME, names, at.range, message),
                member,
            )
        }
    };
    findings.push(finding);
}

fn no_member(linker: &Linker, reference: &Reference, class: &Declared, at: Ident) -> Finding {
    let (name, owner) = (linker.outline.text(at), class.name());
    let wants_constructor = reference.role.names_type() || reference.role == Role::ConstructorCall;
    let message = match reference.receiver {
        _ if name == UNNAMED => format!("`{owner}` has no unnamed constructor"),
        _ if wants_constructor => format!("`{owner}` has no constructor named `{name}`"),
        Receiver::Super => format!("no superclass of `{owner}` has a member named `{name}`"),
        Receiver::This => format!("`this` has no member named `{name}`"),
        Receiver::None => match class.members_named(name).next() {
            Some(member) if member.get().is_of_instance() => {
                format!("`{name}` is an instance member of `{owner}`, and no static one")
            }
            Some(_) => format!("`{owner}.{name}` is private to its library"),
            None if class.get().kind == BindingKind::Enum => {
                format!("`{owner}` has no value or static member named `{name}`")
            }
            None => format!("`{owner}` has no static member or constructor named `{name}`"),
        },
    };
    let wants_instance = reference.receiver != Receiver::None && !wants_constructor;
    let members = class.get().members().iter().filter(|it| it.is_of_instance() == wants_instance);
    let near =
        nearest(name, members.map(|it| class.outline().text(it.name)).filter(|it| *it != UNNAMED))
            .filter(|_| name != UNNAMED);
    Finding::error(codes::DART_UNDEFINED_MEMBER, NO_MEMBER, at.range, message).with(
        |it: Diagnostic| match near {
            Some(near) => suggesting(it, near),
            None => it,
        },
    )
}
