//! The tree that the printers build, and how `cue` lays it out.
//!
//! ```text
//! a:    1         the values of neighbouring fields are aligned, unless they have braces or brackets
//! long: 2
//! list: [1, {     a list never breaks a line itself
//!     b: c: 3     the shorthand for a struct of one field
//! }]
//! ```

use super::literals::{self, Quote};
use crate::unify::{Evaluator, V};

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub(crate) indent: &'static str,
    /// Whether a struct of one field loses its braces.
    pub(crate) has_shorthand: bool,
    pub(crate) has_comments: bool,
}

impl Style {
    pub(crate) const EXPORT: Style =
        Style { indent: "\t", has_shorthand: true, has_comments: true };
    pub(crate) const EVAL: Style =
        Style { indent: "    ", has_shorthand: false, has_comments: false };
}

pub(super) enum Syntax {
    Text(String),
    /// A string or bytes, which take several lines if they hold a line end.
    Quoted(Vec<u8>, Quote),
    /// A multi-line literal as it is written.
    Lines(String),
    Struct(Vec<Entry>),
    List(Vec<Syntax>),
    /// Its parts, one directly after another.
    Sequence(Vec<Syntax>),
}

/// One declaration of a struct.
pub(super) struct Entry {
    /// All that stands before the colon, if it is a field or a pattern.
    pub(super) label: Option<String>,
    pub(super) value: Syntax,
    pub(super) comments: Vec<Comment>,
}

/// Comment lines with no blank line between them.
#[derive(Clone)]
pub(super) struct Comment {
    pub(super) lines: Vec<String>,
    pub(super) follows_blank_line: bool,
    /// Whether it stands below its field, which was the last of its struct.
    pub(super) is_below: bool,
}

impl Entry {
    pub(super) fn field(label: String, value: Syntax) -> Self {
        Entry { label: Some(label), value, comments: Vec::new() }
    }

    pub(super) fn unlabelled(value: Syntax) -> Self {
        Entry { label: None, value, comments: Vec::new() }
    }
}

impl<T: Into<String>> From<T> for Syntax {
    fn from(text: T) -> Self {
        Syntax::Text(text.into())
    }
}

impl Syntax {
    pub(super) fn joined(parts: impl IntoIterator<Item = Syntax>, separator: &str) -> Syntax {
        let mut sequence = Vec::new();
        for part in parts {
            if !sequence.is_empty() {
                sequence.push(separator.into());
            }
            sequence.push(part);
        }
        if sequence.len() == 1 { sequence.remove(0) } else { Syntax::Sequence(sequence) }
    }

    pub(super) fn between(self, before: impl Into<String>, after: &str) -> Syntax {
        Syntax::Sequence(vec![Syntax::Text(before.into()), self, after.into()])
    }

    /// The text on one line, as labels and interpolations need it.
    pub(super) fn on_one_line(&self) -> String {
        let all = |parts: &[Syntax]| Vec::from_iter(parts.iter().map(Syntax::on_one_line));
        let entry = |entry: &Entry| match &entry.label {
            Some(label) => format!("{label}: {}", entry.value.on_one_line()),
            None => entry.value.on_one_line(),
        };
        match self {
            Syntax::Text(text) => text.clone(),
            Syntax::Quoted(bytes, quote) => literals::quoted(bytes, *quote),
            Syntax::Lines(literal) => literal.clone(),
            Syntax::Struct(all) => {
                format!("{{{}}}", Vec::from_iter(all.iter().map(entry)).join(", "))
            }
            Syntax::List(items) => format!("[{}]", all(items).join(", ")),
            Syntax::Sequence(parts) => all(parts).concat(),
        }
    }

    fn can_be_aligned(&self) -> bool {
        match self {
            Syntax::Text(_) => true,
            Syntax::Quoted(bytes, _) => !bytes.contains(&b'\n'),
            Syntax::Sequence(parts) => parts.iter().all(Syntax::can_be_aligned),
            Syntax::Lines(_) | Syntax::Struct(_) | Syntax::List(_) => false,
        }
    }
}

/// The text of a file that holds `syntax`, with no final line end. Past the limit on the size of the output of
/// `vertex` it is cut short, and the evaluator then fails.
pub(super) fn file<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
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
    is_allowed(writer.text.len());
    writer.text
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

/// An entry with its shorthand worked out.
struct Row<'s> {
    /// `a: b:`
    head: String,
    label_count: usize,
    value: &'s Syntax,
    comments: &'s [Comment],
}

impl Row<'_> {
    fn is_aligned_with(&self, next: &Row) -> bool {
        self.label_count == next.label_count
            && [self, next].iter().all(|row| row.value.can_be_aligned())
            && self.comments.iter().all(|it| !it.is_below)
            && next.comments.iter().all(|it| it.is_below)
    }
}

impl Writer<'_> {
    fn new_line(&mut self) {
        self.text.push('\n');
        if (self.is_allowed)(self.text.len()) {
            self.text.extend(std::iter::repeat_n(self.style.indent, self.depth));
        }
    }

    fn value(&mut self, syntax: &Syntax) {
        match syntax {
            Syntax::Text(text) => self.text += text,
            Syntax::Quoted(bytes, quote) if bytes.contains(&b'\n') => {
                let depth = if self.reindents() { self.depth + 1 } else { self.nesting + 1 };
                self.lines(literals::quoted_lines(bytes, *quote).iter().map(|it| &**it), depth)
            }
            Syntax::Quoted(bytes, quote) => self.text += &literals::quoted(bytes, *quote),
            Syntax::Lines(literal) if self.reindents() => {
                let last = literal.lines().last().unwrap_or(literal);
                let indentation = &last[..last.len() - last.trim_start().len()];
                let lines = literal.lines().map(|it| it.strip_prefix(indentation).unwrap_or(it));
                self.lines(lines, self.depth + 1)
            }
            Syntax::Lines(literal) => self.text += literal,
            Syntax::Struct(entries) if entries.is_empty() => self.text += "{}",
            Syntax::Struct(entries) => match &entries[..] {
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

    /// Further in, `cue` leaves a multi-line string with one indent for each value around it.
    fn reindents(&self) -> bool {
        self.depth < 6
    }

    fn lines<'l>(&mut self, lines: impl Iterator<Item = &'l str>, depth: usize) {
        let outer = std::mem::replace(&mut self.depth, depth);
        for (index, line) in lines.enumerate() {
            match index {
                0 => {}
                _ if line.is_empty() => self.text.push('\n'),
                _ => self.new_line(),
            }
            self.text += line;
        }
        self.depth = outer;
    }

    fn braced(&mut self, entries: &[Entry]) {
        self.text.push('{');
        self.depth += 1;
        self.entries(entries);
        self.depth -= 1;
        self.new_line();
        self.text.push('}');
    }

    fn entries(&mut self, entries: &[Entry]) {
        let rows: Vec<_> = entries.iter().map(|entry| self.row(entry)).collect();
        let mut is_first = true;
        for column in rows.chunk_by(Row::is_aligned_with) {
            let width = column.iter().map(|row| row.head.chars().count()).max().unwrap_or(0);
            for row in column {
                self.write_row(row, width, std::mem::take(&mut is_first));
            }
        }
    }

    fn row<'s>(&self, entry: &'s Entry) -> Row<'s> {
        let (mut head, mut label_count, mut last) = (String::new(), 0, entry);
        while let Some(label) = &last.label {
            head.extend([if label_count == 0 { "" } else { " " }, label, ":"]);
            label_count += 1;
            // As in `cue`, a definition or a hidden field keeps its braces.
            let may_shorten = self.style.has_shorthand && !label.starts_with(['#', '_']);
            match &last.value {
                Syntax::Struct(inner) if may_shorten => match &inner[..] {
                    [only] if only.label.is_some() && only.comments.is_empty() => last = only,
                    _ => break,
                },
                _ => break,
            }
        }
        Row { head, label_count, value: &last.value, comments: &entry.comments }
    }

    fn write_row(&mut self, row: &Row, width: usize, is_first: bool) {
        let above = row.comments.iter().filter(|it| !it.is_below);
        for (index, comment) in above.enumerate() {
            self.comment(comment, index > 0 || comment.follows_blank_line && !is_first);
        }
        self.begin_line();
        if row.label_count > 0 {
            self.text += &row.head;
            self.text.extend(std::iter::repeat_n(' ', width + 1 - row.head.chars().count()));
        }
        self.nesting += row.label_count;
        self.value(row.value);
        self.nesting -= row.label_count;
        for (index, comment) in row.comments.iter().filter(|it| it.is_below).enumerate() {
            self.comment(comment, index > 0 || comment.follows_blank_line);
        }
    }

    fn comment(&mut self, comment: &Comment, has_blank_line: bool) {
        self.text += if has_blank_line { "\n" } else { "" };
        for line in &comment.lines {
            self.begin_line();
            self.text += line;
        }
    }

    fn begin_line(&mut self) {
        if !self.text.is_empty() {
            self.new_line();
        }
    }
}
