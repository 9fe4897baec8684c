//! What starts with a name in SassScript: words, module members, and calls of every sort.

use super::callables::VariableNames;
use super::expressions::{Context, at_expression, expression_in};
use super::raw::{Raw, raw_value};
use super::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Callee {
    Function,
    /// CSS's `var()`, whose fallback may be empty: `var(--a,)`.
    Var,
    Mixin,
}

/// A name less its vendor prefix: `calc` for `-webkit-calc`.
pub(super) fn unprefixed(name: &str) -> &str {
    let vendored = name.strip_prefix('-').filter(|rest| !rest.starts_with('-'));
    vendored.and_then(|rest| rest.split_once('-')).map_or(name, |(_, bare)| bare)
}

/// A name, or whatever it starts.
pub(super) fn name_or_call(p: &mut Parser) {
    let m = p.start();
    let name = p.token_text();
    let is_plain = p.at(IDENT) && !p.following().starts_with(b"#{");
    if is_plain && name == "not" && !p.is_css() {
        let kind = values::unary(p, NOT_KW);
        return p.finish(m, kind);
    }
    match p.following() {
        [b'(', ..] if is_plain => return call(p, name),
        [b'.', next, ..] if is_plain && *next != b'.' => return module_member(p),
        [b'+', ..] if matches!(name, "u" | "U") => return values::unicode_range(p),
        [b':', ..] if unprefixed(name).eq_ignore_ascii_case("progid") => return filter(p),
        _ => {}
    }
    match name {
        _ if !is_plain || p.is_css() => {}
        "true" => return p.leaf(LITERAL, TRUE_KW),
        "false" => return p.leaf(LITERAL, FALSE_KW),
        "null" => return p.leaf(LITERAL, NULL_KW),
        _ => {}
    }
    text::any_name(p, "a name");
    if p.is_adjacent() && p.at(L_PAREN) {
        arguments(p, Callee::Function);
        p.finish(m, FUNCTION_CALL);
    } else if p.is_adjacent() && p.rest().starts_with('.') && !p.at(ELLIPSIS) {
        let message = "a module's namespace cannot have an interpolation";
        p.syntax_error(Diagnostic::error(codes::SASS_NAME, p.range_since(m), message));
    }
}

/// `Namespace = '#ident' '.'`, before a member that must be public.
pub(super) fn namespace(p: &mut Parser) {
    let m = p.start();
    plain_css::refuse(p, p.range(), "module namespaces");
    p.bump(IDENT);
    p.retokenize(DOT, 1);
    p.bump(DOT);
    p.finish(m, NAMESPACE);
    if !p.is_adjacent() {
        p.expected("a member's name right after the `.`");
    } else if p.token_text().trim_start_matches('$').starts_with(['-', '_']) {
        p.error(
            codes::SASS_NAME,
            p.range(),
            "a member whose name starts with `-` or `_` is private to its module",
        );
    }
}

/// `Namespace '#variable'` or `Namespace Name Arguments`
fn module_member(p: &mut Parser) {
    let m = p.start();
    namespace(p);
    if p.eat(VARIABLE) {
        return p.finish(m, VARIABLE_REF);
    }
    text::name(p, "a function or a variable");
    if p.at(L_PAREN) && p.is_adjacent() {
        arguments(p, Callee::Function);
    } else {
        p.expected("`(` right after the function's name");
    }
    p.finish(m, FUNCTION_CALL);
}

/// A call of the function `name`, which the parser is at.
fn call(p: &mut Parser, name: &str) {
    let m = p.start();
    let (bare, paren) = (unprefixed(name), p.token().end as usize);
    let is = |word: &str| bare.eq_ignore_ascii_case(word);
    let is_prefixed = bare.len() < name.len();
    if is("url") && lookahead::is_unquoted_url(p, paren) {
        return text::url(p);
    }
    let is_css_if = is("if") && !is_prefixed && at_css_if(p, paren);
    let is_special =
        is("element") || is("expression") || if is_prefixed { is("calc") } else { is("type") };
    let in_calculation = plain_css::check_call(p, name, is_css_if);
    let outer = std::mem::replace(&mut p.state.in_calculation, in_calculation);
    p.leaf(NAME, IDENT);
    let kind = if is_css_if {
        conditions::if_branches(p);
        IF_EXPR
    } else if is_special {
        special_argument(p)
    } else {
        arguments(p, if name.eq_ignore_ascii_case("var") { Callee::Var } else { Callee::Function });
        FUNCTION_CALL
    };
    p.state.in_calculation = outer;
    p.finish(m, kind);
}

/// CSS's `if(condition: a)` and Sass's older `if($condition, $a, $b)` differ in what comes first.
fn at_css_if(p: &mut Parser, paren: usize) -> bool {
    let starts_with_variable = p.text[paren + 1..].trim_ascii_start().starts_with('$');
    p.is_css()
        || p.token_text() != "if"
        || !starts_with_variable && lookahead::has_colon_first(p, paren)
}

/// `'(' RawValue? ')'`
fn special_argument(p: &mut Parser) -> SyntaxKind {
    let opener = p.open();
    raw_value(p, Raw::Value);
    p.close(opener, R_PAREN);
    SPECIAL_FUNCTION
}

/// Internet Explorer's `progid:DXImageTransform.Microsoft.gradient(...)`.
fn filter(p: &mut Parser) {
    let m = p.start();
    let class =
        p.following()[1..].iter().take_while(|&&byte| byte.is_ascii_alphabetic() || byte == b'.');
    p.retokenize(IDENT, p.token_text().len() + 1 + class.count());
    p.leaf(NAME, IDENT);
    if p.at(L_PAREN) && p.is_adjacent() {
        special_argument(p);
    } else {
        p.expected_kind(L_PAREN);
    }
    p.finish(m, SPECIAL_FUNCTION);
}

/// `Arguments = '(' (Argument (',' Argument)* ','?)? ')'`
pub(super) fn arguments(p: &mut Parser, callee: Callee) {
    let m = p.start();
    let context = Context { allows_equals: callee != Callee::Mixin, ..Context::ITEM };
    let opener = p.open();
    let (mut names, mut rests) = (None::<VariableNames>, 0);
    let first = p.offset();
    while at_expression(p) && rests < 2 {
        let argument = p.start();
        if at_named_argument(p) {
            plain_css::refuse(p, p.range(), "keyword arguments");
            names.get_or_insert_default().variable(p, "there is already an argument");
            p.bump(COLON);
            expression_in(p, context);
            p.finish(argument, NAMED_ARGUMENT);
        } else {
            expression_in(p, context);
            if p.at(ELLIPSIS) {
                plain_css::refuse(p, p.range(), "rest arguments (`...`)");
                p.bump(ELLIPSIS);
                p.finish(argument, REST_ARGUMENT);
                rests += 1;
            } else if names.is_some() {
                let message = "a positional argument must come before the keyword arguments";
                p.error(codes::MISPLACED, p.range_since(argument), message);
            }
        }
        let comma = p.range();
        if !p.eat(COMMA) {
            break;
        }
        if p.at(R_PAREN) && !(callee == Callee::Var && argument.start == first) {
            plain_css::refuse(p, comma, "commas after the last argument");
        }
    }
    p.close(opener, R_PAREN);
    p.finish(m, ARGUMENTS);
}

#[inline]
fn at_named_argument(p: &mut Parser) -> bool {
    p.at(VARIABLE)
        && match p.following() {
            [b':', ..] => true,
            [b',' | b')', ..] => false,
            _ => p.peek().kind == COLON,
        }
}
