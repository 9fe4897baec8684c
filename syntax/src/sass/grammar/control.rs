//! `@if`, `@each`, `@for` and `@while`.

use super::expressions::{Context, Until, expression, expression_in};
use super::values::variable_name;
use super::*;

fn body(p: &mut Parser) {
    blocks::block(p, |place| place.in_control_rule = true);
}

/// `WhileRule = '#at_keyword' Expr Block?`, which is also how `@if` starts.
pub(super) fn while_rule(p: &mut Parser) {
    p.bump_and_continue();
    expression(p);
    body(p);
}

/// `IfRule = '#at_keyword' Expr Block? ElseClause*`
pub(super) fn if_rule(p: &mut Parser) {
    while_rule(p);
    let mut may_go_on = true;
    while may_go_on && blocks::reach_else(p) {
        let m = p.start();
        may_go_on = else_contents(p);
        p.finish(m, ELSE_CLAUSE);
    }
}

/// `'#at_keyword' ('if'? Expr)? Block?`. Says whether there was a condition.
pub(super) fn else_contents(p: &mut Parser) -> bool {
    let is_joined = p.token_text().ends_with("if");
    p.bump(AT_KEYWORD);
    let has_condition = is_joined || p.eat_keyword(IF_KW);
    if has_condition {
        if !is_joined {
            p.skip_newlines();
        }
        expression(p);
    }
    body(p);
    has_condition
}

fn keyword(p: &mut Parser, keyword: SyntaxKind) {
    p.skip_newlines();
    if !p.eat_keyword(keyword) {
        p.expected_kind(keyword);
    }
    p.skip_newlines();
}

/// `EachRule = '#at_keyword' '#variable' (',' '#variable')* 'in' Expr Block?`
pub(super) fn each_rule(p: &mut Parser) {
    loop {
        p.bump_and_continue();
        variable_name(p);
        p.skip_newlines();
        if !p.at(COMMA) {
            break;
        }
    }
    keyword(p, IN_KW);
    expression(p);
    body(p);
}

/// `ForRule = '#at_keyword' '#variable' 'from' Expr ('through' | 'to') Expr Block?`
pub(super) fn for_rule(p: &mut Parser) {
    p.bump_and_continue();
    variable_name(p);
    keyword(p, FROM_KW);
    // The first bound cannot end the line, so it goes on as if it were in brackets.
    p.source.cursor.open_brackets += 1;
    expression_in(p, Context { until: Until::LoopBound, ..Context::LIST });
    p.source.cursor.open_brackets -= 1;
    if p.eat_keyword(THROUGH_KW) || p.eat_keyword(TO_KW) {
        p.skip_newlines();
        expression(p);
    } else {
        p.expected("`through` or `to`");
    }
    body(p);
}
