//! The preludes of the at-rules that Sass passes through.
//!
//! Any text will do for Sass, so a prelude gets structure only if it is well-formed CSS, and is
//! never an error for lacking it.

use super::raw::{Raw, raw_value};
use super::*;

/// The `RawValue` after `keyword`, if there is any.
pub(super) fn prelude(p: &mut Parser, keyword: &str) {
    let is_structured = if keyword.eq_ignore_ascii_case("@layer") {
        structured(p, LAYER_NAME_LIST, layer_name)
    } else if keyword.eq_ignore_ascii_case("@container") {
        structured(p, CONTAINER_QUERY_LIST, container_query)
    } else {
        false
    };
    if !is_structured {
        raw_value(p, Raw::Prelude);
    }
}

/// `item (',' item)*` as a `list`, if that is the whole prelude and nothing in it is reported.
fn structured(p: &mut Parser, list: SyntaxKind, item: fn(&mut Parser)) -> bool {
    p.state.in_css_prelude = true;
    let is_structured = p.attempt(|p| {
        let (m, diagnostics) = (p.start(), p.diagnostic_count());
        item(p);
        while p.eat(COMMA) {
            item(p);
        }
        p.finish(m, list);
        p.finish(m, RAW_VALUE);
        p.diagnostic_count() == diagnostics && at_prelude_end(p)
    });
    p.state.in_css_prelude = false;
    is_structured
}

fn at_prelude_end(p: &Parser) -> bool {
    p.at(L_BRACE) || blocks::at_statement_end(p)
}

/// `LayerName = AnyName ('.' AnyName)*`
fn layer_name(p: &mut Parser) {
    let m = p.start();
    text::any_name(p, "a layer's name");
    while p.is_adjacent() && p.eat(DOT) {
        text::adjacent_name(p, "a layer's name");
    }
    p.finish(m, LAYER_NAME);
}

/// `ContainerQuery = ContainerName Condition? | Condition`
fn container_query(p: &mut Parser) {
    let m = p.start();
    let is_named = text::at_name(p) && !p.at_keyword(NOT_KW) && !p.following().starts_with(b"(");
    if is_named {
        text::name_rest(p);
        p.finish(m, CONTAINER_NAME);
    }
    if !is_named || !(p.at(COMMA) || at_prelude_end(p)) {
        conditions::logical(p, container_operand);
    }
    p.finish(m, CONTAINER_QUERY);
}

/// A size feature or a condition in parentheses, `style(...)` and the like, or an interpolation.
fn container_operand(p: &mut Parser) {
    let m = p.start();
    match p.kind() {
        HASH_BRACE => text::interpolation(p, Expect::Code),
        IDENT if p.following().starts_with(b"(") => {
            p.leaf(NAME, IDENT);
            conditions::function_arguments(p, m);
        }
        L_PAREN => {
            let opener = p.open();
            let is_query = p.at_word("style") || p.at_word("scroll-state");
            let kind = if p.at(L_PAREN) || p.at_keyword(NOT_KW) || is_query {
                p.nested(|p| conditions::logical(p, container_operand));
                PAREN_CONDITION
            } else {
                media::feature_or_range(p)
            };
            p.close(opener, R_PAREN);
            p.finish(m, kind);
        }
        _ => p.expected("a container query"),
    }
}
