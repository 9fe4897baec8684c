//! The statements of CSS's generic grammar, which knows brackets, strings and URLs, and no more.
//!
//! A statement's head runs to the first `;`, `{` or `}` outside brackets, and that decides its kind:
//!
//! ```text
//! @apply hover:p-1/2;     an at-rule, by its `@`
//! a:hover >>> b { }       a style rule, since `{` ends the head
//! --space-*: initial;     a declaration, since `;` or `}` does
//! ```

use super::blocks::{at_block, block, end_statement};
use super::*;

/// `CssAtRule | StyleRule | Declaration`
pub(super) fn statement(p: &mut Parser) -> SyntaxKind {
    let head = Head::at(p);
    if p.at(AT_KEYWORD) {
        p.bump(AT_KEYWORD);
        raw_value(p, &head);
        if at_block(p) {
            block(p, |_| {})
        } else {
            end_statement(p, "this rule")
        }
        return CSS_AT_RULE;
    }
    if !p.text[head.end..].starts_with('{') {
        declaration(p, &head);
        return DECLARATION;
    }
    if at_block(p) {
        p.expected("a selector");
    }
    let m = p.start();
    raw_value(p, &head);
    p.finish(m, RAW_SELECTOR);
    block(p, |_| {});
    STYLE_RULE
}

/// `Declaration = Name ':' RawValue? ';'?`. The name is any word, such as `*zoom` or `$gap`.
fn declaration(p: &mut Parser, head: &Head) {
    let is_custom = p.rest().starts_with("--");
    let rest = &p.text[p.offset() as usize..head.end];
    let word = &rest[..word_length(rest.as_bytes())];
    let name_length = word.bytes().skip(1).position(|byte| byte == b':').map(|colon| colon + 1);
    match name_length.unwrap_or(word.len()) {
        0 => p.expected("a property"),
        length => {
            p.retokenize(IDENT, length);
            p.leaf(NAME, IDENT);
        }
    }
    p.expect(COLON);
    if let Some(colon) = head.second_colon.filter(|_| !is_custom) {
        let message = "expected `;` before this declaration";
        p.syntax_error(Diagnostic::error(codes::EXPECTED, range(colon, colon + 1), message));
    }
    raw_value(p, head);
    end_statement(p, "this declaration");
}

/// `RawValue = ('#raw_text' | StringLiteral | Url)*`, up to the end of the head.
fn raw_value(p: &mut Parser, head: &Head) {
    let m = p.start();
    while !p.token().is_implied() && (p.offset() as usize) < head.end {
        let rest = &p.text.as_bytes()[p.offset() as usize..head.end];
        if matches!(rest[0], b'"' | b'\'') {
            string(p, rest);
        } else if let Some(length) = url_length(rest) {
            url(p, &rest[..length]);
        } else {
            p.retokenize(RAW_TEXT, word_length(rest));
            p.bump(RAW_TEXT);
        }
    }
    p.finish(m, RAW_VALUE);
    match head.unclosed {
        Some((opener, b')')) => p.syntax_error(p.unclosed(opener, ")")),
        Some((opener, b']')) => p.syntax_error(p.unclosed(opener, "]")),
        Some((opener, _)) => p.syntax_error(p.unclosed(opener, "}")),
        None => {}
    }
}

/// `StringLiteral = '#string'`, in which `#{` is text.
fn string(p: &mut Parser, rest: &[u8]) {
    let (length, is_closed) = string_length(rest);
    p.retokenize(STRING, length);
    p.source.unterminated = (!is_closed).then_some(p.offset());
    text::string(p);
}

/// `Url = Name '(' '#url_text'? ')'`, whose whole text is `url`.
fn url(p: &mut Parser, url: &[u8]) {
    let m = p.start();
    let content = url["url(".len()..url.len() - 1].trim_ascii();
    p.retokenize(IDENT, "url".len());
    p.leaf(NAME, IDENT);
    p.then_expect(Expect::Adjacent(Lexing::Url));
    p.expect(L_PAREN);
    if !content.is_empty() && !p.token().is_implied() {
        p.retokenize(URL_TEXT, content.len());
        p.bump(URL_TEXT);
    }
    p.expect(R_PAREN);
    p.finish(m, URL);
}

/// What a scan finds of the text from a statement's start to its `;`, `{` or `}`.
struct Head {
    end: usize,
    /// A further `:` outside brackets, which in a declaration means that a `;` is missing.
    second_colon: Option<u32>,
    /// The bracket that is still open at the end, and the closer that it awaits.
    unclosed: Option<(Token<SyntaxKind>, u8)>,
}

impl Head {
    fn at(p: &Parser) -> Head {
        let (bytes, start) = (p.text.as_bytes(), p.offset() as usize);
        let is_custom = bytes[start..].starts_with(b"--");
        let mut open: Vec<(Token<SyntaxKind>, u8)> = Vec::new();
        let (mut at, mut has_colon, mut second_colon) = (start, false, None);
        while let Some(&byte) = bytes.get(at) {
            let rest = &bytes[at..];
            let mut length = 1;
            match byte {
                b'\\' if rest.len() == 1 => break,
                b'\\' => length = 2,
                b'"' | b'\'' => length = string_length(rest).0,
                b'u' | b'U' => length = url_length(rest).unwrap_or(1),
                b'/' if rest.starts_with(b"/*") => {
                    length = memchr::memmem::find(&rest[2..], b"*/").map_or(rest.len(), |n| n + 4)
                }
                b'(' => open.push((Token::new(L_PAREN, at, at + 1), b')')),
                b'[' => open.push((Token::new(L_BRACKET, at, at + 1), b']')),
                b'{' if !open.is_empty() || is_custom && has_colon => {
                    open.push((Token::new(L_BRACE, at, at + 1), b'}'))
                }
                b')' | b']' | b'}' if open.pop_if(|top| top.1 == byte).is_some() => {}
                b')' | b']' | b'{' | b'}' => break,
                b';' if open.is_empty() => break,
                b':' if open.is_empty() && at > start => {
                    let is_filter = bytes[..at].ends_with(b"progid");
                    if std::mem::replace(&mut has_colon, true) && !is_filter {
                        second_colon.get_or_insert(at as u32);
                    }
                }
                _ => {}
            }
            at += length;
        }
        Head { end: at, second_colon, unclosed: open.pop() }
    }
}

/// The length of the text before the next white space, comment, string or URL.
fn word_length(bytes: &[u8]) -> usize {
    let mut at = 0;
    loop {
        at += match bytes[at..] {
            [b'\\', _, ..] => 2,
            [] | [b'"' | b'\'', ..] | [b'/', b'*', ..] => return at,
            [b'u' | b'U', ..] if url_length(&bytes[at..]).is_some() => return at,
            [byte, ..] if byte.is_ascii_whitespace() => return at,
            _ => 1,
        }
    }
}

/// The length of the string that starts `bytes`, and whether it is closed before its line ends.
fn string_length(bytes: &[u8]) -> (usize, bool) {
    let mut at = 1;
    loop {
        at += match bytes[at..] {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', _, ..] => 2,
            [] | [b'\n' | b'\r' | b'\x0c', ..] => return (at, false),
            [byte, ..] if byte == bytes[0] => return (at + 1, true),
            _ => 1,
        }
    }
}

/// The length of the `url(...)` without quotes that starts `bytes`, if one does. With a `(` in it,
/// as in `url(var(--a))`, it is a function like any other.
fn url_length(bytes: &[u8]) -> Option<usize> {
    let (name, content) = bytes.split_at_checked("url(".len())?;
    if !name.eq_ignore_ascii_case(b"url(")
        || matches!(content.trim_ascii_start(), [b'"' | b'\'', ..])
    {
        return None;
    }
    let mut at = 0;
    loop {
        at += match content[at..] {
            [b'\\', escaped, ..] if !escaped.is_ascii_whitespace() => 2,
            [] | [b'(', ..] => return None,
            [b')', ..] => return Some(name.len() + at + 1),
            _ => 1,
        }
    }
}
