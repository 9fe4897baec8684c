//! Turns results into text.

pub(crate) mod depfile;
pub(crate) mod escape;
mod excerpt;
mod files;
pub(crate) mod graph;
pub(crate) mod json;
mod names;
pub(crate) mod recovery;
mod rendered;
pub(crate) mod sarif;

use std::collections::HashMap;
use std::path::Path;

use codespan_reporting::term::termcolor::Buffer;
use codespan_reporting::term::{self, Config};
use tercet_analysis::codes;
use tercet_eval::Failure;
use tercet_resolve::{Report, Resolver, Unchecked};
use tercet_syntax::{Diagnostic, Severity};

use crate::Verdict;
use crate::args::DiagnosticFormat;
use escape::printable;
pub(crate) use files::LabelledFiles;
use files::{File, Files};
pub(crate) use names::Names;
pub(crate) use rendered::Rendered;

/// How many diagnostics of each severity there are, and what they mean for the exit status.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub(crate) errors: usize,
    pub(crate) warnings: usize,
    pub(crate) verdict: Verdict,
    /// How many imports are external, generated and dynamic.
    pub(crate) unchecked: [usize; 3],
    /// How many names something that cannot be read may declare.
    pub(crate) unjudged: usize,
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
        let Unchecked { external, generated, dynamic, names, .. } = report.unchecked;
        Tally {
            errors,
            warnings: report.diagnostics.len() - errors,
            verdict,
            unchecked: [external, generated, dynamic],
            unjudged: names,
        }
    }

    pub(crate) fn plus(self, other: Tally) -> Tally {
        let verdict = self.verdict.max(other.verdict);
        Tally {
            errors: self.errors + other.errors,
            warnings: self.warnings + other.warnings,
            verdict,
            unchecked: std::array::from_fn(|index| self.unchecked[index] + other.unchecked[index]),
            unjudged: self.unjudged + other.unjudged,
        }
    }
}

pub(crate) struct Renderer<'s> {
    pub(crate) format: DiagnosticFormat,
    pub(crate) colours: bool,
    pub(crate) resolver: &'s Resolver,
    pub(crate) names: &'s Names,
    /// The most diagnostics to show for one file; 0 for all.
    pub(crate) limit: usize,
    pub(crate) labelled: LabelledFiles,
}

impl Renderer<'_> {
    /// The report's diagnostics. In SARIF they are lines, for [`sarif::write_log`] to gather.
    pub(crate) fn render(&self, report: &Report) -> Vec<u8> {
        let mut out = Vec::new();
        if report.diagnostics.is_empty() {
            return out;
        }
        let (shown, hidden) = self.split_at_limit(&report.diagnostics);
        let file = File::new(&report.path, report.source.clone(), self.names);
        for diagnostic in shown.iter().chain(&overflow(hidden.iter())) {
            self.write(&file, diagnostic, None, &mut out);
        }
        out
    }

    /// The same for the failures of CUE values. Those of one file are shown together, and the file is indexed once.
    pub(crate) fn render_failures(&self, failures: &[Failure]) -> Vec<u8> {
        let mut out = Vec::new();
        for in_file in by_file(failures) {
            let Report { path, source, .. } = &in_file[0].report;
            let file = File::new(path, source.clone(), self.names);
            let (shown, hidden) = self.split_at_limit(&in_file);
            for Failure { path, report, .. } in shown {
                for diagnostic in &report.diagnostics {
                    self.write(&file, diagnostic, Some(path), &mut out);
                }
            }
            if let Some(summary) = overflow(hidden.iter().flat_map(|it| &it.report.diagnostics)) {
                self.write(&file, &summary, Some(&hidden[0].path), &mut out);
            }
        }
        out
    }

    /// `path` is that of the CUE value that the diagnostic is about, if there is one.
    fn write(&self, file: &File, diagnostic: &Diagnostic, path: Option<&str>, out: &mut Vec<u8>) {
        let read = |labelled: &Path| self.labelled.get(labelled, self.resolver, self.names);
        let files = Files::new(file, diagnostic, read);
        match self.format {
            DiagnosticFormat::Human => out.extend(self.human(&files, diagnostic)),
            DiagnosticFormat::Short => out.extend(short(&files, diagnostic).into_bytes()),
            DiagnosticFormat::Github => out.extend(github(&files, diagnostic).into_bytes()),
            DiagnosticFormat::Json => json::line(out, &json::diagnostic(&files, diagnostic, path)),
            DiagnosticFormat::Sarif => json::line(out, &sarif::result(&files, diagnostic)),
        }
    }

    /// Those to show, and the rest.
    fn split_at_limit<'a, T>(&self, all: &'a [T]) -> (&'a [T], &'a [T]) {
        all.split_at(if self.limit == 0 { all.len() } else { self.limit.min(all.len()) })
    }

    fn human(&self, files: &Files, diagnostic: &Diagnostic) -> Vec<u8> {
        let mut out = if self.colours { Buffer::ansi() } else { Buffer::no_color() };
        let (excerpt, shown) = excerpt::prepare(files, diagnostic);
        match term::emit_to_write_style(&mut out, &Config::default(), &excerpt, &shown) {
            Ok(()) => out.into_inner(),
            Err(_) => short(files, diagnostic).into_bytes(),
        }
    }
}

/// The failures of each file, with the files in the order that they first come in.
fn by_file(failures: &[Failure]) -> Vec<Vec<&Failure>> {
    let (mut groups, mut indexes) = (Vec::new(), HashMap::new());
    for failure in failures {
        // The texts of two `-e` have one name, so a text is known by its address too.
        let key = (&failure.report.path, failure.report.source.text().as_ptr());
        let index = *indexes.entry(key).or_insert_with(|| {
            groups.push(Vec::new());
            groups.len() - 1
        });
        groups[index].push(failure);
    }
    groups
}

/// The diagnostic that stands for those past the limit.
fn overflow<'d>(mut hidden: impl Iterator<Item = &'d Diagnostic> + Clone) -> Option<Diagnostic> {
    let (first, count) = (hidden.clone().next()?, hidden.clone().count());
    let message = format!("{count} more from here on are not shown");
    let mut summary = Diagnostic::error(codes::DIAGNOSTIC_LIMIT, first.range, message);
    if !hidden.any(Diagnostic::is_error) {
        summary.severity = Severity::Warning;
    }
    Some(summary.with_note("`--max-diagnostics 0` shows all"))
}

fn short(files: &Files, diagnostic: &Diagnostic) -> String {
    let Diagnostic { severity, code, message, .. } = diagnostic;
    // The place where a bracket is found to be unclosed can lie far from the bracket.
    let opener = diagnostic.labels.first().filter(|_| *code == tercet_syntax::codes::UNCLOSED);
    let labels = opener.map(|label| (files.own(), label)).into_iter();
    let labels = labels.chain(files.external_labels(diagnostic));
    let others: Vec<_> = labels.map(|(file, label)| file.place(label.range)).collect();
    let see =
        if others.is_empty() { String::new() } else { format!(" (see {})", others.join(", ")) };
    let line = format!("{severity}[{code}]: {message}{see}");
    let line = match files.own() {
        none if none.path.as_os_str().is_empty() => line,
        file => format!("{}: {line}", file.place(diagnostic.range)),
    };
    format!("{}\n", printable(&line))
}

/// A workflow command, which GitHub Actions shows as an annotation.
fn github(files: &Files, diagnostic: &Diagnostic) -> String {
    let file = files.own();
    let mut properties = String::new();
    if file.is_real() {
        let [start, end] =
            [diagnostic.range.start(), diagnostic.range.end()].map(|at| file.position(at));
        let name = escape::github_property(&file.name);
        properties += &format!("file={name},line={},endLine={},", start.line, end.line);
        if start.line == end.line {
            properties += &format!("col={},endColumn={},", start.column, end.column);
        }
    }
    let others: Vec<_> = (files.external_labels(diagnostic))
        .map(|(file, label)| format!("{}: {}", file.place(label.range), label.message))
        .collect();
    let text = [&diagnostic.message]
        .into_iter()
        .chain(&others)
        .chain(&diagnostic.notes)
        .map(|line| printable(line));
    let text = escape::github_data(&text.collect::<Vec<_>>().join("\n"));
    format!("::{} {properties}title={}::{text}\n", diagnostic.severity, diagnostic.code)
}
