//! Lays YAML out as `cue` does: in blocks, two spaces a level, with no line folded.

use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::quoting::{Style, block_style, double_quoted, style};
use crate::formats::tree::{Data, Entry, Node};
use crate::number::Number;

const STEP: usize = 2;

/// A longer key is written after `?`.
const LONGEST_SIMPLE_KEY: usize = 128;

/// The text is passed on whenever this much has gathered.
const BUFFER_SIZE: usize = 1 << 16;

/// Writes one document, without holding all of its text.
pub(crate) fn write(node: &Node, out: &mut dyn Write) -> io::Result<()> {
    let mut writer = Writer { text: String::new(), out, outcome: Ok(()) };
    writer.value(node, 0, false);
    writer.new_line(0);
    writer.outcome.and_then(|()| writer.out.write_all(writer.text.as_bytes()))
}

struct Writer<'w> {
    text: String,
    out: &'w mut dyn Write,
    /// After an error, the rest of the data is passed over.
    outcome: io::Result<()>,
}

fn is_block(node: &Node) -> bool {
    match &node.data {
        Data::List(items) => !items.is_empty(),
        Data::Map(entries) => !entries.is_empty(),
        _ => false,
    }
}

impl Writer<'_> {
    /// Writes a value from where the text has got to. Its further lines start at `indent`.
    fn value(&mut self, node: &Node, indent: usize, has_tag: bool) {
        match &node.data {
            _ if self.outcome.is_err() => {}
            Data::Null | Data::Unstated => self.text += "null",
            Data::Bool(value) => self.text += if *value { "true" } else { "false" },
            Data::Number(value, spelling) => self.number(value, spelling.as_deref()),
            Data::String(text) => self.string(text, style(text, has_tag), indent),
            Data::MultilineString(text) => self.string(text, block_style(text), indent),
            Data::Bytes(bytes) => self.bytes(bytes, indent, has_tag),
            Data::List(items) if items.is_empty() => self.text += "[]",
            Data::Map(entries) if entries.is_empty() => self.text += "{}",
            Data::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    if index > 0 {
                        self.new_line(indent);
                    }
                    self.text += "- ";
                    self.value(item, indent + STEP, false);
                }
            }
            Data::Map(entries) => {
                for (index, entry) in entries.iter().enumerate() {
                    if index > 0 {
                        self.new_line(indent);
                    }
                    self.entry(entry, indent);
                }
            }
        }
    }

    fn entry(&mut self, Entry { key, value, yaml_tag, .. }: &Entry, indent: usize) {
        let is_simple = key.len() <= LONGEST_SIMPLE_KEY && !key.contains(['\n', '\r', '\u{85}']);
        // With no quotes, `<<` would merge its value in.
        let key_style = if key == "<<" { Style::DoubleQuoted } else { style(key, false) };
        if is_simple {
            self.string(key, key_style, indent);
        } else {
            self.text += "? ";
            self.string(key, key_style, indent + STEP);
            self.new_line(indent);
        }
        self.text.push(':');
        if let Some(tag) = yaml_tag {
            self.tag(tag);
        }
        if is_block(value) && (is_simple || yaml_tag.is_some()) {
            self.new_line(indent + STEP);
        } else {
            self.text.push(' ');
        }
        self.value(value, indent + STEP, yaml_tag.is_some());
    }

    fn tag(&mut self, tag: &str) {
        let name = tag.strip_prefix("!!").or(tag.strip_prefix('!')).unwrap_or(tag);
        let escape = |byte: u8| match byte.is_ascii_alphanumeric()
            || b"-;/?:@&=+$,_.~*'()[]".contains(&byte)
        {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
        let escaped: String = name.bytes().map(escape).collect();
        self.text += &match &tag[..tag.len() - name.len()] {
            "" => format!(" !<{escaped}>"),
            handle => format!(" {handle}{escaped}"),
        };
    }

    fn number(&mut self, number: &Number, spelling: Option<&str>) {
        // YAML has most of CUE's spellings, but not `1K`.
        let is_yaml = |it: &&str| !it.ends_with(['K', 'M', 'G', 'T', 'P', 'i']);
        if let Some(spelling) = spelling.filter(is_yaml) {
            return self.text += spelling;
        }
        let text = number.to_string();
        self.text += &text;
        if !number.is_int && !text.contains(['.', 'E']) {
            self.text.push('.');
        }
    }

    /// As in `cue`, bytes that hold several lines of text are written as a block.
    fn bytes(&mut self, bytes: &[u8], indent: usize, has_tag: bool) {
        if !has_tag {
            self.text += if bytes.is_empty() { "!!binary" } else { "!!binary " };
        }
        let has_lines = std::str::from_utf8(bytes).is_ok_and(|text| text.contains('\n'));
        let style = if has_lines { Style::Literal } else { Style::Plain };
        self.string(&BASE64_STANDARD.encode(bytes), style, indent);
    }

    fn string(&mut self, text: &str, style: Style, indent: usize) {
        match style {
            Style::Plain => self.text += text,
            Style::SingleQuoted => self.text += &format!("'{}'", text.replace('\'', "''")),
            Style::DoubleQuoted => double_quoted(text, &mut self.text),
            Style::Literal => self.literal(text, indent.max(STEP)),
        }
    }

    fn literal(&mut self, text: &str, indent: usize) {
        self.text.push('|');
        // Without the digit, readers that descend from libyaml take a first tab for indentation, and fail.
        if text.starts_with([' ', '\t', '\n']) {
            self.text += &STEP.to_string();
        }
        self.text += match text.strip_suffix('\n') {
            None => "-\n",
            Some(rest) if rest.is_empty() || rest.ends_with('\n') => "+\n",
            Some(_) => "\n",
        };
        for line in text.split_inclusive('\n') {
            if line != "\n" && self.outcome.is_ok() {
                self.new_line(indent);
            }
            self.text += line;
        }
    }

    /// A literal string may have ended the line already.
    fn new_line(&mut self, indent: usize) {
        if self.text.ends_with('\n') {
            self.text.pop();
        }
        if self.text.len() >= BUFFER_SIZE {
            if self.outcome.is_ok() {
                self.outcome = self.out.write_all(self.text.as_bytes());
            }
            self.text.clear();
        }
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(' ', indent));
    }
}
