use crate::dart::prelude::*;

rule! {
    /// A statement is a cascade with one section.
    ///
    /// Bad:
    /// ```dart
    /// void f(List<int> list) {
    ///   list..clear();
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(List<int> list) {
    ///   list.clear();
    /// }
    /// ```
    RULE = "dart/avoid-single-cascade-in-expression-statements", dart[CASCADE_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(node.parent().is_some_and(is_expression_statement) && node.children().count() == 2)?;
    let section = node.last_child()?;
    // `a + b..c()` is not `a + b.c()`, and `a?.b..c()` fails where `a?.b.c()` does not.
    let is_plain = matches!(
        node.first_child()?.kind(),
        NAME_REF | THIS_EXPR | PAREN_EXPR | CALL_EXPR | MEMBER_EXPR | INDEX_EXPR
    ) && !cx.text_of(node.first_child()?).contains('?');
    let is_index = section.first_child()?.first_token()?.kind() == L_BRACKET;
    let dots = section.token(DOT_DOT).filter(|_| is_plain && !is_index);
    Some(
        RULE.warning(node, "this cascade has only one section")
            .fixed_by("write `.`", dots.map(|it| replace(it, "."))),
    )
}
