//! JSON, laid out as `cue export` does it.

use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::meter::Meter;
use crate::data::{literal_fields, output_fields};
use crate::ir::{Element, Expr, ExprKind, Label, Span};
use crate::kinds::Kinds;
use crate::unify::{Evaluator, V, Val, literal};

/// The text is passed on whenever this much has gathered.
const BUFFER_SIZE: usize = 1 << 16;

/// `vertex` has been found valid and concrete.
pub(crate) fn write<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let out = &mut Meter::new(evaluator, vertex, out);
    let mut writer = Writer { evaluator, out, buffer: Vec::new(), depth: 0 };
    writer.vertex(vertex)?;
    writer.out.write_all(&writer.buffer)
}

struct Writer<'w, 'e> {
    evaluator: &'w Evaluator<'e>,
    out: &'w mut dyn Write,
    buffer: Vec<u8>,
    depth: usize,
}

impl<'e> Writer<'_, 'e> {
    fn vertex(&mut self, vertex: V<'e>) -> io::Result<()> {
        if let Some(data) = vertex.as_data().or_else(|| vertex.deref().as_data()) {
            return self.data(data);
        }
        let value = self.evaluator.value_of(vertex, Span::default());
        match value.map_err(|_| io::Error::other("the value has changed since it was validated"))? {
            Val::Vertex(list) if list.kinds() == Kinds::LIST => {
                self.parts(*b"[]", list.elements().into_iter().map(|it| (None, it)), Self::vertex)
            }
            Val::Vertex(fields) => {
                let fields = output_fields(self.evaluator, fields).into_iter();
                self.parts(*b"{}", fields.map(|(label, it)| (Some(label), it)), Self::vertex)
            }
            atom => self.atom(atom),
        }
    }

    fn data(&mut self, data: &'e Expr) -> io::Result<()> {
        match &data.kind {
            ExprKind::List(list) => {
                let elements = list.elements.iter().filter_map(|element| match element {
                    Element::Value(value) => Some((None, value)),
                    Element::Comprehension(_) => None,
                });
                self.parts(*b"[]", elements, Self::data)
            }
            ExprKind::Struct(source) => {
                let fields = literal_fields(self.evaluator, source).into_iter();
                self.parts(*b"{}", fields.map(|(label, it)| (Some(label), it)), Self::data)
            }
            _ => self.atom(literal(data).unwrap_or(Val::Null)),
        }
    }

    fn parts<T>(
        &mut self,
        [open, close]: [u8; 2],
        parts: impl Iterator<Item = (Option<&'e Label>, T)>,
        write_part: fn(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut is_empty = true;
        self.buffer.push(open);
        self.depth += 1;
        for (label, part) in parts {
            if !std::mem::take(&mut is_empty) {
                self.buffer.push(b',');
            }
            self.new_line()?;
            if let Some(label) = label {
                self.string(&label.name)?;
                self.buffer.extend(b": ");
            }
            write_part(self, part)?;
        }
        self.depth -= 1;
        if !is_empty {
            self.new_line()?;
        }
        self.buffer.push(close);
        Ok(())
    }

    fn new_line(&mut self) -> io::Result<()> {
        if self.buffer.len() >= BUFFER_SIZE {
            self.out.write_all(&self.buffer)?;
            self.buffer.clear();
        }
        self.buffer.push(b'\n');
        self.buffer.resize(self.buffer.len() + 4 * self.depth, b' ');
        Ok(())
    }

    fn atom(&mut self, atom: Val) -> io::Result<()> {
        match atom {
            Val::String(text) => self.string(text),
            Val::Bytes(bytes) => self.string(&BASE64_STANDARD.encode(bytes)),
            Val::Number(number) => write!(self.buffer, "{number}"),
            Val::Bool(value) => write!(self.buffer, "{value}"),
            Val::Null | Val::Vertex(_) => self.buffer.write_all(b"null"),
        }
    }

    /// Go also escapes the two separators that JavaScript once took for line ends.
    fn string(&mut self, text: &str) -> io::Result<()> {
        const FIRST_BYTE_OF_BOTH: u8 = 0xe2;
        if !text.as_bytes().contains(&FIRST_BYTE_OF_BOTH) {
            return Ok(serde_json::to_writer(&mut self.buffer, text)?);
        }
        let quoted = serde_json::to_string(text)?;
        self.buffer.write_all(
            quoted.replace('\u{2028}', r"\u2028").replace('\u{2029}', r"\u2029").as_bytes(),
        )
    }
}
