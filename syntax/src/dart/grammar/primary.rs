//! Primary expressions.

use super::expressions::{Context, Shape};
use super::lists::{Items, comma_list};
use super::names::{self, IDENTIFIER};
use super::*;

#[inline]
pub(super) fn primary(p: &mut Parser, context: Context) -> Shape {
    match p.kind() {
        IDENT => {
            p.leaf(NAME_REF, IDENT);
            return Shape::Assignable;
        }
        STRING | STRING_OPEN => literals::string(p),
        INT | FLOAT => literals::number(p),
        TRUE_KW | FALSE_KW | NULL_KW => p.leaf(LITERAL, p.kind()),
        _ => return rarer_primary(p, context),
    }
    Shape::Other
}

fn rarer_primary(p: &mut Parser, context: Context) -> Shape {
    let m = p.start();
    let kind = match p.kind() {
        THIS_KW => {
            p.leaf(THIS_EXPR, THIS_KW);
            return Shape::Other;
        }
        SUPER_KW => {
            p.leaf(SUPER_EXPR, SUPER_KW);
            if p.at(QUESTION_DOT) {
                p.error(
                    codes::DART_EXPRESSION,
                    p.range(),
                    "`super` is never null: write `.` after it",
                );
            }
            return Shape::Super;
        }
        L_PAREN | LT
            if (context.allows_closure || p.at(LT))
                && lookahead::is_function_rest(p, p.index()) =>
        {
            function_expression(p, context)
        }
        L_PAREN => parenthesized_or_record(p, false),
        L_BRACKET | L_BRACE | LT => collections::collection(p),
        CONST_KW => constant(p),
        NEW_KW => construction(p),
        SWITCH_KW => switch_expression(p),
        DOT => dot_shorthand(p),
        HASH => literals::symbol(p),
        _ if p.at_any(IDENTIFIER) => {
            names::name_ref(p);
            return Shape::Assignable;
        }
        _ => {
            p.expected("an expression");
            return Shape::Missing;
        }
    };
    p.finish(m, kind);
    Shape::Other
}

/// `FunctionExpr = TypeParameters? Parameters FunctionBody`
fn function_expression(p: &mut Parser, context: Context) -> SyntaxKind {
    types::opt_type_parameters(p);
    parameters::parameters(p, parameters::Place::Function);
    let body = p.start();
    // An arrow takes all it can: in `o..a = () => p..b`, the `..b` is the arrow's.
    let kind = members::block_or_arrow(p, Context { allows_cascade: true, ..context });
    p.finish(body, kind);
    FUNCTION_EXPR
}

/// `ParenExpr = '(' Expr ')'` or `RecordLiteral`
fn parenthesized_or_record(p: &mut Parser, is_const: bool) -> SyntaxKind {
    let m = p.start();
    let mut has_named = false;
    let shape = comma_list(p, R_PAREN, &postfix::ARGUMENT, |p| has_named |= postfix::argument(p));
    if shape.count == 1 && !shape.has_trailing_comma && !has_named {
        if !is_const {
            return PAREN_EXPR;
        }
        let message = "a record with one positional field needs a `,` after it";
        p.error(codes::DART_EXPRESSION, p.range_since(m), message);
    }
    p.require_at(added::RECORDS, p.range_since(m));
    RECORD_LITERAL
}

/// Whatever starts with `const`.
fn constant(p: &mut Parser) -> SyntaxKind {
    match p.nth(1) {
        L_BRACKET | L_BRACE | LT => {
            p.bump(CONST_KW);
            collections::collection(p)
        }
        L_PAREN => {
            p.bump(CONST_KW);
            parenthesized_or_record(p, true)
        }
        DOT => {
            p.bump(CONST_KW);
            dot_shorthand(p);
            postfix::arguments(p);
            DOT_SHORTHAND
        }
        _ => construction(p),
    }
}

/// `NewExpr = ('new' | 'const') NamedType (ConstructorSuffix? Arguments | '#' '#ident'?)`
fn construction(p: &mut Parser) -> SyntaxKind {
    p.bump_any();
    types::constructed_type(p);
    if p.at(HASH) {
        p.removed_at(removed::HASH_TEAR_OFFS, p.range());
        p.bump(HASH);
        // The grammar of 2015 has `new T#.name`, its examples `new T#name`.
        if p.eat(DOT) || p.at_any(IDENTIFIER) {
            names::identifier(p);
        }
    } else {
        names::opt_constructor_suffix(p);
        postfix::arguments(p);
    }
    NEW_EXPR
}

/// `'.' ('#ident' | 'new')`
pub(super) fn dot_shorthand(p: &mut Parser) -> SyntaxKind {
    p.require(added::DOT_SHORTHANDS);
    p.bump(DOT);
    names::identifier_or_new(p);
    DOT_SHORTHAND
}

/// `SwitchExpr = 'switch' Condition '{' (SwitchArm (',' SwitchArm)* ','?)? '}'`
fn switch_expression(p: &mut Parser) -> SyntaxKind {
    const ARM: Items = Items { first: patterns::PATTERN_START, what: "a pattern" };
    p.require(added::SWITCH_EXPRESSIONS);
    p.bump(SWITCH_KW);
    control_flow::condition(p, false);
    if p.at(L_BRACE) {
        comma_list(p, R_BRACE, &ARM, switch_arm);
    } else {
        p.expected_kind(L_BRACE);
    }
    SWITCH_EXPR
}

/// `SwitchArm = Pattern Guard? '=>' Expr`
fn switch_arm(p: &mut Parser) {
    let m = p.start();
    // In `when (a) => b` the arrow is the arm's.
    patterns::guarded_pattern(p, Context { allows_closure: false, ..Context::FULL });
    if p.expect(FAT_ARROW) {
        expressions::expression(p);
    }
    p.finish(m, SWITCH_ARM);
}
