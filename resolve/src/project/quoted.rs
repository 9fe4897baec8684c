//! Paths in quotes, in files whose languages are not parsed.

use std::path::{Path, PathBuf};

use tercet_syntax::{LineIndex, TextRange, TextSize};

use crate::model::{Anchor, Import, ImportKind, Target, paths};

/// A string that could be a path.
#[derive(Clone, Copy)]
pub(crate) struct Quoted<'t> {
    /// Its line, up to its opening quote.
    pub(crate) before: &'t str,
    pub(crate) text: &'t str,
    pub(crate) start: usize,
    /// Whether a `:` follows, as one does a key.
    pub(crate) is_key: bool,
}

/// Each string in `text` that has no quote or escape in it, but for those in comment lines. Quotes are not
/// paired, so that an apostrophe or a regular expression hides nothing.
pub(crate) fn quoted_strings(text: &str) -> impl Iterator<Item = Quoted<'_>> {
    const LONGEST: usize = 400;
    let is_quote = |byte: &u8| matches!(byte, b'"' | b'\'' | b'`');
    memchr::memchr3_iter(b'"', b'\'', b'`', text.as_bytes()).filter_map(move |open| {
        let rest = &text.as_bytes()[open + 1..];
        let length = rest
            .iter()
            .take(LONGEST)
            .position(|byte| is_quote(byte) || b"\\\n\r<>=;".contains(byte))?;
        let near = text.as_bytes()[..open]
            .iter()
            .rev()
            .take(LONGEST)
            .position(|byte| matches!(byte, b'\n' | b'\r'));
        let before = text
            .get(near.map_or(open.saturating_sub(LONGEST), |back| open - back)..open)
            .unwrap_or_default();
        let is_comment =
            ["//", "* ", "/*"].iter().any(|mark| before.trim_start().starts_with(mark));
        let (inside, is_key) = (&text[open + 1..][..length], rest.get(length + 1) == Some(&b':'));
        let is_whole =
            rest[length] == text.as_bytes()[open] && !inside.is_empty() && inside.trim() == inside;
        (is_whole && !is_comment).then_some(Quoted {
            before,
            text: inside,
            start: open + 1,
            is_key,
        })
    })
}

/// The reference by which `written`, which starts at the offset `start`, names the file or directory `target`.
pub(crate) fn reference(
    kind: ImportKind,
    written: &str,
    start: usize,
    target: PathBuf,
    anchor: Option<Anchor>,
    lines: &LineIndex,
) -> Import {
    let range = TextRange::at(TextSize::new(start as u32), TextSize::of(written));
    Target::files(paths::file_url(&target), vec![target]).with_anchor(anchor).into_import(
        kind,
        written.to_owned(),
        range,
        lines,
    )
}

/// The anchor of a path that is read from `directory`, unless that is the directory of its `file`.
pub(crate) fn read_from(directory: &Path, file: &Path) -> Option<Anchor> {
    (directory != paths::directory(file))
        .then(|| Anchor { prefix: String::new(), directory: directory.to_owned() })
}
