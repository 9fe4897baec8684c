//! What stands before a node, `&anchor` and `!tag`, and the directives that stand before a document.

use percent_encoding::percent_decode_str;
use rustc_hash::FxHashMap;

use super::cursor::{Cursor, is_blank, is_separation};
use crate::formats::tree::{Read, invalid, range};

/// What `!!` stands for.
pub(super) const STANDARD_PREFIX: &str = "tag:yaml.org,2002:";

#[derive(Default)]
pub(super) struct Properties<'t> {
    pub(super) anchor: Option<Anchor<'t>>,
    pub(super) tag: Option<Tag>,
}

pub(super) struct Tag {
    /// In full, as `tag:yaml.org,2002:str`.
    pub(super) name: Box<str>,
    pub(super) offset: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Anchor<'t> {
    pub(super) name: &'t str,
    /// Tells it from other anchors of the same name.
    pub(super) offset: usize,
}

impl<'t> Properties<'t> {
    pub(super) fn is_empty(&self) -> bool {
        self.anchor.is_none() && self.tag.is_none()
    }

    /// Adds `more`, which stand at `offset`.
    pub(super) fn add(&mut self, more: Properties<'t>, offset: usize) -> Read<()> {
        if self.anchor.is_some() && more.anchor.is_some()
            || self.tag.is_some() && more.tag.is_some()
        {
            let why = "a value can have only one anchor and one tag";
            return invalid("YAML", range(offset..offset), why);
        }
        self.anchor = self.anchor.or(more.anchor);
        self.tag = self.tag.take().or(more.tag);
        Ok(())
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}

/// The name after the `&` or `*` that comes next. A `:` ends the name, so `*a: 1` has an alias for its key.
pub(super) fn anchor_name<'t>(cursor: &mut Cursor<'t>) -> Read<&'t str> {
    cursor.at += 1;
    let is_name_byte = |byte: u8| is_word_byte(byte) || matches!(byte, b'.' | b'/' | 0x80..);
    let name = cursor.take_until(|byte| !is_name_byte(byte));
    let has_ended = is_separation(cursor.bytes()) || b"?:,]}%@`".contains(&cursor.bytes()[0]);
    if name.is_empty() || !has_ended {
        return cursor.expected("the name of an anchor; a string that starts so needs quotes");
    }
    Ok(name)
}

/// The prefixes that a document's `%TAG` directives give to handles such as `!e!`.
#[derive(Default)]
pub(super) struct TagHandles<'t>(FxHashMap<&'t str, &'t str>);

impl<'t> TagHandles<'t> {
    /// Reads all the directives that come next.
    pub(super) fn read(cursor: &mut Cursor<'t>) -> Read<Self> {
        let mut handles = TagHandles::default();
        while cursor.at_directive() {
            let start = cursor.at;
            let words: Vec<_> = std::iter::from_fn(|| {
                cursor.skip_blanks_and_comment();
                (!cursor.at_line_end()).then(|| cursor.take_until(|byte| is_blank(&byte)))
            })
            .take(4)
            .collect();
            match words[..] {
                ["%YAML", "1.1" | "1.2"] => {}
                ["%TAG", handle, prefix] if handle.starts_with('!') && handle.ends_with('!') => {
                    handles.0.insert(handle, prefix);
                }
                _ => {
                    let why = "expected `%YAML 1.1`, `%YAML 1.2` or `%TAG !handle! prefix`";
                    return invalid("YAML", range(start..cursor.at), why);
                }
            }
            cursor.skip_trivia();
        }
        Ok(handles)
    }

    /// Reads the tag that comes next: `!`, `!name`, `!!name`, `!handle!name` or `!<uri>`.
    pub(super) fn tag_name(&self, cursor: &mut Cursor<'t>) -> Read<Box<str>> {
        let start = cursor.at;
        let is_uri_byte = |byte: u8| is_word_byte(byte) || b";/?:@&=+$,.!~*'()[]%".contains(&byte);
        let is_verbatim = cursor.bytes().starts_with(b"!<");
        cursor.at += if is_verbatim { 2 } else { 0 };
        let written = cursor.take_until(|byte| !is_uri_byte(byte));
        if is_verbatim && (written.is_empty() || !cursor.eat(b'>')) {
            return cursor.expected("a tag between `!<` and `>`");
        } else if !is_separation(cursor.bytes()) {
            return cursor.expected("a space after the tag; a string that starts so needs quotes");
        } else if is_verbatim || written == "!" {
            return Ok(percent_decode_str(written).decode_utf8_lossy().into());
        }
        let word_end = 1 + written[1..].bytes().take_while(|&byte| is_word_byte(byte)).count();
        let (handle, suffix) =
            written.split_at(if written[word_end..].starts_with('!') { word_end + 1 } else { 1 });
        let prefix = match (self.0.get(handle), handle) {
            _ if suffix.is_empty() => return cursor.expected("the name of a tag"),
            (Some(prefix), _) => prefix,
            (None, "!") => "!",
            (None, "!!") => STANDARD_PREFIX,
            (None, _) => {
                let why = format!("no `%TAG` directive declares `{handle}`");
                return invalid("YAML", range(start..cursor.at), &why);
            }
        };
        Ok(percent_decode_str(&[prefix, suffix].concat()).decode_utf8_lossy().into())
    }
}
