//! Values as CUE: concrete ones as data, and any other as a schema that says all that its source does.

mod comments;
mod data;
mod literals;
mod schema;
mod text;
mod tree;

use super::report::Files;
use crate::recipe::Recipe;
use crate::unify::{Evaluator, V};
use data::DataPrinter;
pub(crate) use text::Style;
use tree::Syntax;

/// The regular fields and the elements of `vertex`, which has been found concrete.
pub(crate) fn data<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    files: &Files,
    style: Style,
) -> String {
    let syntax = DataPrinter::new(evaluator, files, style.has_comments).value(vertex);
    text::file(evaluator, vertex, String::new(), &syntax, style)
}

/// `vertex` is the value of `recipe`, and has been found valid. The error says why no file can hold the value.
pub(crate) fn value<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    recipe: &'e Recipe,
    files: &Files,
    style: Style,
) -> Result<String, &'static str> {
    let (header, mut syntax) = schema::file(evaluator, vertex, recipe, files, style.keeps_choices)?;
    if matches!(&syntax, Syntax::Struct(entries) if entries.is_empty()) {
        syntax = "{}".into();
    }
    Ok(text::file(evaluator, vertex, header, &syntax, style))
}
