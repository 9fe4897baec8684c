//! The CUE lexer.

mod kind;
mod scan;
mod string;

use logos::Logos;

use crate::Token;
pub use kind::TokenKind;
use string::{Quotes, Stop};

/// Splits `text` into tokens that spell it exactly.
pub fn tokenize(text: &str) -> Tokens<'_> {
    let mode = if text.starts_with('\u{feff}') { Mode::Bom } else { Mode::Code };
    Tokens { code: TokenKind::lexer(text), mode, interpolations: Vec::new() }
}

/// The iterator that [`tokenize`] returns.
#[derive(Clone, Debug)]
pub struct Tokens<'t> {
    code: logos::Lexer<'t, TokenKind>,
    mode: Mode,
    /// On the heap, so that strings nest to any depth.
    interpolations: Vec<Interpolation>,
}

#[derive(Clone, Copy, Debug)]
enum Mode {
    Code,
    Bom,
    InString(Quotes),
    BeforeClosingQuotes(Quotes),
}

#[derive(Clone, Copy, Debug)]
struct Interpolation {
    quotes: Quotes,
    open_parens: usize,
}

impl Iterator for Tokens<'_> {
    type Item = Token<TokenKind>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        if !matches!(self.mode, Mode::Code)
            && let Some(token) = self.outside_code()
        {
            return Some(token);
        }
        let kind = self.code.next()?.unwrap_or(TokenKind::Unknown);
        Some(match kind {
            TokenKind::LineComment => self.comment(),
            TokenKind::String => self.string(),
            TokenKind::Int | TokenKind::Float => self.number(),
            TokenKind::Unknown => self.unicode_name(kind),
            _ if !self.interpolations.is_empty()
                && matches!(kind, TokenKind::LParen | TokenKind::RParen) =>
            {
                self.parenthesis_in_interpolation(kind)
            }
            _ if self.code.remainder().as_bytes().first().is_some_and(|byte| !byte.is_ascii()) => {
                self.unicode_name(kind)
            }
            _ => Token::new(kind, self.code.span()),
        })
    }
}

impl<'t> Tokens<'t> {
    /// The text from the start of the token that logos matched.
    fn token_and_rest(&self) -> &'t str {
        &self.code.source()[self.code.span().start..]
    }

    /// Makes the token that logos matched `length` bytes long, unless it is longer.
    fn stretch(&mut self, kind: TokenKind, length: usize) -> Token<TokenKind> {
        self.code.bump(length.saturating_sub(self.code.span().len()));
        Token::new(kind, self.code.span())
    }

    /// Makes a token of the next `length` bytes.
    fn take(&mut self, kind: TokenKind, length: usize) -> Token<TokenKind> {
        let start = self.code.span().end;
        self.code.bump(length);
        Token::new(kind, start..start + length)
    }

    fn comment(&mut self) -> Token<TokenKind> {
        let rest = self.token_and_rest();
        let line = &rest[..memchr::memchr(b'\n', rest.as_bytes()).unwrap_or(rest.len())];
        self.stretch(TokenKind::LineComment, line.trim_end_matches('\r').len())
    }

    fn number(&mut self) -> Token<TokenKind> {
        let (kind, length) = scan::number(self.token_and_rest().as_bytes());
        self.stretch(kind, length)
    }

    /// Logos knows only ASCII names. This goes on with one that has other letters, or starts one.
    #[cold]
    fn unicode_name(&mut self, kind: TokenKind) -> Token<TokenKind> {
        match scan::name_length(self.token_and_rest()) {
            length
                if length > self.code.span().len() || length > 0 && kind == TokenKind::Unknown =>
            {
                self.stretch(TokenKind::Ident, length)
            }
            _ => Token::new(kind, self.code.span()),
        }
    }

    /// A string with no interpolation stays one token.
    fn string(&mut self) -> Token<TokenKind> {
        let text = self.token_and_rest();
        let Some(quotes) = Quotes::opening(text.as_bytes()) else {
            return self
                .stretch(TokenKind::Unknown, text.len() - text.trim_start_matches('#').len());
        };
        let opener = quotes.len();
        match quotes.scan(&text.as_bytes()[opener..]) {
            (length, Stop::Close) => self.stretch(TokenKind::String, opener + length + opener),
            (length, Stop::Unterminated) => {
                Token { unterminated: true, ..self.stretch(TokenKind::String, opener + length) }
            }
            (_, Stop::Interpolation) => {
                self.mode = Mode::InString(quotes);
                self.stretch(TokenKind::StringOpen, opener)
            }
        }
    }

    /// The next token by the current mode's rules, or `None` when ordinary code follows.
    fn outside_code(&mut self) -> Option<Token<TokenKind>> {
        let quotes = match std::mem::replace(&mut self.mode, Mode::Code) {
            Mode::Code => return None,
            Mode::Bom => return Some(self.take(TokenKind::Bom, '\u{feff}'.len_utf8())),
            Mode::BeforeClosingQuotes(quotes) => {
                return Some(self.take(TokenKind::StringClose, quotes.len()));
            }
            Mode::InString(quotes) => quotes,
        };
        let (length, stop) = quotes.scan(self.code.remainder().as_bytes());
        match stop {
            Stop::Close => self.mode = Mode::BeforeClosingQuotes(quotes),
            Stop::Interpolation if length == 0 => {
                self.interpolations.push(Interpolation { quotes, open_parens: 0 });
                return Some(self.take(TokenKind::InterpolationOpen, quotes.padding + "\\(".len()));
            }
            Stop::Interpolation => self.mode = Mode::InString(quotes),
            Stop::Unterminated => {}
        }
        if length == 0 {
            self.outside_code()
        } else {
            Some(self.take(TokenKind::StringText, length))
        }
    }

    /// Counts parentheses, to know the one that leads back into the string.
    fn parenthesis_in_interpolation(&mut self, mut kind: TokenKind) -> Token<TokenKind> {
        match self.interpolations.last_mut() {
            Some(current) if kind == TokenKind::LParen => current.open_parens += 1,
            Some(current) if current.open_parens > 0 => current.open_parens -= 1,
            Some(current) => {
                self.mode = Mode::InString(current.quotes);
                self.interpolations.pop();
                kind = TokenKind::InterpolationClose;
            }
            None => {}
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
    fn only_its_own_parenthesis_ends_an_interpolation() {
        let inside = [InterpolationOpen, LParen, Ident, RParen, InterpolationClose];
        assert_eq!(kinds(r#""\((a))""#)[1..6], inside);
    }

    #[test]
    fn padding_changes_the_escape_and_the_closer() {
        assert_eq!(kinds(r##"#"\(a) " "#"##), [String]);
        assert_eq!(kinds(r##"#"\#(a)"#"##)[..2], [StringOpen, InterpolationOpen]);
    }

    #[test]
    fn a_name_may_have_any_letters_and_start_as_a_keyword() {
        assert_eq!(kinds("_#é forêt for"), [Ident, Whitespace, Ident, Whitespace, ForKw]);
    }

    #[test]
    fn a_multiplier_makes_an_integer() {
        assert_eq!(kinds("1.5Ki,1.5,1e3"), [Int, Comma, Float, Comma, Float]);
    }
}
