//! Writes the printers' tree as text. This chooses the braces and the line ends, and the formatter does the rest.
//!
//! ```text
//! list: [1, {     a list never breaks a line itself
//!     b: c: 3     the shorthand for a struct of one field
//! }]
//! ```

use super::literals;
use super::tree::{Comment, Entry, Syntax};
use crate::unify::{Evaluator, V};

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) indent: &'static str,
    /// Whether a struct of one field loses its braces.
    pub(crate) has_shorthand: bool,
    pub(crate) has_comments: bool,
    /// Whether a value that has a default is printed with its other choices.
    pub(crate) keeps_choices: bool,
}

impl Style {
    pub(crate) const EXPORT: Style =
        Style { indent: "\t", has_shorthand: true, has_comments: true, keeps_choices: false };
    pub(crate) const EVAL: Style =
        Style { indent: "    ", has_shorthand: false, has_comments: false, keeps_choices: false };
}

/// The text of a file that holds `header` and `syntax`, with no final line end. Past the limit on the size of the
/// output of `vertex` it is cut short, and the evaluator then fails.
pub(super) fn file<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    header: String,
    syntax: &Syntax,
    style: Style,
) -> String {
    let is_allowed = |size: usize| evaluator.budget.allow_bytes(vertex, size as u64).is_ok();
    let mut writer =
        Writer { style, is_allowed: &is_allowed, text: String::new(), depth: 0, nesting: 0 };
    match syntax {
        Syntax::Struct(entries) => writer.entries(entries),
        other => writer.value(other),
    }
    let draft = header + &writer.text;
    if !is_allowed(draft.len()) {
        return draft;
    }
    // A value can nest more deeply than the parser follows. The draft is then right too, but not aligned.
    let mut text = tercet_format::cue::format_generated(&draft, style.indent).unwrap_or(draft);
    text.truncate(text.trim_end_matches('\n').len());
    is_allowed(text.len());
    text
}

struct Writer<'w> {
    style: Style,
    is_allowed: &'w dyn Fn(usize) -> bool,
    text: String,
    /// How far the line is indented.
    depth: usize,
    /// How many fields and elements lead to the value.
    nesting: usize,
}

impl Writer<'_> {
    fn new_line(&mut self, depth: usize) {
        self.text.push('\n');
        if (self.is_allowed)(self.text.len()) {
            self.text.extend(std::iter::repeat_n(self.style.indent, depth));
        }
    }

    fn begin_line(&mut self) {
        if !self.text.is_empty() {
            self.new_line(self.depth);
        }
    }

    fn value(&mut self, syntax: &Syntax) {
        match syntax {
            Syntax::Text(text) => self.text += text,
            Syntax::Quoted(bytes, quote) if bytes.contains(&b'\n') => {
                self.multiline(&literals::quoted_lines(bytes, *quote));
            }
            Syntax::Quoted(bytes, quote) => self.text += &literals::quoted(bytes, *quote),
            Syntax::Struct(entries) => match &entries[..] {
                [] => self.text += "{}",
                [Entry { label: None, value: Syntax::Text(only), .. }] => {
                    self.text.extend(["{", only, "}"])
                }
                _ => self.braced(entries),
            },
            Syntax::List(items) => {
                self.text.push('[');
                self.nesting += 1;
                for (index, item) in items.iter().enumerate() {
                    self.text += if index == 0 { "" } else { ", " };
                    self.value(item);
                }
                self.nesting -= 1;
                self.text.push(']');
            }
            Syntax::Sequence(parts) => parts.iter().for_each(|part| self.value(part)),
        }
    }

    /// As in `cue`, a string has one indent for each value around it. That shows where it is too deep for the
    /// formatter to indent it anew.
    fn multiline(&mut self, lines: &[String]) {
        for (index, line) in lines.iter().enumerate() {
            if index > 0 {
                self.new_line(if line.is_empty() { 0 } else { self.nesting + 1 });
            }
            self.text += line;
        }
    }

    fn braced(&mut self, entries: &[Entry]) {
        self.text.push('{');
        self.depth += 1;
        self.entries(entries);
        self.depth -= 1;
        self.new_line(self.depth);
        self.text.push('}');
    }

    fn entries(&mut self, entries: &[Entry]) {
        for (index, entry) in entries.iter().enumerate() {
            self.comments(entry.comments.iter().filter(|it| !it.is_below), index == 0);
            self.begin_line();
            let (value, label_count) = self.labels(entry);
            self.nesting += label_count;
            self.value(value);
            self.nesting -= label_count;
            self.comments(entry.comments.iter().filter(|it| it.is_below), false);
        }
    }

    /// Writes the `a: b: ` of an entry, and gives its value and the number of labels.
    fn labels<'s>(&mut self, mut entry: &'s Entry) -> (&'s Syntax, usize) {
        let mut count = 0;
        while let Some(label) = &entry.label {
            self.text.extend([label, ": "]);
            count += 1;
            // As in `cue`, a definition or a hidden field keeps its braces.
            let may_shorten = self.style.has_shorthand && !label.starts_with(['#', '_']);
            match &entry.value {
                Syntax::Struct(inner) if may_shorten => match &inner[..] {
                    [only] if only.label.is_some() && only.comments.is_empty() => entry = only,
                    _ => break,
                },
                _ => break,
            }
        }
        (&entry.value, count)
    }

    fn comments<'c>(&mut self, comments: impl Iterator<Item = &'c Comment>, opens_struct: bool) {
        for (index, comment) in comments.enumerate() {
            if index > 0 || comment.follows_blank_line && !opens_struct {
                self.text.push('\n');
            }
            for line in &comment.lines {
                self.begin_line();
                self.text += line;
            }
        }
    }
}
