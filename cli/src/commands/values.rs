//! What `export`, `vet` and `eval` share: their inputs, and how their errors are shown.

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::PathBuf;

use tercet_eval::{Error, Inputs};
use tercet_resolve::Report;

use crate::args::{CueInputs, DiagnosticFormat};
use crate::render::{Renderer, Tally, sarif};
use crate::session::{Session, Setup};
use crate::{Failure, Verdict};

/// Standard input needs no name here, as a format can stand before its `-`.
pub(super) fn start(setup: &Setup, args: &CueInputs) -> Result<Session, Failure> {
    setup.start_naming_stdin(
        &args.inputs,
        Some(setup.common.stdin_filename.clone().unwrap_or("-".into())),
    )
}

pub(super) fn load(setup: &Setup, session: &Session, args: &CueInputs) -> Result<Inputs, Error> {
    let named = |input: &PathBuf| match &setup.common.stdin_filename {
        Some(name) if input.as_os_str() == "-" => name.clone(),
        _ => input.clone(),
    };
    Ok(Inputs::load(&session.resolver, args.inputs.iter().map(named))?.with_limits(args.limits()))
}

/// An error is rendered at once, so that no file's text is kept.
#[derive(Default)]
pub(super) struct Rendered {
    bytes: Vec<u8>,
    pub(super) tally: Tally,
}

impl Rendered {
    pub(super) fn of(error: &Error, renderer: &Renderer) -> Self {
        let mut rendered = Rendered::default();
        rendered.tally.verdict = Verdict::ErrorsFound;
        for failures in error.failures().chunk_by(|a, b| a.report.path == b.report.path) {
            rendered.bytes.extend(renderer.render_failures(failures));
            rendered.tally =
                failures.iter().map(|it| Tally::of(&it.report)).fold(rendered.tally, Tally::plus);
        }
        rendered
    }

    /// Each file's warnings, once.
    pub(super) fn of_warnings(
        reports: impl IntoIterator<Item = Report>,
        renderer: &Renderer,
    ) -> Self {
        let mut seen = HashSet::new();
        let reports = reports.into_iter().filter(|report| seen.insert(report.path.clone()));
        let render =
            |report| Rendered { bytes: renderer.render(&report), tally: Tally::of(&report) };
        reports.map(render).fold(Rendered::default(), Rendered::plus)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.bytes.is_empty()
    }

    pub(super) fn plus(mut self, other: Rendered) -> Self {
        self.bytes.extend(other.bytes);
        Rendered { tally: self.tally.plus(other.tally), ..self }
    }

    pub(super) fn write(&self, format: DiagnosticFormat, out: &mut impl Write) -> io::Result<()> {
        match format {
            DiagnosticFormat::Sarif => sarif::write_log(out, &self.bytes),
            _ => out.write_all(&self.bytes),
        }
    }
}
