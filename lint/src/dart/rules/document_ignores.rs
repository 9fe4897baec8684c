use crate::dart::prelude::*;

rule! {
    /// An `// ignore:` comment gives no reason, on its line or the one above.
    ///
    /// Bad:
    /// ```dart
    /// // ignore: camel_case_types
    /// class size_t {}
    /// ```
    /// Good:
    /// ```dart
    /// // The name is C's.
    /// // ignore: camel_case_types
    /// class size_t {}
    /// ```
    RULE = "dart/document-ignores", dart[SOURCE_FILE] => check;
}

fn check(_: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let unexplained = |&comment: &TextRange| {
        let body = cx.text_of(comment).strip_prefix("//")?.trim_start_matches('/').trim_start();
        let names =
            body.strip_prefix("ignore:").or_else(|| body.strip_prefix("ignore_for_file:"))?;
        let is_name = |word: &str| {
            word.trim().chars().all(|it| it.is_ascii_alphanumeric() || "_=/".contains(it))
        };
        require(!names.trim().is_empty() && names.replace(" = ", "=").split(',').all(is_name))?;
        let above = cx.text()[..comment.start().into()].rsplit('\n').nth(1);
        require(above.is_none_or(|line| !line.trim_start().starts_with("//")))?;
        Some(RULE.warning(comment, "this comment does not say why"))
    };
    cx.comments().iter().filter_map(unexplained).collect()
}
