use crate::dart::prelude::*;

rule! {
    /// A class overrides only one of `==` and `hashCode`.
    ///
    /// Bad:
    /// ```dart
    /// class Unit {
    ///   bool operator ==(Object other) => other is Unit;
    /// }
    /// ```
    /// Good:
    /// ```dart
    /// class Unit {
    ///   bool operator ==(Object other) => other is Unit;
    ///   int get hashCode => 0;
    /// }
    /// ```
    RULE = "dart/hash-and-equals", dart[CLASS_DECL] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(["operator", "hashCode"].iter().any(|word| cx.text_of(node).contains(word)))?;
    let members: Vec<_> = node.child(CLASS_BODY)?.children().collect();
    let equals = members.iter().find_map(|it| it.child(OPERATOR_NAME)?.token(EQ_EQ));
    let declarations =
        members.iter().cloned().chain(members.iter().flat_map(|it| it.children_of(VARIABLE)));
    match (equals, declarations.filter_map(|it| name_of(&it)).find(|it| it.text() == "hashCode")) {
        (Some(equals), None) => {
            Some(RULE.warning(equals, "the class overrides `==`, but not `hashCode`"))
        }
        (None, Some(hash)) => {
            Some(RULE.warning(hash, "the class overrides `hashCode`, but not `==`"))
        }
        _ => None,
    }
}
