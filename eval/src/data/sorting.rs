//! Fields in the order of their names, for those who ask for that.

use crate::ir::{Expr, Label, Struct};
use crate::unify::{Evaluator, V};

/// The regular fields of `vertex`, in the order of output.
pub(crate) fn output_fields<'e>(evaluator: &Evaluator, vertex: V<'e>) -> Vec<(&'e Label, V<'e>)> {
    let mut fields = vertex.ordered_fields();
    sort_if_asked(evaluator, &mut fields);
    fields
}

/// The same for a struct that [is data](Expr::is_data).
pub(crate) fn literal_fields<'x>(
    evaluator: &Evaluator,
    literal: &'x Struct,
) -> Vec<(&'x Label, &'x Expr)> {
    let mut fields = Vec::with_capacity(literal.declarations.len());
    fields.extend(literal.fields().map(|(label, field)| (label, &field.value)));
    sort_if_asked(evaluator, &mut fields);
    fields
}

fn sort_if_asked<T>(evaluator: &Evaluator, fields: &mut [(&Label, T)]) {
    if evaluator.sorts_fields {
        fields.sort_by_key(|&(label, _)| &label.name);
    }
}
