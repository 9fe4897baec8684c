//! The few choices that the next token cannot make, made by a scan of the text ahead.

use super::*;

/// How much lookahead a whole file may use. No real file comes near it. One built to be scanned
/// again and again does, and from then on gets the default choices, in linear time.
pub(super) fn budget(text: &str) -> usize {
    text.len().saturating_mul(8).saturating_add(1 << 20)
}

/// The offset and value of the first byte from `from` on that `is_wanted`, or that ends the group
/// or statement. Brackets, strings, comments and interpolations are passed over whole.
pub(super) fn find(
    p: &mut Parser,
    from: usize,
    is_wanted: impl Fn(u8) -> bool,
) -> Option<(usize, u8)> {
    let end = p.text.len().min(from.saturating_add(p.state.lookahead_budget));
    let bytes = &p.text.as_bytes()[..end];
    let mut closers: Vec<u8> = Vec::new();
    let mut at = from;
    let found = loop {
        let Some(&byte) = bytes.get(at) else { break None };
        let innermost = closers.last().copied();
        let in_text = matches!(innermost, Some(b'"' | b'\'' | URL));
        at += 1;
        match (byte, bytes.get(at)) {
            (b'\\', _) => at += 1,
            (b'#', Some(b'{')) => {
                closers.push(b'}');
                at += 1;
            }
            _ if innermost == Some(byte) || innermost == Some(URL) && byte == b')' => {
                closers.pop();
            }
            (b'\n', _) if in_text => {
                closers.pop();
            }
            _ if in_text => {}
            _ if innermost.is_none() && is_wanted(byte) => break Some((at - 1, byte)),
            (b'"' | b'\'', _) => closers.push(byte),
            (b'(', _) => closers.push(if opens_unquoted_url(bytes, at) { URL } else { b')' }),
            (b'[', _) => closers.push(b']'),
            (b'/', Some(b'*')) => {
                at += memchr::memmem::find(&bytes[at + 1..], b"*/").map_or(end, |n| n + 3)
            }
            (b'/', Some(b'/')) if !p.is_css() => {
                at += memchr::memchr2(b'\n', b'\r', &bytes[at..]).unwrap_or(end)
            }
            (b'{' | b'}', _) => break Some((at - 1, byte)),
            (b';' | b')' | b']', _) if innermost.is_none() => break Some((at - 1, byte)),
            _ => {}
        }
    };
    p.state.lookahead_budget -= at.min(end) - from.min(end);
    found
}

/// Stands for the `)` of a URL among the closers awaited.
const URL: u8 = 0xff;

fn opens_unquoted_url(bytes: &[u8], after_paren: usize) -> bool {
    let name = &bytes[after_paren.saturating_sub(4)..after_paren];
    name.eq_ignore_ascii_case(b"url(")
        && !matches!(bytes[after_paren..].trim_ascii_start().first(), Some(b'"' | b'\'' | b'$'))
}

/// The offset after the interpolation that starts at `start`.
fn after_interpolation(p: &mut Parser, start: usize) -> Option<usize> {
    find(p, start + 2, |_| false).filter(|&(_, byte)| byte == b'}').map(|(end, _)| end + 1)
}

/// The offset after the run of text and interpolations at `at`, whose text is lexed in `context`.
fn after_run(p: &mut Parser, mut at: usize, context: Lexing, text: SyntaxKind) -> Option<usize> {
    loop {
        let bytes = &p.text.as_bytes()[at..];
        at = match bytes {
            [b'#', b'{', ..] => after_interpolation(p, at)?,
            [b' ' | b'\t' | b'\n' | b'\r' | b'"' | b'\'' | b':', ..] if text == NAME_PART => {
                return Some(at);
            }
            [b'/', ..] if text == NAME_PART => return Some(at),
            _ => match p.source.lex(at, context) {
                token if token.kind == text => token.end as usize,
                _ => return Some(at),
            },
        };
    }
}

/// Whether the `(` at `paren` holds a URL without quotes, and not SassScript.
pub(super) fn is_unquoted_url(p: &mut Parser, paren: usize) -> bool {
    let after_blanks = |p: &Parser, at: usize| p.text.len() - p.text[at..].trim_ascii_start().len();
    let start = after_blanks(p, paren + 1);
    let starts_string = p.text[start..].starts_with(['"', '\'']);
    !starts_string
        && after_run(p, start, Lexing::Url, URL_TEXT)
            .is_some_and(|end| p.text[after_blanks(p, end)..].starts_with(')'))
}

/// Whether the statement that starts here is a property, and not a selector. `a:hover {` and
/// `a:hover;` differ only at their ends.
pub(super) fn at_declaration(p: &mut Parser) -> bool {
    let start = p.offset() as usize;
    let name = match p.kind() {
        IDENT if matches!(p.following(), [b':', b' ', ..]) => return true,
        IDENT | HASH_BRACE | MINUS => start,
        STAR | COLON | DOT | HASH | HASH_NAME => {
            p.text.len() - p.text[start + 1..].trim_start_matches([' ', '\t']).len()
        }
        _ => return false,
    };
    let Some(name_end) = after_run(p, name, Lexing::Name, NAME_PART).filter(|&end| end > name)
    else {
        return false;
    };
    let Some(value) = after_trivia(p, name_end).strip_prefix(':') else { return false };
    let is_result = p.state.place.in_css_function && p.at_word("result");
    if is_result || p.rest().starts_with("--") {
        return true;
    }
    if !text::starts_name(value.as_bytes()) {
        return !value.starts_with(':');
    }
    !p.is_indented()
        && find(p, p.text.len() - value.len(), |_| false).is_none_or(|(_, end)| end != b'{')
}

/// The text from `at` on, less the white space and comments that start it.
fn after_trivia<'t>(p: &mut Parser<'t>, mut at: usize) -> &'t str {
    loop {
        let rest = &p.text[at..];
        let rest = if p.is_indented() {
            rest.trim_start_matches([' ', '\t'])
        } else {
            rest.trim_ascii_start()
        };
        if !rest.starts_with("/*") && !rest.starts_with("//") {
            return rest;
        }
        at = p.source.lex(p.text.len() - rest.len(), Lexing::Code).end as usize;
    }
}

/// Whether the parentheses that open at `paren` have a `:` of their own before any `,`. A
/// brace counts as one, since only the raw text of a condition can hold it.
pub(super) fn has_colon_first(p: &mut Parser, paren: usize) -> bool {
    find(p, paren + 1, |byte| matches!(byte, b':' | b','))
        .is_some_and(|(_, byte)| matches!(byte, b':' | b'{'))
}
