//! Numbers and strings.

use super::*;
use crate::cue::strings::{self, Escape, Quotes};
use crate::cue::{numbers, tokens};
use crate::parser::{Token, range};

/// `NumberLiteral = '#int' | '#float'`
pub(super) fn number(p: &mut Parser) {
    check_number(p, p.token());
    p.leaf(NUMBER_LITERAL, p.kind());
}

pub(super) fn check_number(p: &mut Parser, token: Token<SyntaxKind>) {
    if let Some(message) = numbers::fault(&p.text[token.range()], p.state.grammar) {
        p.error(codes::INVALID_NUMBER, token.range(), message);
    }
}

/// `StringExpr = StringLiteral | InterpolatedString`
#[inline]
pub(super) fn string(p: &mut Parser) {
    if p.at(STRING_OPEN) {
        return interpolated_string(p);
    }
    check_string(p, p.token());
    p.leaf(STRING_LITERAL, STRING);
}

/// Checks a whole string token.
#[inline]
pub(super) fn check_string(p: &mut Parser, token: Token<SyntaxKind>) {
    let text = &p.text[token.range()];
    let quotes = Quotes::of(text);
    check_escapes(p, token, quotes);
    if quotes.is_multiline {
        let inside =
            range(token.start + quotes.len() as u32, token.end.saturating_sub(quotes.len() as u32));
        let is_closed = text.ends_with(&text[..quotes.len()].chars().rev().collect::<String>());
        check_lines(
            p,
            token.start,
            quotes,
            if is_closed { std::slice::from_ref(&inside) } else { &[] },
        );
    }
}

#[inline]
fn check_escapes(p: &mut Parser, token: Token<SyntaxKind>, quotes: Quotes) {
    let text = &p.text[token.range()];
    let mut escapes = strings::escapes(text, quotes).peekable();
    while let Some((bytes, escape)) = escapes.next() {
        let place = range(token.start + bytes.start as u32, token.start + bytes.end as u32);
        match escape {
            Escape::Bad(message) => p.error(codes::INVALID_ESCAPE, place, message),
            Escape::LineEnd => p.only_in(
                CueGrammar::Spec,
                range(place.start().into(), u32::from(place.start()) + 1),
                "line ends after a backslash",
            ),
            // The official parser leaves this to its compiler, and so does `current`.
            Escape::Surrogate(high) if p.state.grammar == CueGrammar::Spec => {
                let is_low = |(next, low): &(std::ops::Range<usize>, _)| {
                    next.start == bytes.end && matches!(low, Escape::Surrogate(0xdc00..))
                };
                if high >= 0xdc00 || escapes.next_if(is_low).is_none() {
                    p.error(
                        codes::INVALID_ESCAPE,
                        place,
                        "this half of a surrogate pair lacks the other",
                    );
                }
            }
            _ => {}
        }
    }
}

/// Checks the layout of the multiline string at `start`, whose `texts` are given if it is closed.
fn check_lines(p: &mut Parser, start: u32, quotes: Quotes, texts: &[TextRange]) {
    let opener = range(start, start + quotes.len() as u32);
    let rest = &p.text[usize::from(opener.end())..];
    if !rest.starts_with('\n') && !rest.starts_with("\r\n") {
        return p.error(
            codes::EXPECTED,
            opener,
            "expected the end of the line after the opening quotes",
        );
    }
    let Some(&last) = texts.last() else { return };
    let indentation = strings::closing_indentation(&p.text[last]);
    let line = texts.iter().find_map(|&text| {
        Some(
            u32::from(text.start())
                + strings::underindented_line(&p.text[text], indentation)? as u32,
        )
    });
    if let Some(line) = line {
        let message =
            "each line of this string must start with the white space before its closing quotes";
        p.report(
            Diagnostic::error(codes::CUE_INDENTATION, opener, message)
                .with_label(range(line, line), "this line does not"),
        );
    }
}

/// `InterpolatedString = '#string_open' ('#string_text' | Interpolation)* '#string_close'`
fn interpolated_string(p: &mut Parser) {
    let (m, opener) = (p.start(), p.token());
    let quotes = Quotes::of(p.token_text());
    let mut texts = Vec::new();
    p.bump(STRING_OPEN);
    loop {
        if p.at(INTERPOLATION_OPEN) {
            interpolation(p);
        } else if p.at(STRING_TEXT) {
            check_escapes(p, p.token(), quotes);
            texts.extend(quotes.is_multiline.then(|| p.range()));
            p.bump(STRING_TEXT);
        } else {
            break;
        }
    }
    if !p.eat(STRING_CLOSE) {
        p.syntax_error(tokens::unterminated_string(p.text, opener));
    } else if quotes.is_multiline {
        check_lines(p, opener.start, quotes, &texts);
    }
    p.finish(m, INTERPOLATED_STRING);
}

/// `Interpolation = '#interpolation_open' Expr '#interpolation_close'`
fn interpolation(p: &mut Parser) {
    let m = p.start();
    let opener = p.open();
    expressions::expression(p);
    if p.token().is_implied() {
        p.eat(COMMA);
    }
    p.close(opener, INTERPOLATION_CLOSE);
    p.finish(m, INTERPOLATION);
}
