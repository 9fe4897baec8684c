use crate::dart::prelude::*;

rule! {
    /// A `return`, `break` or `continue` leaves a `finally`, and so drops any exception.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   try {} finally {
    ///     return;
    ///   }
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f() {
    ///   try {} finally {}
    /// }
    /// ```
    RULE = "dart/control-flow-in-finally", dart[RETURN_STMT, BREAK_STMT, CONTINUE_STMT] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let (mut around, label) = (way_to_finally(node)?, node.token(IDENT));
    // The analyzer allows a jump to a label of the `try` itself.
    let statement = node.ancestors().find(|it| it.kind() == TRY_STMT)?;
    around.extend(statement.parent()?.of_kind(LABELED_STMT));
    let is_target = |outer: &SyntaxNode| match (&label, outer.kind()) {
        (Some(label), _) => {
            outer
                .children_of(LABEL)
                .iter()
                .filter_map(|it| it.token(IDENT))
                .any(|it| it.text() == label.text())
                || outer.children_of(SWITCH_CASE).iter().any(|case| case.has(LABEL))
        }
        (None, SWITCH_STMT) => node.kind() == BREAK_STMT,
        (None, kind) => {
            node.kind() != RETURN_STMT && matches!(kind, FOR_STMT | WHILE_STMT | DO_STMT)
        }
    };
    (!around.iter().any(is_target))
        .then(|| RULE.warning(node, "this leaves a `finally`, and drops any exception"))
}
