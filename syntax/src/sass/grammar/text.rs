//! Text that may have interpolations: names, strings, URLs and comments.

use super::*;

/// Whether an identifier starts `bytes`.
pub(super) fn starts_plain_name(bytes: &[u8]) -> bool {
    let unprefixed = bytes.strip_prefix(b"-").unwrap_or(bytes);
    bytes.starts_with(b"--")
        || matches!(unprefixed, [b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'\\' | 0x80.., ..])
}

/// Whether an identifier, perhaps with interpolations, starts `bytes`.
pub(super) fn starts_name(bytes: &[u8]) -> bool {
    starts_plain_name(bytes) || bytes.starts_with(b"#{") || bytes.starts_with(b"-#{")
}

pub(super) fn continues_name(bytes: &[u8]) -> bool {
    starts_name(bytes) || matches!(bytes, [b'0'..=b'9' | b'-', ..])
}

/// Whether all of `text` is one identifier.
pub(super) fn is_name(text: &str) -> bool {
    let token = tercet_lexer::sass::token_at(text, 0, Lexing::Code);
    starts_plain_name(text.as_bytes()) && token.is_some_and(|token| token.end == text.len())
}

#[inline]
pub(super) fn at_name(p: &Parser) -> bool {
    matches!(p.kind(), IDENT | HASH_BRACE) || p.at(MINUS) && p.following().starts_with(b"#{")
}

/// `Name = '#ident'`
#[inline]
pub(super) fn name(p: &mut Parser, what: &str) {
    if p.at(IDENT) { p.leaf(NAME, IDENT) } else { p.expected(what) }
}

/// `AnyName = Name | InterpolatedName | Interpolation`. Gives which it was, if it was there.
#[inline]
pub(super) fn any_name(p: &mut Parser, what: &str) -> Option<SyntaxKind> {
    if !at_name(p) {
        p.expected(what);
        return None;
    }
    Some(name_rest(p))
}

/// An `AnyName` with no trivia before it.
#[inline]
pub(super) fn adjacent_name(p: &mut Parser, what: &str) -> Option<SyntaxKind> {
    if !p.is_adjacent() {
        p.syntax_error(Diagnostic::error(
            codes::EXPECTED,
            p.gap(),
            format!("expected {what}, found white space"),
        ));
        return None;
    }
    any_name(p, what)
}

/// An `AnyName` whose first token, of whatever kind, is known to start it.
#[inline]
pub(super) fn name_rest(p: &mut Parser) -> SyntaxKind {
    if p.at(HASH_BRACE) || p.following().starts_with(b"#{") {
        return interpolated_name(p);
    }
    p.leaf(NAME, IDENT);
    NAME
}

/// `InterpolatedName = ('#name_part' | Interpolation)*`, or its only interpolation.
fn interpolated_name(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    let mut pieces = 0;
    while pieces == 0 || p.is_adjacent() && matches!(p.kind(), NAME_PART | HASH_BRACE) {
        if p.at(HASH_BRACE) {
            interpolation(p, Expect::Adjacent(Lexing::Name));
        } else {
            p.bump_as(NAME_PART);
        }
        pieces += 1;
    }
    if pieces == 1 {
        return INTERPOLATION;
    }
    p.finish(m, INTERPOLATED_NAME);
    INTERPOLATED_NAME
}

/// `Interpolation = '#{' Expr '}'`. What follows it is lexed as `next`.
pub(super) fn interpolation(p: &mut Parser, next: Expect) {
    let m = p.start();
    p.state.interpolations += 1;
    let in_css_prelude = std::mem::take(&mut p.state.in_css_prelude);
    plain_css::refuse(p, p.range(), "interpolations");
    let outer = std::mem::take(&mut p.source.cursor.slashes_are_text);
    p.then_expect(Expect::Code);
    let opener = p.open();
    expressions::expression(p);
    (p.source.cursor.slashes_are_text, p.state.in_css_prelude) = (outer, in_css_prelude);
    p.close_into(opener, R_BRACE, next);
    p.finish(m, INTERPOLATION);
}

/// The opener that the parser is at, then `text` and interpolations, each lexed as `expect` says.
fn pieces(p: &mut Parser, text: SyntaxKind, expect: Expect) {
    p.then_expect(expect);
    p.bump_any();
    loop {
        if p.at(HASH_BRACE) && (p.is_adjacent() || text == URL_TEXT) {
            interpolation(p, expect);
        } else if p.at(text) {
            p.then_expect(expect);
            p.bump_any();
        } else {
            return;
        }
    }
}

/// `StringExpr = StringLiteral | InterpolatedString`
#[inline]
pub(super) fn string(p: &mut Parser) {
    if p.at(STRING_OPEN) {
        return interpolated_string(p);
    }
    if p.source.unterminated == Some(p.offset()) {
        let error = unterminated_string(p, p.offset(), p.token().end);
        p.syntax_error(error);
        p.leaf(STRING_LITERAL, STRING);
        return p.suppress_errors();
    }
    p.leaf(STRING_LITERAL, STRING);
}

/// `InterpolatedString = '#string_open' ('#string_text' | Interpolation)* '#string_close'`
fn interpolated_string(p: &mut Parser) {
    let m = p.start();
    let quote = if p.rest().starts_with('"') { '"' } else { '\'' };
    pieces(p, STRING_TEXT, Expect::Adjacent(Lexing::String(quote)));
    if !p.eat(STRING_CLOSE) {
        p.syntax_error(unterminated_string(p, m.start, p.previous_end()));
    }
    p.finish(m, INTERPOLATED_STRING);
}

#[cold]
fn unterminated_string(p: &Parser, start: u32, end: u32) -> Diagnostic {
    let opener = range(start, start + 1);
    let message = format!("expected `{}` before the end of the line", &p.text[opener]);
    Diagnostic::error(codes::UNTERMINATED, range(end, end), message)
        .with_label(opener, "this string is not closed")
}

/// `Url = Name '(' ('#url_text' | Interpolation)* ')'`
pub(super) fn url(p: &mut Parser) {
    let m = p.start();
    p.leaf(NAME, IDENT);
    pieces(p, URL_TEXT, Expect::Adjacent(Lexing::Url));
    p.expect(R_PAREN);
    p.finish(m, URL);
}

/// `InterpolatedComment = ('#comment_text' | Interpolation)*`
pub(super) fn interpolated_comment(p: &mut Parser) -> SyntaxKind {
    let (opener, rest) = (p.range(), p.source.cursor.expect);
    let Expect::CommentUntil(end) = rest else { return ERROR };
    loop {
        let is_last = p.token().end >= end;
        let next = if is_last && !p.is_indented() { Expect::Statement } else { rest };
        if p.at(HASH_BRACE) {
            interpolation(p, next);
        } else {
            p.then_expect(next);
            p.bump(COMMENT_TEXT);
        }
        if p.previous_end() >= end || !matches!(p.kind(), COMMENT_TEXT | HASH_BRACE) {
            break;
        }
    }
    if p.is_indented() {
        blocks::end_comment_line(p);
    } else if !p.text[..p.previous_end() as usize].ends_with("*/") {
        let diagnostic = Diagnostic::error(codes::UNTERMINATED, p.gap(), "expected `*/`");
        p.syntax_error(diagnostic.with_label(opener, "this comment is not closed"));
    }
    INTERPOLATED_COMMENT
}
