//! Text that is not SassScript: what Sass passes through, and what the parser must skip.

use super::*;

/// Where raw text stands, which decides what ends it outside brackets. A closing bracket always does.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Raw {
    /// A custom property's value and the like, which `;` ends.
    Value,
    /// The same in `@supports`, where it must stand on one line of the indented syntax.
    SupportsValue,
    /// The arguments of a CSS function, which may hold `;`.
    Arguments,
    /// The `2n + 1` of `:nth-child()`, which `of` ends.
    Step,
    /// An at-rule's prelude, which `;` or `{` ends.
    Prelude,
    /// A selector, which `;`, `{` or `!` ends.
    Selector,
}

/// The `:` of a custom property and its value, in which `//` starts no comment.
pub(super) fn custom_property_value(p: &mut Parser) {
    p.source.cursor.slashes_are_text = true;
    p.bump(COLON);
    raw_value(p, Raw::Value);
    p.source.cursor.slashes_are_text = false;
}

/// `RawValue = ('#raw_text' | StringExpr | Interpolation | Url)*`, if there is any.
pub(super) fn raw_value(p: &mut Parser, place: Raw) {
    let m = p.start();
    let outer_brackets = p.source.cursor.open_brackets;
    let mut open: Vec<(Token<SyntaxKind>, SyntaxKind)> = Vec::new();
    loop {
        let is_outside = open.is_empty();
        if is_outside && place == Raw::SupportsValue {
            p.refuse_line_end();
        }
        match p.kind() {
            EOF | NEWLINE => break,
            L_BRACE if matches!(place, Raw::Prelude | Raw::Selector) => break,
            SEMICOLON | BANG if place == Raw::Selector => break,
            SEMICOLON if is_outside && place != Raw::Arguments => break,
            IDENT if is_outside && place == Raw::Step && p.at_keyword(OF_KW) => break,
            COMMA if place == Raw::Selector => {
                p.bump_as(RAW_TEXT);
                p.continue_selector();
                continue;
            }
            L_PAREN => open.push((p.token(), R_PAREN)),
            L_BRACKET => open.push((p.token(), R_BRACKET)),
            L_BRACE => open.push((p.token(), R_BRACE)),
            closer @ (R_PAREN | R_BRACKET | R_BRACE) => {
                let is_own = |top: &mut (_, _)| top.1 == closer && !p.token().is_implied();
                let Some(_) = open.pop_if(is_own) else { break };
            }
            _ => {}
        }
        p.source.cursor.open_brackets = outer_brackets + open.len() as u32;
        piece(p, RAW_TEXT);
    }
    p.source.cursor.open_brackets = outer_brackets;
    if let Some(&(opener, closer)) = open.last() {
        p.syntax_error(p.unclosed(opener, closer.fixed_text().unwrap_or_default()));
    }
    p.finish(m, RAW_VALUE);
}

/// Takes a string, an interpolation or a URL as a node, and any other token as `kind`.
#[inline]
fn piece(p: &mut Parser, kind: SyntaxKind) {
    match p.kind() {
        STRING | STRING_OPEN => text::string(p),
        HASH_BRACE => text::interpolation(p, Expect::Code),
        IDENT if at_unquoted_url(p) => text::url(p),
        UNKNOWN if p.token_text() == "\\" => {
            p.syntax_error(Diagnostic::error(
                codes::INVALID_ESCAPE,
                p.range(),
                "expected a character after `\\`",
            ));
            p.bump(UNKNOWN);
        }
        _ => p.bump_as(kind),
    }
}

#[inline]
fn at_unquoted_url(p: &mut Parser) -> bool {
    p.following().starts_with(b"(")
        && ["url", "url-prefix", "domain"].iter().any(|name| p.at_word(name))
        && lookahead::is_unquoted_url(p, p.token().end as usize)
}

/// Takes tokens into an error node, in silence, until `stop` says so.
#[cold]
fn skip_until(p: &mut Parser, stop: impl Fn(&Parser) -> bool) {
    let m = p.start();
    while !p.token().is_implied() && !stop(p) {
        p.suppress_errors_through(p.token().end);
        piece(p, p.kind());
    }
    p.finish(m, ERROR);
    p.suppress_errors();
}

pub(super) fn skip_rest_of_statement(p: &mut Parser) {
    skip_until(p, |p| matches!(p.kind(), SEMICOLON | L_BRACE | R_BRACE));
}

pub(super) fn skip_rest_of_line(p: &mut Parser) {
    skip_until(p, |_| false);
}

/// Reports what stands in place of `closer`, and skips to that if the group has one.
#[cold]
pub(super) fn skip_to_closer(p: &mut Parser, opener: Token<SyntaxKind>, closer: SyntaxKind) {
    let spelling = closer.fixed_text().unwrap_or_default();
    match lookahead::find(p, p.offset() as usize, |_| false) {
        Some((end, byte)) if spelling.as_bytes() == [byte] => {
            p.expected(&format!("`{spelling}`"));
            skip_until(p, |p| p.offset() as usize >= end);
        }
        _ => p.syntax_error(p.unclosed(opener, spelling)),
    }
}
