use crate::dart::prelude::*;

rule! {
    /// A collection is added to a list literal with `addAll`.
    ///
    /// Bad:
    /// ```dart
    /// List<int> f(List<int> more) => [1]..addAll(more);
    /// ```
    /// Good:
    /// ```dart
    /// List<int> f(List<int> more) => [1, ...more];
    /// ```
    RULE = "dart/prefer-spread-collections", dart[CASCADE_EXPR] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let (method, argument) = first_call_on_list(node)?;
    require(method.text() == "addAll" && argument.kind() != LIST_LITERAL)?;
    Some(RULE.warning(method, "this could be a spread, `...`"))
}
