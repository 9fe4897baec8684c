use crate::dart::prelude::*;

rule! {
    /// A library has a name, which Dart 2.19 and later do not need.
    ///
    /// Bad:
    /// ```dart
    /// /// Shapes.
    /// library shapes;
    /// ```
    /// Good:
    /// ```dart
    /// /// Shapes.
    /// library;
    /// ```
    RULE = "dart/unnecessary-library-name", dart[LIBRARY_DIRECTIVE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let name = node.child(DOTTED_NAME).filter(|_| is_at_least(cx, 2, 19))?;
    let range = TextRange::new(node.token(LIBRARY_KW)?.text_range().end(), name.text_range().end());
    let (finding, removal) = (RULE.warning(name, "a library needs no name"), replace(range, ""));
    // A part may name its library.
    Some(finding.fixed_by(
        "remove it",
        (!node.parent()?.has(PART_DIRECTIVE) && !cx.has_comment_in(range)).then_some(removal),
    ))
}
