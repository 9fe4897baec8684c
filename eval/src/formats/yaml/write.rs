//! Lays YAML out as `cue` does: in blocks, two spaces a level, with no line folded.

use base64::prelude::{BASE64_STANDARD, Engine};

use super::quoting::{Style, double_quoted, style};
use crate::formats::tree::{Data, Entry, Node};
use crate::number::Number;

const STEP: usize = 2;

/// A longer key is written after `?`.
const LONGEST_SIMPLE_KEY: usize = 128;

/// One document.
pub(crate) fn write(node: &Node) -> String {
    let mut writer = Writer(String::new());
    writer.value(node, 0, false);
    writer.new_line(0);
    writer.0
}

struct Writer(String);

fn is_block(node: &Node) -> bool {
    match &node.data {
        Data::List(items) => !items.is_empty(),
        Data::Map(entries) => !entries.is_empty(),
        _ => false,
    }
}

impl Writer {
    /// Writes a value from where the text has got to. Its further lines start at `indent`.
    fn value(&mut self, node: &Node, indent: usize, has_tag: bool) {
        match &node.data {
            Data::Null | Data::Unstated => self.0 += "null",
            Data::Bool(value) => self.0 += if *value { "true" } else { "false" },
            Data::Number(value, spelling) => self.number(value, spelling.as_deref()),
            Data::String(text) => self.string(text, style(text, has_tag), indent),
            Data::Bytes(bytes) if has_tag => self.0 += &BASE64_STANDARD.encode(bytes),
            Data::Bytes(bytes) => {
                self.0 += format!("!!binary {}", BASE64_STANDARD.encode(bytes)).trim_end()
            }
            Data::List(items) if items.is_empty() => self.0 += "[]",
            Data::Map(entries) if entries.is_empty() => self.0 += "{}",
            Data::List(items) => {
                for (index, item) in items.iter().enumerate() {
                    if index > 0 {
                        self.new_line(indent);
                    }
                    self.0 += "- ";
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
            self.0 += "? ";
            self.string(key, key_style, indent + STEP);
            self.new_line(indent);
        }
        self.0.push(':');
        if let Some(tag) = yaml_tag {
            self.tag(tag);
        }
        if is_block(value) && (is_simple || yaml_tag.is_some()) {
            self.new_line(indent + STEP);
        } else {
            self.0.push(' ');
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
        self.0 += &match &tag[..tag.len() - name.len()] {
            "" => format!(" !<{escaped}>"),
            handle => format!(" {handle}{escaped}"),
        };
    }

    fn number(&mut self, number: &Number, spelling: Option<&str>) {
        // YAML has most of CUE's spellings, but not `1K`.
        let is_yaml = |it: &&str| !it.ends_with(['K', 'M', 'G', 'T', 'P', 'i']);
        if let Some(spelling) = spelling.filter(is_yaml) {
            return self.0 += spelling;
        }
        let text = number.to_string();
        self.0 += &text;
        if !number.is_int && !text.contains(['.', 'E']) {
            self.0.push('.');
        }
    }

    fn string(&mut self, text: &str, style: Style, indent: usize) {
        match style {
            Style::Plain => self.0 += text,
            Style::SingleQuoted => self.0 += &format!("'{}'", text.replace('\'', "''")),
            Style::DoubleQuoted => double_quoted(text, &mut self.0),
            Style::Literal => self.literal(text, indent.max(STEP)),
        }
    }

    fn literal(&mut self, text: &str, indent: usize) {
        self.0.push('|');
        if text.starts_with([' ', '\n']) {
            self.0 += &STEP.to_string();
        }
        self.0 += match text.strip_suffix('\n') {
            None => "-\n",
            Some(rest) if rest.is_empty() || rest.ends_with('\n') => "+\n",
            Some(_) => "\n",
        };
        for line in text.split_inclusive('\n') {
            if line != "\n" {
                self.new_line(indent);
            }
            self.0 += line;
        }
    }

    /// A literal string may have ended the line already.
    fn new_line(&mut self, indent: usize) {
        if !self.0.ends_with('\n') {
            self.0.push('\n');
        }
        self.0.extend(std::iter::repeat_n(' ', indent));
    }
}
