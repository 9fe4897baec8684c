//! Go's literals for strings and runes.

const NAMED_ESCAPES: [(char, char); 8] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('f', '\x0c'),
    ('n', '\n'),
    ('r', '\r'),
    ('t', '\t'),
    ('v', '\x0b'),
    ('\\', '\\'),
];

/// How many bytes one byte can become.
pub(crate) const MOST_GROWTH: usize = 4;

pub(crate) fn is_printable_ascii(character: char) -> bool {
    matches!(character, ' '..='~')
}

/// Escapes whatever is not `is_plain`.
pub(crate) fn quote(text: &[u8], mark: char, is_plain: fn(char) -> bool) -> String {
    let mut quoted = String::from(mark);
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            let named = NAMED_ESCAPES.iter().find(|&&(_, meaning)| meaning == character);
            match (named, u32::from(character)) {
                (Some(&(letter, _)), _) => quoted.extend(['\\', letter]),
                _ if character == mark => quoted.extend(['\\', mark]),
                _ if is_plain(character) => quoted.push(character),
                (_, code @ ..0x80) => quoted += &format!(r"\x{code:02x}"),
                (_, code @ ..0x1_0000) => quoted += &format!(r"\u{code:04x}"),
                (_, code) => quoted += &format!(r"\U{code:08x}"),
            }
        }
        quoted.extend(chunk.invalid().iter().map(|byte| format!(r"\x{byte:02x}")));
    }
    quoted.push(mark);
    quoted
}

/// What an escape stands for.
pub(crate) enum Escaped {
    Byte(u8),
    Character(char),
}

/// Reads what follows a backslash between two of `mark`, and gives the text after it.
pub(crate) fn unescape(text: &str, mark: char) -> Option<(Escaped, &str)> {
    let letter = text.chars().next()?;
    let after_letter = &text[letter.len_utf8()..];
    let (start, length, radix) = match letter {
        '0'..='7' => (text, 3, 8),
        'x' => (after_letter, 2, 16),
        'u' => (after_letter, 4, 16),
        'U' => (after_letter, 8, 16),
        _ if letter == mark => return Some((Escaped::Character(mark), after_letter)),
        _ => {
            let &(_, meaning) = NAMED_ESCAPES.iter().find(|&&(name, _)| name == letter)?;
            return Some((Escaped::Character(meaning), after_letter));
        }
    };
    let (digits, rest) = start.split_at_checked(length).filter(|_| !start.starts_with('+'))?;
    let code = u32::from_str_radix(digits, radix).ok()?;
    match letter {
        'u' | 'U' => Some((Escaped::Character(char::from_u32(code)?), rest)),
        _ => Some((Escaped::Byte(code.try_into().ok()?), rest)),
    }
}
