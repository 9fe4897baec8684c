//! What callers are told.

use std::fmt;
use std::path::Path;

use tercet_resolve::{Report, Source};
use tercet_syntax::{Code, ColumnUnit, Diagnostic, LineIndex, TextRange};

use crate::formats::Refusal;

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
        Error(reports.into_iter().flat_map(split).collect())
    }

    /// That the data in a file cannot be read.
    pub(crate) fn in_data(
        file: &Path,
        source: Source,
        Refusal { diagnostic, path }: Refusal,
    ) -> Self {
        Error(vec![Failure { path, report: Report::new(file, source, vec![diagnostic]) }])
    }
}

/// A line for each failure: `file:line:column: message`.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = Vec::new();
        for failures in self.0.chunk_by(|a, b| {
            a.report.path == b.report.path
                && std::ptr::eq(a.report.source.text(), b.report.source.text())
        }) {
            let Report { path, source, .. } = &failures[0].report;
            let index = LineIndex::new(source.text());
            for Diagnostic { range, message, .. } in
                failures.iter().flat_map(|it| &it.report.diagnostics)
            {
                let place = index.line_column(range.start(), ColumnUnit::Char);
                lines.push(match path.as_os_str().is_empty() {
                    true => message.clone(),
                    false => format!(
                        "{}:{}:{}: {message}",
                        path.display(),
                        place.line + 1,
                        place.column + 1
                    ),
                });
            }
        }
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}
