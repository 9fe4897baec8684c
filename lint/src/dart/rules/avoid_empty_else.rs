use crate::dart::prelude::*;

rule! {
    /// An `else` is followed by a lone `;`.
    ///
    /// Bad:
    /// ```dart
    /// void f(bool a) {
    ///   if (a) {} else ;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f(bool a) {
    ///   if (a) {}
    /// }
    /// ```
    RULE = "dart/avoid-empty-else", dart[IF_STMT] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let branch = node.last_child().filter(|_| node.has(ELSE_KW))?.of_kind(EMPTY_STMT)?;
    Some(RULE.warning(branch, "this `else` is empty, so the next statement always runs"))
}
