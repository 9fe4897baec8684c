use crate::dart::prelude::*;

rule! {
    /// Elements are added to a list literal by a cascade.
    ///
    /// Bad:
    /// ```dart
    /// var sizes = [1]..add(2);
    /// ```
    /// Good:
    /// ```dart
    /// var sizes = [1, 2];
    /// ```
    RULE = "dart/prefer-inlined-adds", dart[CASCADE_EXPR] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let (method, argument) = first_call_on_list(node)?;
    require(
        method.text() == "add" || method.text() == "addAll" && argument.kind() == LIST_LITERAL,
    )?;
    Some(RULE.warning(method, "this could be written in the list"))
}
