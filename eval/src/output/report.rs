//! From faults to diagnostics.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_resolve::Report;
use tercet_syntax::Diagnostic;

use super::messages::{message, notes};
use crate::error::{Error, Failure};
use crate::ir::{File, Package, Span};
use crate::unify::{Fault, Finding, Problem, Step};

const MOST_LABELS: usize = 8;

/// Finding a near name takes a look at all the fields of a struct, so only so many errors get one.
const MOST_WITH_NOTES: usize = 100;

/// The files of some packages and of all that those import, by their numbers.
pub(crate) struct Files<'p>(FxHashMap<u32, &'p File>);

impl<'p> Files<'p> {
    pub(crate) fn of(mut packages: Vec<&'p Package>) -> Self {
        let (mut files, mut seen) = (FxHashMap::default(), FxHashSet::default());
        while let Some(package) = packages.pop() {
            files.extend(
                package.files.iter().filter(|file| file.id != 0).map(|file| (file.id, &**file)),
            );
            packages.extend(package.imports.iter().filter(|it| seen.insert(it.id)).map(|it| &**it));
        }
        Files(files)
    }

    /// A report for each that is not UTF-8, by path.
    pub(crate) fn warnings(&self) -> Vec<Report> {
        let mut reports: Vec<_> = self.0.values().filter_map(|file| file.warning()).collect();
        reports.sort_by(|a, b| a.path.cmp(&b.path));
        reports
    }

    pub(super) fn file(&self, id: u32) -> Option<&'p File> {
        self.0.get(&id).copied()
    }

    pub(super) fn text(&self, span: Span) -> Option<&'p str> {
        self.0.get(&span.file)?.source.text().get(std::ops::Range::<usize>::from(span.range))
    }
}

pub(crate) fn error(findings: &[Finding], packages: Vec<&Package>) -> Error {
    let files = Files::of(packages);
    let mut causes = FxHashSet::default();
    let gaps: FxHashSet<_> = findings.iter().filter_map(|it| gap(it.fault)).collect();
    let failures = findings.iter().enumerate().filter_map(|(index, finding)| {
        // In `a: int, b: a + 1`, all that `b` lacks is `a`.
        if let (Problem::NotConcrete(lacking), None) = (finding.fault.problem, gap(finding.fault))
            && gaps.contains(&std::ptr::from_ref(lacking).addr())
        {
            return None;
        }
        let (message, places) = (message(finding.fault, &files), places(finding.fault, &files));
        // A value that refers to a failed one fails for the same cause. Each gap must be filled by itself.
        let span = finding.fault.cause().span;
        let is_new =
            causes.insert((message.clone(), span, gap(finding.fault), origin(finding.fault)));
        is_new.then(|| failure(finding, message, &places, index < MOST_WITH_NOTES))
    });
    Error(failures.collect())
}

/// The address of the fault's vertex, if all that is wrong is that it has been given no value.
fn gap(fault: &Fault) -> Option<usize> {
    let is_gap = matches!(fault.problem, Problem::Required)
        || matches!(fault.problem, Problem::NotConcrete(it) if std::ptr::eq(it, fault.vertex));
    is_gap.then(|| std::ptr::from_ref(fault.vertex).addr())
}

/// Where the atom that has failed is written, which is the same for all that refer to it.
fn origin(fault: &Fault) -> Vec<Span> {
    let vertex = fault.cause().vertex;
    let mut spans = vertex.written_values();
    spans.sort_by_key(|span| (span.file, span.range.start()));
    spans.dedup();
    spans
}

/// A place in a file, with what to say there.
type Place<'p> = (&'p File, Span, &'static str);

/// The places that took part. The chief one is first: that of a data file, or else the value that breaks a rule.
fn places<'p>(whole: &Fault, files: &Files<'p>) -> Vec<Place<'p>> {
    let fault = whole.cause();
    let conjuncts = fault.vertex.sources().into_iter().map(|span| (span, "this holds too"));
    let mut spans = vec![(fault.span, "this is the rule")];
    match fault.problem {
        Problem::NotAllowed(_, closed) => spans.push((closed, "this struct is closed")),
        Problem::Required => {
            let outer = fault.vertex.container().into_iter().flat_map(|it| it.written_values());
            spans[0].1 = "it is required here";
            let is_other = |span: &Span| {
                span.file != fault.span.file || !span.range.contains_range(fault.span.range)
            };
            spans.extend(outer.filter(is_other).map(|span| (span, "this lacks it")));
        }
        Problem::NotConcrete(lacking) if !std::ptr::eq(lacking, fault.vertex) => {
            spans.extend(lacking.sources().into_iter().map(|span| (span, "this is not concrete")))
        }
        Problem::NotConcrete(_) => {
            let outer = fault.vertex.container().into_iter().flat_map(|it| it.sources());
            let is_in_data = |span: &Span| files.0.get(&span.file).is_some_and(|file| file.is_data);
            spans.extend(conjuncts.map(|(span, _)| (span, "this needs a value")));
            spans.extend(outer.filter(is_in_data).map(|span| (span, "this lacks it")));
        }
        Problem::Absent(..) | Problem::Undefined(..) | Problem::Awaited(_) => {}
        Problem::Kinds(_)
        | Problem::OutOfBound(..)
        | Problem::Invalid(..)
        | Problem::NoChoice(..) => {
            let given = fault.vertex.given_value().filter(|span| *span != fault.span);
            spans.splice(..0, given.map(|span| (span, "this is the value")));
            spans.extend(conjuncts);
        }
        _ => spans.extend(conjuncts),
    }
    if let Problem::Nearest(_) = whole.problem {
        spans.push((whole.span, "none of these fits"));
    }
    let in_file = |(span, label): (Span, _)| Some((*files.0.get(&span.file)?, span, label));
    let mut places: Vec<_> = spans.into_iter().filter_map(in_file).collect();
    places.sort_by_key(|(file, ..)| !file.is_data);
    places
}

fn failure(
    Finding { path, fault }: &Finding,
    message: String,
    places: &[Place],
    has_notes: bool,
) -> Failure {
    let step = |step: &Step| match step {
        Step::Field(label) => label.to_string(),
        Step::Element(index) => index.to_string(),
    };
    let path = path.iter().map(step).collect::<Vec<_>>().join(".");
    let message = if path.is_empty() { message } else { format!("{}: {message}", abridged(&path)) };
    let Some((&(file, primary, _), others)) = places.split_first() else {
        let diagnostic = Diagnostic::error(fault.code(), Default::default(), message);
        return Failure { path, report: Report::new("", Default::default(), vec![diagnostic]) };
    };
    let mut diagnostic = Diagnostic::error(fault.code(), primary.range, message);
    let mut shown = vec![primary];
    for &(other, span, label) in others {
        let overlaps =
            |known: &Span| known.file == span.file && span.range.contains_range(known.range);
        if shown.len() <= MOST_LABELS && !shown.iter().any(overlaps) {
            shown.push(span);
            diagnostic = match other.id == file.id {
                true => diagnostic.with_label(span.range, label),
                false => diagnostic.with_label_in(&other.path, span.range, label),
            };
        }
    }
    diagnostic.notes.extend(has_notes.then(|| notes(fault)).flatten());
    Failure { path, report: Report::new(&file.path, file.source.clone(), vec![diagnostic]) }
}

/// The start of a path, if it is too long to read.
fn abridged(path: &str) -> String {
    const MOST_CHARACTERS: usize = 240;
    path.char_indices()
        .nth(MOST_CHARACTERS)
        .map_or(path.to_owned(), |(end, _)| format!("{}...", &path[..end]))
}
