use crate::dart::naming::is_underscores;
use crate::dart::prelude::*;

rule! {
    /// A `catch` is empty, with no comment, and its exception is not named `_`.
    ///
    /// Bad:
    /// ```dart
    /// void f() {
    ///   try {} catch (error) {}
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// void f() {
    ///   try {} catch (_) {}
    /// }
    /// ```
    RULE = "dart/empty-catches", dart[CATCH_CLAUSE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let body = node.child(BLOCK).filter(|it| is_empty_block(it, cx))?;
    require(!name_of(node).is_some_and(|it| is_underscores(it.text())))?;
    Some(RULE.warning(body, "this drops the exception without a word"))
}
