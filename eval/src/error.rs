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
    /// The failing value's path, as `cue` writes it: `a.0.b`. For a fault in loading, that of the field that it lies in.
    pub path: String,
    /// Its diagnostic, with the file that this points into. The file's path is empty if there is none.
    pub report: Report,
}

impl Error {
    /// Each cause, once.
    pub fn failures(&self) -> &[Failure] {
        &self.0
    }

    /// `value`, if this has turned out to have no failure.
    pub(crate) fn or<T>(self, value: T) -> Result<T, Error> {
        if self.0.is_empty() { Ok(value) } else { Err(self) }
    }

    /// All the values, or else all the failures.
    pub(crate) fn gather<T>(results: Vec<Result<T, Error>>) -> Result<Vec<T>, Error> {
        let mut failures = Vec::new();
        let values = results
            .into_iter()
            .filter_map(|it| it.map_err(|error| failures.extend(error.0)).ok())
            .collect();
        Error(failures).or(values)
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
