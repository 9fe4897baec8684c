use crate::dart::prelude::*;

rule! {
    /// A raw string has no `\` and no `$`.
    ///
    /// Bad:
    /// ```dart
    /// var s = r'text';
    /// ```
    /// Good:
    /// ```dart
    /// var s = 'text';
    /// ```
    RULE = "dart/unnecessary-raw-strings", dart[STRING_LITERAL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let text = cx.text_of(node);
    require(text.starts_with('r') && !text.contains(['\\', '$']))?;
    let mark = range_at(node.code_range().start(), 0, 1);
    Some(
        RULE.warning(node, "this string need not be raw")
            .with_fix("remove the `r`", replace(mark, "")),
    )
}
