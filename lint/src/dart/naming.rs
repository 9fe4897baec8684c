//! The styles of names, as the SDK's rules define them.

pub(super) fn is_underscores(name: &str) -> bool {
    name.bytes().all(|byte| byte == b'_')
}

/// `Name`, `_Name` or `$_Name`.
pub(super) fn is_upper_camel_case(name: &str) -> bool {
    let (prefix, word) = name.split_at(name.rfind('_').map_or(0, |last| last + 1));
    prefix.chars().all(|it| matches!(it, '_' | '$'))
        && word.starts_with(|it: char| it == '$' || it.is_ascii_uppercase())
}

/// `name`, `_someName`, `name_` or `utf_8`. One capital is allowed, for the names of mathematics.
pub(super) fn is_lower_camel_case(name: &str) -> bool {
    let word = name.trim_start_matches('_');
    let mut pieces = word.strip_suffix('_').unwrap_or(word).split('_');
    name.len() == 1
        || pieces
            .next()
            .is_some_and(|first| first.starts_with(|it: char| it == '$' || it.is_ascii_lowercase()))
            && pieces.all(|piece| piece.starts_with(|it: char| it.is_ascii_digit()))
}

/// A small letter, and then small letters, digits and underscores.
pub(super) fn is_snake_case(name: &str) -> bool {
    name.starts_with(|it: char| it.is_ascii_lowercase())
        && name.chars().all(|it| it == '_' || it.is_ascii_lowercase() || it.is_ascii_digit())
}
