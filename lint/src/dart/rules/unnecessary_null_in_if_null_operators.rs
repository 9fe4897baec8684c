use crate::dart::prelude::*;

rule! {
    /// An operand of `??` is `null`.
    ///
    /// Bad:
    /// ```dart
    /// int? f(int? a) => a ?? null;
    /// ```
    /// Good:
    /// ```dart
    /// int? f(int? a) => a;
    /// ```
    RULE = "dart/unnecessary-null-in-if-null-operators", dart[BINARY_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Vec<Diagnostic> {
    let null = |operand: SyntaxNode| {
        require(is_null(&unparenthesized(operand.clone())))?;
        let own = operand.text_range();
        let range = match operand.prev_sibling() {
            Some(previous) => TextRange::new(previous.text_range().end(), own.end()),
            None => TextRange::new(own.start(), operand.next_sibling()?.text_range().start()),
        };
        let fix = (!cx.has_comment_in(range)).then(|| replace(range, ""));
        Some(
            RULE.warning(own, "`null` does nothing beside `??`")
                .unsafely_fixed_by("remove it", fix),
        )
    };
    if node.has(QUESTION_QUESTION) {
        node.children().filter_map(null).collect()
    } else {
        Vec::new()
    }
}
