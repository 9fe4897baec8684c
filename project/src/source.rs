//! The one place where bytes become text, and text becomes bytes again.

use std::sync::Arc;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use tercet_syntax::{Diagnostic, TextRange, TextSize};

use crate::codes;

/// The text of a file, and the encoding that it was saved in. A clone shares the text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Source {
    text: Arc<String>,
    encoding: Encoding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Encoding {
    #[default]
    Utf8,
    Utf16LittleEndian,
    Utf16BigEndian,
    Windows1252,
}

/// How much of a file's start decides whether it is text.
const SAMPLE: usize = 1024;

impl Source {
    /// Decodes UTF-8, UTF-16 or, failing those, Windows-1252. A byte order mark stays in the text,
    /// as U+FEFF. Binary data is refused.
    pub fn decode(bytes: Vec<u8>) -> Result<Self, Box<Diagnostic>> {
        let source = match utf16_flavour(&bytes) {
            Some(encoding) => {
                let decoder =
                    if encoding == Encoding::Utf16BigEndian { UTF_16BE } else { UTF_16LE };
                let text = decoder.decode_without_bom_handling_and_without_replacement(&bytes);
                text.map(|text| Source { text: Arc::new(text.into_owned()), encoding })
            }
            None => match String::from_utf8(bytes) {
                Ok(text) => Some(Source { text: Arc::new(text), encoding: Encoding::Utf8 }),
                Err(error) if error.as_bytes().contains(&0) => None,
                Err(error) => {
                    let text =
                        WINDOWS_1252.decode_without_bom_handling(error.as_bytes()).0.into_owned();
                    Some(Source { text: Arc::new(text), encoding: Encoding::Windows1252 })
                }
            },
        };
        source.filter(|source| !source.looks_binary()).ok_or_else(|| {
            let message =
                "the file is binary, or in an encoding other than UTF-8, UTF-16 and Windows-1252";
            Box::new(Diagnostic::error(codes::BINARY, TextRange::default(), message))
        })
    }

    /// The text. All ranges are into this.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The bytes of `text` in this file's encoding; `None` if that lacks one of its characters.
    pub fn encode(&self, text: &str) -> Option<Vec<u8>> {
        Some(match self.encoding {
            Encoding::Utf8 => text.as_bytes().to_vec(),
            Encoding::Utf16LittleEndian => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16BigEndian => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => match WINDOWS_1252.encode(text) {
                (bytes, _, false) => bytes.into_owned(),
                _ => return None,
            },
        })
    }

    /// The warning that a file not in UTF-8 gets.
    pub fn warning(&self) -> Option<Diagnostic> {
        let (message, offset) = match self.encoding {
            Encoding::Utf8 => return None,
            Encoding::Utf16LittleEndian => ("the file is in UTF-16LE", 0),
            Encoding::Utf16BigEndian => ("the file is in UTF-16BE", 0),
            Encoding::Windows1252 => {
                let first = self.text.find(|c: char| !c.is_ascii()).unwrap_or(0);
                ("the file is not valid UTF-8, and was read as Windows-1252", first)
            }
        };
        let place = TextRange::empty(TextSize::try_from(offset).unwrap_or_default());
        let note = "the official tools read only UTF-8; save the file as that";
        Some(Diagnostic::warning(codes::ENCODING, place, message).with_note(note))
    }

    /// A string may hold a stray control character, but text is not made of them.
    fn looks_binary(&self) -> bool {
        let sample = &self.text.as_bytes()[..self.text.len().min(SAMPLE)];
        // A narrow sum is taken many bytes at a time, and `count` is not.
        let controls: u16 = sample.iter().map(|byte| u16::from(matches!(byte, ..9 | 14..32))).sum();
        controls >= 4 && usize::from(controls) * 16 > sample.len()
    }
}

/// UTF-16 shows by its byte order mark, or by the zero that goes with each ASCII character.
fn utf16_flavour(bytes: &[u8]) -> Option<Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_zero_at = |parity: usize| {
        let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&b| b == 0).count();
        zeros(parity) * 4 > sample.len() && zeros(1 - parity) * 16 <= sample.len()
    };
    match sample {
        [0xff, 0xfe, ..] => Some(Encoding::Utf16LittleEndian),
        [0xfe, 0xff, ..] => Some(Encoding::Utf16BigEndian),
        _ if memchr::memchr(0, sample).is_none() || !bytes.len().is_multiple_of(2) => None,
        _ if is_zero_at(1) => Some(Encoding::Utf16LittleEndian),
        _ if is_zero_at(0) => Some(Encoding::Utf16BigEndian),
        _ => None,
    }
}

/// A range that another library reports, made safe to slice `text` with.
pub fn range_in(text: &str, bytes: std::ops::Range<usize>) -> TextRange {
    let boundary = |offset: usize| {
        let safe = (0..=offset.min(text.len())).rev().find(|&at| text.is_char_boundary(at));
        TextSize::try_from(safe.unwrap_or(0)).unwrap_or_default()
    };
    TextRange::new(boundary(bytes.start), boundary(bytes.end.max(bytes.start)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_encoding_is_read_named_and_written_back() {
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        let cases: [(Vec<u8>, &str, Option<&str>); 5] = [
            ("\u{feff}a: 'é\0'".into(), "\u{feff}a: 'é\0'", None),
            (utf16("\u{feff}a: '😀'", u16::to_le_bytes), "\u{feff}a: '😀'", Some("UTF-16LE")),
            (utf16("a: 'é'", u16::to_le_bytes), "a: 'é'", Some("UTF-16LE")),
            (utf16("a: 'é'", u16::to_be_bytes), "a: 'é'", Some("UTF-16BE")),
            (b"a: '\x80\x81\xe9'".into(), "a: '€\u{81}é'", Some("Windows-1252")),
        ];
        for (bytes, text, named) in cases {
            let source = Source::decode(bytes.clone()).unwrap();
            assert_eq!((source.text(), source.encode(text)), (text, Some(bytes)));
            let warning = source.warning().map(|warning| warning.message);
            assert_eq!(warning.as_deref().and_then(|message| message.rsplit(' ').next()), named);
        }
    }

    #[test]
    fn binary_data_is_refused() {
        let png = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR".to_vec();
        for bytes in [png, vec![0; 64], (0..=255).collect(), b"\xff\xfea\0\0\xd8".to_vec()] {
            assert_eq!(Source::decode(bytes).unwrap_err().code, codes::BINARY);
        }
    }
}
