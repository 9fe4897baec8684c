//! Gathers all that is wrong with one file.

use tercet_syntax::Diagnostic;

use super::cycles;
use super::engine::Engine;
use crate::model::{Report, Source, codes};
use crate::project::Unit;

pub(super) fn syntax(engine: &Engine, unit: Unit) -> Report {
    report(engine, unit, |unit, source| {
        tercet_syntax::check(source.text(), unit.language, &engine.syntax_options(unit))
    })
}

pub(super) fn all(engine: &Engine, unit: Unit) -> Report {
    report(engine, unit, |unit, source| {
        let file = cycles::imports(engine, unit, Some(source));
        let mut diagnostics = engine.rules(unit).check(&engine.project, unit, source.text(), &file);
        diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        let errors = file.imports.iter().filter_map(|import| import.error.as_deref());
        let new: Vec<_> = errors.filter(|error| !repeats(error, &diagnostics)).cloned().collect();
        diagnostics.extend(new);
        diagnostics
    })
}

fn report(
    engine: &Engine,
    unit: Unit,
    check: impl FnOnce(&Unit, &Source) -> Vec<Diagnostic>,
) -> Report {
    match engine.project.read(&unit.path) {
        Ok(source) => {
            let diagnostics = source.warning().into_iter().chain(check(&unit, &source)).collect();
            Report::new(unit.path, source, diagnostics)
        }
        Err(problem) => Report::unread(&unit.path, *problem),
    }
}

/// Whether an import's error says only what a syntax error within the same text has said.
fn repeats(error: &Diagnostic, earlier: &[Diagnostic]) -> bool {
    let is_within = |other: &Diagnostic| error.range.contains_inclusive(other.range.start());
    let first = earlier.partition_point(|other| other.range.start() < error.range.start());
    error.code == codes::INVALID
        && earlier[first..].iter().take_while(|d| is_within(d)).any(Diagnostic::is_error)
}
