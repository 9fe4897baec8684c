//! Decodes CSS escapes, in strings and in names.

use std::borrow::Cow;

pub(super) fn decode(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut value = String::new();
    let mut rest = text;
    while let Some((plain, escaped)) = rest.split_once('\\') {
        value += plain;
        let digits = escaped.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
        let first = escaped.chars().next();
        rest = if digits > 0 {
            let code = u32::from_str_radix(&escaped[..digits], 16).ok().filter(|&code| code != 0);
            value.push(code.and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER));
            without_one(&escaped[digits..], &[' ', '\t', '\n', '\r', '\x0c'])
        } else if matches!(first, Some('\n' | '\r' | '\x0c')) {
            without_one(escaped, &['\n', '\r', '\x0c'])
        } else {
            value.extend(first);
            &escaped[first.map_or(0, char::len_utf8)..]
        };
    }
    (value + rest).into()
}

fn without_one<'t>(text: &'t str, blanks: &[char]) -> &'t str {
    text.strip_prefix("\r\n").or_else(|| text.strip_prefix(blanks)).unwrap_or(text)
}

/// The value of a whole string token; `None` if it lacks its closing quote.
pub(super) fn string_value(written: &str) -> Option<Cow<'_, str>> {
    let inside = written.get(1..)?.strip_suffix(&written[..1])?;
    let ends_in_escape = inside.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
    (!ends_in_escape).then(|| decode(inside))
}

/// The namespace that `@use` gives a URL with no `as`: its last name, less `_` and extensions.
pub(super) fn default_namespace(url: &str) -> &str {
    let path = url.split(['?', '#']).next().unwrap_or(url);
    let path = path
        .split_once(':')
        .filter(|(scheme, _)| !scheme.contains('/'))
        .map_or(path, |(_, rest)| rest);
    let name = path.rsplit(['/', '\\']).next().unwrap_or(path);
    name.strip_prefix('_').unwrap_or(name).split('.').next().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_decoded() {
        assert_eq!(decode("\\41 b\\000042c\\\"\\é\\\r\nd\\0 \\110000"), "AbBc\"éd\u{fffd}\u{fffd}");
        assert_eq!(string_value(r#""a\\""#).as_deref(), Some("a\\"));
        assert_eq!([r#""a\""#, "'", "'a\""].map(string_value), [None, None, None]);
    }

    #[test]
    fn the_default_namespace_is_the_bare_file_name() {
        let urls = ["sass:meta", "a/_b.import.scss", "pkg:@x/y", "c?d/e"];
        assert_eq!(urls.map(default_namespace), ["meta", "b", "y", "c"]);
    }
}
