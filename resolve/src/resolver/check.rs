//! Gathers all that is wrong with one file.

use tercet_syntax::Diagnostic;

use super::cycles;
use super::engine::Engine;
use crate::model::{Report, Source, Unchecked, codes};
use crate::project::{Strictness, Unit};

pub(super) fn syntax(engine: &Engine, unit: Unit) -> Report {
    let report = report(engine, &unit, |unit, source| {
        engine.rules(unit).check_syntax(&engine.project, unit, source.text())
    });
    silenced(engine, &unit, report)
}

pub(super) fn all(engine: &Engine, unit: Unit, strictness: Strictness) -> Report {
    silenced(engine, &unit, unsilenced(engine, &unit, strictness))
}

pub(super) fn unsilenced(engine: &Engine, unit: &Unit, strictness: Strictness) -> Report {
    let mut unchecked = Unchecked::default();
    let report = report(engine, unit, |unit, source| {
        engine.rules(unit).prepare_check(&engine.project, unit);
        let file = cycles::imports(engine, unit, Some(source));
        unchecked = Unchecked::among(&file.imports);
        let mut diagnostics = engine.rules(unit).check(&engine.project, unit, source.text(), &file);
        diagnostics.sort_by_key(|diagnostic| diagnostic.range.start());
        let faults = file
            .imports
            .iter()
            .chain(&file.references)
            .flat_map(|it| [&it.error, &it.warning])
            .flatten();
        let new: Vec<_> =
            faults.filter(|fault| !repeats(fault, &diagnostics)).map(|it| (**it).clone()).collect();
        diagnostics.extend(new);
        diagnostics.extend(engine.rules(unit).check_across_files(engine, unit));
        let names = engine.rules(unit).check_names(engine, unit, source.text(), strictness);
        diagnostics.extend(names.diagnostics);
        unchecked.names = names.unjudged;
        diagnostics
    });
    Report { unchecked, ..report }
}

fn report(
    engine: &Engine,
    unit: &Unit,
    check: impl FnOnce(&Unit, &Source) -> Vec<Diagnostic>,
) -> Report {
    match engine.project.read(&unit.path) {
        Ok(source) => {
            let diagnostics = source.warning().into_iter().chain(check(unit, &source)).collect();
            Report::new(&unit.path, source, diagnostics)
        }
        Err(problem) => Report::unread(&unit.path, *problem),
    }
}

fn silenced(engine: &Engine, unit: &Unit, mut report: Report) -> Report {
    if !report.diagnostics.is_empty() {
        engine.silencer(unit, report.source.text()).apply(&mut report.diagnostics);
    }
    report
}

/// Whether an import's error says only what a syntax error within the same text has said.
fn repeats(error: &Diagnostic, earlier: &[Diagnostic]) -> bool {
    let is_within = |other: &Diagnostic| error.range.contains_inclusive(other.range.start());
    let first = earlier.partition_point(|other| other.range.start() < error.range.start());
    error.code == codes::INVALID
        && earlier[first..].iter().take_while(|d| is_within(d)).any(Diagnostic::is_error)
}
