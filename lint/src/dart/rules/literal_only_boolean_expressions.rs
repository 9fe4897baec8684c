use crate::dart::prelude::*;

rule! {
    /// A condition is made only of literals.
    ///
    /// `while (true)` is allowed.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   if (1 < 2) {}
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(int a) {
    ///   if (a < 2) {}
    /// }
    /// ```
    RULE = "dart/literal-only-boolean-expressions", dart[IF_STMT, WHILE_STMT, DO_STMT, FOR_STMT, GUARD] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let condition = match node.kind() {
        GUARD => node.first_child(),
        FOR_STMT => {
            node.child(FOR_LOOP_HEADER)?.children().find(|it| ast::Expr::can_cast(it.kind()))
        }
        _ => node.child(CONDITION).filter(|it| !it.has(CASE_KW))?.first_child(),
    }?;
    require(
        !(node.kind() == WHILE_STMT && condition.has(TRUE_KW)) && has_only_literals(condition),
    )?;
    Some(RULE.warning(node, "this condition is made only of literals"))
}

fn has_only_literals(expression: SyntaxNode) -> bool {
    match expression.kind() {
        LITERAL | STRING_LITERAL | SYMBOL_LITERAL | LIST_LITERAL | SET_OR_MAP_LITERAL
        | RECORD_LITERAL => true,
        BINARY_EXPR if expression.has(QUESTION_QUESTION) => {
            expression.first_child().is_some_and(has_only_literals)
        }
        PAREN_EXPR | PREFIX_EXPR | BINARY_EXPR | ADJACENT_STRINGS | INTERPOLATED_STRING
        | INTERPOLATION => expression.children().all(has_only_literals),
        // The type may be a type parameter, if anything around has one.
        IS_EXPR => {
            expression.first_child().is_some_and(has_only_literals)
                && !expression.ancestors().any(|it| it.has(TYPE_PARAMETERS))
        }
        _ => false,
    }
}
