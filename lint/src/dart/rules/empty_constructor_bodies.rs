use crate::dart::prelude::*;

rule! {
    /// A constructor's body is `{}`, where `;` would do.
    ///
    /// Bad:
    /// ```dart
    /// class Box {
    ///   Box() {}
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Box {
    ///   Box();
    /// }
    /// ```
    RULE = "dart/empty-constructor-bodies", dart[CONSTRUCTOR_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let body = node.child(BLOCK_BODY).filter(|_| !node.has(FACTORY_KW))?;
    let block = body.child(BLOCK).filter(|it| is_empty_block(it, cx))?;
    let range = TextRange::new(body.prev_sibling()?.text_range().end(), body.text_range().end());
    let fix = (!cx.has_comment_in(range)).then(|| replace(range, ";"));
    Some(RULE.warning(block, "an empty body should be `;`").fixed_by("write `;`", fix))
}
