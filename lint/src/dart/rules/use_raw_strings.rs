use crate::dart::prelude::*;
use crate::dart::strings::Quoted;

rule! {
    /// A string's only escapes are `\\` and `\$`, which a raw string would not need.
    ///
    /// Bad:
    /// ```dart
    /// var s = 'a\\b';
    /// ```
    /// Good:
    /// ```dart
    /// var s = r'a\b';
    /// ```
    RULE = "dart/use-raw-strings", dart[STRING_LITERAL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(cx.text_of(node).contains('\\'))?;
    let string = Quoted::of(node, cx)?;
    let escapes = string.escapes();
    require(!escapes.is_empty() && escapes.iter().all(|(_, it)| matches!(it, '\\' | '$')))?;
    let start = string.range.start();
    let edits = escapes
        .into_iter()
        .map(|(backslash, _)| TextEdit::delete(backslash))
        .chain([TextEdit::insert(start, "r")]);
    // The `r` must not join a word before it, and a first line of one backslash would be dropped.
    let follows_word = cx.text()[..start.into()].ends_with(char::is_alphanumeric);
    let starts_escaped = string.texts[0].1.trim_start_matches([' ', '\t']).starts_with('\\');
    let is_safe = !(follows_word || string.is_multiline && starts_escaped);
    Some(
        RULE.warning(node, "a raw string would need no escapes")
            .fixed_by("make it raw", is_safe.then_some(edits)),
    )
}
