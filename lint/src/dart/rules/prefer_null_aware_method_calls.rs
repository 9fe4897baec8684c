use crate::dart::prelude::*;

rule! {
    /// A function is tested for null and then called with `!`.
    ///
    /// Bad:
    /// ```dart
    /// void f(void Function()? done) {
    ///   if (done != null) done!();
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(void Function()? done) {
    ///   done?.call();
    /// }
    /// ```
    RULE = "dart/prefer-null-aware-method-calls", dart[CONDITIONAL_EXPR, IF_STMT] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let (condition, action) = match node.kind() {
        IF_STMT => {
            let mut body = node.last_child().filter(|_| !node.has(ELSE_KW))?;
            if body.kind() == BLOCK {
                body = body.first_child().filter(|it| it.next_sibling().is_none())?;
            }
            (node.child(CONDITION)?.first_child()?, body.of_kind(EXPR_STMT)?.first_child()?)
        }
        _ => (
            node.first_child().filter(|_| node.last_child().as_ref().is_some_and(is_null))?,
            node.children().nth(1)?,
        ),
    };
    let (tested, _) = null_test(&condition).filter(|(_, is_for_null)| !is_for_null)?;
    let call = action.of_kind(CALL_EXPR)?;
    let callee = call.child(POSTFIX_EXPR).filter(|it| it.has(BANG))?.first_child()?;
    require(condition.first_child()? == tested && are_alike(&tested, &callee))?;
    Some(RULE.warning(call, "this could use `?.call()`"))
}
