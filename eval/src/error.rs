//! What callers are told.

use std::fmt;

use tercet_resolve::{Report, Source};
use tercet_syntax::{Code, ColumnUnit, Diagnostic, LineIndex, TextRange};

/// Why a value cannot be loaded or used. It has at least one [`Failure`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) Vec<Failure>);

/// One cause.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The failing value's path, as `cue` writes it: `a.0.b`. It is empty for the top, and for a fault in loading.
    pub path: String,
    /// Its diagnostic, with the file that this points into. The file's path is empty if there is none.
    pub report: Report,
}

impl Error {
    /// Each cause, once.
    pub fn failures(&self) -> &[Failure] {
        &self.0
    }

    pub(crate) fn plain(code: Code, message: impl Into<String>) -> Self {
        Error::in_files([Report::new(
            "",
            Source::default(),
            vec![Diagnostic::error(code, TextRange::default(), message)],
        )])
    }

    pub(crate) fn in_files(reports: impl IntoIterator<Item = Report>) -> Self {
        let split = |report: Report| {
            let errors = report.diagnostics.into_iter().filter(Diagnostic::is_error);
            errors.map(move |it| Failure {
                path: String::new(),
                report: Report::new(&report.path, report.source.clone(), vec![it]),
            })
        };
        const MOST_OF_A_FILE: usize = 100;
        Error(reports.into_iter().flat_map(|report| split(report).take(MOST_OF_A_FILE)).collect())
    }
}

/// A line for each failure: `file:line:column: message`.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let diagnostics = self
            .0
            .iter()
            .flat_map(|failure| failure.report.diagnostics.iter().map(|it| (&failure.report, it)));
        let line = |(report, diagnostic): (&Report, &Diagnostic)| {
            let place = LineIndex::new(report.source.text())
                .line_column(diagnostic.range.start(), ColumnUnit::Char);
            match report.path.as_os_str().is_empty() {
                true => diagnostic.message.clone(),
                false => format!(
                    "{}:{}:{}: {}",
                    report.path.display(),
                    place.line + 1,
                    place.column + 1,
                    diagnostic.message
                ),
            }
        };
        f.write_str(&diagnostics.map(line).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Error {}
