//! Sass's global functions, and what a call is a call of.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::modules::Uses;
use super::prelude::*;
use super::usage::{normalized, scopes};

/// Each module, with the global names of its members. `global=member` is for a member with another name.
const GLOBALS: [(&str, &str); 7] = [
    (
        "color",
        "adjust-color=adjust alpha change-color=change complement grayscale ie-hex-str invert mix opacity scale-color=scale",
    ),
    ("list", "append index is-bracketed join length list-separator=separator nth set-nth zip"),
    (
        "map",
        "map-get=get map-has-key=has-key map-keys=keys map-merge=merge map-remove=remove map-values=values",
    ),
    (
        "math",
        "abs ceil comparable=compatible floor max min percentage random round unit unitless=is-unitless",
    ),
    (
        "meta",
        "call content-exists feature-exists function-exists get-function get-mixin global-variable-exists inspect \
        keywords mixin-exists module-functions module-mixins module-variables type-of variable-exists",
    ),
    (
        "selector",
        "is-superselector selector-append=append selector-extend=extend selector-nest=nest selector-parse=parse \
        selector-replace=replace selector-unify=unify simple-selectors",
    ),
    (
        "string",
        "quote str-index=index str-insert=insert str-length=length str-slice=slice to-lower-case to-upper-case \
        unique-id unquote",
    ),
];

/// The functions that read a channel, each with the channel's colour space.
pub(super) const CHANNELS: [(&str, &str); 8] = [
    ("red", "rgb"),
    ("green", "rgb"),
    ("blue", "rgb"),
    ("hue", "hsl"),
    ("saturation", "hsl"),
    ("lightness", "hsl"),
    ("whiteness", "hwb"),
    ("blackness", "hwb"),
];

/// The functions that change a channel, each with that channel and whether it takes away from it.
pub(super) const ADJUSTERS: [(&str, &str, bool); 9] = [
    ("adjust-hue", "hue", false),
    ("lighten", "lightness", false),
    ("darken", "lightness", true),
    ("saturate", "saturation", false),
    ("desaturate", "saturation", true),
    ("opacify", "alpha", false),
    ("fade-in", "alpha", false),
    ("transparentize", "alpha", true),
    ("fade-out", "alpha", true),
];

const CALCULATIONS: [&str; 22] = [
    "calc",
    "calc-size",
    "clamp",
    "hypot",
    "sqrt",
    "exp",
    "log",
    "pow",
    "mod",
    "rem",
    "sign",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "atan2",
    "min",
    "max",
    "round",
    "abs",
];

/// The module and the member that a global function stands for.
pub(super) fn in_module(global: &str) -> Option<(&'static str, &'static str)> {
    static BY_NAME: LazyLock<FxHashMap<&str, (&str, &str)>> = LazyLock::new(|| {
        let members_of = |&(module, members): &(&'static str, &'static str)| {
            let names = members.split(' ').map(|it| it.split_once('=').unwrap_or((it, it)));
            names.map(move |(global, member)| (global, (module, member)))
        };
        GLOBALS.iter().flat_map(members_of).collect()
    });
    BY_NAME.get(global).copied()
}

fn plain_callee(call: &SyntaxNode) -> Option<SyntaxToken> {
    call.child(NAME).filter(|_| call.kind() == FUNCTION_CALL && !call.has(NAMESPACE))?.last_token()
}

/// The name of the global function that is called, if it is wanted and the project has not defined its own.
pub(super) fn global_callee(
    call: &SyntaxNode,
    cx: &Context,
    is_wanted: impl Fn(&str) -> bool,
) -> Option<String> {
    let token = plain_callee(call)?;
    let name = Some(normalized(token.text())).filter(|name| is_wanted(name))?;
    let scopes = scopes(cx);
    let binding = scopes.binding_at(cx.path(), token.text_range().start())?;
    let is_of_module =
        binding.built_in_module.is_some_and(|url| Uses::of(cx).prefix_of(url) == Some(""));
    (binding.declarations.is_empty() && !is_of_module).then_some(name)
}

/// The name of the function, if it is called through the namespace of `sass:MODULE`.
pub(super) fn callee_in(call: &SyntaxNode, module: &str, cx: &Context) -> Option<String> {
    require(
        Uses::of(cx).prefix_of(&format!("sass:{module}"))? == cx.text_of(call.child(NAMESPACE)?),
    )?;
    Some(normalized(cx.text_of(call.child(NAME)?)))
}

/// Whether a call is certain to be of Sass's function, though CSS may have one of that name.
pub(super) fn is_sass_call(name: &str, call: &SyntaxNode) -> bool {
    let arguments = arguments_of(call);
    match (name, &*arguments) {
        ("min" | "max" | "round" | "abs", _) => !arguments.iter().all(suits_calculation),
        ("invert", [_, _, ..]) => true,
        ("invert" | "grayscale" | "opacity" | "alpha", [first, ..]) => match first.kind() {
            VARIABLE_REF => name == "alpha" || !may_be_filter(call),
            kind => matches!(kind, COLOR | NAME),
        },
        ("invert" | "grayscale" | "opacity" | "alpha", []) => false,
        _ => true,
    }
}

/// A filter of CSS, such as `invert(1)`, is neither multiplied nor the value of a colour's property.
fn may_be_filter(call: &SyntaxNode) -> bool {
    call.parent().is_none_or(|outer| match outer.kind() {
        BINARY_EXPR => !outer.has(STAR),
        DECLARATION => !outer.first_child().is_some_and(|it| it.to_string().ends_with("color")),
        _ => true,
    })
}

fn suits_calculation(argument: &SyntaxNode) -> bool {
    match argument.kind() {
        NUMBER_LITERAL | VARIABLE_REF | FUNCTION_CALL | SPECIAL_FUNCTION | NAME
        | INTERPOLATED_NAME | INTERPOLATION => true,
        BINARY_EXPR
            if argument.has(PERCENT)
                || ![PLUS, MINUS, STAR, SLASH].iter().any(|&it| argument.has(it)) =>
        {
            false
        }
        BINARY_EXPR | PAREN_EXPR | SPACE_LIST => {
            argument.children().all(|it| suits_calculation(&it))
        }
        _ => false,
    }
}

pub(super) fn is_in_calculation(expression: &SyntaxNode) -> bool {
    let outer = expression
        .ancestors()
        .find(|it| !matches!(it.kind(), BINARY_EXPR | PAREN_EXPR | SPACE_LIST | ARGUMENTS));
    outer.is_some_and(|call| {
        plain_callee(&call)
            .is_some_and(|it| CALCULATIONS.contains(&&*it.text().to_ascii_lowercase()))
            && arguments_of(&call).iter().all(suits_calculation)
    })
}

/// Whether a call is left for the browser, as `var()` is, or gives a string.
pub(super) fn gives_text(call: &SyntaxNode, cx: &Context) -> bool {
    let Some(token) = plain_callee(call) else {
        return call.child(NAME).is_none_or(|it| cx.text_of(it).ends_with("quote"));
    };
    let name = normalized(token.text());
    let is_defined = || {
        scopes(cx)
            .binding_at(cx.path(), token.text_range().start())
            .is_some_and(|it| !it.declarations.is_empty())
    };
    name.ends_with("quote")
        || in_module(&name).is_none()
            && name != "if"
            && !CHANNELS.iter().any(|it| it.0 == name)
            && !is_defined()
}
