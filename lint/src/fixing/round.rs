//! Applies as many of one text's fixes as go together.

use std::collections::BTreeSet;

use tercet_project::fixes::fix_in_rounds;
use tercet_resolve::{Report, Resolver};
use tercet_syntax::{Diagnostic, Severity, TextEdit};

use super::Draft;

/// Applies those fixes of `wanted` that do not overlap, less any that would cause a syntax error.
pub(super) fn apply(resolver: &Resolver, report: &Report, wanted: &[&Diagnostic]) -> Option<Draft> {
    if wanted.is_empty() {
        return None;
    }
    let (path, old_text) = (&report.path, report.source.text());
    let (language, options) = (resolver.language(path), resolver.syntax_options(path));
    let with_fixes_of = |findings: &[&Diagnostic]| {
        let check = |text: &str| {
            let mut found = tercet_syntax::check(text, language, &options);
            found.iter_mut().for_each(|fault| fault.fix = None);
            if text == old_text {
                found.extend(findings.iter().map(|&it| as_warning(it.clone())));
            }
            found
        };
        Some(fix_in_rounds(old_text, check, |_, _| ())).filter(|fixed| fixed.count > 0)
    };
    if let Some((joined, count)) = join_those_adding_lines(wanted)
        && let Some(fixed) = with_fixes_of(&[&joined])
    {
        return Some(Draft { text: fixed.text, count });
    }
    with_fixes_of(wanted).map(|fixed| Draft { text: fixed.text, count: fixed.count })
}

/// The fix of an error would be kept only if the text had fewer syntax errors with it.
fn as_warning(mut found: Diagnostic) -> Diagnostic {
    found.severity = Severity::Warning;
    found
}

/// One fix in place of several that each add a line at the same place, and their number.
///
/// For example, each call of `map-get()` has a fix that also adds `@use "sass:map";`. Those fixes overlap, so they
/// would take a round each.
fn join_those_adding_lines(wanted: &[&Diagnostic]) -> Option<(Diagnostic, usize)> {
    let mut parts: Vec<_> = wanted.iter().filter_map(|found| line_and_rest(found)).collect();
    let place = parts.first()?.0.range;
    parts.retain(|(line, _)| line.range == place);
    parts.sort_by_key(|(_, rest)| rest[0].range.start());
    let (mut lines, mut edits, mut count) = (BTreeSet::new(), Vec::new(), 0);
    let mut end = place.end();
    for (line, rest) in parts {
        if rest.iter().all(|edit| edit.range.start() > end) {
            end = rest.iter().map(|edit| edit.range.end()).max()?;
            lines.insert(&*line.text);
            edits.extend_from_slice(rest);
            count += 1;
        }
    }
    edits.push(TextEdit::replace(place, String::from_iter(lines)));
    (count > 1).then(|| (Diagnostic::warning(wanted[0].code, place, "").with_fix("", edits), count))
}

/// The first edit of a fix if it adds a line, and the others, of which there is at least one.
fn line_and_rest(found: &Diagnostic) -> Option<(&TextEdit, &[TextEdit])> {
    let (first, rest) = found.fix.as_ref()?.edits.split_first()?;
    (first.range.is_empty() && first.text.ends_with('\n') && !rest.is_empty())
        .then_some((first, rest))
}
