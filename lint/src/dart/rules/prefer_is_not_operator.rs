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
    let range = node.text_range();
    let (before, after) = (&cx.text()[..range.start().into()], &cx.text()[range.end().into()..]);
    // `return!(a is B)` would become `returna is! B`.
    let touches_word =
        before.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic);
    let needs_parentheses = touches_word || node.parent().is_some_and(|it| binds_tightly(&it));
    let text = if needs_parentheses { format!("({text})") } else { text };
    let fix = (!cx.has_comment_in(range)).then(|| replace(range, text));
    Some(RULE.warning(node, "this could use `is!`").fixed_by("write `is!`", fix))
}

/// Whether an operator binds at least as tightly as `is`. For example, `c & a is! B` tests `c & a`.
fn binds_tightly(outer: &SyntaxNode) -> bool {
    let loose_operators = [AMP_AMP, PIPE_PIPE, QUESTION_QUESTION, EQ_EQ, BANG_EQ];
    match outer.kind() {
        BINARY_EXPR => !loose_operators.into_iter().any(|it| outer.has(it)),
        kind => matches!(kind, PREFIX_EXPR | AWAIT_EXPR | IS_EXPR | AS_EXPR | RELATIONAL_PATTERN),
    }
}
