//! From faults to diagnostics.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_resolve::Report;
use tercet_syntax::Diagnostic;

use super::describe;
use crate::error::{Error, Failure};
use crate::ir::{File, Label, Package, Presence, Span};
use crate::kinds::Kinds;
use crate::unify::{Fault, Finding, Problem, Step, V, Val};

type Files<'p> = FxHashMap<u32, &'p File>;

/// `top` is the path of the value that was searched.
pub(crate) fn error(findings: &[Finding], top: &[String], mut packages: Vec<&Package>) -> Error {
    let (mut files, mut seen) = (Files::default(), FxHashSet::default());
    while let Some(package) = packages.pop() {
        files.extend(
            package.files.iter().filter(|file| file.id != 0).map(|file| (file.id, &**file)),
        );
        packages.extend(package.imports.iter().filter(|it| seen.insert(it.id)).map(|it| &**it));
    }
    let mut causes = FxHashSet::default();
    let failures = findings.iter().filter_map(|Finding { path, fault }| {
        let step = |step: &Step| match step {
            Step::Field(label) => label.to_string(),
            Step::Element(index) => index.to_string(),
        };
        let (path, message) = (
            top.iter().cloned().chain(path.iter().map(step)).collect::<Vec<_>>().join("."),
            message(fault, &files),
        );
        let sources = nearest(fault).vertex.sources();
        // A value that refers to a failed one fails for the same cause.
        causes
            .insert((message.clone(), fault.span, sources.last().copied()))
            .then(|| failure(path, message, fault, &sources, &files))
    });
    Error(failures.collect())
}

fn failure(
    path: String,
    message: String,
    fault: &Fault,
    sources: &[Span],
    files: &Files,
) -> Failure {
    const MOST_LABELS: usize = 6;
    let mut places = [nearest(fault).span]
        .into_iter()
        .chain(sources.iter().copied())
        .filter_map(|it| Some((it, *files.get(&it.file)?)));
    let (primary, file) = places.next().unzip();
    let message = if path.is_empty() { message } else { format!("{path}: {message}") };
    let mut diagnostic =
        Diagnostic::error(fault.code(), primary.unwrap_or_default().range, message);
    let is_apart = |span: &Span| {
        primary.is_none_or(|it| it.file != span.file || it.range.intersect(span.range).is_none())
    };
    for (span, other) in places.filter(|(span, _)| is_apart(span)).take(MOST_LABELS) {
        diagnostic = match file.is_some_and(|file| file.id == other.id) {
            true => diagnostic.with_label(span.range, "this holds too"),
            false => diagnostic.with_label_in(&other.path, span.range, "this holds too"),
        };
    }
    diagnostic.notes.extend(advice(nearest(fault)));
    let (name, source) =
        file.map(|file| (file.path.clone(), file.source.clone())).unwrap_or_default();
    Failure { path, report: Report::new(name, source, vec![diagnostic]) }
}

/// For a disjunction of structs or lists, the fault of the arm that came nearest. One that fails on a field's
/// atom is likely to have been told apart by that, and comes last.
fn nearest<'f, 'e>(fault: &'f Fault<'e>) -> &'f Fault<'e> {
    let Problem::NoChoice(arms) = fault.problem else { return fault };
    let composite =
        arms.iter().filter(|(arm, fault)| arm.is_composite() && !std::ptr::eq(fault.vertex, *arm));
    let distance = |&&(arm, fault): &&(V<'e>, &Fault<'e>)| {
        (matches!(fault.problem, Problem::Atoms(..)), arm.count_failed_fields())
    };
    composite.min_by_key(distance).map_or(fault, |(_, inner)| nearest(inner))
}

fn message(fault: &Fault, files: &Files) -> String {
    let side = |(kinds, atom): (Kinds, Option<Val>)| {
        atom.map_or(kinds.to_string(), |it| format!("{} ({kinds})", describe::value(it)))
    };
    match fault.problem {
        Problem::Atoms(a, b) => {
            format!("{} conflicts with {}", describe::value(b), describe::value(a))
        }
        Problem::Kinds([a, b]) => format!("{} conflicts with {}", side(b), side(a)),
        Problem::OutOfBound(value, bound) => {
            format!("{} is not {}", describe::value(value), describe::bound(bound))
        }
        Problem::Invalid(validator, cause) => {
            let cause =
                cause.map(|cause| format!(": {}", message(cause, files))).unwrap_or_default();
            format!(
                "{} does not satisfy {}{cause}",
                describe::value(Val::Vertex(fault.vertex)),
                describe::validator(validator)
            )
        }
        Problem::NotAllowed(label) => format!("the field `{label}` is not allowed"),
        Problem::NoChoice(_) if !std::ptr::eq(nearest(fault), fault) => {
            let place = nearest(fault)
                .vertex
                .label()
                .map(|label| format!("at `{label}`, "))
                .unwrap_or_default();
            format!("no choice fits; in the nearest, {place}{}", message(nearest(fault), files))
        }
        Problem::NoChoice(arms) => match arms
            .iter()
            .find(|(_, it)| it.code() == crate::codes::EXPLICIT && it.span.range.len() > 3.into())
        {
            Some((_, own)) => message(own, files),
            None => {
                let written = files
                    .get(&fault.span.file)
                    .map_or("", |file| &file.source.text()[fault.span.range]);
                let choices = describe::joined(
                    written
                        .split(" | ")
                        .map(|it| it.split_whitespace().collect::<Vec<_>>().join(" "))
                        .collect::<Vec<_>>()
                        .into_iter(),
                    " | ",
                );
                format!("{} fits none of {choices}", describe::value(Val::Vertex(fault.vertex)))
            }
        },
        Problem::NotConcrete(_) if fault.is_cycle() => "the value depends on itself".to_owned(),
        Problem::NotConcrete(vertex) => {
            format!("{} is not concrete", describe::value(Val::Vertex(vertex)))
        }
        Problem::Absent(label, outer) => {
            match outer.field(label).and_then(|field| field.presence.get()) {
                Some(Presence::Required) => format!("the required field `{label}` is missing"),
                Some(_) => format!("the optional field `{label}` is not given"),
                None => format!("there is no field `{label}`"),
            }
        }
        Problem::Other(_, message) => message.to_owned(),
    }
}

fn advice(fault: &Fault) -> Option<String> {
    let (wanted, outer) = match fault.problem {
        Problem::NotAllowed(label) => (label, fault.vertex.parent()?),
        Problem::Absent(label, outer) => (label, outer),
        _ => return None,
    };
    let others =
        outer.arcs().into_iter().filter_map(|arc| arc.label()).filter(|label| *label != wanted);
    let ranked = others.map(|label: &Label| {
        (
            strsim::osa_distance(&wanted.name.to_lowercase(), &label.name.to_lowercase()),
            label.to_string(),
        )
    });
    ranked
        .filter(|(distance, _)| *distance <= wanted.name.len().div_ceil(3).min(3))
        .min()
        .map(|(_, near)| format!("did you mean `{near}`?"))
}
