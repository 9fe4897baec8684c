use crate::dart::package::Package;
use crate::dart::prelude::*;

rule! {
    /// A function, method or function type alias has no return type.
    ///
    /// Bad:
    /// ```dart
    /// main() {}
    /// ```
    /// Good:
    /// ```dart
    /// void main() {}
    /// ```
    RULE = "dart/always-declare-return-types", dart[FUNCTION_DECL, GETTER_DECL, OPERATOR_DECL, FUNCTION_ALIAS_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(type_of(node).is_none())?;
    let name = node.child(NAME).or_else(|| node.child(OPERATOR_NAME))?;
    let text = cx.text_of(&name);
    // A reflective test is found by its name.
    let is_test = is_member(node)
        && text.trim_start_matches("solo_").starts_with("test_")
        && Package::around(cx).is_some_and(|package| package.below("test", cx.path()).is_some());
    (text != "[]=" && !is_test).then(|| RULE.warning(&name, format!("`{text}` has no return type")))
}
