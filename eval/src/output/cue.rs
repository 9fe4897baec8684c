use crate::unify::{Evaluator, V};

pub(crate) fn write<'e>(evaluator: &Evaluator<'e>, vertex: V<'e>) -> String {
    let mut bytes = Vec::new();
    _ = super::json::write(evaluator, vertex, &mut bytes);
    String::from_utf8(bytes).unwrap_or_default()
}
