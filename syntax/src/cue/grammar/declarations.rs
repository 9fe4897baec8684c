//! Structs and lists, and what they hold other than fields and comprehensions.

use super::expressions::{EXPRESSION_START, expression};
use super::*;

/// `StructLit = '{' (Decl ','?)* '}'`
pub(super) fn struct_literal(p: &mut Parser) {
    if !p.at(L_BRACE) {
        return p.expected_kind(L_BRACE);
    }
    let m = p.start();
    lists::list(p, R_BRACE, declaration);
    p.finish(m, STRUCT_LIT);
}

/// A `Decl` of the file, and its comma. It takes at least one token.
pub(super) fn listed_declaration(p: &mut Parser) {
    lists::separated(p, declaration);
}

/// `Decl`
fn declaration(p: &mut Parser) {
    if fields::at_field(p) {
        return fields::field(p);
    }
    let m = p.start();
    match p.kind() {
        AT => {
            attributes::attribute(p);
        }
        ELLIPSIS => {
            if EXPRESSION_START.contains(p.nth(1)) {
                p.only_in(CueGrammar::Spec, p.range(), "types after `...` in a struct");
            }
            ellipsis(p);
        }
        LET_KW if NAME_TOKEN.contains(p.nth(1)) => comprehensions::let_clause(p),
        IMPORT_KW if p.nth(1) == STRING || NAME_TOKEN.contains(p.nth(1)) => {
            p.syntax_error(Diagnostic::error(
                codes::MISPLACED,
                p.range(),
                "imports must come before all declarations",
            ));
            header::import_declaration(p);
            p.finish(m, ERROR);
        }
        _ if comprehensions::at_comprehension(p) => comprehensions::comprehension(p),
        _ if p.at_any(EXPRESSION_START) => {
            if fields::at_alias(p) {
                p.only_in(CueGrammar::Spec, p.range(), "aliases of embedded values");
            }
            fields::alias_or_expression(p);
            p.finish(m, EMBEDDING);
        }
        _ => p.expected("a field or a value"),
    }
}

/// `EllipsisItem = '...' Expr?`
fn ellipsis(p: &mut Parser) {
    let m = p.start();
    p.bump(ELLIPSIS);
    if p.at_any(EXPRESSION_START) {
        expression(p);
    }
    p.finish(m, ELLIPSIS_ITEM);
}

/// `'[' (Element ','?)* ']'`. Gives the number of elements.
pub(super) fn elements(p: &mut Parser) -> usize {
    let mut count = 0;
    lists::list(p, R_BRACKET, |p| {
        count += 1;
        let (is_ellipsis, is_comprehension) = (p.at(ELLIPSIS), comprehensions::at_comprehension(p));
        if is_ellipsis {
            ellipsis(p);
        } else if is_comprehension {
            comprehensions::comprehension(p);
        } else {
            fields::alias_or_expression(p);
        }
        if p.at(COMMA)
            && !matches!(p.nth(1), R_BRACKET | EOF)
            && (is_ellipsis || p.token().is_implied())
        {
            check_next_element(p, is_ellipsis, is_comprehension);
        }
    });
    count
}

/// The parser is at a comma with another element after it.
#[cold]
fn check_next_element(p: &mut Parser, after_ellipsis: bool, after_comprehension: bool) {
    const FEATURES: &str = "list elements with only a line end between them";
    if after_ellipsis {
        let next = p.source.token(p.index() + 1).range();
        return p.syntax_error(Diagnostic::error(
            codes::MISPLACED,
            next,
            "`...` must be a list's last element",
        ));
    }
    p.only_in(CueGrammar::Current, p.range(), FEATURES);
    if !after_comprehension {
        p.require_version(Version::new(0, 17), p.range(), FEATURES);
    }
}
