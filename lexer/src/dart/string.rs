//! Scanning the text of a Dart string.

/// How a string was opened, which decides how it ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Quotes {
    mark: u8,
    triple: bool,
    raw: bool,
}

/// What ends a run of string text.
pub(super) enum Stop {
    Close,
    Dollar,
    Unterminated,
}

impl Quotes {
    /// `opener` is the first quote with its `r`, if any, and `rest` the text after it.
    pub(super) fn new(opener: &str, rest: &str) -> Self {
        let mark = if opener.ends_with('"') { b'"' } else { b'\'' };
        let triple = rest.as_bytes().starts_with(&[mark, mark]);
        Quotes { mark, triple, raw: opener.starts_with('r') }
    }

    pub(super) fn len(self) -> usize {
        if self.triple { 3 } else { 1 }
    }

    /// The length of the plain text at the start of `rest`, and what ends it.
    pub(super) fn scan(self, rest: &str) -> (usize, Stop) {
        let bytes = rest.as_bytes();
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            match byte {
                b'\\' if !self.raw && !matches!(bytes.get(at + 1), Some(b'\n' | b'\r')) => at += 1,
                b'$' if !self.raw => return (at, Stop::Dollar),
                b'\n' | b'\r' if !self.triple => return (at, Stop::Unterminated),
                _ if byte == self.mark && (!self.triple || bytes[at..].starts_with(&[byte; 3])) => {
                    return (at, Stop::Close);
                }
                _ => {}
            }
            at += 1;
        }
        (bytes.len(), Stop::Unterminated)
    }
}

/// The length of the name in `$name`, which unlike other identifiers cannot hold a `$`.
pub(super) fn name_length(rest: &str) -> usize {
    if rest.starts_with(|c: char| c.is_ascii_digit()) {
        return 0;
    }
    rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count()
}
