//! The values of Dart strings.

use rowan::NodeOrToken;

use super::{InterpolatedString, Interpolation, StringExpr, StringLiteral};
use crate::AstNode;
use crate::dart::SyntaxKind;
use crate::dart::escapes::{self, Quotes};

/// A piece of a string's value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StringPart {
    /// Decoded text.
    Text(String),
    /// `$name` or `${expression}`.
    Interpolation(Interpolation),
}

impl StringExpr {
    /// The decoded value, or `None` if the string has an interpolation, a bad escape or no end.
    /// A lone surrogate, which Dart allows and Rust does not, becomes U+FFFD.
    pub fn value(&self) -> Option<String> {
        if let StringExpr::StringLiteral(literal) = self
            && let Some(text) = literal.plain_text()
        {
            return Some(text.to_owned());
        }
        match self.parts()?.as_mut_slice() {
            [] => Some(String::new()),
            [StringPart::Text(text)] => Some(std::mem::take(text)),
            _ => None,
        }
    }

    /// The decoded text and the interpolations in order, with no empty or adjacent texts. `None` if
    /// the string has a bad escape or no end.
    pub fn parts(&self) -> Option<Vec<StringPart>> {
        let mut decoder = Decoder::default();
        decoder.string(self)?;
        decoder.flush();
        Some(decoder.parts)
    }
}

impl StringLiteral {
    /// The decoded value. See [`StringExpr::value`].
    pub fn value(&self) -> Option<String> {
        StringExpr::from(self.clone()).value()
    }

    /// What stands between the quotes, if that needs no decoding.
    fn plain_text(&self) -> Option<&str> {
        let written = crate::ast::first_token_text(self.syntax());
        let quotes = Quotes::of(written);
        let text = written[quotes.opener_length()..].strip_suffix(quotes.mark)?;
        (!quotes.is_multiline() && memchr::memchr2(b'\\', b'\r', text.as_bytes()).is_none())
            .then_some(text)
    }
}

#[derive(Default)]
struct Decoder {
    parts: Vec<StringPart>,
    /// UTF-16, since two escapes, even in adjacent strings, can make one character.
    pending: Vec<u16>,
}

impl Decoder {
    fn string(&mut self, string: &StringExpr) -> Option<()> {
        match string {
            StringExpr::AdjacentStrings(all) => all.strings().try_for_each(|one| self.string(&one)),
            StringExpr::InterpolatedString(string) => self.interpolated(string),
            StringExpr::StringLiteral(literal) => {
                let written = crate::ast::first_token_text(literal.syntax());
                let quotes = Quotes::of(written);
                self.text(
                    written[quotes.opener_length()..].strip_suffix(quotes.mark)?,
                    quotes,
                    true,
                )
            }
        }
    }

    fn interpolated(&mut self, string: &InterpolatedString) -> Option<()> {
        let quotes = Quotes::of(string.string_close_token()?.text());
        for child in string.syntax().children_with_tokens() {
            match child {
                NodeOrToken::Token(token) if token.kind() == SyntaxKind::STRING_TEXT => {
                    self.text(token.text(), quotes, token.index() == 1)?;
                }
                NodeOrToken::Token(_) => {}
                NodeOrToken::Node(node) => {
                    self.flush();
                    self.parts.push(StringPart::Interpolation(Interpolation::cast(node)?));
                }
            }
        }
        Some(())
    }

    fn text(&mut self, text: &str, quotes: Quotes, is_first: bool) -> Option<()> {
        let strips = is_first && quotes.is_multiline();
        let text = if strips { escapes::strip_blank_first_line(text) } else { text };
        escapes::decode(text, quotes, &mut self.pending)
    }

    fn flush(&mut self) {
        if !self.pending.is_empty() {
            self.parts.push(StringPart::Text(String::from_utf16_lossy(&self.pending)));
            self.pending.clear();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn string(written: &str) -> StringExpr {
        let parse = crate::dart::parse(&format!("var s = {written};"), &crate::Options::default());
        parse.syntax().descendants().find_map(StringExpr::cast).unwrap()
    }

    #[test]
    fn values_are_decoded() {
        for (written, value) in [
            ("''", ""),
            (r#""a\tb\x41\u00e9\u{1F600}\$\q""#, "a\tbAé😀$q"),
            (r"r'\n$a'", r"\n$a"),
            (r"'\ud83d' '\ude00' '\ud800'", "😀\u{fffd}"),
            ("'''  \\\n a\r\n'b''' \"c\"", " a\n'bc"),
            ("'''a\n'''", "a\n"),
        ] {
            assert_eq!(string(written).value().as_deref(), Some(value), "{written}");
        }
    }

    #[test]
    fn a_broken_or_interpolated_string_has_no_value() {
        for written in [r"'\x4'", "'a\n", "'a\\'\n", "'$a'", "'a' '${b}'"] {
            assert_eq!(string(written).value(), None, "{written}");
        }
    }

    #[test]
    fn parts_alternate_with_interpolations() {
        let parts = string("'''\na\\n$b''' 'c' 'd${e}'").parts().unwrap();
        let shown = parts.iter().map(|part| match part {
            StringPart::Text(text) => text.clone(),
            StringPart::Interpolation(node) => node.to_string(),
        });
        assert_eq!(shown.collect::<Vec<_>>(), ["a\n", "$b", "cd", "${e}"]);
    }
}
