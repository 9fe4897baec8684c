//! Expressions.

use super::*;

const UNARY_OPERATOR: TokenSet = TokenSet::of(&[
    PLUS, MINUS, BANG, STAR, EQ_EQ, BANG_EQ, LT, LT_EQ, GT, GT_EQ, EQ_TILDE, BANG_TILDE,
]);

pub(super) const EXPRESSION_START: TokenSet = WORD.union(UNARY_OPERATOR).union(TokenSet::of(&[
    INT,
    FLOAT,
    STRING,
    STRING_OPEN,
    BOTTOM,
    L_BRACE,
    L_BRACKET,
    L_PAREN,
]));

const SUFFIX_START: TokenSet = TokenSet::of(&[DOT, L_BRACKET, L_PAREN, QUESTION, ELLIPSIS]);

/// From 1 for the loosest binary operator to 7; 0 for any other token.
#[inline]
fn precedence(kind: SyntaxKind) -> u8 {
    match kind {
        PIPE => 1,
        AMP => 2,
        PIPE_PIPE => 3,
        AMP_AMP => 4,
        EQ_EQ | BANG_EQ | LT | LT_EQ | GT | GT_EQ | EQ_TILDE | BANG_TILDE => 5,
        PLUS | MINUS => 6,
        STAR | SLASH => 7,
        _ => 0,
    }
}

/// `Expr`
#[inline]
pub(super) fn expression(p: &mut Parser) {
    binary(p, 0);
}

/// An operand, with all the operators after it whose precedence is above `floor`.
fn binary(p: &mut Parser, floor: u8) {
    p.nested(|p| {
        p.chain(|p| {
            let m = p.start();
            unary(p);
            while precedence(p.kind()) > floor {
                let level = precedence(p.kind());
                while precedence(p.kind()) == level {
                    operator(p);
                    if at_next_field(p) { missing(p, "a value") } else { binary(p, level) }
                }
                p.link(m, BINARY_EXPR);
            }
        });
    });
}

/// Whether the next line is a field, so that the expression before it was cut short.
#[inline]
fn at_next_field(p: &Parser) -> bool {
    fields::at_field(p) && p.at_line_start() && p.state.open_indexes == 0
}

/// The error is on the next field's line, where the official parser has it.
#[cold]
fn missing(p: &mut Parser, what: &str) {
    let message = format!("expected {what}, found the next field");
    p.syntax_error(
        Diagnostic::error(codes::EXPECTED, p.range(), message)
            .with_label(p.gap(), "it is missing here"),
    );
}

#[inline]
fn operator(p: &mut Parser) {
    if p.at(LT) && p.rest().starts_with("<-") {
        p.only_in(CueGrammar::Spec, p.range(), "`<` and `-` with no space between");
    }
    p.bump_any();
}

/// `UnaryExpr`, or an operand with its suffixes. The caller has opened a chain.
#[inline]
fn unary(p: &mut Parser) {
    let m = p.start();
    if p.at_any(UNARY_OPERATOR) {
        return prefixed(p);
    }
    let is_reference = operand(p);
    if p.at_any(SUFFIX_START) {
        suffixes(p, m, is_reference);
    }
}

fn prefixed(p: &mut Parser) {
    let m = p.start();
    if p.at(EQ_EQ) {
        const FEATURES: &str = "bounds with `==`";
        p.only_in(CueGrammar::Current, p.range(), FEATURES);
        if !p.has_experiment("structcmp") {
            p.require_version(Version::new(0, 15), p.range(), FEATURES);
        }
    }
    operator(p);
    if at_next_field(p) {
        missing(p, "a value")
    } else {
        p.nested(unary)
    }
    p.finish(m, UNARY_EXPR);
}

/// Says whether the operand was a name.
#[inline]
fn operand(p: &mut Parser) -> bool {
    let m = p.start();
    match p.kind() {
        STRING | STRING_OPEN => literals::string(p),
        L_BRACE => declarations::struct_literal(p),
        INT | FLOAT => literals::number(p),
        NULL_KW | TRUE_KW | FALSE_KW | BOTTOM => p.leaf(LITERAL, p.kind()),
        L_BRACKET => {
            declarations::elements(p);
            p.finish(m, LIST_LIT);
        }
        L_PAREN => {
            let opener = p.open();
            expression(p);
            p.close(opener, R_PAREN);
            p.finish(m, PAREN_EXPR);
        }
        _ if p.at_any(WORD) => {
            p.leaf(NAME_REF, IDENT);
            return true;
        }
        _ => p.expected("a value"),
    }
    false
}

fn suffixes(p: &mut Parser, m: Marker, mut is_reference: bool) {
    loop {
        let kind = match p.kind() {
            DOT => selector(p),
            L_BRACKET => index_or_slice(p),
            L_PAREN => {
                let arguments = p.start();
                lists::list(p, R_PAREN, expression);
                p.finish(arguments, ARGUMENTS);
                CALL_EXPR
            }
            QUESTION if is_reference && p.nth(1) != COLON => {
                p.only_in(CueGrammar::Current, p.range(), "optional references");
                p.bump(QUESTION);
                POSTFIX_EXPR
            }
            ELLIPSIS => {
                p.require_experiment("explicitopen", "values opened with a postfix `...`");
                p.bump(ELLIPSIS);
                POSTFIX_EXPR
            }
            _ => return,
        };
        is_reference = matches!(kind, SELECTOR_EXPR | INDEX_EXPR);
        p.link(m, kind);
    }
}

/// `'.' ('#ident' | '#string')`
fn selector(p: &mut Parser) -> SyntaxKind {
    p.bump(DOT);
    if at_next_field(p) {
        missing(p, "a field's name");
    } else if p.at_any(WORD) {
        p.bump_as(IDENT);
    } else if p.at(STRING) && p.rest().starts_with('"') && !p.rest().starts_with("\"\"") {
        literals::check_string(p, p.token());
        p.bump(STRING);
    } else {
        p.expected("a field's name, or a simple string that is not empty");
    }
    SELECTOR_EXPR
}

/// `'[' Expr ','? ']'` or `SliceBounds = '[' Expr? ':' Expr? ']'`
fn index_or_slice(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    let opener = p.open();
    if !p.at(COLON) {
        p.state.open_indexes += 1;
        expression(p);
        p.state.open_indexes -= 1;
    }
    if !p.at(COLON) {
        p.eat(COMMA);
        p.close(opener, R_BRACKET);
        return INDEX_EXPR;
    }
    p.only_in(CueGrammar::Current, p.range(), "slices");
    p.bump(COLON);
    if !p.at(R_BRACKET) {
        expression(p);
    }
    p.close(opener, R_BRACKET);
    p.finish(m, SLICE_BOUNDS);
    SLICE_EXPR
}
