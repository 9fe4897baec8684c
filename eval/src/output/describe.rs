//! Values in a few words, for messages.

use crate::kinds::Kinds;
use crate::unify::{Bound, Constraint, V, Val, Validator};

const MOST_ITEMS: usize = 12;
const MOST_CHARACTERS: usize = 80;

pub(crate) fn atom(value: Val) -> String {
    match value {
        Val::Null => "null".to_owned(),
        Val::Bool(value) => value.to_string(),
        Val::Number(number) => number.to_string(),
        Val::String(text) => serde_json::Value::from(text).to_string(),
        Val::Bytes(bytes) => format!("'{}'", bytes.escape_ascii()),
        Val::Vertex(vertex) if vertex.kinds() == Kinds::LIST => "[...]".to_owned(),
        Val::Vertex(vertex) if vertex.kinds() == Kinds::STRUCT => "{...}".to_owned(),
        Val::Vertex(vertex) => vertex.kinds().to_string(),
    }
}

pub(crate) fn value(value: Val) -> String {
    shortened(&if let Val::Vertex(inner) = value { vertex(inner) } else { atom(value) })
}

pub(crate) fn shortened(text: &str) -> String {
    match text.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

pub(crate) fn bound(bound: Bound) -> String {
    format!("{}{}", bound.operator.text(), atom(bound.limit))
}

pub(crate) fn validator(validator: &Validator) -> String {
    if validator.arguments.is_empty() {
        return validator.builtin.to_string();
    }
    let arguments = validator.arguments.iter().map(|&argument| match argument {
        Val::Vertex(inner) => atom(inner.deref().atom().unwrap_or(Val::Vertex(inner.deref()))),
        other => value(other),
    });
    format!("{}({})", validator.builtin, joined(arguments, ", "))
}

pub(crate) fn joined(items: impl ExactSizeIterator<Item = String>, separator: &str) -> String {
    let more = (items.len() > MOST_ITEMS).then(|| format!("{} more", items.len() - MOST_ITEMS));
    items.take(MOST_ITEMS).chain(more).collect::<Vec<_>>().join(separator)
}

/// A struct shows its fields, which are what tells it from the other arms.
fn alternative(arm: V) -> String {
    let fields = arm.deref().regular_fields();
    if fields.is_empty() {
        return vertex(arm);
    }
    let fields = fields.into_iter().map(|(label, field)| match field.known_atom() {
        Some(value) => format!("{label}: {}", atom(value)),
        None => format!("{label}: {}", atom(Val::Vertex(field.deref()))),
    });
    format!("{{{}}}", joined(fields, ", "))
}

fn vertex(vertex: V) -> String {
    let vertex = vertex.deref();
    if let Some(own) = vertex.atom() {
        return atom(own);
    }
    if !vertex.alternatives().is_empty() {
        let arm = |&(arm, is_default): &(V, bool)| {
            format!("{}{}", if is_default { "*" } else { "" }, alternative(arm))
        };
        return joined(vertex.alternatives().iter().map(arm), " | ");
    }
    let constraints =
        if vertex.is_composite() { Vec::new() } else { vertex.essential_constraints() };
    let is_implied =
        !constraints.is_empty() && !matches!(vertex.kinds(), Kinds::INT | Kinds::FLOAT);
    let kinds = (!is_implied).then(|| atom(Val::Vertex(vertex)));
    let constraints = constraints.into_iter().map(|constraint| match constraint {
        Constraint::Bound(inner) => bound(inner),
        Constraint::Validator(inner) => validator(&inner),
    });
    kinds.into_iter().chain(constraints).collect::<Vec<_>>().join(" & ")
}
