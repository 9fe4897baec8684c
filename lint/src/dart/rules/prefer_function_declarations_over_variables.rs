use crate::dart::locals::Locals;
use crate::dart::prelude::*;

rule! {
    /// A variable that never changes holds a function literal.
    ///
    /// Bad:
    /// ```dart
    /// final twice = (int a) => a * 2;
    /// ```
    /// Good:
    /// ```dart
    /// int twice(int a) => a * 2;
    /// ```
    RULE = "dart/prefer-function-declarations-over-variables", dart[VARIABLE] => check;
}

fn check(node: &SyntaxNode, cx: &Context) -> Option<Diagnostic> {
    require(node.has(FUNCTION_EXPR))?;
    let (name, declaration) = (name_of(node)?, node.parent()?);
    let is_steady = if is_local(&declaration) {
        !Locals::of(node, cx).is_assigned(&name)
    } else {
        declaration.has(FINAL_KW)
    };
    is_steady.then(|| RULE.warning(node, format!("`{name}` could be declared as a function")))
}
