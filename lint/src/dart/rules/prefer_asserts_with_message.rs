use crate::dart::prelude::*;

rule! {
    /// An `assert` has no message.
    ///
    /// Bad:
    /// ```dart
    /// void f(int a) {
    ///   assert(a > 0);
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(int a) {
    ///   assert(a > 0, 'a size is positive');
    /// }
    /// ```
    RULE = "dart/prefer-asserts-with-message", dart[ASSERTION] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    (node.child(ARGUMENTS)?.children().count() < 2)
        .then(|| RULE.warning(node, "this `assert` has no message"))
}
