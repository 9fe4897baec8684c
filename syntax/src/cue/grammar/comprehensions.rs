//! Comprehensions and their clauses.

use super::declarations::struct_literal;
use super::expressions::expression;
use super::fields::declared_name;
use super::*;

/// `for` and `if` can also refer to fields of those names.
#[inline]
pub(super) fn at_comprehension(p: &Parser) -> bool {
    match p.kind() {
        FOR_KW | IF_KW => !matches!(p.nth(1), COLON | EQ | QUESTION | COMMA | EOF),
        TRY_KW => {
            p.state.grammar == CueGrammar::Current
                || p.nth(1) == L_BRACE
                || NAME_TOKEN.contains(p.nth(1))
        }
        _ => false,
    }
}

/// `Comprehension = Clause (','? Clause)* ','? StructLit FallbackClause?`
pub(super) fn comprehension(p: &mut Parser) {
    let m = p.start();
    let mut is_one_guard = !p.at(FOR_KW);
    clause(p);
    p.eat(COMMA);
    while matches!(p.kind(), FOR_KW | IF_KW | LET_KW | TRY_KW) {
        is_one_guard = false;
        clause(p);
        p.eat(COMMA);
    }
    p.nested(struct_literal);
    if matches!(p.kind(), ELSE_KW | OTHERWISE_KW | FALLBACK_KW) {
        fallback_clause(p, is_one_guard);
    }
    p.finish(m, COMPREHENSION);
}

/// `Clause`
fn clause(p: &mut Parser) {
    let m = p.start();
    let kind = match p.kind() {
        LET_KW => return let_clause(p),
        FOR_KW => for_clause(p),
        IF_KW => {
            p.bump(IF_KW);
            expression(p);
            IF_CLAUSE
        }
        _ => {
            p.only_in(CueGrammar::Current, p.range(), "`try` clauses");
            p.bump(TRY_KW);
            if p.at_any(NAME_TOKEN) {
                binding(p);
            }
            TRY_CLAUSE
        }
    };
    p.finish(m, kind);
}

/// `ForClause = 'for' Name (',' Name)? 'in' Expr`
fn for_clause(p: &mut Parser) -> SyntaxKind {
    p.bump(FOR_KW);
    declared_name(p);
    if p.eat(COMMA) {
        declared_name(p);
    }
    if !p.expect(IN_KW) && p.nth(1) == IN_KW {
        p.skip_token();
        p.bump(IN_KW);
    }
    expression(p);
    FOR_CLAUSE
}

/// `LetClause = 'let' Name '=' Expr`
pub(super) fn let_clause(p: &mut Parser) {
    let m = p.start();
    p.bump(LET_KW);
    binding(p);
    p.finish(m, LET_CLAUSE);
}

fn binding(p: &mut Parser) {
    declared_name(p);
    p.expect(EQ);
    expression(p);
}

/// `FallbackClause = ('else' | 'otherwise' | 'fallback') StructLit`
fn fallback_clause(p: &mut Parser, is_one_guard: bool) {
    let m = p.start();
    p.require_experiment("try", &format!("`{}` clauses", p.token_text()));
    if is_one_guard != p.at(ELSE_KW) {
        let message = match is_one_guard {
            true => "after a single `if` or `try`, the word is `else`",
            false => "after `for` or several clauses, the word is `otherwise`",
        };
        p.error(codes::MISPLACED, p.range(), message);
    }
    p.bump_any();
    p.nested(struct_literal);
    p.finish(m, FALLBACK_CLAUSE);
}
