//! What to report of the faults that evaluation finds in CUE values.

use std::collections::HashMap;

use tercet_eval::Failure;
use tercet_resolve::{Report, Resolver};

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
