//! The JSON forms. Scripts depend on these fields: add more, but change none.

use serde::Serialize;
use tercet_resolve::Import;
use tercet_syntax::{Diagnostic, TextRange};

use super::files::{File, Files, Position};
use super::names::Names;

/// Appends `value` and a line end.
pub(crate) fn line(out: &mut Vec<u8>, value: &impl Serialize) {
    serde_json::to_writer(&mut *out, value).expect("these types always serialize");
    out.push(b'\n');
}

#[derive(Serialize)]
struct Span {
    start: Position,
    end: Position,
}

pub(super) fn diagnostic<'a>(
    files: &'a Files,
    diagnostic: &'a Diagnostic,
    path: Option<&'a str>,
) -> impl Serialize + 'a {
    #[derive(Serialize)]
    struct Record<'a> {
        file: &'a str,
        #[serde(skip_serializing_if = "Option::is_none")]
        path: Option<&'a str>,
        severity: String,
        code: &'a str,
        message: &'a str,
        #[serde(flatten)]
        span: Span,
        labels: Vec<Label<'a>>,
        /// Apart from `labels`, whose readers take their places to be in `file`.
        external_labels: Vec<Label<'a>>,
        notes: &'a [String],
        fix: Option<Fix<'a>>,
    }
    #[derive(Serialize)]
    struct Label<'a> {
        file: &'a str,
        message: &'a str,
        #[serde(flatten)]
        span: Span,
    }
    #[derive(Serialize)]
    struct Fix<'a> {
        description: &'a str,
        edits: Vec<Edit<'a>>,
        safe: bool,
    }
    #[derive(Serialize)]
    struct Edit<'a> {
        text: &'a str,
        #[serde(flatten)]
        span: Span,
    }

    let span = |file: &File, range: TextRange| Span {
        start: file.position(range.start()),
        end: file.position(range.end()),
    };
    let file = files.own();
    let label = |(file, label): (&'a File, &'a tercet_syntax::Label)| Label {
        file: &file.name,
        message: &label.message,
        span: span(file, label.range),
    };
    let mut labels: Vec<_> = diagnostic.labels.iter().map(|it| label((file, it))).collect();
    let mut external_labels: Vec<_> = files.external_labels(diagnostic).map(label).collect();
    // The readers of a value's diagnostic know that a label may be in any file.
    if path.is_some() {
        labels.append(&mut external_labels);
    }
    Record {
        file: &file.name,
        path,
        severity: diagnostic.severity.to_string(),
        code: diagnostic.code.name(),
        message: &diagnostic.message,
        span: span(file, diagnostic.range),
        labels,
        external_labels,
        notes: &diagnostic.notes,
        fix: diagnostic.fix.as_ref().map(|fix| Fix {
            description: &fix.description,
            edits: fix
                .edits
                .iter()
                .map(|edit| Edit { text: &edit.text, span: span(file, edit.range) })
                .collect(),
            safe: fix.is_safe,
        }),
    }
}

pub(crate) fn import<'a>(
    file: &'a str,
    import: &'a Import,
    names: &Names,
) -> impl Serialize + use<'a> {
    #[derive(Serialize)]
    struct Record<'a> {
        file: &'a str,
        kind: &'a str,
        specifier: &'a str,
        start: Position,
        end: Position,
        status: &'a str,
        uri: Option<&'a str>,
        paths: Vec<std::borrow::Cow<'a, str>>,
        error: Option<Error<'a>>,
    }
    #[derive(Serialize)]
    struct Error<'a> {
        code: &'a str,
        message: &'a str,
        notes: &'a [String],
    }

    Record {
        file,
        kind: import.kind.name(),
        specifier: &import.specifier,
        start: Position::new(import.range.start(), import.start),
        end: Position::new(import.range.end(), import.end),
        status: import.status.name(),
        uri: import.uri.as_deref(),
        paths: import.paths.iter().map(|path| names.of(path)).collect(),
        error: (import.error.as_ref()).map(|error| Error {
            code: error.code.name(),
            message: &error.message,
            notes: &error.notes,
        }),
    }
}
