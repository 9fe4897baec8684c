//! Media queries.

use super::formatter::Formatter;
use super::page::{Break, Wrap};
use super::source::Span;
use super::spelling;

impl Formatter<'_> {
    /// ```text
    /// @media print, screen and (min-width: 1px)     @media print,
    ///                                                 screen and (min-width: 1px)
    /// ```
    pub(super) fn media_queries(&mut self, queries: Span) {
        let bytes = self.source.text.as_bytes();
        self.page.open(Wrap::All, 1);
        let (mut offset, mut starts_query) = (queries.start, true);
        while offset < queries.end {
            if bytes[offset] == b',' {
                self.page.write(",");
                self.page.add_break(Break::Space);
                (offset, starts_query) = (offset + 1, true);
            } else {
                self.page.write(if std::mem::take(&mut starts_query) { "" } else { " " });
                let word = offset..self.media_word_end(offset..queries.end);
                offset = word.end;
                if bytes[word.start] == b'(' && bytes[word.end - 1] == b')' {
                    self.media_feature(word.start + 1..word.end - 1);
                } else {
                    self.respell(word, String::push_str);
                }
            }
            offset = self.source.trim(offset..queries.end).start;
        }
        self.page.close();
    }

    /// The end of the word that starts `span`, which takes in one pair of parentheses.
    fn media_word_end(&self, span: Span) -> usize {
        let mut offset = span.start;
        while offset < span.end {
            offset = match self.source.text.as_bytes()[offset] {
                b'(' => return self.source.bracket_end(offset..span.end).unwrap_or(span.end),
                byte if byte == b',' || byte.is_ascii_whitespace() => return offset,
                _ => self.source.skip_piece(offset),
            };
        }
        span.end
    }

    /// `(color)`, `(width>=1px)` or `(min-width: 1px)`. Only the first `:` is spaced.
    fn media_feature(&mut self, inside: Span) {
        let mut colon = inside.start;
        while colon < inside.end && self.source.text.as_bytes()[colon] != b':' {
            colon = self.source.skip_piece(colon);
        }
        let name = self.source.trim(inside.start..colon.min(inside.end));
        self.page.write("(");
        if self.source.text[name.clone()].contains(['\\', '"', '\''])
            || self.source.opaque_in(name.clone()).next().is_some()
        {
            self.respell(name, String::push_str);
        } else {
            let words: Vec<&str> =
                self.source.text[name].split(' ').filter(|it| !it.is_empty()).collect();
            spelling::push_name(self.page.buffer(), &words.join(" "));
        }
        if colon < inside.end {
            self.page.write(": ");
            self.respell(self.source.trim(colon + 1..inside.end), spelling::push_with_numbers);
        }
        self.page.write(")");
    }
}
