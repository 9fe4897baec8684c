use crate::dart::prelude::*;

rule! {
    /// A variable has neither a type nor an initializer.
    ///
    /// Bad:
    /// ```dart
    /// var size;
    /// ```
    /// Good:
    /// ```dart
    /// int? size;
    /// ```
    RULE = "dart/prefer-typing-uninitialized-variables", dart[VARIABLE] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    require(!node.has(EQ) && type_of(&node.parent()?).is_none())?;
    let name = name_of(node)?;
    Some(RULE.warning(&name, format!("`{name}` has neither a type nor an initializer")))
}
