use crate::dart::prelude::*;

rule! {
    /// One declaration has several variables.
    ///
    /// Bad:
    /// ```dart
    /// int a = 0, b = 1;
    /// ```
    /// Good:
    /// ```dart
    /// int a = 0;
    /// int b = 1;
    /// ```
    RULE = "dart/avoid-multiple-declarations-per-line", dart[VARIABLE_DECL] => check;
}

fn check(node: &SyntaxNode, _: &Context) -> Option<Diagnostic> {
    require(node.has(COMMA) && !node.is_in(FOR_LOOP_HEADER))?;
    let second = name_of(node.children_of(VARIABLE).get(1)?)?;
    Some(RULE.warning(&second, format!("`{second}` should have a declaration of its own")))
}
