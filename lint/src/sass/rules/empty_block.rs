use crate::sass::prelude::*;

rule! {
    /// A style rule, `@media` or `@supports` has nothing in it, not even a comment.
    ///
    /// The fix is unsafe, since an `@extend` may name the rule. An empty placeholder is allowed.
    ///
    /// Bad:
    /// ```scss
    /// a {}
    /// b { top: 0; }
    /// ```
    /// Good:
    /// ```scss
    /// b { top: 0; }
    /// ```
    RULE = "sass/empty-block", sass[STYLE_RULE, MEDIA_RULE, SUPPORTS_RULE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let block = node.child(BLOCK);
    require(block.as_ref().is_none_or(|it| it.children().all(|inner| inner.kind() == EMPTY_STMT)))?;
    require(
        !cx.has_comment_in(node.code_range())
            && !node.descendants().any(|it| it.kind() == PLACEHOLDER_SELECTOR),
    )?;
    // In the indented syntax, a comment that is all of a block stands after its rule.
    let mut after = std::iter::successors(node.last_token()?.next_token(), |it| it.next_token());
    require(
        block.is_some()
            || after.find(|it| it.kind() != WHITESPACE).is_none_or(|it| !it.kind().is_comment()),
    )?;
    Some(RULE.warning(node, "this block is empty").unsafely_fixed_by("remove it", node.remove()))
}
