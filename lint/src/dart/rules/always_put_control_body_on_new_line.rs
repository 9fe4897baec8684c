use crate::dart::prelude::*;

rule! {
    /// The body of an `if` or a loop starts on the line of its condition.
    ///
    /// Bad:
    /// ```dart
    /// void f(bool done) {
    ///   if (done) return;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(bool done) {
    ///   if (done) {
    ///     return;
    ///   }
    /// }
    /// ```
    RULE = "dart/always-put-control-body-on-new-line", dart[IF_STMT, FOR_STMT, WHILE_STMT, DO_STMT] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let on_same_line = |body: &SyntaxNode| {
        let before =
            std::iter::successors(body.prev_sibling_or_token(), |it| it.prev_sibling_or_token())
                .find(|it| !it.kind().is_trivia())?;
        require(before.kind() != ELSE_KW || body.kind() != IF_STMT)?;
        let first = if body.kind() == BLOCK { body.first_child()? } else { body.clone() };
        require(cx.on_one_line(before.text_range().end(), first.text_range().start()))?;
        Some(RULE.warning(first_word(body)?, "this body should start on a line of its own"))
    };
    bodies_of(node).iter().filter_map(on_same_line).collect()
}
