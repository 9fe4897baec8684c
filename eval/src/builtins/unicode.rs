//! Characters as Go's `unicode` sees them. A change of case there maps one character to one.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

pub(super) fn to_upper(character: char) -> char {
    let shifted = |by| char::from_u32(u32::from(character) + by).unwrap_or(character);
    match character {
        // Greek with an iota below, which the full mapping writes as two letters.
        'ᾀ'..='ᾇ' | 'ᾐ'..='ᾗ' | 'ᾠ'..='ᾧ' => shifted(8),
        'ᾳ' | 'ῃ' | 'ῳ' => shifted(9),
        _ if character.to_uppercase().len() > 1 => character,
        _ => character.to_uppercase().next().unwrap_or(character),
    }
}

pub(super) fn to_lower(character: char) -> char {
    character.to_lowercase().next().unwrap_or(character)
}

pub(super) fn to_title(character: char) -> char {
    match character {
        'Ǆ'..='ǆ' => 'ǅ',
        'Ǉ'..='ǉ' => 'ǈ',
        'Ǌ'..='ǌ' => 'ǋ',
        'Ǳ'..='ǳ' => 'ǲ',
        // Georgian has capitals, but starts no word with one.
        'ა'..='ჿ' => character,
        _ => to_upper(character),
    }
}

/// A letter, a mark, a number, punctuation, a symbol or any space.
pub(super) fn is_graphic(character: char) -> bool {
    is_printable(character) || character.general_category() == GeneralCategory::SpaceSeparator
}

/// Graphic, and no space other than ASCII's.
pub(super) fn is_printable(character: char) -> bool {
    if character.is_ascii() {
        return !character.is_ascii_control();
    }
    let group = character.general_category_group();
    !matches!(group, GeneralCategoryGroup::Separator | GeneralCategoryGroup::Other)
}

/// A letter, a decimal digit or `_`.
pub(super) fn is_in_name(character: char) -> bool {
    character == '_'
        || character.general_category_group() == GeneralCategoryGroup::Letter
        || character.general_category() == GeneralCategory::DecimalNumber
}

/// The replacement character for a code that no character has.
pub(super) fn from_code(code: i64) -> char {
    u32::try_from(code).ok().and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// With one replacement character for each run of bytes that is not UTF-8.
pub(super) fn from_bytes(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        let goes_on = chunk.valid().is_empty() && !text.is_empty();
        text += chunk.valid();
        if !chunk.invalid().is_empty() && !goes_on {
            text.push(char::REPLACEMENT_CHARACTER);
        }
    }
    text
}
