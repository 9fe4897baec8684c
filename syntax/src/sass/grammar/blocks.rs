//! How statements nest and end: by braces and `;`, or by indentation and line ends.

use super::statements::statement;
use super::*;

/// The statements of the whole file.
pub(super) fn stylesheet(p: &mut Parser) {
    if p.is_indented() {
        return indented_stylesheet(p);
    }
    while !p.at(EOF) {
        if p.at(R_BRACE) {
            p.syntax_error(Diagnostic::error(
                codes::EXPECTED,
                p.range(),
                "this `}` closes no block",
            ));
            p.then_expect(Expect::Statement);
            p.skip_token();
        } else {
            listed_statement(p);
        }
    }
}

/// A statement in a block. It takes at least one token.
fn listed_statement(p: &mut Parser) {
    let start = p.offset();
    statement(p);
    if p.offset() == start && !p.token().is_implied() {
        p.skip_token();
    }
}

/// Whether a block starts here.
#[inline]
pub(super) fn at_block(p: &Parser) -> bool {
    if p.is_indented() {
        p.at(NEWLINE) && next_indentation(p) > p.state.indentation
    } else {
        p.at(L_BRACE)
    }
}

#[inline]
pub(super) fn at_statement_end(p: &Parser) -> bool {
    matches!(p.kind(), SEMICOLON | R_BRACE | EOF | NEWLINE)
}

/// `Block`, with the place changed by `enter`.
pub(super) fn block(p: &mut Parser, enter: impl FnOnce(&mut Place)) {
    p.within(enter, |p| {
        p.state.place.is_nested = true;
        p.nested(|p| if p.is_indented() { indented_block(p) } else { braced_block(p) });
    });
}

fn braced_block(p: &mut Parser) {
    if !p.at(L_BRACE) {
        p.expected_kind(L_BRACE);
        raw::skip_rest_of_statement(p);
        if !p.at(L_BRACE) {
            return eat_semicolon(p);
        }
    }
    let (m, opener) = (p.start(), p.token());
    p.then_expect(Expect::Statement);
    p.bump(L_BRACE);
    while !matches!(p.kind(), R_BRACE | EOF) {
        listed_statement(p);
    }
    if p.token().is_implied() {
        report_missing_brace(p, opener);
    }
    p.then_expect(Expect::Statement);
    p.eat(R_BRACE);
    p.finish(m, BLOCK);
}

#[cold]
fn report_missing_brace(p: &mut Parser, opener: Token<SyntaxKind>) {
    let found = p
        .state
        .missing_braces
        .iter()
        .find(|missing| missing.place == p.offset() && missing.opener == opener.start);
    let found =
        found.or_else(|| p.state.missing_braces.iter().find(|missing| missing.place == p.offset()));
    match found.copied() {
        Some(missing) if !p.at(EOF) => p.report(missing.diagnostic(p.text)),
        _ => {
            p.state.ended_early = true;
            p.syntax_error(p.unclosed(opener, "}"));
        }
    }
}

#[inline]
fn eat_semicolon(p: &mut Parser) {
    if p.at(SEMICOLON) {
        if !p.is_indented() {
            p.then_expect(Expect::Statement);
        }
        p.bump_as(SEMICOLON);
    }
}

/// The end of a statement that has no block. `what` names the statement.
#[inline]
pub(super) fn end_statement(p: &mut Parser, what: &str) {
    if p.is_indented() {
        return end_line(p, what);
    }
    if !at_statement_end(p) {
        return missing_semicolon(p);
    }
    eat_semicolon(p);
}

#[cold]
fn missing_semicolon(p: &mut Parser) {
    // A line that starts with `@`, or with `name:` at the same depth, is the next statement.
    let is_next = p.at_line_start() && (p.at(AT_KEYWORD) || at_next_declaration(p));
    p.missing_terminator(";", is_next);
    if !is_next {
        raw::skip_rest_of_statement(p);
        if p.at(L_BRACE) { block(p, |place| place.in_style_rule = true) } else { eat_semicolon(p) }
    }
}

/// Whether the current token starts a line with `name:` or `$name:`. No value can go on so.
#[inline]
pub(super) fn at_next_declaration(p: &Parser) -> bool {
    matches!(p.following(), [b':', b' ', ..])
        && matches!(p.kind(), IDENT | VARIABLE)
        && p.source.cursor.open_brackets == 0
        && p.at_line_start()
}

fn next_indentation(p: &Parser) -> usize {
    p.source.next_line().map_or(0, |line| line.indentation.len())
}

fn indented_stylesheet(p: &mut Parser) {
    let text = p.text.strip_prefix('\u{feff}').unwrap_or(p.text);
    let first_line = text.trim_start_matches([' ', '\t']);
    if first_line.len() < text.len() && first_line.starts_with(|c: char| !c.is_ascii_whitespace()) {
        let start = (p.text.len() - first_line.len()) as u32;
        let place = if p.token().is_implied() { range(start, start + 1) } else { p.range() };
        p.error(codes::SASS_INDENTATION, place, "the first line cannot be indented");
    }
    if text.starts_with("/*") && !p.at(COMMENT_TEXT) {
        end_comment_line(p);
    }
    while !p.at(EOF) {
        if !p.at(NEWLINE) {
            listed_statement(p);
            p.state.indentation = 0;
        } else if next_indentation(p) > 0 && p.previous_end() as usize + text.len() > p.text.len() {
            refuse_indented(p, "nothing can be indented here");
            next_line(p);
        } else {
            next_line(p);
        }
    }
}

/// Moves from a line end to the next line's statement, or past its comment to the next line end.
fn next_line(p: &mut Parser) {
    if let Some(line) = p.source.next_line() {
        let place = range(line.start, line.start + line.indentation.len() as u32);
        let unit =
            line.indentation.chars().next().map(|first| *p.state.indents_with.get_or_insert(first));
        if unit.is_some_and(|unit| line.indentation.chars().any(|blank| blank != unit)) {
            p.error(codes::SASS_INDENTATION, place, "tabs and spaces cannot both indent one file");
        }
        p.state.indentation = line.indentation.len();
    }
    p.then_expect(Expect::Statement);
    let comments = p.source.comments().len();
    p.bump(NEWLINE);
    if p.source.comments().len() > comments {
        end_comment_line(p);
    }
}

/// After the `*/` of a comment that starts a line, only more comments may be indented beneath it.
pub(super) fn end_comment_line(p: &mut Parser) {
    while at_block(p) {
        p.bump(NEWLINE);
    }
    if !(matches!(p.kind(), NEWLINE | EOF) || p.at(COMMENT_TEXT) && p.at_line_start()) {
        p.expected("the end of the line after the comment");
    }
}

fn indented_block(p: &mut Parser) {
    if !matches!(p.kind(), NEWLINE | EOF) {
        p.expected("the end of the line");
        raw::skip_rest_of_line(p);
    }
    let (m, parent) = (p.start(), p.state.indentation);
    let own = next_indentation(p);
    let mut reported = own;
    while p.at(NEWLINE)
        && let Some(line) = p.source.next_line()
    {
        let found = line.indentation.len();
        // A line between two depths is an error in both. It goes to the nearer.
        if found <= parent || found - parent <= own.saturating_sub(found) {
            break;
        }
        if found != own && std::mem::replace(&mut reported, found) != found {
            let message =
                format!("expected an indentation of {own}, as on the lines above, found {found}");
            p.error(codes::SASS_INDENTATION, range(line.start, line.start + found as u32), message);
        }
        next_line(p);
        while !matches!(p.kind(), NEWLINE | EOF) {
            listed_statement(p);
        }
    }
    p.state.indentation = parent;
    p.finish(m, BLOCK);
}

fn end_line(p: &mut Parser, what: &str) {
    eat_semicolon(p);
    if !matches!(p.kind(), NEWLINE | EOF) {
        p.expected("the end of the line");
        raw::skip_rest_of_line(p);
    }
    if at_block(p) {
        refuse_indented(p, &format!("nothing can be indented beneath {what}"));
    }
}

#[cold]
fn refuse_indented(p: &mut Parser, message: &str) {
    if let Some(line) = p.source.next_line() {
        let start = line.start + line.indentation.len() as u32;
        p.syntax_error(Diagnostic::error(
            codes::SASS_INDENTATION,
            range(line.start, start),
            message,
        ));
    }
}

/// Moves to the `@else` that goes on with an `@if`, if one does.
pub(super) fn reach_else(p: &mut Parser) -> bool {
    let is_else = |text: &str| {
        let after = text.strip_prefix("@else").map(|rest| rest.strip_prefix("if").unwrap_or(rest));
        after.is_some_and(|rest| {
            !rest.starts_with(|c: char| c.is_alphanumeric() || "-_\\".contains(c))
        })
    };
    if p.at(NEWLINE)
        && let Some(line) = p.source.next_line()
        && line.indentation.len() == p.state.indentation
        && is_else(&p.text[line.start as usize + line.indentation.len()..])
    {
        next_line(p);
    }
    p.at(AT_KEYWORD) && matches!(&*escapes::decode(p.token_text()), "@else" | "@elseif")
}
