//! From Rust's values to CUE's.

use serde_json::Value as Json;

use crate::ir::{Declaration, Element, Expr, ExprKind, Field, Label, List, Presence, Span, Struct};
use crate::number::Number;

pub(crate) fn lower(json: &Json) -> Expr {
    let span = Span::default();
    let field = |(name, value): (&String, &Json)| {
        Declaration::Field(
            Label::regular(name),
            Field {
                presence: Presence::Regular,
                value: lower(value),
                label_span: span,
                attributes: [].into(),
            },
        )
    };
    let kind = match json {
        Json::Null => ExprKind::Null,
        Json::Bool(value) => ExprKind::Bool(*value),
        Json::Number(number) => Number::parse(&number.to_string())
            .map_or(ExprKind::Bottom, |it| ExprKind::Number(Box::new(it))),
        Json::String(text) => ExprKind::String(text.as_str().into()),
        Json::Array(items) => ExprKind::List(Box::new(List::new(
            items.iter().map(|it| Element::Value(lower(it))).collect(),
            None,
        ))),
        Json::Object(fields) => {
            ExprKind::Struct(Box::new(Struct::new(fields.iter().map(field).collect(), span)))
        }
    };
    Expr { kind, span }
}
