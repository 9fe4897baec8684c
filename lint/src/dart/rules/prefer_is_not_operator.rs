use crate::dart::prelude::*;

rule! {
    /// An `is` test is negated with `!(...)`.
    ///
    /// Bad:
    /// ```dart
    /// bool f(Object a) => !(a is int);
    /// ```
    /// Good:
    /// ```dart
    /// bool f(Object a) => a is! int;
    /// ```
    RULE = "dart/prefer-is-not-operator", dart[PREFIX_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let test = node
        .child(PAREN_EXPR)
        .filter(|_| node.has(BANG))?
        .child(IS_EXPR)
        .filter(|it| !it.has(BANG))?;
    let text =
        format!("{} is! {}", cx.text_of(test.first_child()?), cx.text_of(test.last_child()?));
    let fix = (!cx.has_comment_in(node.text_range())).then(|| [node.replace(&text)]);
    Some(RULE.warning(node, "this could use `is!`").fixed_by("write `is!`", fix))
}
