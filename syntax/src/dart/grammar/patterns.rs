//! Patterns.

use super::expressions::{self, Context, EXPRESSION_START, Precedence};
use super::lists::{Items, comma_list};
use super::names::{self, IDENTIFIER};
use super::*;

pub(super) const PATTERN_START: TokenSet =
    EXPRESSION_START.union(TokenSet::of(&[VAR_KW, FINAL_KW, VOID_KW, EQ_EQ, BANG_EQ, GT, LT_EQ]));

const ELEMENT: Items =
    Items { first: PATTERN_START.union(TokenSet::of(&[ELLIPSIS])), what: "a pattern" };

const FIELD: Items =
    Items { first: PATTERN_START.union(TokenSet::of(&[COLON])), what: "a pattern" };

/// What a bare name in a pattern does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Binding {
    /// After `case`, it is a constant to compare with.
    Matches,
    /// After `var` or `final`, it is a new variable.
    Declares,
    /// Before `=`, it is a variable that exists.
    Assigns,
}

/// `Pattern Guard?`
pub(super) fn guarded_pattern(p: &mut Parser, context: Context) {
    pattern(p, Binding::Matches);
    let m = p.start();
    if p.eat(WHEN_KW) {
        expressions::expression_in(p, context);
        p.finish(m, GUARD);
    }
}

/// The pattern of a declaration or an assignment.
pub(super) fn outer_pattern(p: &mut Parser, binding: Binding) {
    p.require(added::PATTERNS);
    pattern(p, binding);
}

/// `Pattern`
fn pattern(p: &mut Parser, binding: Binding) {
    p.nested(|p| {
        joined(p, PIPE_PIPE, OR_PATTERN, |p| {
            joined(p, AMP_AMP, AND_PATTERN, |p| unary_pattern(p, binding))
        });
    });
}

/// `OrPattern` or `AndPattern`, or their only operand.
fn joined(p: &mut Parser, operator: SyntaxKind, kind: SyntaxKind, operand: impl Fn(&mut Parser)) {
    let m = p.start();
    operand(p);
    if p.at(operator) {
        while p.eat(operator) {
            operand(p);
        }
        p.finish(m, kind);
    }
}

/// `RelationalPattern`, or a primary pattern with a cast, `?` or `!`.
fn unary_pattern(p: &mut Parser, binding: Binding) {
    let m = p.start();
    if at_relational_operator(p) {
        expressions::bump_operator(p);
        let context = Context { allows_closure: false, ..Context::BEFORE_COLON };
        expressions::binary(p, Precedence::Relational, context);
        return p.finish(m, RELATIONAL_PATTERN);
    }
    let kind = primary_pattern(p, binding);
    p.finish(m, kind);
    let kind = match p.kind() {
        AS_KW => CAST_PATTERN,
        QUESTION => NULL_CHECK_PATTERN,
        BANG => NULL_ASSERT_PATTERN,
        _ => return,
    };
    p.bump_any();
    if kind == CAST_PATTERN {
        types::ty(p);
    }
    p.finish(m, kind);
}

fn at_relational_operator(p: &Parser) -> bool {
    match expressions::joined_operator(p).0 {
        LT => {
            lookahead::after_outer_pattern(p, p.index()).is_none()
                || lookahead::after_type_arguments(p, p.index()).is_none()
        }
        kind => matches!(kind, EQ_EQ | BANG_EQ | GT | LT_EQ | GT_EQ),
    }
}

/// Takes a pattern that has no operator, and gives its kind.
fn primary_pattern(p: &mut Parser, binding: Binding) -> SyntaxKind {
    if matches!(p.kind(), VAR_KW | FINAL_KW) || at_typed_variable(p) {
        return variable_pattern(p, binding);
    }
    match p.kind() {
        L_BRACKET | L_BRACE | LT => collection_pattern(p, binding),
        L_PAREN => {
            let is_parenthesized =
                !matches!(p.nth(1), R_PAREN | COLON) && p.nth(2) != COLON && !has_comma(p);
            if !is_parenthesized {
                fields(p, binding);
                return RECORD_PATTERN;
            }
            let opener = p.open();
            pattern(p, binding);
            p.close(opener, R_PAREN);
            PAREN_PATTERN
        }
        _ if !p.at_any(IDENTIFIER) => constant_pattern(p),
        _ if lookahead::after_outer_pattern(p, p.index()).is_some() => {
            types::constructed_type(p);
            fields(p, binding);
            OBJECT_PATTERN
        }
        _ if p.nth(1) == DOT => constant_pattern(p),
        _ if binding == Binding::Declares || p.token_text() == "_" => variable_name(p),
        _ if binding == Binding::Assigns => {
            refuse_pattern_keyword(p);
            names::name_ref(p);
            ASSIGNED_PATTERN
        }
        _ => {
            refuse_pattern_keyword(p);
            constant_pattern(p)
        }
    }
}

/// Whether the parentheses that open here hold a comma of their own.
fn has_comma(p: &Parser) -> bool {
    let mut index = p.index() + 1;
    loop {
        index = match p.source.kind(index) {
            COMMA => return true,
            R_PAREN | R_BRACE | SEMICOLON | EOF => return false,
            L_PAREN | L_BRACKET | L_BRACE => match p.source.after_group(index) {
                Some(after) => after,
                None => return false,
            },
            LT => lookahead::after_type_arguments(p, index).unwrap_or(index + 1),
            _ => index + 1,
        };
    }
}

/// `x as T` and `x when c` are not variables named `as` and `when`.
fn at_typed_variable(p: &Parser) -> bool {
    let name = lookahead::name_after_type(p, p.index());
    name.is_some_and(|name| !matches!(p.source.kind(name), AS_KW | WHEN_KW))
}

/// `VariablePattern` or `WildcardPattern`, with a keyword or a type.
fn variable_pattern(p: &mut Parser, binding: Binding) -> SyntaxKind {
    let keyword = matches!(p.kind(), VAR_KW | FINAL_KW).then(|| p.token());
    if let Some(keyword) = keyword {
        p.bump_any();
        let fault = match binding {
            Binding::Declares => Some("a declaration's pattern cannot repeat `var` or `final`"),
            _ if keyword.kind == VAR_KW && at_typed_variable(p) => {
                Some("`var` is not allowed on a variable with a type")
            }
            _ => None,
        };
        if let Some(message) = fault {
            p.error(codes::DART_MODIFIER, keyword.range(), message);
        }
    }
    if at_typed_variable(p) {
        types::ty(p);
    }
    if binding == Binding::Assigns {
        p.error(
            codes::DART_EXPRESSION,
            p.range(),
            "a pattern assignment cannot declare a variable",
        );
    }
    variable_name(p)
}

fn variable_name(p: &mut Parser) -> SyntaxKind {
    if p.token_text() == "_" {
        p.bump(IDENT);
        return WILDCARD_PATTERN;
    }
    refuse_pattern_keyword(p);
    names::name(p);
    VARIABLE_PATTERN
}

/// Within a pattern, `as` and `when` cannot be whole names.
fn refuse_pattern_keyword(p: &mut Parser) {
    if matches!(p.kind(), AS_KW | WHEN_KW) {
        let message = format!("a name in a pattern cannot be `{}`", p.token_text());
        p.error(codes::DART_KEYWORD, p.range(), message);
    }
}

/// `ConstantPattern`: a literal, a negative number, a qualified name, or something `const`.
fn constant_pattern(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    match p.kind() {
        CONST_KW if p.nth(1) == L_PAREN => {
            p.bump(CONST_KW);
            parenthesized_constant(p);
        }
        MINUS => {
            p.bump(MINUS);
            match p.kind() {
                INT | FLOAT => literals::number(p),
                _ => p.expected("a number after `-` in a pattern"),
            }
            p.finish(m, PREFIX_EXPR);
        }
        CONST_KW | DOT | HASH | STRING | STRING_OPEN | INT | FLOAT | TRUE_KW | FALSE_KW
        | NULL_KW => {
            p.chain(|p| primary::primary(p, Context::FULL));
        }
        _ if p.at_any(IDENTIFIER) => {
            names::name_ref(p);
            p.chain(|p| {
                while p.eat(DOT) {
                    names::identifier_or_new(p);
                    p.link(m, MEMBER_EXPR);
                }
            });
        }
        _ => p.expected("a pattern"),
    }
    CONSTANT_PATTERN
}

/// The `(1 + 2)` of `const (1 + 2)`, or a constant record.
fn parenthesized_constant(p: &mut Parser) {
    if p.nth(1) == R_PAREN {
        p.syntax_error(Diagnostic::error(
            codes::DART_EXPRESSION,
            p.range(),
            "the empty record's pattern is `()`, without `const`",
        ));
    }
    p.chain(|p| primary::primary(p, Context { allows_closure: false, ..Context::FULL }));
}

/// `ListPattern` or `MapPattern`
fn collection_pattern(p: &mut Parser, binding: Binding) -> SyntaxKind {
    if p.at(LT) {
        types::type_arguments(p);
    }
    if p.at(L_BRACE) {
        comma_list(p, R_BRACE, &ELEMENT, |p| map_pattern_entry(p, binding));
        return MAP_PATTERN;
    }
    if p.at(L_BRACKET) {
        comma_list(p, R_BRACKET, &ELEMENT, |p| element(p, binding));
    }
    LIST_PATTERN
}

/// `Pattern`, or `RestPattern = '...' Pattern?`
fn element(p: &mut Parser, binding: Binding) {
    let m = p.start();
    if !p.eat(ELLIPSIS) {
        return pattern(p, binding);
    }
    if p.at_any(PATTERN_START) {
        pattern(p, binding);
    }
    p.finish(m, REST_PATTERN);
}

/// `MapPatternEntry`. A rest pattern here is for the analyzer, not its parser, to refuse.
fn map_pattern_entry(p: &mut Parser, binding: Binding) {
    let m = p.start();
    if p.at(ELLIPSIS) {
        element(p, binding);
    } else {
        expressions::expression_in(p, Context::BEFORE_COLON);
        if p.expect(COLON) {
            pattern(p, binding);
        }
    }
    p.finish(m, MAP_PATTERN_ENTRY);
}

/// `'(' (PatternField (',' PatternField)* ','?)? ')'`
fn fields(p: &mut Parser, binding: Binding) {
    if !p.at(L_PAREN) {
        return p.expected_kind(L_PAREN);
    }
    comma_list(p, R_PAREN, &FIELD, |p| {
        let m = p.start();
        if names::at_label(p) {
            names::identifier(p);
        }
        p.eat(COLON);
        pattern(p, binding);
        p.finish(m, PATTERN_FIELD);
    });
}
