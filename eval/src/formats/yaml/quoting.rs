//! How a string is set off, so that readers of YAML 1.1 and 1.2 both take it for that string.

use super::scalars::{Type, implied_type, resembles_number};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    Plain,
    SingleQuoted,
    DoubleQuoted,
    /// `|`
    Literal,
}

/// A string that `has_tag` cannot be taken for another type.
pub(super) fn style(text: &str, has_tag: bool) -> Style {
    if text.contains('\n') {
        block_style(text)
    } else if text.contains(needs_escape)
        || is_other_type_in_yaml_1_1(text)
        || !has_tag && is_other_type(text)
    {
        Style::DoubleQuoted
    } else if reads_as_syntax(text) {
        Style::SingleQuoted
    } else {
        Style::Plain
    }
}

/// A block, unless that cannot hold `text`.
pub(super) fn block_style(text: &str) -> Style {
    let has_escape = text.contains(|c| needs_escape(c) && c != '\n' && c != '\t');
    // An editor would lose a space at a line's end.
    let has_trailing_space = text.ends_with(' ') || text.contains(" \n");
    if text.is_empty() || has_escape || has_trailing_space {
        Style::DoubleQuoted
    } else {
        Style::Literal
    }
}

/// U+2028 and U+2029 end a line in YAML 1.1 only, so only their escapes mean the same to all readers.
fn needs_escape(character: char) -> bool {
    !matches!(character, ' '..='~' | '\u{a0}'..='\u{fffd}')
        || matches!(character, '\u{feff}' | '\u{2028}' | '\u{2029}')
}

/// `cue` leaves some of these bare, such as the commit `12e4567`, which most readers then take for a number.
fn is_other_type(text: &str) -> bool {
    implied_type(text) != Type::String || resembles_number(text) || is_sexagesimal(text)
}

/// `1_000:30` is a number in base 60 in YAML 1.1.
fn is_sexagesimal(text: &str) -> bool {
    text.trim_start_matches(['+', '-']).starts_with(|c: char| c.is_ascii_digit())
        && text.contains('_')
        && text.contains(':')
        && resembles_time(&text.replace('_', ""))
}

fn is_other_type_in_yaml_1_1(text: &str) -> bool {
    const BOOLS: [&str; 10] = ["y", "n", "t", "f", "yes", "no", "on", "off", "true", "false"];
    let is_in_usual_case = || {
        let after_first = &text.as_bytes()[1..];
        after_first.iter().all(u8::is_ascii_lowercase)
            || text.bytes().all(|it| it.is_ascii_uppercase())
    };
    let is_hexadecimal =
        |digits: &str| !digits.is_empty() && digits.bytes().all(|it| it.is_ascii_hexdigit());
    BOOLS.iter().any(|word| word.eq_ignore_ascii_case(text)) && is_in_usual_case()
        || text == ".Nan"
        || text.strip_prefix("0x").is_some_and(is_hexadecimal)
        || resembles_time(text)
}

/// Whether it might be a date, a time or a number in base 60: two runs of digits and the like, joined by `-`, `:` or `T`.
fn resembles_time(text: &str) -> bool {
    // In a whole timestamp, a comma can start the fraction of a second.
    let takes_comma = text.as_bytes().get(4) == Some(&b'-')
        && text.split_once(',').is_some_and(|(before, _)| before.matches(':').count() == 2);
    let is_run = |run: &str| {
        let is_part = |byte: u8| {
            byte.is_ascii_digit() || b"+-:. \t".contains(&byte) || takes_comma && byte == b','
        };
        !run.is_empty() && run.bytes().all(is_part)
    };
    let text = text.strip_suffix(['z', 'Z']).unwrap_or(text);
    match text.split_once(['t', 'T']) {
        Some((date, time)) => is_run(date) && is_run(time),
        None => {
            is_run(text) && text.get(1..text.len() - 1).is_some_and(|it| it.contains(['-', ':']))
        }
    }
}

fn reads_as_syntax(text: &str) -> bool {
    matches!(text.as_bytes(), [b'-' | b'?'] | [b'-' | b'?', b' ', ..])
        || text.starts_with(|c| " #,[]{}&*!|>'\"%@`".contains(c))
        || text.starts_with("---")
        || text.starts_with("...")
        || text.ends_with([' ', ':'])
        || text.contains(": ")
        || text.contains(" #")
}

pub(super) fn double_quoted(text: &str, out: &mut String) {
    // So `cue` has it.
    let escapes_all = text.starts_with('\u{feff}');
    out.push('"');
    for character in text.chars() {
        let code = u32::from(character);
        match character {
            '"' | '\\' | '\t' | '\n' | '\r' => out.extend(character.escape_default()),
            _ if !escapes_all && !needs_escape(character) => out.push(character),
            '\0' => *out += r"\0",
            '\x07' => *out += r"\a",
            '\x08' => *out += r"\b",
            '\x0b' => *out += r"\v",
            '\x0c' => *out += r"\f",
            '\x1b' => *out += r"\e",
            '\u{85}' => *out += r"\N",
            '\u{a0}' => *out += r"\_",
            '\u{2028}' => *out += r"\L",
            '\u{2029}' => *out += r"\P",
            ..='\u{ff}' => *out += &format!(r"\x{code:02X}"),
            '\u{100}'..='\u{ffff}' => *out += &format!(r"\u{code:04X}"),
            _ => *out += &format!(r"\U{code:08X}"),
        }
    }
    out.push('"');
}
