use crate::dart::locals::Locals;
use crate::dart::prelude::*;

rule! {
    /// A `catch` throws what it has caught, and so loses the stack trace.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   try {} catch (error) {
    ///     throw error;
    ///   }
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f() {
    ///   try {} catch (error) {
    ///     rethrow;
    ///   }
    /// }
    /// ```
    RULE = "dart/use-rethrow-when-possible", dart[THROW_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let thrown =
        identifier(&unparenthesized(node.first_child()?)).filter(|_| node.is_in(EXPR_STMT))?;
    let clause = node
        .ancestors()
        .take_while(|it| !is_function_body(it))
        .find(|it| it.kind() == CATCH_CLAUSE)?;
    require(Locals::of(node, cx).are_same(&thrown, &name_of(&clause)?))?;
    Some(
        RULE.warning(node, "this loses the stack trace")
            .with_unsafe_fix("write `rethrow`", replace(node, "rethrow")),
    )
}
