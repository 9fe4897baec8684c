use tercet_syntax::TextSize;

use crate::dart::prelude::*;

rule! {
    /// A file does not end in exactly one line end.
    ///
    /// Bad:
    /// ```dart
    /// void f() {}
    ///
    /// ```
    /// Good:
    /// ```dart
    /// void f() {}
    /// ```
    RULE = "dart/eol-at-end-of-file", dart[SOURCE_FILE] => check;
}

fn check(_: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let text = cx.text();
    let last_line = text.strip_suffix("\r\n").or_else(|| text.strip_suffix(['\n', '\r']));
    require(!text.is_empty() && last_line.is_none_or(|it| it.ends_with(['\n', '\r'])))?;
    let tail = TextRange::new(TextSize::of(text.trim_end()), TextSize::of(text));
    let finding =
        RULE.warning(TextRange::empty(tail.start()), "the file should end in one line end");
    Some(finding.with_fix("end it so", replace(tail, cx.line_end())))
}
