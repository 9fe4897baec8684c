//! Parameter lists.

use super::lists::{Items, comma_list};
use super::modifiers::{MODIFIER, Modifiers};
use super::names::{self, IDENTIFIER, RESERVED};
use super::*;

/// What a parameter list belongs to, which decides what its parameters may have.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// A function that nothing can override.
    Function,
    Method,
    Constructor,
    Primary,
    /// The primary constructor of an extension type.
    Representation,
    /// `typedef F(a);`, or a parameter in the style of a function: `f(g(a))`.
    FunctionAlias,
    FunctionType,
}

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Required,
    Positional,
    Named,
}

/// What the declaration needs to know of its parameters.
#[derive(Clone, Copy, Default)]
pub(super) struct Summary {
    pub(super) count: usize,
    pub(super) required: usize,
    pub(super) has_optional: bool,
    pub(super) has_trailing_comma: bool,
    /// The first `this` of a `this.x`.
    pub(super) initializing: Option<TextRange>,
}

const ONE_PARAMETER: Items = Items {
    first: IDENTIFIER.union(RESERVED).union(MODIFIER).union(TokenSet::of(&[AT, L_PAREN])),
    what: "a parameter",
};

const PARAMETER_OR_GROUP: Items = Items {
    first: ONE_PARAMETER.first.union(TokenSet::of(&[L_BRACKET, L_BRACE])),
    ..ONE_PARAMETER
};

/// `Parameters = '(' (Parameter (',' Parameter)* ','?)? OptionalParameters? ')'`. Gives `None`,
/// after an error, if the list is missing.
pub(super) fn parameters(p: &mut Parser, place: Place) -> Option<Summary> {
    if !p.at(L_PAREN) {
        p.expected("a parameter list");
        return None;
    }
    let m = p.start();
    let mut summary = Summary::default();
    let shape = p.nested(|p| {
        comma_list(p, R_PAREN, &PARAMETER_OR_GROUP, |p| {
            if matches!(p.kind(), L_BRACKET | L_BRACE) {
                optional_parameters(p, place, &mut summary);
            } else {
                parameter(p, place, Group::Required, &mut summary);
                summary.required += 1;
            }
        })
    });
    p.finish(m, PARAMETERS);
    Some(Summary { has_trailing_comma: shape.has_trailing_comma, ..summary })
}

/// `OptionalParameters`
fn optional_parameters(p: &mut Parser, place: Place, summary: &mut Summary) {
    let m = p.start();
    let (closer, group) =
        if p.at(L_BRACE) { (R_BRACE, Group::Named) } else { (R_BRACKET, Group::Positional) };
    if p.nth(1) == closer {
        let next = p.source.token(p.index() + 1).range();
        p.error(codes::EXPECTED, next, "expected at least one parameter in the brackets");
    }
    comma_list(p, closer, &ONE_PARAMETER, |p| parameter(p, place, group, summary));
    p.finish(m, OPTIONAL_PARAMETERS);
    summary.has_optional = true;
    if p.at(COMMA) {
        p.expected("`)` after the optional parameters");
    }
}

/// `Parameter`
fn parameter(p: &mut Parser, place: Place, group: Group, summary: &mut Summary) {
    let m = p.start();
    summary.count += 1;
    names::annotations(p);
    let modifiers = modifiers::modifiers(p);
    let has_type = parameter_type(p, place, group);
    let is_declaring = check_modifiers(p, modifiers, place, group, has_type);
    let is_forwarding = matches!(p.kind(), THIS_KW | SUPER_KW) && p.nth(1) == DOT;
    if is_forwarding {
        forwarding_prefix(p, modifiers, place, summary);
    } else if place == Place::Representation && !has_type {
        p.require(added::PRIMARY_CONSTRUCTORS);
    }
    if group == Group::Named && (is_forwarding || is_declaring) && p.rest().starts_with('_') {
        p.require(added::PRIVATE_NAMED_PARAMETERS);
    }
    let may_be_unnamed = place == Place::FunctionType && group != Group::Named;
    if !may_be_unnamed || names::is_meant_as_name(p, p.index()) {
        names::name(p);
    }
    if matches!(p.kind(), L_PAREN | LT) {
        function_suffix(p, modifiers, place, is_declaring || is_forwarding);
    }
    if matches!(p.kind(), EQ | COLON) {
        default_value(p, place, group);
    }
    p.finish(m, PARAMETER);
}

/// `Type?`. In a function type a lone word is the type; elsewhere it is the name.
fn parameter_type(p: &mut Parser, place: Place, group: Group) -> bool {
    if place == Place::FunctionType && group != Group::Named {
        return types::ty(p).is_some();
    }
    let has_type = types::opt_type_before_name(p);
    if !has_type && place == Place::FunctionType {
        p.expected("the type of a named parameter");
    }
    has_type
}

/// Says whether the parameter declares a field.
fn check_modifiers(
    p: &mut Parser,
    modifiers: Modifiers,
    place: Place,
    group: Group,
    has_type: bool,
) -> bool {
    if modifiers.is_empty() {
        return false;
    }
    modifiers.allow(p, &[REQUIRED_KW, COVARIANT_KW, FINAL_KW, VAR_KW], "a parameter");
    if group != Group::Named {
        modifiers.forbid(p, REQUIRED_KW, "a positional parameter");
    }
    let keyword = modifiers.find(p, FINAL_KW).or(modifiers.find(p, VAR_KW));
    match place {
        Place::Method => {}
        Place::Primary if modifiers.has(p, VAR_KW) => {}
        Place::Primary => {
            modifiers.forbid(p, COVARIANT_KW, "a primary parameter that is not `var`")
        }
        _ => {
            modifiers.forbid(p, COVARIANT_KW, "a parameter of a function that cannot be overridden")
        }
    }
    let Some(keyword) = keyword else { return false };
    match place {
        Place::Primary => return true,
        Place::Representation => {
            modifiers.forbid(p, VAR_KW, "the representation of an extension type");
            p.require_at(added::PRIMARY_CONSTRUCTORS, keyword);
            return true;
        }
        Place::FunctionType => modifiers.allow(p, &[REQUIRED_KW], "a parameter of a function type"),
        _ if has_type && modifiers.has(p, VAR_KW) => {
            modifiers.forbid(p, VAR_KW, "a parameter with a type")
        }
        _ => p.removed_at(removed::PARAMETER_MODIFIERS, keyword),
    }
    false
}

/// `('this' | 'super') '.'`
fn forwarding_prefix(p: &mut Parser, modifiers: Modifiers, place: Place, summary: &mut Summary) {
    if p.at(THIS_KW) {
        summary.initializing.get_or_insert(p.range());
    } else {
        p.require(added::SUPER_PARAMETERS);
        modifiers.forbid(p, VAR_KW, "a super parameter");
    }
    if matches!(place, Place::Primary | Place::Representation) {
        modifiers.allow(
            p,
            &[REQUIRED_KW],
            "a primary parameter that starts with `this.` or `super.`",
        );
    }
    p.bump_any();
    p.bump(DOT);
}

/// `TypeParameters? Parameters '?'?`
fn function_suffix(p: &mut Parser, modifiers: Modifiers, place: Place, may_be_final: bool) {
    if place == Place::FunctionType {
        let message = "a parameter of a function type is written `Type Function(...) name`";
        p.error(codes::DART_DECLARATION, p.range(), message);
    } else if !may_be_final {
        modifiers.allow(p, &[REQUIRED_KW, COVARIANT_KW], "a parameter with a parameter list");
    }
    types::opt_type_parameters(p);
    parameters(p, Place::FunctionAlias);
    types::opt_question(p);
}

/// `DefaultValue = ('=' | ':') Expr`
fn default_value(p: &mut Parser, place: Place, group: Group) {
    let m = p.start();
    let fault = match group {
        Group::Required => Some("only a parameter in `[...]` or `{...}` can have a default value"),
        _ if matches!(place, Place::FunctionAlias | Place::FunctionType) => {
            Some("a parameter of a function type cannot have a default value")
        }
        Group::Positional if p.at(COLON) => Some("a positional parameter's default follows `=`"),
        _ => None,
    };
    match fault {
        Some(message) => p.error(codes::DART_DECLARATION, p.range(), message),
        None if p.at(COLON) => p.removed_at(removed::COLON_DEFAULTS, p.range()),
        None => {}
    }
    p.bump_any();
    expressions::expression(p);
    p.finish(m, DEFAULT_VALUE);
}
