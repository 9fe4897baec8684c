//! The token source of Sass: the lexer, asked for one token at a time.
//!
//! In the indented syntax it also gives an implied `NEWLINE` token where a line ends, and makes one
//! token of a comment that goes on by indentation.

use tercet_lexer::sass::{Context, token_at};

use super::Syntax;
use super::SyntaxKind::{self, *};
use crate::Options;
use crate::parser::{Token, TokenSource};

/// What the parser expects of the next token only.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Expect {
    Code,
    /// The start of a statement, where a comment's interpolations count.
    Statement,
    /// Something that goes on from the last token, with no trivia between.
    Adjacent(Context),
    /// The rest of the comment that ends at this offset, or later if an interpolation runs past it.
    CommentUntil(u32),
}

#[derive(Clone, Copy)]
pub(super) struct Cursor {
    offset: usize,
    pub(super) expect: Expect,
    /// How many brackets are open. Within one, a line end is plain white space.
    pub(super) open_brackets: u32,
    /// Whether `//` is two slashes, as in a custom property.
    pub(super) slashes_are_text: bool,
    /// Whether the `NEWLINE` for the line end at `offset` has been given.
    newline_given: bool,
    /// Where the last token that is not implied ends.
    last_end: u32,
    implied_braces_given: usize,
    comments: usize,
}

pub(super) struct Source<'t> {
    text: &'t str,
    is_indented: bool,
    /// Whether the text is read by CSS's generic grammar, which has no `//` and no interpolation.
    pub(super) is_generic_css: bool,
    pub(super) cursor: Cursor,
    comments: Vec<Token<SyntaxKind>>,
    /// The offsets at which a missing `}` is implied, in order.
    implied_braces: Vec<u32>,
    /// The start of the last token that lacked its end.
    pub(super) unterminated: Option<u32>,
}

/// The next line that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Line<'t> {
    pub(super) start: u32,
    pub(super) indentation: &'t str,
}

fn is_newline(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b'\x0c')
}

/// The length of the front matter that `text` starts with: from a line `---` to the next, less its end.
fn front_matter_length(text: &str) -> Option<usize> {
    let mut lines = text.split_inclusive(['\n', '\r']);
    let mut length = lines.next().filter(|line| line.trim_end() == "---")?.len();
    for line in lines {
        if matches!(line.trim_end(), "---" | "...") {
            return Some(length + 3);
        }
        length += line.len();
    }
    None
}

impl<'t> Source<'t> {
    pub(super) fn new(
        text: &'t str,
        syntax: Syntax,
        options: &Options,
        implied_braces: Vec<u32>,
    ) -> Self {
        let mark = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
        let front_matter =
            options.sass_front_matter.then(|| front_matter_length(&text[mark..])).flatten();
        let start = mark + front_matter.unwrap_or(0);
        let is_generic_css = syntax == Syntax::Css && options.generic_css;
        let cursor = Cursor {
            offset: start,
            expect: Expect::Statement,
            open_brackets: 0,
            slashes_are_text: is_generic_css,
            newline_given: false,
            last_end: start as u32,
            implied_braces_given: 0,
            comments: 0,
        };
        let trivia = [Token::new(BOM, 0, mark), Token::new(BLOCK_COMMENT, mark, start)];
        let comments = trivia.into_iter().filter(|token| token.start < token.end).collect();
        let is_indented = syntax == Syntax::Indented;
        let unterminated = None;
        Source { text, is_indented, is_generic_css, cursor, comments, implied_braces, unterminated }
    }

    /// Goes on from `end`, as if the token given last had ended there.
    pub(super) fn resume_at(&mut self, end: u32) {
        (self.cursor.offset, self.cursor.last_end) = (end as usize, end);
    }

    #[inline(always)]
    pub(super) fn lex(&mut self, offset: usize, context: Context) -> Token<SyntaxKind> {
        let Some(token) = token_at(self.text, offset, context) else {
            return Token::new(EOF, self.text.len(), self.text.len());
        };
        if token.unterminated {
            self.unterminated = Some(token.start as u32);
        }
        Token::new(SyntaxKind::from_lexer(token.kind), token.start, token.end)
    }

    /// The line after the line end that the source has stopped at; `None` if only blanks are left.
    pub(super) fn next_line(&self) -> Option<Line<'t>> {
        self.line_after(self.cursor.offset)
    }

    fn line_after(&self, offset: usize) -> Option<Line<'t>> {
        let bytes = &self.text.as_bytes()[offset..];
        let blank = bytes.iter().position(|byte| !byte.is_ascii_whitespace())?;
        let start = offset
            + bytes[..blank].iter().rposition(|&byte| is_newline(byte)).map_or(0, |end| end + 1);
        Some(Line { start: start as u32, indentation: &self.text[start..offset + blank] })
    }

    /// Where the comment that starts a statement at `start` ends, in the indented syntax: with the
    /// last line that is indented beneath it, or at its `*/`.
    pub(super) fn indented_comment_end(&self, start: usize) -> usize {
        let bytes = self.text.as_bytes();
        let own =
            bytes[..start].iter().rev().take_while(|&&byte| matches!(byte, b' ' | b'\t')).count();
        let mut from = start + 2;
        loop {
            let end = bytes[from..]
                .iter()
                .position(|&byte| is_newline(byte))
                .map_or(bytes.len(), |n| from + n);
            if bytes[start + 1] == b'*'
                && let Some(closer) = memchr::memmem::find(&bytes[from..end], b"*/")
            {
                return from + closer + 2;
            }
            match self.line_after(end) {
                Some(line) if line.indentation.len() > own => from = line.start as usize,
                _ => return end,
            }
        }
    }

    fn implied(&self, kind: SyntaxKind) -> Token<SyntaxKind> {
        Token { kind, start: self.cursor.last_end, end: self.cursor.last_end }
    }

    /// Moves past white space. Says whether it stopped at a line end that the parser must see.
    #[inline]
    fn skip_whitespace(&mut self) -> bool {
        let cursor = &mut self.cursor;
        let rest = &self.text.as_bytes()[cursor.offset..];
        if self.is_indented
            && cursor.open_brackets == 0
            && !std::mem::take(&mut cursor.newline_given)
        {
            let blanks = rest.iter().take_while(|&&byte| matches!(byte, b' ' | b'\t')).count();
            cursor.offset += blanks;
            cursor.newline_given = rest.get(blanks).is_some_and(|&byte| is_newline(byte));
            return cursor.newline_given;
        }
        cursor.offset += rest.iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        false
    }

    /// Keeps `comment` as trivia, or gives the token that its start is after all.
    #[inline(never)]
    fn comment(&mut self, comment: Token<SyntaxKind>, expect: Expect) -> Option<Token<SyntaxKind>> {
        let starts_statement = expect == Expect::Statement && !self.is_generic_css;
        if starts_statement
            && comment.kind == BLOCK_COMMENT
            && self.text[comment.range()].contains("#{")
        {
            self.cursor.expect = Expect::CommentUntil(comment.end);
            return Some(Token { kind: COMMENT_TEXT, end: comment.start + 2, ..comment });
        }
        self.comments.push(comment);
        self.cursor.offset = comment.end as usize;
        None
    }

    /// The comment at the cursor, which starts a line of the indented syntax, if there is one.
    fn indented_comment(&self) -> Option<Token<SyntaxKind>> {
        let start = self.cursor.offset;
        let kind = match self.text.as_bytes()[start..] {
            [b'/', b'*', ..] => BLOCK_COMMENT,
            [b'/', b'/', b'/', b'/', ..] => LINE_COMMENT,
            [b'/', b'/', b'/', ..] => DOC_COMMENT,
            [b'/', b'/', ..] => LINE_COMMENT,
            _ => return None,
        };
        Some(Token::new(kind, start, self.indented_comment_end(start)))
    }

    /// The text of a comment up to its next interpolation or its end.
    fn comment_text(&mut self, end: usize) -> Option<Token<SyntaxKind>> {
        let start = self.cursor.offset;
        let text = self.text.get(start..end).filter(|text| !text.is_empty())?;
        Some(match text.find("#{") {
            Some(0) => Token::new(HASH_BRACE, start, start + 2),
            found => Token::new(COMMENT_TEXT, start, found.map_or(end, |length| start + length)),
        })
    }

    /// The token that goes on from the last, if `expect` asks for one and the text has it.
    #[inline(never)]
    fn continuation(&mut self, expect: Expect) -> Option<Token<SyntaxKind>> {
        match expect {
            Expect::CommentUntil(end) => self.comment_text(end as usize),
            Expect::Adjacent(context) => {
                let next = self.text.as_bytes().get(self.cursor.offset)?;
                let is_trivia = next.is_ascii_whitespace() || *next == b'/';
                if is_trivia && context == Context::Name {
                    return None;
                }
                if context == Context::Url {
                    let rest = &self.text.as_bytes()[self.cursor.offset..];
                    self.cursor.offset +=
                        rest.iter().take_while(|byte| byte.is_ascii_whitespace()).count();
                }
                Some(self.lex(self.cursor.offset, context)).filter(|token| token.kind != WHITESPACE)
            }
            Expect::Code | Expect::Statement => None,
        }
    }

    /// The next token, for any syntax and whatever the parser expects.
    #[inline(never)]
    fn advance_in_any_case(&mut self) -> Token<SyntaxKind> {
        let expect = std::mem::replace(&mut self.cursor.expect, Expect::Code);
        if self
            .implied_braces
            .get(self.cursor.implied_braces_given)
            .is_some_and(|&at| at <= self.cursor.last_end)
        {
            self.cursor.implied_braces_given += 1;
            return self.implied(R_BRACE);
        }
        let goes_on = !matches!(expect, Expect::Code | Expect::Statement);
        let continuation = if goes_on { self.continuation(expect) } else { None };
        let token = continuation.unwrap_or_else(|| self.next_token(expect));
        if !token.is_implied() {
            self.resume_at(token.end);
        }
        token
    }

    #[inline]
    fn next_token(&mut self, mut expect: Expect) -> Token<SyntaxKind> {
        loop {
            if self.skip_whitespace() {
                return self.implied(NEWLINE);
            }
            let offset = self.cursor.offset;
            if self.cursor.slashes_are_text && self.text.as_bytes()[offset..].starts_with(b"//") {
                return Token::new(SLASH, offset, offset + 1);
            }
            let starts_line = self.is_indented && expect == Expect::Statement;
            let comment = if starts_line { self.indented_comment() } else { None };
            let token = comment.unwrap_or_else(|| self.lex(self.cursor.offset, Context::Code));
            if !matches!(token.kind, LINE_COMMENT | BLOCK_COMMENT | DOC_COMMENT) {
                return token;
            }
            if let Some(token) = self.comment(token, expect) {
                return token;
            }
            if starts_line {
                expect = Expect::Code;
            }
        }
    }
}

impl TokenSource for Source<'_> {
    type Kind = SyntaxKind;
    type Position = Cursor;

    fn blames_line_end(&self, offset: u32) -> bool {
        let is_within_statement = || !self.text[..offset as usize].ends_with([';', '{', '}']);
        !self.is_indented && offset > 0 && is_within_statement()
    }

    fn advance(&mut self) -> Token<SyntaxKind> {
        let is_code = matches!(self.cursor.expect, Expect::Code | Expect::Statement);
        if !is_code || self.is_indented || !self.implied_braces.is_empty() {
            return self.advance_in_any_case();
        }
        let (bytes, mut offset) = (self.text.as_bytes(), self.cursor.offset);
        while bytes.get(offset).is_some_and(u8::is_ascii_whitespace) {
            offset += 1;
        }
        // A slash may start a comment.
        if bytes.get(offset).is_none_or(|&next| next == b'/') {
            return self.advance_in_any_case();
        }
        let token = self.lex(offset, Context::Code);
        self.cursor.expect = Expect::Code;
        self.resume_at(token.end);
        token
    }

    #[inline]
    fn comments(&self) -> &[Token<SyntaxKind>] {
        &self.comments
    }

    fn position(&self) -> Cursor {
        Cursor { comments: self.comments.len(), ..self.cursor }
    }

    fn seek(&mut self, position: Cursor) {
        self.comments.truncate(position.comments);
        self.cursor = position;
    }
}
