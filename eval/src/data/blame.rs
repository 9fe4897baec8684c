//! Where data meets a schema, it is the data that people will mend. So an error that no part of the data has a share
//! in, such as a whole struct that is missing, is still laid at the data: as far along its path as that goes.

use tercet_resolve::Report;
use tercet_syntax::Diagnostic;

use crate::error::{Error, Failure};
use crate::ir::{Declaration, Element, Expr, ExprKind, Package, Span};

pub(crate) fn blame(mut error: Error, data: &Package) -> Error {
    for failure in &mut error.0 {
        if !data.files.iter().any(|file| file.path == failure.report.path)
            && let Some(report) = moved_into(data, failure)
        {
            failure.report = report;
        }
    }
    error
}

fn moved_into(data: &Package, Failure { path, report }: &Failure) -> Option<Report> {
    let (span, _) =
        data.roots.iter().map(|root| follow(root, path)).min_by_key(|(_, rest)| rest.len())?;
    let (file, old) =
        (data.files.iter().find(|file| file.id == span.file)?, report.diagnostics.first()?);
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

/// Goes down `path` as far as the data does. It gives the place of the last step, and the steps that are left.
fn follow<'p>(mut expr: &Expr, mut path: &'p str) -> (Span, &'p str) {
    let mut place = expr.span;
    while let Some((span, inner, rest)) = step(expr, path) {
        (place, expr, path) = (span, inner, rest);
    }
    (place, path)
}

fn step<'x, 'p>(expr: &'x Expr, path: &'p str) -> Option<(Span, &'x Expr, &'p str)> {
    match &expr.kind {
        ExprKind::Struct(inner) => inner.declarations.iter().find_map(|declaration| {
            let Declaration::Field(label, field) = declaration else { return None };
            let rest = path.strip_prefix(&label.to_string())?;
            Some((
                field.label_span,
                &field.value,
                if rest.is_empty() { rest } else { rest.strip_prefix('.')? },
            ))
        }),
        ExprKind::List(list) => {
            let (index, rest) = path.split_once('.').unwrap_or((path, ""));
            let Element::Value(value) = list.elements.get(index.parse::<usize>().ok()?)? else {
                return None;
            };
            Some((value.span, value, rest))
        }
        _ => None,
    }
}
