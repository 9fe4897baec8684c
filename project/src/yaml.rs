//! YAML as manifests need it: strings with their places, sequences and mappings.
//!
//! An alias shares its anchor's value and depth is bounded, so neither deep nesting nor a pyramid of
//! aliases can use up the stack or the memory.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use saphyr_parser::{Event, Parser, ScalarStyle, ScanError};
use tercet_syntax::{Diagnostic, TextRange};

use crate::codes;
use crate::source::range_in;

/// A value that would reach deeper than this is null. No setting lies so deep.
const GREATEST_HEIGHT: usize = 32;

/// A YAML value. A clone shares its parts.
#[derive(Clone, Default)]
pub enum Yaml {
    /// Null, and a key that is not there.
    #[default]
    Null,
    /// The range has the quotes too.
    Scalar(Arc<str>, TextRange),
    /// The items.
    Sequence(Arc<[Yaml]>),
    /// Each key, and then its value.
    Mapping(Arc<[Yaml]>),
}

impl Yaml {
    /// Reads the first document. It allows what the YAML reader of Dart's tools does beyond the standard.
    pub fn parse(text: &str) -> Result<Yaml, Box<Diagnostic>> {
        Yaml::parse_strictly(text).map(|(document, _)| document)
    }

    /// [`parse`](Self::parse), with the error for the first key that its mapping has twice.
    pub fn parse_strictly(text: &str) -> Result<(Yaml, Option<Diagnostic>), Box<Diagnostic>> {
        const MOST_REPAIRS: usize = 64;
        let first_error = match read(text) {
            Ok(document) => return Ok(document),
            Err(error) => error,
        };
        let (mut repaired, mut error) = (text.to_owned(), first_error.clone());
        for _ in 0..MOST_REPAIRS {
            let Some(next) = repair(&repaired, &error) else { break };
            match read(&next) {
                Ok(document) => return Ok(document),
                Err(next_error) => (repaired, error) = (next, next_error),
            }
        }
        let (offset, message) =
            (offset_of(text, &error), format!("invalid YAML: {}", error.info()));
        Err(Box::new(Diagnostic::error(
            codes::INVALID_MANIFEST,
            range_in(text, offset..offset),
            message,
        )))
    }

    /// The value at the end of `keys`, or null.
    pub fn at(&self, keys: &[&str]) -> &Yaml {
        keys.iter().fold(self, |value, key| value.get(key).unwrap_or(&Yaml::Null))
    }

    /// The value of `key` in a mapping.
    pub fn get(&self, key: &str) -> Option<&Yaml> {
        self.entries().find(|&(name, _)| name == key).map(|(_, value)| value)
    }

    /// Where `key` is written in a mapping.
    pub fn key_range(&self, key: &str) -> Option<TextRange> {
        let Yaml::Mapping(pairs) = self else { return None };
        pairs.iter().step_by(2).find(|it| it.as_str() == Some(key))?.range()
    }

    /// Where a scalar is written.
    pub fn range(&self) -> Option<TextRange> {
        if let Yaml::Scalar(_, range) = self { Some(*range) } else { None }
    }

    /// A mapping's keys that are scalars, with their values.
    pub fn entries(&self) -> impl Iterator<Item = (&str, &Yaml)> {
        let pairs = if let Yaml::Mapping(pairs) = self { &**pairs } else { &[] };
        pairs.chunks_exact(2).filter_map(|pair| Some((pair[0].as_str()?, &pair[1])))
    }

    /// A sequence's items. Any other value is its own one item.
    pub fn items(&self) -> &[Yaml] {
        if let Yaml::Sequence(items) = self { items } else { std::slice::from_ref(self) }
    }

    /// The scalars among the [items](Self::items).
    pub fn strings(&self) -> impl Iterator<Item = &str> {
        self.items().iter().filter_map(Yaml::as_str)
    }

    /// The text, if this is a scalar.
    pub fn as_str(&self) -> Option<&str> {
        if let Yaml::Scalar(text, _) = self { Some(text) } else { None }
    }
}

/// A collection that has not ended yet.
struct Open {
    anchor: usize,
    items: Vec<Yaml>,
    height: usize,
}

/// The error for the first key among a mapping's `pairs` that an earlier pair has too.
fn repeated_key(pairs: &[Yaml]) -> Option<Diagnostic> {
    let mut seen = FxHashMap::default();
    pairs.iter().step_by(2).find_map(|key| {
        let Yaml::Scalar(name, range) = key else { return None };
        let earlier = seen.insert(name, *range)?;
        let message = format!("invalid YAML: the key `{name}` is given twice");
        let error = Diagnostic::error(codes::INVALID_MANIFEST, *range, message);
        Some(error.with_label(earlier, "it is first given here"))
    })
}

fn read(text: &str) -> Result<(Yaml, Option<Diagnostic>), ScanError> {
    let offsets: Vec<_> =
        if text.is_ascii() { Vec::new() } else { text.char_indices().map(|(at, _)| at).collect() };
    let offset = |index: usize| {
        if offsets.is_empty() { index } else { offsets.get(index).copied().unwrap_or(text.len()) }
    };
    let (mut open, mut anchors) = (Vec::<Open>::new(), FxHashMap::default());
    let (mut document, mut repetition) = (None, None);
    for event in Parser::new_from_str(text) {
        let (event, span) = event?;
        let (anchor, (value, height)) = match event {
            Event::Scalar(value, ScalarStyle::Plain, anchor, _)
                if matches!(&*value, "" | "~" | "null") =>
            {
                (anchor, (Yaml::Null, 0))
            }
            Event::Scalar(value, _, anchor, _) => {
                let range = range_in(text, offset(span.start.index())..offset(span.end.index()));
                (anchor, (Yaml::Scalar(value.into(), range), 0))
            }
            Event::Alias(anchor) => (0, anchors.get(&anchor).cloned().unwrap_or_default()),
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                open.push(Open { anchor, items: Vec::new(), height: 0 });
                continue;
            }
            Event::SequenceEnd | Event::MappingEnd => match open.pop() {
                Some(Open { anchor, items, height }) => {
                    if event == Event::MappingEnd {
                        repetition = repetition.or_else(|| repeated_key(&items));
                    }
                    let collection =
                        if event == Event::SequenceEnd { Yaml::Sequence } else { Yaml::Mapping };
                    (anchor, (collection(items.into()), height + 1))
                }
                _ => (0, (Yaml::Null, 0)),
            },
            _ => continue,
        };
        if anchor != 0 {
            anchors.insert(anchor, (value.clone(), height));
        }
        let fits = open.len() + height <= GREATEST_HEIGHT;
        let (value, height) = if fits { (value, height) } else { (Yaml::Null, 0) };
        match open.last_mut() {
            Some(outer) => {
                outer.items.push(value);
                outer.height = outer.height.max(height);
            }
            None => _ = document.get_or_insert(value),
        }
    }
    Ok((document.unwrap_or_default(), repetition))
}

fn offset_of(text: &str, error: &ScanError) -> usize {
    text.char_indices().nth(error.marker().index()).map_or(text.len(), |(at, _)| at)
}

/// `text` mended where it has a fault that Dart's tools allow, with every offset kept: a quoted string or
/// a bracket that goes on in a line that is not indented, or a tab between a key and its value.
fn repair(text: &str, error: &ScanError) -> Option<String> {
    let at = offset_of(text, error);
    let line_start = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let blanked = |range: std::ops::Range<usize>| {
        let blanks = text[range.clone()].replace(['\n', '\r', '\t'], " ");
        Some([&text[..range.start], &blanks, &text[range.end..]].concat()).filter(|new| new != text)
    };
    let line_end = text[at..].find(['\r', '\n']).map_or(text.len(), |length| at + length);
    match error.info() {
        "invalid indentation in quoted scalar" if text[at..].starts_with(['"', '\'']) => {
            let rest = &text[line_end..];
            blanked(line_end..line_end + rest.len() - rest.trim_start().len())
        }
        info if info.starts_with("invalid indentation") => {
            blanked(text[..line_start].trim_end().len()..line_start)
        }
        _ => blanked(line_end - text[line_start..line_end].trim_start().len()..line_end),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn strings(text: &str) -> Vec<String> {
        Yaml::parse(text).unwrap().at(&["a", "b"]).strings().map(str::to_owned).collect()
    }

    #[test]
    fn what_pub_allows_is_read() {
        for text in [
            "x: &x {b: [c, d]}\na: *x",
            "x: 'one\ntwo\n\nthree'\na:\n  b: [c, d]",
            "x: \"é\r\ntwo\"\r\na:\r\n  b: [c, d]",
            "a:\n  b: [\nc,\nd\n]",
            "a:\n  b:\t[c,\td]",
            "x:\ty\na:\n  b:\n  -\tc\n  - d",
        ] {
            assert_eq!(strings(text), ["c", "d"], "{text}");
        }
        assert!(Yaml::parse("a:\n\tb: c").is_err() && Yaml::parse("a: 'b\nc").is_err());
    }

    #[test]
    fn a_string_has_its_place_in_bytes() {
        let Yaml::Scalar(_, range) = Yaml::parse("é: 'b'").unwrap().at(&["é"]).clone() else {
            panic!()
        };
        assert_eq!(range, TextRange::new(4.into(), 7.into()));
    }

    #[test]
    fn a_pyramid_of_aliases_is_harmless() {
        let floors: String =
            (1..20_000).map(|n| format!("k{n}: &k{n} [*k{0}, *k{0}]\n", n - 1)).collect();
        assert_eq!(strings(&format!("k0: &k0 x\n{floors}a: {{b: c}}")), ["c"]);
    }
}
