//! Keeps text from a file, or a file's name, from acting on whatever shows it.

use std::borrow::Cow;

/// Whether a terminal would act on `character` rather than show it. Besides control characters,
/// those that reorder text or break lines can make output read as something that it is not.
pub fn is_active(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// `text` with each such character written as an escape.
pub fn printable(text: &str) -> Cow<'_, str> {
    // With no early exit, many bytes are tested at a time.
    if text.bytes().fold(true, |is_plain, byte| is_plain & (b' '..=b'~').contains(&byte)) {
        return text.into();
    }
    let mut shown = String::new();
    for character in text.chars() {
        if is_active(character) {
            shown.extend(character.escape_default())
        } else {
            shown.push(character)
        }
    }
    shown.into()
}

/// Puts `./` before a relative `path` that GitHub Actions would take for a workflow command if it began a line.
/// Those start with `::`, after any spaces.
pub fn not_a_command(path: Cow<'_, str>) -> Cow<'_, str> {
    if path.trim_start().starts_with("::") { format!("./{path}").into() } else { path }
}
