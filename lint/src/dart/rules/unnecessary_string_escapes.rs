use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A backslash in a string escapes a character that needs no escape.
    ///
    /// Bad:
    /// ```dart
    /// var s = 'a\-b';
    /// ```
    /// Good:
    /// ```dart
    /// var s = 'a-b';
    /// ```
    RULE = "dart/unnecessary-string-escapes", dart[STRING_LITERAL, INTERPOLATED_STRING] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let Some(string) = cx.text_of(node).contains('\\').then(|| Quoted::of(node, cx)).flatten()
    else {
        return Vec::new();
    };
    let dropped_line = string.dropped_line();
    let needless = |(backslash, escaped): (TextRange, char)| {
        require(!dropped_line.is_some_and(|line| line.contains_range(backslash)))?;
        require(match escaped {
            '$' | '\\' | 'n' | 'r' | 'f' | 'b' | 't' | 'v' | 'x' | 'u' => false,
            _ if escaped == string.quote => {
                string.is_multiline && is_lone_quote(&string, backslash, cx)
            }
            _ => true,
        })?;
        // In `'$a\_'` the backslash ends the name.
        let follows_name = node.kind() == INTERPOLATED_STRING
            && string.texts.iter().any(|(range, _)| range.start() == backslash.start());
        let is_safe = !(follows_name && (escaped.is_ascii_alphanumeric() || escaped == '_'));
        Some(
            RULE.warning(backslash, "this escape is not needed")
                .fixed_by("remove the backslash", is_safe.then(|| replace(backslash, ""))),
        )
    };
    string.escapes().into_iter().filter_map(needless).collect()
}

/// Whether an escaped quote is in a run of fewer than three, which does not end its multiline string.
fn is_lone_quote(string: &Quoted, backslash: TextRange, cx: &Context) -> bool {
    let [open, close] = string.quotes();
    let before = cx.text_of(TextRange::new(open.end(), backslash.start()));
    let after = cx.text_of(TextRange::new(backslash.end(), close.start()));
    let is_in_run = |it: &char| *it == string.quote || *it == '\\';
    let run = before
        .chars()
        .rev()
        .take(6)
        .take_while(is_in_run)
        .chain(after.chars().take(6).take_while(is_in_run));
    run.filter(|it| *it == string.quote).count() < 3 && after.len() > 1
}
