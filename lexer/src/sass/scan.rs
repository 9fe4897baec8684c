//! Finds the ends of Sass's longer tokens.

/// What ends a token or a run of string text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Stop {
    Closed,
    Interpolation,
    Unterminated,
}

/// Letters, digits, `_`, `-`, and every byte of a character beyond ASCII.
const IS_NAME_BYTE: [bool; 256] = {
    let mut table = [true; 256];
    let mut byte = 0_u8;
    while byte < 0x80 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'-';
        byte += 1;
    }
    table
};

fn is_newline(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b'\x0c')
}

fn count(bytes: &[u8], from: usize, fits: impl Fn(&u8) -> bool) -> usize {
    bytes.iter().skip(from).take_while(|byte| fits(byte)).count()
}

/// The end of the escape at `at`, if there is one. The rest of a wide character is left to follow.
fn escape_end(bytes: &[u8], at: usize) -> Option<usize> {
    let [b'\\', escaped, ..] = *bytes.get(at..)? else { return None };
    let digits = bytes[at + 1..].iter().take(6).take_while(|byte| byte.is_ascii_hexdigit()).count();
    match bytes.get(at + 1 + digits) {
        _ if is_newline(escaped) => None,
        _ if digits == 0 => Some(at + 2),
        // Sass also takes a line end as part of the escape. It is left, to end an indented line.
        Some(b' ' | b'\t') => Some(at + 2 + digits),
        _ => Some(at + 1 + digits),
    }
}

#[inline]
pub(super) fn name_end(bytes: &[u8], mut at: usize) -> usize {
    loop {
        while bytes.get(at).is_some_and(|&byte| IS_NAME_BYTE[usize::from(byte)]) {
            at += 1;
        }
        match bytes
            .get(at)
            .and_then(|&byte| if byte == b'\\' { escape_end(bytes, at) } else { None })
        {
            Some(end) => at = end,
            None => return at,
        }
    }
}

/// The end of the exponent and unit that follow the digits before `at`.
#[inline]
pub(super) fn number_end(bytes: &[u8], mut at: usize) -> (usize, Stop) {
    if let [b'e' | b'E', next @ (b'0'..=b'9' | b'+' | b'-'), ..] = bytes[at..] {
        at += if next.is_ascii_digit() { 1 } else { 2 };
        match count(bytes, at, u8::is_ascii_digit) {
            0 => return (at, Stop::Unterminated),
            digits => at += digits,
        }
    }
    let starts_unit = |at: usize| {
        matches!(bytes.get(at), Some(b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'\\' | 0x80..))
    };
    if bytes.get(at) == Some(&b'%') {
        return (at + 1, Stop::Closed);
    }
    if starts_unit(at) || bytes.get(at) == Some(&b'-') && starts_unit(at + 1) {
        loop {
            at = match bytes[at..] {
                // `1px-2px` is a subtraction.
                [b'-', b'0'..=b'9' | b'.', ..] => break,
                [byte, ..] if IS_NAME_BYTE[usize::from(byte)] => at + 1,
                _ => match escape_end(bytes, at) {
                    Some(end) => end,
                    None => break,
                },
            };
        }
    }
    (at, Stop::Closed)
}

/// The length of the plain text at the start of `bytes`, within a string, and what ends it.
pub(super) fn string_text(bytes: &[u8], quote: u8, interpolates: bool) -> (usize, Stop) {
    let mut at = 0;
    loop {
        at += match bytes[at..] {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', _, ..] => hex_escape_length(&bytes[at..]).max(2),
            [b'#', b'{', ..] if interpolates => return (at, Stop::Interpolation),
            [byte, ..] if byte == quote => return (at, Stop::Closed),
            [byte, ..] if !is_newline(byte) => 1,
            _ => return (at, Stop::Unterminated),
        };
    }
}

/// In a string, a hexadecimal escape takes one white space after it, even a line end.
fn hex_escape_length(bytes: &[u8]) -> usize {
    let digits = bytes[1..].iter().take(6).take_while(|byte| byte.is_ascii_hexdigit()).count();
    let takes_space = digits > 0 && bytes.get(1 + digits).is_some_and(u8::is_ascii_whitespace);
    1 + digits + usize::from(takes_space)
}

pub(super) fn url_text(bytes: &[u8]) -> usize {
    let mut at = 0;
    loop {
        at = match bytes[at..] {
            [b'#', b'{', ..] => return at,
            [b'\\', ..] => match escape_end(bytes, at) {
                Some(end) => end,
                None => return at,
            },
            [b'!' | b'#' | b'%' | b'&' | b'*'..=b'~' | 0x80.., ..] => at + 1,
            _ => return at,
        };
    }
}

/// The length of `U+` and whatever may be meant as its digits. The parser judges them.
pub(super) fn unicode_range(bytes: &[u8]) -> usize {
    let digits = 2 + count(bytes, 2, u8::is_ascii_hexdigit);
    match count(bytes, digits, |&byte| byte == b'?') {
        0 => name_end(bytes, digits),
        wildcards => digits + wildcards,
    }
}
