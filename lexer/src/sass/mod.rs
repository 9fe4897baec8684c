//! The Sass lexer, for SCSS, the indented syntax and CSS.
//!
//! What a Sass token is depends on where it stands: `//` starts a comment, but not in `url(//a)`.
//! So this lexer gives one token at a time, in the [`Context`] that the parser chooses.
//!
//! ```
//! use tercet_lexer::sass::{Context, TokenKind, token_at};
//!
//! let kind = |context| token_at("url(//a)", 4, context).map(|token| token.kind);
//! assert_eq!(kind(Context::Code), Some(TokenKind::LineComment));
//! assert_eq!(kind(Context::Url), Some(TokenKind::UrlText));
//! ```

mod kind;
mod scan;

use logos::Logos;

use crate::Token;
pub use kind::TokenKind;
use scan::Stop;

/// What the parser expects next. Where the text is not of that sort, it is lexed as
/// [`Code`](Context::Code).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Context {
    /// Anything but the below: a selector, a value, a rule's prelude.
    Code,
    /// The rest of a string that was opened by this quote, `"` or `'`.
    String(char),
    /// A string in which `#{` is plain text, as in `@use`.
    StaticString,
    /// The rest of a name.
    Name,
    /// The inside of `url(...)`.
    Url,
    /// The argument of `@import` in the indented syntax, which needs no quotes.
    ImportUrl,
    /// `U+...` in a value.
    UnicodeRange,
}

/// The token that starts at `offset`. `None` at the end of the text, or within a character.
#[inline(always)]
pub fn token_at(text: &str, offset: usize, context: Context) -> Option<Token<TokenKind>> {
    match (context == Context::Code).then(|| common(text.as_bytes(), offset)).flatten() {
        Some((kind, end)) => Some(Token::new(kind, offset..end)),
        None => any_token_at(text, offset, context),
    }
}

/// The kind and end of a token of code that its first bytes decide, as they do for nine tokens in ten. Starting
/// logos for each token takes longer than this.
#[inline(always)]
fn common(bytes: &[u8], offset: usize) -> Option<(TokenKind, usize)> {
    let mark = match *bytes.get(offset)? {
        b'a'..=b'z' => return Some((TokenKind::Ident, scan::name_end(bytes, offset + 1))),
        b'$' if bytes.get(offset + 1)?.is_ascii_lowercase() => {
            return Some((TokenKind::Variable, scan::name_end(bytes, offset + 2)));
        }
        b'(' => TokenKind::LParen,
        b')' => TokenKind::RParen,
        b'{' => TokenKind::LBrace,
        b'}' => TokenKind::RBrace,
        b',' => TokenKind::Comma,
        b':' => TokenKind::Colon,
        b';' => TokenKind::Semicolon,
        _ => return None,
    };
    Some((mark, offset + 1))
}

fn any_token_at(text: &str, offset: usize, context: Context) -> Option<Token<TokenKind>> {
    let rest = text.get(offset..)?;
    let (kind, length, stop) = match context {
        Context::Code => None,
        _ => special(rest, context),
    }
    .or_else(|| code(rest, offset == 0))?;
    Some(Token {
        unterminated: stop == Stop::Unterminated,
        ..Token::new(kind, offset..offset + length)
    })
}

fn special(rest: &str, context: Context) -> Option<(TokenKind, usize, Stop)> {
    let bytes = rest.as_bytes();
    let (kind, length) = match (context, bytes) {
        (Context::String(quote), _) => match scan::string_text(bytes, quote as u8, true) {
            (0, Stop::Closed) => (TokenKind::StringClose, 1),
            (length, _) => (TokenKind::StringText, length),
        },
        (Context::StaticString, [b'"' | b'\'', ..]) => return Some(string(bytes, false)),
        (Context::Name, _) => (TokenKind::NamePart, scan::name_end(bytes, 0)),
        (Context::Url, _) => (TokenKind::UrlText, scan::url_text(bytes)),
        (Context::ImportUrl, _) => {
            let line = rest.split([',', ';', '\n', '\r', '\x0c']).next()?;
            (TokenKind::UrlText, line.trim_end_matches([' ', '\t']).len())
        }
        (Context::UnicodeRange, [b'u' | b'U', b'+', ..]) => {
            (TokenKind::UnicodeRange, scan::unicode_range(bytes))
        }
        _ => return None,
    };
    (length > 0 && rest.is_char_boundary(length)).then_some((kind, length, Stop::Closed))
}

/// Logos matches how a token starts, and the long ones are then scanned to their end.
#[inline]
fn code(rest: &str, at_file_start: bool) -> Option<(TokenKind, usize, Stop)> {
    if at_file_start && rest.starts_with('\u{feff}') {
        return Some((TokenKind::Bom, '\u{feff}'.len_utf8(), Stop::Closed));
    }
    let mut lexer = TokenKind::lexer(rest);
    let (kind, matched, bytes) = (lexer.next()?, lexer.span().end, rest.as_bytes());
    Some(match kind {
        Ok(kind @ TokenKind::Ident) => (kind, scan::name_end(bytes, 0), Stop::Closed),
        Ok(kind @ (TokenKind::Variable | TokenKind::AtKeyword | TokenKind::HashName)) => {
            (kind, scan::name_end(bytes, 1), Stop::Closed)
        }
        Ok(TokenKind::Number) => {
            let (length, stop) = scan::number_end(bytes, matched);
            (TokenKind::Number, length, stop)
        }
        Ok(TokenKind::String) => string(bytes, true),
        Ok(TokenKind::LineComment) => {
            let is_doc = rest.starts_with("///") && !rest.starts_with("////");
            let length = memchr::memchr3(b'\n', b'\r', b'\x0c', bytes).unwrap_or(bytes.len());
            (
                if is_doc { TokenKind::DocComment } else { TokenKind::LineComment },
                length,
                Stop::Closed,
            )
        }
        Ok(TokenKind::BlockComment) => match memchr::memmem::find(&bytes[2..], b"*/") {
            Some(inside) => (TokenKind::BlockComment, inside + 4, Stop::Closed),
            None => (TokenKind::BlockComment, bytes.len(), Stop::Unterminated),
        },
        Ok(kind) => (kind, matched, Stop::Closed),
        Err(()) => (TokenKind::Unknown, rest.chars().next()?.len_utf8(), Stop::Closed),
    })
}

fn string(bytes: &[u8], interpolates: bool) -> (TokenKind, usize, Stop) {
    match scan::string_text(&bytes[1..], bytes[0], interpolates) {
        (length, Stop::Closed) => (TokenKind::String, length + 2, Stop::Closed),
        (length, Stop::Unterminated) => (TokenKind::String, length + 1, Stop::Unterminated),
        (_, Stop::Interpolation) => (TokenKind::StringOpen, 1, Stop::Interpolation),
    }
}

#[cfg(test)]
mod tests {
    use super::TokenKind::*;
    use super::*;

    #[test]
    fn the_context_decides_the_token() {
        for (text, context, kind, taken) in [
            ("1.5e3px-a", Context::Code, Number, "1.5e3px-a"),
            ("a\\ b c", Context::Code, Ident, "a\\ b"),
            ("'a#{b}'", Context::Code, StringOpen, "'"),
            ("'a#{b}'", Context::StaticString, String, "'a#{b}'"),
            ("a#{b}'", Context::String('\''), StringText, "a"),
            ("-1a.b", Context::Name, NamePart, "-1a"),
            ("a/b c, d", Context::ImportUrl, UrlText, "a/b c"),
            ("U+4??;", Context::UnicodeRange, UnicodeRange, "U+4??"),
            (";", Context::Name, Semicolon, ";"),
        ] {
            let token = token_at(text, 0, context).unwrap();
            assert_eq!((token.kind, &text[token.range()]), (kind, taken), "{text}");
        }
    }

    #[test]
    fn the_common_tokens_are_those_that_logos_finds() {
        for (first, second) in
            (0..128).flat_map(|first| (0..128).map(move |second| (first, second)))
        {
            let text = format!(" {}{}a-1 ", char::from(first), char::from(second));
            assert_eq!(token_at(&text, 1, Context::Code), any_token_at(&text, 1, Context::Code));
        }
    }

    #[test]
    fn there_is_no_token_at_the_end_or_within_a_character() {
        assert_eq!([1, 2].map(|offset| token_at("é", offset, Context::Code)), [None, None]);
    }
}
