//! Media queries.

use super::expressions::{Context, Until, expression, expression_in};
use super::*;

const COMPARISON: TokenSet = TokenSet::of(&[LT, LT_EQ, GT, GT_EQ, EQ]);

/// `MediaRule = '#at_keyword' MediaQueryList Block?`
pub(super) fn media_rule(p: &mut Parser) {
    p.bump(AT_KEYWORD);
    query_list(p);
    blocks::block(p, |_| {});
}

/// `MediaQueryList = MediaQuery (',' MediaQuery)*`
pub(super) fn query_list(p: &mut Parser) {
    let m = p.start();
    query(p);
    while p.eat(COMMA) {
        query(p);
    }
    p.finish(m, MEDIA_QUERY_LIST);
}

/// `MediaQuery = MediaTypeQuery | Condition`
fn query(p: &mut Parser) {
    if p.at(L_PAREN) {
        return joined(p, &[AND_KW, OR_KW]);
    }
    if p.at_keyword(NOT_KW) && !p.following().starts_with(b"#{") {
        let next = p.peek();
        if !text::starts_name(&p.text.as_bytes()[next.start as usize..]) || next.is_implied() {
            return negation(p);
        }
    }
    let m = p.start();
    text::any_name(p, "a media query");
    if text::at_name(p) && !p.at_keyword(AND_KW) {
        p.finish(m, MEDIA_MODIFIER);
        text::any_name(p, "a media type");
    }
    if p.at_keyword(AND_KW) {
        operator(p, AND_KW);
        if p.at_keyword(NOT_KW) { negation(p) } else { joined(p, &[AND_KW]) }
    }
    p.finish(m, MEDIA_TYPE_QUERY);
}

/// `and`, `or` or `not`. With no space after it, CSS would take it for a function.
pub(super) fn operator(p: &mut Parser, keyword: SyntaxKind) {
    let word = p.token();
    p.bump_as(keyword);
    if p.is_adjacent() && !p.token().is_implied() {
        let message = format!("expected white space after `{}`", &p.text[word.range()]);
        p.syntax_error(Diagnostic::error(codes::EXPECTED, p.gap(), message));
    }
}

/// `NotCondition = 'not' Condition`
fn negation(p: &mut Parser) {
    let m = p.start();
    operator(p, NOT_KW);
    operand(p);
    p.finish(m, NOT_CONDITION);
}

/// Operands joined by one of `operators`, which cannot be mixed.
fn joined(p: &mut Parser, operators: &[SyntaxKind]) {
    let m = p.start();
    operand(p);
    if let Some(&keyword) = operators.iter().find(|&&keyword| p.at_keyword(keyword)) {
        operator(p, keyword);
        loop {
            operand(p);
            p.refuse_line_end();
            if !p.at_keyword(keyword) {
                break;
            }
            operator(p, keyword);
            p.refuse_line_end();
        }
        p.finish(m, LOGIC_CONDITION);
    }
}

fn operand(p: &mut Parser) {
    match p.kind() {
        HASH_BRACE => text::interpolation(p, Expect::Code),
        L_PAREN => p.nested(in_parentheses),
        _ => p.expected("a media condition in parentheses"),
    }
}

/// `ParenCondition`, `FeatureCondition` or `RangeCondition`
fn in_parentheses(p: &mut Parser) {
    let m = p.start();
    let opener = p.open();
    let kind = if p.at(L_PAREN) {
        joined(p, &[AND_KW, OR_KW]);
        PAREN_CONDITION
    } else if p.at_keyword(NOT_KW) {
        negation(p);
        p.refuse_line_end();
        PAREN_CONDITION
    } else {
        feature_or_range(p)
    };
    p.close(opener, R_PAREN);
    p.finish(m, kind);
}

/// What stands in the parentheses of a `FeatureCondition` or a `RangeCondition`. Gives which it is.
pub(super) fn feature_or_range(p: &mut Parser) -> SyntaxKind {
    const SIDE: Context = Context { until: Until::Comparison, ..Context::LIST };
    expression_in(p, SIDE);
    if p.eat(COLON) {
        expression(p);
        return FEATURE_CONDITION;
    }
    if !p.at_any(COMPARISON) {
        return FEATURE_CONDITION;
    }
    let first = p.kind();
    p.bump_any();
    expression_in(p, SIDE);
    if matches!((first, p.kind()), (LT | LT_EQ, LT | LT_EQ) | (GT | GT_EQ, GT | GT_EQ)) {
        p.bump_any();
        expression_in(p, SIDE);
    }
    RANGE_CONDITION
}
