//! Mixins and functions: their declarations, `@include` and `@content`.

use std::collections::HashSet;

use super::blocks::{at_block, block, end_statement};
use super::calls::Callee;
use super::expressions::{Context, expression_in};
use super::*;

/// Whether the `@function` that the parser is at is CSS's own: `@function --name()`.
pub(super) fn at_css_function(p: &mut Parser) -> bool {
    p.source.cursor.open_brackets += 1;
    let name = p.peek();
    p.source.cursor.open_brackets -= 1;
    p.text[name.range()].starts_with("--")
}

/// `MixinRule = ('#at_keyword' | '=') Name Parameters? Block?`
pub(super) fn mixin_rule(p: &mut Parser) {
    p.bump_and_continue();
    if p.token_text().starts_with("--") {
        p.error(
            codes::SASS_NAME,
            p.range(),
            "a mixin's name cannot start with `--`, which is kept for CSS",
        );
    }
    text::name(p, "the mixin's name");
    if p.at(L_PAREN) {
        parameters(p);
    }
    block(p, |place| place.in_mixin = true);
}

/// `FunctionRule = '#at_keyword' Name Parameters Block?`
pub(super) fn function_rule(p: &mut Parser) {
    p.bump_and_continue();
    let name = p.token_text();
    let is_special = matches!(name, "and" | "or" | "not" | "url" | "expression")
        || calls::unprefixed(name) == "element";
    if is_special || p.at_word("type") {
        p.error(
            codes::SASS_NAME,
            p.range(),
            format!("`{name}` has a meaning of its own, and cannot name a function"),
        );
    }
    text::name(p, "the function's name");
    p.skip_newlines();
    parameters(p);
    block(p, |place| place.holds = Holds::FunctionBody);
}

/// `Parameters = '(' (Parameter (',' Parameter)* ','?)? ')'`
fn parameters(p: &mut Parser) {
    if !p.at(L_PAREN) {
        return p.expected("a parameter list");
    }
    let m = p.start();
    let opener = p.open();
    let mut names = VariableNames::default();
    while matches!(p.kind(), VARIABLE | DOLLAR) {
        let parameter = p.start();
        names.variable(p, "there is already a parameter");
        let is_rest = p.eat(ELLIPSIS);
        if !is_rest && p.eat(COLON) {
            expression_in(p, Context::ITEM);
        }
        p.finish(parameter, PARAMETER);
        if !p.eat(COMMA) || is_rest {
            break;
        }
    }
    p.close(opener, R_PAREN);
    p.finish(m, PARAMETERS);
}

/// The names given so far in one list. To Sass, `-` and `_` are the same.
#[derive(Default)]
pub(super) struct VariableNames(HashSet<String>);

impl VariableNames {
    /// Takes a variable, and reports it with `complaint` if it has been given before.
    pub(super) fn variable(&mut self, p: &mut Parser, complaint: &str) {
        if !self.0.insert(escapes::decode(p.token_text()).replace('_', "-")) {
            p.error(codes::DUPLICATE, p.range(), format!("{complaint} `{}`", p.token_text()));
        }
        values::variable_name(p);
    }
}

/// `IncludeRule = ('#at_keyword' | '+') Namespace? Name Arguments? UsingClause? Block? ';'?`
pub(super) fn include_rule(p: &mut Parser) {
    p.bump_and_continue();
    if p.at(IDENT) && p.following().starts_with(b".") {
        calls::namespace(p);
    }
    text::name(p, "a mixin's name");
    if p.at(L_PAREN) {
        calls::arguments(p, Callee::Mixin);
    }
    let m = p.start();
    let takes_parameters = p.eat_keyword(USING_KW);
    if takes_parameters {
        p.skip_newlines();
        parameters(p);
        p.finish(m, USING_CLAUSE);
    }
    if takes_parameters || at_block(p) {
        block(p, |place| (place.in_content_block, place.holds) = (true, Holds::Statements));
    } else {
        end_statement(p, "this rule");
    }
}

/// `ContentRule = '#at_keyword' Arguments? ';'?`
pub(super) fn content_rule(p: &mut Parser) {
    p.bump(AT_KEYWORD);
    if p.at(L_PAREN) {
        calls::arguments(p, Callee::Mixin);
    }
    end_statement(p, "`@content`");
}
