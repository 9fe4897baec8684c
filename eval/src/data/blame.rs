//! Where data meets a schema, it is the data that people will mend. So an error that no part of the data has a share
//! in, such as a whole struct that is missing, is still laid at the data: as far along its path as that goes.

use rustc_hash::{FxHashMap, FxHashSet};
use tercet_resolve::Report;
use tercet_syntax::Diagnostic;

use crate::error::{Error, Failure};
use crate::ir::{Declaration, Element, Expr, ExprKind, File, Package, Span};

pub(crate) fn blame(mut error: Error, data: &Package) -> Error {
    let paths: FxHashSet<_> = data.files.iter().map(|file| &file.path).collect();
    let files: FxHashMap<_, _> = data.files.iter().map(|file| (file.id, &**file)).collect();
    let mut places = Places::of(data);
    for Failure { path, report } in &mut error.0 {
        if !paths.contains(&report.path)
            && let Some(span) = places.nearest_to(path)
            && let Some(moved) =
                files.get(&span.file).and_then(|file| moved_into(file, span, report))
        {
            *report = moved;
        }
    }
    error
}

fn moved_into(file: &File, span: Span, report: &Report) -> Option<Report> {
    let old = report.diagnostics.first()?;
    let mut new = Diagnostic::error(old.code, span.range, &old.message);
    if !report.path.as_os_str().is_empty() {
        new = new.with_label_in(&report.path, old.range, "this is the rule");
    }
    new = old
        .labels
        .iter()
        .fold(new, |new, it| new.with_label_in(&report.path, it.range, &it.message));
    new.external_labels.extend_from_slice(&old.external_labels);
    new.notes.clone_from(&old.notes);
    Some(Report::new(&file.path, file.source.clone(), vec![new]))
}

/// The places of the data's values, as a tree of paths. A value's parts are indexed when a path first leads into it, so
/// that many errors in one large struct take linear time. The top comes first.
struct Places<'d>(Vec<Place<'d>>);

struct Place<'d> {
    /// Of the first of the `values`, or of its key.
    span: Span,
    /// All that the data has at this path, until their parts are indexed.
    values: Vec<&'d Expr>,
    /// The index in [`Places`] for each step, as a path writes it.
    parts: FxHashMap<String, usize>,
}

impl<'d> Places<'d> {
    fn of(data: &'d Package) -> Self {
        let top = |first: &Expr| Place {
            span: first.span,
            values: data.roots.iter().collect(),
            parts: FxHashMap::default(),
        };
        Places(Vec::from_iter(data.roots.first().map(top)))
    }

    /// Goes down `path` as far as the data does, and gives the place of the last step.
    fn nearest_to(&mut self, mut path: &str) -> Option<Span> {
        let mut index = 0;
        while !path.is_empty() {
            self.index_parts(index)?;
            let (step, rest) = split_first_step(path);
            let Some(&part) = self.0[index].parts.get(step) else { break };
            (index, path) = (part, rest);
        }
        Some(self.0.get(index)?.span)
    }

    fn index_parts(&mut self, outer: usize) -> Option<()> {
        for value in std::mem::take(&mut self.0.get_mut(outer)?.values) {
            for (step, span, part) in parts(value) {
                let next = self.0.len();
                let index = *self.0[outer].parts.entry(step).or_insert(next);
                if index == next {
                    self.0.push(Place { span, values: Vec::new(), parts: FxHashMap::default() });
                }
                self.0[index].values.push(part);
            }
        }
        Some(())
    }
}

/// The step to each field or element, with its place and its value.
fn parts(value: &Expr) -> Vec<(String, Span, &Expr)> {
    match &value.kind {
        ExprKind::Struct(inner) => {
            Vec::from_iter(inner.declarations.iter().filter_map(|declaration| {
                let Declaration::Field(label, field) = declaration else { return None };
                // The labels of `--path` are in no file.
                let span =
                    if field.label_span.file == 0 { field.value.span } else { field.label_span };
                Some((label.to_string(), span, &field.value))
            }))
        }
        ExprKind::List(list) => {
            Vec::from_iter(list.elements.iter().enumerate().filter_map(|(index, element)| {
                let Element::Value(value) = element else { return None };
                Some((index.to_string(), value.span, value))
            }))
        }
        _ => Vec::new(),
    }
}

/// A dot within quotes ends no step: `"a.b".c` gives `"a.b"` and `c`.
fn split_first_step(path: &str) -> (&str, &str) {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let ends_step = |character: char| {
        is_quoted ^= character == '"' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        character == '.' && !is_quoted
    };
    path.split_once(ends_step).unwrap_or((path, ""))
}
