//! Reads a value as terms: words, numbers, strings, operators and parentheses.
//!
//! A word is as long as it can be, so `$a/2`, `$a==b` and `a-b` are each one term and never get
//! spaces. A number ends sooner, at `-` and `/`, so `1/2` and `1-a` are three terms each.

use std::ops::Range;

use crate::sass::source::{Opaque, Source, Span, escape_end};
use crate::sass::spelling::Number;

/// How deep parentheses may nest in a value that is formatted. It bounds the recursion.
const MAX_DEPTH: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Word,
    Number,
    String,
    /// `U+25-FF`
    UnicodeRange,
    /// A name and its arguments.
    Call,
    /// `url(a.png)`
    Url,
    Parens,
    Plus,
    Minus,
    Star,
    Slash,
    Colon,
    Comma,
    /// A `#` that starts no word, as in `#{`.
    Hash,
    OpenBrace,
    CloseBrace,
    BlockComment,
    LineComment,
}

#[derive(Clone)]
pub(super) struct Term<'t> {
    pub(super) kind: Kind,
    /// All of the term, or only the name of a call or URL, which for parentheses is empty.
    pub(super) text: &'t str,
    pub(super) span: Span,
    /// The offset of the `(`, if the term has one.
    paren: usize,
    /// Whether white space stands before the term.
    pub(super) is_spaced: bool,
    /// The terms between the parentheses, in [`Terms::nested`].
    inner: Range<usize>,
}

impl Term<'_> {
    pub(super) fn is_operator(&self) -> bool {
        matches!(self.kind, Kind::Plus | Kind::Minus | Kind::Star | Kind::Slash)
    }

    pub(super) fn is_comment(&self) -> bool {
        matches!(self.kind, Kind::BlockComment | Kind::LineComment)
    }

    pub(super) fn is_call(&self) -> bool {
        matches!(self.kind, Kind::Call | Kind::Url)
    }

    pub(super) fn is_word(&self, words: &[&str]) -> bool {
        self.kind == Kind::Word && words.contains(&self.text)
    }

    /// The text between the parentheses.
    pub(super) fn inside(&self) -> Span {
        self.paren + 1..self.span.end - 1
    }
}

/// The terms of one value. The lists are kept for the next, so that reading allocates nothing.
#[derive(Default)]
pub(in crate::sass) struct Terms<'t> {
    /// The terms outside all parentheses. While reading, those of each open parenthesis follow.
    pub(super) outer: Vec<Term<'t>>,
    nested: Vec<Term<'t>>,
    /// The index in `outer` of each term whose parenthesis is open.
    open: Vec<usize>,
}

impl<'t> Terms<'t> {
    pub(super) fn inner(&self, term: &Term) -> &[Term<'t>] {
        &self.nested[term.inner.clone()]
    }

    /// Reads the value in `span`. Gives `None` if it has to be left as it is.
    pub(super) fn read(&mut self, source: &Source<'t>, span: Span) -> Option<()> {
        self.outer.clear();
        self.nested.clear();
        self.open.clear();
        let text = &source.text[..span.end];
        let mut offset = span.start;
        loop {
            let start = text.len() - text.as_bytes()[offset..].trim_ascii_start().len();
            if start == text.len() {
                return self.open.is_empty().then_some(());
            }
            let is_spaced = start > offset;
            offset = if text.as_bytes()[start] == b')' {
                self.close(start + 1)?
            } else {
                let takes_sign = self.outer.last().is_none_or(Term::is_operator);
                let (kind, end) = token(source, text, start, takes_sign)?;
                let term = Term {
                    kind,
                    text: &text[start..end],
                    span: start..end,
                    paren: end,
                    is_spaced,
                    inner: 0..0,
                };
                self.push(source, text, term)?
            };
        }
    }

    /// Adds a term, with the `(` after it if that makes it a call. Gives the offset to go on from.
    fn push(&mut self, source: &Source, text: &str, mut term: Term<'t>) -> Option<usize> {
        let name_end = term.span.end;
        let after = &text.as_bytes()[name_end..];
        if after.starts_with(b":") && ends_with_name(term.text, "progid") {
            return None;
        }
        let may_be_name = matches!(term.kind, Kind::Word | Kind::OpenBrace | Kind::CloseBrace);
        if after.starts_with(b"(") {
            match source.opaque_at(name_end) {
                // Prettier takes the `//` of a URL in parentheses for a comment, and gives up.
                Some((end, _)) if !self.open.is_empty() && text[name_end..end].contains("//") => {
                    return None;
                }
                Some((end, _)) => (term.kind, term.span.end) = (Kind::Url, end),
                None if may_be_name => term.kind = Kind::Call,
                None => {}
            }
        }
        if matches!(term.kind, Kind::Call | Kind::Parens) {
            term.span.end += 1;
            self.open.push(self.outer.len());
        }
        let end = term.span.end;
        self.outer.push(term);
        (self.open.len() <= MAX_DEPTH).then_some(end)
    }

    fn close(&mut self, end: usize) -> Option<usize> {
        let (opener, first) = (self.open.pop()?, self.nested.len());
        self.nested.extend(self.outer.drain(opener + 1..));
        (self.outer[opener].inner, self.outer[opener].span.end) = (first..self.nested.len(), end);
        Some(end)
    }
}

/// The kind and end of the token at `start`. A `+` or `-` is part of a word only if `takes_sign`.
fn token(source: &Source, text: &str, start: usize, takes_sign: bool) -> Option<(Kind, usize)> {
    let rest = &text.as_bytes()[start..];
    let kind = match rest {
        [b'"' | b'\'', ..] | [b'/', b'*' | b'/', ..] => {
            return source.opaque_at(start).map(|(end, opaque)| match opaque {
                Opaque::LineComment => (Kind::LineComment, end.min(text.len())),
                Opaque::BlockComment => (Kind::BlockComment, end),
                Opaque::String | Opaque::Url => (Kind::String, end),
            });
        }
        [b'u' | b'U', b'+', digits @ ..] => {
            let is_digit = |byte: &&u8| byte.is_ascii_hexdigit() || b"?-".contains(byte);
            return Some((
                Kind::UnicodeRange,
                start + 2 + digits.iter().take_while(is_digit).count(),
            ));
        }
        _ if starts_word(rest) => return Some(word(text, start, start)),
        [b'+' | b'-', after @ ..] if takes_sign && starts_word(after) => {
            return Some(word(text, start, start + 1));
        }
        [b'(', ..] => return Some((Kind::Parens, start)),
        [b'+', ..] => Kind::Plus,
        [b'-', ..] => Kind::Minus,
        [b'*', ..] => Kind::Star,
        [b'/', ..] => Kind::Slash,
        [b':', ..] => Kind::Colon,
        [b',', ..] => Kind::Comma,
        [b'{', ..] => Kind::OpenBrace,
        [b'}', ..] => Kind::CloseBrace,
        _ => Kind::Hash,
    };
    Some((kind, start + 1))
}

/// Whether `word` is `name`, in any case, or has it after an operator, as `$a==if` has `if`.
pub(super) fn ends_with_name(word: &str, name: &str) -> bool {
    let last = word.rsplit(|c: char| c.is_ascii_punctuation() && !"-_.$".contains(c)).next();
    last.is_some_and(|last| last.eq_ignore_ascii_case(name))
}

fn ends_word(byte: u8) -> bool {
    matches!(byte, b'(' | b')' | b'{' | b'}' | b'*' | b'+' | b':' | b',' | b'"' | b'\'')
        || byte.is_ascii_whitespace()
}

fn starts_word(bytes: &[u8]) -> bool {
    match *bytes {
        [b'#', next, ..] => next.is_ascii_alphanumeric(),
        [b'-', next, ..] => next == b'-',
        [] | [b'#' | b'-' | b'/', ..] => false,
        [first, ..] => !ends_word(first),
    }
}

/// Whether the `+` at `offset` may be part of a number within a word, as in `$a/2e+1`.
fn is_exponent_sign(bytes: &[u8], offset: usize) -> bool {
    matches!(bytes[..offset], [.., b'0'..=b'9', b'e' | b'E'])
        && bytes.get(offset + 1).is_some_and(u8::is_ascii_digit)
}

/// The word or number at `start`, whose text after any sign is at `body`.
fn word(text: &str, start: usize, body: usize) -> (Kind, usize) {
    let bytes = text.as_bytes();
    let number = Number::at_start_of(&text[start..]);
    let mut kind = if number.is_some() { Kind::Number } else { Kind::Word };
    let mut ends_at_operator = bytes[body].is_ascii_digit();
    let mut end = number.map_or(body, |number| text.len() - number.unit.len());
    while let Some(&byte) = bytes.get(end) {
        match byte {
            b'a'..=b'z' | b'0'..=b'9' => {}
            b'\\' => {
                end = escape_end(text, end);
                continue;
            }
            b'/' if ends_at_operator || matches!(bytes.get(end + 1), Some(b'*' | b'/')) => break,
            b'-' if ends_at_operator && bytes.get(end + 1) != Some(&b'-') => break,
            b'-' if !ends_at_operator => {}
            b'-' | b';' | b'!' | b'&' | b'|' | b'~' | b'>' | b'[' | b']' => {
                (kind, ends_at_operator) = (Kind::Word, false)
            }
            b'+' if is_exponent_sign(bytes, end) => {}
            _ if ends_word(byte) => break,
            _ => {}
        }
        end += 1;
    }
    (kind, end)
}
