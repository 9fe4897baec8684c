//! Style rules, declarations and variables.

use super::blocks::{at_block, at_statement_end, block, end_statement};
use super::expressions::expression;
use super::*;

/// `Stmt`
pub(super) fn statement(p: &mut Parser) {
    let m = p.start();
    let kind = match p.kind() {
        kind if p.source.is_generic_css && kind != SEMICOLON => generic_css::statement(p),
        VARIABLE | DOLLAR => variable_declaration(p),
        AT_KEYWORD | AT => at_rules::at_rule(p),
        SEMICOLON if !p.is_indented() => {
            p.then_expect(Expect::Statement);
            return p.leaf(EMPTY_STMT, SEMICOLON);
        }
        COMMENT_TEXT => text::interpolated_comment(p),
        IDENT if p.following().starts_with(b".$") => variable_declaration(p),
        EQ | EQ_EQ if p.is_indented() => {
            p.retokenize(EQ, 1);
            at_rules::known(p, MIXIN_RULE)
        }
        PLUS if p.is_indented() && text::starts_plain_name(p.following()) => {
            at_rules::known(p, INCLUDE_RULE)
        }
        _ => declaration_or_style_rule(p),
    };
    p.finish(m, kind);
}

fn declaration_or_style_rule(p: &mut Parser) -> SyntaxKind {
    p.state.may_load_modules = false;
    let place = p.state.place;
    let is_declaration = place.holds == Holds::NestedProperties || lookahead::at_declaration(p);
    let is_within_rule =
        place.in_style_rule || place.in_css_at_rule || place.in_mixin || place.in_content_block;
    if place.holds == Holds::FunctionBody {
        let what = if is_declaration { "declarations" } else { "style rules" };
        p.syntax_error(Diagnostic::error(
            codes::MISPLACED,
            p.range(),
            format!("a function cannot hold {what}"),
        ));
    } else if is_declaration && !is_within_rule {
        p.syntax_error(Diagnostic::error(
            codes::MISPLACED,
            p.range(),
            "a declaration must be within a rule",
        ));
    }
    if is_declaration { declaration(p) } else { style_rule(p) }
}

/// `StyleRule = '#selector_escape'? Selector Block?`
pub(super) fn style_rule(p: &mut Parser) -> SyntaxKind {
    if p.state.place.in_style_rule {
        plain_css::refuse_in_2018(p, p.range(), "nested rules");
    }
    if p.is_indented() && p.rest().starts_with('\\') {
        p.retokenize(SELECTOR_ESCAPE, 1);
        p.bump(SELECTOR_ESCAPE);
    }
    selectors::selector(p);
    block(p, |place| (place.in_style_rule, place.holds) = (true, Holds::Statements));
    STYLE_RULE
}

/// `Declaration = Hack? AnyName ':' Expr? Block? ';'?`
fn declaration(p: &mut Parser) -> SyntaxKind {
    let is_custom = p.rest().starts_with("--");
    let is_raw = is_custom || p.state.place.in_css_function && p.at_word("result");
    if is_custom && p.state.place.holds == Holds::NestedProperties {
        p.error(codes::MISPLACED, p.range(), "a custom property cannot be a nested property");
    }
    if p.at(HASH_NAME) {
        p.retokenize(HASH, 1);
    }
    if matches!(p.kind(), STAR | COLON | DOT | HASH) {
        p.leaf(HACK, p.kind());
    }
    text::any_name(p, "a property");
    if is_raw && p.at(COLON) {
        raw::custom_property_value(p);
        end_statement(p, "a custom property");
        return DECLARATION;
    }
    if p.expect(COLON) && !at_block(p) || !at_block(p) && !at_statement_end(p) {
        expression(p);
    }
    if at_block(p) {
        plain_css::refuse(p, p.blamed_range(), "nested properties");
        block(p, |place| place.holds = Holds::NestedProperties);
    } else {
        end_statement(p, "this declaration");
    }
    DECLARATION
}

/// `VariableDecl = Namespace? '#variable' ':' Expr Flag* ';'?`
fn variable_declaration(p: &mut Parser) -> SyntaxKind {
    let is_foreign = p.at(IDENT);
    if is_foreign {
        calls::namespace(p);
    }
    plain_css::refuse(p, p.range(), "Sass variables");
    values::variable_name(p);
    p.skip_newlines();
    p.expect(COLON);
    p.skip_newlines();
    expression(p);
    while p.at(BANG) {
        let m = p.start();
        if flag(p, &["default", "global"]) == "global" && is_foreign {
            p.error(
                codes::MISPLACED,
                p.range_since(m),
                "another module's variable cannot be `!global`",
            );
        }
    }
    end_statement(p, "a variable declaration");
    VARIABLE_DECL
}

/// `Flag = '!' '#ident'`. Gives its name.
pub(super) fn flag<'t>(p: &mut Parser<'t>, allowed: &[&str]) -> &'t str {
    let m = p.start();
    p.bump(BANG);
    let name = if p.at(IDENT) && p.is_adjacent() { p.token_text() } else { "" };
    if !allowed.iter().any(|&flag| flag == name || flag == "optional" && p.at_word(flag)) {
        p.expected(&format!("`{}` right after `!`", allowed.join("` or `")));
    }
    p.eat(IDENT);
    p.finish(m, FLAG);
    name
}
