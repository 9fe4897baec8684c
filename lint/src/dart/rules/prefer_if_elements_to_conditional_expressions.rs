use crate::dart::prelude::*;

rule! {
    /// An element of a list or set is a conditional expression.
    ///
    /// Bad:
    /// ```dart
    /// List<int> f(bool a) => [a ? 1 : 2];
    /// ```
    /// Good:
    /// ```dart
    /// List<int> f(bool a) => [if (a) 1 else 2];
    /// ```
    RULE = "dart/prefer-if-elements-to-conditional-expressions", dart[CONDITIONAL_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let element = node.ancestors().find(|it| !it.is_in(PAREN_EXPR))?;
    require(element.is_in(LIST_LITERAL) || element.is_in(SET_OR_MAP_LITERAL))?;
    let mut parts = node.children().map(|it| cx.text_of(it));
    let text = format!("if ({}) {} else {}", parts.next()?, parts.next()?, parts.next()?);
    let fix = (!cx.has_comment_in(element.text_range())).then(|| replace(&element, text));
    Some(
        RULE.warning(&element, "this could be an `if` element")
            .unsafely_fixed_by("write `if`", fix),
    )
}
