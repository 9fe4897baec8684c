//! Values as CUE: concrete ones as data, and any other as a schema that says all that its source does.

mod comments;
mod data;
mod layout;
mod literals;
mod schema;

use super::report::Files;
use crate::recipe::Recipe;
use crate::unify::{Evaluator, V};
use data::DataPrinter;
pub(crate) use layout::Style;

/// The regular fields and the elements of `vertex`, which has been found concrete.
pub(crate) fn data<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    files: &Files,
    style: Style,
) -> String {
    let syntax = DataPrinter::new(evaluator, files, style.has_comments).value(vertex);
    layout::file(evaluator, vertex, &syntax, style)
}

/// `vertex` is the value of `recipe`, and has been found valid. The error says why no file can hold the value.
pub(crate) fn value<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    recipe: &'e Recipe,
    files: &Files,
    style: Style,
) -> Result<String, &'static str> {
    let (header, syntax) = schema::file(evaluator, vertex, recipe, files)?;
    let body = layout::file(evaluator, vertex, &syntax, style);
    Ok(header + if body.is_empty() { "{}" } else { &body })
}
