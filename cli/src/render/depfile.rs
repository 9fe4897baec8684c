//! Rules for make and ninja.

use super::escape::printable;

/// `targets: prerequisites`, escaped as GCC does, which make and ninja both read.
pub(crate) fn rule(
    targets: impl IntoIterator<Item: AsRef<str>>,
    prerequisites: impl Iterator<Item: AsRef<str>>,
) -> Result<String, String> {
    let targets: Result<Vec<_>, _> = targets.into_iter().map(|name| word(name.as_ref())).collect();
    let mut rule = targets?.join(" ") + ":";
    for name in prerequisites {
        rule += &format!(" \\\n  {}", word(name.as_ref())?);
    }
    Ok(rule)
}

fn word(name: &str) -> Result<String, String> {
    if name.contains(|c: char| c.is_control() || "=;|%*".contains(c)) {
        return Err(format!("a depfile cannot hold the name `{}`", printable(name)));
    }
    let mut word = String::new();
    for character in name.chars() {
        match character {
            '$' => word.push('$'),
            ' ' | '#' | ':' => {
                let backslashes = word.len() - word.trim_end_matches('\\').len();
                word += &"\\".repeat(backslashes + 1);
            }
            _ => {}
        }
        word.push(character);
    }
    Ok(word)
}
