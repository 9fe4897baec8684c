use crate::dart::docs::{Doc, Line, docs_containing};
use crate::dart::prelude::*;

rule! {
    /// A fenced block of code in a doc comment names no language.
    ///
    /// Bad:
    /// ````dart
    /// /// ```
    /// /// f();
    /// /// ```
    /// void f() {}
    /// ````
    /// Good:
    /// ````dart
    /// /// ```dart
    /// /// f();
    /// /// ```
    /// void f() {}
    /// ````
    RULE = "dart/missing-code-block-language-in-doc-comment", dart[SOURCE_FILE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let fenced = docs_containing("```", node, cx).into_iter().filter(Doc::is_markdown);
    let fences = fenced.flat_map(|doc| doc.lines(cx)).filter(|&(_, line)| line == Line::Fence);
    let bare =
        fences.filter(|(range, _)| cx.text_of(range).trim().trim_start_matches('`').is_empty());
    bare.map(|(range, _)| RULE.warning(range, "this block of code names no language")).collect()
}
