//! Applying the fixes that diagnostics carry.

use tercet_syntax::{Diagnostic, apply_edits};

/// A fix can bring to light an error that the first had hidden, so there are several rounds.
const MOST_ROUNDS: usize = 8;

/// `text` with its fixes applied, and how many they were.
pub(super) fn fixed(text: &str, check: impl Fn(&str) -> Vec<Diagnostic>) -> (String, usize) {
    let errors =
        |diagnostics: &[Diagnostic]| diagnostics.iter().filter(|found| found.is_error()).count();
    let (mut text, mut applied) = (text.to_owned(), 0);
    let mut diagnostics = check(&text);
    for _ in 0..MOST_ROUNDS {
        let fixes: Vec<_> = diagnostics.iter().filter_map(|found| found.fix.as_ref()).collect();
        let edits = fixes.iter().flat_map(|fix| fix.edits.iter().cloned());
        let Some(fixed) = apply_edits(&text, edits).ok().filter(|_| !fixes.is_empty()) else {
            break;
        };
        let left = check(&fixed);
        if errors(&left) >= errors(&diagnostics) {
            break;
        }
        applied += fixes.len();
        (text, diagnostics) = (fixed, left);
    }
    (text, applied)
}
