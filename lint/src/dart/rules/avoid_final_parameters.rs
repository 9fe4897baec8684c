use crate::dart::prelude::*;

rule! {
    /// A parameter is `final`.
    ///
    /// Bad:
    /// ```dart
    /// void f(final int a) {}
    /// ```
    /// Good:
    /// ```dart
    /// void f(int a) {}
    /// ```
    RULE = "dart/avoid-final-parameters", dart[PARAMETER] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let keyword = node.token(FINAL_KW)?;
    // There it declares a field.
    require(owner_of(node)?.kind() != PRIMARY_CONSTRUCTOR)?;
    Some(
        RULE.warning(&keyword, "a parameter should not be `final`")
            .with_fix("remove `final`", delete_word(&keyword)),
    )
}
