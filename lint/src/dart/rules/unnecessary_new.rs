use crate::dart::prelude::*;

rule! {
    /// A constructor is called with `new`.
    ///
    /// Bad:
    /// ```dart
    /// var lock = new Object();
    /// ```
    /// Good:
    /// ```dart
    /// var lock = Object();
    /// ```
    RULE = "dart/unnecessary-new", dart[NEW_EXPR] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    let keyword = node.token(NEW_KW).filter(|_| node.has(ARGUMENTS) && is_at_least(cx, 2, 0))?;
    Some(RULE.warning(&keyword, "`new` is not needed").with_fix("remove it", delete_word(&keyword)))
}
