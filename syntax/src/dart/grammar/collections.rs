//! List, set and map literals.

use super::expressions::{EXPRESSION_START, expression};
use super::lists::{Items, comma_list};
use super::*;

const ELEMENT: Items = Items {
    first: EXPRESSION_START.union(TokenSet::of(&[
        ELLIPSIS,
        ELLIPSIS_QUESTION,
        IF_KW,
        FOR_KW,
        QUESTION,
        QUESTION_DOT,
    ])),
    what: "an element",
};

/// `ListLiteral` or `SetOrMapLiteral`, after any `const`.
pub(super) fn collection(p: &mut Parser) -> SyntaxKind {
    if p.at(LT) {
        types::type_arguments(p);
    }
    match p.kind() {
        L_BRACKET => {
            comma_list(p, R_BRACKET, &ELEMENT, |p| element(p, false));
            LIST_LITERAL
        }
        L_BRACE => {
            comma_list(p, R_BRACE, &ELEMENT, |p| element(p, true));
            SET_OR_MAP_LITERAL
        }
        _ => {
            p.expected("`[` or `{` after the type arguments");
            LIST_LITERAL
        }
    }
}

/// `Element`
fn element(p: &mut Parser, in_braces: bool) {
    let m = p.start();
    match p.kind() {
        ELLIPSIS | ELLIPSIS_QUESTION => {
            p.require(added::SPREADS);
            p.bump_any();
            expression(p);
            p.finish(m, SPREAD_ELEMENT);
        }
        IF_KW => {
            p.require(added::CONTROL_FLOW_ELEMENTS);
            p.nested(|p| control_flow::if_chain(p, IF_ELEMENT, |p| element(p, in_braces)));
        }
        FOR_KW | AWAIT_KW if p.at(FOR_KW) || p.nth(1) == FOR_KW => {
            p.require(added::CONTROL_FLOW_ELEMENTS);
            control_flow::for_head(p);
            p.nested(|p| element(p, in_braces));
            p.finish(m, FOR_ELEMENT);
        }
        _ => {
            key_or_value(p);
            if in_braces && p.eat(COLON) {
                key_or_value(p);
                p.finish(m, MAP_ENTRY);
            } else if in_braces {
                p.require_at(added::SET_LITERALS, p.range_since(m));
            }
        }
    }
}

/// `Expr`, or `NullAwareElement = '?' Expr`
#[inline]
fn key_or_value(p: &mut Parser) {
    if !matches!(p.kind(), QUESTION | QUESTION_DOT) {
        return expression(p);
    }
    let m = p.start();
    p.require(added::NULL_AWARE_ELEMENTS);
    // `?.name` here is `?` before a dot shorthand.
    p.split_token(QUESTION, 1, DOT);
    expression(p);
    p.finish(m, NULL_AWARE_ELEMENT);
}
