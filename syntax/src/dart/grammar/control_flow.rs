//! `if`, loops, `switch` and `try`.

use super::expressions::{Context, EXPRESSION_START, expression, expression_in};
use super::patterns::{self, Binding};
use super::statements::{block, statement};
use super::*;

/// `IfStmt = 'if' Condition Stmt ('else' Stmt)?`
pub(super) fn if_statement(p: &mut Parser) {
    if_chain(p, IF_STMT, statement);
}

/// An `if` with its `else if`s, as a statement or a collection element. The nodes nest, but the
/// parser loops, so that a long chain costs it no stack.
pub(super) fn if_chain(p: &mut Parser, kind: SyntaxKind, mut branch: impl FnMut(&mut Parser)) {
    p.chain(|p| {
        let mut outer = Vec::new();
        let innermost = loop {
            let m = p.start();
            p.bump(IF_KW);
            condition(p, true);
            branch(p);
            if !p.eat(ELSE_KW) {
                break m;
            }
            if !p.at(IF_KW) {
                branch(p);
                break m;
            }
            outer.push(m);
        };
        p.finish(innermost, kind);
        outer.into_iter().rev().for_each(|m| p.link(m, kind));
    });
}

/// `Condition = '(' Expr ('case' Pattern Guard?)? ')'`
pub(super) fn condition(p: &mut Parser, allows_case: bool) {
    if !p.at(L_PAREN) {
        return p.expected_kind(L_PAREN);
    }
    let m = p.start();
    let opener = p.open();
    expression(p);
    if allows_case && p.at(CASE_KW) {
        p.require(added::PATTERNS);
        p.bump(CASE_KW);
        patterns::guarded_pattern(p, Context::FULL);
    }
    p.close(opener, R_PAREN);
    p.finish(m, CONDITION);
}

fn loop_body(p: &mut Parser) {
    let was_in_loop = std::mem::replace(&mut p.state.function.in_loop, true);
    statement(p);
    p.state.function.in_loop = was_in_loop;
}

/// `WhileStmt = 'while' Condition Stmt`
pub(super) fn while_statement(p: &mut Parser) -> SyntaxKind {
    p.bump(WHILE_KW);
    condition(p, false);
    loop_body(p);
    WHILE_STMT
}

/// `DoStmt = 'do' Stmt 'while' Condition ';'`
pub(super) fn do_statement(p: &mut Parser, m: Marker) -> SyntaxKind {
    p.bump(DO_KW);
    loop_body(p);
    p.expect(WHILE_KW);
    condition(p, false);
    lists::semicolon(p, m);
    DO_STMT
}

/// `ForStmt = 'await'? 'for' ForHeader Stmt`
pub(super) fn for_statement(p: &mut Parser) -> SyntaxKind {
    for_head(p);
    loop_body(p);
    FOR_STMT
}

/// `'await'? 'for' ForHeader`
pub(super) fn for_head(p: &mut Parser) {
    let awaited = p.at(AWAIT_KW).then(|| p.range());
    if awaited.is_some() {
        expressions::await_keyword(p);
    }
    p.bump(FOR_KW);
    if !p.at(L_PAREN) {
        return p.expected_kind(L_PAREN);
    }
    let m = p.start();
    let opener = p.open();
    let kind = if at_for_in(p) { for_in_parts(p) } else { for_loop_parts(p) };
    if let Some(range) = awaited.filter(|_| kind == FOR_LOOP_HEADER) {
        p.error(codes::MISPLACED, range, "`await` is only for a `for`-`in` loop");
    }
    p.close(opener, R_PAREN);
    p.finish(m, kind);
}

/// Whether `in` comes before any `;` in the header, or Java's `:` stands in its place.
fn at_for_in(p: &Parser) -> bool {
    let (mut index, mut has_colon) = (p.index(), false);
    loop {
        has_colon |= p.source.kind(index) == COLON;
        index = match p.source.kind(index) {
            IN_KW => return true,
            R_PAREN => return has_colon,
            SEMICOLON | R_BRACE | FOR_KW | EOF => return false,
            L_PAREN | L_BRACKET | L_BRACE => p.source.after_group(index).unwrap_or(index + 1),
            _ => index + 1,
        };
    }
}

/// `LoopVariable 'in' Expr`
fn for_in_parts(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    names::annotations(p);
    if matches!(p.kind(), FINAL_KW | VAR_KW)
        && lookahead::is_pattern_before(p, p.index() + 1, IN_KW)
    {
        p.bump_any();
        patterns::outer_pattern(p, Binding::Declares);
    } else if p.offset() == m.start && matches!(p.nth(1), IN_KW | COLON) {
        names::name_ref(p);
    } else {
        let modifiers = modifiers::modifiers(p);
        modifiers.allow(p, &[FINAL_KW, CONST_KW, VAR_KW], "a loop variable");
        let has_type = types::opt_type_before_name(p);
        members::check_type_and_keyword(p, modifiers, has_type);
        names::name(p);
    }
    p.finish(m, LOOP_VARIABLE);
    if !p.at(IN_KW) {
        p.expected_kind(IN_KW);
        if p.at(COLON) { p.skip_token() } else { p.skip_to(TokenSet::of(&[IN_KW])) }
    }
    p.eat(IN_KW);
    expression(p);
    FOR_IN_HEADER
}

/// `ForInitializer Expr? ';' ForUpdates?`
fn for_loop_parts(p: &mut Parser) -> SyntaxKind {
    let initializer = p.start();
    if p.at(LATE_KW) && modifiers::at_modifier(p) {
        p.error(codes::DART_MODIFIER, p.range(), "`late` is not allowed on a loop variable");
    }
    let kind = match p.eat(SEMICOLON) {
        true => EMPTY_STMT,
        false => statements::declaration_or_expression(p, initializer),
    };
    p.finish(initializer, kind);
    if kind == FUNCTION_DECL {
        p.error(
            codes::MISPLACED,
            p.range_since(initializer),
            "a `for` loop cannot declare a function",
        );
    }
    if !p.at(SEMICOLON) {
        expression(p);
    }
    p.expect(SEMICOLON);
    let updates = p.start();
    while p.at_any(EXPRESSION_START) {
        expression(p);
        if !p.eat(COMMA) {
            break;
        }
    }
    p.finish(updates, FOR_UPDATES);
    FOR_LOOP_HEADER
}

/// `SwitchStmt = 'switch' Condition '{' SwitchCase* '}'`
pub(super) fn switch_statement(p: &mut Parser) -> SyntaxKind {
    p.bump(SWITCH_KW);
    condition(p, false);
    if !p.at(L_BRACE) {
        p.expected_kind(L_BRACE);
        return SWITCH_STMT;
    }
    let was_in_switch = std::mem::replace(&mut p.state.function.in_switch, true);
    let opener = p.open();
    let mut seen = SeenInSwitch::default();
    while p.is_within(opener) {
        let m = p.start();
        if at_case(p) {
            case_head(p, &mut seen);
        } else {
            p.expected("`case` or `default`");
            lists::skip_unknown_item(p, "`case` or `default`");
        }
        while p.is_within(opener) && !at_case(p) {
            statements::listed_statement(p);
        }
        p.finish(m, SWITCH_CASE);
    }
    p.close(opener, R_BRACE);
    p.state.function.in_switch = was_in_switch;
    SWITCH_STMT
}

#[derive(Default)]
struct SeenInSwitch<'t> {
    labels: std::collections::HashSet<&'t str>,
    default: bool,
}

fn at_case(p: &Parser) -> bool {
    let mut ahead = 0;
    while p.nth(ahead + 1) == COLON && names::IDENTIFIER.contains(p.nth(ahead)) {
        ahead += 2;
    }
    matches!(p.nth(ahead), CASE_KW | DEFAULT_KW)
}

/// `Label* ('case' (Pattern Guard? | Expr) | 'default') ':'`
fn case_head<'t>(p: &mut Parser<'t>, seen: &mut SeenInSwitch<'t>) {
    while names::at_label(p) {
        if !seen.labels.insert(p.token_text()) {
            let message = format!("this switch already has the label `{}`", p.token_text());
            p.error(codes::DUPLICATE, p.range(), message);
        }
        names::label(p);
    }
    if seen.default {
        p.error(codes::MISPLACED, p.range(), "`default` must be the last case of a switch");
    }
    seen.default = p.at(DEFAULT_KW);
    p.bump_any();
    if !seen.default {
        case_value(p);
    }
    if !p.expect(COLON) {
        p.skip_until(|p| matches!(p.kind(), COLON | SEMICOLON) || p.at_line_start());
        p.eat(COLON);
    }
}

/// What follows `case` was an expression until Dart 3.0, and is a pattern since. The file's own
/// form is tried first, and the other only to give a better error.
fn case_value(p: &mut Parser) {
    let as_pattern = |p: &mut Parser| patterns::guarded_pattern(p, Context::BEFORE_COLON);
    let as_expression = |p: &mut Parser| expression_in(p, Context::BEFORE_COLON);
    let has_patterns = p.has(added::PATTERNS);
    let [own, other]: [&dyn Fn(&mut Parser); 2] =
        if has_patterns { [&as_pattern, &as_expression] } else { [&as_expression, &as_pattern] };
    if std::mem::replace(&mut p.state.in_case_attempt, true) {
        return own(p);
    }
    let m = p.start();
    let fits = |p: &mut Parser, form: &dyn Fn(&mut Parser)| {
        p.attempt(|p| {
            form(p);
            p.at(COLON)
        })
    };
    if !fits(p, own) {
        match fits(p, other) {
            true if has_patterns => p.removed_at(removed::CASE_EXPRESSIONS, p.range_since(m)),
            true => p.require_at(added::PATTERNS, p.range_since(m)),
            false => own(p),
        }
    }
    p.state.in_case_attempt = false;
}

/// `TryStmt = 'try' Block CatchClause* FinallyClause?`
pub(super) fn try_statement(p: &mut Parser) -> SyntaxKind {
    p.bump(TRY_KW);
    block(p);
    let first_clause = p.index();
    while matches!(p.kind(), ON_KW | CATCH_KW) {
        catch_clause(p);
    }
    let m = p.start();
    if p.eat(FINALLY_KW) {
        block(p);
        p.finish(m, FINALLY_CLAUSE);
    } else if p.index() == first_clause {
        p.expected("`on`, `catch` or `finally`");
    }
    TRY_STMT
}

/// `CatchClause = ('on' Type)? ('catch' '(' Name (',' Name)? ')')? Block`
fn catch_clause(p: &mut Parser) {
    let m = p.start();
    if p.eat(ON_KW) {
        types::ty(p);
    }
    if p.eat(CATCH_KW) {
        if p.at(L_PAREN) {
            let opener = p.open();
            names::name(p);
            if p.eat(COMMA) {
                names::name(p);
            }
            p.close(opener, R_PAREN);
        } else {
            p.expected_kind(L_PAREN);
        }
    }
    block(p);
    p.finish(m, CATCH_CLAUSE);
}
