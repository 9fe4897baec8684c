//! Which at-rule is which and where each may stand, and the small ones.

use super::blocks::{at_block, at_statement_end, block, end_statement};
use super::expressions::expression;
use super::raw::Raw;
use super::*;

/// Any at-rule. Gives its kind.
pub(super) fn at_rule(p: &mut Parser) -> SyntaxKind {
    let is_interpolated = p.at(AT) || p.following().starts_with(b"#{");
    let name = escapes::decode(&p.token_text()[1..]);
    let kind = match &*name {
        _ if is_interpolated => CSS_AT_RULE,
        "media" => MEDIA_RULE,
        "include" => INCLUDE_RULE,
        "if" => IF_RULE,
        "mixin" => MIXIN_RULE,
        "function" if !callables::at_css_function(p) => FUNCTION_RULE,
        "return" => RETURN_RULE,
        "each" => EACH_RULE,
        "for" => FOR_RULE,
        "while" => WHILE_RULE,
        "import" => IMPORT_RULE,
        "use" if !p.is_css() => USE_RULE,
        "forward" if !p.is_css() => FORWARD_RULE,
        "else" if !p.is_css() => ELSE_CLAUSE,
        "content" => CONTENT_RULE,
        "extend" => EXTEND_RULE,
        "at-root" => AT_ROOT_RULE,
        "debug" => DEBUG_RULE,
        "warn" => WARN_RULE,
        "error" => ERROR_RULE,
        "supports" => SUPPORTS_RULE,
        _ => CSS_AT_RULE,
    };
    known(p, kind)
}

/// The at-rule of `kind`, from its keyword on.
pub(super) fn known(p: &mut Parser, kind: SyntaxKind) -> SyntaxKind {
    check_place(p, kind);
    let keeps_header = matches!(kind, USE_RULE | FORWARD_RULE) || p.token_text() == "@charset";
    p.state.may_load_modules &= keeps_header;
    match kind {
        USE_RULE => loading::use_rule(p),
        FORWARD_RULE => loading::forward_rule(p),
        IMPORT_RULE => loading::import_rule(p),
        MIXIN_RULE => callables::mixin_rule(p),
        INCLUDE_RULE => callables::include_rule(p),
        CONTENT_RULE => callables::content_rule(p),
        FUNCTION_RULE => callables::function_rule(p),
        IF_RULE => control::if_rule(p),
        ELSE_CLAUSE => {
            control::else_contents(p);
        }
        EACH_RULE => control::each_rule(p),
        FOR_RULE => control::for_rule(p),
        WHILE_RULE => control::while_rule(p),
        MEDIA_RULE => media::media_rule(p),
        SUPPORTS_RULE => conditions::supports_rule(p),
        EXTEND_RULE => extend_rule(p),
        AT_ROOT_RULE => at_root_rule(p),
        CSS_AT_RULE => css_at_rule(p),
        _ => {
            p.bump_and_continue();
            expression(p);
            end_statement(p, "this rule");
        }
    }
    kind
}

fn check_place(p: &mut Parser, kind: SyntaxKind) {
    if p.is_css() && !matches!(kind, MEDIA_RULE | SUPPORTS_RULE | IMPORT_RULE | CSS_AT_RULE) {
        return plain_css::refuse(p, p.range(), &format!("`{}` rules", p.token_text()));
    }
    let place = p.state.place;
    let is_control = matches!(
        kind,
        IF_RULE | EACH_RULE | FOR_RULE | WHILE_RULE | DEBUG_RULE | WARN_RULE | ERROR_RULE
    );
    let in_mixin = place.in_mixin || place.in_content_block;
    let fault = match (kind, place.holds) {
        _ if is_control => return,
        (ELSE_CLAUSE, _) => "must follow the block of an `@if`",
        (RETURN_RULE, Holds::FunctionBody) => return,
        (RETURN_RULE, _) => "must be within a function",
        (_, Holds::FunctionBody) => "cannot be within a function",
        (CONTENT_RULE, _) if !place.in_mixin => "must be within a mixin",
        (CONTENT_RULE | INCLUDE_RULE, _) => return,
        (_, Holds::NestedProperties) => "cannot be among nested properties",
        (USE_RULE | FORWARD_RULE, _) if place.is_nested => "must be at the top level",
        (USE_RULE | FORWARD_RULE, _) if !p.state.may_load_modules => {
            "must come before all rules but variables, `@use` and `@forward`"
        }
        (MIXIN_RULE | FUNCTION_RULE, _) if in_mixin => {
            "cannot be within a mixin or a content block"
        }
        (MIXIN_RULE | FUNCTION_RULE, _) if place.in_control_rule => {
            "cannot be within `@if` or a loop"
        }
        (EXTEND_RULE, _) if !place.in_style_rule && !in_mixin => {
            "must be within a style rule or a mixin"
        }
        _ => return,
    };
    p.error(codes::MISPLACED, p.range(), format!("`{}` {fault}", p.token_text()));
}

/// `ExtendRule = '#at_keyword' Selector Flag? ';'?`
fn extend_rule(p: &mut Parser) {
    p.bump_and_continue();
    p.state.in_extend = true;
    selectors::selector(p);
    p.state.in_extend = false;
    if p.at(BANG) {
        statements::flag(p, &["optional"]);
    }
    end_statement(p, "`@extend`");
}

/// `AtRootRule = '#at_keyword' (FeatureCondition? Block? | StyleRule)`
fn at_root_rule(p: &mut Parser) {
    p.bump(AT_KEYWORD);
    let m = p.start();
    if p.at(L_PAREN) {
        let opener = p.open();
        expression(p);
        if p.eat(COLON) {
            expression(p);
        }
        p.close(opener, R_PAREN);
        p.finish(m, FEATURE_CONDITION);
        check_at_root_query(p, p.range_since(m));
    } else if !(at_block(p) || p.is_indented() && at_statement_end(p)) {
        let kind = statements::style_rule(p);
        return p.finish(m, kind);
    }
    block(p, |_| {});
}

/// Sass reads the query once it is evaluated, so only one of plain words can be judged.
fn check_at_root_query(p: &mut Parser, query: TextRange) {
    let Some(inside) = p.text[query].strip_prefix('(').and_then(|it| it.strip_suffix(')')) else {
        return;
    };
    let is_plain =
        inside.chars().all(|c| c.is_alphanumeric() || c.is_whitespace() || "-:,".contains(c));
    let is_query = inside.split_once(':').is_some_and(|(keyword, rules)| {
        ["with", "without"].iter().any(|known| keyword.trim().eq_ignore_ascii_case(known))
            && rules.split_whitespace().all(text::is_name)
    });
    if is_plain && !is_query {
        let message = "expected `(with: ...)` or `(without: ...)`, with the names of at-rules";
        p.report_when_run(Diagnostic::error(codes::EXPECTED, query, message));
    }
}

/// `@charset "..."`. Sass reads the next statement right after the string, `;` or not.
fn charset_rule(p: &mut Parser) {
    p.bump_any();
    let m = p.start();
    if matches!(p.kind(), STRING | STRING_OPEN) {
        text::string(p);
    } else {
        p.expected("a string");
        raw::raw_value(p, Raw::Prelude);
    }
    p.finish(m, RAW_VALUE);
    if p.is_indented() || p.at(SEMICOLON) {
        end_statement(p, "`@charset`");
    }
}

/// `CssAtRule = ('#at_keyword' | '@' AnyName) RawValue? Block? ';'?`
fn css_at_rule(p: &mut Parser) {
    let is_interpolated = p.at(AT) || p.following().starts_with(b"#{");
    let keyword = if is_interpolated { "" } else { p.token_text() };
    if keyword == "@charset" && !p.state.place.is_nested {
        return charset_rule(p);
    }
    let is_function = keyword.eq_ignore_ascii_case("@function");
    if is_interpolated {
        p.retokenize(AT, 1);
        p.bump(AT);
        text::adjacent_name(p, "the at-rule's name");
    } else if is_function {
        plain_css::refuse_in_2018(p, p.range(), "`@function` rules");
        p.bump_and_continue();
    } else {
        p.bump(AT_KEYWORD);
    }
    if !p.at(BANG) {
        preludes::prelude(p, keyword);
    }
    if at_block(p) {
        block(p, |place| {
            (place.in_css_at_rule, place.in_css_function) =
                (true, is_function || place.in_css_function)
        });
    } else {
        end_statement(p, "this rule");
    }
}
