//! Atoms and labels, spelled as `cue` spells them.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

use super::tree::Syntax;
use crate::number::Number;
use crate::unify::Val;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Quote {
    String,
    Bytes,
}

impl Quote {
    pub(super) fn mark(self) -> char {
        if self == Quote::String { '"' } else { '\'' }
    }
}

pub(super) fn atom(value: Val) -> Syntax {
    match value {
        Val::Null => "null".into(),
        Val::Bool(value) => value.to_string().into(),
        Val::Number(value) => number(value).into(),
        Val::String(text) => Syntax::Quoted(text.into(), Quote::String),
        Val::Bytes(bytes) => Syntax::Quoted(bytes.into(), Quote::Bytes),
        Val::Vertex(_) => "_".into(),
    }
}

/// `2.` is written `2e0`, since the formatter would make it `2.0`, which reads otherwise in an interpolation.
pub(super) fn exact_atom(value: Val) -> Syntax {
    match value {
        Val::Number(number) if !number.is_int && number.exponent == 0 => {
            format!("{number}e0").into()
        }
        other => atom(other),
    }
}

fn number(number: &Number) -> String {
    // `1e+3` is a float, but `1` would not be.
    let point = if !number.is_int && number.exponent == 0 { ".0" } else { "" };
    number.to_string().replace('E', "e") + point
}

/// Whether a regular field's label can stand without quotes.
pub(super) fn is_identifier(name: &str) -> bool {
    let is_letter = |c: char| {
        c.is_ascii_alphabetic()
            || c == '$'
            || !c.is_ascii() && c.general_category_group() == GeneralCategoryGroup::Letter
    };
    let is_digit = |c: char| c.general_category() == GeneralCategory::DecimalNumber;
    name.starts_with(is_letter) && name.chars().all(|c| is_letter(c) || c == '_' || is_digit(c))
}

/// The label of a regular field.
pub(super) fn label(name: &str) -> String {
    if is_identifier(name) { name.to_owned() } else { quoted(name.as_bytes(), Quote::String) }
}

pub(super) fn quoted(text: &[u8], quote: Quote) -> String {
    format!("{mark}{}{mark}", escaped(text, quote), mark = quote.mark())
}

/// What stands between the quotes of a literal of one line.
pub(super) fn escaped(text: &[u8], quote: Quote) -> String {
    escaped_with(text, quote, "\\", true)
}

/// A multi-line literal, from its opening quotes to its closing ones.
pub(super) fn quoted_lines(text: &[u8], quote: Quote) -> Vec<String> {
    let marks = quote.mark().to_string().repeat(3);
    // The literal needs one `#` more than follows any three quotes within it.
    let hashes_after = |(index, _)| {
        let rest = text[index..].iter().skip_while(|&&byte| byte == quote.mark() as u8);
        1 + rest.take_while(|&&byte| byte == b'#').count()
    };
    let ends_run = |&(index, _): &(usize, _)| text.get(index + 3) != Some(&(quote.mark() as u8));
    let runs = text.windows(3).enumerate().filter(|(_, three)| *three == marks.as_bytes());
    let hashes = "#".repeat(runs.filter(ends_run).map(hashes_after).max().unwrap_or(0));
    let escape = format!("\\{hashes}");
    let lines = text.split(|&byte| byte == b'\n').map(|it| escaped_with(it, quote, &escape, false));
    let [open, close] = [format!("{hashes}{marks}"), format!("{marks}{hashes}")];
    [open].into_iter().chain(lines).chain([close]).collect()
}

fn escaped_with(text: &[u8], quote: Quote, escape: &str, escapes_mark: bool) -> String {
    let mut result = String::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            let code = u32::from(character);
            let sequence = match character {
                '\\' => character.to_string(),
                _ if escapes_mark && character == quote.mark() => character.to_string(),
                _ if is_printable(character) => {
                    result.push(character);
                    continue;
                }
                '\x07'..='\x0d' => char::from(b"abtnvfr"[code as usize - 7]).to_string(),
                ..' ' if quote == Quote::Bytes => format!("x{code:02x}"),
                ..='\u{ffff}' => format!("u{code:04x}"),
                _ => format!("U{code:08x}"),
            };
            result.extend([escape, &sequence]);
        }
        chunk.invalid().iter().for_each(|byte| result += &format!("{escape}x{byte:02x}"));
    }
    result
}

/// This leaves out the byte order mark, which CUE source may not hold.
fn is_printable(character: char) -> bool {
    use GeneralCategoryGroup::{Other, Separator};
    match character.is_ascii() {
        true => !character.is_ascii_control(),
        false => !matches!(character.general_category_group(), Separator | Other),
    }
}
