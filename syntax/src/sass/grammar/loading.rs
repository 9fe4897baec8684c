//! `@use`, `@forward` and `@import`.

use super::blocks::{at_statement_end, end_statement};
use super::callables::VariableNames;
use super::expressions::{Context, expression_in};
use super::*;
use crate::sass::ast::is_plain_css_url;

/// A `StringLiteral` in which `#{` is plain text. Gives its value.
fn url_string(p: &mut Parser) -> Option<String> {
    if !matches!(p.kind(), STRING | STRING_OPEN) {
        p.expected("a quoted URL");
        return None;
    }
    p.relex(Lexing::StaticString);
    let value = escapes::string_value(p.token_text()).map(String::from);
    text::string(p);
    value
}

/// `UseRule = '#at_keyword' StringLiteral UseAlias? Configuration? ';'?`
pub(super) fn use_rule(p: &mut Parser) {
    p.bump_and_continue();
    let written = p.start();
    let url = url_string(p);
    let m = p.start();
    if p.eat_keyword(AS_KW) {
        p.skip_newlines();
        if !p.eat(STAR) {
            text::name(p, "a namespace or `*`");
        }
        p.finish(m, USE_ALIAS);
    } else if let Some(namespace) =
        url.as_deref().map(escapes::default_namespace).filter(|name| !text::is_name(name))
    {
        let message = format!("the default namespace `{namespace}` is not an identifier");
        p.report(
            Diagnostic::error(codes::SASS_NAME, p.range_since(written), message)
                .with_note("give one with `as`"),
        );
    }
    opt_configuration(p, &[]);
    end_statement(p, "`@use`");
}

/// `ForwardRule = '#at_keyword' StringLiteral ForwardPrefix? MemberFilter? Configuration? ';'?`
pub(super) fn forward_rule(p: &mut Parser) {
    p.bump_and_continue();
    url_string(p);
    let prefix = p.start();
    if p.eat_keyword(AS_KW) {
        p.skip_newlines();
        text::name(p, "a prefix");
        if !(p.is_adjacent() && p.eat(STAR)) {
            p.expected("`*` right after the prefix");
        }
        p.finish(prefix, FORWARD_PREFIX);
    }
    let filter = p.start();
    let mut has_member = p.eat_keyword(SHOW_KW) || p.eat_keyword(HIDE_KW);
    while has_member {
        p.skip_newlines();
        if p.at(VARIABLE) {
            p.leaf(VARIABLE_REF, VARIABLE);
        } else {
            text::name(p, "the name of a variable, mixin or function");
        }
        has_member = p.eat(COMMA);
    }
    p.finish(filter, MEMBER_FILTER);
    opt_configuration(p, &["default"]);
    end_statement(p, "`@forward`");
}

/// `Configuration = 'with' '(' ConfiguredVariable (',' ConfiguredVariable)* ','? ')'`
fn opt_configuration(p: &mut Parser, flags: &[&str]) {
    let m = p.start();
    if !p.eat_keyword(WITH_KW) {
        return;
    }
    p.skip_newlines();
    if p.at(L_PAREN) {
        let opener = p.open();
        let mut names = VariableNames::default();
        loop {
            let variable = p.start();
            names.variable(p, "there is already a value for");
            p.expect(COLON);
            expression_in(p, Context::ITEM);
            if p.at(BANG) && !flags.is_empty() {
                statements::flag(p, flags);
            }
            p.finish(variable, CONFIGURED_VARIABLE);
            if !p.eat(COMMA) || !expressions::at_expression(p) {
                break;
            }
        }
        p.close(opener, R_PAREN);
    } else {
        p.expected_kind(L_PAREN);
    }
    p.finish(m, CONFIGURATION);
}

/// `ImportRule = '#at_keyword' Import (',' Import)* ';'?`
pub(super) fn import_rule(p: &mut Parser) {
    if p.state.place.is_nested {
        plain_css::refuse_in_2018(p, p.range(), "nested imports");
    }
    loop {
        p.bump_any();
        // An argument on an indented line gets the clearer error, from the statement's end.
        if !(p.is_indented() && blocks::at_block(p)) {
            import(p);
        }
        if !p.at(COMMA) {
            break;
        }
        plain_css::refuse(p, p.range(), "several imports in one rule");
    }
    end_statement(p, "`@import`");
}

/// `Import = ImportUrl ImportModifiers?`
fn import(p: &mut Parser) {
    let m = p.start();
    let url = match p.kind() {
        IDENT if p.at_word("url") && p.following().starts_with(b"(") => {
            calls::name_or_call(p);
            None
        }
        STRING_OPEN if p.is_css() => {
            text::string(p);
            None
        }
        STRING | STRING_OPEN => url_string(p),
        _ if p.is_indented() && !at_statement_end(p) && !p.at(COMMA) => {
            p.relex(Lexing::ImportUrl);
            let url = p.token_text().to_owned();
            p.leaf(UNQUOTED_IMPORT, URL_TEXT);
            Some(url)
        }
        _ => url_string(p),
    };
    let has_modifiers = text::at_name(p) || p.at(L_PAREN);
    if has_modifiers {
        import_modifiers(p);
    }
    let Place { in_mixin, in_control_rule, .. } = p.state.place;
    if (in_mixin || in_control_rule)
        && !has_modifiers
        && url.is_some_and(|url| !is_plain_css_url(&url))
    {
        let message = "only plain CSS can be imported within a mixin, `@if` or a loop";
        p.error(codes::MISPLACED, p.range_since(m), message);
    }
    p.finish(m, IMPORT);
}

/// `ImportModifiers = (AnyName | FunctionCondition | ImportSupports)* ','? MediaQueryList?`
fn import_modifiers(p: &mut Parser) {
    let m = p.start();
    let mut tried_queries = false;
    while text::at_name(p) {
        let modifier = p.start();
        let is_call = p.following().starts_with(b"(");
        if is_call && p.eat_keyword(SUPPORTS_KW) {
            conditions::supports_in_parentheses(p, true);
            p.finish(modifier, IMPORT_SUPPORTS);
            continue;
        }
        // Sass lets any words stand here. Most often they are a media query, which is tried once.
        if !is_call
            && !p.at_word("layer")
            && !std::mem::replace(&mut tried_queries, true)
            && p.attempt(whole_query_list)
        {
            break;
        }
        let is_and = p.at_word("and");
        text::any_name(p, "a modifier");
        if p.at(L_PAREN) && p.is_adjacent() && !is_and {
            conditions::function_arguments(p, modifier);
        } else if p.at(COMMA) {
            p.bump(COMMA);
            media::query_list(p);
            return p.finish(m, IMPORT_MODIFIERS);
        }
    }
    if p.at(L_PAREN) {
        media::query_list(p);
    }
    p.finish(m, IMPORT_MODIFIERS);
}

fn whole_query_list(p: &mut Parser) -> bool {
    media::query_list(p);
    at_statement_end(p)
}
