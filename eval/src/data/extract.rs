//! From a value to its data.

use tercet_syntax::SmolStr;

use super::sorting::{literal_fields, output_fields};
use crate::formats::{Data, Entry, Node};
use crate::ir::{Declaration, Element, Expr, ExprKind, Field, Span};
use crate::kinds::Kinds;
use crate::unify::{Evaluator, Outcome, Term, V, Val, literal};

/// The regular fields and the elements of `vertex`, with their defaults. It has been found concrete.
pub(crate) fn extract<'e>(evaluator: &Evaluator<'e>, vertex: V<'e>) -> Outcome<'e, Node> {
    if let Some(plain) = vertex.as_data().or_else(|| vertex.deref().as_data()) {
        return Ok(of_literal(evaluator, plain));
    }
    let span = Span::default();
    let inner = |part| evaluator.budget.nested(part, || extract(evaluator, part));
    let data = match evaluator.value_of(vertex, span)? {
        Val::Vertex(list) if list.kinds() == Kinds::LIST => {
            let item = |element: V<'e>| {
                let written = original(element).terms().filter_map(|term| {
                    if let Term::Expr(expr, _) = term { Some(expr) } else { None }
                });
                Ok(spelled(inner(element)?, written))
            };
            Data::List(list.elements().into_iter().map(item).collect::<Result<_, _>>()?)
        }
        Val::Vertex(fields) => {
            // Finding one field's declarations takes a look at all of them.
            let has_tags = has_yaml_tags(fields);
            let entries = output_fields(evaluator, fields).into_iter().map(|(label, field)| {
                let tag =
                    has_tags.then(|| field.declarations().into_iter().find_map(yaml_tag)).flatten();
                let entry = Entry::new(label.name.clone(), span.range, inner(field)?);
                Ok(Entry { yaml_tag: tag.map(Box::from), ..entry })
            });
            Data::Map(entries.collect::<Result<_, _>>()?)
        }
        other => atom(other),
    };
    Ok(counted(evaluator, data))
}

/// Values that share their parts make a tree that takes far more memory than they do.
fn counted(evaluator: &Evaluator, data: Data) -> Node {
    let bytes = match &data {
        Data::String(text) => text.len(),
        Data::Bytes(bytes) => bytes.len(),
        Data::Number(number, _) => number.coefficient.bits() as usize / 8,
        _ => 0,
    };
    evaluator.store.hold((size_of::<Entry>() + bytes) as u64);
    data.into()
}

/// `expr` [is data](Expr::is_data), so it needs no evaluating.
fn of_literal(evaluator: &Evaluator, expr: &Expr) -> Node {
    let data = match &expr.kind {
        ExprKind::List(list) => {
            let items = list.elements.iter().filter_map(|element| match element {
                Element::Value(value) => Some(spelled(of_literal(evaluator, value), [value])),
                Element::Comprehension(_) => None,
            });
            Data::List(items.collect())
        }
        ExprKind::Struct(fields) => {
            let entries = literal_fields(evaluator, fields).into_iter().map(|(label, value)| {
                Entry::new(label.name.clone(), Default::default(), of_literal(evaluator, value))
            });
            Data::Map(entries.collect())
        }
        _ => literal(expr).map_or(Data::Null, atom),
    };
    counted(evaluator, data)
}

fn atom(value: Val) -> Data {
    match value {
        Val::Null | Val::Vertex(_) => Data::Null,
        Val::Bool(value) => Data::Bool(value),
        Val::Number(number) => Data::Number(number.clone(), None),
        Val::String(text) => Data::String(text.into()),
        Val::Bytes(bytes) => Data::Bytes(bytes.into()),
    }
}

/// The element of another list that a slice or a function such as `list.Concat` has taken `element` from, if any.
fn original<'e>(element: V<'e>) -> V<'e> {
    // Only a spelling is at stake, so a long chain of calls need not be followed to its end.
    const MOST_CALLS: usize = 32;
    let source = |element: &V<'e>| {
        element.terms().find_map(|term| match term {
            Term::Value(Val::Vertex(source)) if source.label().is_none() => Some(source),
            _ => None,
        })
    };
    std::iter::successors(Some(element), source).take(MOST_CALLS).last().unwrap_or(element)
}

/// As in `cue`, a number or a string keeps the form of its first literal in a list, and not in a field.
fn spelled<'x>(mut element: Node, written: impl IntoIterator<Item = &'x Expr>) -> Node {
    let mut kinds = written.into_iter().map(|expr| &expr.kind);
    let literal = kinds.find(|kind| matches!(kind, ExprKind::Number(_) | ExprKind::String(_)));
    match (&mut element.data, literal) {
        (Data::Number(_, spelling), Some(ExprKind::Number(numeral))) => {
            *spelling = numeral.spelling.as_deref().map(SmolStr::new)
        }
        (Data::String(text), Some(ExprKind::String(string))) if string.is_multiline => {
            element.data = Data::MultilineString(std::mem::take(text))
        }
        _ => {}
    }
    element
}

fn has_yaml_tags(fields: V) -> bool {
    let mut declarations =
        fields.literals().filter_map(|it| it.source).flat_map(|it| &it.declarations);
    declarations.any(|declaration| {
        matches!(declaration, Declaration::Field(_, field) | Declaration::Dynamic(_, field) if yaml_tag(field).is_some())
    })
}

/// The `T` of the field's `@yaml(,tag=T)`.
fn yaml_tag(field: &Field) -> Option<String> {
    let mut arguments = field.arguments_of("yaml").flat_map(|all| all.into_iter().skip(1));
    Some(arguments.find(|it| it.key.as_deref() == Some("tag") && !it.value.is_empty())?.value)
}
