//! Reading the files that configure a project, and reporting each one's faults once.

use std::path::Path;

use serde::de::DeserializeOwned;
use tercet_syntax::{Diagnostic, TextRange, TextSize};

use super::Resolver;
use crate::report::range_in;
use crate::{Report, codes};

impl Resolver {
    /// Reads the file at `path` with `parse`. The outer `None` says that there is no such file, and
    /// the inner that it is broken, which has then been reported.
    pub(crate) fn manifest<T>(
        &self,
        path: &Path,
        parse: impl FnOnce(&str) -> Result<T, Box<Diagnostic>>,
    ) -> Option<Option<T>> {
        self.files.file_type(path)?;
        let (value, report) = match self.read(path) {
            Ok(source) => {
                let text = source.text();
                let plain = plain_line_ends(text.strip_prefix('\u{feff}').unwrap_or(text));
                let skipped = TextSize::new((text.len() - plain.len()) as u32);
                let (value, fault) = match parse(&plain) {
                    Ok(value) => (Some(value), None),
                    Err(mut fault) => {
                        fault.range += skipped;
                        fault.labels.iter_mut().for_each(|label| label.range += skipped);
                        (None, Some(*fault))
                    }
                };
                let diagnostics = source.warning().into_iter().chain(fault).collect();
                (value, Report::new(path, source, diagnostics))
            }
            Err(problem) => (None, Report::unread(path, *problem)),
        };
        if !report.diagnostics.is_empty() {
            self.manifest_reports.entries().insert(path.to_owned(), report);
        }
        Some(value)
    }
}

/// `text` with each lone `\r` made a `\n`, which moves no offset.
fn plain_line_ends(text: &str) -> String {
    let mut pieces = text.split('\r');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |all, piece| all + if piece.starts_with('\n') { "\r" } else { "\n" } + piece)
}

pub(crate) fn manifest_error(range: TextRange, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(codes::INVALID_MANIFEST, range, message))
}

/// Deserializes JSON, with a fault's place as a range.
pub(crate) fn json<T: DeserializeOwned>(text: &str) -> Result<T, Box<Diagnostic>> {
    serde_json::from_str(text).map_err(|error| {
        let lines_before = text.split_inclusive('\n').take(error.line().saturating_sub(1));
        let offset = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
        let cause = cause.replace("EOF", "the end of the file");
        let message = if error.is_data() { cause } else { format!("invalid JSON: {cause}") };
        manifest_error(range_in(text, offset..offset), message)
    })
}
