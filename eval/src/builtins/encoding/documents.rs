//! What `encoding/json`, `encoding/yaml` and `encoding/toml` share.

use std::borrow::Cow;
use std::sync::Arc;

use crate::builtins::signature::{Call, Parameter, Returned};
use crate::formats::{Data, Node, Read};
use crate::kinds::Kinds;
use crate::unify::{Demand, Outcome, Term, Val, literal};
use crate::{codes, data};

pub(super) const ENCODED: Parameter = Parameter::Concrete(Kinds::TEXT);

/// The first argument, which is [`ENCODED`].
pub(super) fn text<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Cow<'e, str>> {
    match call.arguments[0] {
        Val::Bytes(bytes) => Ok(String::from_utf8_lossy(bytes)),
        other => call.as_string(other).map(Cow::Borrowed),
    }
}

/// What `reader` makes of the first argument.
pub(super) fn read<'e, T>(call: &Call<'_, 'e>, reader: fn(&str, u64) -> Read<T>) -> Outcome<'e, T> {
    let text = text(call)?;
    call.reserve_bytes(text.len())?;
    reader(&text, call.evaluator.budget.memory_left()).or_else(|refusal| {
        let error = refusal.diagnostic;
        let line =
            1 + text.bytes().take(error.range.start().into()).filter(|&it| it == b'\n').count();

        let message = format!("{} (in line {line} of the text)", error.message);
        if error.code == codes::LIMIT { call.exceed(&message) } else { call.refuse(&message) }
    })
}

pub(super) fn value<'e>(call: &Call<'_, 'e>, node: &Node) -> Outcome<'e, Val<'e>> {
    let evaluator = call.evaluator;
    evaluator.store.count_heap(data::lowered_size(node));
    evaluator.budget.reserve(call.site.vertex, call.span, 0)?;
    let expr = evaluator.store.keep_expression(data::lower(node, 0));
    Ok(literal(expr)
        .unwrap_or_else(|| Val::Vertex(evaluator.unify(call.site, &[Term::Expr(expr, None)]))))
}

pub(super) fn give_data<'e>(call: &Call<'_, 'e>, node: &Node) -> Returned<'e> {
    value(call, node).map(Some)
}

pub(super) fn give_documents<'e>(call: &Call<'_, 'e>, documents: Vec<Node>) -> Returned<'e> {
    give_data(call, &Data::List(documents.into()).into())
}

/// The data of the first argument.
pub(super) fn data<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Node> {
    let vertex = call.vertex(0);
    call.evaluator.first_fault(vertex, Demand::Concrete).map_or(Ok(()), Err)?;
    // Values that share their parts can stand for much more data than they take room.
    call.evaluator.budget.reserve(
        call.site.vertex,
        call.span,
        call.evaluator.printed_size(vertex),
    )?;
    data::extract(call.evaluator, vertex)
}

/// The data of each element of the first argument.
pub(super) fn stream<'e>(call: &Call<'_, 'e>) -> Outcome<'e, Arc<[Node]>> {
    match data(call)?.data {
        Data::List(items) => Ok(items),
        _ => call.refuse("a stream is made from a list"),
    }
}
