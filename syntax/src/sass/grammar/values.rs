//! The operands of SassScript.

use super::expressions::{Context, at_expression, comma_list_rest, expression, expression_in};
use super::*;

/// An `Expr` with no binary operator or list of its own.
#[inline]
pub(super) fn operand(p: &mut Parser) {
    match p.kind() {
        IDENT | HASH_BRACE => calls::name_or_call(p),
        NUMBER => number(p),
        VARIABLE => {
            plain_css::refuse(p, p.range(), "Sass variables");
            p.leaf(VARIABLE_REF, VARIABLE);
        }
        STRING | STRING_OPEN => text::string(p),
        _ => rarer_operand(p),
    }
}

fn rarer_operand(p: &mut Parser) {
    let m = p.start();
    let kind = match (p.kind(), p.following()) {
        (HASH_NAME | HASH, _) => return color_or_word(p),
        (MINUS, [b'#', b'{', ..]) => return calls::name_or_call(p),
        (MINUS | PLUS, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]) => {
            join_sign(p);
            return number(p);
        }
        (MINUS | PLUS | SLASH, _) => unary(p, p.kind()),
        (L_PAREN, _) => parenthesized_or_map(p),
        (L_BRACKET, _) => {
            let opener = p.open();
            if !p.at(R_BRACKET) {
                expression(p);
            }
            p.close(opener, R_BRACKET);
            BRACKETED_LIST
        }
        (BANG, _) => important(p),
        (PERCENT, _) => return p.leaf(LITERAL, PERCENT),
        (AMP, _) => {
            plain_css::refuse(p, p.range(), "parent selectors (`&`) as values");
            return p.leaf(PARENT_REF, AMP);
        }
        (DOLLAR, _) => return variable_name(p),
        _ => return p.expected("an expression"),
    };
    p.finish(m, kind);
}

/// `UnaryExpr = ('-' | '+' | '/' | 'not') Expr`
pub(super) fn unary(p: &mut Parser, operator: SyntaxKind) -> SyntaxKind {
    if operator != SLASH {
        plain_css::refuse(p, p.range(), "unary operators");
    }
    p.bump_as(operator);
    p.skip_newlines();
    p.nested(operand);
    UNARY_EXPR
}

pub(super) fn variable_name(p: &mut Parser) {
    if !p.eat(VARIABLE) {
        p.expected("a variable, such as `$name`");
        if p.at(DOLLAR) {
            p.skip_token();
        }
    }
}

/// Makes one token of the current sign and the number after it.
pub(super) fn join_sign(p: &mut Parser) {
    let digits = p.source.lex(p.token().end as usize, Lexing::Code);
    if p.source.unterminated == Some(digits.start) {
        p.source.unterminated = Some(p.offset());
    }
    p.retokenize(NUMBER, (digits.end - p.offset()) as usize);
}

#[inline]
fn number(p: &mut Parser) {
    if p.source.unterminated == Some(p.offset()) {
        p.error(codes::INVALID_NUMBER, p.range(), "expected the digits of the exponent");
    }
    p.leaf(NUMBER_LITERAL, NUMBER);
}

/// `Color` or `HashWord`. After a digit it can only be a colour, which ends with its digits.
fn color_or_word(p: &mut Parser) {
    let name = &p.token_text()[1..];
    let digits = name.bytes().take(8).take_while(u8::is_ascii_hexdigit).count();
    let has_color_length = matches!(digits, 3 | 4 | 6 | 8);
    if name.starts_with(|first: char| first.is_ascii_digit()) {
        if !has_color_length {
            p.error(
                codes::INVALID_NUMBER,
                p.range(),
                "a colour has 3, 4, 6 or 8 hexadecimal digits",
            );
        } else if digits < name.len() {
            p.retokenize(HASH_NAME, 1 + digits);
        }
    } else if !has_color_length || digits < name.len() || p.following().starts_with(b"#{") {
        let m = p.start();
        p.retokenize(HASH, 1);
        p.bump(HASH);
        text::adjacent_name(p, "a colour or a name");
        return p.finish(m, HASH_WORD);
    }
    p.leaf(COLOR, HASH_NAME);
}

/// `UnicodeRangeLiteral = '#unicode_range'`
pub(super) fn unicode_range(p: &mut Parser) {
    p.relex(Lexing::UnicodeRange);
    let is_hex = |digits: &str| {
        (1..=6).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
    };
    let range = &p.token_text()[2..];
    let is_valid = match range.split_once('-') {
        Some((first, last)) => is_hex(first) && is_hex(last),
        None => is_hex(&range.replace('?', "0")),
    };
    if !is_valid || !range.ends_with('?') && p.following().starts_with(b"#{") {
        let message = "expected 1 to 6 hexadecimal digits after `U+`, and as many after a `-`";
        p.error(codes::INVALID_NUMBER, p.range(), message);
    }
    p.leaf(UNICODE_RANGE_LITERAL, UNICODE_RANGE);
}

/// Whether a `!` before `rest` starts `!important`, and not a flag.
pub(super) fn is_important(rest: &[u8]) -> bool {
    rest.first().is_none_or(|&next| matches!(next, b'i' | b'I') || next.is_ascii_whitespace())
}

pub(super) fn at_important(p: &Parser) -> bool {
    is_important(p.following())
}

/// `Important = '!' '#ident'`
fn important(p: &mut Parser) -> SyntaxKind {
    p.bump_and_continue();
    if !p.at_word("important") {
        p.expected("`important` after `!`");
    }
    p.eat(IDENT);
    IMPORTANT
}

/// `ParenExpr = '(' Expr? ')'` or `Map = '(' MapEntry (',' MapEntry)* ','? ')'`
fn parenthesized_or_map(p: &mut Parser) -> SyntaxKind {
    let opener = p.open();
    let (first, mut kind) = (p.start(), PAREN_EXPR);
    let mut is_grouping = at_expression(p);
    if is_grouping {
        expression_in(p, Context::ITEM);
        is_grouping = !matches!(p.kind(), COLON | COMMA);
        if p.at(COLON) {
            kind = MAP;
            map_entries(p, first);
        } else if p.at(COMMA) {
            comma_list_rest(p, first, Context::ITEM);
        }
    }
    if !(is_grouping && p.state.in_calculation) {
        plain_css::refuse(
            p,
            opener.range(),
            if kind == MAP { "maps" } else { "parentheses outside calculations" },
        );
    }
    p.close(opener, R_PAREN);
    kind
}

/// The entries of a map, after the key that started at `entry`.
fn map_entries(p: &mut Parser, mut entry: Marker) {
    loop {
        if p.expect(COLON) {
            expression_in(p, Context::ITEM);
        }
        p.finish(entry, MAP_ENTRY);
        if !p.eat(COMMA) || !at_expression(p) {
            return;
        }
        entry = p.start();
        expression_in(p, Context::ITEM);
    }
}
