//! Decodes the text of CUE strings. The parser uses this to find faults, the AST for values.

use std::ops::Range;

/// How a string or byte sequence opens.
#[derive(Clone, Copy)]
pub(super) struct Quotes {
    pub(super) is_bytes: bool,
    pub(super) is_multiline: bool,
    pub(super) padding: usize,
}

impl Quotes {
    /// `literal` starts with the opening padding and quotes.
    pub(super) fn of(literal: &str) -> Self {
        let unpadded = literal.trim_start_matches('#');
        let padding = literal.len() - unpadded.len();
        let after_triple = unpadded.strip_prefix("\"\"\"").or_else(|| unpadded.strip_prefix("'''"));
        let closes_at_once = |rest: &str| {
            padding > 0 && rest.bytes().take_while(|&byte| byte == b'#').count() >= padding
        };
        Quotes {
            is_bytes: unpadded.starts_with('\''),
            is_multiline: after_triple.is_some_and(|rest| !closes_at_once(rest)),
            padding,
        }
    }

    /// The length of the opener, and of the closer.
    pub(super) fn len(self) -> usize {
        self.padding + if self.is_multiline { 3 } else { 1 }
    }
}

pub(super) enum Escape {
    Byte(u8),
    Character(char),
    /// Half of a UTF-16 pair.
    Surrogate(u16),
    /// A backslash at the end of a line, which takes the line end out.
    LineEnd,
    Bad(&'static str),
}

/// Each escape in `text`, with its range.
pub(super) fn escapes(text: &str, quotes: Quotes) -> impl Iterator<Item = (Range<usize>, Escape)> {
    let mut from = 0;
    std::iter::from_fn(move || {
        loop {
            let start = from + memchr::memchr(b'\\', &text.as_bytes()[from..])?;
            let padding = text.as_bytes()[start + 1..]
                .iter()
                .take(quotes.padding)
                .take_while(|&&byte| byte == b'#')
                .count();
            from = start + 1 + padding;
            if padding == quotes.padding {
                let (length, escape) = escape(&text[from..], quotes);
                from += length;
                return Some((start..from, escape));
            }
        }
    })
}

/// The length and meaning of what follows a backslash and its padding.
fn escape(rest: &str, quotes: Quotes) -> (usize, Escape) {
    let number = |from: usize, count: usize, radix: u32| {
        let digits = rest[from..].chars().take(count).take_while(|c| c.is_digit(radix)).count();
        let value =
            u32::from_str_radix(&rest[from..from + digits], radix).ok().filter(|_| digits == count);
        (from + digits, value)
    };
    let byte = |(length, value): (usize, Option<u32>), wanted| match value.map(u8::try_from) {
        _ if !quotes.is_bytes => {
            (length, Escape::Bad("only a byte sequence, in single quotes, can have a byte escape"))
        }
        Some(Ok(byte)) => (length, Escape::Byte(byte)),
        _ => (length, Escape::Bad(wanted)),
    };
    let unicode = |(length, value): (usize, Option<u32>), wanted| match value {
        Some(half @ 0xd800..=0xdfff) => (length, Escape::Surrogate(half as u16)),
        Some(code) => (
            length,
            char::from_u32(code)
                .map_or(Escape::Bad("no code point is above 10FFFF"), Escape::Character),
        ),
        None => (length, Escape::Bad(wanted)),
    };
    let character = match rest.chars().next() {
        Some('0'..='7') => return byte(number(0, 3, 8), "expected 3 octal digits, up to 377"),
        Some('x') => return byte(number(1, 2, 16), "expected 2 hexadecimal digits after `\\x`"),
        Some('u') => return unicode(number(1, 4, 16), "expected 4 hexadecimal digits after `\\u`"),
        Some('U') => return unicode(number(1, 8, 16), "expected 8 hexadecimal digits after `\\U`"),
        Some('\n') => return (1, Escape::LineEnd),
        Some('\r') if rest.starts_with("\r\n") => return (2, Escape::LineEnd),
        Some('a') => '\x07',
        Some('b') => '\x08',
        Some('f') => '\x0c',
        Some('n') => '\n',
        Some('r') => '\r',
        Some('t') => '\t',
        Some('v') => '\x0b',
        Some(plain @ ('/' | '\\')) => plain,
        Some('\'') if quotes.is_bytes => '\'',
        Some('"') if !quotes.is_bytes => '"',
        other => {
            return (other.map_or(0, char::len_utf8), Escape::Bad("this is no escape sequence"));
        }
    };
    (1, Escape::Character(character))
}

/// The white space before a multiline string's closing quotes, given the text before those.
pub(super) fn closing_indentation(text: &str) -> &str {
    &text[text.trim_end_matches([' ', '\t', '\r']).len()..]
}

/// The offset of the first line in `text` that is not empty and lacks `indentation`. The text's
/// first line is the rest of another, and does not count.
pub(super) fn underindented_line(text: &str, indentation: &str) -> Option<usize> {
    let mut starts = memchr::memchr_iter(b'\n', text.as_bytes()).map(|end| end + 1);
    starts.find(|&start| {
        let line = &text[start..];
        !line.starts_with(indentation) && !line.starts_with('\n') && !line.starts_with("\r\n")
    })
}

/// The value of each of a string's `texts`, which its interpolations part. `None` for a fault.
pub(super) fn decode(texts: &[&str], quotes: Quotes) -> Option<Vec<Vec<u8>>> {
    let mut texts: Vec<String> = texts.iter().map(|text| text.replace('\r', "")).collect();
    if quotes.is_multiline {
        let indentation = closing_indentation(texts.last()?).to_owned();
        for text in &mut texts {
            if underindented_line(text, &indentation).is_some() {
                return None;
            }
            *text = text.replace(&format!("\n{indentation}"), "\n");
        }
        let is_empty = texts == ["\n"];
        texts[0] = texts[0].strip_prefix('\n')?.to_owned();
        if !is_empty {
            texts.last_mut()?.pop().filter(|&end| end == '\n')?;
        }
    }
    texts.iter().map(|text| unescape(text, quotes)).collect()
}

fn unescape(text: &str, quotes: Quotes) -> Option<Vec<u8>> {
    let mut value = Vec::with_capacity(text.len());
    let mut plain_start = 0;
    let mut escapes = escapes(text, quotes);
    while let Some((range, escape)) = escapes.next() {
        value.extend(&text.as_bytes()[plain_start..range.start]);
        plain_start = range.end;
        let character = match escape {
            Escape::Bad(_) => return None,
            Escape::LineEnd => continue,
            Escape::Byte(byte) => {
                value.push(byte);
                continue;
            }
            Escape::Character(character) => character,
            Escape::Surrogate(high) => {
                let (next, Escape::Surrogate(low)) =
                    escapes.next().filter(|(next, _)| next.start == range.end)?
                else {
                    return None;
                };
                plain_start = next.end;
                char::decode_utf16([high, low]).next()?.ok()?
            }
        };
        value.extend(character.encode_utf8(&mut [0; 4]).bytes());
    }
    value.extend(&text.as_bytes()[plain_start..]);
    Some(value)
}
