//! Turns results into text.

pub(crate) mod escape;
mod excerpt;
pub(crate) mod graph;
pub(crate) mod json;
mod names;
pub(crate) mod sarif;

use std::borrow::Cow;

use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Config};
use tercet_resolve::Report;
use tercet_syntax::{ColumnUnit, Diagnostic, LineIndex, Severity, TextSize};

use crate::args::DiagnosticFormat;
use crate::{Verdict, codes};
use escape::printable;
use json::Position;
pub(crate) use names::Names;

/// How many diagnostics of each severity there are, and what they mean for the exit status.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) errors: usize,
    pub(crate) warnings: usize,
    pub(crate) verdict: Verdict,
}

impl Tally {
    pub(crate) fn of(report: &Report) -> Self {
        use tercet_resolve::codes::{INVALID_CONFIG, UNREADABLE};
        let errors = report.diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
        let verdict =
            match report.diagnostics.iter().any(|d| [UNREADABLE, INVALID_CONFIG].contains(&d.code))
            {
                true => Verdict::CouldNotRun,
                false if errors > 0 => Verdict::ErrorsFound,
                false => Verdict::Clean,
            };
        Tally { errors, warnings: report.diagnostics.len() - errors, verdict }
    }

    pub(crate) fn plus(self, other: Tally) -> Tally {
        let verdict = self.verdict.max(other.verdict);
        Tally {
            errors: self.errors + other.errors,
            warnings: self.warnings + other.warnings,
            verdict,
        }
    }
}

pub(crate) struct Renderer<'s> {
    pub(crate) format: DiagnosticFormat,
    pub(crate) colours: bool,
    pub(crate) names: &'s Names,
    /// The most diagnostics to show for one file; 0 for all.
    pub(crate) limit: usize,
}

/// The file that diagnostics point into.
pub(crate) struct File<'r> {
    pub(crate) name: Cow<'r, str>,
    pub(crate) path: &'r std::path::Path,
    pub(crate) text: &'r str,
    pub(crate) lines: LineIndex,
}

impl File<'_> {
    pub(crate) fn position(&self, offset: TextSize) -> Position {
        Position::new(offset, self.lines.line_column(offset, ColumnUnit::Char))
    }
}

impl Renderer<'_> {
    /// The report's diagnostics. In SARIF they are lines, for [`sarif::write_log`] to gather.
    pub(crate) fn render(&self, report: &Report) -> Vec<u8> {
        let mut out = Vec::new();
        if report.diagnostics.is_empty() {
            return out;
        }
        let (path, text) = (&*report.path, report.source.text());
        let file = File { name: self.names.of(path), path, text, lines: LineIndex::new(text) };
        let limit = if self.limit == 0 { usize::MAX } else { self.limit };
        let (shown, hidden) = report.diagnostics.split_at(limit.min(report.diagnostics.len()));
        for diagnostic in shown.iter().chain(&overflow(hidden)) {
            match self.format {
                DiagnosticFormat::Human => out.extend(self.human(&file, diagnostic)),
                DiagnosticFormat::Short => out.extend(short(&file, diagnostic).into_bytes()),
                DiagnosticFormat::Github => out.extend(github(&file, diagnostic).into_bytes()),
                DiagnosticFormat::Json => {
                    json::line(&mut out, &json::diagnostic(&file, diagnostic))
                }
                DiagnosticFormat::Sarif => json::line(&mut out, &sarif::result(&file, diagnostic)),
            }
        }
        out
    }

    fn human(&self, file: &File, diagnostic: &Diagnostic) -> Vec<u8> {
        let mut out = if self.colours { Buffer::ansi() } else { Buffer::no_color() };
        let (excerpt, shown) = excerpt::prepare(file, diagnostic);
        match term::emit_to_write_style(&mut out, &Config::default(), &excerpt, &shown) {
            Ok(()) => out.into_inner(),
            Err(_) => short(file, diagnostic).into_bytes(),
        }
    }
}

/// The diagnostic that stands for those past the limit.
fn overflow(hidden: &[Diagnostic]) -> Option<Diagnostic> {
    let message = format!("{} more from here on are not shown", hidden.len());
    let mut summary = Diagnostic::error(codes::DIAGNOSTIC_LIMIT, hidden.first()?.range, message);
    if !hidden.iter().any(Diagnostic::is_error) {
        summary.severity = Severity::Warning;
    }
    Some(summary.with_note("`--max-diagnostics 0` shows all"))
}

fn short(file: &File, diagnostic: &Diagnostic) -> String {
    let Diagnostic { severity, code, message, .. } = diagnostic;
    let Position { line, column, .. } = file.position(diagnostic.range.start());
    format!(
        "{}:{line}:{column}: {severity}[{code}]: {}\n",
        printable(&file.name),
        printable(message)
    )
}

/// A workflow command, which GitHub Actions shows as an annotation.
fn github(file: &File, diagnostic: &Diagnostic) -> String {
    let [start, end] =
        [diagnostic.range.start(), diagnostic.range.end()].map(|at| file.position(at));
    let mut properties =
        format!("file={},line={}", escape::github_property(&file.name), start.line);
    properties += &format!(",endLine={}", end.line);
    if start.line == end.line {
        properties += &format!(",col={},endColumn={}", start.column, end.column);
    }
    let text =
        [&diagnostic.message].into_iter().chain(&diagnostic.notes).map(|line| printable(line));
    let text = escape::github_data(&text.collect::<Vec<_>>().join("\n"));
    format!("::{} {properties},title={}::{text}\n", diagnostic.severity, diagnostic.code)
}
