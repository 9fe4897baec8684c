//! Blocks, local declarations and the simple statements.

use super::expressions::{self, Context, EXPRESSION_START, expression};
use super::lists::semicolon;
use super::members::Body;
use super::names::{self, IDENTIFIER};
use super::*;

pub(super) const STATEMENT_START: TokenSet = EXPRESSION_START.union(TokenSet::of(&[
    SEMICOLON,
    AT,
    ASSERT_KW,
    BREAK_KW,
    CONTINUE_KW,
    DO_KW,
    FINAL_KW,
    FOR_KW,
    IF_KW,
    RETHROW_KW,
    RETURN_KW,
    TRY_KW,
    VAR_KW,
    VOID_KW,
    WHILE_KW,
    CLASS_KW,
    ENUM_KW,
]));

/// `Block = '{' Stmt* '}'`
pub(super) fn block(p: &mut Parser) {
    if !p.at(L_BRACE) {
        return p.expected_kind(L_BRACE);
    }
    let m = p.start();
    let opener = p.open();
    while p.is_within(opener) {
        listed_statement(p);
    }
    p.close(opener, R_BRACE);
    p.finish(m, BLOCK);
}

/// A statement in a block or a case. It takes at least one token.
pub(super) fn listed_statement(p: &mut Parser) {
    let start = p.index();
    if p.at_any(STATEMENT_START) {
        statement(p);
    }
    if p.index() == start {
        lists::skip_unknown_item(p, "a statement");
    }
}

/// `Stmt`
pub(super) fn statement(p: &mut Parser) {
    p.nested(|p| {
        let m = p.start();
        if let Some(kind) = statement_contents(p, m) {
            p.finish(m, kind);
        }
    });
}

/// Gives the kind of node to wrap around what it took, unless that is a node already.
fn statement_contents(p: &mut Parser, m: Marker) -> Option<SyntaxKind> {
    match p.kind() {
        L_BRACE if !lookahead::is_pattern_before(p, p.index(), EQ) => block(p),
        IF_KW => control_flow::if_statement(p),
        SEMICOLON => p.leaf(EMPTY_STMT, SEMICOLON),
        FOR_KW => return Some(control_flow::for_statement(p)),
        AWAIT_KW if p.nth(1) == FOR_KW => return Some(control_flow::for_statement(p)),
        WHILE_KW => return Some(control_flow::while_statement(p)),
        DO_KW => return Some(control_flow::do_statement(p, m)),
        SWITCH_KW => return Some(control_flow::switch_statement(p)),
        TRY_KW => return Some(control_flow::try_statement(p)),
        RETURN_KW | BREAK_KW | CONTINUE_KW | RETHROW_KW | ASSERT_KW => return Some(simple(p, m)),
        YIELD_KW if at_yield(p) => return Some(simple(p, m)),
        CLASS_KW | ENUM_KW => return Some(members::misplaced_type_declaration(p, m, p.index())),
        _ if names::at_label(p) => return Some(labeled_statement(p)),
        _ if p.at_any(STATEMENT_START) => return Some(declaration_or_expression(p, m)),
        _ => p.expected("a statement"),
    }
    None
}

/// `LabeledStmt = Label Label* Stmt`
fn labeled_statement(p: &mut Parser) -> SyntaxKind {
    while names::at_label(p) {
        names::label(p);
    }
    statement(p);
    LABELED_STMT
}

/// Outside a generator `yield` is a name, but `yield 1;` can only be a misplaced statement.
fn at_yield(p: &Parser) -> bool {
    let Function { is_async, is_generator, .. } = p.state.function;
    p.nth(1) != COLON && (is_async || is_generator || expressions::at_word_before_operand(p))
}

/// A statement that is a keyword, perhaps an operand, and `;`.
fn simple(p: &mut Parser, m: Marker) -> SyntaxKind {
    let kind = match p.kind() {
        RETURN_KW => return_statement(p, m),
        YIELD_KW => yield_statement(p),
        BREAK_KW | CONTINUE_KW => jump(p),
        ASSERT_KW => {
            assertion(p);
            ASSERT_STMT
        }
        _ => {
            p.bump(RETHROW_KW);
            RETHROW_STMT
        }
    };
    semicolon(p, m);
    kind
}

/// `'return' Expr?`
fn return_statement(p: &mut Parser, m: Marker) -> SyntaxKind {
    let keyword = p.range();
    p.bump(RETURN_KW);
    if p.at_any(EXPRESSION_START) {
        if p.state.function.is_generator && !lists::at_next_item(p, m) {
            p.error(codes::MISPLACED, keyword, "a generator cannot return a value");
        }
        expression(p);
    }
    RETURN_STMT
}

/// `'yield' '*'? Expr`
fn yield_statement(p: &mut Parser) -> SyntaxKind {
    if !p.state.function.is_generator {
        p.error(codes::MISPLACED, p.range(), "`yield` needs a `sync*` or `async*` function");
    }
    p.bump(YIELD_KW);
    p.eat(STAR);
    expression(p);
    YIELD_STMT
}

/// `('break' | 'continue') '#ident'?`
fn jump(p: &mut Parser) -> SyntaxKind {
    let keyword = p.token();
    p.bump_any();
    let has_label = p.at_any(IDENTIFIER) && (p.nth(1) == SEMICOLON || !p.at_line_start());
    if has_label {
        names::identifier(p);
    }
    let Function { in_loop, in_switch, .. } = p.state.function;
    let fault = match keyword.kind {
        _ if in_loop => None,
        BREAK_KW if in_switch || has_label => None,
        BREAK_KW => Some("`break` needs a loop, a switch or a label"),
        _ if in_switch => (!has_label).then_some("`continue` in a switch needs a case's label"),
        _ => Some("`continue` needs a loop or a switch"),
    };
    if let Some(message) = fault {
        p.error(codes::MISPLACED, keyword.range(), message);
    }
    if keyword.kind == BREAK_KW { BREAK_STMT } else { CONTINUE_STMT }
}

/// `Assertion = 'assert' Arguments`, with a condition and perhaps a message.
pub(super) fn assertion(p: &mut Parser) {
    let m = p.start();
    p.bump(ASSERT_KW);
    let list = p.start();
    if postfix::arguments(p).is_some_and(|list| !matches!(list.count, 1 | 2) || list.has_named) {
        let message = "`assert` takes a condition and perhaps a message, without names";
        p.error(codes::DART_EXPRESSION, p.range_since(list), message);
    }
    p.finish(m, ASSERTION);
}

/// `VariableDecl`, `PatternVariableDecl`, `FunctionDecl` or `ExprStmt`. Gives which it was.
pub(super) fn declaration_or_expression(p: &mut Parser, m: Marker) -> SyntaxKind {
    if at_local_declaration(p) {
        return local_declaration(p, m);
    }
    expression(p);
    semicolon(p, m);
    EXPR_STMT
}

fn at_local_declaration(p: &mut Parser) -> bool {
    let index = p.index();
    match p.kind() {
        AT | FINAL_KW | VAR_KW | VOID_KW => true,
        CONST_KW => {
            let is_untyped =
                IDENTIFIER.contains(p.nth(1)) && matches!(p.nth(2), EQ | COMMA | SEMICOLON);
            is_untyped
                || modifiers::MODIFIER.contains(p.nth(1)) && !IDENTIFIER.contains(p.nth(1))
                || is_typed_declaration(p, index + 1)
        }
        AWAIT_KW if expressions::at_await(p) => false,
        // `() async {}` is no record type before the name `async`.
        L_PAREN if lookahead::is_function_rest(p, index) => false,
        _ if modifiers::at_modifier(p) => true,
        _ if is_typed_declaration(p, index) => true,
        kind => IDENTIFIER.contains(kind) && lookahead::is_function_rest(p, index + 1),
    }
}

/// Whether `Type name` at `index` starts a declaration, and is not `a as T` or `c ? x = 1 : 2`.
fn is_typed_declaration(p: &mut Parser, index: usize) -> bool {
    let Some(name) = lookahead::name_after_type(p, index) else { return false };
    let is_nullable = p.source.kind(name - 1) == QUESTION;
    match p.source.kind(name + 1) {
        SEMICOLON | COMMA | IN_KW => true,
        EQ => !(is_nullable && conditionals::is_conditional(p, name - 1, Context::FULL)),
        L_PAREN | LT => lookahead::is_function_rest(p, name + 1),
        // The rest is broken either way. Two words on one line most likely declare a variable.
        next => {
            let gap = p.source.token(name - 1).end as usize..p.source.token(name).start as usize;
            let continues_expression =
                matches!(next, DOT | QUESTION_DOT | L_BRACKET | BANG | DOT_DOT);
            !is_nullable
                && p.source.kind(name) != AS_KW
                && !continues_expression
                && !p.text[gap].contains('\n')
        }
    }
}

fn local_declaration(p: &mut Parser, m: Marker) -> SyntaxKind {
    names::annotations(p);
    if matches!(p.kind(), FINAL_KW | VAR_KW) && lookahead::is_pattern_before(p, p.index() + 1, EQ) {
        p.bump_any();
        pattern_declaration_rest(p, m);
        return PATTERN_VARIABLE_DECL;
    }
    let modifiers = modifiers::modifiers(p);
    let has_type = types::opt_type_before_name(p);
    if p.at_any(IDENTIFIER)
        && (p.nth(1) == L_PAREN || lookahead::is_function_rest(p, p.index() + 1))
    {
        modifiers.allow(p, &[], "a local function");
        names::name(p);
        types::opt_type_parameters(p);
        parameters::parameters(p, parameters::Place::Function);
        members::function_body(p, m, Body::Required);
        return FUNCTION_DECL;
    }
    modifiers.allow(p, &[LATE_KW, FINAL_KW, CONST_KW, VAR_KW], "a local variable");
    members::variables(p, m, modifiers, has_type, None);
    VARIABLE_DECL
}

/// `Pattern '=' Expr ';'`
pub(super) fn pattern_declaration_rest(p: &mut Parser, m: Marker) {
    patterns::outer_pattern(p, patterns::Binding::Declares);
    p.expect(EQ);
    expression(p);
    semicolon(p, m);
}
