//! A value that need not be concrete, as one file that accepts and refuses the same data.
//!
//! An evaluated value cannot say all that its source does: in `a: int, b: a` both fields come to `int`, and the link
//! between them is gone. So the source is printed, with the declarations of each field merged. Evaluation adds only
//! what no further data can change:
//!
//! ```text
//! #S: {a: int, b: a + 1, c: *3 | int, d: c + 1}
//! x: #S & {a: 0 + 1}          x: #S & {a: 1, b: 2, c: *3 | int}       `d` depends on a default
//! ```
//!
//! Definitions and hidden fields are never evaluated, and imports stay imports, so the time is that of printing.

mod certainty;
mod expressions;
mod kind_of_value;
mod names;
mod packages;
mod scopes;
mod structs;
mod values;

use super::data::{DataPrinter, written};
use super::tree::{Entry, Syntax};
use crate::ir::{Expr, Label, Package};
use crate::output::report::Files;
use crate::recipe::Recipe;
use crate::unify::{Demand, Evaluator, V};
use certainty::Certainty;
use names::Names;
use packages::{Helper, packages_of};

struct Printer<'p, 'e> {
    evaluator: &'p Evaluator<'e>,
    /// The value that is being printed, which a limit is laid at.
    top: V<'e>,
    certainty: Certainty<'p, 'e>,
    names: Names<'p, 'e>,
    helpers: Vec<Helper<'e>>,
    /// Why the value cannot be printed as one file, if that has turned out.
    refusal: Option<&'static str>,
}

/// The file's experiments and imports, and its declarations.
pub(super) fn file<'e>(
    evaluator: &Evaluator<'e>,
    vertex: V<'e>,
    recipe: &'e Recipe,
    files: &Files,
    keeps_choices: bool,
) -> Result<(String, Syntax), &'static str> {
    let mut printer = Printer {
        evaluator,
        top: vertex,
        certainty: Certainty::new(evaluator),
        names: Names::new(files, &recipe.packages()),
        helpers: Vec::new(),
        refusal: None,
    };
    let data = || DataPrinter::new(evaluator, files, false).value(vertex);
    let is_data = |written: Vec<&'e Expr>| {
        evaluator.first_fault(vertex, Demand::Concrete).is_none()
            && !(keeps_choices && vertex.deref().alternatives().len() > 1)
            && !kind_of_value::is_schema(evaluator, vertex, written)
            && evaluator.allow_output(vertex).is_ok()
    };
    let entries = match packages_of(recipe) {
        Some(packages)
            if is_data(roots(&packages)) && printer.has_constant_definitions(&packages) =>
        {
            printer.definitions_and_data(&packages, entries_of(data()))
        }
        Some(packages) => printer.whole_package(&packages),
        None if !names_definition(vertex, recipe) && is_data(sole_conjunct(vertex)) => {
            entries_of(data())
        }
        None => printer.part_of_package(recipe),
    };
    match printer.refusal {
        Some(why) => Err(why),
        None => Ok((printer.names.header(), Syntax::Struct(entries))),
    }
}

fn roots<'e>(packages: &[&'e Package]) -> Vec<&'e Expr> {
    packages.iter().flat_map(|package| &package.roots).collect()
}

/// A field with several conjuncts is most often data that a schema has been applied to.
fn sole_conjunct<'e>(vertex: V<'e>) -> Vec<&'e Expr> {
    written(vertex).filter(|_| vertex.terms().count() == 1).collect()
}

fn names_definition(vertex: V, recipe: &Recipe) -> bool {
    vertex.label().is_some_and(Label::is_definition)
        || matches!(recipe, Recipe::Expression(it, _) if it.roots.iter().any(Expr::names_definition))
}

/// The declarations of a file that has this value.
fn entries_of(value: Syntax) -> Vec<Entry> {
    match value {
        Syntax::Struct(entries) => entries,
        other => vec![Entry::unlabelled(other)],
    }
}

impl<'e> Printer<'_, 'e> {
    /// Runs `print` one level deeper. Past a limit it gives `None`, and the evaluator reports that limit.
    fn nested<T>(&mut self, print: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let evaluator = self.evaluator;
        evaluator.store.hold(size_of::<Entry>() as u64);
        evaluator.budget.nested(self.top, || Ok(print(self))).unwrap_or(None)
    }
}
