//! Decodes the text of Dart strings. The parser uses this to find bad escapes, the AST for values.

use std::ops::Range;

/// How a string literal opens.
#[derive(Clone, Copy)]
pub(super) struct Quotes {
    pub(super) raw: bool,
    pub(super) mark: &'static str,
}

impl Quotes {
    pub(super) fn of(literal: &str) -> Self {
        let unprefixed = literal.trim_start_matches('r');
        let mark = ["'''", "\"\"\"", "\""].into_iter().find(|mark| unprefixed.starts_with(mark));
        Quotes { raw: literal.starts_with('r'), mark: mark.unwrap_or("'") }
    }

    pub(super) fn opener_length(self) -> usize {
        usize::from(self.raw) + self.mark.len()
    }

    pub(super) fn is_multiline(self) -> bool {
        self.mark.len() == 3
    }
}

pub(super) struct BadEscape {
    pub(super) range: Range<usize>,
    pub(super) message: &'static str,
}

/// Calls `each` with every run of plain text and the escape after it, which gives a code point or,
/// as Dart strings are UTF-16, a surrogate.
pub(super) fn split(text: &str, mut each: impl FnMut(&str, Option<Result<u32, BadEscape>>)) {
    let mut start = 0;
    while let Some(plain) = memchr::memchr(b'\\', &text.as_bytes()[start..]) {
        let backslash = start + plain;
        let (length, value) = escape(&text[backslash + 1..]);
        let range = backslash..backslash + 1 + length;
        let end = range.end;
        each(&text[start..backslash], Some(value.map_err(|message| BadEscape { range, message })));
        start = end;
    }
    each(&text[start..], None);
}

/// The length and value of what follows a backslash.
fn escape(rest: &str) -> (usize, Result<u32, &'static str>) {
    let hex = |from: usize, most: usize| {
        let digits = rest[from..].bytes().take(most).take_while(u8::is_ascii_hexdigit).count();
        (digits, u32::from_str_radix(&rest[from..from + digits], 16).unwrap_or(0))
    };
    let fixed = |count: usize, message| {
        let (digits, value) = hex(1, count);
        (1 + digits, if digits == count { Ok(value) } else { Err(message) })
    };
    match rest.chars().next() {
        None => (0, Err("a string cannot end with a lone `\\`")),
        Some('x') => fixed(2, "expected 2 hexadecimal digits after `\\x`"),
        Some('u') if !rest.starts_with("u{") => {
            fixed(4, "expected 4 hexadecimal digits, or 1 to 6 in braces, after `\\u`")
        }
        Some('u') => match hex(2, 6) {
            (digits, _) if digits == 0 || !rest[2 + digits..].starts_with('}') => {
                (2 + digits, Err("expected 1 to 6 hexadecimal digits and `}` after `\\u{`"))
            }
            (digits, 0x11_0000..) => (3 + digits, Err("no code point is above 10FFFF")),
            (digits, value) => (3 + digits, Ok(value)),
        },
        Some('b') => (1, Ok(0x08)),
        Some('t') => (1, Ok(0x09)),
        Some('n') => (1, Ok(0x0a)),
        Some('v') => (1, Ok(0x0b)),
        Some('f') => (1, Ok(0x0c)),
        Some('r') => (1, Ok(0x0d)),
        Some('\r') => (if rest.starts_with("\r\n") { 2 } else { 1 }, Ok(0x0a)),
        Some(other) => (other.len_utf8(), Ok(other.into())),
    }
}

/// Appends the value of `text` in UTF-16, or gives `None` for a bad escape.
pub(super) fn decode(text: &str, quotes: Quotes, value: &mut Vec<u16>) -> Option<()> {
    let push_plain = |plain: &str, value: &mut Vec<u16>| {
        value.extend(plain.replace("\r\n", "\n").replace('\r', "\n").encode_utf16());
    };
    if quotes.raw {
        push_plain(text, value);
        return Some(());
    }
    let mut is_valid = true;
    split(text, |plain, escape| {
        push_plain(plain, value);
        match escape {
            Some(Ok(unit)) => match char::from_u32(unit) {
                Some(character) => value.extend(&*character.encode_utf16(&mut [0; 2])),
                None => value.push(unit as u16),
            },
            Some(Err(_)) => is_valid = false,
            None => {}
        }
    });
    is_valid.then_some(())
}

/// A multiline string loses its first line if that is blank, backslashes aside.
pub(super) fn strip_blank_first_line(text: &str) -> &str {
    let mut rest = text;
    loop {
        let unescaped = rest.strip_prefix('\\').unwrap_or(rest);
        if let Some(after) = ["\r\n", "\n", "\r"].iter().find_map(|end| unescaped.strip_prefix(end))
        {
            return after;
        }
        match unescaped.strip_prefix([' ', '\t']) {
            Some(after) => rest = after,
            None => return text,
        }
    }
}
