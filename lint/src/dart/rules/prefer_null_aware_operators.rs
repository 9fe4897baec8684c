use crate::dart::prelude::*;

rule! {
    /// A conditional expression does what `?.` does.
    ///
    /// Bad:
    /// ```dart
    /// int? f(String? a) => a == null ? null : a.length;
    /// ```
    /// Good:
    /// ```dart
    /// int? f(String? a) => a?.length;
    /// ```
    RULE = "dart/prefer-null-aware-operators", dart[CONDITIONAL_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let [tested, _, otherwise] = null_choice(node).filter(|[_, if_null, _]| is_null(if_null))?;
    let receiver = |outer: &SyntaxNode| match outer.kind() {
        MEMBER_EXPR => outer.first_child(),
        CALL_EXPR => outer.first_child()?.of_kind(MEMBER_EXPR)?.first_child(),
        POSTFIX_EXPR if outer.has(BANG) => outer.first_child(),
        _ => None,
    };
    let repeated =
        std::iter::successors(receiver(&otherwise), receiver).find(|it| are_alike(it, &tested))?;
    let rest =
        cx.text_of(TextRange::new(repeated.text_range().end(), otherwise.text_range().end()));
    let rest = rest.trim_start_matches('!').trim_start().trim_start_matches('?');
    let fix = (rest.starts_with('.') && !cx.has_comment_in(node.text_range()))
        .then(|| replace(node, format!("{}?{rest}", cx.text_of(&tested))));
    Some(RULE.warning(node, "this could use `?.`").unsafely_fixed_by("write `?.`", fix))
}
