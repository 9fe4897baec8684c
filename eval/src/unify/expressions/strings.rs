//! Making strings and bytes.

use crate::ir::{Expr, Span};
use crate::kinds::Kinds;
use crate::unify::evaluator::Evaluator;
use crate::unify::model::{Outcome, Site, V, Val};

impl<'e> Evaluator<'e> {
    /// A string or bytes made of `pieces`, all of them `count` times.
    pub(crate) fn text(
        &self,
        vertex: V<'e>,
        span: Span,
        pieces: &[&[u8]],
        count: u64,
        kinds: Kinds,
    ) -> Outcome<'e, Val<'e>> {
        let length = pieces.iter().map(|piece| piece.len() as u64).sum::<u64>();
        self.budget.reserve(vertex, span, length.saturating_mul(count))?;
        let mut bytes = pieces.concat();
        if count != 1 && length > 0 {
            bytes = bytes.repeat(count as usize);
        }
        Ok(match kinds {
            Kinds::BYTES => Val::Bytes(self.store.keep_all(bytes)),
            // The strict check is several times faster than the lossy one, and nearly always passes.
            _ => Val::String(match std::str::from_utf8(&bytes) {
                Ok(text) => self.store.keep_text(text),
                Err(_) => self.store.keep_text(&String::from_utf8_lossy(&bytes)),
            }),
        })
    }

    pub(in crate::unify) fn interpolate(
        &self,
        site: Site<'e>,
        parts: &'e [Expr],
        is_bytes: bool,
        span: Span,
    ) -> Outcome<'e, Val<'e>> {
        let printable = Kinds::TEXT | Kinds::NUMBER | Kinds::BOOL;
        let (mut pieces, mut lack) = (Vec::with_capacity(parts.len()), None);
        for part in parts {
            match self.concrete_of_kinds(site, part, printable, "an interpolation") {
                Ok(Val::String(text)) => pieces.push(text.as_bytes()),
                Ok(Val::Bytes(bytes)) if is_bytes => pieces.push(bytes),
                Ok(Val::Bytes(bytes)) => {
                    pieces.push(self.store.keep_text(&decoded(bytes)).as_bytes())
                }
                Ok(Val::Number(number)) => {
                    pieces.push(self.store.keep_text(&number.to_string()).as_bytes())
                }
                Ok(Val::Bool(value)) => pieces.push(if value { b"true" } else { b"false" }),
                Ok(Val::Null | Val::Vertex(_)) => {}
                // An error in a later part outweighs it.
                Err(fault) if fault.is_incomplete() => lack = lack.or(Some(fault)),
                Err(fault) => return Err(fault),
            }
        }
        let kinds = if is_bytes { Kinds::BYTES } else { Kinds::STRING };
        lack.map_or_else(|| self.text(site.vertex, span, &pieces, 1, kinds), Err)
    }
}

/// Each run of bytes that are no UTF-8 becomes one U+FFFD.
fn decoded(bytes: &[u8]) -> String {
    let (mut text, mut was_invalid) = (String::new(), false);
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        let is_same_run = was_invalid && chunk.valid().is_empty();
        was_invalid = !chunk.invalid().is_empty();
        text.extend((was_invalid && !is_same_run).then_some(char::REPLACEMENT_CHARACTER));
    }
    text
}
