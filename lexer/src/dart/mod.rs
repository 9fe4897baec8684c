//! The Dart lexer. It knows nothing of import shorthand: `./2.2e+1` is a dot, a slash and a number.

mod kind;
mod string;

use logos::Logos;

use crate::Token;
pub use kind::TokenKind;
use string::{Quotes, Stop};

/// Splits `text` into tokens that spell it exactly.
pub fn tokenize(text: &str) -> Tokens<'_> {
    Tokens { code: TokenKind::lexer(text), mode: Mode::FileStart, interpolations: Vec::new() }
}

/// The iterator that [`tokenize`] returns.
#[derive(Clone, Debug)]
pub struct Tokens<'t> {
    code: logos::Lexer<'t, TokenKind>,
    mode: Mode,
    /// On the heap, so that strings nest to any depth.
    interpolations: Vec<Interpolation>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    Code,
    FileStart,
    InString(Quotes),
    /// Between the `$` and the name of `$name`.
    AfterDollar(Quotes),
}

#[derive(Clone, Copy, Debug)]
struct Interpolation {
    quotes: Quotes,
    open_braces: usize,
}

impl Iterator for Tokens<'_> {
    type Item = Token<TokenKind>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if self.mode != Mode::Code
            && let Some(token) = self.outside_code()
        {
            return Some(token);
        }
        let kind = self.code.next()?.unwrap_or(TokenKind::Unknown);
        Some(match kind {
            TokenKind::LineComment => self.line_comment(),
            TokenKind::BlockComment => self.block_comment(),
            TokenKind::String => self.string(),
            _ if !self.interpolations.is_empty() => self.in_interpolation(kind),
            _ => Token::new(kind, self.code.span()),
        })
    }
}

impl Tokens<'_> {
    /// Passes over the next token if it is white space. That is faster than taking the token to drop it.
    #[inline(always)]
    pub fn skip_whitespace(&mut self) {
        let is_space = |byte: &&u8| matches!(byte, b' ' | b'\t' | b'\r' | b'\n');
        let length = self.code.remainder().as_bytes().iter().take_while(is_space).count();
        if length > 0 && self.mode == Mode::Code {
            self.code.bump(length);
        }
    }

    /// Lengthens the token that logos matched by `length` bytes.
    fn extend(&mut self, kind: TokenKind, length: usize) -> Token<TokenKind> {
        self.code.bump(length);
        Token::new(kind, self.code.span())
    }

    /// Makes a token of the next `length` bytes.
    fn take(&mut self, kind: TokenKind, length: usize) -> Token<TokenKind> {
        let start = self.code.span().end;
        self.code.bump(length);
        Token::new(kind, start..start + length)
    }

    fn rest_of_line(&self) -> usize {
        let rest = self.code.remainder();
        memchr::memchr2(b'\n', b'\r', rest.as_bytes()).unwrap_or(rest.len())
    }

    /// The next token by the current mode's rules, or `None` when ordinary code follows.
    fn outside_code(&mut self) -> Option<Token<TokenKind>> {
        let rest = self.code.remainder();
        match std::mem::replace(&mut self.mode, Mode::Code) {
            Mode::FileStart if rest.starts_with('\u{feff}') && self.code.span().end == 0 => {
                self.mode = Mode::FileStart;
                Some(self.take(TokenKind::Bom, '\u{feff}'.len_utf8()))
            }
            Mode::FileStart if rest.starts_with("#!") => {
                Some(self.take(TokenKind::ScriptTag, self.rest_of_line()))
            }
            Mode::FileStart | Mode::Code => None,
            Mode::InString(quotes) => self.string_part(quotes),
            Mode::AfterDollar(quotes) => {
                self.mode = Mode::InString(quotes);
                let name = &rest[..string::name_length(rest)];
                let kind = TokenKind::lexer(name).next()?.unwrap_or(TokenKind::Unknown);
                Some(self.take(kind, name.len()))
            }
        }
    }

    fn line_comment(&mut self) -> Token<TokenKind> {
        let is_doc = self.code.remainder().starts_with('/');
        let kind = if is_doc { TokenKind::DocComment } else { TokenKind::LineComment };
        self.extend(kind, self.rest_of_line())
    }

    fn block_comment(&mut self) -> Token<TokenKind> {
        let rest = self.code.remainder().as_bytes();
        let is_doc = rest.starts_with(b"*") && !rest.starts_with(b"*/");
        let kind = if is_doc { TokenKind::DocComment } else { TokenKind::BlockComment };
        let (mut depth, mut at) = (1_usize, 0);
        while depth > 0 {
            let Some(mark) = memchr::memchr2(b'*', b'/', &rest[at..]) else {
                return Token { unterminated: true, ..self.extend(kind, rest.len()) };
            };
            at += mark;
            match rest[at..] {
                [b'/', b'*', ..] => (depth, at) = (depth + 1, at + 2),
                [b'*', b'/', ..] => (depth, at) = (depth - 1, at + 2),
                _ => at += 1,
            }
        }
        self.extend(kind, at)
    }

    /// Logos has matched the first quote. A string with no interpolation stays one token.
    fn string(&mut self) -> Token<TokenKind> {
        let quotes = Quotes::new(self.code.slice(), self.code.remainder());
        self.code.bump(quotes.len() - 1);
        match quotes.scan(self.code.remainder()) {
            (length, Stop::Close) => self.extend(TokenKind::String, length + quotes.len()),
            (length, Stop::Unterminated) => {
                Token { unterminated: true, ..self.extend(TokenKind::String, length) }
            }
            (_, Stop::Dollar) => {
                self.mode = Mode::InString(quotes);
                Token::new(TokenKind::StringOpen, self.code.span())
            }
        }
    }

    fn string_part(&mut self, quotes: Quotes) -> Option<Token<TokenKind>> {
        let rest = self.code.remainder();
        Some(match quotes.scan(rest) {
            (0, Stop::Unterminated) => return None,
            (0, Stop::Close) => self.take(TokenKind::StringClose, quotes.len()),
            (0, Stop::Dollar) if rest.starts_with("${") => {
                self.interpolations.push(Interpolation { quotes, open_braces: 0 });
                self.take(TokenKind::InterpolationOpen, 2)
            }
            (0, Stop::Dollar) => {
                let has_name = string::name_length(&rest[1..]) > 0;
                self.mode =
                    if has_name { Mode::AfterDollar(quotes) } else { Mode::InString(quotes) };
                self.take(TokenKind::Dollar, 1)
            }
            (length, _) => {
                self.mode = Mode::InString(quotes);
                self.take(TokenKind::StringText, length)
            }
        })
    }

    /// Counts braces, to know the one that leads back into the string.
    fn in_interpolation(&mut self, mut kind: TokenKind) -> Token<TokenKind> {
        match (kind, self.interpolations.last_mut()) {
            (TokenKind::LBrace, Some(current)) => current.open_braces += 1,
            (TokenKind::RBrace, Some(current)) if current.open_braces > 0 => {
                current.open_braces -= 1;
            }
            (TokenKind::RBrace, Some(current)) => {
                self.mode = Mode::InString(current.quotes);
                self.interpolations.pop();
                kind = TokenKind::InterpolationClose;
            }
            _ => {}
        }
        Token::new(kind, self.code.span())
    }
}

#[cfg(test)]
mod tests {
    use super::TokenKind::*;
    use super::*;

    fn kinds(text: &str) -> Vec<TokenKind> {
        tokenize(text).map(|token| token.kind).collect()
    }

    #[test]
    fn only_its_own_brace_ends_an_interpolation() {
        let inside = [InterpolationOpen, LBrace, RBrace, InterpolationClose];
        assert_eq!(kinds("'${{}}'")[1..5], inside);
        assert_eq!(kinds("'$a.b'"), [StringOpen, Dollar, Ident, StringText, StringClose]);
        assert_eq!(kinds("r'$a'"), [String]);
    }

    #[test]
    fn white_space_is_skipped_in_code_and_not_in_a_string() {
        let mut tokens = tokenize("a \n'$b c'");
        let kinds = std::iter::from_fn(|| {
            tokens.skip_whitespace();
            Some(tokens.next()?.kind)
        });
        assert!(kinds.eq([Ident, StringOpen, Dollar, Ident, StringText, StringClose]));
    }

    #[test]
    fn block_comments_nest() {
        assert_eq!(kinds("/* /* */ */a"), [BlockComment, Ident]);
        assert_eq!(kinds("/**//** */"), [BlockComment, DocComment]);
        assert!(tokenize("/* /* */").all(|token| token.unterminated));
    }

    #[test]
    fn a_script_tag_can_only_start_the_file() {
        assert_eq!(kinds("\u{feff}#!a"), [Bom, ScriptTag]);
        assert_eq!(kinds(" #!a"), [Whitespace, Hash, Bang, Ident]);
    }

    #[test]
    fn an_unterminated_string_ends_with_its_line() {
        let first = tokenize("'a\nb'").next().unwrap();
        assert_eq!((first.kind, first.range(), first.unterminated), (String, 0..2, true));
    }
}
