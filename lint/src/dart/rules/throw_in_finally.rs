use crate::dart::prelude::*;

rule! {
    /// A `finally` throws, and so hides any earlier exception.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   try {} finally {
    ///     throw StateError('closed');
    ///   }
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f() {
    ///   try {} finally {}
    /// }
    /// ```
    RULE = "dart/throw-in-finally", dart[THROW_EXPR] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    way_to_finally(node)
        .map(|_| RULE.warning(node, "this `throw` hides any exception that led to the `finally`"))
}
