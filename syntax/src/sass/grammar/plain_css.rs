//! What a `.css` file may not use. It is parsed as SCSS, and each Sass feature is then refused by
//! name, so that it gets its proper nodes and a clear error.

use super::*;

/// The functions within which CSS has arithmetic and parentheses of its own.
const CALCULATIONS: &[&str] = &[
    "calc",
    "min",
    "max",
    "clamp",
    "round",
    "abs",
    "sign",
    "mod",
    "rem",
    "sin",
    "cos",
    "tan",
    "asin",
    "acos",
    "atan",
    "atan2",
    "pow",
    "sqrt",
    "hypot",
    "log",
    "exp",
    "calc-size",
];

/// Sass's global functions that CSS does not have.
const SASS_FUNCTIONS: &[&str] = &[
    "red",
    "green",
    "blue",
    "mix",
    "hue",
    "saturation",
    "lightness",
    "complement",
    "adjust-hue",
    "lighten",
    "darken",
    "desaturate",
    "opacify",
    "fade-in",
    "transparentize",
    "fade-out",
    "ie-hex-str",
    "adjust-color",
    "scale-color",
    "change-color",
    "length",
    "nth",
    "set-nth",
    "join",
    "append",
    "zip",
    "index",
    "is-bracketed",
    "list-separator",
    "map-get",
    "map-merge",
    "map-remove",
    "map-keys",
    "map-values",
    "map-has-key",
    "ceil",
    "floor",
    "percentage",
    "random",
    "unit",
    "comparable",
    "unitless",
    "is-superselector",
    "simple-selectors",
    "selector-parse",
    "selector-nest",
    "selector-append",
    "selector-extend",
    "selector-replace",
    "selector-unify",
    "unquote",
    "quote",
    "to-upper-case",
    "to-lower-case",
    "unique-id",
    "str-length",
    "str-insert",
    "str-index",
    "str-slice",
    "feature-exists",
    "inspect",
    "type-of",
    "keywords",
];

/// The global functions that the rules of 2018 refuse, and today's do not.
const SASS_FUNCTIONS_IN_2018: &[&str] = &[
    "abs",
    "color",
    "hwb",
    "lab",
    "lch",
    "max",
    "min",
    "oklab",
    "oklch",
    "round",
    "saturate",
    "call",
    "content-exists",
    "function-exists",
    "get-function",
    "global-variable-exists",
    "mixin-exists",
    "variable-exists",
];

/// Reports `range` where the text is plain CSS. `features` is a plural.
#[inline]
pub(super) fn refuse(p: &mut Parser, range: TextRange, features: &str) {
    if p.is_css() || p.state.in_css_prelude {
        p.report(error(range, features));
    }
}

/// Reports `range` in a CSS file under the rules of 2018.
#[inline]
pub(super) fn refuse_in_2018(p: &mut Parser, range: TextRange, features: &str) {
    if p.is_css() && p.state.css_rules == CssRules::Year2018 {
        p.report(
            error(range, features)
                .with_note("today's rules allow this; those of 2018 are in force"),
        );
    }
}

#[cold]
fn error(range: TextRange, features: &str) -> Diagnostic {
    Diagnostic::error(
        codes::SASS_PLAIN_CSS,
        range,
        format!("{features} are not allowed in plain CSS"),
    )
}

/// Checks the binary operator that the parser is at.
#[inline]
pub(super) fn check_operator(p: &mut Parser, operator: SyntaxKind) {
    let is_arithmetic = matches!(operator, PLUS | MINUS | STAR);
    if p.is_css() && !matches!(operator, SLASH | EQ) && !(is_arithmetic && p.state.in_calculation) {
        let features = if is_arithmetic {
            "arithmetic operators outside calculations"
        } else {
            "Sass operators"
        };
        refuse(p, p.range(), features);
    }
}

/// Checks a call of `name`, which the parser is at. Says whether its arguments are a calculation's.
#[inline]
pub(super) fn check_call(p: &mut Parser, name: &str, is_css_if: bool) -> bool {
    p.is_css() && check_css_call(p, name, is_css_if)
}

fn check_css_call(p: &mut Parser, name: &str, is_css_if: bool) -> bool {
    if name == "var" {
        return false;
    }
    let features = || format!("calls of the Sass function `{name}()`");
    if SASS_FUNCTIONS.contains(&name) {
        refuse(p, p.range(), &features());
    } else if p.state.css_rules == CssRules::Year2018
        && (is_css_if || SASS_FUNCTIONS_IN_2018.contains(&name))
    {
        refuse_in_2018(p, p.range(), &features());
    }
    let known = if p.state.css_rules == CssRules::Current { CALCULATIONS } else { &["calc"] };
    let is_calculation = known.iter().any(|calculation| calculation.eq_ignore_ascii_case(name));
    if is_calculation && p.following()[1..].trim_ascii_start().starts_with(b")") {
        p.error(codes::EXPECTED, p.range(), format!("expected an argument in `{name}()`"));
    }
    is_calculation
}
