//! Selectors: member access, indexing, calls and the postfix operators.

use super::expressions::{Context, EXPRESSION_START, Shape, expression};
use super::lists::{Items, comma_list};
use super::*;

pub(super) const ARGUMENT: Items = Items { first: EXPRESSION_START, what: "an expression" };

const SELECTOR_START: TokenSet = TokenSet::of(&[
    DOT,
    QUESTION_DOT,
    L_PAREN,
    L_BRACKET,
    QUESTION,
    LT,
    BANG,
    PLUS_PLUS,
    MINUS_MINUS,
    HASH,
]);

/// After these, `a<b>` is an instantiation; after anything else, `<` and `>` are comparisons.
const AFTER_INSTANTIATION: TokenSet = TokenSet::of(&[
    L_PAREN,
    R_PAREN,
    R_BRACKET,
    R_BRACE,
    INTERPOLATION_CLOSE,
    COLON,
    SEMICOLON,
    COMMA,
    DOT,
    EQ_EQ,
    BANG_EQ,
    EOF,
]);

/// A primary expression with its selectors.
#[inline]
pub(super) fn postfix(p: &mut Parser, context: Context) -> Shape {
    let m = p.start();
    let shape = primary::primary(p, context);
    if p.at_any(SELECTOR_START) { selectors(p, m, shape, context) } else { shape }
}

/// `CascadeSelector = '#ident' | '[' Expr ']'`, with the selectors after it.
pub(super) fn cascade_chain(p: &mut Parser, context: Context) -> Shape {
    p.chain(|p| {
        let m = p.start();
        if p.at(L_BRACKET) {
            index(p)
        } else {
            names::identifier(p)
        }
        p.finish(m, CASCADE_SELECTOR);
        let shape = selectors(p, m, Shape::Assignable, context);
        let last = (0..p.index()).map(|index| p.source.token(index)).rfind(|it| it.kind != BANG);
        if let Some(last) = last.filter(|last| matches!(last.kind, PLUS_PLUS | MINUS_MINUS)) {
            p.error(codes::DART_EXPRESSION, last.range(), "a cascade cannot use `++` or `--`");
        }
        shape
    })
}

fn selectors(p: &mut Parser, m: Marker, mut shape: Shape, context: Context) -> Shape {
    while let Some(kind) = selector(p, m, shape, context) {
        p.link(m, kind);
        shape =
            if matches!(kind, MEMBER_EXPR | INDEX_EXPR) { Shape::Assignable } else { Shape::Other };
        // Nothing can be selected from `a++`, but it can be null-checked.
        if kind == POSTFIX_EXPR && p.source.kind(p.index() - 1) != BANG {
            while p.at(BANG) {
                null_check(p);
                p.link(m, POSTFIX_EXPR);
            }
            break;
        }
    }
    shape
}

/// Takes one selector of the expression that started at `m`, and gives the kind that they make.
#[inline]
fn selector(p: &mut Parser, m: Marker, shape: Shape, context: Context) -> Option<SyntaxKind> {
    Some(match p.kind() {
        DOT | QUESTION_DOT => {
            p.bump_any();
            names::identifier_or_new(p);
            MEMBER_EXPR
        }
        L_PAREN => {
            arguments(p);
            CALL_EXPR
        }
        L_BRACKET => {
            index(p);
            INDEX_EXPR
        }
        QUESTION
            if p.nth(1) == L_BRACKET && !conditionals::is_conditional(p, p.index(), context) =>
        {
            types::opt_question(p);
            index(p);
            INDEX_EXPR
        }
        LT if at_instantiation(p) => {
            let kind = instantiation(p);
            if kind == INSTANTIATION_EXPR {
                expressions::refuse_bare_super(p, m, shape);
            }
            kind
        }
        BANG => {
            expressions::refuse_bare_super(p, m, shape);
            null_check(p);
            POSTFIX_EXPR
        }
        PLUS_PLUS | MINUS_MINUS => {
            expressions::check_assignable(p, m, shape);
            p.bump_any();
            POSTFIX_EXPR
        }
        HASH if p.is_adjacent() || !p.has(removed::HASH_TEAR_OFFS) => tear_off(p),
        _ => return None,
    })
}

fn null_check(p: &mut Parser) {
    p.require(added::NULL_SAFETY);
    p.bump(BANG);
}

/// `'[' Expr ']'`
fn index(p: &mut Parser) {
    let opener = p.open();
    expression(p);
    p.close(opener, R_BRACKET);
}

fn at_instantiation(p: &Parser) -> bool {
    let after = p.source.after_group(p.index());
    after.is_some_and(|after| AFTER_INSTANTIATION.contains(p.source.kind(after)))
        && lookahead::after_type_arguments(p, p.index()).is_some()
}

/// `TypeArguments Arguments?`
fn instantiation(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    types::type_arguments(p);
    if p.at(L_PAREN) {
        arguments(p);
        return CALL_EXPR;
    }
    // `List<int>.filled(...)` is as old as optional `new`.
    if !(p.at(DOT) && p.nth(2) == L_PAREN) {
        p.require_at(added::CONSTRUCTOR_TEAR_OFFS, p.range_since(m));
    }
    INSTANTIATION_EXPR
}

/// `'#' ('#ident' '='? | OperatorName)`
fn tear_off(p: &mut Parser) -> SyntaxKind {
    p.removed_at(removed::HASH_TEAR_OFFS, p.range());
    p.bump(HASH);
    if p.at_any(members::OPERATOR_START) {
        members::operator_name(p);
    } else {
        names::identifier(p);
        p.eat(EQ);
    }
    TEAR_OFF_EXPR
}

#[derive(Clone, Copy)]
pub(super) struct ArgumentList {
    pub(super) count: usize,
    pub(super) has_named: bool,
}

/// `Arguments = '(' (Argument (',' Argument)* ','?)? ')'`. Gives `None`, after an error, if the
/// list is missing.
pub(super) fn arguments(p: &mut Parser) -> Option<ArgumentList> {
    if !p.at(L_PAREN) {
        p.expected("an argument list");
        return None;
    }
    if p.nth(1) == R_PAREN && p.source.after_group(p.index()) == Some(p.index() + 2) {
        p.leaf_pair(ARGUMENTS, b')');
        return Some(ArgumentList { count: 0, has_named: false });
    }
    let m = p.start();
    let mut has_named = false;
    let shape = comma_list(p, R_PAREN, &ARGUMENT, |p| {
        if has_named && !p.has(added::NAMED_ARGUMENTS_ANYWHERE) && !names::at_label(p) {
            p.require(added::NAMED_ARGUMENTS_ANYWHERE);
        }
        has_named |= argument(p);
    });
    p.finish(m, ARGUMENTS);
    Some(ArgumentList { count: shape.count, has_named })
}

/// `Argument = Expr | NamedArgument`. Says whether it is named.
#[inline]
pub(super) fn argument(p: &mut Parser) -> bool {
    let (m, is_named) = (p.start(), names::at_label(p));
    if is_named {
        names::label(p);
    }
    expression(p);
    if is_named {
        p.finish(m, NAMED_ARGUMENT);
    }
    is_named
}
