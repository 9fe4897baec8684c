//! A position in the text, and what lies between tokens: blanks, comments and line breaks.

use tercet_syntax::TextRange;

use crate::formats::tree::{Read, invalid, range};

#[derive(Clone, Copy)]
pub(super) struct Cursor<'t> {
    text: &'t str,
    pub(super) at: usize,
    pub(super) line: Line,
}

/// The line that a cursor is in.
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub(super) start: usize,
    /// How many spaces the line starts with.
    pub(super) indent: usize,
    /// The offset of the first character that is neither a space nor a tab.
    content: usize,
}

impl Line {
    fn starting_at(start: usize, text: &str) -> Self {
        let indent = text[start..].bytes().take_while(|&byte| byte == b' ').count();
        let other_blanks = text[start + indent..].bytes().take_while(is_blank).count();
        Line { start, indent, content: start + indent + other_blanks }
    }
}

pub(super) fn is_blank(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// The length of the line break that `bytes` start with, and the character that it stands for in a string. As in
/// YAML 1.1, U+0085, U+2028 and U+2029 break a line too.
pub(super) fn line_break(bytes: &[u8]) -> Option<(usize, char)> {
    match bytes {
        [b'\r', b'\n', ..] | [0xc2, 0x85, ..] => Some((2, '\n')),
        [b'\n' | b'\r', ..] => Some((1, '\n')),
        [0xe2, 0x80, 0xa8, ..] => Some((3, '\u{2028}')),
        [0xe2, 0x80, 0xa9, ..] => Some((3, '\u{2029}')),
        _ => None,
    }
}

/// Whether `bytes` are empty, or start with a blank or a line break.
pub(super) fn is_separation(bytes: &[u8]) -> bool {
    bytes.first().is_none_or(is_blank) || line_break(bytes).is_some()
}

impl<'t> Cursor<'t> {
    /// At the start of `text`, after any byte order mark.
    pub(super) fn new(text: &'t str) -> Self {
        let at = text.len() - text.trim_start_matches('\u{feff}').len();
        Cursor { text, at, line: Line::starting_at(at, text) }
    }

    pub(super) fn whole_text(&self) -> &'t str {
        self.text
    }

    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    pub(super) fn bytes(&self) -> &'t [u8] {
        &self.text.as_bytes()[self.at..]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    /// Takes `byte`, if it comes next.
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        let is_there = self.peek() == Some(byte);
        self.at += usize::from(is_there);
        is_there
    }

    /// Takes the next `length` bytes, which hold no line break.
    pub(super) fn take(&mut self, length: usize) -> &'t str {
        self.at += length;
        &self.text[self.at - length..self.at]
    }

    /// Takes the line up to the first byte that `is_end`. That must hold for no byte within a character.
    pub(super) fn take_until(&mut self, is_end: impl Fn(u8) -> bool) -> &'t str {
        let (bytes, mut length) = (self.bytes(), 0);
        while length < bytes.len()
            && !is_end(bytes[length])
            && line_break(&bytes[length..]).is_none()
        {
            length += 1;
        }
        self.take(length)
    }

    pub(super) fn take_rest_of_line(&mut self) -> &'t str {
        self.take_until(|_| false)
    }

    pub(super) fn take_blanks(&mut self) -> &'t str {
        self.take(self.bytes().iter().take_while(|byte| is_blank(byte)).count())
    }

    pub(super) fn take_line_break(&mut self) -> Option<char> {
        let (length, character) = line_break(self.bytes())?;
        self.at += length;
        self.line = Line::starting_at(self.at, self.text);
        Some(character)
    }

    /// Goes to the end of the line, if only blanks and a comment are left of it. A comment needs no blank before it.
    pub(super) fn skip_blanks_and_comment(&mut self) {
        self.take_blanks();
        if self.peek() == Some(b'#') {
            self.take_rest_of_line();
        }
    }

    /// Goes to the next token.
    pub(super) fn skip_trivia(&mut self) {
        self.skip_blanks_and_comment();
        while self.take_line_break().is_some() {
            self.at = self.line.content;
            self.skip_blanks_and_comment();
        }
    }

    pub(super) fn at_line_end(&self) -> bool {
        self.peek().is_none() || line_break(self.bytes()).is_some()
    }

    /// Whether only blanks come before the cursor in its line.
    pub(super) fn is_first_in_line(&self) -> bool {
        self.at == self.line.content
    }

    pub(super) fn is_indented_with_tab(&self) -> bool {
        self.is_first_in_line() && self.at != self.line.start + self.line.indent
    }

    /// Counted from 0. Tabs do not indent.
    pub(super) fn column(&self) -> usize {
        if self.is_first_in_line() { self.line.indent } else { self.at - self.line.start }
    }

    /// Whether `indicator` comes next, and stands by itself: the `-` of `- 1`, and not of `-1`.
    pub(super) fn at_indicator(&self, indicator: u8) -> bool {
        self.peek() == Some(indicator) && is_separation(&self.bytes()[1..])
    }

    /// `marker` is `---` or `...`.
    pub(super) fn at_marker(&self, marker: &str) -> bool {
        self.at == self.line.start
            && self.bytes().strip_prefix(marker.as_bytes()).is_some_and(is_separation)
    }

    pub(super) fn at_directive(&self) -> bool {
        self.at == self.line.start && self.peek() == Some(b'%')
    }

    /// Whether a marker or the end of the text comes next.
    pub(super) fn at_document_end(&self) -> bool {
        self.peek().is_none() || self.at_marker("---") || self.at_marker("...")
    }

    /// The range of the next character.
    pub(super) fn here(&self) -> TextRange {
        range(self.at..self.at + self.rest().chars().next().map_or(0, char::len_utf8))
    }

    pub(super) fn refuse<T>(&self, why: &str) -> Read<T> {
        invalid("YAML", self.here(), why)
    }

    pub(super) fn expected<T>(&self, what: &str) -> Read<T> {
        let found = match self.rest().chars().next() {
            None => "the end of the text".to_owned(),
            Some(_) if self.at_document_end() => "the end of the document".to_owned(),
            Some(_) if self.at_line_end() => "the end of the line".to_owned(),
            Some(other) => format!("`{other}`"),
        };
        self.refuse(&format!("expected {what}, found {found}"))
    }
}

/// YAML allows most control characters only as escapes.
pub(super) fn check_characters(text: &str) -> Read<()> {
    let is_usual = |byte: u8| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~');
    // With no early exit, many bytes are tested at a time.
    if text.bytes().fold(true, |all_usual, byte| all_usual & is_usual(byte)) {
        return Ok(());
    }
    let is_forbidden = |character: char| match character {
        '\t' | '\n' | '\r' | '\u{85}' => false,
        '\u{fffe}' | '\u{ffff}' => true,
        _ => character.is_control(),
    };
    let Some((at, character)) = text.char_indices().find(|&(_, it)| is_forbidden(it)) else {
        return Ok(());
    };
    let code = u32::from(character);
    let why = format!("U+{code:04X} can be written only as `\\u{code:04X}`, within double quotes");
    invalid("YAML", range(at..at + character.len_utf8()), &why)
}
