use crate::dart::prelude::*;

rule! {
    /// A conditional expression does what `??` does.
    ///
    /// Bad:
    /// ```dart
    /// int f(int? a) => a == null ? 0 : a;
    /// ```
    /// Good:
    /// ```dart
    /// int f(int? a) => a ?? 0;
    /// ```
    RULE = "dart/prefer-if-null-operators", dart[CONDITIONAL_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let [tested, if_null, otherwise] = null_choice(node)?;
    require(are_alike(&tested, &otherwise))?;
    let operand = |it: &SyntaxNode| match it.kind() {
        CONDITIONAL_EXPR | ASSIGN_EXPR | THROW_EXPR | FUNCTION_EXPR => {
            format!("({})", cx.text_of(it))
        }
        _ => cx.text_of(it).to_owned(),
    };
    let fix = (!cx.has_comment_in(node.text_range()))
        .then(|| replace(node, format!("{} ?? {}", operand(&tested), operand(&if_null))));
    Some(RULE.warning(node, "this could use `??`").unsafely_fixed_by("write `??`", fix))
}
