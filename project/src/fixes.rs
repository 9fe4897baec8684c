//! Applies the fixes that diagnostics carry, in rounds.
//!
//! A round applies the fixes that do not overlap, and checks the text again. That check offers anew each fix that
//! had to wait, and those of the faults that a fixed one had hidden.

use std::collections::BTreeMap;
use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};
use tercet_syntax::{Diagnostic, Fix, TextEdit, TextRange, TextSize, apply_edits};

/// How often one file may be checked again. It bounds the time that bad fixes can take.
const MOST_CHECKS: usize = 100;

/// A text with its fixes applied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fixed {
    /// The new text.
    pub text: String,
    /// The edits that make the new text of the original one, in order.
    pub edits: Vec<TextEdit>,
    /// How many fixes were applied.
    pub count: usize,
}

/// Fixes `text`. `check` gives all that is wrong with a text, silenced or not, and `choose` keeps those of a
/// text's diagnostics whose fixes are wanted.
///
/// The fix of an error is kept only if the text has fewer errors with it, and that of a warning only if the
/// text has no more.
pub fn fix_in_rounds(
    text: &str,
    check: impl Fn(&str) -> Vec<Diagnostic>,
    choose: impl Fn(&str, &mut Vec<Diagnostic>),
) -> Fixed {
    let mut fixed = Fixed { text: text.to_owned(), edits: Vec::new(), count: 0 };
    let (mut diagnostics, mut checks_left) = (check(text), MOST_CHECKS);
    let mut seen = FxHashSet::default();
    // Two fixes that undo each other would go round for ever.
    while seen.insert(FxBuildHasher.hash_one(&fixed.text)) {
        let errors = count_errors(&diagnostics);
        diagnostics.retain(|found| found.fix.is_some());
        if diagnostics.is_empty() {
            break;
        }
        choose(&fixed.text, &mut diagnostics);
        let mut round =
            Round { text: &fixed.text, check: &check, checks_left, kept: Vec::new(), errors };
        let (of_errors, of_warnings) = without_overlaps(&diagnostics);
        let after_errors = round.keep_what_helps(&of_errors, true);
        let Some((text, left)) = round.keep_what_helps(&of_warnings, false).or(after_errors) else {
            break;
        };
        let (count, edits) = (fixed.count + round.kept.len(), edits_of(&round.kept));
        checks_left = round.checks_left;
        fixed = Fixed { text, edits: compose(&fixed.edits, &fixed.text, edits), count };
        diagnostics = left;
    }
    fixed
}

fn count_errors(diagnostics: &[Diagnostic]) -> usize {
    diagnostics.iter().filter(|found| found.is_error()).count()
}

fn edits_of(fixes: &[&Fix]) -> Vec<TextEdit> {
    fixes.iter().flat_map(|fix| fix.edits.iter().cloned()).collect()
}

/// The fixes of errors and those of warnings, less each that overlaps an earlier one. Edits that only touch count
/// as overlapping, since two fixes may both insert the same `;`.
fn without_overlaps(diagnostics: &[Diagnostic]) -> (Vec<&Fix>, Vec<&Fix>) {
    let mut ends_by_start = BTreeMap::<TextSize, TextSize>::new();
    let mut free_fixes = |are_errors: bool| {
        let of_severity = diagnostics.iter().filter(|found| found.is_error() == are_errors);
        let mut fixes: Vec<_> = of_severity.filter_map(|found| found.fix.as_ref()).collect();
        fixes.retain(|fix| {
            let ranges = || fix.edits.iter().map(|edit| edit.range);
            let is_free = ranges().all(|range| {
                let nearest = ends_by_start.range(..=range.end()).next_back();
                nearest.is_none_or(|(_, &end)| end < range.start())
            });
            for range in ranges().filter(|_| is_free) {
                let end = ends_by_start.entry(range.start()).or_default();
                *end = range.end().max(*end);
            }
            is_free
        });
        fixes
    };
    (free_fixes(true), free_fixes(false))
}

struct Round<'r> {
    text: &'r str,
    check: &'r dyn Fn(&str) -> Vec<Diagnostic>,
    checks_left: usize,
    kept: Vec<&'r Fix>,
    /// How many errors the text has with the fixes that are kept.
    errors: usize,
}

impl<'r> Round<'r> {
    /// Keeps all `fixes` if they help together, and else tries each half, so that a bad fix costs only itself.
    /// If it keeps any, it gives the text with all that are kept so far, and that text's diagnostics.
    fn keep_what_helps(
        &mut self,
        fixes: &[&'r Fix],
        must_remove_errors: bool,
    ) -> Option<(String, Vec<Diagnostic>)> {
        if fixes.is_empty() {
            return None;
        }
        self.checks_left = self.checks_left.checked_sub(1)?;
        let together = [&self.kept, fixes].concat();
        // A fix whose own edits overlap, or reach past the text, is a bad fix like any other.
        if let Ok(text) = apply_edits(self.text, edits_of(&together)) {
            let diagnostics = (self.check)(&text);
            let errors = count_errors(&diagnostics);
            let is_harmless = errors == self.errors && text != self.text;
            if errors < self.errors || is_harmless && !must_remove_errors {
                (self.kept, self.errors) = (together, errors);
                return Some((text, diagnostics));
            }
        }
        let (first, second) = (fixes.len() > 1).then(|| fixes.split_at(fixes.len() / 2))?;
        let after_first = self.keep_what_helps(first, must_remove_errors);
        self.keep_what_helps(second, must_remove_errors).or(after_first)
    }
}

/// The edits of an original text that do what `earlier` and then `later` do. `between` is the text after `earlier`.
///
/// For example, `a` to `bc`, and then `c` to `d`, is `a` to `bd`.
fn compose(earlier: &[TextEdit], between: &str, mut later: Vec<TextEdit>) -> Vec<TextEdit> {
    later.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
    let (mut earlier, mut later) = (earlier.iter().peekable(), later.into_iter().peekable());
    // Where the last earlier edit ends in the original and in `between`. The two agree from there to the next.
    let (mut original_end, mut between_end) = (TextSize::default(), TextSize::default());
    let mut composed = Vec::new();
    loop {
        let next_earlier = earlier.peek().map(|it| between_end + (it.range.start() - original_end));
        let next_later = later.peek().map(|it| it.range.start());
        let Some(start) = next_earlier.into_iter().chain(next_later).min() else { return composed };
        let original_start = original_end + (start - between_end);
        // Each run of edits that touch in `between` becomes one edit.
        let (mut text, mut copied_to, mut end) = (String::new(), start, start);
        loop {
            let start_of = |edit: &TextEdit| between_end + (edit.range.start() - original_end);
            if let Some(edit) = earlier.next_if(|edit| start_of(edit) <= end) {
                between_end = start_of(edit) + TextSize::of(&edit.text);
                (original_end, end) = (edit.range.end(), end.max(between_end));
            } else if let Some(edit) = later.next_if(|edit| edit.range.start() <= end) {
                text += &between[TextRange::new(copied_to, edit.range.start())];
                text += &edit.text;
                (copied_to, end) = (edit.range.end(), end.max(edit.range.end()));
            } else {
                break;
            }
        }
        text += &between[TextRange::new(copied_to, end)];
        let range = TextRange::new(original_start, original_end + (end - between_end));
        composed.push(TextEdit::replace(range, text));
    }
}

#[cfg(test)]
mod tests {
    use tercet_syntax::Code;

    use super::*;

    const CODE: Code = Code::new("test/rule", "");

    /// Each rule is a text to warn of, and what its fix puts there. With a `!` it is an error.
    /// A `?` is an error with no fix. It asserts that the edits make the fixed text.
    fn fixed(text: &str, rules: &[(&str, &str)]) -> (String, usize) {
        let check = |text: &str| {
            let mut all = Vec::new();
            for start in 0..text.len() {
                let at = |found: &str| TextRange::at((start as u32).into(), TextSize::of(found));
                for &(old, new) in rules.iter().filter(|rule| text[start..].starts_with(rule.0)) {
                    let report =
                        if old.contains('!') { Diagnostic::error } else { Diagnostic::warning };
                    all.push(
                        report(CODE, at(old), "").with_fix("", [TextEdit::replace(at(old), new)]),
                    );
                }
                all.extend(
                    text[start..].starts_with('?').then(|| Diagnostic::error(CODE, at("?"), "")),
                );
            }
            all
        };
        let fixed = fix_in_rounds(text, check, |_, _| ());
        assert_eq!(apply_edits(text, fixed.edits).as_ref(), Ok(&fixed.text));
        (fixed.text, fixed.count)
    }

    #[test]
    fn of_two_fixes_that_overlap_only_the_second_is_skipped() {
        let rules = [("ab", "X"), ("bc", "Y"), ("d", "Z")];
        assert_eq!(fixed("abc d", &rules), ("Xc Z".into(), 2));
    }

    #[test]
    fn a_fix_that_had_to_wait_or_was_hidden_is_applied_in_a_later_round() {
        assert_eq!(fixed("a!b! c", &[("a!", "A"), ("b!", "c"), ("c", "dd")]), ("Add dd".into(), 4));
    }

    #[test]
    fn a_fix_that_does_harm_or_no_good_costs_only_itself() {
        let rules = [("a", "A"), ("b", "?"), ("c!", "??"), ("d!", "D")];
        assert_eq!(fixed("a b a c! d! e a", &rules), ("A b A c! D e A".into(), 4));
        assert_eq!(fixed("a", &[("a", "a")]), ("a".into(), 0));
    }

    #[test]
    fn fixes_that_never_end_are_stopped() {
        assert_eq!(fixed("a", &[("a", "b"), ("b", "a")]).0, "a");
        assert_eq!(fixed("a", &[("a", "_a")]).1, MOST_CHECKS);
    }

    #[test]
    fn the_edits_of_all_rounds_apply_to_the_original_text() {
        let rules = [("ab", ""), ("ba", "ccc"), ("cc", "d"), ("cd", "a"), ("dd", "bb")];
        for number in 0..4usize.pow(6) {
            let text: String =
                (0..6).map(|place| ['a', 'b', 'c', 'd'][number >> (2 * place) & 3]).collect();
            fixed(&text, &rules);
        }
    }
}
