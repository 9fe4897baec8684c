//! The spelling of numbers, multiline strings and quoted labels.

use std::borrow::Cow;

use std::fmt::Write;
use tercet_syntax::{Options, cue};

/// A number with a digit on each side of its point, and a lower-case exponent: `.5` is `0.5`, and
/// `1.E3` is `1.0e3`.
///
/// `cue fmt` takes any `E` before the last character for an exponent, so `0xE1` becomes `0xe1`. It
/// adds no zero before the point of an integer, as in `.5K`.
pub(super) fn number(spelling: &str, is_float: bool) -> Cow<'_, str> {
    let mut number = Cow::Borrowed(spelling);
    if let Some((whole, fraction)) = spelling.split_once('.') {
        if whole.is_empty() && is_float {
            number = format!("0{spelling}").into();
        } else if !fraction.starts_with(|next: char| next.is_ascii_digit()) {
            number = format!("{whole}.0{fraction}").into();
        }
    }
    match number.find('E') {
        Some(exponent) if exponent + 1 < number.len() => number.to_ascii_lowercase().into(),
        _ => number,
    }
}

/// A carriage return is no part of a comment, or of the value of a multiline string.
pub(super) fn without_carriage_returns(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace('\r', "").into() } else { text.into() }
}

/// A multiline string with `indentation` in place of the white space before its closing quotes.
pub(super) fn reindented(literal: &str, indentation: &str) -> String {
    let last_line = literal.rsplit('\n').next().unwrap_or_default();
    let old = &last_line[..last_line.len() - last_line.trim_start().len()];
    literal.replace(&format!("\n{old}"), &format!("\n{indentation}"))
}

/// Whether a label is a raw or multiline string, which `cue fmt` rewrites as a plain one.
pub(super) fn needs_requoting(label: &str) -> bool {
    label.starts_with('#') || label.starts_with("\"\"\"")
}

/// The value of a string literal that has no interpolation.
pub(super) fn value(literal: &str) -> Option<String> {
    cue::parse(literal, &Options::default()).all::<cue::ast::StringLiteral>().next()?.value()
}

/// The plain string literal whose value is `value`.
pub(super) fn quoted(value: &str) -> String {
    let mut literal = String::from('"');
    for character in value.chars() {
        match character {
            '"' | '\\' => literal.extend(['\\', character]),
            '\x07'..='\x0d' => literal.extend(['\\', b"abtnvfr"[character as usize - 7].into()]),
            ' ' => literal.push(' '),
            _ if character.is_control() || character.is_whitespace() || character == '\u{feff}' => {
                // Writing to a `String` cannot fail.
                let _ = write!(literal, "\\u{:04x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
    literal + "\""
}
