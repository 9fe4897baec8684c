//! JSON, laid out as `cue export` does it.

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::ir::Span;
use crate::kinds::Kinds;
use crate::unify::{Evaluator, V, Val};

/// `vertex` has been found valid and concrete. `None` if the text would pass the limit on bytes.
pub(crate) fn write<'e>(evaluator: &Evaluator<'e>, vertex: V<'e>) -> Option<String> {
    let mut text = String::new();
    value(evaluator, vertex, 0, &mut text).map(|()| text)
}

fn value<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    depth: usize,
    text: &mut String,
) -> Option<()> {
    let (span, start) = (Span::default(), text.len());
    let (brackets, parts): (_, Vec<_>) = match evaluator.value_of(vertex, span).ok()? {
        Val::Vertex(list) if list.kinds() == Kinds::LIST => {
            (['[', ']'], list.elements().into_iter().map(|it| (None, it)).collect())
        }
        Val::Vertex(fields) => (
            ['{', '}'],
            fields.ordered_fields().into_iter().map(|(label, it)| (Some(label), it)).collect(),
        ),
        atom => {
            match atom {
                Val::String(inner) => string(inner, text),
                Val::Bytes(bytes) => string(&BASE64_STANDARD.encode(bytes), text),
                other => *text += &super::describe::atom(other),
            }
            return evaluator.reserve(vertex, span, (text.len() - start + depth * 4) as u64).ok();
        }
    };
    let new_line = |depth, text: &mut String| {
        text.extend(["\n"].into_iter().chain(std::iter::repeat_n("    ", depth)))
    };
    evaluator.reserve(vertex, span, depth as u64 * 8).ok()?;
    text.push(brackets[0]);
    for (index, &(label, part)) in parts.iter().enumerate() {
        text.extend((index > 0).then_some(','));
        new_line(depth + 1, text);
        if let Some(label) = label {
            string(&label.name, text);
            *text += ": ";
        }
        value(evaluator, part, depth + 1, text)?;
    }
    if !parts.is_empty() {
        new_line(depth, text);
    }
    text.push(brackets[1]);
    Some(())
}

/// Go escapes the two separators that JavaScript once took for line ends.
fn string(inner: &str, text: &mut String) {
    *text += &serde_json::Value::from(inner)
        .to_string()
        .replace('\u{2028}', r"\u2028")
        .replace('\u{2029}', r"\u2029");
}
