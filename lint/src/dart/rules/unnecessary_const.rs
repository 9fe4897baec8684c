use crate::dart::prelude::*;

rule! {
    /// A `const` stands where all is constant already.
    ///
    /// Bad:
    /// ```dart
    /// const sizes = const [1];
    /// ```
    /// Good:
    /// ```dart
    /// const sizes = [1];
    /// ```
    RULE = "dart/unnecessary-const", dart[NEW_EXPR, LIST_LITERAL, SET_OR_MAP_LITERAL, RECORD_LITERAL, DOT_SHORTHAND] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let keyword = node
        .token(CONST_KW)
        .filter(|_| !node.is_in(CONSTANT_PATTERN) && is_in_constant_context(node))?;
    Some(
        RULE.warning(&keyword, "this `const` is not needed")
            .with_fix("remove it", delete_word(&keyword)),
    )
}
