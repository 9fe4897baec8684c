//! What to report of the faults that evaluation finds in CUE values.

use std::collections::HashMap;
use std::path::Path;

use tercet_eval::Failure;
use tercet_resolve::{Report, Resolver};
use tercet_syntax::Diagnostic;

/// The `failures` less those that `[severity]` or a comment silences, each with the severity that is set for it.
///
/// It is for a verdict on a value. A failure that keeps a value from being loaded or written is always an error.
pub fn without_silenced(resolver: &Resolver, failures: &[Failure]) -> Vec<Failure> {
    let mut silencers = HashMap::new();
    let mut failures = failures.to_vec();
    failures.retain_mut(|failure| {
        let Report { path, source, diagnostics, .. } = &mut failure.report;
        // A failure with no file, such as one in `-d EXPR`, has the settings of the working directory.
        let file = if path.has_root() { path.clone() } else { resolver.absolute("-") };
        let silencer =
            silencers.entry(file).or_insert_with_key(|file| resolver.silencer(file, source.text()));
        silencer.apply(diagnostics);
        !diagnostics.is_empty()
    });
    failures
}

/// A diagnostic of the file `own` as it is to be shown in `file`: at its label there, if it has any.
pub(crate) fn seen_from(file: &Path, own: &Path, found: &Diagnostic) -> Option<Diagnostic> {
    if own == file {
        return Some(found.clone());
    }
    let here = found.external_labels.iter().find(|it| it.file == file)?;
    let mut turned = Diagnostic::error(found.code, here.label.range, &found.message);
    (turned.severity, turned.notes) = (found.severity, found.notes.clone());
    if own.has_root() {
        turned = turned.with_label_in(own, found.range, "it fails here too");
    }
    let in_own = found.labels.iter().map(|label| (own, label));
    let elsewhere =
        found.external_labels.iter().filter(|it| *it != here).map(|it| (&*it.file, &it.label));
    Some(in_own.chain(elsewhere).fold(turned, |turned, (place, label)| match place == file {
        true => turned.with_label(label.range, &label.message),
        false => turned.with_label_in(place, label.range, &label.message),
    }))
}
