//! Numbers, strings and symbols.

use super::*;
use crate::dart::{escapes, tokens};
use crate::parser::range;

pub(super) const STRING_START: TokenSet = TokenSet::of(&[STRING, STRING_OPEN]);

/// A `Literal` that is a number. The lexer lets any digits through, since within an import
/// shorthand `0x` and `1e` are no faults.
#[inline]
pub(super) fn number(p: &mut Parser) {
    if !p.token_text().bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        check_digits(p);
    }
    p.leaf(LITERAL, p.kind());
}

fn check_digits(p: &mut Parser) {
    let text = p.token_text().as_bytes();
    let is_hex = matches!(text, [b'0', b'x' | b'X', ..]);
    let is_digit = |byte: Option<&u8>| {
        byte.is_some_and(
            |byte| if is_hex { byte.is_ascii_hexdigit() } else { byte.is_ascii_digit() },
        )
    };
    let stands_between_digits = |at: usize| {
        let neighbours = [at.checked_sub(1).map(|before| &text[before]), text.get(at + 1)];
        neighbours.into_iter().all(|byte| byte == Some(&b'_') || is_digit(byte))
    };
    let mut separators = (0..text.len()).filter(|&at| text[at] == b'_').peekable();
    if separators.peek().is_some() {
        p.require(added::DIGIT_SEPARATORS);
    }
    if !separators.all(stands_between_digits) {
        p.error(codes::INVALID_NUMBER, p.range(), "`_` can only stand between two digits");
    } else if !is_digit(text.last()) {
        let missing =
            if is_hex { "hexadecimal digits after `0x`" } else { "the digits of the exponent" };
        p.error(codes::INVALID_NUMBER, p.range(), format!("expected {missing}"));
    }
}

/// `StringExpr = StringLiteral | InterpolatedString | AdjacentStrings`
pub(super) fn string(p: &mut Parser) {
    let m = p.start();
    let mut count = 0;
    while p.at_any(STRING_START) {
        if p.at(STRING_OPEN) {
            interpolated_string(p);
        } else {
            check_escapes(p);
            p.leaf(STRING_LITERAL, STRING);
        }
        count += 1;
    }
    match count {
        0 => p.expected("a string"),
        1 => {}
        _ => p.finish(m, ADJACENT_STRINGS),
    }
}

#[inline]
fn check_escapes(p: &mut Parser) {
    let (text, start) = (p.token_text(), p.offset());
    if p.at(STRING) && text.starts_with('r') {
        return;
    }
    escapes::split(text, |_, escape| {
        if let Some(Err(bad)) = escape {
            let place = range(start + bad.range.start as u32, start + bad.range.end as u32);
            p.error(codes::INVALID_ESCAPE, place, bad.message);
        }
    });
}

/// `InterpolatedString = '#string_open' ('#string_text' | Interpolation)* '#string_close'`
fn interpolated_string(p: &mut Parser) {
    let (m, opener) = (p.start(), p.token());
    p.bump(STRING_OPEN);
    loop {
        match p.kind() {
            STRING_TEXT => {
                check_escapes(p);
                p.bump(STRING_TEXT);
            }
            DOLLAR | INTERPOLATION_OPEN => interpolation(p),
            _ => break,
        }
    }
    if !p.eat(STRING_CLOSE) {
        p.syntax_error(tokens::unterminated_string(p.text, opener));
    }
    p.finish(m, INTERPOLATED_STRING);
}

/// `Interpolation = '#dollar' Expr | '#interpolation_open' Expr '#interpolation_close'`
fn interpolation(p: &mut Parser) {
    let m = p.start();
    if p.at(INTERPOLATION_OPEN) {
        let opener = p.open();
        expressions::expression(p);
        p.close(opener, INTERPOLATION_CLOSE);
    } else {
        p.bump(DOLLAR);
        if p.at(THIS_KW) {
            p.leaf(THIS_EXPR, THIS_KW);
        } else if p.is_adjacent() && p.at_any(names::IDENTIFIER) {
            names::name_ref(p);
        } else if p.is_adjacent() && p.at_any(names::RESERVED) {
            let message = format!("`{}` is a reserved word, and cannot be a name", p.token_text());
            p.error(codes::DART_KEYWORD, p.range(), message);
            p.leaf(NAME_REF, IDENT);
        } else {
            let message = "expected a name or `{` after `$`";
            let diagnostic = Diagnostic::error(codes::EXPECTED, p.range_since(m), message);
            p.report(diagnostic.with_note("write `\\$` for a dollar sign"));
        }
    }
    p.finish(m, INTERPOLATION);
}

/// `SymbolLiteral = '#' (DottedName | OperatorName | 'void')`
pub(super) fn symbol(p: &mut Parser) -> SyntaxKind {
    p.bump(HASH);
    if p.at_any(members::OPERATOR_START) {
        members::operator_name(p);
    } else if !p.eat(VOID_KW) {
        names::dotted_name(p, usize::MAX);
    }
    SYMBOL_LITERAL
}
