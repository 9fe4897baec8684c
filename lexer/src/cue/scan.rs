//! Finds the ends of CUE's numbers and Unicode names.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

use super::TokenKind;

fn is_letter(character: char) -> bool {
    matches!(character, '_' | '$')
        || character.general_category_group() == GeneralCategoryGroup::Letter
}

/// The length of the identifier that starts `text`, or 0.
pub(super) fn name_length(text: &str) -> usize {
    let name = text.strip_prefix("_#").or_else(|| text.strip_prefix('#')).unwrap_or(text);
    let continues =
        |c: char| is_letter(c) || c.general_category() == GeneralCategory::DecimalNumber;
    let rest = if name.starts_with(is_letter) { name.trim_start_matches(continues) } else { name };
    text.len() - rest.len()
}

/// The kind and length of the number that starts `bytes`.
pub(super) fn number(bytes: &[u8]) -> (TokenKind, usize) {
    let after_digits = |from: usize, radix: u32| {
        from + bytes[from..]
            .iter()
            .take_while(|&&byte| byte == b'_' || char::from(byte).is_digit(radix))
            .count()
    };
    match bytes {
        [b'0', b'x' | b'X', ..] => return (TokenKind::Int, after_digits(2, 16)),
        [b'0', b'o', ..] => return (TokenKind::Int, after_digits(2, 8)),
        [b'0', b'b', ..] => return (TokenKind::Int, after_digits(2, 2)),
        _ => {}
    }
    let (mut kind, mut end) = (TokenKind::Int, after_digits(0, 10));
    // In `1...` the dots are an ellipsis.
    if bytes.get(end) == Some(&b'.') && bytes.get(end + 1) != Some(&b'.') {
        (kind, end) = (TokenKind::Float, after_digits(end + 1, 10));
    }
    match bytes[end..] {
        [b'K' | b'M' | b'G' | b'T' | b'P', b'i', ..] => (TokenKind::Int, end + 2),
        [b'K' | b'M' | b'G' | b'T' | b'P', ..] => (TokenKind::Int, end + 1),
        [b'e' | b'E', b'+' | b'-', ..] => (TokenKind::Float, after_digits(end + 2, 10)),
        [b'e' | b'E', ..] => (TokenKind::Float, after_digits(end + 1, 10)),
        _ => (kind, end),
    }
}
