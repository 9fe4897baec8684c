use tercet_project::suppression::Silencer;
use tercet_syntax::{Diagnostic, TextEdit, TextRange, TextSize};

crate::rule! {
    /// A `tercet-ignore` comment silences nothing.
    ///
    /// A code is not judged if its rule is disabled, or if `export`, `vet` or `eval` may report it.
    ///
    /// Bad:
    /// ```scss
    /// // tercet-ignore sass/empty-block
    /// a { top: 0; }
    /// ```
    /// Good:
    /// ```scss
    /// a { top: 0; }
    /// ```
    RULE = "lint/unused-ignore", nothing[];
}

/// `found` has all the file's diagnostics, silenced or not.
pub(crate) fn check(
    silencer: &Silencer,
    text: &str,
    found: &[Diagnostic],
    has_run: impl Fn(&str) -> bool,
) -> Vec<Diagnostic> {
    let mut findings = Vec::new();
    for idle in silencer.idle_comments(found) {
        let judged: Vec<_> = idle.codes.iter().filter(|code| has_run(code)).collect();
        if judged.is_empty() && !idle.codes.is_empty() {
            continue;
        }
        let names: Vec<_> = judged.iter().map(|code| format!("`{code}`")).collect();
        let subject =
            if names.is_empty() { "nothing".into() } else { format!("no {}", names.join(" or ")) };
        let finding = RULE.warning(idle.range, format!("this comment silences {subject}"));
        let removal = [TextEdit::delete(with_its_space(text, idle.range))];
        // A comment with no code may be for a rule that did not run, and `/* */` is part of a stylesheet's output.
        let is_safe = !judged.is_empty() && text[idle.range].starts_with("//");
        findings.push(match (idle.is_whole && judged.len() == idle.codes.len(), is_safe) {
            (true, true) => finding.with_fix("remove the comment", removal),
            (true, false) => finding.with_unsafe_fix("remove the comment", removal),
            (false, _) => finding,
        });
    }
    findings
}

/// A comment with the spaces before it, and with its line if it has that to itself.
fn with_its_space(text: &str, comment: TextRange) -> TextRange {
    let before = text[..comment.start().into()].trim_end_matches([' ', '\t']);
    let after = &text[comment.end().into()..];
    let Some(line_end) = ["\r\n", "\n"].into_iter().find(|it| after.starts_with(it)) else {
        return comment;
    };
    let is_alone = before.is_empty() || before.ends_with('\n');
    TextRange::new(
        TextSize::of(before),
        comment.end() + TextSize::of(if is_alone { line_end } else { "" }),
    )
}
