//! Tells a schema that happens to be concrete from data. Printing `name?: string` as the data `{}` would lose it all.

use rustc_hash::FxHashMap;

use crate::ir::{Declaration, Expr, ExprKind, Label, Presence};
use crate::kinds::Kinds;
use crate::unify::{Evaluator, V};

/// Whether `written`, the text of the concrete `vertex`, has a constraint that still waits for data:
///
/// ```text
/// name?: string            an optional field that is not given
/// labels: [string]: int    a pattern, or a list's rest, with nothing to apply to
/// server: #Server          a definition that is given no field
/// api: #Server: {}         a definition in a regular field, where it is no template's argument
/// ```
pub(super) fn is_schema<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    written: Vec<&'e Expr>,
) -> bool {
    let mut pending = vec![(vertex, written, false)];
    while let Some((field, mut written, mut has_template)) = pending.pop() {
        if written.iter().all(|expr| expr.is_data()) {
            continue;
        }
        let Some(value) = evaluator.default_of(field) else { continue };
        let is_top = std::ptr::eq(field, vertex) && field.label().is_none();
        let is_empty = value.length() == 0;
        let (mut uses_definition, mut declares_definition) = (false, false);
        let mut gives_data = field.terms().count() > written.len();
        let mut fields: FxHashMap<&Label, Vec<&Expr>> = FxHashMap::default();
        while let Some(expr) = written.pop() {
            let declarations = match &expr.kind {
                ExprKind::Struct(source) => &source.declarations[..],
                ExprKind::And(operands) => {
                    written.extend(operands);
                    continue;
                }
                ExprKind::List(list) if is_empty && list.rest.is_some() => return true,
                _ => {
                    uses_definition |= expr.names_definition();
                    gives_data |= !expr.names_definition();
                    has_template = true;
                    continue;
                }
            };
            for declaration in declarations {
                match declaration {
                    Declaration::Field(label, field) if label.is_regular() => {
                        fields.entry(label).or_default().push(&field.value)
                    }
                    Declaration::Field(label, _) => {
                        declares_definition |= label.is_definition();
                        gives_data |= !is_top;
                    }
                    Declaration::Embedding(embedded) => written.push(embedded),
                    Declaration::Pattern { .. } | Declaration::Rest(_) if is_empty => return true,
                    _ => gives_data = true,
                }
            }
        }
        let is_unfilled = uses_definition && !gives_data && fields.is_empty();
        if is_unfilled && value.kinds().meets(Kinds::STRUCT | Kinds::LIST)
            || declares_definition && !is_top && !has_template
        {
            return true;
        }
        for (label, written) in fields {
            match value.field(label).filter(|field| field.presence() == Presence::Regular) {
                Some(field) => pending.push((field, written, has_template)),
                None => return true,
            }
        }
    }
    false
}
