//! The form and meaning of an import shorthand, as plain text.

/// The five forms of shorthand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ShorthandKind {
    /// `test`, for `package:test/test.dart`.
    PackageDefault,
    /// `collection:src/equality`, for `package:collection/src/equality.dart`.
    GeneralPackage,
    /// `:src/helper`, for that file of the package that the importing file belongs to.
    CurrentPackage,
    /// `dart:async`.
    Platform,
    /// `./helper`, `../helper` or `/helper`, for the same path with `.dart`.
    Path,
}

impl ShorthandKind {
    pub(super) fn of(text: &str) -> Self {
        match text.split_once(':') {
            _ if text.starts_with(['.', '/']) => ShorthandKind::Path,
            None => ShorthandKind::PackageDefault,
            Some(("", _)) => ShorthandKind::CurrentPackage,
            Some(("dart", _)) => ShorthandKind::Platform,
            Some(_) => ShorthandKind::GeneralPackage,
        }
    }
}

/// The URI that `text` is short for. Only `:path` needs `current_package`.
pub(super) fn expand(text: &str, current_package: Option<&str>) -> Option<String> {
    Some(match ShorthandKind::of(text) {
        ShorthandKind::Path => format!("{text}.dart"),
        ShorthandKind::Platform => text.to_owned(),
        ShorthandKind::CurrentPackage => {
            format!("package:{}/{}.dart", current_package?, &text[1..])
        }
        ShorthandKind::GeneralPackage => format!("package:{}.dart", text.replacen(':', "/", 1)),
        ShorthandKind::PackageDefault => {
            format!("package:{text}/{}.dart", text.rsplit('.').next()?)
        }
    })
}

pub(super) fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Where a text stops being the start of a shorthand, and what could have stood there.
#[derive(Debug, PartialEq)]
pub(super) struct Fault {
    pub(super) offset: usize,
    /// `None` if the text before `offset` is a whole shorthand.
    pub(super) expected: Option<&'static str>,
}

/// The first character of `text` that no shorthand could have there, or its end if it stops short.
pub(super) fn find_fault(text: &str) -> Option<Fault> {
    let fault = |offset, expected| Some(Fault { offset, expected: Some(expected) });
    let bytes = text.as_bytes();
    let mut at = 0;
    while bytes[at..].starts_with(b"../") {
        at += 3;
    }
    match bytes[at..] {
        [b'.', b'/', ..] if at == 0 => at = 2,
        [b'/' | b':', ..] if at == 0 => at = 1,
        [b'.', b'.', ..] => return fault(at + 2, "`/`"),
        [b'.', ..] => return fault(at + 1, if at == 0 { "`/` or `./`" } else { "`./`" }),
        _ => {}
    }
    let mut in_package_name = at == 0;
    loop {
        let word = bytes[at..].iter().take_while(|&&byte| is_word_byte(byte)).count();
        if word == 0 {
            return fault(at, "a letter, a digit or `_`");
        }
        at += word;
        match bytes.get(at)? {
            b'.' | b'-' => {}
            b':' if in_package_name => in_package_name = false,
            b'/' if !in_package_name => {}
            _ => return Some(Fault { offset: at, expected: None }),
        }
        at += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_form_expands_as_the_proposal_says() {
        for (shorthand, uri) in [
            ("bar", "package:bar/bar.dart"),
            ("my.project.part", "package:my.project.part/part.dart"),
            ("dart", "package:dart/dart.dart"),
            ("bar:baz/qux", "package:bar/baz/qux.dart"),
            (":src/bar", "package:foo/src/bar.dart"),
            ("dart:async", "dart:async"),
            ("./2.2e-1", "./2.2e-1.dart"),
            ("../../a", "../../a.dart"),
            ("/a", "/a.dart"),
        ] {
            assert_eq!(find_fault(shorthand), None, "{shorthand}");
            assert_eq!(expand(shorthand, Some("foo")).as_deref(), Some(uri));
        }
        assert_eq!(expand(":a", None), None);
    }

    #[test]
    fn the_fault_is_at_the_first_impossible_character() {
        for marked in [
            "./foo/2.2e^+1",
            "a^/b",
            "a:b^:c",
            "a-^-b",
            "a.^",
            "./^../a",
            "../.^/a",
            ".^a",
            "..^./a",
            "^-a",
            ":^/a",
            "./a^$b",
            "./caf^é",
        ] {
            let fault = find_fault(&marked.replace('^', "")).map(|fault| fault.offset);
            assert_eq!(fault, marked.find('^'), "{marked}");
        }
    }
}
