//! Values in a few words, for messages.

use crate::kinds::Kinds;
use crate::unify::{Bound, V, Val, Validator};

const MOST_ITEMS: usize = 8;

pub(crate) fn atom(value: Val) -> String {
    match value {
        Val::Null => "null".to_owned(),
        Val::Bool(value) => value.to_string(),
        Val::Number(number) => number.to_string(),
        Val::String(text) => format!("{text:?}"),
        Val::Bytes(bytes) => format!("'{}'", bytes.escape_ascii()),
        Val::Vertex(vertex) if vertex.kinds() == Kinds::LIST => "[...]".to_owned(),
        Val::Vertex(vertex) if vertex.kinds() == Kinds::STRUCT => "{...}".to_owned(),
        Val::Vertex(vertex) => vertex.kinds().to_string(),
    }
}

pub(crate) fn value(value: Val) -> String {
    const MOST_CHARACTERS: usize = 80;
    let whole = if let Val::Vertex(inner) = value { vertex(inner) } else { atom(value) };
    whole
        .char_indices()
        .nth(MOST_CHARACTERS)
        .map(|(end, _)| format!("{}...", &whole[..end]))
        .unwrap_or(whole)
}

pub(crate) fn bound(bound: Bound) -> String {
    format!("{}{}", bound.operator.text(), atom(bound.limit))
}

pub(crate) fn validator(validator: Validator) -> String {
    format!(
        "{}({})",
        validator.builtin,
        joined(validator.arguments.iter().map(|&it| value(it)), ", ")
    )
}

pub(crate) fn joined(items: impl ExactSizeIterator<Item = String>, separator: &str) -> String {
    let more = (items.len() > MOST_ITEMS).then(|| format!("{} more", items.len() - MOST_ITEMS));
    items.take(MOST_ITEMS).chain(more).collect::<Vec<_>>().join(separator)
}

fn vertex(vertex: V) -> String {
    let vertex = vertex.deref();
    let (alternatives, bounds) = (vertex.alternatives(), vertex.bounds());
    if let Some(own) = vertex.atom.get() {
        atom(own)
    } else if !alternatives.is_empty() {
        joined(
            alternatives.into_iter().map(|(it, is_default)| {
                format!("{}{}", if is_default { "*" } else { "" }, self::vertex(it))
            }),
            " | ",
        )
    } else {
        let kinds =
            (bounds.is_empty() || vertex.kinds() == Kinds::INT).then(|| atom(Val::Vertex(vertex)));
        let validators = vertex.validators().into_iter().map(|it| format!("{}(...)", it.builtin));
        kinds
            .into_iter()
            .chain(bounds.into_iter().map(bound))
            .chain(validators)
            .collect::<Vec<_>>()
            .join(" & ")
    }
}
