//! The tree that the printers build.

use super::literals::{self, Quote};

pub(super) enum Syntax {
    Text(String),
    /// A string or bytes, which take several lines if they hold a line end.
    Quoted(Vec<u8>, Quote),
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
            Syntax::Struct(all) => {
                format!("{{{}}}", Vec::from_iter(all.iter().map(entry)).join(", "))
            }
            Syntax::List(items) => format!("[{}]", all(items).join(", ")),
            Syntax::Sequence(parts) => all(parts).concat(),
        }
    }
}
