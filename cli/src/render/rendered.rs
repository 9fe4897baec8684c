//! Diagnostics as text, with their count.

use std::collections::HashSet;
use std::io::{self, Write};

use tercet_eval::{Error, Failure};
use tercet_resolve::Report;
use tercet_syntax::{Code, Diagnostic};

use super::{Renderer, Tally, sarif};
use crate::Verdict;
use crate::args::DiagnosticFormat;

/// A report is rendered at once, so that no file's text is kept.
#[derive(Clone, Default)]
pub(crate) struct Rendered {
    pub(crate) bytes: Vec<u8>,
    pub(crate) tally: Tally,
    /// The code of each diagnostic of a report, and whether it has a safe fix.
    pub(crate) codes: Vec<(Code, bool)>,
}

impl Rendered {
    pub(crate) fn of_report(report: &Report, renderer: &Renderer) -> Self {
        let code = |it: &Diagnostic| (it.code, it.fix.as_ref().is_some_and(|fix| fix.is_safe));
        let codes = report.diagnostics.iter().map(code).collect();
        Rendered { bytes: renderer.render(report), tally: Tally::of(report), codes }
    }

    /// Failures that have stopped the command, which no setting can excuse.
    pub(crate) fn of_failures(failures: &[Failure], renderer: &Renderer) -> Self {
        let tally = Tally { verdict: Verdict::ErrorsFound, ..Tally::default() };
        Rendered { tally, ..Rendered::default() }.plus(Rendered::of_findings(failures, renderer))
    }

    /// Failures whose severities decide the verdict.
    pub(crate) fn of_findings(failures: &[Failure], renderer: &Renderer) -> Self {
        let tallies = failures.iter().map(|failure| Tally::of(&failure.report));
        Rendered {
            bytes: renderer.render_failures(failures),
            tally: tallies.fold(Tally::default(), Tally::plus),
            codes: Vec::new(),
        }
    }

    pub(crate) fn of_error(error: &Error, renderer: &Renderer) -> Self {
        Rendered::of_failures(error.failures(), renderer)
    }

    /// Each file's warnings, once.
    pub(crate) fn of_warnings(
        reports: impl IntoIterator<Item = Report>,
        renderer: &Renderer,
    ) -> Self {
        let mut seen = HashSet::new();
        let reports = reports.into_iter().filter(|report| seen.insert(report.path.clone()));
        let render = |mut report: Report| {
            let silencer = renderer.resolver.silencer(&report.path, report.source.text());
            silencer.apply(&mut report.diagnostics);
            Rendered::of_report(&report, renderer)
        };
        reports.map(render).fold(Rendered::default(), Rendered::plus)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(crate) fn plus(mut self, other: Rendered) -> Self {
        self.bytes.extend(other.bytes);
        Rendered { tally: self.tally.plus(other.tally), ..self }
    }

    pub(crate) fn write(&self, format: DiagnosticFormat, out: &mut impl Write) -> io::Result<()> {
        match format {
            DiagnosticFormat::Sarif => sarif::write_log(out, &self.bytes),
            _ => out.write_all(&self.bytes),
        }
    }
}
