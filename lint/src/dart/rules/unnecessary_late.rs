use crate::dart::prelude::*;

rule! {
    /// A static or top-level variable with an initializer is `late`, though it is lazy anyway.
    ///
    /// Bad:
    /// ```dart
    /// late final start = DateTime.now();
    /// ```
    /// Good:
    /// ```dart
    /// final start = DateTime.now();
    /// ```
    RULE = "dart/unnecessary-late", dart[VARIABLE_DECL] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let keyword = node.token(LATE_KW).filter(|_| node.has(STATIC_KW) || node.is_in(SOURCE_FILE))?;
    require(node.children_of(VARIABLE).iter().all(|it| it.has(EQ)))?;
    Some(
        RULE.warning(&keyword, "this `late` is not needed")
            .with_fix("remove it", delete_word(&keyword)),
    )
}
