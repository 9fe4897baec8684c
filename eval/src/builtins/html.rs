//! `html`

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::signature::{Builtin, STRING, function};
use super::unicode;

/// How many bytes one byte can become.
pub(super) const MOST_GROWTH: usize = 5;

/// The longest name that needs no `;`.
const LONGEST_BARE_NAME: usize = 6;

/// What the codes from 0x80 to 0x9F mean in Windows-1252, which is how HTML reads them.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// By name, without the `&` and with any `;`. Go lacks the two that are longer than their names.
static ENTITIES: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    let known = entities::ENTITIES.iter().filter(|it| it.characters.len() <= it.entity.len());
    known.map(|it| (&it.entity[1..], it.characters)).collect()
});

pub(super) const FUNCTIONS: &[Builtin] = &[
    function("html.Escape", &[STRING], |call| {
        let text = call.string(0)?;
        call.reserve_bytes(text.len().saturating_mul(MOST_GROWTH))?;
        call.give(escape(text))
    }),
    function("html.Unescape", &[STRING], |call| call.give(unescape(call.string(0)?))),
];

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&#34;",
            '\'' => escaped += "&#39;",
            _ => escaped.push(character),
        }
    }
    escaped
}

/// What is no reference stays as it is.
fn unescape(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        if let Some((character, rest)) = numbered(piece) {
            plain.push(character);
            plain += rest;
        } else {
            let (meaning, rest) = named(piece).unwrap_or(("&", piece));
            plain.extend([meaning, rest]);
        }
    }
    plain
}

/// Reads `#65;` or `#x41;`, where the `;` may be missing.
fn numbered(text: &str) -> Option<(char, &str)> {
    let text = text.strip_prefix('#')?;
    let (radix, text) = text.strip_prefix(['x', 'X']).map_or((10, text), |rest| (16, rest));
    let (digits, rest) =
        text.split_at(text.find(|it: char| !it.is_digit(radix)).unwrap_or(text.len()));
    // Go leaves a single decimal digit alone unless a `;` follows it.
    if digits.is_empty() || radix == 10 && digits.len() == 1 && !rest.starts_with(';') {
        return None;
    }
    let character = match i64::from_str_radix(digits, radix) {
        Ok(code @ 0x80..=0x9f) => WINDOWS_1252.chars().nth(code as usize - 0x80)?,
        Ok(code @ 1..) => unicode::from_code(code),
        _ => char::REPLACEMENT_CHARACTER,
    };
    Some((character, rest.strip_prefix(';').unwrap_or(rest)))
}

/// Reads a whole name, or else the longest start of it that is a name with no `;`.
fn named(text: &str) -> Option<(&'static str, &str)> {
    let letters = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let whole = letters + usize::from(text[letters..].starts_with(';'));
    let mut lengths = [whole].into_iter().chain((2..=letters.min(LONGEST_BARE_NAME)).rev());
    lengths.find_map(|length| Some((*ENTITIES.get(&text[..length])?, &text[length..])))
}
