//! From data to what the evaluator takes.

use crate::formats::{Data, Node};
use crate::ir::{
    Declaration, Element, Expr, ExprKind, Field, Label, List, Presence, Span, StringLiteral, Struct,
};
use crate::kinds::Kinds;

/// `file` is the one that the data's ranges are in.
pub(crate) fn lower(node: &Node, file: u32) -> Expr {
    let span = Span { file, range: node.range };
    let kind = match &node.data {
        Data::List(items) => {
            let mut elements = Vec::with_capacity(items.len());
            for item in items.iter() {
                elements.push(Element::Value(lower(item, file)));
            }
            ExprKind::List(Box::new(List::new(elements, None)))
        }
        Data::Map(entries) => {
            let mut declarations = Vec::with_capacity(entries.len());
            for entry in entries.iter() {
                let label_span = Span { file, range: entry.key_range };
                declarations.push(field(&entry.key, label_span, lower(&entry.value, file)));
            }
            ExprKind::Struct(Box::new(Struct::new(declarations, span)))
        }
        other => atom(other, span),
    };
    Expr { kind, span }
}

/// About the memory that [`lower`] takes for `node`.
pub(crate) fn lowered_size(node: &Node) -> u64 {
    let own = size_of::<Declaration>() as u64;
    own + match &node.data {
        Data::List(items) => items.iter().map(lowered_size).sum(),
        Data::Map(entries) => {
            entries.iter().map(|it| it.key.len() as u64 + lowered_size(&it.value)).sum()
        }
        Data::Number(number, _) => number.coefficient.bits() / 8,
        Data::String(text) | Data::MultilineString(text) => text.len() as u64,
        Data::Bytes(bytes) => bytes.len() as u64,
        _ => 0,
    }
}

pub(crate) fn field(name: &str, label_span: Span, value: Expr) -> Declaration {
    let field = Field { presence: Presence::Regular, value, label_span, attributes: [].into() };
    Declaration::Field(Label::of_key(name), field)
}

fn atom(data: &Data, span: Span) -> ExprKind {
    match data {
        Data::Bool(value) => ExprKind::Bool(*value),
        Data::Number(number, spelling) => ExprKind::number(number.clone(), spelling.as_deref()),
        Data::String(text) => ExprKind::String(text.as_str().into()),
        Data::MultilineString(text) => ExprKind::String(StringLiteral::new(text.as_str(), true)),
        Data::Bytes(bytes) => ExprKind::Bytes((**bytes).into()),
        Data::Unstated => {
            let arms = [(ExprKind::Null, true), (ExprKind::Type(Kinds::ANY), false)];
            ExprKind::Or(arms.map(|(kind, is_default)| (Expr { kind, span }, is_default)).into())
        }
        _ => ExprKind::Null,
    }
}
