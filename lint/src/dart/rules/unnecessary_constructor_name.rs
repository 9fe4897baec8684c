use crate::dart::prelude::*;

rule! {
    /// An unnamed constructor is declared or called as `.new`.
    ///
    /// Bad:
    /// ```dart
    /// var lock = Object.new();
    /// ```
    /// Good:
    /// ```dart
    /// var lock = Object();
    /// ```
    RULE = "dart/unnecessary-constructor-name", dart[CONSTRUCTOR_SUFFIX, CALL_EXPR] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    let named = match node.kind() {
        CALL_EXPR => node.first_child()?.of_kind(MEMBER_EXPR)?,
        _ => Some(node.clone()).filter(|it| {
            [CONSTRUCTOR_DECL, PRIMARY_CONSTRUCTOR, NEW_EXPR].iter().any(|&kind| it.is_in(kind))
        })?,
    };
    let keyword = named.token(NEW_KW)?;
    let suffix = named.token(DOT)?.text_range().cover(keyword.text_range());
    Some(RULE.warning(keyword, "`.new` is not needed").with_fix("remove it", replace(suffix, "")))
}
