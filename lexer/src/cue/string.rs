//! Scanning the text of a CUE string or byte sequence.

/// How a string was opened, which decides how it ends.
#[derive(Clone, Copy, Debug)]
pub(super) struct Quotes {
    mark: u8,
    triple: bool,
    /// Whether a line end follows triple quotes, as it must. If not, the string keeps to its line.
    multiline: bool,
    /// The number of `#` around the string and in its escapes.
    pub(super) padding: usize,
}

/// What ends a run of string text.
pub(super) enum Stop {
    Close,
    Interpolation,
    Unterminated,
}

fn has_padding(bytes: &[u8], padding: usize) -> bool {
    bytes.iter().take(padding).take_while(|&&byte| byte == b'#').count() == padding
}

impl Quotes {
    /// The quotes that start `bytes`, if any do.
    pub(super) fn opening(bytes: &[u8]) -> Option<Self> {
        let padding = bytes.iter().take_while(|&&byte| byte == b'#').count();
        let mark = *bytes.get(padding).filter(|mark| matches!(mark, b'"' | b'\''))?;
        let after_triple = bytes[padding..].strip_prefix(&[mark; 3]);
        // `#"""#` is a string of one quote.
        let after_triple = after_triple.filter(|rest| padding == 0 || !has_padding(rest, padding));
        let multiline = matches!(after_triple, Some([b'\n', ..] | [b'\r', b'\n', ..]));
        Some(Quotes { mark, triple: after_triple.is_some(), multiline, padding })
    }

    pub(super) fn len(self) -> usize {
        self.padding + if self.triple { 3 } else { 1 }
    }

    fn closes(self, bytes: &[u8]) -> bool {
        let marks = &[self.mark; 3][..self.len() - self.padding];
        bytes.strip_prefix(marks).is_some_and(|rest| has_padding(rest, self.padding))
    }

    /// The length of the plain text at the start of `bytes`, and what ends it. A multiline string
    /// closes only at the start of a line.
    pub(super) fn scan(self, bytes: &[u8]) -> (usize, Stop) {
        let stop_mark = if self.multiline { b'\n' } else { self.mark };
        let mut at = 0;
        while let Some(plain) = memchr::memchr3(stop_mark, b'\\', b'\n', &bytes[at..]) {
            at += plain;
            match bytes[at] {
                b'\\' if has_padding(&bytes[at + 1..], self.padding) => {
                    match bytes.get(at + 1 + self.padding) {
                        Some(b'(') => return (at, Stop::Interpolation),
                        Some(&escaped) if escaped == b'\\' || escaped == self.mark => {
                            at += self.padding + 2
                        }
                        _ => at += 1,
                    }
                }
                b'\n' if !self.multiline => {
                    return (at - usize::from(bytes[..at].ends_with(b"\r")), Stop::Unterminated);
                }
                b'\n' => {
                    at += 1 + bytes[at + 1..]
                        .iter()
                        .take_while(|byte| matches!(byte, b' ' | b'\t' | b'\r'))
                        .count();
                    if self.closes(&bytes[at..]) {
                        return (at, Stop::Close);
                    }
                }
                _ if !self.multiline && self.closes(&bytes[at..]) => return (at, Stop::Close),
                _ => at += 1,
            }
        }
        (bytes.len(), Stop::Unterminated)
    }
}
